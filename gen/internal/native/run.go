// Tangled from book/5-vector-pascal/86-linking.md.

package native

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"time"

	"pentad/gen/machine"
)

// tap returns a file whose contents go to w, and a function that waits
// until all its writers have closed it, or ctx is cancelled.
func tap(ctx context.Context, w io.Writer) (*os.File, func() error, error) {
	from, to, err := os.Pipe()
	if err != nil {
		return nil, nil, err
	}
	stop := context.AfterFunc(ctx, func() {
		from.SetReadDeadline(time.Now().Add(200 * time.Millisecond))
	})
	copied := make(chan error, 1)
	go func() {
		_, err := io.Copy(w, from)
		stop()
		from.Close()
		copied <- err
	}()
	return to, func() error { to.Close(); return <-copied }, nil
}

// execute is cmd.Run, but waits for the output, which the process's
// children may hold, only while ctx lasts, and never for the input.
func execute(ctx context.Context, cmd *exec.Cmd) (err error) {
	shared := reflect.ValueOf(cmd.Stdout).Comparable() &&
		cmd.Stdout == cmd.Stderr
	for _, w := range []*io.Writer{&cmd.Stdout, &cmd.Stderr} {
		if _, direct := (*w).(*os.File); direct || *w == nil {
			continue
		}
		file, wait, failed := tap(ctx, *w)
		if failed != nil {
			return failed
		}
		defer func() { err = cmp.Or(wait(), err) }()
		if *w = file; shared {
			cmd.Stderr = file
		}
	}
	if _, direct := cmd.Stdin.(*os.File); !direct && cmd.Stdin != nil {
		input := cmd.Stdin
		cmd.Stdin = nil
		pipe, err := cmd.StdinPipe()
		if err != nil {
			return err
		}
		go func() {
			io.Copy(pipe, input)
			pipe.Close()
		}()
	}
	return cmd.Run()
}

// Listing returns nil: native code has no steps to show.
func (a *Assembly) Listing() *machine.Listing { return nil }

// Run links the program in a temporary folder, and runs it.
func (a *Assembly) Run(ctx context.Context, cfg machine.Config) error {
	dir, err := os.MkdirTemp("", "pentad")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	if err := a.link(ctx, dir, Executable); err != nil {
		return err
	}
	args := append(append(a.cpu.emulator(), filepath.Join(dir, "program")),
		cfg.Args...)
	cmd := exec.CommandContext(ctx, args[0], args[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = cfg.Stdin, cfg.Stdout, cfg.Stderr
	if files, ok := cfg.Files.(machine.HostFS); ok {
		cmd.Dir = files.Dir
	}
	var exit *exec.ExitError
	switch err := execute(ctx, cmd); {
	case ctx.Err() != nil:
		return ctx.Err()
	case errors.As(err, &exit) && exit.Exited():
		return machine.Exit(exit.ExitCode())
	case exit != nil:
		return &machine.Fault{Message: fmt.Sprintf("the program was ended (%v)",
			exit)}
	default:
		return err
	}
}
