package tangle

import "strings"

// A nowebPiece is a run of code, a reference, or the end of a line.
type nowebPiece struct {
	text  string // the code, the name referred to, or "\n"
	isRef bool
	line  int
}

// A noweb is a program in the classic syntax of Norman Ramsey's noweb, which
// differs from ours: chunks end at an @ line, a second definition continues the
// first, references may stand anywhere in a line, and tabs become spaces.
type noweb struct {
	path   string
	chunks map[string][]nowebPiece
	root   string
	active map[string]bool // the chunks being expanded
	spent  budget
	out    strings.Builder
}

// extractNoweb returns what notangle prints for the chunk called name.
func extractNoweb(path, text, name string) (string, error) {
	if errs := checkLength(path, text); errs != nil {
		return "", errs
	}
	w := noweb{path: path, chunks: parseNoweb(text), root: name, active: map[string]bool{}}
	if err := w.expand(nowebPiece{text: name}, 0); err != nil {
		return "", err
	}
	return w.out.String() + "\n", nil
}

func parseNoweb(text string) map[string][]nowebPiece {
	chunks := map[string][]nowebPiece{}
	current, inChunk := "", false
	for i, line := range splitLines(text) {
		line = expandTabs(line)
		if name, ok := nowebHeader(line); ok {
			current, inChunk = name, true
			if chunks[name] == nil {
				chunks[name] = []nowebPiece{}
			}
		} else if endsNowebChunk(line) {
			inChunk = false
		} else if inChunk {
			chunks[current] = appendNowebLine(chunks[current], line, i+1)
		}
	}
	return chunks
}

const nowebSpace = " \f\v"

func endsNowebChunk(line string) bool {
	return line == "@" || len(line) > 1 && line[0] == '@' && strings.Contains(nowebSpace, line[1:2])
}

// expandTabs sets a tab stop every eight bytes.
func expandTabs(line string) string {
	if !strings.Contains(line, "\t") {
		return line
	}
	var b strings.Builder
	for i, cell := range strings.Split(line, "\t") {
		if i > 0 {
			b.WriteString("        "[b.Len()%8:])
		}
		b.WriteString(cell)
	}
	return b.String()
}

func nowebHeader(line string) (name string, ok bool) {
	if !strings.HasPrefix(line, "<<") {
		return "", false
	}
	name, rest, ok := cutNowebName(line[2:])
	return name, ok && strings.TrimRight(rest, nowebSpace) == "="
}

// cutNowebName splits s at the >> that closes a name. One inside [[quoted
// code]] does not count.
func cutNowebName(s string) (name, rest string, ok bool) {
	for i := 0; i < len(s); i++ {
		switch {
		case strings.HasPrefix(s[i:], ">>"):
			return s[:i], s[i+2:], true
		case strings.HasPrefix(s[i:], "[["):
			n := strings.Index(s[i:], "]]")
			if n < 0 {
				return "", "", false
			}
			i += n + 1
		}
	}
	return "", "", false
}

// appendNowebLine cuts a line of code into pieces and undoes its escapes.
func appendNowebLine(pieces []nowebPiece, line string, n int) []nowebPiece {
	var code strings.Builder
	flush := func() {
		if code.Len() > 0 {
			pieces = append(pieces, nowebPiece{text: code.String(), line: n})
			code.Reset()
		}
	}
	if strings.HasPrefix(line, "@@") {
		code.WriteByte('@')
		line = line[2:]
	}
	for line != "" {
		switch {
		case strings.HasPrefix(line, "@<<") || strings.HasPrefix(line, "@>>"):
			code.WriteString(line[1:3])
			line = line[3:]
		case strings.HasPrefix(line, "<<"):
			name, rest, ok := cutNowebName(line[2:])
			if ok {
				flush()
				pieces = append(pieces, nowebPiece{name, true, n})
			} else {
				code.WriteString(line)
			}
			line = rest
		default:
			code.WriteByte(line[0])
			line = line[1:]
		}
	}
	flush()
	return append(pieces, nowebPiece{text: "\n", line: n})
}

// expand writes the chunk that ref names, without its last line ending. The
// reference stands at column indent, where the later lines start too.
func (w *noweb) expand(ref nowebPiece, indent int) error {
	pieces, defined := w.chunks[ref.text]
	switch {
	case !defined:
		return errorAt(Pos{w.path, ref.line}, "<<%s>> is undefined", ref.text)
	case w.active[ref.text]:
		return errorAt(Pos{w.path, ref.line}, "cyclic chunks: <<%s>> is used inside itself", ref.text)
	}
	w.active[ref.text] = true
	defer delete(w.active, ref.text)
	column := indent
	for _, p := range pieces[:max(len(pieces)-1, 0)] {
		if err := w.spent.spend(Pos{w.path, p.line}, w.root, len(w.active), indent+len(p.text)); err != nil {
			return err
		}
		if p.text == "\n" {
			w.out.WriteByte('\n')
			column = 0
			continue
		}
		if column == 0 {
			w.out.WriteString(strings.Repeat(" ", indent))
			column = indent
		}
		if p.isRef {
			if err := w.expand(p, column); err != nil {
				return err
			}
			column += len("<<>>")
		} else {
			w.out.WriteString(p.text)
		}
		column += len(p.text)
	}
	return nil
}
