package live

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"pentad/gen/driver"
	"pentad/gen/machine"
	"pentad/gen/source"
	"pentad/weave/internal/data"
	"pentad/weave/internal/doc"
	"pentad/weave/internal/figure"
	"pentad/weave/internal/highlight"
	"pentad/weave/internal/picture"
)

// mnemonic finds the operation in a line of assembly.
var mnemonic = regexp.MustCompile(`^\s+(?P<instruction>[a-z][\w.]*)(?:\s|$)`)

// show makes the panels for one item of show=.
func (j *job) show(item string) ([]doc.Panel, error) {
	kind, of, _ := strings.Cut(item, ":")
	switch kind {
	case "none":
		return nil, j.check()
	case "output":
		return j.output()
	case "trace":
		return j.trace()
	case "snapshot":
		return j.snapshot()
	case "instructions":
		return j.instructions()
	case "flow":
		return j.flow()
	case "counts":
		return j.counts(of)
	case "treefig":
		return j.treeFigure(cmp.Or(of, "tree"))
	case "beside":
		return j.beside(cmp.Or(of, "code"))
	case "image":
		return j.images(of)
	case "bars", "table":
		return j.chart(kind, cmp.Or(of, "output"))
	}
	view, err := j.trimmed(item)
	if err != nil {
		return nil, err
	}
	return j.listing(j.title(item), stageLanguage(item), view)
}

func stageLanguage(stage string) string {
	return map[string]string{"asm": "asm", "ilcg": "ilcg", "vector": "ilcg", "code": "listing"}[stage]
}

// title names what is shown, and what the block chose that bears on it.
func (j *job) title(what string) string {
	parts := []string{strings.TrimPrefix(what, "file:")}
	if (what == "asm" || what == "vector") && j.Program.CPU != "" {
		parts = append(parts, j.Program.CPU)
	} else if what == "code" && j.Program.Machine != "" {
		parts = append(parts, j.Program.Machine)
	}
	if (what == "asm" || what == "vector") && j.Program.Level != "" {
		parts = append(parts, "O"+j.Program.Level)
	}
	return strings.Join(parts, " · ")
}

func (j *job) listing(title, lang string, view source.View) ([]doc.Panel, error) {
	if len(view) > maxLines {
		return nil, fmt.Errorf("the %s has %d lines, and the limit is %d: trim it with proc=, from= or to=", title, len(view), maxLines)
	}
	return []doc.Panel{{Title: title, Block: &doc.Code{Lang: lang, Lines: highlight.Lines(lang, view.String())}}}, nil
}

func viewOf(text []byte) (view source.View) {
	for line := range strings.Lines(strings.ToValidUTF8(string(text), "\uFFFD")) {
		view = append(view, source.ViewLine{Text: strings.TrimRight(line, "\r\n")})
	}
	return view
}

// view returns a stage of the compiler, its "notes", the "output", a
// "file:NAME" that the program wrote, or the "comparison" of its rivals.
func (j *job) view(what string) (source.View, error) {
	name, isFile := strings.CutPrefix(what, "file:")
	switch {
	case what == "notes":
		err := j.compile()
		return viewOf(j.notes.Bytes()), err
	case what == "comparison":
		return j.comparison()
	case what == "asm" && j.Program.CPU == "":
		return nil, errors.New("asm needs cpu=, such as cpu=avx2")
	case what != "output" && !isFile:
		return driver.Show(what, j.Program.File, []byte(j.Program.Text), j.driver)
	}
	if err := j.run(); err != nil {
		return nil, err
	}
	if !isFile {
		return viewOf(j.result.output.Bytes()), nil
	}
	text, err := machine.ReadFile(j.result.files, name)
	return viewOf(text), err
}

// trimmed returns the part of a view that proc=, lines=, from= and to= select.
func (j *job) trimmed(what string) (source.View, error) {
	view, err := j.view(what)
	from, err1 := j.Options.Pattern("from")
	to, err2 := j.Options.Pattern("to")
	if err := cmp.Or(err, err1, err2); err != nil {
		return nil, err
	}
	if procs := j.Options.Items("proc"); len(procs) > 0 && what != "output" {
		if view, err = inProcedures(view, procs); err != nil {
			return nil, fmt.Errorf("the %s has %w", what, err)
		}
	}
	if lines := j.Options.Items("lines"); len(lines) > 0 && what != "output" {
		view = slices.DeleteFunc(view, func(l source.ViewLine) bool { return !slices.Contains(lines, strconv.Itoa(l.Line)) })
		if len(view) == 0 {
			return nil, fmt.Errorf("the %s has nothing from lines=%s", what, strings.Join(lines, ","))
		}
	}
	if from != nil {
		i := slices.IndexFunc(view, func(l source.ViewLine) bool { return from.MatchString(l.Text) })
		if i < 0 {
			return nil, fmt.Errorf("no line of the %s matches from=%q", what, from)
		}
		view = view[i:]
	}
	if to != nil {
		skip := min(len(view), len(j.Options.All("from")), 1)
		i := slices.IndexFunc(view[skip:], func(l source.ViewLine) bool { return to.MatchString(l.Text) })
		if i < 0 && (len(view) == 0 || !to.MatchString(view[0].Text)) {
			return nil, fmt.Errorf("no line of the %s matches to=%q", what, to)
		}
		view = view[:skip+i+1]
	}
	return view, nil
}

