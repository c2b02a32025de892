package live

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"pentad/gen/machine"
	"pentad/gen/source"
	"pentad/weave/internal/doc"
	"pentad/weave/internal/highlight"
	"pentad/weave/internal/options"
)

// The most that Try shows of one text.
const (
	maxTriedBytes = 256 << 10
	maxTriedLines = 10_000
)

// carriedKeys are the options of a program that doc.Program has no field for.
func carriedKeys() []string { return []string{"args", "set", "memory", "cores"} }

// TryKeys returns the options that a reader may give to Try.
func TryKeys() []string {
	return append(carriedKeys(), "steps", "proc", "lines", "from", "to", "library")
}

// carried returns the options that go with a program into the playground.
func carried(opt options.List) string {
	keys := carriedKeys()
	if opt.Get("expect") == "fault" {
		keys = append(keys, "steps")
	}
	return slices.DeleteFunc(slices.Clone(opt), func(o options.Option) bool { return !slices.Contains(keys, o.Key) }).String()
}

// View returns the view of Try that is nearest to what a block shows.
func View(opt options.List) string {
	for _, item := range opt.Items("show") {
		switch kind, of, _ := strings.Cut(item, ":"); kind {
		case "output", "none", "notes", "image", "file":
		case "snapshot":
			return "trace"
		case "treefig":
			return cmp.Or(of, "tree")
		case "beside":
			return cmp.Or(of, "code")
		case "bars", "table":
			if of != "" && of != "notes" && of != "comparison" && !strings.HasPrefix(of, "file:") {
				return of
			}
		default:
			return kind
		}
	}
	return "output"
}

// Try is Run for a reader who is changing the program. Nothing is expected of
// it, the clock is the real one, and long texts are cut rather than refused.
// The block shows one of check, output, trace, flow, counts or a stage. The
// panels come even with an error, and output goes to progress as it is written.
func Try(ctx context.Context, b Block, progress io.Writer) ([]doc.Panel, error) {
	b.MayFail = true
	j, err := newJob(ctx, b)
	if err != nil {
		return nil, err
	}
	j.config.Now, j.progress = nil, progress
	switch view := j.shows[0]; view {
	case "check":
		return nil, j.check()
	case "output":
		return j.everythingWritten()
	case "trace", "flow":
		return j.show(view)
	case "counts":
		return j.counts("dynamic", "size", "table")
	default:
		return j.stage(view)
	}
}

// everythingWritten runs the program, and shows its pictures, its output, its
// other files, and the compiler's notes.
func (j *job) everythingWritten() ([]doc.Panel, error) {
	err := j.run()
	if j.result == nil {
		return nil, err
	}
	panels, _ := j.images("") // most programs write none
	add := func(title string, text []byte) {
		shown := slices.ContainsFunc(panels, func(p doc.Panel) bool { return p.Title == title })
		if len(text) > 0 && !shown {
			lines := highlight.Lines("", cut(viewOf(text[:min(len(text), maxTriedBytes)]), len(text) > maxTriedBytes).String())
			panels = append(panels, doc.Panel{Title: title, Block: &doc.Code{Lines: lines}})
		}
	}
	add("output", j.result.output.Bytes())
	names, _ := j.result.files.ReadDir(".") // memory can always be listed
	for _, name := range names {
		text, _ := machine.ReadFile(j.result.files, name) // and read
		if utf8.Valid(text) && !bytes.Contains(text, []byte{0}) && !bytes.Equal(text, j.Program.Files[name]) {
			add(name, text)
		}
	}
	add("notes", j.notes.Bytes())
	return panels, j.result.fault
}

// cut shortens a view that is too long to show, and says so at its end, as it
// does if the view has been cut already.
func cut(view source.View, already bool) source.View {
	if len(view) > maxTriedLines || already {
		view = view[:min(len(view), maxTriedLines)]
		view.Addf(0, "", "[only the first %d lines are shown]", len(view))
	}
	return view
}

// stage lists a stage, in runs of lines that come from one line of the source.
func (j *job) stage(name string) ([]doc.Panel, error) {
	j.Program.CPU = j.driver.CPU
	view, err := j.trimmed(name)
	if err != nil || len(view) == 0 {
		return nil, err
	}
	view = cut(view, false)
	code, b := highlight.Lines(stageLanguage(name), view.String()), new(doc.Beside)
	for i, l := range view {
		if i == 0 || l.Line != view[i-1].Line {
			b.Rows = append(b.Rows, doc.BesideRow{Line: l.Line})
		}
		row := &b.Rows[len(b.Rows)-1]
		row.Code = append(row.Code, code[i])
	}
	return []doc.Panel{{Title: j.title(name), Block: b}}, nil
}
