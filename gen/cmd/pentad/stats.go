// Tangled from book/4-s-algol/80-measurement.md.

package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"pentad/gen/driver"
	"pentad/gen/machine"
	"pentad/gen/source"
)

func statsVerb() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "stats [flags] FILE [ARG...]",
		Short: "Run a program on an interpreter, and count what it does",
		Example: `  pentad stats queens.sal
  pentad stats --weight concat.op=20 --format json queens.sal`,
	}
	asJSON, weights := formatFlag(cmd), weightFlags(cmd)
	run := func(p machine.Program, cfg machine.Config) error {
		out := cfg.Stdout
		cfg.Stdout = nil
		stats, ending := driver.Measure(cmd.Context(), p, cfg, weights)
		if stats == nil || cmd.Context().Err() != nil {
			return ending
		}
		if *asJSON {
			enc := json.NewEncoder(out)
			enc.SetIndent("", "  ")
			return cmp.Or(enc.Encode(stats), ending)
		}
		_, err := io.WriteString(out, stats.String())
		return cmp.Or(err, ending)
	}
	return running(cmd, true, run)
}

func weightFlags(cmd *cobra.Command) map[string]float64 {
	weights := map[string]float64{}
	cmd.Flags().Func("weight", "the time of one instruction, as `OP=TIME`",
		func(s string) error { return addWeights(weights, s) })
	cmd.Flags().Func("weights", "a `file` of lines OP=TIME; # starts a comment",
		func(name string) error {
			data, err := readSource(cmd, name)
			return cmp.Or(err, addWeights(weights, source.Decode(data)))
		})
	return weights
}

func addWeights(weights map[string]float64, text string) error {
	for line := range strings.Lines(text) {
		line, _, _ = strings.Cut(line, "#")
		if line = strings.TrimSpace(line); line == "" {
			continue
		}
		op, time, _ := strings.Cut(line, "=")
		w, err := strconv.ParseFloat(strings.TrimSpace(time), 64)
		if err != nil || !(0 <= w && w <= 1e15) {
			return fmt.Errorf("want OP=TIME, from 0 to 1e15, not %q", line)
		}
		weights[strings.TrimSpace(op)] = w
	}
	return nil
}
