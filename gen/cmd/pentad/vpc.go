// Tangled from book/6-driver/50-vpc.md.

package main

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"pentad/gen/driver"
)

// A vpcRequest is a command line of the original compiler, understood.
type vpcRequest struct {
	opt                    driver.Options
	file, out, assembly    string
	listing, verbose, stop bool // -L, -V and -S
}

const vpcHelp = `Compile Vector Pascal, with the flags of the original compiler.

  -oFILE     the executable or library; by default, named after the source
  -AFILE     also write the assembly code
  -S         write only the assembly code, by default to p.asm
  -OPTn      the level of optimisation, 0 to 3; by default 1
  -coresN    share array work among N threads
  -cpuNAME   an old name, such as P4 or Opteron, or any that --cpu takes
  -DFOLDER   search FOLDER for units
  -V         write NAME.lst: each loop's fate, each instruction's pattern
  -L, -Ln    write NAME.tex: 1 the program, 2 with comments, 3 with its units

-U, -fFORMAT and -BOEHM are accepted, and have no effect.`

func vpcVerb() *cobra.Command {
	return &cobra.Command{
		Use:     "vpc FILE [flags]",
		Short:   "Compile with the flags of the original Vector Pascal",
		Long:    vpcHelp,
		Example: "  pentad vpc blur -cpuOpteron -cores2 -OPT3 -oblur",
		RunE:    vpc,

		DisableFlagParsing: true,
	}
}

func vpc(cmd *cobra.Command, words []string) error {
	r := &vpcRequest{opt: driver.Options{Lang: "vector", Opt: driver.O1,
		Notes: cmd.ErrOrStderr(), Settings: map[string]string{}}}
	for _, word := range words {
		if word == "-h" || word == "--help" {
			return cmd.Help()
		}
		if err := r.take(word); err != nil {
			return usageError(cmd, err.Error())
		}
	}
	if r.file == "" {
		return usageError(cmd, "missing FILE")
	}
	if filepath.Ext(r.file) == "" {
		r.file += ".pas"
	}
	return r.carryOut(cmd)
}

func (r *vpcRequest) take(word string) (err error) {
	var value string
	after := func(name string) (ok bool) {
		value, ok = strings.CutPrefix(word, name)
		return ok && value != ""
	}
	switch {
	case word == "-S":
		r.stop = true
	case word == "-V":
		r.verbose = true
	case word == "-L", word == "-L1", word == "-L2", word == "-L3":
		r.listing, r.opt.Settings["detail"] = true, cmp.Or(word[2:], "3")
	case after("-o"):
		r.out = value
	case after("-A"):
		r.assembly = value
	case after("-D"):
		r.opt.Path = append(r.opt.Path, value)
	case after("-cpu"):
		r.chooseCPU(value)
	case after("-OPT"):
		if len(value) > 1 || value < "0" || value > "3" {
			return errors.New("-OPT takes a level from 0 to 3")
		}
		r.opt.Opt = driver.O0 + driver.Level(value[0]-'0')
	case after("-cores"):
		if r.opt.Cores, err = strconv.Atoi(value); err != nil || r.opt.Cores < 1 {
			return errors.New("-cores takes a number, as in -cores2")
		}
	case word == "-U":
		r.note("-U has no effect: names in ELF files have no leading underscore")
	case word == "-BOEHM":
		r.note("-BOEHM has no effect: dynamic arrays and sets are freed with " +
			"their variables, and what new makes, by dispose")
	case after("-f"):
		r.note("%s has no effect: the object format is always ELF", word)
	case strings.HasPrefix(word, "-"):
		return fmt.Errorf("unknown flag %s; a value follows with "+
			"no space, as in -oblur", word)
	case r.file != "":
		return errors.New("unexpected argument " + word)
	default:
		r.file = word
	}
	return nil
}

var oldCPUs = map[string]string{
	"ia32": "scalar", "pentium": "sse2", "gnupentium": "sse2", "k6": "sse2",
	"p3": "sse2", "p4": "sse2", "gnup4": "sse2", "opteron": "sse2",
}

func (r *vpcRequest) chooseCPU(name string) {
	r.opt.CPU = name
	if ours := oldCPUs[strings.ToLower(name)]; ours != "" {
		r.opt.CPU = ours
		r.note("-cpu%s is taken as %s, for x86-64", name, ours)
	}
}

func (r *vpcRequest) note(format string, args ...any) {
	fmt.Fprintf(r.opt.Notes, "pentad: "+format+"\n", args...)
}

func (r *vpcRequest) carryOut(cmd *cobra.Command) error {
	data, err := readSource(cmd, r.file)
	if err != nil {
		return err
	}
	sources := &watchedFS{opened: []string{r.file}}
	r.opt.Files = sources
	stem := strings.TrimSuffix(r.file, filepath.Ext(r.file))
	var outputs []driver.Output
	if !r.stop {
		tokens, _ := driver.Show("tokens", r.file, data, r.opt)
		first := ""
		if len(tokens) > 0 {
			words := strings.Fields(strings.ToLower(tokens[0].Text))
			first = words[len(words)-1]
		}
		out := stem
		if first == "library" {
			out = filepath.Join(filepath.Dir(stem), "lib"+filepath.Base(stem)+".a")
		}
		if first == "unit" {
			err = driver.Check(r.file, data, r.opt)
		} else {
			out = cmp.Or(r.out, out)
			outputs, err = driver.Build(cmd.Context(), r.file, data, out, r.opt)
		}
		if err != nil {
			return err
		}
	}
	r.opt.Notes = nil // each note has been given once
	r.opt.Settings["patterns"] = "true"
	for _, text := range []struct {
		wanted bool
		name   string
		stages []string
	}{
		{r.stop || r.assembly != "", cmp.Or(r.assembly, "p.asm"),
			[]string{"assembler"}},
		{r.verbose, stem + ".lst", []string{"why", "asm"}},
		{r.listing, stem + ".tex", []string{"latex"}},
	} {
		if !text.wanted {
			continue
		}
		file := driver.Output{Name: text.name}
		for _, stage := range text.stages {
			view, err := driver.Show(stage, r.file, data, r.opt)
			if err != nil {
				return err
			}
			file.Data = append(file.Data, view.String()...)
		}
		outputs = append(outputs, file)
	}
	return sources.write(outputs)
}
