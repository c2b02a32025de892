// Tangled from book/5-vector-pascal/54-pictures.md.

// Package units holds the Vector Pascal units that come with the compiler.
package units

import (
	"embed"
	"strings"

	"pentad/gen/source"
)

//go:embed *.pas
var files embed.FS

// Find returns the unit whose file has this name, in any letter case.
// If there is none, the error is an fs.ErrNotExist.
func Find(name string) (*source.File, error) {
	name = strings.ToLower(name)
	data, err := files.ReadFile(name)
	if err != nil {
		return nil, err
	}
	return source.NewFile(name, data), nil
}
