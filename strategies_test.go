package pentad_test

import (
	"bytes"
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"pentad/gen/driver"
	"pentad/gen/machine"
)

// BenchmarkStrategies runs each Pascal-P kernel on every machine of the
// language, and reports its time as a multiple of Lua 5.4's on the same
// algorithm.
func BenchmarkStrategies(b *testing.B) {
	lua, err := exec.LookPath("lua5.4")
	if err != nil {
		b.Skip("lua5.4 is not installed")
	}
	paths, _ := filepath.Glob("testdata/bench/pascal-p/*.pas")
	for _, path := range paths {
		stem := strings.TrimSuffix(path, ".pas")
		b.Run(filepath.Base(stem), func(b *testing.B) {
			peer, want := bestOfThree(b, func(ctx context.Context) ([]byte, error) {
				return exec.CommandContext(ctx, lua, stem+".lua").Output()
			})
			b.ReportMetric(0, "ns/op")
			for _, name := range driver.Machines("p") {
				ours, got := bestOfThree(b, strategyRunner(b, path, name))
				if !bytes.Equal(got, want) {
					b.Errorf("%s printed %q, and Lua %q", name, got, want)
				}
				b.ReportMetric(float64(ours)/float64(peer), name+"/lua")
			}
		})
	}
}

// A timedRun runs a program once, and returns its output.
type timedRun func(context.Context) ([]byte, error)

// strategyRunner compiles a kernel, so that only running it is timed.
func strategyRunner(b *testing.B, path, machineName string) timedRun {
	text, err := os.ReadFile(path)
	if err != nil {
		b.Fatal(err)
	}
	opt := driver.Options{Lang: "p", Machine: machineName}
	p, err := driver.Compile(path, text, opt)
	if err != nil {
		b.Skip(err)
	}
	if machineName == "native" {
		exe := filepath.Join(b.TempDir(), "kernel")
		built, err := driver.Build(b.Context(), path, text, exe, opt)
		if err == nil {
			err = os.WriteFile(exe, built[0].Data, 0o755)
		}
		if err != nil {
			b.Fatal(err)
		}
		return func(ctx context.Context) ([]byte, error) {
			return exec.CommandContext(ctx, exe).Output()
		}
	}
	return func(ctx context.Context) ([]byte, error) {
		var out bytes.Buffer
		err := p.Run(ctx, machine.Config{Stdout: &out})
		return out.Bytes(), err
	}
}

func bestOfThree(b *testing.B, run timedRun) (best time.Duration, output []byte) {
	best = time.Minute
	for range 3 {
		ctx, cancel := context.WithTimeout(b.Context(), time.Minute)
		start := time.Now()
		out, err := run(ctx)
		best, output = min(best, time.Since(start)), out
		cancel()
		if err != nil {
			b.Fatal(err)
		}
	}
	return best, output
}
