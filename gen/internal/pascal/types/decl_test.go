// Tangled from book/2-pascal-p/32-declarations.md.

package types

import (
	"fmt"
	"testing"

	"pentad/gen/internal/pascal/syntax"
)

func TestDeclarations(t *testing.T) {
	try(t, syntax.ISO(), "type node = char; two = 1..2; var n: integer;", `
type p = ^node; node = real; var v: p; | v^ := 1.5
type p = ^nowhere; | ~ "nowhere" is not declared
const c = n; | ~ must be a constant
const c = -'a'; | ~ cannot apply "-" to char
type t = 2..1; | ~ the subrange 2..1 is empty
type t = 1..'z'; | ~ the upper bound must be integer
type t = 1.0..2.0; | ~ the bound of a subrange must be
type t = array [real] of char; | ~ an index or tag must be
type t = array [integer, integer] of char; | ~ too large
type t = array [a..b: two] of char; | ~ only a parameter
type t = set of real; | ~ the members of a set must be
type t = file of record f: text end; | ~ cannot hold files
type t = record a, a: char end; | ~ already has a field
type t = record case two of 1, 2: (); 2: () end; | ~ 2 is also used
type t = record case two of 1: () end; | ~ and 2 has none
type t = record case two of 1, 2, 3: () end; | ~ 3 is not a value
var v: n; | ~ "n" is a variable, not a type`)
	try(t, syntax.P(), "var prr: text;", `
type t = record case integer of 1: () end; | write(prr, 1)
var f: text; | reset(f) ~ no files but input, output, prd and prr
type f = file of real; | ~ Pascal-P has no files other than text
type s = set of -1..1; | ~ only the ordinals 0..255`)
	try(t, syntax.U(), "", `type s = set of char; | ~ only the ordinals 0..63`)
}

func TestHeadings(t *testing.T) {
	for _, c := range []struct {
		d          syntax.Dialect
		text, want string
	}{
		{syntax.ISO(), "(f); begin end.", "must be declared"},
		{syntax.ISO(), "(output, output); begin end.", "named twice"},
		{syntax.ISO(), "; begin writeln end.", "program's heading"},
		{syntax.U(), "(f, output); begin reset(f) end.", ""},
		{syntax.U(), "(a, b, c, d, e, f, g); begin end.", "allows 8 files"},
		{syntax.U(), "; var f: text; begin end.", "no files but those"},
	} {
		expect(t, Config{Dialect: c.d}, "program t"+c.text, c.text, c.want)
	}
}

func TestRecordLayout(t *testing.T) {
	const text = `program t; type r = record c: char; i: integer;
		case b: boolean of true: (x: real); false: (y: char) end; begin end.`
	for want, d := range map[string]syntax.Dialect{
		"0 1 2 3 3 4": syntax.P(), "0 2 4 6 5 10": syntax.U(),
		"0 4 8 16 9 24": syntax.ISO(), "0 4 8 12 10 16": syntax.Vector(),
	} {
		r, got := expect(t, Config{Dialect: d}, text, "", "").Main.Type("r"), ""
		for _, f := range r.Fields {
			got += fmt.Sprint(f.Offset, " ")
		}
		if got += fmt.Sprint(r.Size); got != want {
			t.Errorf("%s: offsets and size %s, want %s", d.Name, got, want)
		}
	}
}
