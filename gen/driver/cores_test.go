// Tangled from book/5-vector-pascal/91-cores.md.

package driver

import (
	"strings"
	"testing"
)

// verdicts returns what --why says of a statement, on two cores.
func verdicts(t *testing.T, statement string) string {
	t.Helper()
	text := `program t;
var a, b: array[0..999999] of real; m, n: array[1..999, 1..999] of real;
  small: array[1..99] of real; d, e: array of real;
  k: array[0..999999] of integer; i, j, count: integer; x: real;
function noisy(x: real): real; begin writeln(x); noisy := x end;
function peek(i: integer): real;
begin if i > 9 then peek := peek(i div 2) else peek := a[i] end;
pure function alien(x: double): double; external name 'sinh';
begin
  read(i); setlength(d, i); setlength(e, i);
  ` + statement + `;
  writeln(x, count, a[i], m[i, i], small[i], d[i])
end.`
	view, err := Show("why", "t.pas", []byte(text),
		Options{CPU: "avx2", Cores: 2})
	if err != nil {
		t.Fatal(err)
	}
	return view.String()
}

func TestWhatIsShared(t *testing.T) {
	for _, statement := range []string{
		"a := sin(b)", `x := \+ a`, "m := n . n", "d := d * e", "m := trans n",
		"{$par} for i := 1 to 999 do for j := 1 to i do m[i, j] := n[j, i]",
		"{$par} for i := 999999 downto 0 do count := count + k[i]",
		"{$par} for i := 1 to high(d) do d[i] := e[i - 1]",
		"{$par} for i := 0 to 999999 do b[i] := peek(i)",
	} {
		got := verdicts(t, statement)
		if !strings.Contains(got, "t.pas:11: shared among 2 cores") {
			t.Errorf("%s:\n%s", statement, got)
		}
	}
	got := verdicts(t, "small := small * 2")
	if strings.Contains(got, "shared") {
		t.Errorf("small work is shared:\n%s", got)
	}
}
