package tangle

import (
	"path"
	"slices"
	"strings"
)

// commentMarks returns what opens and closes a comment in a file of this
// name. Where it knows of none, the file gets no header.
func commentMarks(file string) (open, close string) {
	switch path.Base(file) {
	case "Makefile", "makefile", "GNUmakefile":
		return "# ", ""
	}
	switch strings.ToLower(path.Ext(file)) {
	case ".go", ".js", ".ts", ".rs", ".java", ".cc", ".cpp":
		return "// ", ""
	case ".c", ".h", ".css", ".s", ".ilcg":
		return "/* ", " */"
	case ".pas", ".p", ".pp":
		return "{ ", " }"
	case ".mk", ".sh", ".py", ".toml", ".yaml", ".yml":
		return "# ", ""
	}
	return "", ""
}

// addHeader puts a comment naming the root's chapters before its lines, but
// after a #! line. The wording avoids Go's "Code generated" formula, on which
// linters skip a file, and an empty line keeps it out of the package's doc.
func addHeader(root *Chunk, lines []FileLine) []FileLine {
	open, close := commentMarks(root.File)
	if open == "" {
		return lines
	}
	var header []FileLine
	lead := "Tangled from "
	for _, ch := range root.chapters() {
		header = append(header, FileLine{Text: open + lead + commentSafe(ch.label) + "." + close})
		lead = "Continued in "
	}
	if len(lines) > 0 && lines[0].Text != "" {
		header = append(header, FileLine{})
	}
	at := 0
	if len(lines) > 0 && strings.HasPrefix(lines[0].Text, "#!") {
		at = 1
	}
	return slices.Insert(lines, at, header...)
}

// commentSafe replaces the characters of a name that could end a comment.
func commentSafe(name string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' || strings.ContainsRune("*{}", r) {
			return '_'
		}
		return r
	}, name)
}

// chapters returns the chapters that hold the parts of c, in reading order.
func (c *Chunk) chapters() []*Chapter {
	var all []*Chapter
	for _, part := range c.Parts {
		all = append(all, part.Chapter)
	}
	return slices.Compact(all)
}
