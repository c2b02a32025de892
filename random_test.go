package pentad_test

// Differential testing: random programs must do on every machine what they do
// on the evaluator, as it runs the trees that no pass has touched.

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"pentad/gen/driver"
	"pentad/gen/machine"
)

var (
	firstSeed = flag.Uint64("random.seed", 1, "the first random program")
	seeds     = flag.Uint64("random.count", 48, "how many random programs to try")
	rivalsPer = flag.Int("random.rivals", 2, "how many rivals run each program, in rotation")
	only      = flag.String("random.only", "", "a pattern that the rivals must match, such as native")
	patience  = flag.Duration("random.shrink", time.Minute, "how long to shrink a failure for")
)

// A rival is one way of running a program, to be compared with the evaluator.
type rival struct {
	lang string
	target
	cores int
}

func (r rival) String() string { return fmt.Sprintf("%s on %v, %d cores", r.lang, r.target, r.cores) }

// rivals lists every CPU at every level and core count or, for programs in
// the common subset, every other Pascal.
func rivals(common bool) (all []rival) {
	if common {
		return []rival{
			{"p", target{"pcode", "", "2"}, 1}, {"p", target{"threaded", "", "2"}, 1},
			{"u", target{"bsc", "", "2"}, 1}, {"iso", target{"native", "host", "2"}, 1},
			{"p", target{"native", "host", "3"}, 1}, {"fpc", target{"fpc", "", "2"}, 1},
			{"vector", target{"native", "host", "2"}, 1}, {"u", target{codeFile, "", "2"}, 1},
		}
	}
	for _, level := range []string{"2", "1", "3", "0", "2"} {
		for _, cpu := range []string{"avx512", "avx2", "sse2", "arm64", "scalar"} {
			all = append(all, rival{"vector", target{"native", cpu, level}, 1 + len(all)%3})
			if cpu != "scalar" && level != "0" {
				all = append(all, rival{"vector", target{"ilcg", cpu, level}, 1})
			}
		}
	}
	return append(all, rival{"vector", target{"native", "host", "2"}, 1})
}

// codeFile stands for the machine bsc, running a .b file and so squeezed code.
const codeFile = "bsc-file"

var reference = rival{"vector", target{"ilcg", "", "0"}, 1}

// outcome returns a program's output and how it ended. An error means that it
// did not compile.
func (r rival) outcome(t *testing.T, program string) (string, error) {
	ctx, cancel := context.WithTimeout(t.Context(), runLimit)
	defer cancel()
	if r.lang == "fpc" {
		return fpcOutcome(ctx, t, program)
	}
	if driver.Machines(r.lang) == nil {
		return "", driver.ErrUnusable
	}
	c := &testCase{path: "random.pas", text: []byte(program),
		opt: driver.Options{Lang: r.lang, Cores: r.cores}}
	if r.cores > 1 {
		c.opt.Settings = fineGrain()
	}
	if r.machine == codeFile {
		files, err := driver.Build(ctx, c.path, c.text, "random.b", c.opt)
		if err != nil {
			return "", err
		}
		c.path, c.text, r.machine = files[0].Name, files[0].Data, "bsc"
	}
	p, err := c.compile(ctx, t, r.target)
	if err != nil {
		return "", err
	}
	var stdout, stderr boundedBuffer
	err = p.Run(ctx, machine.Config{Stdin: strings.NewReader(randomInput),
		Stdout: &stdout, Stderr: &stderr, Files: machine.HostFS{Dir: os.TempDir()}})
	if fault, ok := errors.AsType[*machine.Fault](err); ok {
		stderr.text.WriteString(fault.Error())
	}
	message, _, _ := strings.Cut(stderr.text.String(), "\n")
	return fmt.Sprintf("%s%s\nstatus %d", &stdout.text, message, machine.ExitStatus(err)), nil
}

func fpcOutcome(ctx context.Context, t *testing.T, program string) (string, error) {
	if _, err := exec.LookPath("fpc"); err != nil {
		return "", fmt.Errorf("%w: %w", driver.ErrUnusable, err)
	}
	exe := filepath.Join(t.TempDir(), "random")
	if err := os.WriteFile(exe+".pas", []byte(program), 0o644); err != nil {
		return "", err
	}
	if out, err := exec.CommandContext(ctx, "fpc", "-Mobjfpc", exe+".pas").CombinedOutput(); err != nil {
		return "", fmt.Errorf("%w\n%s", err, out)
	}
	cmd := exec.CommandContext(ctx, exe)
	cmd.Stdin = strings.NewReader(randomInput)
	out, _ := cmd.Output() // a failure shows in the status
	return fmt.Sprintf("%s\nstatus %d", out, cmd.ProcessState.ExitCode()), nil
}

// TestRandom tries a few programs; "make soak" has it try many. One in five
// keeps to the subset that all the Pascals share.
func TestRandom(t *testing.T) {
	t.Parallel()
	wanted := regexp.MustCompile(*only)
	for seed := *firstSeed; seed < *firstSeed+*seeds; seed++ {
		t.Run(strconv.FormatUint(seed, 10), func(t *testing.T) {
			t.Parallel()
			program, all := randomProgram(seed, seed%5 == 0), rivals(seed%5 == 0)
			all = slices.DeleteFunc(all, func(r rival) bool { return !wanted.MatchString(r.String()) })
			if len(all) == 0 {
				t.Skip("no rival for this program matches -random.only")
			}
			want, err := reference.outcome(t, program.String())
			if err != nil {
				t.Fatalf("a random program does not compile: %v", err)
			}
			for i := range min(*rivalsPer, len(all)) {
				r := all[(int(seed-seed/5)**rivalsPer+i)%len(all)]
				got, err := r.outcome(t, program.String())
				if errors.Is(err, driver.ErrUnusable) {
					t.Logf("%v: %v", r, err)
				} else if err != nil || got != want {
					t.Fatal(r.explain(t, program))
				}
			}
		})
	}
}

// explain shrinks a program on which r and the evaluator disagree.
func (r rival) explain(t *testing.T, program *piece) string {
	var report string
	disagree := func() bool {
		want, err := reference.outcome(t, program.String())
		if err != nil {
			return false
		}
		got, err := r.outcome(t, program.String())
		if err == nil && got == want {
			return false
		}
		report = fmt.Sprintf("%v differs from the evaluator.\n%s\nwant:\n%s\ngot:\n%s (error: %v)",
			r, program, want, got, err)
		return true
	}
	if !disagree() {
		return fmt.Sprintf("%v differed from the evaluator once, and then not again:\n%s", r, program)
	}
	deadline := time.Now().Add(*patience)
	program.shrink(func() bool { return time.Now().Before(deadline) && disagree() })
	return report
}

// The rivals with several cores prove nothing unless their loops are shared.
func TestRandomProgramsAreShared(t *testing.T) {
	t.Parallel()
	const tried = 8
	shared := 0
	for seed := range uint64(tried) {
		why, err := driver.Show("why", "random.pas", []byte(randomProgram(seed, false).String()),
			driver.Options{CPU: "sse2", Cores: 2, Settings: fineGrain()})
		if err != nil {
			t.Fatal(err)
		}
		if strings.Contains(why.String(), "shared among") {
			shared++
		}
	}
	if shared < tried/2 {
		t.Errorf("only %d of %d programs have a shared loop", shared, tried)
	}
}

// fineGrain has even the smallest loops shared among the cores.
func fineGrain() map[string]string { return map[string]string{"grain": "1"} }
