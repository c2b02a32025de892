package weave

import (
	"errors"
	"io/fs"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"pentad/tangle"
)

const sample = "testdata/book"

// unpack writes a txtar archive to a new folder. In it ”' stands for a fence.
func unpack(t *testing.T, archive string) string {
	t.Helper()
	dir := t.TempDir()
	if err := txtar.Write(txtar.Parse([]byte(strings.ReplaceAll(archive, "'''", "```"))), dir); err != nil {
		t.Fatal(err)
	}
	return dir
}

func readAll(t *testing.T, dir string) map[string]string {
	t.Helper()
	files := map[string]string{}
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, e fs.DirEntry, err error) error {
		if err != nil || e.IsDir() {
			return err
		}
		text, err := os.ReadFile(filepath.Join(dir, name))
		files[name] = string(text)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func woven(t *testing.T, source string) map[string]string {
	t.Helper()
	dir := t.TempDir()
	if err := HTML(t.Context(), source, dir, Options{}); err != nil {
		t.Fatal(err)
	}
	return readAll(t, dir)
}

func contains(t *testing.T, text string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("missing: %s", want)
		}
	}
}

func TestSample(t *testing.T) {
	site := woven(t, sample)
	contains(t, site["index.html"], "<h1>Adding Up", `href="1-sums/10-total.html"`, `rel="next" href="1-sums/index.html"`)
	contains(t, site["1-sums/index.html"], "Part I<")
	contains(t, site["manual/10-notes.html"], "Appendix A<", `<td class="r">12`, "<sup>2</sup>", "“quoted”")
	contains(t, site["1-sums/10-total.html"],
		"Chapter 1<", `href="#the-loop">1.1</a> The loop`, "Figure 1.1</a> Two <em>cells</em>.",
		`<a class="ref" href="#chunk-add-each-number">`,
		`Continued in <a href="#chunk-add-each-number-1">1.3</a>`, `Continued from <a href="#chunk-add-each-number">1.2</a>`,
		`Used in <a href="#chunk-sum-sum-go">`, `Continued in <a href="20-run.html#chunk-sum-sum-go">2.1</a>`,
		`<details class="answer"><summary>Answer</summary><p>Zero.`, `class="tests"><details>`)
	contains(t, site["woven/files/sum/sum.go.html"], `href="../../../1-sums/10-total.html#chunk-add-each-number" data-chunk="1.2"`)
	contains(t, site["woven/index.html"], "<code>Counter.Add</code>", "add each number")
	if diff := cmp.Diff(site, woven(t, sample)); diff != "" {
		t.Errorf("a second weaving differs:\n%s", diff)
	}
}

func TestNamesLinkToTheirOwnDeclarations(t *testing.T) {
	site := woven(t, sample)
	// Two types have a method Add, and the parameter n is no one else's business.
	contains(t, site["1-sums/10-total.html"], `c.<a href="20-run.html#chunk-sum-sum-go.5" tabindex="-1">Add</a>(n)`)
	contains(t, site["1-sums/20-run.html"], `<span id="chunk-sum-sum-go.5"><span class="k">func</span> (c *<a `)
}

func TestNamesLinkAcrossPackages(t *testing.T) {
	page := woven(t, unpack(t, `-- a.md --
'''go
<<file lib/a.go>>=
package lib
const One = 1
'''
'''go
<<file b.go>>=
package main
import ("fmt"; "module/lib")
func main() { fmt.Println(lib.One) }
'''
`))["index.html"]
	contains(t, page, `fmt.Println(lib.<a href="#chunk-lib-a-go.2" tabindex="-1">One</a>)`)
}

func TestFurtherFiles(t *testing.T) {
	unit := func(name, value string) string {
		return "unit " + name + "; interface const " + name + "n = " + value + "; implementation end."
	}
	page := woven(t, unpack(t, `-- 1.md --
'''pascal file=a.pas hide
`+unit("a", "1000")+`
'''
'''pascal live name=p with=b.pas,c.pas,more/d.pas show=none
program p; uses a, b, c, d; begin write(an + bn + cn + dn:1) end.
'''
'''live of=p caption="The sum."
'''
-- 2.md --
'''pascal file=b.pas
`+unit("b", "200")+`
'''
'''pascal
<<file units/c.pas>>=
`+unit("c", "30")+`
'''
-- more/d.pas --
`+unit("d", "4")))["1.html"]
	if contains(t, page, "<code>1234\n", "Figure 1.1</a> The sum."); strings.Contains(page, "1000") {
		t.Error("a hidden file is shown")
	}
}

