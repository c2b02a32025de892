// Tangled from book/6-driver/30-endings.md.

package main

import (
	"os"
	"testing"

	"pentad/gen/driver"
	"pentad/gen/machine"
)

func TestReplace(t *testing.T) {
	t.Chdir(t.TempDir())
	os.WriteFile("target", []byte("old"), 0o666)
	if err := os.Symlink("target", "link"); err != nil {
		t.Skip("no symbolic links here:", err)
	}
	err := replace(driver.Output{Name: "link", Data: []byte("new")})
	if got, _ := os.ReadFile("target"); err != nil || string(got) != "new" {
		t.Errorf("the target holds %q; error %v", got, err)
	}
	for _, name := range []string{".", "missing/file"} {
		if replace(driver.Output{Name: name}) == nil {
			t.Errorf("%s was written", name)
		}
	}
	if left, _ := os.ReadDir("."); len(left) != 2 {
		t.Errorf("the folder holds %v", left)
	}
	var sources watchedFS
	machine.ReadFile(&sources, "./target")
	if sources.protect("link") == nil || sources.protect("other") != nil {
		t.Error("the source was not told from another file")
	}
}
