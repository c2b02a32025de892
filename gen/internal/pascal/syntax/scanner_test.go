// Tangled from book/2-pascal-p/12-scanner.md.

package syntax

import (
	"fmt"
	"strings"
	"testing"

	"pentad/gen/source"
)

// scanned returns the tokens of text in brief, or else the errors.
func scanned(cfg Config, text string) string {
	var errs source.Diagnostics
	var out []string
	s := newScanner(source.NewFile("t", []byte(text)), &cfg, &errs)
	for t := s.scan(); t.Kind != EOF; t = s.scan() {
		switch t.Kind {
		case Ident, StringLit:
			out = append(out, t.Key)
		case IntLit:
			out = append(out, fmt.Sprint(t.Int))
		case RealLit:
			out = append(out, fmt.Sprintf("%.1f", t.Real))
		default:
			out = append(out, t.Kind.String())
		}
	}
	if errs.Len() > 0 {
		return errs.Err().Error()
	}
	return strings.Join(out, " ")
}

func TestTokens(t *testing.T) {
	for _, c := range []struct {
		d          Dialect
		text, want string
	}{
		{ISO(), "A(.1..2.)@:=1.5E1<>2e+1", "a [ 1 .. 2 ] ^ := 15.0 <> 20.0"},
		{ISO(), "a { b *) c (*)*) 'it''s' ''''", "a c it's '"},
		{P(), "(* } *) 10div 2 BEGIN", "10 div 2 begin"},
		{Vector(), "$ff 2#101 20#7i 'a'#66'c' // x", "255 5 158 aBc"},
		{Vector(), "#55357#56832#33", "😀!"},
		{Vector(), "Δ←ι0×√я≤a+:b**c", "δ := ι 0 * √ я <= a +: b ** c"},
	} {
		if got := scanned(Config{Dialect: c.d}, c.text); got != c.want {
			t.Errorf("%s: got %s, want %s", c.text, got, c.want)
		}
	}
}

func TestBadTokens(t *testing.T) {
	for _, c := range []struct {
		d          Dialect
		text, want string
	}{
		{ISO(), "10div", "t:1:3: a blank must"},
		{U(), "32768", "greater than maxint, which is 32767"},
		{ISO(), "x\n {", "t:2:2: this comment is never closed"},
		{ISO(), "'abc\n'd'", "t:1:1: this string is not closed"},
		{ISO(), "1e999", "too large for a real"},
		{ISO(), "a != b", `t:1:3: Pascal has no "!="; write "<>"`},
		{ISO(), "a||b", `write "or"`},
		{Vector(), `"it's"`, "t:1:1: a Pascal string has single quotes"},
		{Vector(), "8#9", "not a number in base 8"},
		{Vector(), "37#1", "from 2 to 36"},
		{Vector(), "#55357'a'", "t:1:2: #55357 is half of a surrogate pair"},
		{Vector(), "#56832#55357", "write chr(56832)"},
		{Vector(), "99999999999999999999", "too large even for int64"},
	} {
		got := scanned(Config{Dialect: c.d}, c.text)
		if !strings.Contains(got, c.want) {
			t.Errorf("%s: got %s, want %s", c.text, got, c.want)
		}
	}
}