func TestEveryAddressLeadsSomewhere(t *testing.T) {
	site, links := woven(t, sample), 0
	for name, text := range site {
		for _, m := range regexp.MustCompile(`(?:href|src)="([^"]*)"|url\((.*?)\)`).FindAllStringSubmatch(text, -1) {
			u, err := url.Parse(m[1] + m[2])
			if err != nil {
				t.Fatal(err)
			} else if u.Scheme == "https" && name == "manual/10-notes.html" {
				continue
			}
			to := name
			if links++; u.Path != "" {
				to = path.Join(path.Dir(name), u.Path)
			}
			if page, ok := site[to]; !ok || u.Fragment != "" && strings.Count(page, ` id="`+u.Fragment+`"`) != 1 {
				t.Errorf("%s: %s leads nowhere", name, u)
			}
		}
	}
	if links < 100 {
		t.Errorf("only %d links were found", links)
	}
}

// TestFaults weaves each book in testdata/faults. Its file "want" has, for each
// fault, the position and a piece of the message.
func TestFaults(t *testing.T) {
	archives, _ := filepath.Glob("testdata/faults/*.txtar")
	if len(archives) == 0 {
		t.Fatal("no cases")
	}
	for _, archive := range archives {
		t.Run(filepath.Base(archive), func(t *testing.T) {
			dir := unpack(t, readAll(t, "testdata/faults")[filepath.Base(archive)])
			want := strings.Split(strings.TrimSpace(readAll(t, dir)["want"]), "\n")
			got, _ := errors.AsType[tangle.ErrorList](Check(t.Context(), filepath.Join(dir, "book"), Options{}))
			if len(got) != len(want) {
				t.Fatalf("%d faults, want %d:\n%v", len(got), len(want), got)
			}
			for i, e := range got {
				pos, piece, _ := strings.Cut(want[i], " ")
				if filepath.Base(e.Pos.String()) != pos || !strings.Contains(e.Msg, piece) {
					t.Errorf("got %v, want %s", e, want[i])
				}
			}
		})
	}
}

func TestTextStaysText(t *testing.T) {
	const markup = `</script></template><b id=x>&lt;`
	for name, text := range woven(t, unpack(t, strings.ReplaceAll(`-- a.md --
# Title MARKUP
## Heading MARKUP
MARKUP

prose MARKUP [link](https://example.com/"MARKUP)
'''go
<<file x.go>>=
<<name MARKUP name>>
'''
'''go
<<name MARKUP name>>=
// MARKUP
'''
'''figure boxes caption="a MARKUP"
a @0,0: MARKUP
'''
'''pascal0 live show=output,trace,flow,beside input="1 MARKUP"
program p; begin write(1) { MARKUP } end.
'''
`, "MARKUP", markup))) {
		if strings.Contains(text, "<b id") {
			t.Errorf("%s has the author's text as markup", name)
		}
		if name == "index.html" && strings.Count(text, "&lt;b id=x&gt;") < 12 {
			t.Errorf("the text is lost:\n%s", text)
		}
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const text = "# Café\n\n```figure tree\na\n  b\n```\n\n```pascal0 live\nprogram p;\nbegin write(1) end.\n```"
	weave := func(text string) string {
		file := filepath.Join(t.TempDir(), "my café.md")
		if err := os.WriteFile(file, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
		return woven(t, file)["index.html"]
	}
	want := weave(text + "\n")
	contains(t, want, "<h1>Café</h1>", "<svg", ">output<")
	for _, saved := range []string{"\uFEFF" + strings.ReplaceAll(text, "\n", "\r\n"), strings.ReplaceAll(text, "é", "\xe9")} {
		if diff := cmp.Diff(want, weave(saved)); diff != "" {
			t.Errorf("%q:\n%s", saved, diff)
		}
	}
}

func TestOnlyDraftAndFailure(t *testing.T) {
	book, out := unpack(t, "-- a.md --\n# A\n[b](b.md#part)\n-- b.md --\n# B\n## Part\n"), t.TempDir()
	if err := HTML(t.Context(), book, out, Options{}); err != nil {
		t.Fatal(err)
	}
	before := readAll(t, out)
	if err := os.WriteFile(filepath.Join(book, "b.md"), []byte("# B\n## Part\n```figure pie\na\n```\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	if err := HTML(t.Context(), book, out, Options{}); err == nil || !cmp.Equal(before, readAll(t, out)) {
		t.Errorf("a faulty book gave %v, or changed the output", err)
	}
	if err := HTML(t.Context(), book, out, Options{Only: []string{"a.md"}}); err != nil || readAll(t, out)["b.html"] != before["b.html"] {
		t.Errorf("the sound chapter alone gave %v, or changed the other", err)
	}
	if err := HTML(t.Context(), book, out, Options{Draft: true}); err == nil {
		t.Error("a draft's faults were not returned")
	}
	contains(t, readAll(t, out)["b.html"], "unknown kind of figure")
}

func TestSourceIsNeverReplaced(t *testing.T) {
	book := unpack(t, "-- a.md --\n# A\n")
	if err := HTML(t.Context(), book, book, Options{}); err == nil || len(readAll(t, book)) != 1 {
		t.Errorf("got %v and %v", err, readAll(t, book))
	}
}
