// Tangled from book/3-pascal-u/80-weighing.md.

package driver

import (
	"context"

	"pentad/gen/internal/bsc"
	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/internal/pcode"
	"pentad/gen/internal/pcode/generate"
	"pentad/gen/machine"
	"pentad/gen/source"
)

func pascalU() pascal {
	return pascal{dialect: func(*job) (syntax.Dialect, error) {
		d := syntax.U()
		d.Features |= syntax.Overflow
		return d, nil
	}}
}

// afterGenerating returns the front end and generator followed by finish.
func afterGenerating[T any](
	finish func(*pcode.Program, *source.File) (T, error),
) func(*job) (T, error) {
	return func(j *job) (none T, _ error) {
		tree, err := pascalU().check(j)
		if err != nil {
			return none, err
		}
		code, err := generate.Compact(tree, generate.Bytes())
		if err != nil {
			return none, err
		}
		return finish(code, j.file)
	}
}

// forFile returns the program as a code file will hold it.
func forFile(j *job) (*bsc.Program, error) {
	p, err := afterGenerating(bsc.Compile)(j)
	if err != nil || j.level == 0 {
		return p, err
	}
	return p.Squeeze(), nil
}

func buildByteCode(_ context.Context, j *job, out string) ([]Output, error) {
	p, err := forFile(j)
	if err != nil {
		return nil, err
	} else if extension(out) != ".sc" {
		return []Output{{Name: out, Data: p.Save()}}, nil
	}
	text, err := afterGenerating(bsc.Translate)(j)
	return []Output{{Name: out, Data: []byte(text.String() + "\n")}}, err
}

func loadByteCode(j *job) (machine.Program, error) {
	if extension(j.file.Name) == ".sc" {
		return bsc.Assemble(j.file)
	}
	return bsc.Load(j.file.Name, j.data)
}

func pascalUSystem() system {
	compile, stages := afterGenerating(bsc.Compile), pascalU().stages()
	stages["sc"] = afterGenerating(bsc.Translate)
	stages["relaxation"] = viewOf(compile, (*bsc.Program).Relaxation)
	stages["size"] = viewOf(forFile, (*bsc.Program).Size)
	stages["squeezed"] = viewOf(forFile, func(p *bsc.Program) source.View {
		return p.Listing().View()
	})
	stages["squeezing"] = func(j *job) (source.View, error) {
		p, err := compile(j)
		if err != nil {
			return nil, err
		}
		return p.Squeezing()
	}
	return system{lang: "u", machine: "bsc", stages: stages,
		settings: []Setting{defineSetting},
		compile:  func(j *job) (machine.Program, error) { return compile(j) },
		build:    buildByteCode, load: loadByteCode,
		codeExts: []string{".b", ".sc"}}
}
