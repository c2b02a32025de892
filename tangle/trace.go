package tangle

import (
	"slices"
	"strings"
)

// A tracer follows the changes to one file back to the lines of its chunks.
type tracer struct {
	edits  edits
	old    []FileLine      // without the header
	new    []string        // likewise
	from   []int           // the index in old of each new line, or -1
	bare   []bool          // new lines that references do not indent
	indent map[*use]string // what each use must now pass on
}

// trace adds the edits that should turn f, known to the user as name, into
// text. They are a guess, which the caller must prove by tangling again.
func (es edits) trace(f *File, name, text string) error {
	if strings.Contains(text, "\r") || text != "" && !strings.HasSuffix(text, "\n") {
		return errorAt(Pos{File: name}, "tangled files end every line with a plain line feed; save this one so")
	}
	t := tracer{edits: es, indent: map[*use]string{}}
	lines := splitLines(text)
	var oldText []string
	for i, l := range f.Lines {
		if l.Chunk != nil {
			t.old, oldText = append(t.old, l), append(oldText, l.Text)
		} else if i >= len(lines) || lines[i] != l.Text {
			return errorAt(Pos{name, i + 1}, "the header belongs to no chunk, and must stay as it was")
		}
	}
	var state goState
	for i, line := range lines {
		if i >= len(f.Lines) || f.Lines[i].Chunk != nil {
			t.new, t.bare = append(t.new, line), append(t.bare, line == "" || state == inRawString)
		}
		if isGo(f.Path) {
			state = state.after(line)
		}
	}
	if len(t.old) == 0 {
		es.insert(spot{f.Root, 0}, t.new)
		return nil
	}
	t.from = align(oldText, t.new)
	t.moveReferences()
	t.changeLines()
	return nil
}

// A drift is how the lines under one use are indented, before and after.
type drift struct {
	old, new string // the indentation common to them all
	allMoved bool
}

// moveReferences reindents a reference when all of its lines have moved
// sideways, or when one of them now starts to the left of it.
func (t *tracer) moveReferences() {
	drifts := map[*use]*drift{}
	note := func(u *use, line drift) {
		for ; u != nil; u = u.outer {
			if d := drifts[u]; d == nil {
				drifts[u] = &drift{line.old, line.new, line.allMoved}
			} else {
				*d = drift{commonPrefix(d.old, line.old), commonPrefix(d.new, line.new), d.allMoved && line.allMoved}
			}
		}
	}
	next := 0
	for j, i := range t.from {
		next = max(next, i+1)
		switch is := indentOf(t.new[j]); {
		case t.bare[j]:
		case i >= 0:
			was := indentOf(t.old[i].Text)
			note(t.old[i].via, drift{was, is, was != is})
		default:
			gaps, outermost := t.gapsBefore(next)
			note(gaps[outermost].via, drift{gaps[outermost].via.indent, is, true})
		}
	}
	for _, l := range t.old {
		t.settle(l.via, drifts)
	}
}

// settle decides what u passes on, after deciding for the uses around it.
func (t *tracer) settle(u *use, drifts map[*use]*drift) string {
	if indent, ok := t.indent[u]; ok || u.outer == nil {
		return indent
	}
	outer := t.settle(u.outer, drifts)
	own := u.indent[len(u.outer.indent):]
	indent := outer + own
	if d := drifts[u]; d != nil {
		if d.allMoved && d.old == u.indent || !strings.HasPrefix(d.new, indent) {
			indent = d.new
		}
	}
	if indent != outer+own {
		ref := u.chunk.Lines[u.index].Text[len(own):]
		t.edits.replace(spot{u.chunk, u.index}, strings.TrimPrefix(indent, outer)+ref)
	}
	t.indent[u] = indent
	return indent
}

func commonPrefix(a, b string) string {
	for !strings.HasPrefix(b, a) {
		a = a[:len(a)-1]
	}
	return a
}

