package handout

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pentad/gen/source"
	"pentad/weave/internal/doc"
)

// excerpt returns copies of what each line of an excerpt selects.
func (m *maker) excerpt(e *doc.Excerpt) (out []doc.Block) {
	from, err := m.chapter(e.Chapter)
	if err != nil {
		m.errorf(e.Line, "%v", err)
		return nil
	}
	if !slices.Contains(m.used, from) {
		m.used = append(m.used, from)
	}
	m.from = from
	defer func() { m.from = nil }()
	for i, line := range e.Lines {
		kind, which, _ := strings.Cut(strings.TrimSpace(line), " ")
		if kind == "" {
			continue
		}
		blocks, err := choose(from, kind, strings.TrimSpace(which))
		if err != nil {
			m.errorf(e.Line+1+i, "%v", err)
			continue
		}
		if m.deeper = max(1, m.level) - 1; len(blocks) > 0 {
			if s, ok := blocks[0].(*doc.Section); ok {
				m.deeper -= s.Level - 2
			}
		}
		out = append(out, m.blocks(blocks)...)
	}
	return out
}

func (m *maker) chapter(name string) (*doc.Chapter, error) {
	if m.book == nil {
		return nil, errors.New("an excerpt needs a book, and none was named")
	}
	var paths []string
	for _, c := range m.book.Chapters {
		if c.Path == name {
			return c, nil
		}
		paths = append(paths, c.Path)
	}
	return nil, fmt.Errorf("the book has no chapter %s%s", name, source.Suggest(name, paths))
}

// A candidate is something of a chapter that an excerpt can ask for, by its name
// or by its place among its kind.
type candidate struct {
	name  string
	block doc.Block
}

func kinds() []string {
	return []string{"opening", "section", "paragraph", "figure", "table", "example", "chunk", "exercise"}
}

func choose(c *doc.Chapter, kind, which string) ([]doc.Block, error) {
	switch {
	case !slices.Contains(kinds(), kind):
		return nil, fmt.Errorf("cannot select %q: want one of %s", kind, strings.Join(kinds(), ", "))
	case kind == "opening" && which != "":
		return nil, errors.New("a chapter has only one opening")
	case kind == "opening":
		return opening(c), nil
	case which == "":
		return nil, fmt.Errorf("say which %s, by its name or its number", kind)
	}
	all := candidates(c, kind)
	var names []string
	for _, candidate := range all {
		if names = append(names, candidate.name); strings.EqualFold(candidate.name, which) {
			return []doc.Block{candidate.block}, nil
		}
	}
	var blocks []doc.Block
	for _, word := range strings.Fields(which) {
		n, err := strconv.Atoi(word)
		if err != nil {
			return nil, fmt.Errorf("%s has no %s called %q%s", c.Path, kind, which, source.Suggest(which, names))
		} else if n < 1 || n > len(all) {
			return nil, fmt.Errorf("%s has no %s %d: it has %d", c.Path, kind, n, len(all))
		}
		blocks = append(blocks, all[n-1].block)
	}
	return blocks, nil
}

// opening returns what comes before a chapter's first heading or chunk.
func opening(c *doc.Chapter) []doc.Block {
	for i, b := range c.Blocks {
		switch b.(type) {
		case *doc.Section, *doc.Chunk:
			return c.Blocks[:i]
		}
	}
	return c.Blocks
}

// candidates lists a chapter's blocks of one kind. Sections and figures are
// counted as the book numbers them, and nothing is taken from an exercise but
// the whole of it, lest its answer reach a student.
func candidates(c *doc.Chapter, kind string) (list []candidate) {
	var body, subsections []doc.Block
	for _, b := range c.Blocks {
		s, _ := b.(*doc.Section)
		if s == nil || s.Role == doc.Body {
			body = append(body, b)
		} else if s.Role == doc.Exercises && kind == "exercise" {
			list = append(list, exercises(s)...)
		}
	}
	hidden := map[doc.Block]bool{}
	for b := range doc.All(body) {
		if a, ok := b.(*doc.Answer); ok {
			for inner := range doc.All(a.Blocks) {
				hidden[inner] = true
			}
		}
		if is, name := describe(b); is != kind || hidden[b] {
			continue
		} else if s, ok := b.(*doc.Section); ok && s.Level > 2 {
			subsections = append(subsections, s)
		} else {
			list = append(list, candidate{name, b})
		}
	}
	for _, s := range subsections {
		_, name := describe(s)
		list = append(list, candidate{name, s})
	}
	return list
}

func describe(b doc.Block) (kind, name string) {
	switch b := b.(type) {
	case *doc.Section:
		return "section", strings.ReplaceAll(b.Title.String(), "’", "'")
	case *doc.Paragraph:
		return "paragraph", ""
	case *doc.Figure:
		if b.Number != "" {
			return "figure", strings.TrimPrefix(b.ID, "figure-")
		}
	case *doc.Table:
		return "table", ""
	case *doc.Example:
		return "example", b.Name
	case *doc.Chunk:
		return "chunk", b.Name
	}
	return "", ""
}

func exercises(s *doc.Section) (list []candidate) {
	for _, b := range s.Blocks {
		if l, ok := b.(*doc.List); ok && l.Ordered {
			for _, item := range l.Items {
				list = append(list, candidate{block: &doc.List{Ordered: true, Start: 1, Items: [][]doc.Block{item}}})
			}
		}
	}
	return list
}
