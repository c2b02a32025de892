// Tangled from book/5-vector-pascal/37-pretend-library.md.

package eval

import (
	"math"
	"testing"

	"pentad/gen/internal/ilcg"
	"pentad/gen/machine"
)

func TestForeignCallsAreRefusedByName(t *testing.T) {
	system := &ilcg.Proc{Name: "system", External: true}
	p := program(&ilcg.Call{Site: site(false), Proc: system})
	wantFault(t, p.Run(t.Context(), machine.Config{}), `"system"`)
}

type cCaller struct{ *evaluator }

func newCCaller(t *testing.T) cCaller {
	cfg := machine.Config{Files: machine.NewMemFS(nil)}
	e := newEvaluator(program(), cfg)
	e.meter = machine.NewMeter(t.Context(), cfg, e)
	return cCaller{e}
}

func (c cCaller) text(s string) value {
	a := c.calloc(value(len(s) + 1))
	copy(c.at(a, value(len(s))), s)
	return a
}

func (c cCaller) do(name string, args ...value) value {
	var a arguments
	copy(a[:], args)
	return cFunctions[name](c.evaluator, &a)
}

func TestRealsAreSpeltAsInC(t *testing.T) {
	c := newCCaller(t)
	buffer := c.malloc(12)
	for _, k := range []struct {
		format string
		digits value
		x      float64
		want   string
	}{
		{"%.*e", 2, -1234.5, "-1.23e+03"}, {"%.*f", 0, 2.5, "2"},
		{"%.*g", 6, 100000, "100000"}, {"%.*g", 6, 1e6, "1e+06"},
		{"%.*g", 6, 0.00001, "1e-05"}, {"%.*f", 1, math.Inf(-1), "-inf"},
		{"%.*f", 20, 0.5, "0.500000000"},
	} {
		c.do("snprintf", buffer, 12, c.text(k.format), k.digits, bitsOf(k.x))
		if got := c.cString(buffer); got != k.want {
			t.Errorf("%s of %v is %q, want %q", k.format, k.x, got, k.want)
		}
	}
	if x := double(c.do("strtod", c.text(" -2.5e1e"))); x != -25 {
		t.Errorf("strtod gave %v", x)
	}
}

func TestAStreamCanTurnRound(t *testing.T) {
	c := newCCaller(t)
	f := c.do("tmpfile")
	c.do("fwrite", c.text("abcdef"), 2, 3, f)
	c.do("fseek", f, 1, 0)
	b := c.do("fgetc", f)
	c.do("fputc", 'X', f)
	d, position := c.do("fgetc", f), c.do("ftell", f)
	c.do("fseek", f, 0, 0)
	buffer := c.calloc(9)
	n := c.do("fread", buffer, 1, 8, f)
	if got := c.cString(buffer); b != 'b' || d != 'd' || position != 4 ||
		n != 6 || got != "abXdef" {
		t.Errorf("read %c and %c to %d; then %d of %q", b, d, position, n, got)
	}
	if c.do("fopen", c.text("missing"), c.text("rb")) != 0 {
		t.Error("a missing file was opened")
	}
}
