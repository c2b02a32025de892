// Tangled from book/0-foundations/30-diagnostics.md.

package source

import (
	"fmt"
	"strings"
	"unicode"
)

func distance(a, b []rune) int {
	var older, old []int
	for i := 0; i <= len(a); i++ {
		row := make([]int, len(b)+1)
		for j := range row {
			switch {
			case i == 0 || j == 0:
				row[j] = i + j
			case a[i-1] == b[j-1]:
				row[j] = old[j-1]
			default:
				row[j] = 1 + min(old[j], row[j-1], old[j-1])
				if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
					row[j] = min(row[j], 1+older[j-2])
				}
			}
		}
		older, old = old, row
	}
	return old[len(b)]
}

// Nearest returns the candidate that name is most likely a misspelling
// of, or "" if none is close.
func Nearest(name string, candidates []string) string {
	a := []rune(strings.ToLower(name))
	if len(a) > 100 {
		return "" // not typed by hand, and slow to compare
	}
	best, limit := "", min(len(a)/3, 3)
	for _, c := range candidates {
		b := []rune(strings.ToLower(c))
		if c == name || len(b) > len(a)+limit || len(b) < len(a)-limit {
			continue
		}
		d := distance(a, b)
		if d < limit || d == limit && (best == "" || c < best) {
			best, limit = c, d
		}
	}
	return best
}

// Suggest returns a clause that offers the [Nearest] candidate, to be
// added to a message, or "" if there is none.
func Suggest(name string, candidates []string) string {
	if best := Nearest(name, candidates); best != "" {
		return fmt.Sprintf("; did you mean %q?", best)
	}
	return ""
}

// Stray returns the message for a character that can begin no token.
func Stray(r rune) string {
	if name, fix := impostor(r); name != "" {
		return fmt.Sprintf("unexpected %s (%U); %s", name, r, fix)
	}
	if unicode.IsGraphic(r) {
		return fmt.Sprintf("unexpected character %q", r)
	}
	return fmt.Sprintf("unexpected invisible character (%U); delete it", r)
}

func impostor(r rune) (name, fix string) {
	switch {
	case strings.ContainsRune("‘’‚′´", r):
		return "curly quote " + string(r), "type a straight ' instead"
	case strings.ContainsRune("“”„″", r):
		return "curly quote " + string(r), `type a straight " instead`
	case r == '−' || r > 127 && unicode.Is(unicode.Pd, r):
		return "dash " + string(r), "type a hyphen - instead"
	case r == '\u00A0' || r == '\u202F' || r == '\u2007':
		return "no-break space", "type an ordinary space instead"
	case r > 127 && unicode.IsSpace(r):
		return "typographic space", "type an ordinary space instead"
	case r == '…':
		return "ellipsis …", "type full stops instead"
	case r == '∗':
		return "asterisk ∗", "type * instead"
	case 'ﬀ' <= r && r <= 'ﬄ':
		return "ligature " + string(r), "type its letters one by one"
	}
	return "", ""
}
