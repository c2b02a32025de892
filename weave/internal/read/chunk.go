package read

import (
	"cmp"
	"slices"
	"strings"

	"pentad/tangle"
	"pentad/weave/internal/doc"
	"pentad/weave/internal/highlight"
	"pentad/weave/internal/names"
)

// makeChunks numbers, highlights and links the chunks that the tangler found.
func (r *reader) makeChunks() {
	for _, c := range r.chapters {
		for i, t := range c.from.Chunks {
			name := cmp.Or(t.File, t.Name)
			r.chunks[t] = &doc.Chunk{
				Chapter: c.Chapter, Name: name, Lang: t.Lang, Continues: t.Continues,
				ID:     c.anchor("chunk-" + slug(strings.NewReplacer("/", " ", ".", " ").Replace(name))),
				Number: numbered(c.Chapter, i+1),
			}
		}
	}
	converted := func(list []*tangle.Chunk) (chunks []*doc.Chunk) {
		for _, t := range list {
			chunks = append(chunks, r.chunks[t])
		}
		return chunks
	}
	for t, chunk := range r.chunks {
		chunk.Parts, chunk.UsedIn, chunk.Lines = converted(t.Parts), converted(t.UsedIn), r.chunkLines(t)
	}
}

func (r *reader) chunkLines(t *tangle.Chunk) []doc.ChunkLine {
	var text strings.Builder
	for _, l := range t.Lines {
		if l.Ref != nil {
			l.Text, _, _ = strings.Cut(l.Text, "<<")
		}
		text.WriteString(l.Text + "\n")
	}
	lines := make([]doc.ChunkLine, len(t.Lines))
	for i, tokens := range highlight.Lines(t.Lang, text.String()) {
		lines[i] = doc.ChunkLine{Tokens: tokens, Ref: r.chunks[t.Lines[i].Ref]}
	}
	return lines
}

// makeFiles lists the tangled files and links the Go names in them.
func (r *reader) makeFiles() {
	for _, t := range r.tangled.Files {
		f := &doc.File{Path: t.Path, Root: r.chunks[t.Root]}
		for _, part := range f.Root.Parts {
			part.File = f
		}
		for _, l := range t.Lines {
			line := doc.FileLine{Tokens: doc.Line{{Text: l.Text, Class: doc.Comment}}, Chunk: r.chunks[l.Chunk], Index: l.Index}
			if l.Chunk != nil {
				line.Indent = strings.TrimSuffix(l.Text, l.Chunk.Lines[l.Index].Text)
				line.Tokens = line.Chunk.Lines[l.Index].Tokens
			}
			f.Lines = append(f.Lines, line)
		}
		r.book.Files = append(r.book.Files, f)
	}
	slices.SortFunc(r.book.Files, func(a, b *doc.File) int { return cmp.Compare(a.Path, b.Path) })
	r.book.Definitions = names.Link(r.book.Files)
}
