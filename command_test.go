package pentad_test

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"pentad/gen/driver"
)

// TestCommand runs the scripts in testdata/command against a fresh build.
func TestCommand(t *testing.T) {
	t.Parallel()
	bin := buildCommand(t)
	testscript.Run(t, testscript.Params{
		Dir:      filepath.Join("testdata", "command"),
		Deadline: time.Now().Add(10 * time.Minute),
		Setup: func(env *testscript.Env) error {
			env.Setenv("BIN", bin)
			env.Setenv("GOCOVERDIR", flag.Lookup("test.gocoverdir").Value.String())
			env.Setenv("PATH", bin+string(filepath.ListSeparator)+env.Getenv("PATH"))
			return nil
		},
		Cmds:      map[string]func(*testscript.TestScript, bool, []string){"status": status, "expand": expand},
		Condition: condition,
	})
}

// buildCommand builds pentad and returns its folder. If the suite is
// measuring coverage, so does the command.
func buildCommand(t *testing.T) string {
	// Looking at the sources tells the test cache that they matter.
	if _, err := os.ReadFile(".tangled"); err != nil {
		t.Fatal(err)
	}
	bin := t.TempDir()
	args := []string{"build", "-buildvcs=false", "-o", bin}
	if mode := testing.CoverMode(); mode != "" {
		args = append(args, "-covermode="+mode, "-coverpkg=./gen/...")
	}
	if out, err := exec.Command("go", append(args, "./gen/cmd/pentad")...).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	return bin
}

// status N COMMAND... runs a command, which must exit with status N.
func status(ts *testscript.TestScript, neg bool, args []string) {
	if neg || len(args) < 2 {
		ts.Fatalf("usage: status N COMMAND...")
	}
	got, err := 0, ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("status %d, want %s", got, args[0])
	}
}

// expand FILE... replaces each «N TEXT» in the files by N copies of TEXT.
// In these, # stands for the number of the copy and % for the next number.
func expand(ts *testscript.TestScript, neg bool, args []string) {
	if neg || len(args) == 0 {
		ts.Fatalf("usage: expand FILE...")
	}
	for _, name := range args {
		ts.Check(os.WriteFile(ts.MkAbs(name), []byte(repeatParts(ts.ReadFile(name))), 0o666))
	}
}

func repeatParts(text string) string {
	return regexp.MustCompile(`«\d{1,9} [^»]*»`).ReplaceAllStringFunc(text, func(s string) string {
		count, text, _ := strings.Cut(strings.Trim(s, "«»"), " ")
		n, _ := strconv.Atoi(count) // the pattern admits only a number
		if !strings.ContainsAny(text, "#%") {
			return strings.Repeat(text, n)
		}
		var b strings.Builder
		for i := range n {
			b.WriteString(strings.ReplaceAll(
				strings.ReplaceAll(text, "#", strconv.Itoa(i)), "%", strconv.Itoa(i+1)))
		}
		return b.String()
	})
}

func condition(name string) (bool, error) {
	if name != "native" {
		return false, fmt.Errorf("unknown condition %q", name)
	}
	_, err := driver.Compile("p.pas", []byte("program p; begin end."), driver.Options{Machine: "native"})
	if errors.Is(err, driver.ErrUnusable) {
		return false, nil
	}
	return true, err
}
