package html

import (
	"strings"

	"pentad/weave/internal/doc"
)

func (s *site) chapter(i int) {
	all := s.book.Chapters
	c := all[i]
	p := &page{site: s, path: chapterPage(c), current: c}
	p.printf(`<header class="opening %s">`, []string{doc.TitlePage: "book", doc.Part: "part", doc.Appendix: ""}[c.Kind])
	if c.Label() != "" {
		p.printf(`<p class="label">%s</p>`, c.Label())
	}
	p.printf("<h1>")
	if title, subtitle, ok := strings.Cut(c.Title.String(), ": "); ok && c.Kind <= doc.Part {
		p.printf(`%s<span class="unseen">: </span><small>%s</small>`, title, subtitle)
	} else {
		p.text(c.Title)
	}
	p.printf("</h1></header>\n")
	if !c.Omitted {
		p.blocks(c.Blocks)
	}
	if c.Kind <= doc.Part {
		p.contents(c)
	}
	all = append(append([]*doc.Chapter{nil}, all...), nil)
	p.finish(c.Title.String(), all[i], all[i+2])
}

// members returns what stands directly in a part, or in the book.
func (s *site) members(of *doc.Chapter) (list []*doc.Chapter) {
	for _, c := range s.book.Chapters[1:] {
		if c.Part == of || c.Part == nil && of.Kind == doc.TitlePage {
			list = append(list, c)
		}
	}
	return list
}

func (p *page) entry(c *doc.Chapter) {
	p.printf(`<a href="%s"`, p.href(chapterPage(c), ""))
	if c == p.current {
		p.printf(` aria-current="page"`)
	}
	p.printf(`><span class="n">%s</span> <span>%s</span></a>`, c.Number, c.Title.String())
}

// contents lists a part's chapters, or the whole book's.
func (p *page) contents(of *doc.Chapter) {
	if len(p.members(of)) == 0 {
		return
	}
	p.printf(`<nav class="contents" aria-label="Table of contents"><h2>Contents</h2><ol>`)
	for _, c := range p.members(of) {
		if c.Kind != doc.Part {
			p.printf("<li>")
			p.entry(c)
			continue
		}
		p.printf(`<li class="part">`)
		p.entry(c)
		p.printf("<ol>")
		for _, member := range p.members(c) {
			p.printf("<li>")
			p.entry(member)
		}
		p.printf("</ol>")
	}
	p.printf("</ol></nav>\n")
}

// sidebar lists the parts, the chapters of this part, and this one's sections.
func (p *page) sidebar() {
	p.sideList(p.members(p.book.Chapters[0]))
	p.printf("<p>")
	if p.book.Engine != nil {
		p.printf(`<a href="%s">Playground</a> `, p.href(playPage, ""))
	}
	if len(p.book.Files) > 0 {
		p.printf(`<a href="%s">Index</a> <a href="%s">Tangled files</a>`, p.href(indexPage, ""), p.href(filesPage, ""))
	}
	p.printf("</p>")
}

func (p *page) sideList(chapters []*doc.Chapter) {
	p.printf("<ol>")
	for _, c := range chapters {
		p.printf("<li>")
		p.entry(c)
		if c.Kind == doc.Part && p.current != nil && (c == p.current || c == p.current.Part) {
			p.sideList(p.members(c))
		} else if c == p.current {
			p.printf(`<ol class="sections">`)
			for _, b := range c.Blocks {
				if s, ok := b.(*doc.Section); ok {
					p.printf(`<li><a href="%s">%s</a>`, address("", s.ID), s.Title.String())
				}
			}
			p.printf("</ol>")
		}
	}
	p.printf("</ol>")
}

func (p *page) turn(rel string, c *doc.Chapter) {
	if c != nil {
		word := map[string]string{"prev": "Previous", "next": "Next"}[rel]
		p.printf(`<a rel="%s" href="%s"><small>%s</small> %s</a>`, rel, p.href(chapterPage(c), ""),
			strings.TrimSuffix(word+" · "+c.Label(), " · "), c.Title.String())
	}
}
