// Tangled from book/3-pascal-u/50-code-files.md.

package bsc

import (
	"slices"
	"strings"
	"testing"

	"pentad/gen/machine"
)

var damagedFiles = map[string]string{
	"":                             "offset 0 of the file: it ends inside",
	"\000\000\000\000":             "no code",
	"\002\000\000\000\034":         "offset 5 of the file: it has 5 bytes",
	"\002\000\000\000\000\130":     "offset 5 of the file: 130 is not",
	"\002\000\000\000\300\000":     "inside an instruction",
	"\001\000\000\000\000":         "runs off",
	"\002\000\000\000\250\001":     "leads to 1",
	"\003\000\000\000\121\054\034": "fpp has no routine 054",
	"\003\000\000\000\201\000\034": "outside the table",
	"\003\000\000\000\127\010\034": "outside the table",
}

func TestDamageIsFoundAtLoading(t *testing.T) {
	for data, want := range damagedFiles {
		_, err := Load("t.b", []byte(data))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%o: got %v, want %s", []byte(data), err, want)
		}
	}
}

// survive lists, runs and traces a program that may be nonsense.
func survive(t *testing.T, p *Program) {
	p.Listing().View()
	for _, cfg := range []machine.Config{{MaxSteps: 2000},
		{MaxSteps: 20, Trace: func(*machine.Step) error { return nil }}} {
		err := p.Run(t.Context(), cfg)
		if f, ok := err.(*machine.Fault); err != nil &&
			(!ok || f.Line == 0 && !strings.Contains(f.Message, "offset")) {
			t.Errorf("a fault without a place: %v", err)
		}
	}
}

func loadAndSurvive(t *testing.T, data []byte) {
	if p, err := Load("t.b", data); err == nil {
		survive(t, p)
	} else if !strings.Contains(err.Error(), "offset") {
		t.Errorf("an error without an offset: %v", err)
	}
}

func TestEveryByteDamaged(t *testing.T) {
	good := assembled(t, wrap(recursion)).Save()
	for at := range good {
		for _, flip := range []byte{1, 2, 8, 64, 128} {
			data := slices.Clone(good)
			data[at] ^= flip
			loadAndSurvive(t, data)
		}
	}
}

func TestTooLargeForTheStore(t *testing.T) {
	_, err := Assemble(sc(strings.Repeat("lda 1 300; ", 14000) + "stp"))
	if err == nil || !strings.Contains(err.Error(), "take 56001 bytes") {
		t.Errorf("got %v", err)
	}
}

func FuzzLoad(f *testing.F) {
	for data := range damagedFiles {
		f.Add([]byte(data))
	}
	for body := range computations {
		f.Add(assembled(f, wrap(body)).Save())
	}
	f.Fuzz(loadAndSurvive)
}
