// Tangled from book/6-driver/40-trace.md.

package main

import (
	"bufio"
	"cmp"
	"encoding/json"
	"errors"
	"io"

	"github.com/spf13/cobra"

	"pentad/gen/machine"
)

func traceVerb() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "trace [flags] FILE [ARG...]",
		Short: "Run a program on an interpreter, printing every step",
		Example: `  pentad trace --machine stack sum.p0 | less
  pentad trace --max-steps 100 --format json sum.p0`,
	}
	asJSON := formatFlag(cmd)
	run := func(p machine.Program, cfg machine.Config) error {
		w := bufio.NewWriter(cfg.Stdout)
		cfg.Stdin, cfg.Stdout = flushFirst{cfg.Stdin, w}, nil
		cfg.Trace = newTable(w, p.Listing()).print
		if *asJSON {
			enc := json.NewEncoder(w)
			enc.SetEscapeHTML(false)
			cfg.Trace = func(s *machine.Step) error { return enc.Encode(s) }
		}
		err := p.Run(cmd.Context(), cfg)
		return cmp.Or(w.Flush(), err)
	}
	return running(cmd, true, run)
}

func formatFlag(cmd *cobra.Command) (asJSON *bool) {
	asJSON = new(bool)
	cmd.Flags().Func("format", "the `form` of the result: text or json",
		func(s string) error {
			if *asJSON = s == "json"; !*asJSON && s != "text" {
				return errors.New("want text or json")
			}
			return nil
		})
	return asJSON
}

type flushFirst struct {
	in    io.Reader
	trace *bufio.Writer
}

func (f flushFirst) Read(p []byte) (int, error) {
	f.trace.Flush()
	return f.in.Read(p)
}
