// Tangle writes the source files that Markdown chapters define.
// Run "tangle --help" for its usage.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	"github.com/spf13/pflag"

	"pentad/tangle"
)

const usage = `Tangle writes the source files that Markdown chapters define.

Usage:
  tangle [flags] PATH...    chapters, or folders of them
  tangle -R NAME FILE       one chunk of a chapter or a noweb file

Examples:
  tangle book               bring the tangled files up to date
  tangle --untangle book    carry edits made in them back to the chapters
  tangle -R '*' wc.nw       print what notangle would

Flags:
`

// Exit statuses.
const (
	exitFault       = 1 // errors in the chapters, or files that are not current
	exitUsage       = 2 // wrong usage, or a file that cannot be read or written
	exitInterrupted = 130
)

var errInterrupted = errors.New("interrupted")

func main() {
	// Most of what is allocated lives to the end of the run, so collect seldom.
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(2 << 30)
	os.Exit(run(os.Args[1:], os.Stdout, os.Stderr))
}

func run(args []string, stdout, stderr io.Writer) int {
	c := command{stdout: stdout}
	err := c.parse(args)
	if err == nil {
		err = c.run()
	}
	if list, ok := errors.AsType[tangle.ErrorList](err); ok {
		const shown = 50
		fmt.Fprintln(stderr, list[:min(len(list), shown)])
		if len(list) > shown {
			fmt.Fprintf(stderr, "tangle: and %d more errors\n", len(list)-shown)
		}
		return exitFault
	}
	switch {
	case err == nil:
		return 0
	case errors.Is(err, errInterrupted):
		return exitInterrupted
	}
	fmt.Fprintln(stderr, "tangle:", err)
	return exitUsage
}

type command struct {
	flags                                *pflag.FlagSet
	dir, chunk, overlay                  string
	check, untangle, format, stats, help bool
	stdout                               io.Writer
}

func (c *command) parse(args []string) error {
	f := pflag.NewFlagSet("tangle", pflag.ContinueOnError)
	f.SortFlags = false
	f.StringVarP(&c.dir, "output", "o", ".", "tangle into `DIR`")
	f.BoolVar(&c.check, "check", false, "write nothing; fail if a file is not current")
	f.BoolVar(&c.untangle, "untangle", false, "carry edits in tangled files back to the chapters")
	f.BoolVar(&c.format, "fmt", false, "gofmt the chunks; with --check, only report")
	f.StringVar(&c.overlay, "overlay", "", "also write `FILE` for \"go test -overlay\"")
	f.BoolVar(&c.stats, "stats", false, "print code lines, prose and chunk sizes by chapter")
	f.StringVarP(&c.chunk, "root", "R", "", "print the chunk called `NAME`")
	f.BoolVarP(&c.help, "help", "h", false, "print this text")
	c.flags = f
	if err := f.Parse(args); err != nil {
		return fmt.Errorf("%w; see tangle --help", err)
	}
	mode := ""
	for _, name := range []string{"check", "untangle", "fmt", "overlay", "stats", "root"} {
		if !f.Changed(name) {
			continue
		}
		if mode != "" && (mode != "check" || name != "fmt") {
			return fmt.Errorf("--%s and --%s do not go together", mode, name)
		}
		mode = name
	}
	switch {
	case c.help:
	case mode == "root" && f.NArg() != 1:
		return errors.New("-R takes a chunk's name and one file")
	case f.NArg() == 0:
		return errors.New("name a chapter or a folder of them; see tangle --help")
	}
	return nil
}

func (c *command) run() error {
	if c.help {
		_, err := io.WriteString(c.stdout, usage+c.flags.FlagUsages())
		return err
	}
	if c.flags.Changed("root") {
		text, err := tangle.Extract(c.flags.Arg(0), c.chunk)
		if err == nil {
			_, err = io.WriteString(c.stdout, text)
		}
		return err
	}
	book, err := tangle.Load(c.flags.Args()...)
	switch {
	case err != nil:
		return err
	case c.stats:
		return book.WriteStats(c.stdout)
	case c.check && c.format:
		return book.CheckFormat()
	case c.check:
		return book.Check(c.dir)
	}
	rewritten, err := uninterrupted(func() ([]string, error) { return c.write(book) })
	for _, path := range rewritten {
		fmt.Fprintln(c.stdout, "rewrote", path)
	}
	return err
}

// write does the work that changes files, and returns the chapters among them.
func (c *command) write(book *tangle.Book) ([]string, error) {
	switch {
	case c.untangle:
		return book.Untangle(c.dir)
	case c.format:
		return book.Format()
	}
	if err := book.Write(c.dir); err != nil || c.overlay == "" {
		return nil, err
	}
	return nil, book.WriteOverlay(c.dir, c.overlay)
}

// uninterrupted holds back Ctrl-C for the moment that writing takes, so that no
// temporary file is left behind.
func uninterrupted(write func() ([]string, error)) ([]string, error) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	paths, err := write()
	signal.Stop(signals)
	if err == nil && len(signals) > 0 {
		err = errInterrupted
	}
	return paths, err
}
