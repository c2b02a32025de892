// Tangled from book/0-foundations/60-files.md.

package machine

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"
)

// A MemFS keeps up to 256 MiB of files in memory. It is safe for
// concurrent use.
type MemFS struct {
	mu    sync.Mutex
	files map[string]*[]byte
	used  int64
}

const maxBytes = 256 << 20

var errTooBig = errors.New("more than 256 MiB of data")

// NewMemFS returns a file system that holds copies of the given files.
func NewMemFS(files map[string][]byte) *MemFS {
	m := &MemFS{files: map[string]*[]byte{}}
	for name, data := range files {
		m.files[filepath.Clean(name)] = new(bytes.Clone(data))
		m.used += int64(len(data))
	}
	return m
}

type memFile struct {
	fs   *MemFS
	data *[]byte
	pos  int64
	flag int
}

// OpenFile implements [FS]. It ignores perm.
func (m *MemFS) OpenFile(name string, flag int, _ fs.FileMode) (File, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	data, err := m.files[filepath.Clean(name)], error(nil)
	switch {
	case data == nil && flag&os.O_CREATE == 0:
		err = fs.ErrNotExist
	case data != nil && flag&os.O_EXCL != 0:
		err = fs.ErrExist
	case data == nil && m.used >= maxBytes:
		err = errTooBig
	case data == nil:
		data = new([]byte)
		m.files[filepath.Clean(name)] = data
		m.used += int64(64 + len(name))
	case flag&os.O_TRUNC != 0:
		m.used -= int64(len(*data))
		*data = nil
	}
	if err != nil {
		return nil, &fs.PathError{Op: "open", Path: name, Err: err}
	}
	return &memFile{fs: m, data: data, flag: flag}, nil
}

// Remove implements [FS].
func (m *MemFS) Remove(name string) error {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.files[filepath.Clean(name)] == nil {
		return &fs.PathError{Op: "remove", Path: name, Err: fs.ErrNotExist}
	}
	delete(m.files, filepath.Clean(name))
	return nil
}

// ReadDir implements [FS].
func (m *MemFS) ReadDir(dir string) (names []string, err error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	for name := range m.files {
		if filepath.Dir(name) == filepath.Clean(dir) {
			names = append(names, filepath.Base(name))
		}
	}
	slices.Sort(names)
	return names, nil
}

func (f *memFile) Read(p []byte) (int, error) {
	f.fs.mu.Lock()
	defer f.fs.mu.Unlock()
	if f.flag&os.O_WRONLY != 0 {
		return 0, fs.ErrPermission
	}
	n, err := bytes.NewReader(*f.data).ReadAt(p, f.pos)
	if f.pos += int64(n); n > 0 {
		err = nil
	}
	return n, err
}

func (f *memFile) Write(p []byte) (int, error) {
	f.fs.mu.Lock()
	defer f.fs.mu.Unlock()
	if f.flag&(os.O_WRONLY|os.O_RDWR) == 0 {
		return 0, fs.ErrPermission
	}
	size := int64(len(*f.data))
	if f.flag&os.O_APPEND != 0 {
		f.pos = size
	}
	growth := max(0, min(f.pos, maxBytes+1)+int64(len(p))-size)
	if f.fs.used+growth > maxBytes {
		return 0, errTooBig
	}
	f.fs.used += growth
	*f.data = append(*f.data, make([]byte, growth)...)
	f.pos += int64(copy((*f.data)[f.pos:], p))
	return len(p), nil
}

func (f *memFile) Seek(offset int64, whence int) (int64, error) {
	f.fs.mu.Lock()
	defer f.fs.mu.Unlock()
	switch whence {
	case io.SeekCurrent:
		offset += f.pos
	case io.SeekEnd:
		offset += int64(len(*f.data))
	}
	if offset < 0 {
		return 0, fs.ErrInvalid
	}
	f.pos = offset
	return offset, nil
}

func (f *memFile) Close() error { return nil }
