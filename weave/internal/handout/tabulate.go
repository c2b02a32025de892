package handout

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"pentad/weave/internal/data"
	"pentad/weave/internal/doc"
	"pentad/weave/internal/options"
)

// tabulate makes a table of a chapter's code, with a row for each match of a
// pattern and a column for each of its groups.
func tabulate(c *doc.Chapter, words string) ([]doc.Block, error) {
	opt, err := options.Parse(words)
	if err != nil {
		return nil, err
	}
	match, err1 := opt.Pattern("match")
	drop, err3 := opt.Pattern("drop")
	text, err2 := trimmed(code(c), opt)
	if err := cmp.Or(opt.Check(append(data.Keys(), "match", "from", "to", "drop", "prose", "number")...), err1, err2, err3); err != nil {
		return nil, err
	} else if match == nil || match.NumSubexp() == 0 {
		return nil, errors.New(`want match="regexp", with a group for each column`)
	}
	var sheet data.Sheet
	for _, m := range match.FindAllStringSubmatch(text, -1) {
		sheet.Rows = append(sheet.Rows, mapped(m[1:], func(cell string) string {
			if drop != nil {
				cell = drop.ReplaceAllString(cell, "")
			}
			return strings.Join(strings.Fields(cell), " ")
		}))
	}
	if len(sheet.Rows) == 0 {
		return nil, fmt.Errorf("nothing in the code of %s fits match=", c.Path)
	} else if err := number(sheet.Rows, opt); err != nil {
		return nil, err
	}
	b, err := sheet.Show("table", opt)
	if err != nil {
		return nil, err
	}
	for _, row := range b.(*doc.Table).Rows {
		for i, cell := range row {
			if !slices.Contains(opt.Items("prose"), strconv.Itoa(i+1)) {
				cell[0].Style = doc.Mono
			}
		}
	}
	return []doc.Block{b}, nil
}

// code returns the text of a chapter's chunks, each under its name, but for its tests.
func code(c *doc.Chapter) string {
	var text strings.Builder
	for _, candidate := range candidates(c, "chunk") {
		fmt.Fprintf(&text, "<<%s>>=\n", candidate.name)
		for _, line := range candidate.block.(*doc.Chunk).Lines {
			text.WriteString(line.Tokens.String() + "\n")
		}
	}
	return text.String()
}

// trimmed keeps a text from the first match of from= to the next of to=.
func trimmed(text string, opt options.List) (string, error) {
	for _, key := range []string{"from", "to"} {
		pattern, err := opt.Pattern(key)
		if err != nil {
			return "", err
		} else if pattern == nil {
			continue
		}
		switch at := pattern.FindStringIndex(text); {
		case at == nil:
			return "", fmt.Errorf("nothing in the chapter's code fits %s=%s", key, pattern)
		case key == "from":
			text = text[at[0]:]
		default:
			text = text[:at[1]]
		}
	}
	return text, nil
}

var numbering = regexp.MustCompile(`^(\d{1,9}),(\d{1,9})$`)

// number obeys number=FIRST,STEP, which are in octal if the first is like 000.
func number(rows [][]string, opt options.List) error {
	if !opt.Has("number") {
		return nil
	}
	wrong := fmt.Errorf("number=%s: want the first number and the step, such as 1,1 or 0200,010", opt.Get("number"))
	m, base := numbering.FindStringSubmatch(opt.Get("number")), 10
	if m == nil {
		return wrong
	} else if len(m[1]) > 1 && m[1][0] == '0' {
		base = 8
	}
	first, err1 := strconv.ParseInt(m[1], base, 64)
	step, err2 := strconv.ParseInt(m[2], base, 64)
	if err1 != nil || err2 != nil {
		return wrong
	}
	for i, row := range rows {
		rows[i] = append([]string{strconv.FormatInt(first+int64(i)*step, base)}, row...)
	}
	return nil
}
