package tangle

import (
	"os"
	"path/filepath"
)

// Write brings the files under dir up to date with the book.
func (b *Book) Write(dir string) error {
	for _, f := range b.Files {
		path, text := filepath.Join(dir, f.Path), f.Text()
		if old, err := os.ReadFile(path); err == nil && string(old) == text {
			continue
		}
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			return err
		}
	}
	return nil
}

const recordName = ".tangled"
