package live

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"pentad/weave/internal/doc"
	"pentad/weave/internal/draw"
	"pentad/weave/internal/options"
)

// run runs a block whose fence has the given info string.
func run(ctx context.Context, info, text string, files map[string][]byte) ([]doc.Panel, error) {
	word, rest, _ := strings.Cut(info, " ")
	opt, err1 := options.Parse(rest)
	p, err2 := NewProgram(word, "", text+"\n", opt)
	if err := errors.Join(err1, err2); err != nil {
		return nil, err
	}
	p.Files = files
	return Run(ctx, Block{Word: word, Program: p, Options: opt})
}

func mustRun(t *testing.T, info, text string, files map[string][]byte) []doc.Panel {
	t.Helper()
	panels, err := run(t.Context(), info, text, files)
	if err != nil {
		t.Fatalf("%s: %v", info, err)
	}
	return panels
}

// words returns what the panels say, each after its [title], singly spaced.
func words(panels []doc.Panel) string {
	var all []string
	for _, p := range panels {
		all = append(all, "["+p.Title+"]")
		switch b := p.Block.(type) {
		case *doc.Code:
			all = append(all, fmt.Sprint(b.Lines))
		case *doc.Table:
			all = append(all, fmt.Sprint(b.Head, b.Rows))
		case *doc.Picture:
			all = append(all, fmt.Sprint(b.Image.Bounds(), b.Image.At(1, 0)))
		case *doc.Drawing:
			for _, s := range b.Shapes {
				if text, ok := s.(draw.Text); ok {
					all = append(all, text.Text)
				}
			}
		}
	}
	return strings.Join(strings.Fields(strings.Join(all, " ")), " ")
}

const squares = `program squares;
var i: integer;
procedure show(n: integer);
begin
  write(n); write(n * n); writeln
end;
begin
  while i < 3 do
  begin
    i := i + 1;
    show(i)
  end
end.`

func TestShow(t *testing.T) {
	const divide = "program p; var n: integer;\nbegin read(n); write(6); write(6 div n) end."
	for _, c := range [][3]string{
		{"pascal0", squares, "[output] [ 1 1 2 4 3 9]"},
		{"pascal0 from=4", squares, "[output] [ 2 4 3 9]"},
		{"pascal0 from=1 to=4", squares, "[output] [ 1 1 2 4]"},
		{"pascal0 show=table head=n,square top=2", squares, "[n square] [[1 1] [2 4]]"},
		{"pascal0 show=bars rows=9", squares, "[output] 3 9"},
		{`pascal0 show=treefig from="^ *:="`, squares, "[tree] i i 1 + :="},
		{"pascal0 show=flow", squares, "3 | write(n);"},
		{"pascal0 show=flow", squares, "4 | while i < 3"},
		{`pascal0 show=counts:table machine=stack rows="(?i)^mul"`, squares, " 3 1]]"},
		{`pascal0 show=counts machine=stack rows="(?i)^mul"`, squares, "instructions executed"},
		{"pascal0 show=counts:size", squares, "bits of code"},
		// Seven instructions run: enter, newline, three ldc.si, retract and finish.op.
		{"salgol show=counts:time weight=retract=4.5,newline=0 top=2", "let a = 1; let b = 2; let c = 3",
			"[estimated time: 9.5] [instruction executed weight time share] [[retract 1 4.5 4.5 47.4%] [ldc.si 3 1 3.0 31.6%]]"},
		{"pascal0 show=snapshot line=10 machine=stack", squares, " i 1 "},
		{"pascal0 show=snapshot line=5", squares, "show"},
		{`pascal0 input="2\n"`, divide, "[input] [2] [output] [ 6 3]"},
		{"pascal0 input=0 expect=fault", divide, "[output] [ 6] [fault] [example.p0:2: "},
		{"pascal0 expect=error file=x.p0", "program p;\nbegin y := 1 end.", "[error] [x.p0:2:7: "},
		{"pascal0 expect=fault steps=9", squares, "step limit reached after 9 steps"},
	} {
		if got := words(mustRun(t, c[0], c[1], nil)); !strings.Contains(got, c[2]) {
			t.Errorf("%s:\n got %s\nwant %s", c[0], got, c[2])
		}
	}
}

