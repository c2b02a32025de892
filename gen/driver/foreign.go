// Tangled from book/5-vector-pascal/94-foreign.md.

package driver

import (
	"path/filepath"
	"slices"
	"strings"

	"pentad/gen/internal/header"
)

// locate replaces the names of files to be linked by their whole paths.
func (j *job) locate(names []string) (found []string) {
	dirs := append([]string{filepath.Dir(j.file.Name)}, j.path...)
	for _, name := range names {
		for i := 0; i < len(dirs) && filepath.Ext(name) != ""; i++ {
			if path := j.spelling(filepath.Join(dirs[i], name)); path != "" {
				name, _ = filepath.Abs(path)
				break
			}
		}
		if !slices.Contains(found, name) {
			found = append(found, name) // two units may name one file
		}
	}
	return found
}

func (p pipeline) headerFor(j *job, library string) (Output, error) {
	tree, err := p.check(j)
	if err != nil {
		return Output{}, err
	}
	name := strings.TrimSuffix(library, filepath.Ext(library)) + ".h"
	if name == library {
		name += ".h"
	}
	return Output{Name: name, Data: []byte(header.Of(tree).String())}, nil
}
