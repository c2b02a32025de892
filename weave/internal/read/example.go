package read

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"path"
	"runtime"
	"slices"
	"strings"
	"sync"

	"pentad/gen/machine"
	"pentad/gen/source"
	"pentad/weave/internal/doc"
	"pentad/weave/internal/highlight"
	"pentad/weave/internal/live"
	"pentad/weave/internal/options"
)

// An example is a live block that waits to be run.
type example struct {
	fence
	in     *chapter
	out    *doc.Example
	origin *example // the block that holds the program: itself, unless it has of=
	block  live.Block
	err    error
}

func (c *chapter) example(f fence) doc.Block {
	e := &example{fence: f, in: c, out: &doc.Example{Name: cmp.Or(f.opt.Get("name"), f.opt.Get("of")), Fence: f.opt}}
	if name := f.opt.Get("name"); name != "" && c.named(name) != nil {
		c.errorf(f.line, "line %d already has a live block called %s", c.named(name).line, name)
	}
	hasAll := func(show string) bool {
		return show == "flow" || strings.HasPrefix(show, "beside") && !live.Trims(f.opt)
	}
	if !f.opt.Has("of") && !f.opt.Has("hide") && !slices.ContainsFunc(f.opt.Items("show"), hasAll) {
		e.out.Source = &doc.Code{Lang: f.word, Name: f.opt.Get("file"), Lines: highlight.Lines(f.word, f.body)}
	}
	c.examples = append(c.examples, e)
	return e.out
}

func (c *chapter) named(name string) *example {
	if i := slices.IndexFunc(c.examples, func(e *example) bool { return e.opt.Get("name") == name }); i >= 0 {
		return c.examples[i]
	}
	return nil
}

// runExamples runs the live blocks of all the chapters, as many at once as
// there are processors.
func (r *reader) runExamples(ctx context.Context, memo *live.Memo) {
	var all []*example
	for _, c := range r.chapters {
		if !c.Omitted {
			all = append(all, c.examples...)
		}
	}
	var running sync.WaitGroup
	slots := make(chan struct{}, runtime.GOMAXPROCS(0))
	for _, e := range all {
		if e.err = e.prepare(); e.err == nil && ctx.Err() == nil {
			slots <- struct{}{}
			running.Go(func() {
				e.out.Panels, e.err = memo.Run(ctx, e.block)
				<-slots
			})
		}
	}
	running.Wait()
	memo.Turn()
	for _, e := range all {
		e.report()
	}
}

// prepare finds the block's program, and the files that go with it.
func (e *example) prepare() error {
	opt := e.opt
	for e.origin = e; e.origin.opt.Has("of"); {
		name := e.origin.opt.Get("of")
		next := e.in.named(name)
		if strings.TrimSpace(e.body) != "" {
			return errors.New("a block with of= has no program of its own")
		} else if next == nil {
			return fmt.Errorf("this chapter has no live block called %s", name)
		} else if next.opt.Has("of") && next.line >= e.origin.line {
			return fmt.Errorf("of=%s must name a program, or an earlier block", name)
		}
		e.origin, opt = next, append(live.Inherited(next.opt), opt...)
	}
	o := e.origin
	if o.opt.Has("file") {
		opt = append(slices.Clip(opt), options.Option{Key: "file", Value: o.opt.Get("file")})
	}
	program, err := live.NewProgram(o.word, o.opt.Get("name"), o.body, opt)
	if err != nil {
		return err
	}
	maps.Copy(program.Files, e.in.files)
	names := opt.Items("with")
	if path.Ext(program.CPU) != "" {
		names = append(names, program.CPU)
	}
	for _, name := range names {
		if err := e.in.supply(program.Files, name); err != nil {
			return fmt.Errorf("cannot find the file %s: %w", name, err)
		}
	}
	e.out.Program, e.out.View = program, live.View(opt)
	e.block = live.Block{Word: o.word, Program: program, Options: opt, MayFail: o != e && o.opt.Get("expect") == "fault"}
	for _, name := range opt.Items("among") {
		rival := e.in.named(name)
		if rival == nil || rival.line >= e.line {
			return fmt.Errorf("among=%s must name an earlier live block", name)
		}
		e.block.Rivals = append(e.block.Rivals, live.Rival{Name: name, Block: rival.block})
	}
	return nil
}

// supply adds a file to those of a program, under its last name. It may be a
// file= block, a tangled file or the end of one's path, or a file of the book.
func (c *chapter) supply(files map[string][]byte, name string) (err error) {
	for _, other := range slices.Concat([]*chapter{c}, c.chapters) {
		if other.files[name] != nil {
			files[name] = other.files[name]
			return nil
		}
	}
	for _, f := range c.tangled.Files {
		if strings.HasSuffix("/"+f.Path, "/"+name) {
			files[path.Base(name)] = []byte(f.Text())
			return nil
		}
	}
	files[path.Base(name)], err = c.attachment(name)
	return err
}

// report gives the block's error. One that is in its own program is put at the
// line of the chapter that has it.
func (e *example) report() {
	if e.err == nil {
		return
	}
	e.out.Panels = []doc.Panel{live.Complaint("this block failed", e.err)}
	at := func(file string, line int) int {
		if e.origin == e && !e.opt.Has("source") && file == e.block.Program.File {
			return e.line + line
		}
		return e.line
	}
	if list, ok := errors.AsType[source.ErrorList](e.err); ok {
		for _, d := range list {
			if d.Pos.File == nil {
				e.in.errorf(e.line, "%s", d.Message)
			} else {
				e.in.errorf(at(d.Pos.File.Name, d.Pos.Line()), "the program does not compile: %s: %s", d.Pos, d.Message)
			}
		}
	} else if fault, ok := errors.AsType[*machine.Fault](e.err); ok {
		e.in.errorf(at(fault.File, fault.Line), "the program faults: %s:%d: %s", fault.File, fault.Line, fault.Message)
	} else {
		e.in.errorf(e.line, "%v", e.err)
	}
}
