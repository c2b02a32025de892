// Tangled from book/5-vector-pascal/86-linking.md.

package native

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"pentad/gen/machine"
)

// scripted returns an assembly whose cc and whose executable are scripts.
func scripted(t *testing.T, cc, program string) *Assembly {
	cpu, err := Load("host")
	if err != nil || cpu.CanRun() != nil {
		t.Skip(err, cpu.CanRun())
	}
	dir := t.TempDir()
	for name, text := range map[string]string{"built": program,
		"cc": cc + "\ncp \"$SCRIPTS/built\" program"} {
		if err := os.WriteFile(filepath.Join(dir, name),
			[]byte("#!/bin/sh\n"+text+"\n"), 0o700); err != nil {
			t.Fatal(err)
		}
	}
	t.Setenv("SCRIPTS", dir)
	t.Setenv("XDG_CACHE_HOME", dir)
	t.Setenv("PATH", dir+":"+os.Getenv("PATH"))
	a, err := Assemble(&newBench().Program, cpu)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func TestAnInterruptionDoesNotWaitForChildren(t *testing.T) {
	const linger = `(touch "$SCRIPTS/held"
		while [ -e "$SCRIPTS/held" ]; do sleep 0.1; done) & wait`
	for name, scripts := range map[string][2]string{
		"of cc": {linger, ""}, "of the program": {"", linger},
	} {
		t.Run(name, func(t *testing.T) {
			a := scripted(t, scripts[0], scripts[1])
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			done := make(chan error, 1)
			go func() {
				done <- a.Run(ctx, machine.Config{Stdout: &strings.Builder{}})
			}()
			held := filepath.Join(os.Getenv("SCRIPTS"), "held")
			for limit := time.After(time.Minute); ; {
				select {
				case err := <-done:
					if !errors.Is(err, context.Canceled) {
						t.Errorf("got %v", err)
					}
					return
				case <-limit:
					t.Fatal("still waiting for the child")
				case <-time.After(10 * time.Millisecond):
					if _, err := os.Stat(held); err == nil {
						cancel()
					}
				}
			}
		})
	}
}

func TestANormalEndWaitsForAllTheOutput(t *testing.T) {
	var out strings.Builder
	a := scripted(t, "", "(sleep 0.5; echo late) &")
	err := a.Run(t.Context(), machine.Config{Stdout: &out})
	if err != nil || out.String() != "late\n" {
		t.Errorf("got %q, %v", &out, err)
	}
}
