// Tangled from book/2-pascal-p/85-options.md.

package driver

import (
	"errors"
	"io/fs"
	"strings"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/internal/pascal/types"
	"pentad/gen/internal/units"
	"pentad/gen/source"
)

// A pascal is the front end, as one row of the table sets it up.
type pascal struct {
	dialect dialectOf
	system  func() *source.File // nil if the machine has its own library
}

type dialectOf = func(*job) (syntax.Dialect, error)

func fixed(dialect func() syntax.Dialect) dialectOf {
	return func(*job) (syntax.Dialect, error) { return dialect(), nil }
}

var defineSetting = Setting{Name: "define",
	Help: "`names`, with commas between, that {$ifdef} finds defined"}

func (p pascal) config(j *job) (syntax.Config, error) {
	dialect, err := p.dialect(j)
	load := func(name string, _ *source.File) (*source.File, error) {
		file, err := j.find(name)
		if errors.Is(err, fs.ErrNotExist) {
			return units.Find(name)
		}
		return file, err
	}
	return syntax.Config{Dialect: dialect, Load: load,
		Defines: j.listSetting("define")}, err
}

func (j *job) listSetting(name string) []string {
	return strings.Fields(strings.ReplaceAll(j.setting(name), ",", " "))
}

func (p pascal) check(j *job) (*types.Program, error) {
	c, err := p.config(j)
	if err != nil {
		return nil, err
	}
	config := types.Config{Dialect: c.Dialect, Load: c.Load, Defines: c.Defines}
	if p.system != nil {
		config.System = p.system()
	}
	return types.Check(j.file, config)
}

func viewOf[T any](make func(*job) (T, error), view func(T) source.View) stage {
	return func(j *job) (source.View, error) {
		result, err := make(j)
		if err != nil {
			return nil, err
		}
		return view(result), nil
	}
}

// stages returns the front end's stages, for a row to add its own to.
func (p pascal) stages() map[string]stage {
	return map[string]stage{
		"tree":    viewOf(p.check, (*types.Program).Tree),
		"symbols": viewOf(p.check, (*types.Program).Symbols),
		"tokens": func(j *job) (source.View, error) {
			config, err := p.config(j)
			if err != nil {
				return nil, err
			}
			return syntax.Tokens(j.file, config)
		},
	}
}
