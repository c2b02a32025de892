package weave

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/input"

	"pentad/weave/internal/browser"
)

// buildEngine does what "make wasm" does, in a new folder.
func buildEngine(t *testing.T) string {
	dir := t.TempDir()
	build := exec.Command("go", "build", "-buildvcs=false", "-ldflags=-s", "-o", filepath.Join(dir, "pentad.wasm"), "./cmd/playground")
	build.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if out, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		t.Fatal(err)
	}
	if err := os.CopyFS(dir, os.DirFS(filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm"))); err != nil {
		t.Fatal(err)
	}
	return dir
}

func TestNoPlaygroundUnlessAsked(t *testing.T) {
	dir := t.TempDir()
	if err := HTML(t.Context(), sample, dir, Options{}); err != nil {
		t.Fatal(err)
	}
	page, err := os.ReadFile(filepath.Join(dir, "1-sums", "20-run.html"))
	files, _ := filepath.Glob(filepath.Join(dir, "woven", "playground*"))
	if err != nil || len(files) > 0 || strings.Contains(string(page), "playground") {
		t.Errorf("there are traces of a playground: %v, %v", files, err)
	}
	if err := HTML(t.Context(), sample, dir, Options{Playground: dir}); err == nil || !strings.Contains(err.Error(), "pentad.wasm") {
		t.Errorf("with no engine in the folder: %v", err)
	}
}

// settles waits until the playground's status begins with want.
func (r reader) settles(want string) {
	r.Helper()
	const status = `document.getElementById("status")?.textContent`
	if err := r.Timeout(40 * time.Second).Wait(rod.Eval(`s => `+status+`?.startsWith(s)`, want)); err != nil {
		r.Fatalf("want %q, but the page says %s", want, r.MustEval(`() => document.querySelector("main").innerText`))
	}
}

// does waits for the work that act starts.
func (r reader) does(want string, act func()) {
	r.MustEval(`() => document.getElementById("status").textContent = ""`)
	act()
	r.settles(want)
}

func (r reader) clicks(selector, want string) {
	r.does(want, func() { r.MustElement(selector).MustClick() })
}

func (r reader) chooses(name, text, want string) {
	r.does(want, func() { r.MustElement("[name=" + name + "]").MustSelect(text) })
}

func (r reader) writes(text string) {
	r.MustElement("#editor textarea").MustSelectAllText().MustInput(text)
}

func TestPlaygroundInBrowser(t *testing.T) {
	if testing.Short() {
		t.Skip("it builds the compilers for WebAssembly")
	}
	engine, dir := buildEngine(t), t.TempDir()
	if err := HTML(t.Context(), "testdata/playground.md", dir, Options{Playground: engine}); err != nil {
		t.Fatal(err)
	}
	server := httptest.NewServer(http.FileServer(http.Dir(dir)))
	defer server.Close()
	r := reader{t, browser.Start(t).MustPage().MustSetViewport(1400, 900, 1, false)}
	example := func(site, name, want string) {
		r.MustNavigate(site + "/index.html").MustWaitLoad().MustElement("#" + name + " .play").MustClick()
		r.settles(want)
	}
	folder := (&url.URL{Scheme: "file", Path: filepath.ToSlash(dir)}).String()
	example(folder, "double", "Done")
	editAndShare(r)
	stopAndGoOn(r)
	example(server.URL, "vectors", "Done")
	seeAssembly(r)

	r.MustSetViewport(360, 740, 1, false)
	r.clicks("[value=trace]", "Done")
	r.holds(`document.documentElement.scrollWidth <= 360`)
	r.does("This address does not hold", func() { r.MustEval(`() => location.hash = location.hash.slice(0, 40)`) })
}

func editAndShare(r reader) {
	r.sees("#result pre", "42")
	r.holds(`document.forms[0].machine.value == "stack" && document.forms[0].options.value == "memory=4096"`)
	r.sees("#files button", "example.p0")
	r.MustElement(".lines .k")
	r.clicks("[value=trace]", "Done")
	r.MustElement(".stepper").MustFocus()
	r.press(input.End)
	r.sees(".stepper .output", "42")

	r.writes("program p;\nbegin\n  write(é)\nend.\n")
	r.MustElement(".lines > :nth-child(3)[data-problem]")
	r.clicks("[value=output]", "1 error")
	r.MustElement("#result button").MustClick()
	r.holds(`document.activeElement.value.slice(document.activeElement.selectionStart).startsWith("é")`)
	r.writes("program p; { é }\nbegin\n  write(7)\nend.\n")
	r.chooses("machine", "risc", "Done")
	r.sees("[data-problem]", "")
	r.clicks("#share", "")
	r.MustWait(`() => /link|address/.test(document.getElementById("status").textContent)`)
	r.MustReload().MustWaitLoad()
	r.settles("Done")
	r.sees("#result pre", "7")
	r.holds(`document.forms[0].machine.value == "risc" && document.querySelector("#editor textarea").value.includes("{ é }")`)
}

func stopAndGoOn(r reader) {
	r.writes("program p; var n: integer;\nbegin for n := 1 to 9999 do writeln('tick');\nwhile true do n := 1 - n end.\n")
	r.MustElement("[name=options]").MustSelectAllText().MustInput("steps=10_000_000_000")
	r.chooses("lang", "Vector Pascal", "Running")
	r.MustElementR("#result pre", "tick")
	r.clicks("#stop", "Stopped")
	r.writes("program p;\nfunction f(n: integer): integer;\nbegin if n = 0 then f := 0 else f := 1 + f(n - 1) end;\nbegin write(f(20000)) end.\n")
	r.clicks("#run", "Done")
	r.sees("#result pre", "20000")
}

func seeAssembly(r reader) {
	r.sees("#files button", "add.pas|sizes.pas")
	r.sees("[aria-selected=true]", "add.pas|asm")
	for cpu, instruction := range map[string]string{"avx512": "zmm", "arm64": `fadd\s+v`, "sse2": `\saddps`, "scalar": "addss"} {
		r.chooses("cpu", cpu, "Done")
		r.holds(`/` + instruction + `/.test(document.getElementById("result").textContent)`)
	}
	r.MustElement(`#files [value="sizes.pas"]`).MustClick()
	r.writes("unit sizes; interface const n = 3; implementation end.")
	r.clicks("[value=output]", "Done")
	r.sees("#result pre", "3")
}
