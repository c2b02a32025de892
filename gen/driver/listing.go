// Tangled from book/5-vector-pascal/94-listings.md.

package driver

import (
	"slices"

	"pentad/gen/internal/latex"
	"pentad/gen/internal/pascal/types"
	"pentad/gen/source"
)

func (p pascal) typeset(j *job) (source.View, error) {
	detail, err := j.intSetting("detail", 1, 3)
	if err != nil {
		return nil, err
	}
	c, err := p.config(j)
	if err != nil {
		return nil, err
	}
	files := []*source.File{j.file}
	load := func(name string, from *source.File) (*source.File, error) {
		f, err := c.Load(name, from)
		if err == nil && detail == 3 && !slices.ContainsFunc(files,
			func(g *source.File) bool { return g.Name == f.Name }) {
			files = append(files, f)
		}
		return f, err
	}
	if _, err := types.Check(j.file, types.Config{Dialect: c.Dialect, Load: load,
		Defines: c.Defines, System: p.system()}); err != nil {
		return nil, err
	}
	return latex.Listing(files, c, detail > 1), nil
}
