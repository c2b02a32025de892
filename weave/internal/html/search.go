package html

import (
	"encoding/json"
	"fmt"
	"strings"

	"pentad/weave/internal/doc"
)

// searchIndex returns a script that lists what can be found: for each thing its
// address, title, place and text. It is a script because a page opened from a
// folder may load scripts but may not fetch data.
func searchIndex(book *doc.Book) []byte {
	var entries [][4]string
	for _, c := range book.Chapters {
		page, place := chapterPage(c), strings.TrimSpace(c.Number+" "+c.Title.String())
		entries = append(entries, [4]string{address(page, ""), c.Title.String(), c.Label(), words(c.Blocks)})
		for b := range doc.All(c.Blocks) {
			if s, ok := b.(*doc.Section); ok && s.Role != doc.Tests {
				entries = append(entries, [4]string{address(page, s.ID), s.Title.String(), place, words(s.Blocks)})
			}
		}
		for _, chunk := range chunks(c) {
			entries = append(entries, [4]string{address(page, chunk.ID), chunk.Name, "chunk " + chunk.Number})
		}
	}
	for _, d := range book.Definitions {
		if d.Kind != "field" && !d.Chunk.InTests {
			entries = append(entries, [4]string{address(chapterPage(d.Chunk.Chapter), definitionAnchor(d)),
				d.Name, d.Kind + " in " + d.Package + ", chunk " + d.Chunk.Number})
		}
	}
	for _, f := range book.Files {
		entries = append(entries, [4]string{address(filePage(f), ""), f.Path, "file"})
	}
	list, _ := json.Marshal(entries) // strings always marshal
	return fmt.Appendf(nil, "window.searchIndex = %s;\n", list)
}

// words returns the prose and code of blocks, without that of their sections.
func words(blocks []doc.Block) string {
	var parts []string
	for b := range doc.All(blocks) {
		switch b := b.(type) {
		case *doc.Section:
			return strings.Join(parts, " ")
		case *doc.Paragraph:
			parts = append(parts, b.Text.String())
		case *doc.Figure:
			parts = append(parts, b.Caption.String())
		case *doc.Table:
			for _, row := range b.Rows {
				for _, cell := range row {
					parts = append(parts, cell.String())
				}
			}
		case *doc.Code:
			for _, line := range b.Lines {
				parts = append(parts, strings.Fields(line.String())...)
			}
		case *doc.Chunk:
			for _, line := range b.Lines {
				parts = append(parts, strings.Fields(line.Tokens.String())...)
			}
		}
	}
	return strings.Join(parts, " ")
}
