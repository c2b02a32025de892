package highlight

import (
	"regexp"
	"strings"

	"pentad/weave/internal/doc"
)

// A lexer is one pattern with a group for each class, and lists of words.
type lexer struct {
	pattern  *regexp.Regexp
	classes  []doc.Class // of the groups; a Plain match is looked up in words
	words    map[string]doc.Class
	declarer string // the keywords after which a name is declared
}

type rule struct {
	class   doc.Class
	pattern string
}

func newLexer(keywords, types, declarer string, rules ...rule) *lexer {
	l := &lexer{words: map[string]doc.Class{}, declarer: " " + declarer + " "}
	var groups []string
	for _, r := range rules {
		groups, l.classes = append(groups, "("+r.pattern+")"), append(l.classes, r.class)
	}
	l.pattern = regexp.MustCompile("(?m)" + strings.Join(groups, "|"))
	for _, w := range strings.Fields(keywords) {
		l.words[w] = doc.Keyword
	}
	for _, w := range strings.Fields(types) {
		l.words[w] = doc.Type
	}
	return l
}

func (l *lexer) lex(text string) (tokens []doc.Token) {
	done, declaring := 0, false
	for _, m := range l.pattern.FindAllStringSubmatchIndex(text, -1) {
		group := 0
		for m[2+2*group] < 0 {
			group++
		}
		t := doc.Token{Text: text[m[0]:m[1]], Class: l.classes[group]}
		word := strings.ToLower(t.Text)
		if t.Class == doc.Plain {
			t.Class = l.words[word]
		}
		if (t.Class == doc.Plain || t.Class == doc.Type) && declaring {
			t.Class = doc.Declared
		}
		declaring = t.Class == doc.Keyword && strings.Contains(l.declarer, " "+word+" ")
		tokens, done = append(tokens, doc.Token{Text: text[done:m[0]]}, t), m[1]
	}
	return append(tokens, doc.Token{Text: text[done:]})
}

func ownLexer(lang string) *lexer {
	switch lang {
	case "pascal", "pascal0", "vector", "iso", "p", "u":
		return pascal
	case "salgol", "s-algol":
		return salgol
	case "ilcg":
		return ilcg
	case "asm", "pcode":
		return assembly
	case "listing":
		return listing
	case "ebnf":
		return ebnf
	}
	return nil
}

const (
	number       = `\b0[xX][\da-fA-F]+|\b\d+(?:\.\d+)?(?:[eE][-+]?\d+)?\b`
	word         = `[\pL_][\pL\d_]*`
	singleQuoted = `'[^'\n]*'`
	doubleQuoted = `"(?:[^"\\\n]|\\.)*"`
)

var (
	pascal = newLexer(`and array begin case const div do downto else end exit external file for forward
		function goto if implementation in interface label library max min mod not of operator or otherwise
		packed pow procedure program protected pure record repeat set shl shr then to type unit until uses
		value var while with xor rdu perm trans diag iota ndx`,
		`boolean byte cardinal char complex double false int64 integer longint nil pixel pointer real
		shortint string text true word`,
		"program procedure function unit",
		rule{doc.Comment, `\{[^}]*\}|(?s:\(\*.*?\*\))|//.*`}, rule{doc.String, singleQuoted},
		rule{doc.Literal, number + `|\$[\da-fA-F]+`}, rule{doc.Plain, word})

	salgol = newLexer(`abort and begin by case default div do else end external for forward if is isnt let of
		or out.byte output procedure rem repeat structure then to vector while write`,
		`bool cbool cfile cint cpntr creal cstring false file int nil nullfile pntr real string true`,
		"procedure structure",
		rule{doc.Comment, `!.*`}, rule{doc.String, `"(?:[^"'\n]|'.)*"`},
		rule{doc.Literal, number}, rule{doc.Plain, `\pL[\pL\d.]*`})

	ilcg = newLexer(`alias assembles break by call const continue cost do else end extend feature flag for goto
		identity if include independent instruction instructionset is lanes local loop means operation
		pattern procedure register reserved address architecture requires check switch case
		return stack step then to type var when where while`,
		`bool double float halfword doubleword quadword ieee32 ieee64 int int8 int16 int32 int64 label mem
		octet real ref signed uint8 uint16 uint32 uint64 unsigned vector word
		i8 i16 i32 i64 u8 u16 u32 u64 f32 f64`,
		"pattern operation procedure",
		rule{doc.Comment, `(?s:/\*.*?\*/)|//.*`}, rule{doc.String, singleQuoted + "|" + doubleQuoted},
		rule{doc.Literal, number}, rule{doc.Plain, word})

	assembly = newLexer("", "", "",
		rule{doc.Comment, `(?:#[ \t]|//|;).*`}, rule{doc.String, singleQuoted + "|" + doubleQuoted},
		rule{doc.Declared, `^[ \t]*[\w.$]+:`}, rule{doc.Comment, `^[ \t]*\.\w+`},
		rule{doc.Keyword, `^[ \t]*\pL[\w.]*`},
		rule{doc.Type, `%\w+|\b(?:[xyz]mm\d+|[re](?:[a-d]x|[sd]i|[sbi]p)|r\d+[dwb]?|[xwvqdsk]\d+(?:\.\w+)?|sp)\b`},
		rule{doc.Literal, `[$#]-?(?:` + number + ")|" + number}, rule{doc.Plain, word})

	// listing is for machine code that has an address or encoding before it.
	listing = newLexer("", "", "",
		rule{doc.Comment, `(?:#[ \t]|//|;).*|^[ \t]*\d+:?(?:[ \t]+(?:[\da-f]{2}|[\dA-F]{2}|[\da-fA-F]{8}|[0-7]{6})\b)*[ \t]`},
		rule{doc.String, singleQuoted + "|" + doubleQuoted}, rule{doc.Declared, `^[ \t]*[\w.$]+:`},
		rule{doc.Literal, number}, rule{doc.Plain, word})

	ebnf = newLexer("", "", "",
		rule{doc.Comment, `\(\*.*?\*\)`}, rule{doc.String, singleQuoted + `|"[^"\n]*"`}, rule{doc.Declared, `^` + word})
)
