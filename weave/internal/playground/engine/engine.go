// Package engine answers the playground's page. It is the part of the weaver
// that runs in the reader's browser: a sketch is run as a live block is, and
// what comes of it is set as the book's pages set it.
package engine

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"

	"pentad/gen/driver"
	"pentad/gen/machine"
	"pentad/gen/source"
	"pentad/weave/internal/doc"
	"pentad/weave/internal/highlight"
	"pentad/weave/internal/html"
	"pentad/weave/internal/live"
	"pentad/weave/internal/options"
	"pentad/weave/internal/playground"
)

// A request asks for one view of a sketch. Besides those of [live.Try] there
// are "choices", and "colours", which highlights its Text.
type request = playground.Sketch

type reply struct {
	HTML     string     `json:"html,omitempty"`
	Lines    []string   `json:"lines,omitempty"` // the markup of each
	Problems []problem  `json:"problems,omitempty"`
	Outcome  string     `json:"outcome,omitempty"` // "error", "fault" or "failure", unless all went well
	Choices  []language `json:"choices,omitempty"`
	Settings []string   `json:"settings,omitempty"`
}

// A problem is a message that belongs to a line. A fault has no column.
type problem struct {
	File    string `json:"file"`
	Line    int    `json:"line"`
	Col     int    `json:"col"`
	Message string `json:"message"`
}

type language struct {
	Name     string   `json:"name"`
	Machines []string `json:"machines"`
	Stages   []string `json:"stages"`
}

// Answer returns the JSON reply to a JSON request. A running program's output
// also goes to progress, as it is written.
func Answer(ctx context.Context, message []byte, progress io.Writer) []byte {
	var q request
	var r reply
	switch err := json.Unmarshal(message, &q); {
	case err != nil:
		r = result(nil, fmt.Errorf("cannot read the program: %w", err))
	case q.View == "choices":
		r = choices()
	case q.View == "colours":
		r.Lines = html.Lines(highlight.Lines(word(q), q.Text))
	default:
		r = result(try(ctx, q, progress))
	}
	data, _ := json.Marshal(r) // it holds only strings and integers
	return data
}

func choices() (r reply) {
	for _, name := range driver.Languages() {
		machines := slices.DeleteFunc(driver.Machines(name), func(m string) bool { return m == "native" })
		r.Choices = append(r.Choices, language{name, machines, driver.Stages(name)})
	}
	for _, s := range driver.Settings() {
		r.Settings = append(r.Settings, "set="+s.Name+"="+s.Default)
	}
	return r
}

// word returns the fence word that the request's file would have.
func word(q request) string {
	switch ext := path.Ext(q.File); {
	case ext == ".pcode":
		return "pcode"
	case ext == ".ilc":
		return "ilcg"
	case driver.Language(q.File) == "":
		return "text"
	}
	return q.Lang
}

func try(ctx context.Context, q request, progress io.Writer) ([]doc.Panel, error) {
	opt, err := options.Parse(q.Options)
	if err = cmp.Or(err, opt.Check(live.TryKeys()...)); err != nil {
		return nil, err
	}
	opt = append(opt, options.List{{Key: "file", Value: q.File}, {Key: "lang", Value: q.Lang},
		{Key: "machine", Value: q.Machine}, {Key: "cpu", Value: q.CPU}, {Key: "O", Value: cmp.Or(q.Level, "2")},
		{Key: "show", Value: q.View}}...)
	program, err := live.NewProgram(word(q), "", q.Text, opt)
	if err != nil {
		return nil, err
	}
	program.Input, program.Files = q.Input, q.Files
	return live.Try(ctx, live.Block{Word: word(q), Program: program, Options: opt}, progress)
}

// result sets the panels, and after them the error that ended the work.
func result(panels []doc.Panel, err error) (r reply) {
	if list, ok := errors.AsType[source.ErrorList](err); ok {
		r.Outcome = "error"
		for _, d := range list {
			if d.Pos.File != nil {
				r.Problems = append(r.Problems, problem{d.Pos.File.Name, d.Pos.Line(), d.Pos.Col(), d.Message})
			}
		}
	} else if fault, ok := errors.AsType[*machine.Fault](err); ok {
		r.Outcome, r.Problems = "fault", []problem{{fault.File, fault.Line, 0, fault.Message}}
	} else if errors.As(err, new(machine.Exit)) {
		r.Outcome = "fault"
	} else if err != nil {
		r.Outcome = "failure"
	}
	if err != nil {
		panels = append(panels, live.Complaint(r.Outcome, err))
	}
	r.HTML = html.Panels(panels)
	return r
}
