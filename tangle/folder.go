package tangle

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"syscall"
)

// A folder is the place that a book is tangled into.
type folder struct {
	book   *Book
	dir    string // as given
	abs    string
	real   string // with symbolic links followed
	record record
	inside map[string]bool // subfolders found not to lead elsewhere
}

func (b *Book) openFolder(dir string) (*folder, error) {
	abs, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	d := &folder{book: b, dir: dir, abs: abs, real: realPath(abs), inside: map[string]bool{}}
	d.record, err = readRecord(d.path(recordName))
	return d, err
}

func (d *folder) path(file string) string {
	return filepath.Join(d.dir, filepath.FromSlash(file))
}

// realPath follows the symbolic links in as much of a path as exists.
func realPath(abs string) string {
	if real, err := filepath.EvalSymlinks(abs); err == nil {
		return real
	}
	if dir := filepath.Dir(abs); dir != abs {
		return filepath.Join(realPath(dir), filepath.Base(abs))
	}
	return abs
}

// A found is what stands on disk at a path of the output folder.
type found struct {
	exists bool
	text   string
	barred string // why the tangler must leave the path alone, if it must
}

func (d *folder) look(file string) (found, error) {
	path := filepath.Join(d.abs, filepath.FromSlash(file))
	dir := filepath.Dir(path)
	if !d.inside[dir] {
		d.inside[dir] = within(d.real, realPath(dir))
	}
	info, err := os.Lstat(path)
	isLink := err == nil && info.Mode()&fs.ModeSymlink != 0
	switch {
	case !d.inside[dir] || isLink && !within(d.real, realPath(path)):
		return found{barred: "leaves the output folder through a symbolic link"}, nil
	case errors.Is(err, fs.ErrNotExist):
		return found{}, nil
	case errors.Is(err, syscall.ENOTDIR):
		return found{barred: "needs a folder where a file stands"}, nil
	case err != nil:
		return found{}, err
	case !info.Mode().IsRegular():
		return found{barred: "is taken by a folder, link or device"}, nil
	case info.Size() > 2*maxOutputBytes:
		return found{barred: "is taken by a file too large to have been tangled"}, nil
	case slices.ContainsFunc(d.book.Chapters, func(ch *Chapter) bool {
		return len(ch.Chunks) > 0 && os.SameFile(ch.info, info)
	}):
		return found{barred: "is that of a chapter"}, nil
	}
	data, err := os.ReadFile(path)
	return found{exists: true, text: string(data)}, err
}

// entryFor returns what the record says of f once text has been written.
func (d *folder) entryFor(f *File, text string) entry {
	e := entry{hashes: []string{hash(text)}}
	for _, ch := range f.Root.chapters() {
		e.chapters = append(e.chapters, relative(d.abs, ch.abs))
	}
	return e
}

// unread returns a chapter of e that this run has not read, or "" if there is
// none, and whether that chapter still exists. A chapter that has gone from a
// folder which the run searched counts as read, and as empty.
func (d *folder) unread(e entry) (chapter string, exists bool) {
	for _, name := range e.chapters {
		abs := filepath.Join(d.abs, filepath.FromSlash(name))
		if slices.ContainsFunc(d.book.Chapters, func(ch *Chapter) bool { return ch.abs == abs }) {
			continue
		}
		if _, err := os.Stat(abs); err == nil {
			return d.path(name), true
		}
		if !slices.ContainsFunc(d.book.folders, func(dir string) bool { return within(dir, abs) }) {
			chapter = d.path(name)
		}
	}
	return chapter, false
}
