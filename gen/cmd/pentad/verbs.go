// Tangled from book/6-driver/20-command.md.

package main

import (
	"errors"
	"io"

	"github.com/spf13/cobra"

	"pentad/gen/driver"
	"pentad/gen/machine"
)

func runVerb() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "run [flags] FILE [ARG...]",
		Short: "Compile a program and run it",
		Example: `  pentad run sum.p0
  echo 7 9 | pentad run --machine stack multiply.p0
  pentad run -O3 --cores 2 blur.pas in.bmp out.bmp
  pentad run --lang p compiler.pas -- --its-own-flag`,
	}
	run := func(p machine.Program, cfg machine.Config) error {
		return p.Run(cmd.Context(), cfg)
	}
	return running(cmd, false, run)
}

func running(cmd *cobra.Command, interpret bool,
	run func(machine.Program, machine.Config) error) *cobra.Command {
	cfg, options := limitFlags(cmd), compileFlags(cmd)
	cmd.Flags().SetInterspersed(false)
	cmd.Args = wants(true, "FILE")
	cmd.RunE = func(cmd *cobra.Command, args []string) (err error) {
		if cfg.Args, err = trailingFlags(cmd, args[1:]); err != nil {
			return err
		}
		data, err := readSource(cmd, args[0])
		if err != nil {
			return err
		}
		opt := options()
		opt.Interpret = interpret
		if cfg.MaxSteps > 0 {
			opt.Interpret = true
		}
		p, err := driver.Compile(args[0], data, opt)
		if err != nil {
			return err
		}
		cfg.Stdin, cfg.Files = cmd.InOrStdin(), machine.HostFS{}
		cfg.Stdout, cfg.Stderr = cmd.OutOrStdout(), cmd.ErrOrStderr()
		return run(p, *cfg)
	}
	return cmd
}

func checkVerb() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "check [flags] FILE...",
		Short:   "Report the errors in programs, without running them",
		Example: "  pentad check *.p0\n  pentad check --lang iso queens.pas",
		Args:    wants(true, "FILE"),
	}
	options := compileFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, names []string) error {
		worst := 0
		for _, name := range names {
			data, err := readSource(cmd, name)
			if err == nil {
				err = driver.Check(name, data, options())
			}
			worst = max(worst, report(cmd.ErrOrStderr(), err))
		}
		return errors.Join(cmd.Context().Err(), machine.Exit(worst))
	}
	return cmd
}

const showHelp = `Show a program at one stage of its compilation.

  tokens    the words and symbols that the scanner finds
  tree      the syntax tree
  symbols   the declared names
  code      the instructions of an interpreted machine
  ilcg      the intermediate trees of the native compiler
  vector    those trees after vectorisation
  asm       assembly language for --cpu
  why       what became of each loop
  header    the C declarations of a library
  latex     the program in mathematical notation

The stages differ from language to language. Ask for one that does not
exist, and those that do are listed.`

func showVerb() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "show STAGE [flags] FILE",
		Short: "Show a program at one stage of its compilation",
		Long:  showHelp,
		Example: `  pentad show code --machine stack sum.p0
  pentad show asm --cpu avx2 blur.pas`,
		Args: wants(false, "STAGE", "FILE"),
	}
	options := compileFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		data, err := readSource(cmd, args[1])
		if err != nil {
			return err
		}
		view, err := driver.Show(args[0], args[1], data, options())
		if err != nil {
			return err
		}
		_, err = io.WriteString(cmd.OutOrStdout(), view.String())
		return err
	}
	return cmd
}
