// Package weave turns a literate program into a book.
//
// The source is a folder of Markdown chapters, or one such file, as package
// tangle reads them. Weaving numbers and links the chunks, draws the figures,
// and compiles and runs the programs in live blocks.
package weave

import (
	"cmp"
	"context"

	"pentad/weave/internal/html"
	"pentad/weave/internal/playground"
	"pentad/weave/internal/read"
	"pentad/weave/internal/site"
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
}

// engine returns the playground's script, if there is to be a playground.
func (opt Options) engine() ([]byte, error) {
	if opt.Playground == "" {
		return nil, nil
	}
	return playground.Script(opt.Playground)
}

// Check weaves the book at source and writes nothing. Faults in the chapters
// are returned all together, as a [pentad/tangle.ErrorList].
func Check(ctx context.Context, source string, opt Options) error {
	_, err := read.Book(ctx, source, opt.Only)
	return err
}

// HTML weaves the book at source into the folder dir, which must be new, empty,
// or woven before. It replaces the folder all at once, or, if Check would find
// a fault, not at all. Files that others have added to the folder are kept.
func HTML(ctx context.Context, source, dir string, opt Options) error {
	engine, err := opt.engine()
	if err != nil {
		return err
	}
	book, faults := read.Book(ctx, source, opt.Only)
	if faults != nil && (book == nil || !opt.Draft) {
		return faults
	}
	book.Engine = engine
	files, err := html.Render(book)
	if err != nil {
		return err
	}
	return cmp.Or(site.Replace(ctx, dir, files, len(opt.Only) > 0), faults)
}
