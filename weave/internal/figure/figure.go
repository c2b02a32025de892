// Package figure lays out the book's diagrams, from the text of a figure block
// or from data that a running program gave.
package figure

import (
	"errors"
	"fmt"
	"strings"

	"pentad/weave/internal/draw"
)

const (
	pageWidth = 720  // the width that layouts try to keep within
	maxLines  = 400  // in the text of one figure
	maxLine   = 2000 // bytes in one of them
	maxDepth  = 50   // of brackets in a syntax rule
)

// An Error is a mistake at a line of a figure's text, counted from 1.
type Error struct {
	Line int
	Msg  string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Msg) }

// Parse draws the figure of the given kind that text describes. A mistake that
// has a line of its own is an *Error.
func Parse(kind, text string) (*draw.Drawing, error) {
	parse, ok := map[string]func([]line) (*draw.Drawing, error){
		"syntax": parseSyntax, "tree": parseTree, "bits": parseBits,
		"memory": parseMemory, "bars": parseBars, "boxes": parseBoxes,
	}[kind]
	if !ok {
		return nil, fmt.Errorf("unknown kind of figure %q: want syntax, tree, bits, memory, bars or boxes", kind)
	}
	var lines []line
	for i, s := range strings.Split(text, "\n") {
		l := line{i + 1, strings.TrimRight(s, " \t\r")}
		if len(lines) == maxLines || len(s) > maxLine {
			return nil, l.errorf("figure is too large: the limits are %d lines of %d bytes", maxLines, maxLine)
		}
		if l.text != "" {
			lines = append(lines, l)
		}
	}
	if len(lines) == 0 {
		return nil, errors.New("figure is empty")
	}
	return parse(lines)
}

// A line is a line of a figure's text that is not blank.
type line struct {
	number int
	text   string
}

func (l line) errorf(format string, args ...any) error {
	return &Error{l.number, fmt.Sprintf(format, args...)}
}

// cells splits s at each bar that has no backslash before it.
func cells(s string) []string {
	parts := strings.Split(strings.ReplaceAll(s, `\|`, "\x00"), "|")
	for i, p := range parts {
		parts[i] = strings.TrimSpace(strings.ReplaceAll(p, "\x00", "|"))
	}
	return parts
}

// starred removes the star that asks for a highlight. A star alone, or before
// a space, is the multiplication sign.
func starred(s string) (string, bool) {
	if len(s) > 1 && s[0] == '*' && s[1] != ' ' {
		return s[1:], true
	}
	return strings.Replace(s, `\*`, "*", 1), false
}

// The styles of text in figures.
var (
	plain  = draw.Style{Font: draw.Sans, Size: 14, Paint: draw.Ink}
	strong = draw.Style{Font: draw.Bold, Size: 14, Paint: draw.Ink}
	italic = draw.Style{Font: draw.Italic, Size: 14, Paint: draw.Ink}
	code   = draw.Style{Font: draw.Mono, Size: 13, Paint: draw.Ink}
	note   = draw.Style{Font: draw.Sans, Size: 13, Paint: draw.Muted}
	small  = draw.Style{Font: draw.Mono, Size: 10.5, Paint: draw.Muted}
)

// A paragraph is text broken into lines.
type paragraph struct {
	style draw.Style
	lines []string
	w, h  float64
}

const leading = 1.25

// wrap breaks text at each `\n`, and between words to keep within width. Text
// that is all in backquotes is set as code.
func wrap(text string, style draw.Style, width float64) paragraph {
	if strings.Count(text, "`") == 2 && text[0] == '`' && text[len(text)-1] == '`' {
		style.Font, style.Size = draw.Mono, min(style.Size, code.Size)
	}
	if strings.Count(text, "`")%2 == 0 {
		text = strings.ReplaceAll(text, "`", "")
	}
	p := paragraph{style: style}
	for part := range strings.SplitSeq(text, `\n`) {
		p.lines = append(p.lines, balance(strings.TrimSpace(part), style, width)...)
	}
	for _, l := range p.lines {
		p.w = max(p.w, style.Width(l))
	}
	p.h = float64(len(p.lines)) * style.Size * leading
	return p
}

// balance breaks text into as few lines as fit, of about equal length.
func balance(text string, style draw.Style, width float64) []string {
	if style.Width(text) <= width {
		return []string{text}
	}
	fill := func(width float64) (lines []string) {
		for _, word := range strings.Fields(text) {
			if n := len(lines) - 1; n >= 0 && style.Width(lines[n]+" "+word) <= width {
				lines[n] += " " + word
			} else {
				lines = append(lines, word)
			}
		}
		return lines
	}
	best := fill(width)
	for w := width - 10; w > width/2 && len(fill(w)) == len(best); w -= 10 {
		best = fill(w)
	}
	return best
}

// draw sets the paragraph with its middle at the height of at.
func (p paragraph) draw(d *draw.Drawing, at draw.Point, anchor draw.Anchor) {
	step := p.style.Size * leading
	for i, l := range p.lines {
		if l != "" {
			d.Add(p.style.Label(draw.Pt(at.X, at.Y-p.h/2+(float64(i)+0.5)*step), anchor, l))
		}
	}
}

// arrow draws a straight arrow.
func arrow(d *draw.Drawing, paint draw.Paint, from, to draw.Point) {
	dir := to.Sub(from).Unit()
	d.Add(draw.Line(paint, from, to.Sub(dir.Mul(4))), draw.Arrowhead(paint, to, dir))
}
