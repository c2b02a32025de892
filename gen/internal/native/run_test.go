// Tangled from book/5-vector-pascal/86-linking.md.

package native

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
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
		while [ -e "$SCRIPTS/held" ]; do sleep 0.1; done) &`
	const orphan = `(while [ -e /proc/$$ ]; do sleep 0.01; done
		sleep 0.05; ` + linger + `) &`
	for name, scripts := range map[string][2]string{
		"of cc":                       {linger + " wait", ""},
		"of the program":              {"", linger + " wait"},
		"of a program that has ended": {"", orphan},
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

func TestTheEndDoesNotWaitForInput(t *testing.T) {
	in, typist := io.Pipe()
	go io.WriteString(typist, "one\n")
	late := time.AfterFunc(time.Minute, func() { typist.Close() })
	defer typist.Close()
	var out strings.Builder
	a := scripted(t, "", "read x; echo $x; echo two >&2; echo three")
	err := a.Run(t.Context(),
		machine.Config{Stdin: in, Stdout: &out, Stderr: &out})
	if !late.Stop() || err != nil || out.String() != "one\ntwo\nthree\n" {
		t.Errorf("got %q, %v, or waited for the input", &out, err)
	}
}

func TestADamagedCacheIsNotUsed(t *testing.T) {
	dir := t.TempDir()
	object, kept := filepath.Join(dir, "o"), filepath.Join(dir, "cache", "o")
	if err := os.WriteFile(object, []byte("some code"), 0o600); err != nil {
		t.Fatal(err)
	}
	if keep(object, kept); string(fetch(kept)) != "some code" {
		t.Errorf("got %q", fetch(kept))
	}
	for _, size := range []int64{36, 5, 0} {
		if err := os.Truncate(kept, size); err != nil || fetch(kept) != nil {
			t.Errorf("cut to %d bytes: got %q, %v", size, fetch(kept), err)
		}
	}
}

func TestALibraryBesideTheSourceIsFoundAtRunTime(t *testing.T) {
	dir := t.TempDir()
	t.Chdir(dir)
	if err := os.WriteFile("libnear.so", nil, 0o600); err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]bool{"near": true, "z": false} {
		a := &Assembly{program: &newBench().Program}
		a.program.Link = []string{name}
		if args := a.libraries(); slices.Contains(args, "-rpath="+dir) != want {
			t.Errorf("%s: got %q", name, args)
		}
	}
}
