// Tangled from book/5-vector-pascal/88-arm64.md.

package native

import "strings"

// relay sends each conditional jump that might not reach its target by way
// of a plain one.
func (f *function) relay() {
	safe := int(f.cpu.machine.Flag("reach") / 4) // lines
	if safe <= 0 || len(f.lines) < safe {
		return
	}
	old, at := f.lines, map[string]int{}
	for i, l := range old {
		if label, ok := strings.CutSuffix(l.text, ":"); ok {
			at[label] = i
		}
	}
	f.lines = nil
	for i, l := range old {
		f.lines = append(f.lines, l)
		if l.target == nil {
			continue
		}
		if to := at[labelName(l.target.id)]; max(to-i, i-to) >= safe {
			near, on := f.newBlock(), f.newBlock()
			f.lines[len(f.lines)-1].text = strings.ReplaceAll(l.text,
				labelName(l.target.id), labelName(near.id))
			f.sel.Site = l.site
			f.selected(func() { f.sel.Do(on.jump()) })
			f.line("%s:", labelName(near.id))
			f.selected(func() { f.sel.Do(l.target.jump()) })
			f.line("%s:", labelName(on.id))
		}
	}
}
