package tangle

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// files maps paths to texts.
type files map[string]string

// fence returns a chunk with the given lines, the first of which names it.
func fence(lines ...string) string {
	return "```go\n" + strings.Join(lines, "\n") + "\n```\n"
}

// project moves the test into a new module that holds the given files.
func project(t *testing.T, all files) {
	t.Helper()
	t.Chdir(t.TempDir())
	put(t, "go.mod", "module m\n\ngo 1.26\n")
	for path, text := range all {
		put(t, path, text)
	}
}

func put(t *testing.T, path, text string) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(path), 0o777))
	must(t, os.WriteFile(path, []byte(text), 0o666))
}

func get(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return string(data)
}

// change replaces the first old in a file.
func change(t *testing.T, path, old, new string) {
	t.Helper()
	text := get(t, path)
	if !strings.Contains(text, old) {
		t.Fatalf("%s has no %q:\n%s", path, old, text)
	}
	put(t, path, strings.Replace(text, old, new, 1))
}

// snapshot returns everything under the current folder.
func snapshot(t *testing.T) files {
	t.Helper()
	all := files{}
	must(t, filepath.WalkDir(".", func(path string, e fs.DirEntry, err error) error {
		if all[path] = ""; err == nil && e.Type().IsRegular() {
			all[path] = get(t, path)
		}
		return err
	}))
	return all
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func load(t *testing.T, paths ...string) *Book {
	t.Helper()
	b, err := Load(paths...)
	must(t, err)
	return b
}

// fromText builds a book of one chapter, a.md, without touching the disk.
func fromText(text string) (*Book, error) {
	b := &Book{Chapters: []*Chapter{{Path: "a.md", label: "a.md", saved: []byte(text)}}}
	return b, b.build()
}

func same[T any](t *testing.T, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

// fails checks that err is an ErrorList with the given text in it.
func fails(t *testing.T, err error, want string) {
	t.Helper()
	if _, ok := errors.AsType[ErrorList](err); !ok || !strings.Contains(err.Error(), want) {
		t.Errorf("got error %.500v\nwant an ErrorList with %q", err, want)
	}
}

// refuses checks that do fails as wanted, and changes nothing on disk.
func refuses(t *testing.T, want string, do func() error) {
	t.Helper()
	before := snapshot(t)
	fails(t, do(), want)
	same(t, snapshot(t), before)
}

func tangleBook() error {
	b, err := Load("book")
	if err != nil {
		return err
	}
	return b.Write(".")
}

func untangleBook() error {
	b, err := Load("book")
	if err == nil {
		_, err = b.Untangle(".")
	}
	return err
}
