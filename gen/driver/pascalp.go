// Tangled from book/2-pascal-p/85-options.md.

package driver

import (
	"context"
	"fmt"
	"slices"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/internal/pcode"
	"pentad/gen/internal/pcode/computer"
	"pentad/gen/internal/pcode/generate"
	"pentad/gen/machine"
	"pentad/gen/source"
)

type parameter struct {
	Setting
	lo, hi int
	field  *int64
}

func parameters(d *syntax.Dialect) []parameter {
	size := func(name, of string, field *int64) parameter {
		help := "Pascal-P: the storage `units` taken by " + of
		return parameter{Setting{Name: name, Default: "1", Help: help},
			1, pcode.MaxSize, field}
	}
	return []parameter{
		{Setting{Name: "maxint", Default: fmt.Sprint(pcode.DefaultMaxInt),
			Help: "Pascal-P: the greatest `integer`"},
			pcode.MaxMember, pcode.DefaultMaxInt, &d.MaxInt},
		{Setting{Name: "strglgth", Default: "0",
			Help: "Pascal-P: the greatest `length` of a string, or 0"},
			0, source.MaxSize, &d.MaxString},
		size("intsize", "an integer", &d.Sizes.Int),
		size("realsize", "a real", &d.Sizes.Real),
		size("charsize", "a char", &d.Sizes.Char),
		size("boolsize", "a boolean", &d.Sizes.Bool),
		size("setsize", "a set", &d.Sizes.Set),
		size("ptrsize", "a pointer", &d.Sizes.Pointer),
	}
}

func dialectP(j *job) (syntax.Dialect, error) {
	d := syntax.P()
	d.Features |= syntax.Overflow
	for _, p := range parameters(&d) {
		n, err := j.intSetting(p.Name, p.lo, p.hi)
		if err != nil {
			return d, err
		}
		*p.field = int64(n)
	}
	return d, nil
}

func settingsP() []Setting {
	settings := []Setting{defineSetting, {Name: "no-tags", Bool: true,
		Default: "false", Help: "Pascal-P: let undefined variables be used"}}
	for _, p := range parameters(new(syntax.Dialect)) {
		settings = append(settings, p.Setting)
	}
	return settings
}

func stackCode(j *job) (*pcode.Program, error) {
	tree, err := pascal{dialect: dialectP}.check(j)
	if err != nil {
		return nil, err
	}
	return generate.Generate(tree, generate.Cells())
}

func assembledCode(j *job) (*pcode.Program, error) {
	return pcode.Assemble(j.file)
}

func buildStackCode(_ context.Context, j *job, out string) ([]Output, error) {
	code, err := stackCode(j)
	if err != nil {
		return nil, err
	}
	return []Output{{Name: out, Data: []byte(code.Text(true).String())}}, nil
}

func listing(j *job) (view source.View, err error) {
	tree, err := pascal{dialect: dialectP}.check(j)
	if err != nil {
		return nil, err
	}
	code, err := generate.Generate(tree, generate.Cells())
	if err != nil {
		return nil, err
	}
	if tree.Options.Listing {
		view = numbered(j.file, code)
	}
	if tree.Options.Tables {
		view = slices.Concat(view, tree.Symbols(), addresses(code))
	}
	if tree.Options.Code {
		view = append(view, code.Text(true)...)
	}
	return view, nil
}

func numbered(file *source.File, code *pcode.Program) (view source.View) {
	first := map[int]string{}
	for pc := len(code.Code) - 1; pc >= pcode.Start; pc-- {
		first[code.Code[pc].Line] = fmt.Sprint(pc)
	}
	for n := 1; n <= file.Lines(); n++ {
		view.Addf(n, "", "%5d %6s  %s", n, first[n], file.Line(n))
	}
	view.Addf(0, "", "")
	return view
}

func addresses(code *pcode.Program) (view source.View) {
	for _, r := range code.Routines {
		view.Addf(0, r.Name, "")
		view.Addf(0, r.Name, "segment of %s, length %d, code from %d",
			r.Name, code.Code[r.Entry].Q, r.Entry)
		for _, v := range r.Variables {
			view.Addf(0, r.Name, "%7d  %s", v.Offset, v.Name)
		}
	}
	view.Addf(0, "", "")
	return view
}

func pascalPSystems() []system {
	plain := stackRow("pcode", func(j *job, c *pcode.Program) machine.Program {
		return computer.Interpreted(c, j.file, !j.flag("no-tags"))
	})
	plain.stages["code"] = viewOf(stackCode,
		func(c *pcode.Program) source.View { return c.Text(false) })
	fused := stackRow("threaded",
		func(j *job, c *pcode.Program) machine.Program {
			return computer.Threaded(c, j.file)
		})
	return []system{plain, fused}
}

func stackRow(name string,
	ready func(*job, *pcode.Program) machine.Program) system {
	from := func(get func(*job) (*pcode.Program, error)) compiler {
		return func(j *job) (machine.Program, error) {
			code, err := get(j)
			if err != nil {
				return nil, err
			}
			return ready(j, code), nil
		}
	}
	stages := pascal{dialect: dialectP}.stages()
	stages["listing"] = listing
	return system{lang: "p", machine: name, settings: settingsP(),
		compile: from(stackCode), build: buildStackCode, stages: stages,
		codeExts: []string{".pcode"}, load: from(assembledCode)}
}

type compiler = func(*job) (machine.Program, error)
