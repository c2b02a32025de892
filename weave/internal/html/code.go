package html

import (
	"fmt"
	"slices"
	"strings"

	"pentad/weave/internal/doc"
)

var (
	prose   = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\n", "<br>")
	classes = [...]string{doc.Keyword: "k", doc.Type: "t", doc.Literal: "l", doc.String: "s",
		doc.Comment: "c", doc.Declared: "d", doc.Wrong: "w"}
)

// definitionAnchor names the line of a chunk that declares something.
func definitionAnchor(d *doc.Definition) string { return fmt.Sprintf("%s.%d", d.Chunk.ID, d.Index+1) }

func (p *page) definitionHref(d *doc.Definition) string {
	return p.href(chapterPage(d.Chunk.Chapter), definitionAnchor(d))
}

func (p *page) chunkHref(c *doc.Chunk) string { return p.href(chapterPage(c.Chapter), c.ID) }

// tokens writes a line of code. Names link to their definitions, but not to
// the line that they stand on, which is line index of the chunk in.
func (p *page) tokens(line doc.Line, in *doc.Chunk, index int) {
	for _, t := range line {
		switch {
		case t.Def != nil && (t.Def.Chunk != in || t.Def.Index != index):
			p.printf(`<a href="%s" tabindex="-1">%s</a>`, p.definitionHref(t.Def), t.Text)
		case t.Class != doc.Plain:
			p.printf(`<span class="%s">%s</span>`, classes[t.Class], t.Text)
		default:
			p.printf("%s", t.Text)
		}
	}
}

func (p *page) listing(lines []doc.Line) {
	p.printf("<pre><code>")
	for _, line := range lines {
		p.tokens(line, nil, 0)
		p.printf("\n")
	}
	p.printf("</code></pre>")
}

func (p *page) code(c *doc.Code) {
	p.printf(`<div class="code">`)
	if c.Name != "" {
		p.printf(`<p class="title file">%s</p>`, c.Name)
	}
	p.listing(c.Lines)
	p.printf("</div>")
}

func (p *page) chunk(c *doc.Chunk) {
	p.printf(`<div class="chunk" id="%s" data-name="%s"><p class="head"><span class="name">`, c.ID, c.Parts[0].ID)
	if c.File != nil {
		p.printf(`<a class="file" href="%s" title="The whole file">%s</a>`, p.href(filePage(c.File), ""), c.Name)
	} else {
		p.printf("%s", c.Name)
	}
	p.printf(`</span> <span class="sign">%s≡</span> <a class="n" href="%s">%s</a></p><pre><code>`,
		when(c.Continues, "+"), p.chunkHref(c), c.Number)
	for i, line := range c.Lines {
		declares := func(t doc.Token) bool { return t.Def != nil && t.Def.Chunk == c && t.Def.Index == i }
		at := slices.IndexFunc(line.Tokens, declares)
		if at >= 0 {
			p.printf(`<span id="%s">`, definitionAnchor(line.Tokens[at].Def))
		}
		p.tokens(line.Tokens, c, i)
		if line.Ref != nil {
			p.printf(`<a class="ref" href="%s"><span class="name">%s <small>%s</small></span></a>`,
				p.chunkHref(line.Ref), line.Ref.Name, line.Ref.Number)
		}
		p.WriteString(when(at >= 0, "</span>") + "\n")
	}
	p.printf(`</code></pre><p class="uses">`)
	at := slices.Index(c.Parts, c)
	p.citations("Continued from", c.Parts[max(0, at-1):at], false)
	if at == 0 {
		p.citations("Continued in", c.Parts[1:], false)
	} else {
		p.citations("Continued in", c.Parts[at+1:min(at+2, len(c.Parts))], false)
	}
	p.citations("Used in", c.UsedIn, true)
	p.printf("</p></div>")
}

func (p *page) citations(words string, chunks []*doc.Chunk, named bool) {
	for i, c := range chunks {
		p.printf(`%s%s <a href="%s">`, when(i == 0, words), when(i > 0, ","), p.chunkHref(c))
		if named && len(chunks) == 1 {
			p.printf(`<span class="name">%s</span> `, c.Name)
		}
		p.printf("%s</a>%s", c.Number, when(i == len(chunks)-1, ". "))
	}
}

func (p *page) example(e *doc.Example, description string) {
	if e.Source == nil && len(e.Panels) == 0 {
		return
	}
	p.printf(`<div class="example%s">`, when(e.Source == nil, " bare"))
	p.playLink(e)
	if e.Source != nil {
		p.code(e.Source)
	}
	p.panels(e.Panels, description)
	p.printf("</div>")
}

func (p *page) panels(panels []doc.Panel, description string) {
	for _, panel := range panels {
		p.printf(`<div class="panel">`)
		if panel.Title != "" {
			p.printf(`<p class="title">%s</p>`, panel.Title)
		}
		p.block(panel.Block, strings.TrimSpace(panel.Title+" "+description))
		p.printf("</div>")
	}
}

// beside gives each source line and its code one colour. If no row has any
// source, there is no column for it.
func (p *page) beside(b *doc.Beside) {
	p.printf(`<div class="beside"><table>`)
	hues := map[int]int{}
	sourced := slices.ContainsFunc(b.Rows, func(r doc.BesideRow) bool { return len(r.Source) > 0 })
	for _, row := range b.Rows {
		if len(row.Code) == 0 {
			p.printf(`<tr><td colspan="2">`)
			p.listing(row.Source)
			continue
		}
		if _, seen := hues[row.Line]; !seen {
			hues[row.Line] = len(hues) % 6
		}
		if row.Line > 0 {
			p.printf(`<tr class="h%d" data-line="%d">`, hues[row.Line], row.Line)
		} else {
			p.printf("<tr>")
		}
		if sourced {
			p.printf(`<td class="%s">`, when(row.Again && row.Line > 0, "again"))
			p.listing(row.Source)
		}
		p.printf("<td>")
		p.listing(row.Code)
	}
	p.printf("</table></div>")
}
