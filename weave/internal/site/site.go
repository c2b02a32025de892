// Package site replaces a folder of woven files all at once.
package site

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// The manifest marks a folder as the weaver's, and lists what it wrote there.
const (
	manifest = ".woven"
	version  = "weave 1"
)

// Replace makes dir hold the files, whose names are slash-separated. It builds
// the new folder beside the old and exchanges the two, so that a failure leaves
// the old one whole. What others put in dir is kept; so, if merge is set, is
// what an earlier Replace put there.
func Replace(ctx context.Context, dir string, files map[string][]byte, merge bool) error {
	if real, err := filepath.EvalSymlinks(dir); err == nil {
		dir = real
	}
	dir, err := filepath.Abs(dir)
	if err != nil {
		return err
	}
	ours, err := written(dir)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(dir), 0o777); err != nil {
		return err
	}
	scratch, err := os.MkdirTemp(filepath.Dir(dir), ".weave-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	names, stale := slices.Collect(maps.Keys(files)), ours
	if merge {
		names, stale = append(names, ours...), nil
	}
	slices.Sort(names)
	files = maps.Clone(files)
	files[manifest] = []byte(version + "\n" + strings.Join(slices.Compact(names), "\n") + "\n")
	fresh := filepath.Join(scratch, "new")
	if err := fill(ctx, fresh, files); err != nil {
		return err
	}
	if _, err := os.Lstat(dir); errors.Is(err, fs.ErrNotExist) {
		return os.Rename(fresh, dir)
	}
	if err := carryOver(dir, fresh, append(stale, append(slices.Collect(maps.Keys(files)), manifest)...)); err != nil {
		return err
	}
	return exchange(fresh, dir)
}

// written returns the files that the last Replace wrote in dir. It refuses a
// folder that has files but no manifest.
func written(dir string) ([]string, error) {
	entries, err := os.ReadDir(dir)
	if errors.Is(err, fs.ErrNotExist) || err == nil && len(entries) == 0 {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	text, _ := os.ReadFile(filepath.Join(dir, manifest)) // unreadable is as good as absent
	lines := strings.Split(strings.TrimSpace(string(text)), "\n")
	if lines[0] != version {
		return nil, fmt.Errorf("%s holds files that weave did not write: name a new or empty folder", dir)
	}
	return lines[1:], nil
}

func fill(ctx context.Context, dir string, files map[string][]byte) error {
	for name, data := range files {
		if !filepath.IsLocal(name) {
			return fmt.Errorf("%s lies outside the output folder", name)
		}
		file := filepath.Join(dir, name)
		if err := errors.Join(ctx.Err(), os.MkdirAll(filepath.Dir(file), 0o777)); err != nil {
			return err
		}
		if err := os.WriteFile(file, data, 0o666); err != nil {
			return err
		}
	}
	return nil
}

// carryOver links the files of one folder, but for some, into another.
func carryOver(from, to string, except []string) error {
	slices.Sort(except)
	return fs.WalkDir(os.DirFS(from), ".", func(name string, entry fs.DirEntry, err error) error {
		if _, skip := slices.BinarySearch(except, name); err != nil || skip || entry.IsDir() {
			return err
		}
		old, fresh := filepath.Join(from, name), filepath.Join(to, name)
		if err := os.MkdirAll(filepath.Dir(fresh), 0o777); err != nil || os.Link(old, fresh) == nil {
			return err
		}
		data, err := os.ReadFile(old) // not every file system has links
		if err != nil {
			return err
		}
		return os.WriteFile(fresh, data, 0o666)
	})
}

// renameTwice puts fresh in the place of dir, and dir back if that fails.
func renameTwice(fresh, dir string) error {
	if err := os.Rename(dir, fresh+".old"); err != nil {
		return err
	}
	if err := os.Rename(fresh, dir); err != nil {
		return errors.Join(err, os.Rename(fresh+".old", dir))
	}
	return nil
}
