// Tangled from book/5-vector-pascal/90-pipeline.md.

package driver

import (
	"strings"
	"testing"

	"pentad/gen/machine"
)

const doubling = `program t;
var a: array[0..63] of integer;
begin
  a := iota 0 * 2;
  writeln(a[63]:1)
end.`

func TestStagesShowOnlyTheUsersCode(t *testing.T) {
	for stage, want := range map[string]string{
		"ilcg": "independent", "vector": "vector(8)", "asm": "ymm",
		"why": "t.pas:4: vectorised, 8 lanes",
	} {
		view, err := Show(stage, "t.pas", []byte(doubling), Options{CPU: "avx2"})
		if err != nil || !strings.Contains(view.String(), want) || len(view) > 150 {
			t.Errorf("%s: got %v, %v; want %q", stage, view, err, want)
		}
	}
}

func TestWithoutACompilerTheEvaluatorStepsIn(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	t.Setenv("CC", "")
	var notes, out strings.Builder
	p, err := Compile("t.pas", []byte(doubling), Options{Notes: &notes})
	if err == nil {
		err = p.Run(t.Context(), machine.Config{Stdout: &out})
	}
	if err != nil || out.String() != "126\n" ||
		!strings.Contains(notes.String(), "using ilcg") {
		t.Errorf("got %q, %v, with the note %q", &out, err, &notes)
	}
}

func TestAUnitCanBeCheckedButNotRun(t *testing.T) {
	text := []byte("unit u; interface implementation end.")
	if err := Check("u.pas", text, Options{}); err != nil {
		t.Error(err)
	}
	if _, err := Compile("u.pas", text, Options{}); machine.ExitStatus(err) != 2 {
		t.Errorf("got %v", err)
	}
}

func TestBadFlagsAreNotReasonsToFallBack(t *testing.T) {
	for want, opt := range map[string]Options{
		`did you mean "avx2"`: {CPU: "avx3"},
		"my.ilc":              {CPU: "my.ilc"},
		`no pass "nothing"`:   {Settings: map[string]string{"without": "nothing"}},
	} {
		_, err := Compile("t.pas", []byte(doubling), opt)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
		if Check("t.pas", []byte(doubling), opt) == nil {
			t.Errorf("check found nothing; want %s", want)
		}
	}
}
