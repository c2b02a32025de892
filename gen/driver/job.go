// Tangled from book/0-foundations/80-driver.md.

package driver

import (
	"cmp"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"pentad/gen/machine"
	"pentad/gen/source"
)

// A job is one file to compile, and all that has been decided about it.
type job struct {
	file *source.File
	data []byte // the file before it was decoded

	lang, cpu    string
	cores, level int
	settings     map[string]string
	notes        io.Writer

	files machine.FS
	path  []string
}

const maxCores = 256

func newJob(name string, data []byte, opt Options) (*job, error) {
	j := &job{
		data: data, lang: opt.Lang, cpu: cmp.Or(opt.CPU, "host"),
		cores: cmp.Or(opt.Cores, 1), level: int(cmp.Or(opt.Opt, O2) - O0),
		settings: map[string]string{}, notes: cmp.Or(opt.Notes, io.Discard),
		files: opt.Files, path: opt.Path,
	}
	if j.files == nil {
		j.files = machine.NewMemFS(nil)
	}
	if j.cores < 1 || j.cores > maxCores {
		return nil, fmt.Errorf("cores must be from 1 to %d", maxCores)
	}
	if j.level < 0 || j.level > 3 {
		return nil, fmt.Errorf("the optimisation level must be from 0 to 3")
	}
	var err error
	j.file, err = decode(name, data)
	return j, err
}

func decode(name string, data []byte) (*source.File, error) {
	if len(data) > source.MaxSize {
		return nil, source.Errorf(source.NewFile(name, nil).Pos(0),
			"the file is larger than the limit of %d MiB", source.MaxSize>>20)
	}
	return source.NewFile(name, data), nil
}

func (j *job) setting(name string) string { return j.settings[name] }

func (j *job) flag(name string) bool {
	on, _ := strconv.ParseBool(j.setting(name))
	return on
}

func (j *job) intSetting(name string, lo, hi int) (int, error) {
	n, err := strconv.Atoi(j.setting(name))
	if err != nil || n < lo || n > hi {
		return 0, fmt.Errorf("--%s must be a number from %d to %d, not %q",
			name, lo, hi, j.setting(name))
	}
	return n, nil
}

// find reads a file that the source refers to. If there is none, the
// error is [fs.ErrNotExist].
func (j *job) find(name string) (*source.File, error) {
	dirs := append([]string{filepath.Dir(j.file.Name)}, j.path...)
	if filepath.IsAbs(name) {
		dirs = []string{""}
	}
	for _, dir := range dirs {
		if path := j.spelling(filepath.Join(dir, name)); path != "" {
			data, err := machine.ReadFile(j.files, path)
			if err != nil {
				return nil, err
			}
			return decode(path, data)
		}
	}
	return nil, &fs.PathError{Op: "find", Path: name, Err: fs.ErrNotExist}
}

// spelling returns path as its folder spells it, or "" if it is not there.
func (j *job) spelling(path string) string {
	dir, base := filepath.Dir(path), filepath.Base(path)
	names, _ := j.files.ReadDir(dir)
	if slices.Contains(names, base) {
		return path
	}
	for _, name := range names {
		if strings.EqualFold(name, base) {
			return filepath.Join(dir, name)
		}
	}
	return ""
}
