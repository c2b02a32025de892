// Tangled from book/0-foundations/60-files.md.

package machine

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"testing"
)

func story(files FS) string {
	f, _ := files.OpenFile("a", os.O_RDWR|os.O_CREATE, 0o666)
	defer f.Close()
	io.WriteString(f, "hello")
	f.Seek(2, io.SeekEnd)
	io.WriteString(f, "x")
	f.Seek(-7, io.SeekCurrent)
	rest, _ := io.ReadAll(f)
	_, before := f.Seek(-1, io.SeekStart)
	g, _ := files.OpenFile("./a", os.O_WRONLY|os.O_TRUNC|os.O_APPEND, 0)
	defer g.Close()
	io.WriteString(g, "new")
	_, unreadable := g.Read(make([]byte, 1))
	all, _ := ReadFile(files, "a")
	_, taken := files.OpenFile("a", os.O_CREATE|os.O_EXCL, 0o666)
	names, _ := files.ReadDir(".")
	_, missing := ReadFile(files, "b")
	return fmt.Sprintf("%q %q %v %v", rest, all, names, []bool{
		before != nil, unreadable != nil, errors.Is(taken, fs.ErrExist),
		errors.Is(missing, fs.ErrNotExist), files.Remove("b") != nil})
}

func TestBothFileSystems(t *testing.T) {
	want := `"ello\x00\x00x" "new" [a] [true true true true true]`
	for _, files := range []FS{HostFS{t.TempDir()}, NewMemFS(nil)} {
		if got := story(files); got != want {
			t.Errorf("%T: got %s, want %s", files, got, want)
		}
		files.Remove("a")
		if names, _ := files.ReadDir("."); len(names) != 0 {
			t.Errorf("%T: %v is left", files, names)
		}
	}
}

func TestMemoryIsBounded(t *testing.T) {
	files := NewMemFS(map[string][]byte{"a": nil})
	f, _ := files.OpenFile("a", os.O_WRONLY, 0)
	f.Seek(1<<63-1, io.SeekStart)
	if _, err := f.Write([]byte{1}); err != errTooBig {
		t.Errorf("a write far past the end: %v", err)
	}
}
