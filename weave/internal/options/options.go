// Package options parses the words after a fence's opening backquotes.
package options

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"pentad/gen/source"
)

// An Option is key=value, or a bare word, which has an empty value.
type Option struct{ Key, Value string }

// A List is the options of one fence, in order.
type List []Option

var option = regexp.MustCompile(`^([^\s="]+)(?:=((?:[^\s"]|"(?:[^"\\]|\\.)*")*))?(?:\s+|$)`)

// Parse splits an info string. A value with spaces goes in double quotes. In
// them \" is a quote; other backslashes are kept for Unescape or for a pattern.
func Parse(info string) (List, error) {
	var list List
	for info = strings.TrimSpace(info); info != ""; {
		m := option.FindStringSubmatch(info)
		if m == nil {
			return list, fmt.Errorf(`cannot read the options from %s: want key=value or key="some words"`, info)
		}
		value := strings.NewReplacer(`\\`, `\\`, `\"`, `"`, `"`, "").Replace(m[2])
		list, info = append(list, Option{m[1], value}), info[len(m[0]):]
	}
	return list, nil
}

// Unescape replaces \n, \t and \\ by what they stand for.
func Unescape(s string) string {
	return strings.NewReplacer(`\\`, `\`, `\n`, "\n", `\t`, "\t").Replace(s)
}

// String returns the options in a form that Parse reads.
func (l List) String() string {
	var words []string
	for _, o := range l {
		switch {
		case o.Value == "":
			words = append(words, o.Key)
		case strings.ContainsAny(o.Value, " \t\""):
			words = append(words, o.Key+`="`+strings.ReplaceAll(o.Value, `"`, `\"`)+`"`)
		default:
			words = append(words, o.Key+"="+o.Value)
		}
	}
	return strings.Join(words, " ")
}

// Has reports whether the key or word is present.
func (l List) Has(key string) bool { return len(l.All(key)) > 0 }

// All returns every value given for key.
func (l List) All(key string) (values []string) {
	for _, o := range l {
		if o.Key == key {
			values = append(values, o.Value)
		}
	}
	return values
}

// Get returns the last value given for key, or "".
func (l List) Get(key string) string {
	values := append([]string{""}, l.All(key)...)
	return values[len(values)-1]
}

// Items returns the comma-separated items of every value given for key.
func (l List) Items(key string) []string {
	return strings.FieldsFunc(strings.Join(l.All(key), ","), func(r rune) bool { return r == ',' })
}

// Int returns the number given for key, which must be from lo to hi, or else
// the fallback.
func (l List) Int(key string, fallback, lo, hi int64) (int64, error) {
	if !l.Has(key) {
		return fallback, nil
	}
	n, err := strconv.ParseInt(strings.ReplaceAll(l.Get(key), "_", ""), 10, 64)
	if err != nil || n < lo || n > hi {
		return 0, fmt.Errorf("%s=%s: want a number from %d to %d", key, l.Get(key), lo, hi)
	}
	return n, nil
}

// Pattern returns the regular expression given for key, or nil.
func (l List) Pattern(key string) (*regexp.Regexp, error) {
	if !l.Has(key) {
		return nil, nil
	}
	re, err := regexp.Compile(l.Get(key))
	if err != nil {
		return nil, fmt.Errorf("%s=: %w", key, err)
	}
	return re, nil
}

// Check returns an error if some key is not among those known.
func (l List) Check(known ...string) error {
	for _, o := range l {
		if !slices.Contains(known, o.Key) {
			return fmt.Errorf("unknown option %q%s", o.Key, source.Suggest(o.Key, known))
		}
	}
	return nil
}
