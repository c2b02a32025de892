// Tangled from book/2-pascal-p/46-listings.md.

package types

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

// String returns the name of t, or a description if it has none.
func (t *Type) String() string {
	if t == nil {
		return "?" // the target of a pointer, still to come
	}
	if t.Name != "" {
		return t.Name
	}
	return t.structure()
}

func (t *Type) structure() string {
	switch t.Kind {
	case Integer, Boolean, Char, Enum:
		if t.Kind == Enum && t.Host == t {
			return "(" + abridged(t.Names) + ")"
		}
		return t.spell(t.Lo) + ".." + t.spell(t.Hi)
	case Real:
		return t.powers.describe(t)
	case String:
		return fmt.Sprintf("string[%d]", t.Hi)
	case Pointer:
		return "^" + t.Elem.String()
	case Dynamic:
		return t.Elem.String()
	case Routine:
		return t.heading()
	}
	if t.Packed {
		return "packed " + t.container()
	}
	return t.container()
}

func (t *Type) container() string {
	switch {
	case t.Kind == Record:
		var names []string
		for _, f := range t.Fields {
			names = append(names, f.Name)
		}
		return "record " + abridged(names) + " end"
	case t.Kind == Set:
		return "set of " + t.Elem.String()
	case t.Kind == File:
		return "file of " + t.Elem.String()
	case t.FixedLo:
		return fmt.Sprintf("array [%s..*] of %s", t.Index.spell(t.Index.Lo),
			t.Elem)
	case t.Open:
		return fmt.Sprintf("array [*..*: %s] of %s", t.Index, t.Elem)
	}
	return fmt.Sprintf("array [%s] of %s", t.Index, t.Elem)
}

func abridged(names []string) string {
	if len(names) > 3 {
		return strings.Join(names[:3], ", ") + ", ..."
	}
	return strings.Join(names, ", ")
}

func (t *Type) heading() string {
	params := "(" + joined(t.Params, "; ", func(p *Var) string {
		switch {
		case p.Type.Kind == Routine:
			return "procedure"
		case p.ByRef:
			return "var " + p.Type.String()
		}
		return p.Type.String()
	}) + ")"
	if t.Elem.Kind == Void {
		return "procedure " + params
	}
	return "function " + params + ": " + t.Elem.String()
}

// spell writes the ordinal n as a value of t.
func (t *Type) spell(n int64) string {
	switch {
	case t.Kind == Char && n >= 0 && unicode.IsPrint(rune(n)):
		return quoted(string(rune(n)))
	case t.Kind == Char:
		return fmt.Sprintf("chr(%d)", n)
	case t.Host != nil && n >= 0 && n < int64(len(t.Host.Names)):
		return t.Host.Names[n]
	}
	return strconv.FormatInt(n, 10)
}

func quoted(s string) string {
	return "'" + strings.NewReplacer("'", "''", "\n", "'#10'").Replace(s) + "'"
}

func (k *Const) String() string {
	switch k.T.Kind {
	case Real:
		s := strconv.FormatFloat(k.Real, 'g', -1, 64)
		if !strings.ContainsAny(s, ".e") {
			s += ".0"
		}
		return s
	case Pixel:
		return fmt.Sprint("pixel ", k.Int)
	case String, Array:
		return quoted(string(k.Text))
	case Pointer, Routine:
		return "nil"
	}
	return k.T.spell(k.Int)
}

// joined describes each item of a list.
func joined[T any](list []T, separator string, one func(T) string) string {
	parts := make([]string, len(list))
	for i, item := range list {
		parts[i] = one(item)
	}
	return strings.Join(parts, separator)
}
