package tangle

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A replacement is the new text of a file.
type replacement struct {
	path, text string
	precious   bool // cannot be made again, so must reach the disk before the old text goes
}

// replaceAll writes every text beside its file, and only then renames them into
// place. A failure to write, such as a full disk, thus changes nothing, and at
// no moment is a file half written.
func replaceAll(all []replacement) (err error) {
	var made []string // folders and temporary files
	defer func() {
		if err != nil {
			for _, path := range slices.Backward(made) {
				os.Remove(path)
			}
		}
	}()
	temps := make([]string, len(all))
	for i, r := range all {
		dir := filepath.Dir(r.path)
		if err := makeFolder(dir, &made); err != nil {
			return err
		}
		temps[i] = filepath.Join(dir, ".tangle-"+rand.Text())
		made = append(made, temps[i])
		if err := r.writeTo(temps[i]); err != nil {
			return fmt.Errorf("writing %s: %w", r.path, err)
		}
	}
	for i, r := range all {
		if err := os.Rename(temps[i], r.path); err != nil {
			return err
		}
	}
	return nil
}

// writeTo writes the text under another name, with the permissions of the file
// that it will replace. A new script is made executable.
func (r replacement) writeTo(temp string) error {
	mode := fs.FileMode(0o666)
	if strings.HasPrefix(r.text, "#!") {
		mode = 0o777
	}
	f, err := os.OpenFile(temp, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	if old, statErr := os.Stat(r.path); statErr == nil {
		err = f.Chmod(old.Mode().Perm())
	}
	if err == nil {
		_, err = f.WriteString(r.text)
	}
	if err == nil && r.precious {
		err = f.Sync()
	}
	if closeErr := f.Close(); err == nil {
		err = closeErr
	}
	return err
}

// makeFolder is os.MkdirAll, but notes the folders that it makes.
func makeFolder(dir string, made *[]string) error {
	_, err := os.Stat(dir)
	if !errors.Is(err, fs.ErrNotExist) || dir == filepath.Dir(dir) {
		return err
	}
	if err := makeFolder(filepath.Dir(dir), made); err != nil {
		return err
	}
	if err := os.Mkdir(dir, 0o777); err != nil {
		return err
	}
	*made = append(*made, dir)
	return nil
}
