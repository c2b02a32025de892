// Tangled from book/5-vector-pascal/90-pipeline.md.

package driver

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"pentad/gen/internal/header"
	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/ilcg/eval"
	"pentad/gen/internal/ilcg/optimise"
	"pentad/gen/internal/native"
	"pentad/gen/source"
)

func (p pipeline) allStages() map[string]stage {
	stages := p.stages()
	stages["ilcg"] = func(j *job) (source.View, error) {
		return viewOf(p.lowered, j.printTrees)(j)
	}
	stages["vector"] = func(j *job) (source.View, error) {
		return viewOf(p.optimised, func(o optimised) source.View {
			return j.printTrees(o.trees)
		})(j)
	}
	stages["asm"] = func(j *job) (source.View, error) {
		return viewOf(p.assembled, func(a *native.Assembly) source.View {
			return a.View(j.file, j.flag("patterns"))
		})(j)
	}
	explained := pipeline{pascal: p.pascal, explain: true}
	stages["why"] = viewOf(explained.optimised, optimised.why)
	whole := func(text string) (view source.View) {
		for line := range strings.Lines(text) {
			view.Addf(0, "", "%s", strings.TrimSuffix(line, "\n"))
		}
		return view
	}
	stages["header"], stages["latex"] = viewOf(p.check, header.Of), p.typeset
	stages["assembler"] = viewOf(p.assembled, func(a *native.Assembly) source.View {
		return whole(a.Text())
	})
	stages["runtime"] = func(*job) (source.View, error) {
		return whole(string(native.Runtime())), nil
	}
	return stages
}

func (j *job) printTrees(trees *ilcg.Program) (view source.View) {
	for i, proc := range eval.UserProcs(trees) {
		if i > 0 {
			view.Addf(0, "", "")
		}
		for _, line := range ilcg.Print(proc) {
			site := proc.Site
			if line.Stmt != nil {
				site = line.Stmt.Where()
			}
			view.Addf(site.LineIn(j.file), proc.Name, "%s", line.Text)
		}
	}
	return view
}

func (o optimised) why() (view source.View) {
	remarks := slices.Clone(o.remarks)
	remarks = slices.DeleteFunc(remarks, func(r optimise.Remark) bool {
		return r.Site.Library || r.Site.Pos.File == nil
	})
	slices.SortStableFunc(remarks, func(a, b optimise.Remark) int {
		return cmp.Or(cmp.Compare(a.Site.Pos.File.Name, b.Site.Pos.File.Name),
			a.Site.Pos.Line()-b.Site.Pos.Line(),
			cmp.Compare(verdict(a), verdict(b)))
	})
	for _, r := range remarks {
		pos := r.Site.Pos
		view.Addf(pos.Line(), r.Site.Routine, "%s:%d: %s",
			pos.File.Name, pos.Line(), verdict(r))
	}
	return slices.Compact(view)
}

func verdict(r optimise.Remark) string {
	switch {
	case r.Cores > 1:
		return fmt.Sprintf("shared among %d cores", r.Cores)
	case r.Cores == 1:
		return "on one core: " + r.Reason
	case r.Lanes > 1:
		return fmt.Sprintf("vectorised, %d lanes", r.Lanes)
	}
	return "scalar: " + r.Reason
}
