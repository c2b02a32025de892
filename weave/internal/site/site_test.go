package site

import (
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// listing returns every file under dir but the manifest, as name=text.
func listing(t *testing.T, dir string) string {
	t.Helper()
	var all []string
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, e fs.DirEntry, err error) error {
		if err == nil && !e.IsDir() && e.Name() != manifest {
			text, _ := os.ReadFile(filepath.Join(dir, name))
			all = append(all, name+"="+string(text))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return strings.Join(all, " ")
}

func TestReplace(t *testing.T) {
	top := t.TempDir()
	stopped, stop := context.WithCancel(t.Context())
	stop()
	for i, step := range []struct {
		ctx          context.Context
		files        string
		merge, fails bool
		want         string
	}{
		{t.Context(), "a=1 d/b=2", false, false, "out/a=1 out/d/b=2"},
		{t.Context(), "a=3", true, false, "out/a=3 out/d/b=2 out/mine=kept"},
		{stopped, "a=4", false, true, "out/a=3 out/d/b=2 out/mine=kept"},
		{t.Context(), "a=4 a/b=5", false, true, "out/a=3 out/d/b=2 out/mine=kept"},
		{t.Context(), "../x=4", false, true, "out/a=3 out/d/b=2 out/mine=kept"},
		{t.Context(), "c=6", false, false, "out/c=6 out/mine=kept"},
	} {
		files := map[string][]byte{}
		for file := range strings.FieldsSeq(step.files) {
			name, text, _ := strings.Cut(file, "=")
			files[name] = []byte(text)
		}
		err := Replace(step.ctx, filepath.Join(top, "out"), files, step.merge)
		if got := listing(t, top); got != step.want || (err != nil) != step.fails {
			t.Fatalf("step %d: %s, %v; want %s", i, got, err, step.want)
		}
		if i == 0 {
			if err := os.WriteFile(filepath.Join(top, "out", "mine"), []byte("kept"), 0o666); err != nil {
				t.Fatal(err)
			}
		}
	}
	if err := Replace(t.Context(), top, map[string][]byte{}, false); err == nil || !strings.Contains(err.Error(), "did not write") {
		t.Errorf("replacing a folder that is not the weaver's: %v", err)
	}
}

func TestRenameTwiceRestores(t *testing.T) {
	top := t.TempDir()
	old := filepath.Join(top, "old")
	if err := os.WriteFile(old, []byte("whole"), 0o666); err != nil {
		t.Fatal(err)
	}
	if err := renameTwice(filepath.Join(top, "missing"), old); err == nil || listing(t, top) != "old=whole" {
		t.Errorf("got %s, %v", listing(t, top), err)
	}
}
