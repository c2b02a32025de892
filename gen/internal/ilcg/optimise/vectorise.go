// Tangled from book/5-vector-pascal/66-vectorise.md.

package optimise

import "pentad/gen/internal/ilcg"

// A Remark says what became of a loop: the number of lanes in which it
// runs, or else the reason that it stayed scalar.
type Remark struct {
	Site   *ilcg.Site
	Lanes  int
	Reason string
	Cores  int  // if not 0, the remark is about threads: this many
	Asked  bool // the programmer asked for threads, and was refused
}

// vectorise runs the turns of loops side by side, where that is safe.
func (o *optimiser) vectorise(p *ilcg.Proc) { p.Body = o.vectoriseIn(p.Body) }

func (o *optimiser) vectoriseIn(b ilcg.Block) (out ilcg.Block) {
	for _, s := range b {
		if loop, ok := s.(*ilcg.For); ok && !o.cold[loop] && loop.Step <= 1 {
			out = append(out, o.pin(loop)...)
			code, remark := o.attempt(loop)
			if code != nil || innermost(loop) {
				o.report(loop, remark)
			}
			if code != nil {
				out = append(out, code...)
				continue
			}
		}
		for _, inner := range ilcg.Blocks(s) {
			*inner = o.vectoriseIn(*inner)
		}
		out = append(out, s)
	}
	return out
}

func (o *optimiser) report(loop *ilcg.For, remark Remark) {
	o.remarks = append(o.remarks, remark)
	for _, s := range loop.Body {
		if store, ok := s.(*ilcg.Store); ok && loop.Independent {
			remark.Site = store.Site
			o.remarks = append(o.remarks, remark)
		}
	}
}

func (o *optimiser) attempt(loop *ilcg.For) (ilcg.Block, Remark) {
	p := o.newPlan(loop)
	var code ilcg.Block
	for _, step := range []func(){
		p.checkShape, p.spellOut, p.sortVariables, p.checkMemory,
		p.narrow, p.chooseLanes, func() { code = p.assemble() },
	} {
		if step(); p.reason != "" {
			return nil, Remark{Site: loop.Site, Reason: p.reason}
		}
	}
	return code, Remark{Site: loop.Site, Lanes: p.lanes}
}