func (t *tracer) changeLines() {
	next := 0 // the first old line not yet accounted for
	dropUpTo := func(end int) {
		for ; next < end; next++ {
			t.edits.replace(spot{t.old[next].Chunk, t.old[next].Index})
		}
	}
	for j := 0; j < len(t.new); {
		end := j + 1
		if i := t.from[j]; i >= 0 {
			dropUpTo(i)
			l := t.old[i]
			if text, _ := t.strip(j, end, l.via); text[0] != l.Chunk.Lines[l.Index].Text {
				t.edits.replace(spot{l.Chunk, l.Index}, text...)
			}
			next++
		} else {
			for end < len(t.new) && t.from[end] < 0 {
				end++
			}
			t.insertLines(j, end, next)
		}
		j = end
	}
	dropUpTo(len(t.old))
}

// strip returns new[j:end] as a chunk under u would have to hold them, and
// whether they are indented enough for that.
func (t *tracer) strip(j, end int, u *use) (lines []string, fits bool) {
	fits = true
	for ; j < end; j++ {
		line, ok := t.new[j], true
		if !t.bare[j] {
			line, ok = strings.CutPrefix(line, t.indent[u])
		}
		lines, fits = append(lines, line), fits && ok
	}
	return lines, fits
}

// A gap is a place between two lines of a chunk, in one use of it.
type gap struct {
	spot
	via *use
}

// insertLines puts new[j:end] before old[next]. Where chunks meet there is a
// choice of gaps. Code joins the chunk that it follows, a comment the chunk
// that it precedes, and an empty line goes between them; but a chunk that is
// used in other places too is the last resort.
func (t *tracer) insertLines(j, end, next int) {
	gaps, between := t.gapsBefore(next)
	switch last := strings.TrimSpace(t.new[end-1]); {
	case last == "":
		gaps = append([]gap{gaps[between]}, gaps...)
	case strings.HasPrefix(last, "//"):
		slices.Reverse(gaps)
	}
	private := slices.DeleteFunc(slices.Clone(gaps), func(g gap) bool { return g.chunk.shared() })
	for _, g := range append(private, gaps...) {
		if lines, fits := t.strip(j, end, g.via); fits {
			t.edits.insert(g.spot, lines)
			return
		}
	}
}

// gapsBefore lists the gaps between old[next-1] and old[next] in the order of
// the text: out of the uses that end there, then into those that begin. It
// also returns the index of the outermost.
func (t *tracer) gapsBefore(next int) (gaps []gap, outermost int) {
	var out, in []gap
	if next > 0 {
		out = gapsAround(t.old[next-1], 1)
	}
	if next < len(t.old) {
		in = gapsAround(t.old[next], 0)
	}
	// A reference that both lines lie under has no gap between them.
	for len(out) > 1 && len(in) > 1 && out[len(out)-2].via == in[len(in)-2].via {
		out, in = out[:len(out)-1], in[:len(in)-1]
	}
	slices.Reverse(in)
	return append(out, in...), max(len(out)-1, 0)
}

// gapsAround lists the gaps before (side 0) or after (side 1) a line and each
// of the references that lead to it, innermost first.
func gapsAround(l FileLine, side int) []gap {
	gaps := []gap{{spot{l.Chunk, l.Index + side}, l.via}}
	for u := l.via; u.outer != nil; u = u.outer {
		gaps = append(gaps, gap{spot{u.chunk, u.index + side}, u.outer})
	}
	return gaps
}

// shared reports whether c is expanded more than once.
func (c *Chunk) shared() bool {
	for ; len(c.UsedIn) == 1; c = c.UsedIn[0] {
		refs := 0
		for _, l := range c.UsedIn[0].Lines {
			if l.Ref == c.Parts[0] {
				refs++
			}
		}
		if refs > 1 {
			return true
		}
	}
	return len(c.UsedIn) > 1
}
