// Tangled from book/4-s-algol/76-code-files.md.

package driver

import (
	"context"
	"fmt"

	"pentad/gen/internal/salgol"
	"pentad/gen/internal/scode"
	"pentad/gen/machine"
	"pentad/gen/source"
)

func salgolSystem() system {
	return system{
		lang: "salgol", machine: "scode",
		settings: []Setting{
			{Name: "heap", Default: "65536",
				Help: "the first size of the heap, in cells of four bytes"},
			{Name: "collect-always", Default: "false", Bool: true,
				Help: "collect garbage before every allocation"},
			{Name: "pdp11", Default: "false", Bool: true,
				Help: "build a code file in the PDP-11's encoding"},
		},
		stages: map[string]stage{
			"tokens":  salgolStage(salgol.Tokens),
			"tree":    salgolStage(salgol.Tree),
			"symbols": salgolStage(salgol.Symbols),
			"pdp11": func(j *job) (source.View, error) {
				p, err := salgol.Compile(j.file)
				if err != nil {
					return nil, err
				}
				return p.PDP11()
			},
		},
		compile: func(j *job) (machine.Program, error) {
			p, err := salgol.Compile(j.file)
			if err != nil {
				return nil, err
			}
			return tuneHeap(j, p)
		},
		build: buildSCode,
		load:  loadSCode, codeExts: []string{".scode"}, magic: scode.Magic,
	}
}

func salgolStage(show func(*source.File) (source.View, error)) stage {
	return func(j *job) (source.View, error) { return show(j.file) }
}

func tuneHeap(j *job, p *scode.Program) (_ machine.Program, err error) {
	p.CollectAlways = j.flag("collect-always")
	p.HeapCells, err = j.intSetting("heap", 1, 1<<28)
	return p, err
}

func loadSCode(j *job) (machine.Program, error) {
	p, err := scode.Restore(j.data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", j.file.Name, err)
	}
	return tuneHeap(j, p)
}

func buildSCode(_ context.Context, j *job, out string) ([]Output, error) {
	p, err := salgol.Compile(j.file)
	if err != nil {
		return nil, err
	} else if !j.flag("pdp11") {
		return []Output{{Name: out, Data: p.Save()}}, nil
	}
	data, err := p.SavePDP11()
	return []Output{{Name: out, Data: data}}, err
}
