package weave

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"sync"

	"pentad/tangle"
	"pentad/weave/internal/doc"
	"pentad/weave/internal/handout"
	"pentad/weave/internal/html"
	"pentad/weave/internal/pdf"
	"pentad/weave/internal/read"
	"pentad/weave/internal/site"
)

// Editions says what to make of a book, and where. An empty name asks for none.
type Editions struct {
	HTML     string // a folder
	PDF      string // a file
	Handouts string // a folder, which gets the subfolders student and instructor
}

// courseFolder is where a book keeps its own handouts. Tangling passes it over.
const courseFolder = "_course"

// Weave makes the editions of the book at source, running its live blocks once
// for them all. The source may be empty if only handouts are wanted and they
// take nothing from a book. If there is a fault, nothing is written. Each folder
// is replaced as by [HTML].
func Weave(ctx context.Context, source string, to Editions, opt Options) error {
	paper, err1 := pdf.PaperNamed(opt.Paper)
	engine, err2 := opt.engine()
	if err := cmp.Or(err1, err2); err != nil {
		return err
	}
	w := &weaving{Options: opt, source: source}
	if to.Handouts != "" && w.coursePath() == "" {
		return fmt.Errorf("%s has no folder %s: say where the handouts are written", cmp.Or(source, "the book"), courseFolder)
	}
	if err := w.read(ctx, to.HTML != "" || to.PDF != "", to.Handouts != ""); err != nil {
		return err
	} else if len(w.faults) > 0 && !opt.Draft {
		return w.faults
	}
	var (
		pages, handouts map[string][]byte
		printed         []byte
		errs            [3]error
		rendering       sync.WaitGroup
	)
	if to.HTML != "" {
		w.book.Engine = engine
		rendering.Go(func() { pages, errs[0] = html.Render(w.book) })
	}
	if to.PDF != "" {
		rendering.Go(func() { printed, errs[1] = pdf.Book(ctx, w.book, paper) })
	}
	if to.Handouts != "" {
		rendering.Go(func() { handouts, errs[2] = w.handouts(ctx, paper) })
	}
	rendering.Wait()
	if err := cmp.Or(errs[:]...); err != nil {
		return err
	}
	return cmp.Or(w.write(ctx, to, pages, handouts, printed), w.err())
}

// A weaving is what has been read for some editions.
type weaving struct {
	Options
	source string
	book   *doc.Book
	sheets map[handout.Version][]doc.Sheet
	faults tangle.ErrorList
}

func (w *weaving) err() error {
	if len(w.faults) == 0 {
		return nil
	}
	return w.faults
}

// coursePath returns the source of the handouts, or "" if there is none.
func (w *weaving) coursePath() string {
	own := filepath.Join(w.source, courseFolder)
	if info, err := os.Stat(own); w.Course == "" && w.source != "" && err == nil && info.IsDir() {
		return own
	}
	return w.Course
}

// note keeps the faults that leave something to weave, and returns any other error.
func (w *weaving) note(book *doc.Book, err error) error {
	list, faulty := errors.AsType[tangle.ErrorList](err)
	if !faulty || book == nil {
		return err
	}
	w.faults = append(w.faults, list...)
	return nil
}

// read reads the book, or the handouts, or both. For handouts alone it runs only
// the chapters that they draw on.
func (w *weaving) read(ctx context.Context, wantBook, wantHandouts bool) (err error) {
	var course *doc.Book
	only := w.Only
	if wantHandouts {
		course, err = read.Course(ctx, w.coursePath())
		if err := w.note(course, err); err != nil {
			return err
		}
		if sources := handout.Sources(course); !wantBook || len(only) > 0 {
			only = append(slices.Clip(only), w.existing(sources)...)
			wantBook = wantBook || len(sources) > 0 && w.source != ""
		}
	}
	if wantBook {
		w.book, err = read.Book(ctx, w.source, only)
		if err := w.note(w.book, err); err != nil {
			return err
		}
	}
	if wantHandouts {
		w.sheets = map[handout.Version][]doc.Sheet{}
		w.sheets[handout.Student], _ = handout.Sheets(course, w.book, handout.Student) // its faults are among the instructor's
		w.sheets[handout.Instructor], err = handout.Sheets(course, w.book, handout.Instructor)
		return w.note(course, err)
	}
	return nil
}

// existing returns the files of those chapters that the book has.
func (w *weaving) existing(chapters []string) (files []string) {
	for _, c := range chapters {
		file := filepath.Join(w.source, c)
		if info, err := os.Stat(file); err == nil && !info.IsDir() && filepath.IsLocal(c) && path.Ext(c) == ".md" {
			files = append(files, file)
		}
	}
	return files
}

// handouts returns the files of both versions, in both forms.
func (w *weaving) handouts(ctx context.Context, paper pdf.Paper) (map[string][]byte, error) {
	all := map[string][]byte{}
	for version, sheets := range w.sheets {
		files, err1 := html.Sheets(sheets)
		printed, err2 := pdf.Sheets(ctx, sheets, paper)
		if err := cmp.Or(err1, err2); err != nil {
			return nil, err
		}
		maps.Copy(files, printed)
		for name, data := range files {
			all[path.Join(string(version), name)] = data
		}
	}
	return all, nil
}

func (w *weaving) write(ctx context.Context, to Editions, pages, handouts map[string][]byte, printed []byte) error {
	if to.HTML != "" {
		if err := site.Replace(ctx, to.HTML, pages, len(w.Only) > 0); err != nil {
			return err
		}
	}
	if to.Handouts != "" {
		if err := site.Replace(ctx, to.Handouts, handouts, false); err != nil {
			return err
		}
	}
	if to.PDF != "" {
		return site.ReplacePDF(to.PDF, printed)
	}
	return nil
}
