// Weave makes a book of Markdown chapters, running the programs in them.
// Run "weave --help" for its usage.
package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/pflag"

	"pentad/tangle"
	"pentad/weave"
)

const usage = `Weave makes a book of Markdown chapters, running the programs in them.

Usage:
  weave [flags] BOOK                   a folder of chapters, or one chapter
  weave --course PATH [flags] [BOOK]   handouts, which may draw on a book

Examples:
  weave -o build/html book         the HTML edition
  weave --pdf book.pdf book        the printed edition
  weave --course week1.md          a handout, for students and for the instructor
  weave --only book/1-pascal0      one folder or chapter of ./book, quickly
  weave --check book               report faults and write nothing
  weave --serve book               read in a browser, and weave again on save

Flags:
`

// Exit statuses.
const (
	exitFault       = 1 // errors in the chapters
	exitUsage       = 2 // wrong usage, or a file that cannot be read or written
	exitInterrupted = 130
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	status := run(ctx, os.Args[1:], os.Stdout, os.Stderr)
	stop()
	os.Exit(status)
}

func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	var c command
	err := c.parse(args)
	if err == nil {
		err = c.run(ctx, stdout, stderr)
	}
	list, faulty := errors.AsType[tangle.ErrorList](err)
	switch {
	case err == nil:
		return 0
	case ctx.Err() != nil:
		return exitInterrupted
	case faulty:
		fmt.Fprintln(stderr, list)
		return exitFault
	}
	fmt.Fprintln(stderr, "weave:", err)
	return exitUsage
}

type command struct {
	flags              *pflag.FlagSet
	source             string
	editions           weave.Editions
	port               int
	check, serve, help bool
	options            weave.Options
}

func (c *command) parse(args []string) error {
	f := pflag.NewFlagSet("weave", pflag.ContinueOnError)
	f.SortFlags = false
	f.StringVarP(&c.editions.HTML, "output", "o", "", "write the HTML edition in `DIR`; build/html if nothing else is asked for")
	f.StringVar(&c.editions.PDF, "pdf", "", "write the printed edition to `FILE`")
	f.StringVar(&c.editions.Handouts, "handouts", "", "write the handouts in `DIR`; with --course, build/handouts unless given")
	f.StringVar(&c.options.Course, "course", "", "read the handouts from the file or folder `PATH`, not from BOOK/_course")
	f.StringVar(&c.options.Paper, "paper", "a4", "print on `SIZE`: a4 or letter")
	f.StringArrayVar(&c.options.Only, "only", nil, "weave only the chapter or folder `PATH`; may be repeated")
	f.BoolVar(&c.options.Draft, "draft", false, "write the pages even if there are faults")
	f.StringVar(&c.options.Playground, "playground", "", "add the playground, from the WebAssembly files in `DIR`")
	f.BoolVar(&c.check, "check", false, "write nothing")
	f.BoolVar(&c.serve, "serve", false, "serve the book to this machine")
	f.IntVar(&c.port, "port", 8000, "serve on port `N`; 0 for any free one")
	f.BoolVarP(&c.help, "help", "h", false, "print this text")
	c.flags = f
	if err := f.Parse(args); err != nil {
		return fmt.Errorf("%w; see weave --help", err)
	}
	return c.settle()
}

// settle checks that the flags go together, and fills in what they leave out.
func (c *command) settle() error {
	f, asked := c.flags, c.editions != weave.Editions{} || c.options.Course != ""
	if c.options.Course != "" {
		c.editions.Handouts = cmp.Or(c.editions.Handouts, "build/handouts")
	} else if !asked {
		c.editions.HTML = "build/html"
	}
	switch c.source = f.Arg(0); {
	case c.help:
	case c.serve && (c.check || asked):
		return errors.New("--serve goes with neither --check nor a flag that names an edition")
	case f.Changed("port") && !c.serve:
		return errors.New("--port goes only with --serve")
	case f.NArg() == 0 && len(c.options.Only) > 0:
		c.source = "book"
	case f.NArg() == 0 && c.options.Course != "" && c.editions.HTML+c.editions.PDF == "":
	case f.NArg() != 1:
		return errors.New("name one book: a folder of chapters, or a chapter; see weave --help")
	}
	return nil
}

func (c *command) run(ctx context.Context, stdout, stderr io.Writer) error {
	switch {
	case c.help:
		_, err := io.WriteString(stdout, usage+c.flags.FlagUsages())
		return err
	case c.check:
		return weave.Check(ctx, c.source, c.options)
	case c.serve:
		return weave.Serve(ctx, c.source, c.port, stderr, c.options)
	}
	return weave.Weave(ctx, c.source, c.editions, c.options)
}
