package tangle

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Load reads the chapters in the given files and folders, links their chunks
// and expands every root. A folder gives its README.md, then its other
// Markdown files and its subfolders in sorted order. Faults in the chapters
// are returned as an [ErrorList].
func Load(paths ...string) (*Book, error) {
	b := new(Book)
	for _, path := range paths {
		if err := b.read(path); err != nil {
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
	var errs ErrorList
	for _, ch := range b.Chapters {
		ch.parse(&errs)
	}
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

// read adds the chapters of one file or folder.
func (b *Book) read(path string) error {
	info, err := os.Stat(path)
	if err != nil {
		return err
	}
	abs, err := filepath.Abs(path)
	if err != nil {
		return err
	}
	if !info.IsDir() {
		if strings.EqualFold(filepath.Ext(path), ".nw") {
			return fmt.Errorf("%s is a noweb file, which names no output files; print a chunk of it with -R", path)
		}
		return b.readChapter(path, abs, labelBase(abs))
	}
	b.folders = append(b.folders, abs)
	return b.readFolder(path, abs, labelBase(abs))
}

func (b *Book) readFolder(path, abs, base string) error {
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
		switch {
		case strings.HasPrefix(name, "."):
		case e.IsDir():
			err = b.readFolder(filepath.Join(path, name), filepath.Join(abs, name), base)
		case isMarkdown(name):
			err = b.readChapter(filepath.Join(path, name), filepath.Join(abs, name), base)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (b *Book) readChapter(path, abs, base string) error {
	info, err := os.Stat(path)
	if err != nil {
		return err
	}
	if slices.ContainsFunc(b.Chapters, func(ch *Chapter) bool { return os.SameFile(ch.info, info) }) {
		return nil
	}
	data, err := readSource(path)
	if err != nil {
		return err
	}
	b.Chapters = append(b.Chapters,
		&Chapter{Path: path, abs: abs, info: info, label: relative(base, abs), saved: data})
	return nil
}

// readSource reads a file of at most maxSourceBytes.
func readSource(path string) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	data, err := io.ReadAll(io.LimitReader(f, maxSourceBytes+1))
	if err != nil {
		return nil, fmt.Errorf("reading %s: %w", path, err)
	}
	if len(data) > maxSourceBytes {
		return nil, errorAt(Pos{path, 1}, "the file is larger than the limit of %d MiB", maxSourceBytes>>20)
	}
	return data, nil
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
