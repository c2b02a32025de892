// Tangled from book/6-driver/20-command.md.

package main

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"pentad/gen/driver"
	"pentad/gen/machine"
	"pentad/gen/source"
)

func compileFlags(cmd *cobra.Command) func() driver.Options {
	opt := driver.Options{Files: machine.HostFS{}}
	f := cmd.Flags()
	f.SortFlags = false
	f.StringVar(&opt.Lang, "lang", "", "the `language`: "+
		strings.Join(driver.Languages(), ", ")+" (default by extension)")
	f.StringVar(&opt.Machine, "machine", "",
		"the machine's `name`; pentad --help lists them")
	f.StringVar(&opt.CPU, "cpu", "host", "the `name` host, scalar, sse2, "+
		"avx2, avx512 or arm64, or a description's path")
	f.IntVar(&opt.Cores, "cores", 1, "share array work among `N` threads")
	level := f.Uint8P("opt", "O", 2, "the `level` of optimisation, 0 to 3")
	f.StringArrayVarP(&opt.Path, "path", "I", nil,
		"a `folder` to search for units; may be repeated")
	opt.Settings = map[string]string{}
	for _, s := range driver.Settings() {
		set := func(value string) error {
			opt.Settings[s.Name] = value
			return nil
		}
		if s.Bool {
			f.BoolFunc(s.Name, s.Help, set)
		} else {
			f.Func(s.Name, s.Help, set)
		}
		f.Lookup(s.Name).DefValue = strings.TrimSuffix(s.Default, "false")
	}
	return func() driver.Options {
		opt.Opt, opt.Notes = driver.O0+driver.Level(*level), cmd.ErrOrStderr()
		return opt
	}
}

func limitFlags(cmd *cobra.Command) *machine.Config {
	cfg := new(machine.Config)
	cmd.Flags().Func("max-steps", "fault after `N` interpreted instructions",
		func(s string) (err error) {
			cfg.MaxSteps, err = strconv.ParseInt(s, 10, 64)
			if err != nil || cfg.MaxSteps < 0 {
				return errors.New("want a whole number, or 0 for no limit")
			}
			return nil
		})
	cmd.Flags().Func("memory", "the `size` of the machine's store, like 64M",
		func(s string) (err error) {
			cfg.Memory, err = parseSize(s)
			return err
		})
	return cfg
}

func parseSize(s string) (int64, error) {
	digits := strings.TrimRight(s, "KMGIBkmgib")
	unit := map[string]int64{
		"": 1, "B": 1, "K": 1 << 10, "KB": 1 << 10, "KIB": 1 << 10,
		"M": 1 << 20, "MB": 1 << 20, "MIB": 1 << 20,
		"G": 1 << 30, "GB": 1 << 30, "GIB": 1 << 30,
	}[strings.ToUpper(s[len(digits):])]
	n, err := strconv.ParseInt(digits, 10, 64)
	if err != nil || n < 1 || unit == 0 || n > math.MaxInt64/unit {
		return 0, errors.New("want a size such as 65536, 512K, 64M or 1G")
	}
	return n * unit, nil
}

// trailingFlags parses the flags at the start of args, and returns the rest.
func trailingFlags(cmd *cobra.Command, args []string) ([]string, error) {
	n := 0
	for n < len(args) {
		flag, joined := lookup(cmd.Flags(), args[n])
		if flag == nil {
			break
		}
		if n++; !joined && flag.NoOptDefVal == "" {
			n = min(n+1, len(args)) // its value is the next word
		}
	}
	if err := cmd.Flags().Parse(args[:n]); err != nil {
		return nil, flagError(cmd, err)
	}
	if help, _ := cmd.Flags().GetBool("help"); help {
		return nil, pflag.ErrHelp
	}
	rest := args[n:]
	switch {
	case len(rest) == 0:
	case rest[0] == "--":
		return rest[1:], nil
	case strings.HasPrefix(rest[0], "--") && nearFlag(cmd, rest[0]) != "":
		return nil, fmt.Errorf("unknown flag %s%s (put -- before a flag "+
			"that is the program's)", rest[0], nearFlag(cmd, rest[0]))
	}
	return rest, nil
}

// lookup finds the flag that word names, and whether word holds its value.
func lookup(flags *pflag.FlagSet, word string) (_ *pflag.Flag, joined bool) {
	if long, ok := strings.CutPrefix(word, "--"); ok {
		name, _, joined := strings.Cut(long, "=")
		return flags.Lookup(name), joined
	}
	if len(word) < 2 || word[0] != '-' {
		return nil, false
	}
	flag := flags.ShorthandLookup(word[1:2])
	if flag != nil && flag.NoOptDefVal != "" && len(word) > 2 {
		return nil, false // -height is not -h
	}
	return flag, len(word) > 2
}

func isFlag(cmd *cobra.Command, name string) bool {
	return cmd.Flags().Lookup(name) != nil
}

func nearFlag(cmd *cobra.Command, word string) string {
	var names []string
	cmd.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, f.Name) })
	name, _, _ := strings.Cut(strings.TrimLeft(word, "-"), "=")
	best := name // right but for its dashes
	if !isFlag(cmd, name) {
		best = source.Nearest(name, names)
	}
	if best != "" {
		return "; did you mean --" + best + "?"
	}
	return ""
}

func flagError(cmd *cobra.Command, err error) error {
	problem := err.Error()
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		problem += nearFlag(cmd, cmp.Or(unknown.GetSpecifiedShortnames(),
			unknown.GetSpecifiedName()))
	}
	if bad, ok := errors.AsType[*strconv.NumError](err); ok {
		want := "want a small whole number"
		if bad.Func == "ParseBool" {
			want = "want true or false"
		}
		problem = strings.Replace(problem, bad.Error(), want, 1)
	}
	return usageError(cmd, problem)
}
