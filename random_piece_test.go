package pentad_test

// Random programs are trees of pieces of text, so that they can be shrunk.

import (
	"fmt"
	"strings"
)

// A piece is a format with a %s for each of its parts. It may give way to its
// least text, or to any part of the same kind, and the program stays legal.
type piece struct {
	format      string
	parts       []*piece
	kind, least string
	// bound is the greatest magnitude of an expression whose size matters.
	bound float64
}

func text(format string, args ...any) *piece {
	return &piece{format: fmt.Sprintf(format, args...)}
}

func made(format string, parts ...*piece) *piece {
	return &piece{format: format, parts: parts}
}

func joined(separator string, parts []*piece) *piece {
	holes := strings.Repeat(separator+"%s", len(parts))
	return made(strings.TrimPrefix(holes, separator), parts...)
}

func (p *piece) upTo(bound float64) *piece {
	p.bound = bound
	return p
}

func (p *piece) String() string {
	var b strings.Builder
	rest := p.format
	for _, part := range p.parts {
		var before string
		before, rest, _ = strings.Cut(rest, "%s")
		b.WriteString(before + part.String())
	}
	return b.String() + rest
}

// shrink makes p smaller, outer parts first, for as long as fails holds.
func (p *piece) shrink(fails func() bool) {
	if p.kind != "" && p.format != p.least {
		old := *p
		simpler := []*piece{{format: p.least, kind: p.kind, least: p.least}}
		for _, part := range p.parts {
			if part.kind == p.kind {
				simpler = append(simpler, part)
			}
		}
		for _, other := range simpler {
			if *p = *other; fails() {
				p.shrink(fails)
				return
			}
		}
		*p = old
	}
	for _, part := range p.parts {
		part.shrink(fails)
	}
}