func TestNewProgram(t *testing.T) {
	opt, _ := options.Parse(`lang=u set=without=a,b,heap=9 set=why input="x\t\"y\"\n"`)
	p, err := NewProgram("pascal", "name", "", opt)
	const want = "name.p map[heap:9 why:true without:a,b] x\t\"y\"\n"
	if got := fmt.Sprint(p.File, " ", p.Settings, " ", p.Input); got != want || err != nil {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}

func TestTrace(t *testing.T) {
	// lines returns the source lines that a trace passes through, and its output.
	lines := func(trace *doc.Trace) string {
		var passed []int
		output := ""
		for _, s := range trace.Steps {
			passed, output = append(passed, s.Line), output+s.Output
		}
		return fmt.Sprintf("%v %q", slices.Compact(passed), output)
	}
	trace := func(opt string) *doc.Trace {
		return mustRun(t, "pascal0 machine=stack show=trace "+opt, squares, nil)[0].Block.(*doc.Trace)
	}
	if got := lines(trace(`from="i \+ 1" to="show\(i"`)); got != `[10 11] ""` {
		t.Errorf("from and to: %s", got)
	}
	if got := lines(trace("proc=show")); strings.Contains(got, "10") || !strings.Contains(got, `" 1 1\n 2 4\n 3 9\n"`) {
		t.Errorf("proc: %s", got)
	}
	if got := trace("steps=7 step=3"); len(got.Steps) != 7 || got.Start != 2 || !strings.Contains(got.Ending, "goes on") {
		t.Errorf("%d steps, opening at %d; %s", len(got.Steps), got.Start, got.Ending)
	}
}

func TestBesideLosesNothing(t *testing.T) {
	panels := mustRun(t, "pascal0 show=beside:code,code", squares, nil)
	var code []doc.Line
	source := map[int]string{}
	for _, row := range panels[0].Block.(*doc.Beside).Rows {
		if code = append(code, row.Code...); row.Line > 0 {
			source[row.Line] = row.Source[0].String()
		}
	}
	if got, want := fmt.Sprint(code), fmt.Sprint(panels[1].Block.(*doc.Code).Lines); got != want {
		t.Errorf("the code is %s, want %s", got, want)
	}
	for i, want := range strings.Split(squares, "\n") {
		if source[i+1] != want {
			t.Errorf("line %d is %q, want %q", i+1, source[i+1], want)
		}
	}
}

func TestTimeLimit(t *testing.T) {
	ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
	defer cancel()
	_, err := run(ctx, "pascal0 steps=10000000000 expect=fault", "program p; begin while true do end.", nil)
	if !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v", err)
	}
}

func TestMemo(t *testing.T) {
	var memo Memo
	output := func(input string) doc.Block {
		p := doc.Program{File: "p.p0", Input: input, Text: "program p; var n: integer; begin read(n); write(n) end."}
		panels, err := memo.Run(t.Context(), Block{Program: p})
		if err != nil {
			t.Fatal(err)
		}
		memo.Turn()
		return panels[1].Block
	}
	first := output("1")
	if output("1") != first {
		t.Error("an unchanged block was run again")
	}
	if got := fmt.Sprint(output("2").(*doc.Code).Lines); got != "[ 2]" {
		t.Errorf("a changed block gave %s", got)
	}
	if output("1") == first {
		t.Error("a block that had gone was not forgotten")
	}
}

func TestLines(t *testing.T) {
	const text = "program p; begin\nwrite(11);\nwrite(22)\nend."
	if got := words(mustRun(t, "pascal0 show=code lines=3", text, nil)); !strings.Contains(got, "R0, 22") || strings.Contains(got, "R0, 11") {
		t.Errorf("line 3 has %s", got)
	}
	if _, err := run(t.Context(), "pascal0 show=code lines=9", text, nil); err == nil {
		t.Error("a line that is not there has code")
	}
}

func TestComparison(t *testing.T) {
	block := func(info, text string) Block {
		opt, _ := options.Parse(info)
		p, _ := NewProgram("pascal0", "", text, opt)
		return Block{Word: "pascal0", Program: p, Options: opt}
	}
	const seven = "program p; begin write(7) end."
	b := block("show=table:comparison", seven)
	b.Rivals = []Rival{{"risc", block("", seven)}}
	// ADDI, WRD and RET, of four bytes each.
	if panels, err := Run(t.Context(), b); err != nil || !strings.Contains(words(panels), "[[risc 3 12 3]]") {
		t.Errorf("got %s, %v", words(panels), err)
	}
	b.Rivals = append(b.Rivals, Rival{"other", block("machine=stack", "program p; begin write(8) end.")})
	if _, err := Run(t.Context(), b); err == nil || !strings.Contains(err.Error(), `other prints ["8"], but risc prints ["7"]`) {
		t.Errorf("rivals that disagree: %v", err)
	}
}

func TestBadWeights(t *testing.T) {
	for weight, want := range map[string]string{
		"local": "want OP=TIME", "local=-1": "want OP=TIME", "local=NaN": "want OP=TIME", "locl=2": `"locl"`,
	} {
		_, err := run(t.Context(), "salgol show=counts:time weight="+weight, "write 1", nil)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("weight=%s: got %v, want %s", weight, err, want)
		}
	}
}
