package html

import (
	"bytes"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"image/png"

	"pentad/weave/internal/doc"
)

// wide is the width, in pixels, past which a drawing may pass the text's margin.
const wide = 720

func (p *page) blocks(list []doc.Block) {
	for _, b := range list {
		p.block(b, "")
		p.printf("\n")
	}
}

// block writes b. The description is what a drawing says to one who cannot see.
func (p *page) block(b doc.Block, description string) {
	switch b := b.(type) {
	case *doc.Section:
		p.section(b)
	case *doc.Paragraph:
		p.printf("<p>")
		p.text(b.Text)
		p.printf("</p>")
	case *doc.List:
		p.list(b)
	case *doc.Quote:
		p.printf("<blockquote>")
		p.blocks(b.Blocks)
		p.printf("</blockquote>")
	case *doc.Answer:
		p.printf(`<details class="answer"><summary>Answer</summary>`)
		p.blocks(b.Blocks)
		p.printf("</details>")
	case *doc.Rule:
		p.printf("<hr>")
	case *doc.Table:
		p.table(b)
	case *doc.Figure:
		p.figure(b)
	case *doc.Drawing:
		p.printf(`<div class="drawing%s">`, when(b.W > wide, " wide"))
		p.WriteString(b.SVG(description) + "</div>")
	case *doc.Picture:
		p.picture(b)
	case *doc.Code:
		p.code(b)
	case *doc.Chunk:
		p.chunk(b)
	case *doc.Example:
		p.example(b, description)
	case *doc.Beside:
		p.beside(b)
	case *doc.Trace:
		p.trace(b)
	}
}

func when(condition bool, s string) string {
	if condition {
		return s
	}
	return ""
}

func (p *page) section(s *doc.Section) {
	folded := s.Role == doc.Tests
	p.printf(`<section id="%s" class="%s">`, s.ID, []string{doc.Exercises: "exercises", doc.Tests: "tests"}[s.Role])
	p.WriteString(when(folded, "<details><summary>"))
	p.printf("<h%d>", s.Level)
	if s.Number != "" {
		p.printf(`<a class="n" href="%s">%s</a> `, address("", s.ID), s.Number)
	}
	p.text(s.Title)
	p.printf("</h%d>", s.Level)
	p.WriteString(when(folded, "</summary>") + "\n")
	p.blocks(s.Blocks)
	p.WriteString(when(folded, "</details>") + "</section>")
}

func (p *page) list(l *doc.List) {
	tag := "ul"
	if l.Ordered {
		tag = "ol"
	}
	p.printf(`<%s class="%s"`, tag, when(l.Tight, "tight"))
	p.WriteString(when(l.Ordered, fmt.Sprintf(` start="%d"`, l.Start)) + ">")
	for _, item := range l.Items {
		p.printf("<li>")
		p.blocks(item)
		p.printf("</li>")
	}
	p.printf("</%s>", tag)
}

func (p *page) table(t *doc.Table) {
	row := func(tag string, cells []doc.Text) {
		p.printf("<tr>")
		for i, cell := range cells {
			p.WriteString("<" + tag + []string{doc.Centre: ` class="c"`, doc.Right: ` class="r"`}[t.Columns[i]] + ">")
			p.text(cell)
		}
	}
	p.printf(`<div class="table%s"><table>`, when(t.Form, " form"))
	if t.Head != nil {
		p.printf("<thead>")
		row("th", t.Head)
	}
	p.printf("<tbody>")
	for _, cells := range t.Rows {
		row("td", cells)
	}
	p.printf("</table></div>")
}

func (p *page) figure(f *doc.Figure) {
	p.printf(`<figure id="%s">`, f.ID)
	for _, b := range f.Blocks {
		p.block(b, f.Caption.String())
	}
	if f.Number != "" {
		p.printf(`<figcaption><a href="%s">Figure %s</a> `, address("", f.ID), f.Number)
		p.text(f.Caption)
		p.printf("</figcaption>")
	}
	p.printf("</figure>")
}

// picture writes an image, enlarging a small one so that its pixels show.
func (p *page) picture(pic *doc.Picture) {
	size := pic.Image.Bounds().Size()
	zoom := max(1, 256/max(size.X, size.Y))
	p.printf(`<img class="%s" src="%s" width="%d" height="%d" alt="%s">`,
		when(zoom > 1, "pixels"), p.pictureSource(pic), size.X*zoom, size.Y*zoom, pic.Alt)
}

// pictureSource returns the address of a picture, which it adds to the site.
// If there is no site, the address holds the picture.
func (p *page) pictureSource(pic *doc.Picture) string {
	var file bytes.Buffer
	err := png.Encode(&file, pic.Image)
	if p.site == nil {
		return "data:image/png;base64," + base64.StdEncoding.EncodeToString(file.Bytes())
	} else if err != nil {
		p.err = err
	}
	sum := sha256.Sum256(file.Bytes())
	name := fmt.Sprintf("%spictures/%x.png", own, sum[:8])
	p.add(name, file.Bytes())
	return p.href(name, "")
}

var styleTags = []struct {
	style doc.Style
	tag   string
}{{doc.Strong, "strong"}, {doc.Emphasis, "em"}, {doc.Struck, "s"}, {doc.Subscript, "sub"}, {doc.Superscript, "sup"}, {doc.Mono, "code"}}

func (p *page) text(t doc.Text) {
	for i, s := range t {
		href := p.target(s.Link)
		if href != "" && (i == 0 || t[i-1].Link != s.Link) {
			p.printf(`<a href="%s">`, href)
		}
		closers := ""
		for _, st := range styleTags {
			if s.Style&st.style != 0 {
				p.printf("<%s>", st.tag)
				closers = "</" + st.tag + ">" + closers
			}
		}
		p.WriteString(prose.Replace(s.Text) + closers)
		p.WriteString(when(href != "" && (i == len(t)-1 || t[i+1].Link != s.Link), "</a>"))
	}
}

// target returns the address of a link, or "" if it has none in the site.
func (p *page) target(l *doc.Link) string {
	switch {
	case l == nil:
		return ""
	case p.site != nil && p.sheets[l.Chapter] != "":
		return p.href(p.sheets[l.Chapter], l.Anchor)
	case l.Chapter != nil:
		return p.href(chapterPage(l.Chapter), l.Anchor)
	case l.File != nil:
		return p.href(filePage(l.File), "")
	case l.Attachment != nil:
		p.add(l.Attachment.Path, l.Attachment.Data)
		return p.href(l.Attachment.Path, "")
	}
	return l.URL
}
