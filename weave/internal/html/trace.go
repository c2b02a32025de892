package html

import (
	"slices"

	"pentad/weave/internal/doc"
	"pentad/weave/internal/stepper"
)

// tableSteps is as much of a trace as its table shows.
const tableSteps = 200

// trace writes a table, and the source and data of which stepper.js makes a
// stepper to stand in its place.
func (p *page) trace(t *doc.Trace) {
	p.steps = true
	p.printf(`<div class="trace"><template>`)
	for i, line := range t.Source {
		p.printf(`<div data-n="%d">`, i+1)
		p.tokens(line, nil, 0)
		p.printf("</div>")
	}
	p.printf(`</template><script type="application/json">`)
	p.Write(stepper.Pack(t))
	p.printf(`</script><div class="steps" tabindex="0"><table><thead><tr><th>step<th>at<th>instruction<th>writes`)
	rows := t.Rows(tableSteps)
	stacked := slices.ContainsFunc(rows, func(r doc.TraceRow) bool { return r.Stack != "" })
	p.WriteString(when(stacked, "<th>top of stack") + "<th>output<tbody>")
	for _, r := range rows {
		if r.Source != nil {
			p.printf(`<tr class="source"><td colspan="6">`)
			p.tokens(r.Source, nil, 0)
		}
		p.printf(`<tr><td>%d<td>%d<td>%s<td>%s`, r.N, r.Addr, r.Instruction, r.Changes)
		if stacked {
			p.printf("<td>%s", r.Stack)
		}
		p.printf("<td>%s", r.Printed())
	}
	if more := len(t.Steps) - len(rows); more > 0 {
		p.printf("</table><p>The stepper has %d steps more.</p></div></div>", more)
	} else {
		p.printf("</table><p>%s</p></div></div>", t.Ending)
	}
}
