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

// grace is how long to wait for a process's pipes once it has ended.
const grace = 200 * time.Millisecond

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
	cmd.WaitDelay = grace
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
	case !errors.Is(err, exec.ErrWaitDelay):
		return err
	}
	return nil
}
