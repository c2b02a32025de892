// Package read makes the document model of a book from its Markdown chapters.
package read

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"pentad/tangle"
	"pentad/weave/internal/doc"
	"pentad/weave/internal/live"
)

// A reader holds what the chapters of one book share.
type reader struct {
	dir      string
	root     *os.Root // dir, and no way out of it
	book     *doc.Book
	tangled  *tangle.Book
	chunks   map[*tangle.Chunk]*doc.Chunk
	chapters []*chapter
	errs     tangle.ErrorList
	course   bool // the chapters are handouts
}

// Book reads the book in a folder, or the book of one file, and runs its live
// blocks. If only names files or folders, chapters outside them are Omitted.
// Faults in the chapters are all returned together, as a [tangle.ErrorList];
// the book comes with them unless its chunks could not be linked.
func Book(ctx context.Context, source string, only []string) (*doc.Book, error) {
	return Again(ctx, source, only, new(live.Memo))
}

// Again is like [Book], but does not run the live blocks that memo remembers.
func Again(ctx context.Context, source string, only []string, memo *live.Memo) (*doc.Book, error) {
	return new(reader).read(ctx, source, only, memo)
}

// Course is like [Book], for chapters that are handouts and may hold excerpts.
func Course(ctx context.Context, source string) (*doc.Book, error) {
	return (&reader{course: true}).read(ctx, source, nil, new(live.Memo))
}

func (r *reader) read(ctx context.Context, source string, only []string, memo *live.Memo) (*doc.Book, error) {
	tangled, err := tangle.Load(source)
	if err != nil {
		return nil, err
	}
	if len(tangled.Chapters) == 0 {
		return nil, fmt.Errorf("%s has no Markdown chapters", source)
	}
	r.dir, r.book, r.tangled, r.chunks = source, new(doc.Book), tangled, map[*tangle.Chunk]*doc.Chunk{}
	if info, err := os.Stat(source); err == nil && !info.IsDir() {
		r.dir = filepath.Dir(source)
	}
	if r.root, err = os.OpenRoot(r.dir); err != nil {
		return nil, err
	}
	defer r.root.Close()
	r.outline()
	if err := r.choose(only); err != nil {
		return nil, err
	}
	r.makeChunks()
	for _, c := range r.chapters {
		c.parse()
	}
	r.book.Title = r.book.Chapters[0].Title.String()
	r.makeFiles()
	r.resolveLinks()
	r.runExamples(ctx, memo)
	return r.book, cmp.Or(ctx.Err(), r.err())
}

func (r *reader) err() error {
	if len(r.errs) == 0 {
		return nil
	}
	slices.SortStableFunc(r.errs, func(a, b tangle.Error) int {
		return cmp.Or(cmp.Compare(a.Pos.File, b.Pos.File), cmp.Compare(a.Pos.Line, b.Pos.Line))
	})
	return slices.Compact(r.errs)
}

// outline lists the chapters, puts them in their parts and numbers them.
func (r *reader) outline() {
	parts := map[string]*doc.Chapter{}
	opening := func(folder, name string, kind doc.Kind) *doc.Chapter {
		if parts[folder] == nil {
			parts[folder] = &doc.Chapter{Path: path.Join(folder, "README.md"), Kind: kind, Title: titleOf(name)}
			r.book.Chapters = append(r.book.Chapters, parts[folder])
		}
		return parts[folder]
	}
	abs, _ := filepath.Abs(r.dir) // only for a title
	opening("", filepath.Base(abs), doc.TitlePage)
	for _, t := range r.tangled.Chapters {
		rel, _ := filepath.Rel(r.dir, t.Path) // Load found it under r.dir
		c := &doc.Chapter{Kind: doc.Ordinary, Title: titleOf(filepath.Base(rel))}
		folder, rest, inPart := strings.Cut(filepath.ToSlash(rel), "/")
		if inPart {
			c.Part = opening(folder, folder, doc.Part)
		} else {
			folder, rest = "", folder
		}
		if strings.EqualFold(rest, "README.md") && parts[folder].Source == "" || len(r.tangled.Chapters) == 1 && !inPart {
			c = parts[folder]
		} else {
			r.book.Chapters = append(r.book.Chapters, c)
		}
		c.Path, c.Source = filepath.ToSlash(rel), t.Path
		r.chapters = append(r.chapters, &chapter{reader: r, Chapter: c, from: t, anchors: map[string]bool{}})
	}
	number(r.book.Chapters, len(parts) > 1)
}

var (
	numberPrefix = regexp.MustCompile(`^(\d{1,3})[-_. ]+`)
	backMatter   = regexp.MustCompile(`(?i)^[\d_. -]*(manual|appendix|appendices|reference)/`)
)

// titleOf makes a title from a file's name, for want of a heading.
func titleOf(name string) doc.Text {
	name = cmp.Or(numberPrefix.ReplaceAllString(strings.TrimSuffix(name, ".md"), ""), name)
	first, size := utf8.DecodeRuneInString(name)
	return doc.Styled(strings.ToUpper(string(first))+strings.ReplaceAll(name[size:], "-", " "), 0)
}

// number counts chapters through the whole book and letters the appendices. A
// part takes its folder's number. What stands outside the parts has none.
func number(all []*doc.Chapter, hasParts bool) {
	parts, chapters, appendices := 0, 0, 0
	for _, c := range all[1:] {
		switch back := backMatter.MatchString(c.Path); {
		case c.Kind == doc.Part && !back:
			parts++
			if m := numberPrefix.FindStringSubmatch(c.Path); m != nil && len(m[1]) == 1 {
				parts = int(m[1][0] - '0')
			}
			c.Number = roman(parts)
		case c.Kind == doc.Part:
		case back:
			c.Kind, c.Number = doc.Appendix, strings.Repeat(string(rune('A'+appendices%26)), 1+appendices/26)
			appendices++
		case c.Part != nil || !hasParts:
			chapters++
			c.Number = strconv.Itoa(chapters)
		}
	}
}

func roman(n int) string {
	if n == 0 {
		return "0"
	}
	return strings.Repeat("X", n/10) + []string{"", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"}[n%10]
}

// choose omits the chapters that lie under none of the paths, which may start
// from the current folder or from the book's.
func (r *reader) choose(only []string) error {
	for _, c := range r.chapters {
		c.Omitted = len(only) > 0
	}
	for _, want := range only {
		found := false
		for _, c := range r.chapters {
			if under(want, c.Source) || under(filepath.Join(r.dir, want), c.Source) {
				c.Omitted, found = false, true
			}
		}
		if !found {
			return fmt.Errorf("%s holds no chapter of the book in %s", want, r.dir)
		}
	}
	return nil
}

// under reports whether file is dir or lies in it.
func under(dir, file string) bool {
	dir, err1 := filepath.Abs(dir)
	file, err2 := filepath.Abs(file)
	rel, err := filepath.Rel(dir, file)
	return errors.Join(err1, err2, err) == nil && filepath.IsLocal(rel)
}
