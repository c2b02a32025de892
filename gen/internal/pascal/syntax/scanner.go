// Tangled from book/2-pascal-p/12-scanner.md.

package syntax

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"pentad/gen/source"
)

type scanner struct {
	*Config
	errs     *source.Diagnostics
	extended bool
	file     *source.File
	rest     string
	last     source.Pos // of the latest error
	directives
}

func newScanner(f *source.File, cfg *Config, e *source.Diagnostics) *scanner {
	s := &scanner{Config: cfg, errs: e, file: f, rest: f.Text}
	s.extended = cfg.Dialect.Has(Extended)
	if s.Tokens == nil {
		s.Tokens = new(int)
	}
	s.startDirectives()
	return s
}

func (s *scanner) pos() source.Pos {
	return s.file.Pos(len(s.file.Text) - len(s.rest))
}

func (s *scanner) errorf(at source.Pos, format string, args ...any) {
	s.last = at
	s.errs.Errorf(at, format, args...)
}

func (s *scanner) take(prefix string) (ok bool) {
	s.rest, ok = strings.CutPrefix(s.rest, prefix)
	return ok
}

func (s *scanner) takeWhile(class func(rune) bool) string {
	start := s.rest
	s.rest = strings.TrimLeftFunc(start, class)
	return start[:len(start)-len(s.rest)]
}

func (s *scanner) scan() Token {
	for {
		s.skip()
		t := Token{Pos: s.pos(), Checked: s.checked, Parallel: s.parallel}
		if s.rest == "" || s.errs.Full() || s.tooLong() {
			t.Pos.Offset = len(strings.TrimRight(s.file.Text, " \t\n"))
			return t
		}
		start := s.rest
		r, size := utf8.DecodeRuneInString(start)
		switch {
		case s.isLetter(r):
			s.name(&t)
		case isDigit(r) || r == '$' && s.extended:
			s.number(&t)
		case r == '\'' || r == '#' && s.extended:
			s.string(&t)
		case !s.sign(&t) && !s.foreign(&t):
			s.errorf(t.Pos, "%s", source.Stray(r))
			s.rest = s.rest[size:]
			continue
		}
		t.Text, s.parallel = start[:len(start)-len(s.rest)], false
		return t
	}
}

const maxTokens = 2_000_000

func (s *scanner) tooLong() bool {
	if *s.Tokens++; *s.Tokens <= maxTokens {
		return false
	}
	s.errorf(s.pos(), "the program is too long: the limit is %d tokens",
		maxTokens)
	s.cutShort, s.rest, s.includers = true, "", nil
	return true
}

func (s *scanner) skip() {
	for {
		s.takeWhile(func(r rune) bool { return r <= ' ' && unicode.IsSpace(r) })
		at := s.pos()
		switch {
		case s.rest == "":
			if !s.resume() {
				return
			}
		case s.take("{"):
			s.comment(at, "}")
		case s.take("(*"):
			s.comment(at, "*)")
		case s.extended && s.take("//"):
			s.takeWhile(func(r rune) bool { return r != '\n' })
		case !s.skipping():
			return
		case s.take("'"):
			s.takeWhile(func(r rune) bool { return r != '\n' && r != '\'' })
			s.take("'")
		default:
			s.rest = s.rest[1:]
		}
	}
}

func (s *scanner) comment(at source.Pos, closer string) {
	strict := s.Dialect.Has(Strict)
	for start := s.rest; s.rest != ""; s.rest = s.rest[1:] {
		body := start[:len(start)-len(s.rest)]
		if s.take(closer) || strict && (s.take("}") || s.take("*)")) {
			if text, ok := strings.CutPrefix(body, "$"); ok {
				s.directive(at, text)
			}
			return
		}
	}
	s.errorf(at, "this comment is never closed: %q is missing", closer)
	s.cutShort = true
}

