// Tangled from book/0-foundations/80-driver.md.

package driver

import (
	"errors"
	"io/fs"
	"path/filepath"
	"testing"

	"pentad/gen/machine"
	"pentad/gen/source"
)

func TestFind(t *testing.T) {
	files := machine.NewMemFS(map[string][]byte{
		"src/A.PAS": nil, "src/a.pas": nil, "src/B.PAS": nil,
		"lib/b.pas": nil, "lib/C.pas": nil,
	})
	opt := Options{Files: files, Path: []string{"lib"}}
	j, _ := newJob("src/m.pas", nil, opt)
	for name, want := range map[string]string{
		"a.pas": "src/a.pas", "b.pas": "src/B.PAS", "c.pas": "lib/C.pas",
	} {
		f, err := j.find(name)
		if err != nil || filepath.ToSlash(f.Name) != want {
			t.Errorf("find(%q) = %v, %v; want %s", name, f, err, want)
		}
	}
	if _, err := j.find("d.pas"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing unit: %v", err)
	}
}

func TestJob(t *testing.T) {
	j, _ := newJob("a", nil, Options{})
	if j.level != 2 || j.cores != 1 || j.cpu != "host" {
		t.Errorf("the defaults are %+v", j)
	}
	j.settings = map[string]string{"size": "9", "on": "true"}
	if n, _ := j.intSetting("size", 1, 9); n != 9 || !j.flag("on") {
		t.Errorf("size is %d, and on is %t", n, j.flag("on"))
	}
	if _, err := j.intSetting("size", 1, 8); err == nil {
		t.Error("a setting out of range was accepted")
	}
	for _, opt := range []Options{{Cores: -1}, {Opt: O3 + 1}} {
		if _, err := newJob("a", nil, opt); err == nil {
			t.Errorf("%+v was accepted", opt)
		}
	}
	_, err := newJob("a", make([]byte, source.MaxSize+1), Options{})
	if machine.ExitStatus(err) != 1 {
		t.Errorf("a huge file: %v", err)
	}
}
