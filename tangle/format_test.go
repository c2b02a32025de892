package tangle

import (
	"context"
	"os/exec"
	"strings"
	"testing"
	"time"
)

func TestFormat(t *testing.T) {
	project(t, files{"book/a.md": fence("<<file f.go>>=", "package p", "type T struct {", "<<fields>>", "}",
		"func f() {", "\tswitch {", "\t\t<<cases>>", "\t}", "}") +
		fence("<<fields>>=", "a int") + fence("<<fields>>+=", "longer bool") +
		fence("<<cases>>=", "case 1>2:", "  f()")})
	fails(t, load(t, "book").CheckFormat(), "book/a.md:4: gofmt would change this line of f.go")
	paths, err := load(t, "book").Format()
	must(t, err)
	same(t, paths, []string{"book/a.md"})
	same(t, get(t, "book/a.md"), fence("<<file f.go>>=", "package p", "", "type T struct {", "\t<<fields>>", "}", "",
		"func f() {", "\tswitch {", "\t<<cases>>", "\t}", "}")+
		fence("<<fields>>=", "a      int")+fence("<<fields>>+=", "longer bool")+
		fence("<<cases>>=", "case 1 > 2:", "\tf()"))
	must(t, load(t, "book").CheckFormat())
}

func TestFormatDoesWhatItCan(t *testing.T) {
	project(t, files{
		"book/a.md": fence("<<file a.go>>=", "package p", "", "var = 1"),
		"book/b.md": fence("<<file b.go>>=", "package p", "", "type A struct {", "\t<<x>>", "}", "",
			"type B struct {", "\t<<x>>", "\tlonger int", "}") + fence("<<x>>=", "x int"),
		"book/c.md": fence("<<file c.go>>=", "package   p"),
	})
	paths, err := load(t, "book").Format()
	fails(t, err, "book/a.md:5: expected 'IDENT'")
	fails(t, err, "<<x>> is used in several places")
	same(t, paths, []string{"book/c.md"})
}

func TestOverlay(t *testing.T) {
	if _, err := exec.LookPath("go"); err != nil {
		t.Skip("the go command is not on the path")
	}
	project(t, files{"book/my chapter.md": fence("<<file p/p_test.go>>=", "package p", `import "testing"`,
		"func TestP(t *testing.T) {", "\ts := `", "<<text>>", "`", "\t<<fail>>", "\tpanic(s)", "}") +
		fence("<<text>>=", "text") + fence("<<fail>>=", `t.Errorf("%q", s)`)})
	goTest := func(wants ...string) {
		t.Helper()
		b := load(t, "book")
		must(t, b.Write("."))
		must(t, b.WriteOverlay(".", "build/overlay.json"))
		ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
		defer cancel()
		out, _ := exec.CommandContext(ctx, "go", "test", "-vet=off", "-overlay", "build/overlay.json", "./p").CombinedOutput()
		for _, want := range wants {
			if !strings.Contains(string(out), want) {
				t.Errorf("go test did not say %q:\n%s", want, out)
			}
		}
	}
	goTest(`my chapter.md:19: "\ntext\n"`, "book/my chapter.md:10")
	change(t, "book/my chapter.md", "panic(s)", "panic(z)")
	goTest("book/my chapter.md:10: undefined: z")
	same(t, strings.Contains(get(t, "p/p_test.go"), "//line"), false)

	if load(t, "book").WriteOverlay(".", "book/my chapter.md") == nil {
		t.Error("the overlay replaced a chapter")
	}
}
