// Tangled from book/6-driver/20-command.md.

package main

import (
	"errors"
	"fmt"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"pentad/gen/driver"
	"pentad/gen/source"
)

func newRoot() *cobra.Command {
	root := &cobra.Command{
		Use:   "pentad",
		Short: "Five compilers, from stacks to vectors",
		Long:  overview(),
		Example: `  pentad run sum.p0
  pentad build -o blur blur.pas
  pentad show asm --cpu avx2 blur.pas`,
		Version:       buildVersion(),
		SilenceErrors: true,
		SilenceUsage:  true,
		Args:          cobra.ArbitraryArgs,
		RunE:          noVerb,
	}
	root.Flags().SetInterspersed(false)
	root.CompletionOptions.HiddenDefaultCmd = true
	root.SetFlagErrorFunc(flagError)
	root.AddCommand(runVerb(), buildVerb(), checkVerb(), showVerb(),
		traceVerb(), statsVerb(), vpcVerb())
	return root
}

func noVerb(root *cobra.Command, words []string) error {
	if len(words) == 0 {
		return root.Help()
	}
	if driver.Language(words[0]) != "" {
		return fmt.Errorf("missing verb; try pentad run %s", words[0])
	}
	var verbs []string
	for _, c := range root.Commands() {
		if c.IsAvailableCommand() {
			verbs = append(verbs, c.Name())
		}
	}
	return fmt.Errorf("there is no verb %q (choose from %s)%s", words[0],
		strings.Join(verbs, ", "), source.Suggest(words[0], verbs))
}

func buildVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}

var sourceExts = []string{".p0", ".p", ".pas", ".sal"}

func overview() string {
	var b strings.Builder
	b.WriteString("Pentad compiles and runs the languages of the book.\n\n" +
		"  --lang    default for   --machine, default first\n")
	usual := map[string]string{}
	for _, ext := range sourceExts {
		usual[driver.Language(ext)] = ext
	}
	for _, lang := range driver.Languages() {
		fmt.Fprintf(&b, "  %-9s %-13s %s\n", lang, usual[lang],
			strings.Join(driver.Machines(lang), ", "))
	}
	b.WriteString("\nExit status: 0 success, 1 errors in the source, " +
		"2 wrong usage or\nunreadable file, 3 run-time fault.")
	return b.String()
}

func usageError(cmd *cobra.Command, problem string) error {
	return errors.New(problem + "\nusage: " + cmd.UseLine())
}

// wants checks that a verb has the named arguments, and no others unless
// more is set.
func wants(more bool, names ...string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < len(names) {
			return usageError(cmd, "missing "+names[len(args)])
		}
		if len(args) > len(names) && !more {
			return usageError(cmd, "unexpected argument "+args[len(names)])
		}
		return nil
	}
}