func (s *scanner) isLetter(r rune) bool {
	if r >= utf8.RuneSelf {
		ligature := 'ﬀ' <= r && r <= 'ﬆ'
		return s.extended && unicode.IsLetter(r) && !ligature
	}
	return 'a' <= r|' ' && r|' ' <= 'z' || r == '_' && !s.Dialect.Has(Strict)
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func (s *scanner) inName(r rune) bool {
	return s.isLetter(r) || isDigit(r) || s.extended && unicode.IsMark(r)
}

func (s *scanner) name(t *Token) {
	if after, ok := strings.CutPrefix(s.rest, "ι"); ok && digitAt(after, 0) {
		t.Kind, t.Key, s.rest = Ident, "ι", after
		return
	}
	t.Kind, t.Key = Ident, strings.ToLower(s.takeWhile(s.inName))
	if k, ok := reserved[t.Key]; ok {
		t.Kind = k
	}
}

func digitAt(s string, i int) bool { return i < len(s) && isDigit(rune(s[i])) }

func (s *scanner) number(t *Token) {
	if s.take("$") {
		s.integer(t, s.takeWhile(s.inName), 16)
		return
	}
	start := s.rest
	digits := s.takeWhile(isDigit)
	fraction := digitAt(s.rest, 1) && s.take(".") && s.takeWhile(isDigit) != ""
	switch {
	case s.exponent() || fraction:
		s.real(t, start[:len(start)-len(s.rest)])
	case s.extended && s.take("#"):
		base, _ := strconv.Atoi(digits)
		s.integer(t, s.takeWhile(s.inName), base)
	default:
		s.integer(t, digits, 10)
	}
	if s.Dialect.Has(Strict) && s.rest != "" && s.isLetter(rune(s.rest[0])) {
		s.errorf(s.pos(), "a blank must separate a number from a word")
	}
}

func (s *scanner) exponent() bool {
	start := s.rest
	if s.take("e") || s.take("E") {
		if !s.take("+") {
			s.take("-")
		}
		if s.takeWhile(isDigit) != "" {
			return true
		}
	}
	s.rest = start
	return false
}

func (s *scanner) real(t *Token, text string) {
	x, err := strconv.ParseFloat(text, 64)
	if err != nil {
		s.errorf(t.Pos, "this number is too large for a real")
		x = 1
	}
	t.Kind, t.Real = RealLit, x
}

func (s *scanner) integer(t *Token, digits string, base int) {
	t.Kind, t.Int = IntLit, 1
	n, err := strconv.ParseInt(digits, base, 64)
	switch {
	case base < 2 || base > 36:
		s.errorf(t.Pos, "the base of a number must be from 2 to 36")
	case err != nil && n == 0:
		s.errorf(t.Pos, "%q is not a number in base %d", digits, base)
	case !s.extended && (err != nil || n > s.Dialect.MaxInt):
		s.errorf(t.Pos, "this number is greater than maxint, which is %d",
			s.Dialect.MaxInt)
	case err != nil:
		s.errorf(t.Pos, "this number is too large even for int64")
	default:
		t.Int = n
	}
}

func (s *scanner) string(t *Token) {
	var text strings.Builder
	for {
		if s.extended && s.take("#") {
			text.WriteRune(s.numberedChar())
			continue
		}
		if !s.take("'") {
			break
		}
		text.WriteString(s.takeWhile(func(r rune) bool {
			return r != '\'' && r != '\n'
		}))
		if !s.take("'") {
			s.errorf(t.Pos, "this string is not closed on its line")
		} else if strings.HasPrefix(s.rest, "'") {
			text.WriteByte('\'')
		}
	}
	t.Kind, t.Key = StringLit, text.String()
}

func (s *scanner) numberedChar() rune {
	at, r := s.pos(), s.charCode()
	if !utf16.IsSurrogate(r) {
		return r
	}
	if s.take("#") {
		if both := utf16.DecodeRune(r, s.charCode()); both > 0xFFFF {
			return both
		}
	}
	s.errorf(at, "#%d is half of a surrogate pair; "+
		"for that code alone, write chr(%[1]d)", r)
	return r
}

func (s *scanner) charCode() rune {
	at := s.pos()
	n, err := strconv.ParseUint(s.takeWhile(isDigit), 10, 16)
	if err != nil {
		s.errorf(at, `"#" must be followed by a number from 0 to 65535`)
	}
	return rune(n)
}

var standardSigns = map[string]Kind{
	"+": Plus, "-": Minus, "*": Star, "/": Slash, "=": Eq, "<>": Ne,
	"<": Lt, "<=": Le, ">": Gt, ">=": Ge, "(": LParen, ")": RParen,
	"[": LBrack, "]": RBrack, "(.": LBrack, ".)": RBrack, ":=": Becomes,
	".": Dot, "..": DotDot, ",": Comma, ":": Colon, ";": Semi,
	"^": Caret, "@": Caret, "↑": Caret,
}

var extendedSigns = map[string]Kind{
	"@": At, "+:": PlusSat, "-:": MinusSat, "**": StarStar, "><": SymDiff,
	`\`: Backslash, "∑": Sum, "∏": Product, "←": Becomes, "×": Star,
	"÷": Div, "≤": Le, "≥": Ge, "≠": Ne, "∧": And, "∨": Or, "¬": Not,
	"∈": In, "√": Ident, "⍳": Ident,
}

func (s *scanner) sign(t *Token) bool {
	for n := min(3, len(s.rest)); n > 0; n-- {
		text := s.rest[:n]
		kind := standardSigns[text]
		if s.extended && extendedSigns[text] != EOF {
			kind = extendedSigns[text]
		}
		if kind != EOF {
			t.Kind, t.Key, s.rest = kind, text, s.rest[n:]
			return true
		}
	}
	return false
}

var foreignSigns = []struct {
	text string
	kind Kind
}{{"!=", Ne}, {"!", Not}, {"&&", And}, {"||", Or}, {"%", Mod}}

// foreign reports a token of the C family, and scans it as Pascal's own.
func (s *scanner) foreign(t *Token) bool {
	for _, f := range foreignSigns {
		if s.take(f.text) {
			s.errorf(t.Pos, "Pascal has no %q; write %q", f.text, f.kind)
			t.Kind = f.kind
			return true
		}
	}
	if !s.take(`"`) {
		return false
	}
	s.errorf(t.Pos, "a Pascal string has single quotes, as in 'text'")
	t.Kind = StringLit
	t.Key = s.takeWhile(func(r rune) bool { return r != '"' && r != '\n' })
	s.take(`"`)
	return true
}

// Tokens lists the tokens of a file, one to a line.
func Tokens(f *source.File, cfg Config) (source.View, error) {
	var errs source.Diagnostics
	var view source.View
	s := newScanner(f, &cfg, &errs)
	for t := s.scan(); t.Kind != EOF; t = s.scan() {
		line, class := t.Pos.Line(), t.Kind.String()
		if t.Kind >= And {
			class = "word " + class
		} else if t.Kind >= Plus {
			class = "sign " + class
		}
		if t.Pos.File != f {
			line = 0
		}
		view.Addf(line, "", "%4d  %-14s %s", t.Pos.Line(), class, t.Text)
	}
	return view, errs.Err()
}
