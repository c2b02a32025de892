// Tangled from book/6-driver/10-driver.md.

package driver

import (
	"context"
	"errors"
	"fmt"
	"path"
	"runtime"
	"strings"

	"pentad/gen/machine"
	"pentad/gen/source"
)

// hint adds to a list of errors the name of a language, if there is one,
// in which the program has none.
func (r *request) hint(err error) error {
	var list source.ErrorList
	if !errors.As(err, &list) || r.code || r.check() == nil ||
		list[0].Pos.File != nil && path.Ext(list[0].Pos.File.Name) == ".ilc" {
		return err
	}
	order := []string{"vector", "iso", "p", "u", "pascal0", "salgol"}
	for _, lang := range order {
		if lang != r.lang && r.validIn(lang) {
			return fmt.Errorf("%w\nnote: this is a valid program in "+
				"another language; try --lang %s", err, lang)
		}
	}
	return err
}

func (r *request) validIn(lang string) (ok bool) {
	defer contain(r.file.Name, new(error))
	opt := Options{Lang: lang, Files: r.files, Path: r.path}
	other, err := newRequest(r.file.Name, r.data, opt)
	return err == nil && strings.TrimSpace(r.file.Text) != "" &&
		other.check() == nil
}

// ErrInternal is wrapped by an error that is a defect in Pentad itself.
var ErrInternal = errors.New("internal error in Pentad")

// contain, when deferred, turns a panic into an error.
func contain(name string, err *error) {
	cause := recover()
	if cause == nil {
		return
	}
	var pcs [16]uintptr
	frames := runtime.CallersFrames(pcs[:runtime.Callers(2, pcs[:])])
	at, more := frames.Next()
	for more && strings.HasPrefix(at.Function, "runtime.") {
		at, more = frames.Next()
	}
	*err = fmt.Errorf("%s: %w, not in your program: %v (%s, %s:%d)",
		name, ErrInternal, cause, path.Base(at.Function),
		path.Base(at.File), at.Line)
}

// A contained program cannot panic.
type contained struct {
	machine.Program
	name string
}

func (p contained) Run(ctx context.Context, cfg machine.Config) (err error) {
	defer contain(p.name, &err)
	return p.Program.Run(ctx, cfg)
}
