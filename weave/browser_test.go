package weave

import (
	"net/url"
	"path/filepath"
	"strings"
	"testing"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"

	"pentad/weave/internal/browser"
)

// A reader has a page of the sample book open, from its folder.
type reader struct {
	*testing.T
	*rod.Page
}

// sees checks the text of the visible elements that match a selector.
func (r reader) sees(selector, want string) {
	r.Helper()
	got := r.MustEval(`s => [...document.querySelectorAll(s)].filter(e => e.checkVisibility()).map(e => e.textContent).join("|")`, selector).Str()
	if got = strings.Join(strings.Fields(got), " "); got != want {
		r.Errorf("%s shows %q, want %q", selector, got, want)
	}
}

func (r reader) holds(script string) {
	r.Helper()
	if !r.MustEval("() => " + script).Bool() {
		r.Errorf("not so: %s", script)
	}
}

func (r reader) press(keys ...input.Key) { r.Keyboard.MustType(keys...) }

func (r reader) arrives(suffix string) {
	r.MustWait(`s => location.href.endsWith(s) && document.readyState == "complete"`, suffix)
}

func TestInBrowser(t *testing.T) {
	b, dir := browser.Start(t), t.TempDir()
	if err := HTML(t.Context(), sample, dir, Options{}); err != nil {
		t.Fatal(err)
	}
	page := b.MustPage()
	open := func(name string, width int) reader {
		address := url.URL{Scheme: "file", Path: filepath.ToSlash(filepath.Join(dir, "1-sums", name))}
		loaded := page.WaitEvent(new(proto.PageLoadEventFired)) // WaitLoad may never return if scripts are off
		page.MustSetViewport(width, 900, 1, false).MustNavigate(address.String())
		loaded()
		return reader{t, page}
	}
	stepThrough(open("20-run.html", 1400))
	unfoldAndFold(open("10-total.html", 1400))
	searchAndTurn(open("10-total.html", 1400))
	readOnPhone(open("20-run.html", 360))

	if err := (proto.EmulationSetScriptExecutionDisabled{Value: true}).Call(page); err != nil {
		t.Fatal(err)
	}
	r := open("20-run.html", 1400)
	r.sees(".stepper, .scripted", "")
	r.sees(".steps th", "step|at|instruction|writes|top of stack|output")
	r.holds(`document.querySelector(".steps").innerText.includes("total = 42")`)
}

func stepThrough(r reader) {
	const slider = `document.querySelector(".stepper input").value`
	r.sees(".steps", "")
	r.MustElementR(".stepper button", "Step").MustClick()
	r.holds(slider + ` == 1`)
	r.press(input.ArrowRight, input.ArrowRight, input.ArrowLeft)
	r.holds(slider + ` == 2`)
	r.MustElementR(".stepper button", "Back").MustClick()
	r.holds(slider + ` == 1`)

	r.MustElementR(".pane.source [data-n]", `n \+ n`).MustClick()
	r.sees(".pane.source .now", "total := n + n")
	r.holds(`document.querySelector(".listing .now b").title.length > 10`)
	r.holds(`document.querySelector(".help").textContent.includes(document.querySelector(".listing .now b").title)`)
	r.press(input.PageDown)
	r.sees(".pane.source .now", "total := n + n")
	r.sees(".stack .written :is(.called, .value)", "total|42")
	r.holds(`document.querySelector(".stack .heading").textContent.includes("twice")`)
	r.sees(".output", "")

	r.press(input.End)
	r.sees(".output", "42")
	r.sees(".help em", "The program has ended.")
	r.MustElement(".stepper input").MustEval(`() => { this.value = 0; this.dispatchEvent(new Event("input")) }`)
	r.sees(".output, .help em", "|")
	r.holds(`document.querySelector(".count").textContent.startsWith("1 of ")`)
}

func unfoldAndFold(r reader) {
	r.sees(".answer p, .tests pre, .unfolded", "")
	r.MustElement(".ref").MustFocus()
	r.press(input.Enter)
	r.sees(".unfolded", "1.2for _, n := range numbers { c.Add(n) } 1.3return c.sum")
	r.press(input.Enter)
	r.sees(".unfolded", "")
	r.MustElement(".answer summary").MustClick()
	r.sees(".answer p", "Zero.")

	const paper = `() => getComputedStyle(document.body).backgroundColor`
	first := r.MustEval(paper).Str()
	r.MustElement(".theme").MustFocus()
	r.press(input.Enter)
	if r.MustReload().MustWaitLoad().MustEval(paper).Str() == first {
		r.Error("the theme did not change, or was forgotten")
	}
}

func searchAndTurn(r reader) {
	r.press('/')
	r.MustElement("dialog input").MustInput("Accumulator keeps")
	r.MustElement(".results a")
	r.sees(".results b", "Running")
	r.holds(`new Set([...document.querySelectorAll(".results mark")].map(m => m.textContent.toLowerCase())).size == 2`)
	r.MustElement("dialog input").MustSelectAllText().MustInput("counter.add")
	r.press(input.ArrowDown, input.Enter)
	r.arrives("20-run.html#chunk-sum-sum-go.5")
	r.sees(":target .d", "Add")
	r.press('[')
	r.arrives("10-total.html")
}

func readOnPhone(r reader) {
	r.holds(`document.documentElement.scrollWidth <= 360`)
	r.MustEval(`() => document.querySelector("main").insertAdjacentHTML("beforeend",
		'<figure><div class="drawing wide"><svg width="800" height="9" style="--w:800px"></svg></div></figure>' +
		'<div class="beside"><table><tr><td><pre>source</pre><td><pre id="code">code</pre></table></div>')`)
	r.holds(`document.documentElement.scrollWidth <= 360 && document.querySelector("#code").getBoundingClientRect().x < 40`)
	r.sees("#side-bar [aria-current]", "")
	r.MustElement(".menu").MustClick()
	r.sees("#side-bar [aria-current]", "2 Running")
}
