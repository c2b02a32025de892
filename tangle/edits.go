package tangle

import (
	"bytes"
	"strings"
)

// A spot is a line of a chunk's body or, one past the last, its closing fence.
type spot struct {
	chunk *Chunk
	index int
}

// An edit is a change at one spot.
type edit struct {
	before   []string // lines to insert
	replaced bool
	with     []string // no line or one
}

// edits holds the changes to be made to a book. Every use of a chunk may set
// the same spot; if they disagree, tangling again will show it.
type edits map[spot]edit

func (es edits) insert(at spot, lines []string) {
	e := es[at]
	e.before = lines
	es[at] = e
}

func (es edits) replace(at spot, with ...string) {
	es[at] = edit{es[at].before, true, with}
}

// apply returns the bytes of the chapter with the edits made. It keeps the
// encoding, and every byte of the lines that it does not change.
func (es edits) apply(ch *Chapter) ([]byte, error) {
	spots := map[int]spot{} // by line
	for at := range es {
		if at.chunk.Chapter == ch {
			spots[at.chunk.linePos(at.index).Line] = at
		}
	}
	if len(spots) == 0 {
		return ch.saved, nil
	}
	var b strings.Builder
	old := toUTF8(ch.saved)
	newline := "\n"
	for n, rest := 1, old; rest != "" || spots[n].chunk != nil; n++ {
		var line, ending string
		if line, ending, rest = cutLine(rest); ending != "" {
			newline = ending
		}
		at := spots[n]
		e := es[at]
		for _, text := range append(e.before, e.with...) {
			if text == "" {
				b.WriteString(strings.TrimRight(at.chunk.margin, " \t") + newline)
			} else {
				b.WriteString(at.chunk.margin + text + newline)
			}
		}
		if !e.replaced {
			b.WriteString(line + ending)
		}
	}
	enc := encodingOf(ch.saved)
	same, _ := enc.NewEncoder().Bytes([]byte(old))
	data, err := enc.NewEncoder().Bytes([]byte(b.String()))
	if err != nil || !bytes.Equal(same, ch.saved) {
		return nil, errorAt(Pos{File: ch.Path}, "the chapter's encoding cannot hold the result; save it as UTF-8")
	}
	return data, nil
}

// cutLine splits off the first line of text, and its LF, CRLF or CR.
func cutLine(text string) (line, ending, rest string) {
	i := strings.IndexAny(text, "\r\n")
	if i < 0 {
		return text, "", ""
	}
	end := i + 1
	if strings.HasPrefix(text[i:], "\r\n") {
		end++
	}
	return text[:i], text[i:end], text[end:]
}
