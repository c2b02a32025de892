// Tangled from book/0-foundations/60-files.md.

package machine

import (
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// An FS is the files that a program or a compiler may use.
type FS interface {
	// OpenFile is like [os.OpenFile].
	OpenFile(name string, flag int, perm fs.FileMode) (File, error)
	Remove(name string) error
	// ReadDir returns the sorted names of the entries of a folder.
	ReadDir(dir string) ([]string, error)
}

// A File is an open file of an [FS].
type File interface {
	io.ReadWriteSeeker
	io.Closer
}

// ReadFile returns the contents of a file, or an error if there are more
// than 256 MiB of them.
func ReadFile(files FS, name string) ([]byte, error) {
	f, err := files.OpenFile(name, os.O_RDONLY, 0)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	data, err := io.ReadAll(io.LimitReader(f, maxBytes+1))
	if len(data) > maxBytes {
		return nil, &fs.PathError{Op: "read", Path: name, Err: errTooBig}
	}
	return data, err
}

// HostFS is the operating system's files. Relative names start from Dir,
// or from the current folder if Dir is empty.
type HostFS struct{ Dir string }

func (h HostFS) path(name string) string {
	if h.Dir == "" || filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(h.Dir, name)
}

// OpenFile implements [FS].
func (h HostFS) OpenFile(name string, flag int,
	perm fs.FileMode) (File, error) {
	f, err := os.OpenFile(h.path(name), flag, perm)
	if err != nil {
		return nil, err // not f: a nil *os.File is not a nil File
	}
	return f, nil
}

// Remove implements [FS].
func (h HostFS) Remove(name string) error { return os.Remove(h.path(name)) }

// ReadDir implements [FS].
func (h HostFS) ReadDir(dir string) (names []string, err error) {
	entries, err := os.ReadDir(h.path(dir))
	for _, e := range entries {
		names = append(names, e.Name())
	}
	return names, err
}
