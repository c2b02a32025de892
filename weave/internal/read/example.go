package read

import (
	"context"

	"pentad/weave/internal/doc"
	"pentad/weave/internal/highlight"
)

type example struct{}

func (c *chapter) example(f fence) doc.Block {
	return &doc.Example{Source: &doc.Code{Lang: f.word, Lines: highlight.Lines(f.word, f.body)}}
}

func (r *reader) runExamples(context.Context) {}
