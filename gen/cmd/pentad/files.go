// Tangled from book/6-driver/30-endings.md.

package main

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"pentad/gen/driver"
	"pentad/gen/machine"
	"pentad/gen/source"
)

func readSource(cmd *cobra.Command, name string) (data []byte, err error) {
	if name == "-" {
		in := io.LimitReader(cmd.InOrStdin(), source.MaxSize+1)
		data, err = io.ReadAll(in)
	} else {
		data, err = machine.ReadFile(machine.HostFS{}, name)
	}
	return data, cannot("read", name, err)
}

func cannot(verb, name string, err error) error {
	if err == nil {
		return nil
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return fmt.Errorf("cannot %s %s: %w", verb, name, err)
}

func buildVerb() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "build [flags] -o OUT FILE",
		Short: "Make an executable, or a code file that run accepts",
		Example: `  pentad build -o blur blur.pas
  pentad build --cpu arm64 -o blur blur.pas
  pentad build --lang p -o sort.pcode sort.pas
  pentad build -o sort.b sort.p`,
		Args: wants(false, "FILE"),
	}
	out := cmd.Flags().StringP("output", "o", "", "the `file` to make")
	options := compileFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *out == "" {
			return usageError(cmd, "missing -o OUT")
		}
		return build(cmd, args[0], *out, options())
	}
	return cmd
}

func build(cmd *cobra.Command, name, out string, opt driver.Options) error {
	data, err := readSource(cmd, name)
	if err != nil {
		return err
	}
	sources := &watchedFS{opened: []string{name}}
	if err := sources.protect(out); err != nil {
		return err
	}
	opt.Files = sources
	outputs, err := driver.Build(cmd.Context(), name, data, out, opt)
	if err != nil {
		return err
	}
	return sources.write(outputs)
}

// write writes the outputs, unless one would overwrite a source.
func (w *watchedFS) write(outputs []driver.Output) (err error) {
	for _, o := range outputs {
		err = errors.Join(err, cmp.Or(w.protect(o.Name), spare(o.Name)))
	}
	for i := 0; i < len(outputs) && err == nil; i++ {
		err = cannot("write", outputs[i].Name, replace(outputs[i]))
	}
	return err
}

// A watchedFS is the host's files, with a note of each that was opened.
type watchedFS struct {
	machine.HostFS
	opened []string
}

func (w *watchedFS) OpenFile(name string, flag int,
	perm fs.FileMode) (machine.File, error) {
	w.opened = append(w.opened, name)
	return w.HostFS.OpenFile(name, flag, perm)
}

// protect returns an error if out is one of the opened files.
func (w *watchedFS) protect(out string) error {
	target, _ := os.Stat(out)
	for _, name := range w.opened {
		if info, err := os.Stat(name); err == nil && os.SameFile(info, target) {
			return fmt.Errorf("the output %s would overwrite the source %s",
				out, name)
		}
	}
	return nil
}

// spare returns an error if out exists and is named like a source.
func spare(out string) error {
	ext := strings.ToLower(filepath.Ext(out))
	if _, err := os.Stat(out); err == nil && slices.Contains(sourceExts, ext) {
		return fmt.Errorf("the output %s would overwrite a source file", out)
	}
	return nil
}

func replace(o driver.Output) error {
	path, perm := o.Name, fs.FileMode(0o666)
	if o.Executable {
		perm = 0o777 // less whatever the user's umask forbids
	}
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return os.WriteFile(path, o.Data, perm)
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	temp := filepath.Join(filepath.Dir(path), ".pentad-"+rand.Text())
	f, err := os.OpenFile(temp, os.O_WRONLY|os.O_CREATE|os.O_EXCL, perm)
	if err != nil {
		return err
	}
	defer os.Remove(temp) // gone already, if all went well
	_, err = f.Write(o.Data)
	if closeErr := f.Close(); err == nil {
		err = closeErr
	}
	if err != nil {
		return err
	}
	return os.Rename(temp, path)
}
