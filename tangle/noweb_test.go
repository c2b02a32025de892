package tangle

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func TestNoweb(t *testing.T) {
	for text, want := range map[string]string{
		"doc\n<<*>>=\na\n@ doc\n<<*>>=\nb\n@\nc\n":           "a\nb\n",
		"<<*>>=\nf(<<x>>);\n<<x>>=\n1,\n\n2\n":               "f(1,\n\n  2);\n",
		"<<*>>=\n\ta\tb\n":                                   "        a       b\n",
		"<<*>>=\n@@a @<<b@>> @@\n@c\nd << 1\n":               "@a <<b>> @@\n@c\nd << 1\n",
		"<<*>>=\n<<a [[x>>1]]>>\n<<a [[x>>1]]>>=\nshifted\n": "shifted\n",
	} {
		got, err := extractNoweb("a.nw", text, "*")
		must(t, err)
		same(t, got, want)
	}
	doubling := "<<*>>=\n<<0>>\n<<40>>=\n"
	for i := range 40 {
		doubling += fmt.Sprintf("<<%d>>=\n<<%d>><<%[2]d>>\n", i, i+1)
	}
	for text, want := range map[string]string{
		"doc\n":           "a.nw: <<*>> is undefined",
		"<<*>>=\n<<x>>\n": "a.nw:2: <<x>> is undefined",
		"<<*>>=\n<<*>>\n": "a.nw:2: cyclic chunks",
		doubling:          "expands past the limit",
	} {
		_, err := extractNoweb("a.nw", text, "*")
		fails(t, err, want)
	}
}

func TestExtractFromAChapter(t *testing.T) {
	project(t, files{"a.md": fence("<<file f.go>>+=", "\t<<x>>") + fence("<<x>>=", "1") + fence("<<spare>>=", "2")})
	for name, want := range map[string]string{"x": "1\n", "spare": "2\n", "f.go": "\t1\n", "file f.go": "\t1\n"} {
		got, err := Extract("a.md", name)
		must(t, err)
		same(t, got, want)
	}
	_, err := Extract("a.md", "spar")
	fails(t, err, "a.md: <<spar>> is undefined; did you mean <<spare>>?")
}

// peer runs one of noweb's commands, and reports whether it had no complaint.
func peer(t *testing.T, name string, args ...string) (output string, ok bool) {
	if _, err := exec.LookPath(name); err != nil {
		t.Skip("noweb is not installed")
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	var complaint strings.Builder
	cmd := exec.CommandContext(ctx, name, args...)
	cmd.Stderr = &complaint
	out, err := cmd.Output()
	return string(out), err == nil && complaint.Len() == 0
}

func TestNowebExamplesAgreeWithNotangle(t *testing.T) {
	examples, _ := filepath.Glob("/usr/share/doc/noweb/examples/*.nw")
	if len(examples) == 0 {
		t.Skip("the examples of Debian's noweb package are not installed")
	}
	for _, file := range examples {
		roots, _ := peer(t, "noroots", file)
		if roots == "" {
			t.Errorf("%s has no roots", file)
		}
		for _, root := range splitLines(roots) {
			root = root[2 : len(root)-2]
			t.Run(filepath.Base(file)+" "+root, func(t *testing.T) {
				want, _ := peer(t, "notangle", "-R"+root, file)
				got, err := Extract(file, root)
				must(t, err)
				same(t, got, want)
			})
		}
	}
}

func TestRandomNowebAgreesWithNotangle(t *testing.T) {
	const programs = 100
	pieces := []string{"x", " ", "\t", "\n", "\n", "@", "@@", "@<<", "@>>", "<<", ">>", "[[", "]]", "é", "=", "\n@ doc\n"}
	random := rand.New(rand.NewPCG(1, 2))
	file, compared := filepath.Join(t.TempDir(), "a.nw"), 0
	for range programs {
		var text strings.Builder
		for _, chunk := range [][2]string{{"*", "<<a>>"}, {"a", "<<b>>"}, {"b", "y"}, {"a", "<<b>>"}} {
			text.WriteString("<<" + chunk[0] + ">>=\n")
			for range random.IntN(8) {
				if random.IntN(3) == 0 {
					text.WriteString(chunk[1])
				} else {
					text.WriteString(pieces[random.IntN(len(pieces))])
				}
			}
			text.WriteString("\n")
		}
		put(t, file, text.String())
		if want, ok := peer(t, "notangle", file); ok {
			compared++
			if got, err := Extract(file, "*"); err != nil || got != want {
				t.Errorf("%q gives %q, %v; want %q", text.String(), got, err, want)
			}
		}
	}
	if compared < programs/2 {
		t.Errorf("notangle accepted only %d programs of %d", compared, programs)
	}
}
