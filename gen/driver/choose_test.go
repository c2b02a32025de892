// Tangled from book/6-driver/10-driver.md.

package driver

import (
	"context"
	"errors"
	"strings"
	"testing"

	"pentad/gen/machine"
)

func twoRows(opt Options) *request {
	j, _ := newJob("f", nil, opt)
	j.lang = "toy"
	return &request{job: j, opt: opt, rows: []system{
		{machine: "fast", native: true,
			usable: func(*job) error { return errors.New("no cc") }},
		{machine: "slow", settings: []Setting{
			{Name: "size", Default: "4"}, {Name: "tags", Bool: true}}},
	}}
}

func TestChoose(t *testing.T) {
	for _, c := range []struct {
		opt  Options
		want string
	}{
		{Options{},
			"note: fast is not available here: no cc; using slow\nslow"},
		{Options{Interpret: true}, "slow"},
		{Options{Machine: "fast"}, "fast is not available here: no cc"},
		{Options{Machine: "fast", Interpret: true},
			`there is no interpreted toy machine "fast" (choose slow)`},
		{Options{Machine: "slw"}, `there is no toy machine "slw" ` +
			`(choose fast or slow); did you mean "slow"?`},
	} {
		var got strings.Builder
		c.opt.Notes = &got
		s, err := twoRows(c.opt).choose()
		if got.WriteString(s.machine); err != nil {
			got.WriteString(err.Error())
		}
		if got.String() != c.want {
			t.Errorf("got %q, want %q", &got, c.want)
		}
	}
}

func TestSettingsAreChecked(t *testing.T) {
	valid := map[string]bool{"size": true, "tags": false, "x": false}
	for name, ok := range valid {
		r := twoRows(Options{Settings: map[string]string{name: "8"}})
		err := r.applySettings()
		if (err == nil) != ok || ok && r.setting(name) != "8" {
			t.Errorf("--%s=8: %v", name, err)
		}
	}
}

type broken struct{ machine.Program }

func (broken) Run(_ context.Context, cfg machine.Config) error {
	return errors.New(cfg.Args[0])
}

func TestPanicIsContained(t *testing.T) {
	err := contained{broken{}, "f"}.Run(t.Context(), machine.Config{})
	if !errors.Is(err, ErrInternal) ||
		!strings.Contains(err.Error(), "broken.Run") {
		t.Errorf("got %v", err)
	}
}
