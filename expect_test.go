package pentad_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"pentad/gen/driver"
	"pentad/gen/machine"
	"pentad/gen/source"
)

// testErrors checks that c has the marked errors and no others.
func (c *testCase) testErrors(t *testing.T) {
	opt := c.opt
	if c.machines != nil {
		opt.Machine = c.machines[0]
	}
	err := driver.Check(c.path, c.text, opt)
	list, ok := errors.AsType[source.ErrorList](err)
	if err != nil && !ok {
		t.Fatalf("%s %v", c, err)
	}
	missing := maps.Clone(c.errors)
	for _, d := range list {
		want := missing[d.Pos.Line()]
		delete(missing, d.Pos.Line())
		if want == nil {
			t.Errorf("unexpected error\n%s", d)
		} else if !want.MatchString(d.Message) {
			t.Errorf("the error does not match %q\n%s", want, d)
		}
	}
	for line, want := range missing {
		t.Errorf("%s:%d: no error, want %q", c.path, line, want)
	}
}

// checkEnding checks the status of a run, and the message of its fault.
// A native program has printed its own.
func (c *testCase) checkEnding(t *testing.T, err error, stderr string) {
	message := stderr
	if err != nil && (stderr == "" || !errors.As(err, new(machine.Exit))) {
		message += err.Error()
	}
	if status := machine.ExitStatus(err); status != c.status {
		t.Errorf("%s status %d, want %d\n%s", c, status, c.status, message)
		return
	}
	if c.fault == nil {
		return
	}
	// The quoted source line is left out, lest the pattern match that.
	head, rest, _ := strings.Cut(message, "\n")
	if strings.HasPrefix(rest, "    ") {
		_, rest, _ = strings.Cut(rest, "\n")
	}
	_, text, _ := strings.Cut(head, ": ")
	if !c.fault.MatchString(strings.TrimSpace(text + "\n" + rest)) {
		t.Errorf("%s the fault does not match %q\n%s", c, c.fault, message)
	}
	if at := fmt.Sprintf("%s:%d: ", c.path, c.faultLine); c.faultLine > 0 && !strings.HasPrefix(head, at) {
		t.Errorf("%swant the fault here, got\n%s", at, message)
	}
}

func (c *testCase) checkOutput(t *testing.T, got string) {
	if c.output != nil && got != *c.output {
		t.Errorf("%s output %s", c, firstDifference(got, *c.output))
	}
	if c.words != nil {
		if diff := wordDifference(got, *c.words); diff != "" {
			t.Errorf("%s %s in the output\n%.2000s", c, diff, got)
		}
	}
}

// checkFiles compares the files that a run left in dir with NAME.want.
func (c *testCase) checkFiles(t *testing.T, dir string) {
	entries, _ := os.ReadDir(c.stem + ".want")
	for _, e := range entries {
		want, wantErr := os.ReadFile(filepath.Join(c.stem+".want", e.Name()))
		got, err := os.ReadFile(filepath.Join(dir, e.Name()))
		if err = errors.Join(err, wantErr); err != nil {
			t.Errorf("%s %v", c, err)
		} else if string(got) != string(want) {
			t.Errorf("%s file %s %s", c, e.Name(), firstDifference(string(got), string(want)))
		}
	}
}

// checkStats runs p, and compares each field that NAME.stats.json has.
func (c *testCase) checkStats(ctx context.Context, t *testing.T, p machine.Program, cfg machine.Config) error {
	stats, runErr := driver.Measure(ctx, p, cfg, nil)
	var got, want map[string]any
	data, err := json.Marshal(stats)
	if err := errors.Join(err, json.Unmarshal(data, &got), json.Unmarshal([]byte(*c.stats), &want)); err != nil {
		t.Fatal(err)
	}
	for field := range want {
		if diff := cmp.Diff(want[field], got[field]); diff != "" {
			t.Errorf("%s %s (-want +got):\n%s", c, field, diff)
		}
	}
	return runErr
}

// firstDifference describes the first line in which two unequal texts differ.
func firstDifference(got, want string) string {
	g, w := strings.SplitAfter(got, "\n"), strings.SplitAfter(want, "\n")
	i := 0
	for i < min(len(g), len(w))-1 && g[i] == w[i] {
		i++
	}
	return fmt.Sprintf("differs at line %d:\n got %.300q\nwant %.300q", i+1, g[i], w[i])
}

// wordDifference compares texts word by word, and numbers to within 0.0001.
func wordDifference(got, want string) string {
	g, w := strings.Fields(got), strings.Fields(want)
	for i := range min(len(g), len(w)) {
		x, errX := strconv.ParseFloat(g[i], 64)
		y, errY := strconv.ParseFloat(w[i], 64)
		near := errX == nil && errY == nil && math.Abs(x-y) <= 0.0001+1e-12
		if g[i] != w[i] && !near {
			return fmt.Sprintf("word %d is %s, want %s,", i+1, g[i], w[i])
		}
	}
	if len(g) != len(w) {
		return fmt.Sprintf("%d words, want %d,", len(g), len(w))
	}
	return ""
}

func TestWordDifference(t *testing.T) {
	for got, same := range map[string]bool{
		"a\n 1.50004e0": true, "a 1.5002": false, "a NaN": false, "b 1.5": false, "a": false, "a 1.5 0": false,
	} {
		if diff := wordDifference(got, "a 1.5"); (diff == "") != same {
			t.Errorf("%q against \"a 1.5\": %q", got, diff)
		}
	}
}
