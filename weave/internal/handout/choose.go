package handout

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"pentad/gen/source"
	"pentad/weave/internal/doc"
	"pentad/weave/internal/options"
)

// A candidate is something of a chapter that an excerpt can ask for, by its name,
// its opening words or its place among its kind.
type candidate struct {
	name  string
	block doc.Block
}

func kinds() []string {
	return []string{"opening", "section", "paragraph", "figure", "table", "example", "chunk", "exercise", "code"}
}

func choose(c *doc.Chapter, kind, which string) ([]doc.Block, error) {
	switch {
	case !slices.Contains(kinds(), kind):
		return nil, fmt.Errorf("cannot select %q: want one of %s", kind, strings.Join(kinds(), ", "))
	case kind == "opening" && which != "":
		return nil, errors.New("a chapter has only one opening")
	case kind == "opening":
		return opening(c), nil
	case kind == "code":
		return tabulate(c, which)
	case which == "":
		return nil, fmt.Errorf("say which %s, by its name, its opening words or its number", kind)
	}
	all := candidates(c, kind)
	blocks, err := pick(all, kind, which)
	if err != nil {
		return nil, fmt.Errorf("%s has %w", c.Path, err)
	}
	return blocks, nil
}

// pick takes which as a name, or else as numbers, or else as words.
func pick(all []candidate, kind, which string) ([]doc.Block, error) {
	if i := slices.IndexFunc(all, func(c candidate) bool { return strings.EqualFold(c.name, which) }); i >= 0 {
		return []doc.Block{all[i].block}, nil
	}
	var blocks []doc.Block
	for _, word := range strings.Fields(which) {
		n, err := strconv.Atoi(word)
		if err != nil {
			return pickByWords(all, kind, which)
		} else if n < 1 || n > len(all) {
			return nil, fmt.Errorf("no %s %d: it has %d", kind, n, len(all))
		}
		blocks = append(blocks, all[n-1].block)
	}
	return blocks, nil
}

// pickByWords returns the only candidate that opens with the words, or the only
// example that has them all among its options.
func pickByWords(all []candidate, kind, which string) ([]doc.Block, error) {
	var found []doc.Block
	var places, names []string
	wanted := words(which)
	for i, c := range all {
		has := words(openingWords(c.block))
		start := has[:min(len(wanted), len(has))]
		if len(start) > 0 && slices.Equal(start, wanted) || hasOptions(c.block, which) {
			found, places = append(found, c.block), append(places, strconv.Itoa(i+1))
		}
		names = append(names, c.name, strings.Join(start, " "))
	}
	switch {
	case len(found) == 1:
		return found, nil
	case len(found) > 1:
		return nil, fmt.Errorf("more than one %s that %q could mean (%s): give more words", kind, which, strings.Join(places, ", "))
	case kind == "section" || kind == "chunk" || kind == "example":
		return nil, fmt.Errorf("no %s called %q%s", kind, which, source.Suggest(which, names))
	}
	return nil, fmt.Errorf("no %s that opens %q%s", kind, which, source.Suggest(strings.Join(wanted, " "), names))
}

// words returns the words of a text in lower case, without the punctuation and
// markup round them, so that they may be copied from a page or from its source.
func words(text string) []string {
	return strings.FieldsFunc(strings.ToLower(strings.ReplaceAll(text, "’", "'")), func(r rune) bool {
		return r != '\'' && !unicode.IsLetter(r) && !unicode.IsDigit(r)
	})
}

// openingWords returns a figure's caption, a table's cells row by row, or the
// first paragraph of a paragraph or exercise.
func openingWords(b doc.Block) string {
	switch b := b.(type) {
	case *doc.Figure:
		return b.Caption.String()
	case *doc.Paragraph:
		return b.Text.String()
	case *doc.Table:
		return strings.Join(mapped(append(slices.Clone(b.Head), slices.Concat(b.Rows...)...), doc.Text.String), " ")
	case *doc.List:
		if item := b.Items[0]; len(item) > 0 {
			if p, ok := item[0].(*doc.Paragraph); ok {
				return p.Text.String()
			}
		}
	}
	return ""
}

func hasOptions(b doc.Block, which string) bool {
	e, ok := b.(*doc.Example)
	wanted, err := options.Parse(which)
	return ok && err == nil && !slices.ContainsFunc(wanted, func(o options.Option) bool { return !slices.Contains(e.Fence, o) })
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