func among(names []string, name string) bool {
	return slices.ContainsFunc(names, func(s string) bool { return strings.EqualFold(s, name) })
}

func inProcedures(view source.View, procs []string) (source.View, error) {
	var known []string
	for _, l := range view {
		if l.Proc != "" && !slices.Contains(known, l.Proc) {
			known = append(known, l.Proc)
		}
	}
	for _, p := range procs {
		if !among(known, p) {
			return nil, fmt.Errorf("no procedure %s, only: %s", p, strings.Join(known[:min(len(known), 12)], " "))
		}
	}
	return slices.DeleteFunc(view, func(l source.ViewLine) bool { return !among(procs, l.Proc) }), nil
}

// output shows the input and the output. It is trimmed only if nothing else is
// shown, for otherwise from= and to= are about that.
func (j *job) output() (panels []doc.Panel, err error) {
	get := j.view
	if len(j.shows) == 1 {
		get = j.trimmed
	}
	view, err := get("output")
	if err != nil {
		return nil, err
	}
	if j.Program.Input != "" {
		panels = []doc.Panel{{Title: "input", Block: &doc.Code{Lines: highlight.Lines("", j.Program.Input)}}}
	}
	if len(view) == 0 {
		return panels, nil
	}
	more, err := j.listing("output", "", view)
	return append(panels, more...), err
}

func (j *job) treeFigure(stage string) ([]doc.Panel, error) {
	view, err := j.trimmed(stage)
	if err != nil {
		return nil, err
	}
	if j.Options.Has("from") && !j.Options.Has("to") { // the subtree alone
		indent := func(l source.ViewLine) int { return len(l.Text) - len(strings.TrimLeft(l.Text, " ")) }
		if i := slices.IndexFunc(view[1:], func(l source.ViewLine) bool { return indent(l) <= indent(view[0]) }); i >= 0 {
			view = view[:i+1]
		}
	}
	d, err := figure.Parse("tree", view.String())
	if err != nil {
		return nil, fmt.Errorf("cannot draw the %s: %v", stage, err)
	}
	return []doc.Panel{{Title: stage, Block: &doc.Drawing{Drawing: d}}}, nil
}

// images shows the file called name, or failing that every image that the
// program wrote, to a file or as its output.
func (j *job) images(name string) (panels []doc.Panel, err error) {
	if err := j.run(); err != nil {
		return nil, err
	}
	names := []string{name}
	if name == "" {
		names, _ = j.result.files.ReadDir(".") // memory can always be listed
		if img, err := picture.Decode(j.result.output.Bytes()); err == nil {
			panels = append(panels, doc.Panel{Title: "output", Block: &doc.Picture{Image: img, Alt: "The program's output"}})
		}
	}
	why := errors.New("the program wrote no image")
	for _, file := range names {
		contents, err := machine.ReadFile(j.result.files, file)
		if err != nil {
			return nil, err
		} else if name == "" && bytes.Equal(contents, j.Program.Files[file]) {
			continue
		}
		if img, err := picture.Decode(contents); err != nil {
			why = fmt.Errorf("%s: %w", file, err)
		} else {
			panels = append(panels, doc.Panel{Title: file, Block: &doc.Picture{Image: img, Alt: file}})
		}
	}
	if len(panels) == 0 {
		return nil, why
	}
	return panels, nil
}

// chart shows a view as "bars" or as a "table".
func (j *job) chart(kind, what string) ([]doc.Panel, error) {
	view, err1 := j.trimmed(what)
	match, err2 := j.Options.Pattern("match")
	if err := cmp.Or(err1, err2); err != nil {
		return nil, err
	}
	var sheet data.Sheet
	switch {
	case match != nil:
		sheet = data.Matches(match, view.String())
	case what == "asm":
		sheet = data.Matches(mnemonic, view.String())
	default:
		sheet = data.Parse(view.String())
	}
	b, err := sheet.Show(kind, j.Options)
	return []doc.Panel{{Title: j.title(what), Block: b}}, err
}
