// Tangled from book/5-vector-pascal/86-linking.md.

package native

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"time"

	"pentad/gen/machine"
)

// command is [exec.CommandContext], but once it has been cancelled it does
// not wait long for the pipes, which the process's children may hold.
func command(ctx context.Context, name string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, name, args...)
	cmd.Cancel = func() error {
		cmd.WaitDelay = 200 * time.Millisecond
		return cmd.Process.Kill()
	}
	return cmd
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
	cmd := command(ctx, args[0], args[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = cfg.Stdin, cfg.Stdout, cfg.Stderr
	if files, ok := cfg.Files.(machine.HostFS); ok {
		cmd.Dir = files.Dir
	}
	var exit *exec.ExitError
	switch err := cmd.Run(); {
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
