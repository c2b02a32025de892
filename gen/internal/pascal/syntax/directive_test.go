// Tangled from book/2-pascal-p/14-directives.md.

package syntax

import (
	"io/fs"
	"strings"
	"testing"

	"pentad/gen/source"
)

func TestDirectives(t *testing.T) {
	files := map[string]string{"x": "in {$define x}", "loop": "{$i loop}"}
	cfg := Config{Dialect: Vector(), Defines: []string{"Yes"}}
	cfg.Load = func(name string, _ *source.File) (*source.File, error) {
		if text, ok := files[name]; ok {
			return source.NewFile(name, []byte(text)), nil
		}
		return nil, fs.ErrNotExist
	}
	for text, want := range map[string]string{
		"{$ifdef yes}a{$else}b{$endif}c":                      "a c",
		"{$ifdef no}'{'{$ifdef yes}a{$endif}{$else}b{$endif}": "b",
		"{$undef yes}{$ifndef yes}a{$endif}":                  "a",
		"a{$i x}{$ifdef x}b{$endif}{$i-}":                     "a in b",

		"{$define n1 why}{$ifdef N1 why}a{$endif n1}b":           "a b",
		"{$ifdef no}{$if 1}{$elseif 2}{$ifend}a{$else}b{$endif}": "b",

		"{$if 0}{$ifend}": "t:1:1: there is no {$if}",
		"{$ifdef}":        "t:1:1: {$ifdef} must be followed by a name",
		"{$i loop}":       "loop:1:1: files include each other",
		"{$i y}":          `t:1:1: cannot find the file "y"`,
		"a {$ifdef no} b": "t:1:3: this condition has no",
		"{$endif}":        "t:1:1: this {$endif} belongs to no",
		"{$linklib -o}":   "t:1:1: {$linklib} must",
	} {
		if got := scanned(cfg, text); !strings.HasPrefix(got, want) {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}
