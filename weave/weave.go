// Package weave turns a literate program into a book.
//
// The source is a folder of Markdown chapters, or one such file, as package
// tangle reads them. Weaving numbers and links the chunks, draws the figures,
// and compiles and runs the programs in live blocks.
package weave

import (
	"cmp"
	"context"

	"pentad/weave/internal/playground"
)

// Options adjust a weaving. The zero value weaves the whole book.
type Options struct {
	// Only names chapters, or folders of them. If it is not empty, the other
	// chapters are neither checked nor run, and their pages stay as they were.
	Only []string

	// Draft writes the pages even if there are faults, with each failed block
	// marked. The faults are returned all the same.
	Draft bool

	// Playground names the folder that "make wasm" fills. If it is empty, the
	// HTML edition has no playground.
	Playground string

	// Paper is the size of a printed page: "a4", which is also "", or "letter".
	Paper string

	// Course names the Markdown of the handouts: a file, or a folder of them.
	// If it is empty they are those in the book's folder _course.
	Course string
}

// engine returns the playground's script, if there is to be a playground.
func (opt Options) engine() ([]byte, error) {
	if opt.Playground == "" {
		return nil, nil
	}
	return playground.Script(opt.Playground)
}

// Check weaves the book at source, with its handouts unless only some chapters
// are asked for, and writes nothing. Faults in them are returned all together,
// as a [pentad/tangle.ErrorList].
func Check(ctx context.Context, source string, opt Options) error {
	w := &weaving{Options: opt, source: source}
	handouts := opt.Course != "" || w.coursePath() != "" && len(opt.Only) == 0
	return cmp.Or(w.read(ctx, opt.Course == "", handouts), w.err())
}

// HTML weaves the book at source into the folder dir, which must be new, empty,
// or woven before. It replaces the folder all at once, or, if a chapter has a
// fault, not at all. Files that others have added to the folder are kept.
func HTML(ctx context.Context, source, dir string, opt Options) error {
	return Weave(ctx, source, Editions{HTML: cmp.Or(dir, ".")}, opt)
}
