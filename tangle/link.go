package tangle

import (
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// A linker joins continuations and references to their definitions.
type linker struct {
	errs  *ErrorList
	roots []*Chunk
	files map[string]*Chunk // roots by path, across the book
	names map[string]*Chunk // other definitions, in the current chapter

	// excerpt is set when one chunk is wanted from one chapter. Then a chunk
	// may be unused, and a file may have been begun elsewhere.
	excerpt bool
}

// link fills in Parts, UsedIn and Ref, and collects the roots.
func (l *linker) link(chapters []*Chapter) {
	l.files = map[string]*Chunk{}
	for _, ch := range chapters {
		l.names = map[string]*Chunk{}
		for _, c := range ch.Chunks {
			l.define(c)
		}
		for _, c := range ch.Chunks {
			l.resolve(c)
		}
		l.checkUse(ch)
	}
	for _, ch := range chapters {
		for _, c := range ch.Chunks {
			if len(c.Parts) > 0 {
				c.Parts, c.UsedIn = c.Parts[0].Parts, c.Parts[0].UsedIn
			}
		}
	}
	l.checkPaths()
}

func (l *linker) define(c *Chunk) {
	table, key := l.names, c.Name
	if c.File != "" {
		table, key = l.files, c.File
	}
	def := table[key]
	switch {
	case def == nil && c.Continues && !(l.excerpt && c.File != ""):
		l.errs.add(c.Pos(), "<<%s>>+= continues a chunk that is not defined before it%s",
			c.Name, l.suggest(c.Name, table))
	case def == nil:
		table[key], c.Parts = c, []*Chunk{c}
		if c.File != "" {
			l.roots = append(l.roots, c)
		}
	case c.Continues:
		def.Parts = append(def.Parts, c)
		c.Parts = def.Parts
	default:
		l.errs.add(c.Pos(), "<<%s>> is already defined at %s; write += to continue it",
			c.Name, def.Pos())
	}
}

func (l *linker) resolve(c *Chunk) {
	for i, line := range c.Lines {
		if _, _, ok := parseHeader(line.Text); ok && line.Text[0] == '<' {
			l.errs.add(c.linePos(i), "%s stands inside <<%s>>: each chunk needs a fence of its own",
				line.Text, c.Name)
		}
		name, ok := parseRef(line.Text)
		if !ok {
			continue
		}
		def := l.names[name]
		switch {
		case strings.HasPrefix(name, "file "):
			l.errs.add(c.linePos(i), "<<%s>> names a file, which cannot be used in a chunk", name)
		case def == nil:
			l.errs.add(c.linePos(i), "<<%s>> is undefined in this chapter%s",
				name, l.suggest(name, l.names))
		default:
			c.Lines[i].Ref = def
			if n := len(def.UsedIn); n == 0 || def.UsedIn[n-1] != c {
				def.UsedIn = append(def.UsedIn, c)
			}
		}
	}
}

// checkUse reports unused and cyclic chunks. With neither, every chunk of the
// chapter is reached from a root.
func (l *linker) checkUse(ch *Chapter) {
	done := map[*Chunk]bool{}
	for _, c := range ch.Chunks {
		if l.names[c.Name] != c {
			continue
		}
		if len(c.UsedIn) == 0 && !l.excerpt {
			l.errs.add(c.Pos(), "<<%s>> is unused: no chunk of this chapter refers to it", c.Name)
		}
		l.findCycles(c, nil, done)
	}
}

// findCycles searches depth first from def, which trail leads to. The map
// holds false for the chunks of the trail and true for those finished.
func (l *linker) findCycles(def *Chunk, trail []*Chunk, done map[*Chunk]bool) {
	if done[def] {
		return
	}
	if len(trail) == maxDepth {
		l.errs.add(trail[0].Pos(), "<<%s>> nests chunks more than %d deep", trail[0].Name, maxDepth)
		return
	}
	done[def], trail = false, append(trail, def)
	for _, part := range def.Parts {
		for i, line := range part.Lines {
			if line.Ref == nil {
				continue
			}
			if finished, seen := done[line.Ref]; seen && !finished {
				l.errs.add(part.linePos(i), "cyclic chunks: %s",
					describeCycle(trail[slices.Index(trail, line.Ref):]))
			} else {
				l.findCycles(line.Ref, trail, done)
			}
		}
	}
	done[def] = true
}

func describeCycle(cycle []*Chunk) string {
	const shown = 8
	var b strings.Builder
	for _, c := range cycle[:min(len(cycle), shown)] {
		b.WriteString("<<" + c.Name + ">> -> ")
	}
	if len(cycle) > shown {
		b.WriteString("... -> ")
	}
	return b.String() + "<<" + cycle[0].Name + ">>"
}

// checkPaths reports roots that could not, or must not, be written.
func (l *linker) checkPaths() {
	folded := map[string]*Chunk{}
	for _, root := range l.roots {
		if why := badPath(root.File); why != "" {
			l.errs.add(root.Pos(), "the path %s %s", root.File, why)
			continue
		}
		key := strings.ToLower(root.File)
		if other := folded[key]; other != nil {
			l.errs.add(root.Pos(), "the path %s differs only in case from %s at %s",
				root.File, other.File, other.Pos())
		}
		folded[key] = root
		for dir := path.Dir(root.File); dir != "."; dir = path.Dir(dir) {
			if other := l.files[dir]; other != nil {
				l.errs.add(root.Pos(), "the path %s needs a folder %s, which is a file at %s",
					root.File, dir, other.Pos())
			}
		}
	}
}

// badPath says why the tangler may not own a file, or returns "".
func badPath(file string) string {
	lower := strings.ToLower(file)
	switch {
	case !filepath.IsLocal(filepath.FromSlash(file)):
		return "leaves the output folder"
	case len(file) > 1024:
		return "is longer than the limit of 1024 bytes"
	case strings.ContainsFunc(file, func(r rune) bool { return r < ' ' || r == '\\' }):
		return "has a backslash or a control character; separate folders with /"
	case file == ".":
		return "names no file"
	case strings.HasPrefix(lower+"/", recordName+"/") || slices.Contains(strings.Split(lower, "/"), ".git"):
		return "is reserved"
	}
	return ""
}
