// Tangled from book/3-pascal-u/77-squeezing.md.

package bsc

import (
	"fmt"
	"strings"
	"testing"
)

func TestSqueezedCode(t *testing.T) {
	const two = "lao 20; lca #abcd#; mov 4; lao 24; lca #efgh#; mov 4"
	for text, want := range map[string]string{
		"ldc 3; neq 0; fjp l 1; adi; l 1":           "fjpf adi",
		"ldc 3; l 2; neq 0; fjp l 2":                "ldcn neqi fjpb",
		"les 1; not":                                "geqi",
		"leq 4; not":                                "leqs not",
		"l 2; les 1; fjp l 1; ujp l 2; l 1":         "geqi fjpb",
		"ujp l 1; adi; l 1; ujp l 2; l 2":           "",
		"fjp l 1; adi; ujp l 2; l 1; sbi; l 2":      "fjpf adi ujpf sbi",
		"fjp l 1; ngi; adi; ujp l 2; l 1; adi; l 2": "fjpf ngi adi",
		"fjp l 1; chk 0 1; ixa 2; ujp l 2; l 1; ixa 2; l 2": "" +
			"fjpf csp ixa2 ujpf ixa2",
		"fjp l 3; fjp l 1; ujp l 2; l 1; adi; l 2; ret 0; l 3": "" +
			"fjpf fjpf retp adi retp",
		two:                                    "lao lca mov",
		two + "; ldc 0 1; sro 1 27":            "lao lca mov lao lca mov ldc1 sroc",
		"ldc 0 1; sro 0 20; ldc 0 2; sro 0 22": "ldc1 sroi ldc2 sroi",
		"lao 20; lca #abcd#; mov 4; l 1; lao 24; lca #efgh#; mov 4; fjp l 1": "" +
			"lao lca mov lao lca mov fjpb",
		"ujp l 2; ujp l 4; l 2; xjp l 1; l 1; ujp l 3; l 4; adi; l 3; ujp l 4": "" +
			"xjp entry entry csp adi ujpb",
	} {
		p, err := assembled(t, text+"; stp").squeeze(len(squeezes))
		if err != nil {
			t.Fatalf("%s: %v", text, err)
		}
		var ops []string
		for _, in := range p.Listing().Code {
			ops = append(ops, in.Op)
		}
		got := strings.TrimSpace(strings.TrimSuffix(strings.Join(ops, " "), "stp"))
		if got != want {
			t.Errorf("%s:\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestSqueezingNeverAddsBytes(t *testing.T) {
	store := func(at int, letter string) string {
		return fmt.Sprintf("lao %d; lca #%s#; mov 80; ",
			at, strings.Repeat(letter, 80))
	}
	screen, pairs := "les 1; not; ", ""
	for i, c := range "abcdefghijklmnopqrstuvwx" {
		screen += store(20+80*i, " ")
		pairs += store(20, "-") + store(100, string(c)) + "adi; "
	}
	p := assembled(t, screen+"stp")
	if saved := p.weight() - p.Squeeze().weight(); saved != 1 {
		t.Errorf("the screen lost %d bytes, want 1", saved)
	}
	if p = assembled(t, pairs+"stp"); p.Squeeze().weight() > p.weight() {
		t.Error("the pairs grew")
	}
}
