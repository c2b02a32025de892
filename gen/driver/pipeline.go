// Tangled from book/5-vector-pascal/90-pipeline.md.

package driver

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/ilcg/optimise"
	"pentad/gen/internal/lower"
	"pentad/gen/internal/native"
	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/machine"
)

// A pipeline takes one dialect through ILCG.
type pipeline struct {
	pascal
	toRun   bool // the result is to be run or linked, not only looked at
	explain bool // the remarks on the loops are the result, not a note
}

func (p pipeline) lowered(j *job) (*ilcg.Program, error) {
	tree, err := p.check(j)
	if err != nil {
		return nil, err
	}
	if p.toRun && !tree.Main.Program && !tree.Main.Library {
		return nil, fmt.Errorf("%s is a unit; "+
			"run or build a program that uses it", j.file.Name)
	}
	return lower.Program(tree)
}

// An optimised program is trees that suit one processor.
type optimised struct {
	trees   *ilcg.Program
	cpu     *native.CPU
	remarks []optimise.Remark
}

func (p pipeline) optimised(j *job) (o optimised, err error) {
	without := j.listSetting("without")
	for _, pass := range without {
		if !slices.Contains(optimise.Passes(), pass) {
			return o, unknown("pass", pass, optimise.Passes())
		}
	}
	grain, err := j.intSetting("grain", 0, 1<<30)
	if err != nil {
		return o, err
	}
	if o.cpu, err = processor(j); err != nil {
		return o, err
	}
	if o.trees, err = p.lowered(j); err != nil {
		return o, err
	}
	o.trees.Link = j.locate(o.trees.Link)
	o.remarks = optimise.Run(o.trees, optimise.Options{Level: j.level,
		Target: o.cpu, Without: without, Cores: j.cores, Grain: int64(grain)})
	if !j.flag("why") {
		o.remarks = slices.DeleteFunc(o.remarks, func(r optimise.Remark) bool {
			return !r.Asked && !p.explain
		})
	}
	if !p.explain {
		fmt.Fprint(j.notes, o.why())
	}
	return o, nil
}

func processor(j *job) (*native.CPU, error) {
	if slices.Contains(native.Names(), j.cpu) {
		return native.Load(j.cpu)
	}
	if !strings.ContainsAny(j.cpu, `./\`) {
		return nil, unknown("cpu", j.cpu, native.Names())
	}
	data, err := machine.ReadFile(j.files, j.cpu)
	if err != nil {
		return nil, err
	}
	beside := *j
	if beside.file, err = decode(j.cpu, data); err != nil {
		return nil, err
	}
	return native.LoadFile(beside.file, beside.find)
}

func runsHere(j *job) error {
	cpu, err := processor(j)
	if err != nil {
		return nil
	}
	return cpu.CanRun()
}

func (p pipeline) assembled(j *job) (*native.Assembly, error) {
	o, err := p.optimised(j)
	if err != nil {
		return nil, err
	}
	return native.Assemble(o.trees, o.cpu)
}

func (p pipeline) compileNative(j *job) (machine.Program, error) {
	assembly, err := p.assembled(j)
	if err != nil {
		return nil, err
	}
	return assembly, nil
}

func (p pipeline) build(ctx context.Context, j *job,
	out string) ([]Output, error) {
	o, err := p.optimised(j)
	if err != nil {
		return nil, err
	}
	if err := o.cpu.CanLink(); err != nil {
		return nil, fmt.Errorf("native code is %w: %w", ErrUnusable, err)
	}
	assembly, err := native.Assemble(o.trees, o.cpu)
	if err != nil {
		return nil, err
	}
	kind := native.Executable
	if o.trees.Main == nil && extension(out) == ".a" {
		kind = native.Static
	} else if o.trees.Main == nil {
		kind = native.Shared
	}
	data, err := assembly.Link(ctx, kind)
	if err != nil {
		return nil, err
	}
	outputs := []Output{{out, data, kind != native.Static}}
	if kind == native.Executable {
		return outputs, nil
	}
	declarations, err := p.headerFor(j, out)
	return append(outputs, declarations), err
}

func dialectPInBytes(j *job) (syntax.Dialect, error) {
	d, err := dialectP(j)
	d.Sizes = syntax.Bytes()
	return d, err
}

func pipelineSystems() []system {
	return slices.Concat(
		pipelineRows("p", dialectPInBytes),
		pipelineRows("iso", fixed(syntax.ISO)),
		pipelineRows("vector", fixed(syntax.Vector)))
}

var pipelineSettings = []Setting{
	defineSetting,
	{Name: "why", Bool: true, Default: "false",
		Help: "say how each loop was vectorised, or why it was not"},
	{Name: "without",
		Help: "optimiser `passes` to leave out, with commas between"},
	{Name: "grain", Default: "0",
		Help: "the least `work` that --cores gives a thread; 0 for the usual"},
	{Name: "detail", Default: "3",
		Help: "the `level` of show latex: 1 program, 2 comments too, 3 units"},
	{Name: "patterns", Bool: true, Default: "false",
		Help: "in show asm, name the pattern that chose each instruction"},
}

func pipelineRows(lang string, dialect dialectOf) []system {
	p := pipeline{pascal: pascal{dialect, lower.System}}
	compiled := system{lang: lang, settings: pipelineSettings,
		stages: p.allStages(), check: p.checkOnly}
	evaluated := compiled
	p.toRun = true
	evaluated.machine, evaluated.compile = "ilcg", p.compileEvaluated
	compiled.machine, compiled.compile = "native", p.compileNative
	compiled.native, compiled.usable, compiled.build = true, runsHere, p.build
	return []system{compiled, evaluated}
}

func (p pipeline) checkOnly(j *job) (err error) {
	if j.asksOptimiser() || j.cores > 1 {
		_, err = p.optimised(j)
	} else {
		_, err = p.lowered(j)
	}
	return err
}
