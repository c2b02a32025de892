package html

import (
	_ "embed" // for playground.html
	"slices"

	"pentad/weave/internal/doc"
	"pentad/weave/internal/playground"
)

const playPage = own + "playground.html"

//go:embed playground.html
var playMarkup string

// playground adds the playground's page and its engine. The page lists, for a
// reader who comes with no program, the book's first in each language.
func (s *site) playground() {
	s.add(own+"playground-engine.js", s.book.Engine)
	p := &page{site: s, path: playPage, steps: true}
	p.WriteString(playMarkup)
	p.printf(`<template id="starters">`)
	var seen []string
	for _, c := range s.book.Chapters {
		for b := range doc.All(c.Blocks) {
			if e, ok := b.(*doc.Example); ok && prints(e) && !slices.Contains(seen, e.Program.Lang) {
				seen = append(seen, e.Program.Lang)
				sketch := playground.Of(e)
				sketch.View = "output"
				p.printf(`<a data-lang="%s" href="#%s"></a>`, sketch.Lang, sketch.Fragment())
			}
		}
	}
	p.printf("</template>")
	p.finish("Playground", nil, nil)
}

// prints reports whether an example runs to its end and has
// something to show for it.
func prints(e *doc.Example) bool {
	has := func(title string) bool {
		return slices.ContainsFunc(e.Panels, func(p doc.Panel) bool { return p.Title == title })
	}
	return has("output") && !has("fault")
}

// playLink leads from an example to the playground, if the book has one.
func (p *page) playLink(e *doc.Example) {
	if p.book.Engine != nil && e.Program.File != "" {
		p.printf(`<a class="play scripted" href="%s#%s" title="Open this program in the playground">Edit and run</a>`,
			p.href(playPage, ""), playground.Of(e).Fragment())
	}
}

// Panels returns the markup of an example's results, complete in itself.
func Panels(panels []doc.Panel) string {
	p := new(page)
	p.panels(panels, "")
	return p.String()
}

// Lines returns the markup of each line.
func Lines(lines []doc.Line) (markup []string) {
	for _, line := range lines {
		p := new(page)
		p.tokens(line, nil, 0)
		markup = append(markup, p.String())
	}
	return markup
}
