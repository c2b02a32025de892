// Tangled from book/5-vector-pascal/57-tables.md.

package desc

import (
	"strconv"
	"strings"
)

func (c *compiler) text(terms []*term) []Part {
	var parts []Part
	pending := ""
	hole := func(at *term, text string) {
		if op, ok := c.chosen[text]; ok {
			pending += op.spelling
			return
		}
		part := c.hole(at, text)
		part.Text, pending = tidy(pending), ""
		parts = append(parts, part)
	}
	for _, t := range terms {
		if t.kind == name {
			hole(t, t.text)
			continue
		}
		rest := t.text
		for t.kind == template && strings.Contains(rest, "<") {
			before, after, _ := strings.Cut(rest, "<")
			at := *t
			at.pos.Offset += 1 + len(t.text) - len(after)
			inside, after, closed := strings.Cut(after, ">")
			if !closed {
				c.fail(&at, `this hole has no closing ">"`)
			}
			pending, rest = pending+before, after
			hole(&at, inside)
		}
		pending += rest
	}
	if pending = strings.TrimRight(tidy(pending), "\n"); pending != "" {
		parts = append(parts, Part{Text: pending, Param: -1})
	}
	if len(parts) > 0 {
		parts[0].Text = strings.TrimLeft(parts[0].Text, "\n")
	}
	return parts
}

func (c *compiler) hole(at *term, text string) Part {
	name, modifier, _ := strings.Cut(text, ":")
	part := Part{Param: c.param(name), Like: c.param(modifier),
		Index: modifier == "i", Named: modifier == "name"}
	if part.Param < 0 {
		c.fail(at, "%s is not a parameter of %s", name, c.rule.Name)
	}
	if p := c.rule.Params[part.Param]; !p.Matched && p.Kind != InClass &&
		p.Kind != Defined {
		c.fail(at, "%s does not stand in the meaning", name)
	}
	part.Bits, _ = strconv.Atoi(modifier)
	if modifier != "" && part.Bits <= 0 && !part.Index && !part.Named &&
		(part.Like < 0 || !c.rule.Params[part.Like].Matched) {
		c.fail(at, "expected a width, a matched parameter, i or name after %q",
			name+":")
	}
	return part
}

func tidy(text string) string {
	lines := strings.Split(strings.ReplaceAll(text, ";", "\n"), "\n")
	text = lines[0]
	for _, line := range lines[1:] {
		text = strings.TrimSuffix(text, "\n") + "\n" +
			strings.TrimLeft(line, " \t")
	}
	return text
}

func lines(parts []Part) int {
	n := min(len(parts), 1)
	for _, part := range parts {
		n += strings.Count(part.Text, "\n")
	}
	return n
}
