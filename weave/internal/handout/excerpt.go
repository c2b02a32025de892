package handout

import (
	"errors"
	"fmt"
	"slices"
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
