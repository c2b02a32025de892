// Package pentad_test is the suite that plain "go test" runs.
// book/manual/80-testing.md describes its files.
package pentad_test

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"pentad/gen/driver"
	"pentad/gen/machine"
)

// runLimit bounds one run of one program.
const runLimit = 60 * time.Second

// TestPrograms runs every program in testdata.
func TestPrograms(t *testing.T) {
	t.Parallel()
	testFolder(t, "testdata")
}

// TestCases runs every program in the folders that PENTAD_CASES lists.
func TestCases(t *testing.T) {
	t.Parallel()
	roots := filepath.SplitList(os.Getenv("PENTAD_CASES"))
	if len(roots) == 0 {
		t.Skip("PENTAD_CASES names no folder of further programs")
	}
	for _, root := range roots {
		testFolder(t, root)
	}
}

func testFolder(t *testing.T, root string) {
	paths, err := findPrograms(root)
	if err != nil {
		t.Fatal(err)
	}
	if len(paths) == 0 {
		t.Fatalf("%s holds no programs", root)
	}
	for _, path := range paths {
		name, _ := filepath.Rel(root, path)
		t.Run(filepath.ToSlash(name), func(t *testing.T) {
			t.Parallel()
			cases, err := readCases(root, path)
			if err != nil {
				t.Fatal(err)
			}
			testFile(t, cases)
		})
	}
}

// testFile checks the wrong programs of one file, and runs the others on
// each target.
func testFile(t *testing.T, cases []*testCase) {
	byTarget := map[target][]*testCase{}
	for i, c := range cases {
		if len(driver.Machines(c.opt.Lang)) == 0 {
			t.Skipf("no system has the language %q", c.opt.Lang)
		}
		if len(c.errors) > 0 {
			t.Run("errors", c.testErrors)
			continue
		}
		for _, tg := range c.targets(usualCPUs(i, len(cases))) {
			byTarget[tg] = append(byTarget[tg], c)
		}
	}
	for tg, cases := range byTarget {
		t.Run(tg.String(), func(t *testing.T) {
			t.Parallel()
			for _, c := range cases {
				c.testRun(t, tg)
			}
		})
	}
}

// A target is one way of running a program.
type target struct{ machine, cpu, level string }

func (tg target) String() string {
	name := strings.TrimSuffix(tg.machine+"-"+tg.cpu, "-")
	if tg.level != "2" {
		name += "-O" + tg.level
	}
	return name
}

// usualCPUs returns the CPUs for program i of the n in a file. Assembling and
// linking are most of the suite's time, so many programs share out the CPUs.
func usualCPUs(i, n int) string {
	all := []string{"scalar", "sse2", "avx2", "avx512", "arm64"}
	switch {
	case testing.Short():
		return "host"
	case n >= len(all):
		return all[i%len(all)]
	}
	return strings.Join(all, ",")
}

// targets returns every machine, CPU and level that c is to be run on.
func (c *testCase) targets(cpus string) (all []target) {
	machines := c.machines
	if machines == nil {
		machines = driver.Machines(c.opt.Lang)
	}
	for _, m := range machines {
		if m != "native" && m != "ilcg" {
			all = append(all, target{m, "", "2"})
			continue
		}
		for _, level := range choices(c.levels, "PENTAD_LEVELS", "2") {
			if m == "ilcg" {
				all = append(all, target{m, "", level})
				continue
			}
			for _, cpu := range choices(c.cpus, "PENTAD_CPUS", cpus) {
				all = append(all, target{m, cpu, level})
			}
		}
	}
	return all
}

// choices returns a case's own list, or the environment's, or the usual.
func choices(own, variable, usual string) []string {
	return strings.Split(cmp.Or(own, os.Getenv(variable), usual), ",")
}

// testRun runs c on one target, in a folder of its own.
func (c *testCase) testRun(t *testing.T, tg target) {
	if !slices.Contains(driver.Machines(c.opt.Lang), tg.machine) {
		t.Skipf("%s has no machine %q", c.opt.Lang, tg.machine)
	}
	ctx, cancel := context.WithTimeout(t.Context(), runLimit)
	defer cancel()
	p, err := c.compile(ctx, t, tg)
	if errors.Is(err, driver.ErrUnusable) {
		t.Skip(err)
	}
	if err != nil {
		t.Errorf("%s does not compile:\n%v", c, err)
		return
	}
	dir := t.TempDir()
	if exists(c.stem + ".files") {
		if err := os.CopyFS(dir, os.DirFS(c.stem+".files")); err != nil {
			t.Fatal(err)
		}
	}
	var stdout, stderr boundedBuffer
	cfg := c.cfg
	cfg.Stdin, cfg.Stdout, cfg.Stderr = strings.NewReader(c.input), &stdout, &stderr
	cfg.Files = machine.HostFS{Dir: dir}
	if c.stats != nil && tg.machine == driver.Machines(c.opt.Lang)[0] {
		err = c.checkStats(ctx, t, p, cfg)
	} else {
		err = p.Run(ctx, cfg)
	}
	c.checkEnding(t, err, stderr.text.String())
	c.checkOutput(t, stdout.text.String())
	c.checkFiles(t, dir)
}

func (c *testCase) compile(ctx context.Context, t *testing.T, tg target) (machine.Program, error) {
	level, err := strconv.Atoi(tg.level)
	if err != nil {
		return nil, err
	}
	opt := c.opt
	opt.Machine, opt.CPU, opt.Opt = tg.machine, tg.cpu, driver.O0+driver.Level(level)
	if tg.machine != "native" || tg.cpu != "arm64" || runtime.GOARCH == "arm64" {
		return driver.Compile(c.path, c.text, opt)
	}
	for _, tool := range []string{"qemu-aarch64", "aarch64-linux-gnu-gcc"} {
		if _, err := exec.LookPath(tool); err != nil {
			return nil, fmt.Errorf("arm64 is %w: %w", driver.ErrUnusable, err)
		}
	}
	exe := filepath.Join(t.TempDir(), "program")
	outputs, err := driver.Build(ctx, c.path, c.text, exe, opt)
	for _, o := range outputs {
		err = errors.Join(err, os.WriteFile(o.Name, o.Data, 0o777))
	}
	return emulated(exe), err
}

// An emulated program is an arm64 executable that runs under QEMU.
type emulated string

func (emulated) Listing() *machine.Listing { return nil }

func (e emulated) Run(ctx context.Context, cfg machine.Config) error {
	args := append([]string{"-L", "/usr/aarch64-linux-gnu", string(e)}, cfg.Args...)
	cmd := exec.CommandContext(ctx, "qemu-aarch64", args...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = cfg.Stdin, cfg.Stdout, cfg.Stderr
	cmd.Dir = cfg.Files.(machine.HostFS).Dir
	err := cmd.Run()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok && exit.Exited() {
		return machine.Exit(exit.ExitCode())
	}
	return err
}

// A boundedBuffer refuses the output of a program that has run away.
type boundedBuffer struct{ text bytes.Buffer }

func (b *boundedBuffer) Write(p []byte) (int, error) {
	if b.text.Len() > 16<<20 {
		return 0, io.ErrShortWrite
	}
	return b.text.Write(p)
}
