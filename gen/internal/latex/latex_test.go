// Tangled from book/5-vector-pascal/94-listings.md.

package latex

import (
	"strings"
	"testing"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

func TestNotation(t *testing.T) {
	for text, want := range map[string]string{
		`s := \+ a`:    `\textit{s}\leftarrow \sum \textit{a}`,
		`\* a ≤ 1`:     `\prod \textit{a}\leq \textrm{1}`,
		"a[i]":         `\textit{a}{}_{\textit{i}}`,
		"a[i\n]":       `\textit{a}[\textit{i}}`,
		"x in [1]":     `\in [\textrm{1}]`,
		"if x then":    `\textbf{if}\gap \textit{x}\gap \textbf{then}`,
		"'a:=b and c'": `a:=b\ and\ c`,
		`// \input`:    `\symbol{92}}input`,
		"  λ":          `\row{1}{2}{\textit{\ensuremath{\lambda}}}`,
	} {
		files := []*source.File{source.NewFile("t.pas", []byte(text))}
		cfg := syntax.Config{Dialect: syntax.Vector()}
		got := Listing(files, cfg, true).String()
		if !strings.Contains(got, want) {
			t.Errorf("%q: want %s in\n%s", text, want, got)
		}
	}
}
