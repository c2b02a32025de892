package live

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"pentad/gen/machine"
	"pentad/weave/internal/doc"
	"pentad/weave/internal/figure"
	"pentad/weave/internal/highlight"
)

const (
	usualTrace = 1000    // steps kept
	maxTrace   = 10_000  // and the most that steps= may ask for
	maxWatched = 500_000 // steps looked at, kept or not
)

// errEnough stops a run when it has shown what was wanted.
var errEnough = errors.New("enough steps")

// watch runs the program with visit called after each step.
func (j *job) watch(visit func(*machine.Step) error) error {
	if err := j.compile(); err != nil {
		return err
	}
	cfg, _ := j.fresh()
	cfg.Trace, cfg.MaxSteps = visit, min(cfg.MaxSteps, maxWatched)
	return j.program.Run(j.ctx, cfg)
}

// A recorder keeps the steps that a block selects.
type recorder struct {
	*doc.Trace
	from, to *regexp.Regexp // from is nil once it has matched
	procs    []string
	library  bool // keep the steps in other files too
	limit    int
	unseen   strings.Builder // the output of steps not kept
}

func (r *recorder) matches(pattern *regexp.Regexp, s *machine.Step) bool {
	line := r.LineOf(s)
	return pattern.MatchString(s.Op+" "+s.Operands) || line > 0 && pattern.MatchString(r.Source[line-1].String())
}

func (r *recorder) visit(s *machine.Step) error {
	r.unseen.WriteString(s.Output)
	wanted := (r.library || s.File == r.File) && (len(r.procs) == 0 || among(r.procs, s.Proc))
	if !wanted || r.from != nil && !r.matches(r.from, s) {
		return nil
	}
	n := len(r.Steps)
	if n == r.limit || n > 0 && r.to != nil && r.matches(r.to, r.Steps[n-1]) && !r.matches(r.to, s) {
		return errEnough
	}
	s.Output, r.from = r.unseen.String(), nil
	r.unseen.Reset()
	r.Steps = append(r.Steps, s)
	return nil
}

func (j *job) trace() ([]doc.Panel, error) {
	t := &doc.Trace{File: j.Program.File, Source: highlight.Lines(j.Word, j.Program.Text)}
	limit, err1 := j.Options.Int("steps", usualTrace, 1, maxTrace)
	start, err2 := j.Options.Int("step", 0, 1, maxWatched)
	from, err3 := j.Options.Pattern("from")
	to, err4 := j.Options.Pattern("to")
	given, err5 := j.Options.Int("given", 0, 1, maxTrace)
	if err := cmp.Or(err1, err2, err3, err4, err5); err != nil {
		return nil, err
	}
	t.Given = int(given)
	r := &recorder{Trace: t, from: from, to: to, procs: j.Options.Items("proc"), library: j.Options.Has("library"), limit: int(limit)}
	err := j.watch(r.visit)
	switch fault, faulted := errors.AsType[*machine.Fault](err); {
	case errors.Is(err, errEnough), errors.Is(err, machine.ErrSteps):
		t.Ending = "The record stops here, but the program goes on."
	case j.unexpected(err) != nil:
		return nil, err
	case faulted:
		t.Ending = "The program stops with a fault: " + fault.Message + "."
	default:
		t.Ending = "The program has ended."
	}
	if len(t.Steps) == 0 {
		return nil, errors.New("the trace is empty: no step matches proc= and from=")
	}
	if !errors.Is(err, errEnough) {
		t.Steps[len(t.Steps)-1].Output += r.unseen.String()
	}
	t.Start = max(0, slices.IndexFunc(t.Steps, func(s *machine.Step) bool { return s.N >= start }))
	r.list(j.program.Listing())
	return []doc.Panel{{Block: t}}, nil
}

// list gives the trace its code: what was executed, and with it, unless that is
// very long, the rest of the procedures that were asked for.
func (r *recorder) list(listing *machine.Listing) {
	executed := map[int]bool{}
	for _, s := range r.Steps {
		if !executed[s.Addr] && listing.At(s.Addr) == nil {
			r.Code = append(r.Code, machine.Instruction{Addr: s.Addr, Op: s.Op})
		}
		executed[s.Addr] = true
	}
	for _, in := range listing.Code {
		own := listing.FileOf(&in) == listing.File
		if !own {
			in.Line = 0
		}
		if executed[in.Addr] || own && len(r.Code) < maxLines && (len(r.procs) == 0 || among(r.procs, in.Proc)) {
			r.Code = append(r.Code, in)
		}
	}
	slices.SortFunc(r.Code, func(a, b machine.Instruction) int { return cmp.Compare(a.Addr, b.Addr) })
	r.Help = listing.Help
}

// snapshot draws the state after step=N, or as the program first leaves line=N.
func (j *job) snapshot() ([]doc.Panel, error) {
	step, err1 := j.Options.Int("step", 0, 1, maxWatched)
	line, err2 := j.Options.Int("line", 0, 1, int64(strings.Count(j.Program.Text, "\n")))
	if err := cmp.Or(err1, err2); err != nil {
		return nil, err
	} else if (step == 0) == (line == 0) {
		return nil, errors.New("a snapshot needs either step= or line=")
	}
	var found *machine.Step
	var steps int64
	err := j.watch(func(s *machine.Step) error {
		switch steps = s.N; {
		case s.N == step || line > 0 && s.File == j.Program.File && s.Line == int(line):
			found = s
		case found != nil && (step > 0 || s.File == j.Program.File):
			return errEnough
		}
		return nil
	})
	if found == nil {
		return nil, cmp.Or(j.unexpected(err), fmt.Errorf("the program ends after %d steps, short of the snapshot", steps))
	}
	title := fmt.Sprintf("after step %d, on line %d", found.N, found.Line)
	return []doc.Panel{{Title: title, Block: &doc.Drawing{Drawing: figure.Snapshot(found.State)}}}, nil
}
