// Package live compiles and runs the programs of live blocks. A program runs on
// an interpreter, among files that exist only in memory, within limits on its
// steps, time and output, with a fixed CPU and clock, so that every host weaves the
// same book.
package live

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"time"

	"pentad/gen/driver"
	"pentad/gen/machine"
	"pentad/gen/source"
	"pentad/weave/internal/doc"
	"pentad/weave/internal/highlight"
	"pentad/weave/internal/options"
)

// The limits on one block.
const (
	usualSteps = 200_000_000
	maxTime    = time.Minute
	maxOutput  = 16 << 20 // bytes written
	maxLines   = 1000     // shown in one panel
	maxMemory  = 1 << 30
)

// A Block is a program and what is to be shown of it.
type Block struct {
	Word    string // the fence word of the program
	Program doc.Program
	Options options.List
	MayFail bool    // it repeats a program that is expected to fault
	Rivals  []Rival // the blocks that among= names
}

// A job is a block being run.
type job struct {
	Block
	ctx     context.Context
	shows   []string
	driver  driver.Options
	config  machine.Config
	notes   bytes.Buffer
	program machine.Program // once compiled
	result  *result         // once run

	progress io.Writer // if not nil, it too gets the output
}

// A result is what one whole run left behind.
type result struct {
	output bytes.Buffer
	files  *machine.MemFS
	fault  error
}

func (r *result) Write(p []byte) (int, error) {
	if r.output.Len()+len(p) > maxOutput {
		return 0, fmt.Errorf("more than %d MiB", maxOutput>>20)
	}
	return r.output.Write(p)
}

// Run returns the panels that the block asks for. An error in the program that
// the block does not expect is returned as the driver gave it.
func Run(ctx context.Context, b Block) ([]doc.Panel, error) {
	ctx, cancel := context.WithTimeoutCause(ctx, maxTime, fmt.Errorf("the block took longer than %v", maxTime))
	defer cancel()
	var panels []doc.Panel
	done := make(chan error, 1)
	go func() { // a compiler cannot be interrupted, only left behind
		j, err := newJob(ctx, b)
		if err == nil {
			panels, err = j.panels()
		}
		done <- err
	}()
	select {
	case err := <-done:
		return panels, cmp.Or(context.Cause(ctx), err)
	case <-ctx.Done():
		return nil, context.Cause(ctx)
	}
}

func (j *job) panels() (panels []doc.Panel, err error) {
	expect := j.Options.Get("expect")
	for _, show := range j.shows {
		if expect == "error" && (show == "output" || show == "none") {
			continue
		}
		more, err := j.show(show)
		if _, wrong := errors.AsType[source.ErrorList](err); wrong && expect == "error" {
			return append(panels, Complaint("error", err)), nil
		} else if err != nil {
			return nil, err
		}
		panels = append(panels, more...)
	}
	switch expect {
	case "error":
		err = cmp.Or(j.check(), j.compile())
		if _, wrong := errors.AsType[source.ErrorList](err); !wrong {
			return nil, cmp.Or(err, errors.New("expect=error, but the program compiles"))
		}
		panels = append(panels, Complaint("error", err))
	case "fault":
		if err := j.run(); err != nil {
			return nil, err
		} else if j.result.fault == nil {
			return nil, errors.New("expect=fault, but the program runs to its end")
		}
		panels = append(panels, Complaint("fault", j.result.fault))
	}
	return panels, nil
}

var positioned = regexp.MustCompile(`^\S+:\d+:`)

// Complaint sets a diagnostic, with its messages marked.
func Complaint(title string, err error) doc.Panel {
	lines := highlight.Lines("", err.Error())
	for i, line := range lines {
		if len(line) > 0 && (i == 0 || positioned.MatchString(line[0].Text)) {
			line[0].Class = doc.Wrong
		}
	}
	return doc.Panel{Title: title, Block: &doc.Code{Lines: lines}}
}

func (j *job) check() error { return driver.Check(j.Program.File, []byte(j.Program.Text), j.driver) }

func (j *job) compile() (err error) {
	if j.program == nil {
		j.program, err = driver.Compile(j.Program.File, []byte(j.Program.Text), j.interpreted())
	}
	return err
}

// interpreted returns the options for a program that is to run.
func (j *job) interpreted() driver.Options {
	opt := j.driver
	if opt.Interpret = true; opt.Machine == "native" {
		opt.Machine = ""
	}
	return opt
}

// fresh returns the configuration of a new run, and where its results will be.
func (j *job) fresh() (machine.Config, *result) {
	cfg, r := j.config, &result{files: machine.NewMemFS(j.Program.Files)}
	cfg.Stdin, cfg.Stdout, cfg.Stderr, cfg.Files = strings.NewReader(j.Program.Input), r, r, r.files
	if j.progress != nil {
		cfg.Stdout = io.MultiWriter(r, j.progress)
	}
	return cfg, r
}

// run runs the program to its end, unless that has been done.
func (j *job) run() error {
	if err := j.compile(); err != nil || j.result != nil {
		return err
	}
	cfg, r := j.fresh()
	j.result, r.fault = r, j.program.Run(j.ctx, cfg)
	return j.unexpected(r.fault)
}

// unexpected returns err, unless it is a fault that the block allows.
func (j *job) unexpected(err error) error {
	faulted := errors.As(err, new(*machine.Fault)) || errors.As(err, new(machine.Exit))
	if faulted && (j.MayFail || j.Options.Get("expect") == "fault") {
		return nil
	}
	return err
}

func (j *job) wants(show string) bool { return slices.Contains(j.shows, show) }
