package site

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

// ReplacePDF writes a PDF file all at once. It refuses to take the place of a
// file of another kind, such as a chapter that was named by mistake.
func ReplacePDF(name string, data []byte) error {
	if real, err := filepath.EvalSymlinks(name); err == nil {
		name = real
	}
	if info, err := os.Stat(name); err == nil && (!info.Mode().IsRegular() || info.Size() > 0 && !isPDF(name)) {
		return fmt.Errorf("%s is there already, and is not a PDF file: name another", name)
	}
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		return err
	}
	scratch, err := os.MkdirTemp(filepath.Dir(name), ".weave-")
	if err != nil {
		return err
	}
	fresh := filepath.Join(scratch, "new")
	if err = os.WriteFile(fresh, data, 0o666); err == nil {
		err = os.Rename(fresh, name)
	}
	return errors.Join(err, os.RemoveAll(scratch))
}

func isPDF(name string) bool {
	f, err := os.Open(name)
	if err != nil {
		return false
	}
	defer f.Close()
	var magic [5]byte
	_, err = io.ReadFull(f, magic[:])
	return err == nil && string(magic[:]) == "%PDF-"
}
