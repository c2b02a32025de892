package tangle

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
)

// Load reads the chapters in the given files and folders, links their chunks
// and expands every root. A folder gives its README.md, then its other
// Markdown files and its subfolders in sorted order. Faults in the chapters
// are returned as an [ErrorList].
func Load(paths ...string) (*Book, error) {
	b := new(Book)
	f := finder{book: b, seen: map[string]bool{}}
	for _, path := range paths {
		if err := f.add(path); err != nil {
			return nil, err
		}
	}
	if err := b.build(); err != nil {
		return nil, err
	}
	return b, nil
}

// build does all that follows from the chapters' saved bytes.
func (b *Book) build() error {
	errs := parseAll(b.Chapters)
	l := linker{errs: &errs}
	l.link(b.Chapters)
	if len(errs) > 0 {
		return errs.err()
	}
	var spent budget
	for _, root := range l.roots {
		f, err := expandFile(root, &spent)
		if err != nil {
			return err
		}
		b.Files = append(b.Files, f)
	}
	return nil
}

// parseAll parses the chapters, a few at a time.
func parseAll(chapters []*Chapter) ErrorList {
	const workers = 4
	var errs [workers]ErrorList
	var wg sync.WaitGroup
	for w := range workers {
		wg.Go(func() {
			for i := w; i < len(chapters); i += workers {
				chapters[i].parse(&errs[w])
			}
		})
	}
	wg.Wait()
	return slices.Concat(errs[:]...)
}

// A finder collects the chapters of a book.
type finder struct {
	book *Book
	seen map[string]bool // files and folders, with symbolic links followed
	base string          // the folder from which headers name chapters
}

// add reads a file or folder that the user has named.
func (f *finder) add(path string) error {
	info, err := os.Stat(path)
	if err != nil {
		return err
	}
	abs, err := filepath.Abs(path)
	if err != nil {
		return err
	}
	if info.IsDir() {
		f.book.folders = append(f.book.folders, abs)
	} else if strings.EqualFold(filepath.Ext(path), ".nw") {
		return fmt.Errorf("%s is a noweb file, which names no output files; print a chunk of it with -R", path)
	}
	f.base = labelBase(abs)
	return f.read(path, abs, realPath(abs), info)
}

func (f *finder) read(path, abs, real string, info fs.FileInfo) error {
	if f.seen[real] {
		return nil
	}
	f.seen[real] = true
	if info.IsDir() {
		return f.readFolder(path, abs, real)
	}
	data, err := readSource(path)
	if err != nil {
		return err
	}
	f.book.Chapters = append(f.book.Chapters,
		&Chapter{Path: path, abs: abs, info: info, label: relative(f.base, abs), saved: data})
	return nil
}

func (f *finder) readFolder(path, abs, real string) error {
	entries, err := os.ReadDir(path)
	if err != nil {
		return err
	}
	rank := func(e os.DirEntry) int {
		if strings.EqualFold(e.Name(), "README.md") {
			return 0
		}
		return 1
	}
	slices.SortStableFunc(entries, func(a, b os.DirEntry) int {
		return cmp.Compare(rank(a), rank(b))
	})
	for _, e := range entries {
		name := e.Name()
		if strings.HasPrefix(name, ".") {
			continue
		}
		info, err := os.Stat(filepath.Join(path, name))
		if err == nil && info.IsDir() && strings.HasPrefix(name, "_") {
			continue
		}
		if err == nil && (info.IsDir() || info.Mode().IsRegular() && isMarkdown(name)) {
			target := filepath.Join(real, name)
			if e.Type()&fs.ModeSymlink != 0 {
				target = realPath(target)
			}
			err = f.read(filepath.Join(path, name), filepath.Join(abs, name), target, info)
		} else if !isMarkdown(name) {
			continue
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// readSource reads a file of at most maxSourceBytes.
func readSource(path string) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	var data bytes.Buffer
	if info, err := f.Stat(); err == nil {
		data.Grow(int(min(info.Size(), maxSourceBytes)) + bytes.MinRead)
	}
	if _, err := data.ReadFrom(io.LimitReader(f, maxSourceBytes+1)); err != nil {
		return nil, err
	}
	if data.Len() > maxSourceBytes {
		return nil, errorAt(Pos{path, 1}, "the file is larger than the limit of %d MiB", maxSourceBytes>>20)
	}
	return data.Bytes(), nil
}

// labelBase returns the folder from which headers name the chapters at abs.
// It is the top of their project where there is one, so that the output does
// not depend on where the tangler was started or how the path was spelt.
func labelBase(abs string) string {
	for dir := abs; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		for _, mark := range []string{"go.mod", ".git"} {
			if _, err := os.Stat(filepath.Join(dir, mark)); err == nil {
				return dir
			}
		}
	}
	if wd, err := os.Getwd(); err == nil && within(wd, abs) {
		return wd
	}
	return filepath.Dir(abs)
}

// relative returns the way from base to path, with slashes.
func relative(base, path string) string {
	if rel, err := filepath.Rel(base, path); err == nil {
		path = rel
	}
	return filepath.ToSlash(path)
}

// within reports whether path is dir or lies under it.
func within(dir, path string) bool {
	rel, err := filepath.Rel(dir, path)
	return err == nil && filepath.IsLocal(rel)
}
