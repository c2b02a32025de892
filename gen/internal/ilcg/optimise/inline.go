// Tangled from book/5-vector-pascal/63-calls-and-branches.md.

package optimise

import "pentad/gen/internal/ilcg"

// inline replaces calls of small procedures by their bodies.
func (o *optimiser) inline(p *ilcg.Proc) {
	if _, begun := o.inlined[p]; begun {
		return
	}
	o.inlined[p] = false
	hot := map[ilcg.Stmt]bool{}
	p.Body.Walk(func(s ilcg.Stmt) {
		if call, ok := s.(*ilcg.Call); ok && call.Proc != nil {
			o.inline(call.Proc)
		}
		for _, inner := range ilcg.Blocks(s) {
			for _, child := range *inner {
				hot[child] = hot[s] || isLoop(s)
			}
		}
	})
	self, budget := *p, 2000*o.Level
	self.Body = new(copier).copy(p.Body)
	p.Body = rewrite(p.Body, func(s ilcg.Stmt) ilcg.Block {
		call, ok := s.(*ilcg.Call)
		if !ok || call.Proc == nil || call.Proc.External {
			return nil
		}
		callee := call.Proc
		if callee == p {
			callee = &self
		} else if !o.inlined[callee] {
			return nil
		}
		if budget <= 0 || !o.small(callee, hot[s]) {
			return nil
		}
		budget -= weight(callee.Body)
		return expand(call, callee, p)
	})
	o.inlined[p] = true
}

func (o *optimiser) small(p *ilcg.Proc, hot bool) bool {
	limit, frame := 25*o.Level, int64(0)
	if hot && !p.Library {
		limit *= 5
	}
	for _, object := range p.Locals {
		frame += object.Size
	}
	return frame <= 256 && weight(p.Body) <= limit &&
		!(p.Library && contains[*ilcg.Call](p.Body))
}

func expand(call *ilcg.Call, callee, caller *ilcg.Proc) (out ilcg.Block) {
	c := renaming(callee.Body)
	for i, param := range callee.Params {
		c.vars[param] = twin(param).Get()
		out = append(out, assign(call.Site, c.variable(param), call.Args[i]))
	}
	c.objects = map[*ilcg.Object]*ilcg.Object{}
	for _, object := range callee.Locals {
		c.objects[object] = twin(object)
		c.objects[object].Depth++
		caller.Locals = append(caller.Locals, c.objects[object])
	}
	sites := map[*ilcg.Site]*ilcg.Site{nil: call.Site}
	c.site = func(old *ilcg.Site) *ilcg.Site {
		if sites[old] == nil {
			sites[old] = twin(old)
			sites[old].Caller = c.site(old.Caller)
		}
		return sites[old]
	}
	body, end := c.copy(callee.Body), &ilcg.Label{Site: call.Site, Name: "done"}
	out = append(out, rewrite(body, func(s ilcg.Stmt) ilcg.Block {
		ret, ok := s.(*ilcg.Return)
		if !ok {
			return nil
		}
		leave := ilcg.Block{}
		if call.Result != nil && ret.Value != nil {
			leave = append(leave, assign(ret.Site, call.Result, ret.Value))
		}
		if s != body[len(body)-1] {
			leave = append(leave, &ilcg.Goto{Site: ret.Site, Label: end})
		}
		return leave
	})...)
	return append(out, end)
}
