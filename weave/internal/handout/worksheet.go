package handout

import "pentad/weave/internal/doc"

// panel makes a worksheet of a trace that has some steps given.
func (m *maker) panel(p doc.Panel) doc.Panel {
	if t, ok := p.Block.(*doc.Trace); ok && t.Given > 0 {
		p.Block = worksheet(t, m.version)
	}
	return p
}

// worksheet returns a table of a run. It always has the instructions; what
// they did is left blank for a student, after the steps that are given.
func worksheet(t *doc.Trace, version Version) *doc.Table {
	table := &doc.Table{Form: true, Rows: make([][]doc.Text, len(t.Steps))}
	for _, c := range doc.TraceColumns(t.Rows(len(t.Steps))) {
		table.Columns, table.Head = append(table.Columns, c.Align), append(table.Head, doc.Styled(c.Title, 0))
		for i, cell := range c.Cells {
			text := doc.Styled(cell, doc.Mono)
			if asked := c.Result && i >= t.Given; asked && version == Student {
				text = nil
			} else if asked {
				text[0].Style |= doc.Strong
			}
			table.Rows[i] = append(table.Rows[i], text)
		}
	}
	return table
}
