// Tangled from book/6-driver/30-endings.md.

// Pentad compiles, runs, traces and measures programs in the languages of
// the book. "pentad --help" lists its verbs.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	"pentad/gen/machine"
	"pentad/gen/source"
)

// The signals' numbers are the same on every system that sends them.
const sigHangUp, sigPipe = syscall.Signal(1), syscall.Signal(13)

func main() {
	signal.Notify(make(chan os.Signal, 1), sigPipe)
	stop := make(chan os.Signal, 1)
	signal.Notify(stop, os.Interrupt, syscall.SIGTERM, sigHangUp)
	ctx, cancel := context.WithCancel(context.Background())
	done := make(chan error, 1)
	go func() { done <- newRoot().ExecuteContext(ctx) }()
	select {
	case err := <-done:
		os.Exit(report(os.Stderr, err))
	case sig := <-stop:
		cancel()
		select {
		case <-done:
		case <-time.After(500 * time.Millisecond):
		}
		os.Exit(128 + int(sig.(syscall.Signal)))
	}
}

// report prints err if it needs printing, and returns the exit status.
func report(w io.Writer, err error) int {
	switch {
	case err == nil, errors.As(err, new(machine.Exit)):
	case errors.Is(err, syscall.EPIPE):
		return 128 + int(sigPipe)
	case errors.As(err, new(source.ErrorList)),
		errors.As(err, new(*machine.Fault)):
		fmt.Fprintln(w, err)
	default:
		fmt.Fprintln(w, "pentad:", err)
	}
	return machine.ExitStatus(err)
}
