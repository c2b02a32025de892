// Tangled from book/2-pascal-p/14-directives.md.

package syntax

import (
	"errors"
	"io/fs"
	"strings"

	"pentad/gen/source"
)

// A Config is what the scanner and parser need besides the text.
type Config struct {
	Dialect Dialect
	Defines []string // the names that {$ifdef} finds defined at the start

	// Load finds an included file or a unit's file, named in the file from.
	// It may be nil. An error that is fs.ErrNotExist means there is none.
	Load func(name string, from *source.File) (*source.File, error)

	// Tokens, if not nil, counts the tokens of all of a program's files.
	Tokens *int
}

// Find calls Load, if there is one.
func (c *Config) Find(name string, from *source.File) (*source.File, error) {
	if c.Load == nil {
		return nil, fs.ErrNotExist
	}
	return c.Load(name, from)
}

// Options holds the L, T and C switches of the Pascal-P compiler.
type Options struct{ Listing, Tables, Code bool }

type directives struct {
	checked, parallel bool
	options           Options
	libraries         []string
	defined           map[string]bool
	conditions        []condition
	includers         []includer
	included          int  // bytes, over all inclusions
	cutShort          bool // some text is missing, and that was reported
}

func (s *scanner) startDirectives() {
	s.checked, s.options = true, Options{Listing: true, Code: true}
	s.defined = map[string]bool{"vectorpascal": true}
	for _, name := range s.Defines {
		s.defined[strings.ToLower(name)] = true
	}
}

func (s *scanner) directive(at source.Pos, text string) {
	arg := strings.TrimLeftFunc(text, s.isLetter)
	word := strings.ToLower(text[:len(text)-len(arg)])
	arg = strings.TrimSpace(arg)
	switch {
	case s.extended && s.conditional(at, word, arg), s.skipping():
	case len(word) == 1 && strings.IndexAny(arg, "+-") == 0:
		s.switches(strings.ToLower(text))
	case !s.extended:
	case word == "define", word == "undef":
		s.defined[s.symbol(at, word, arg)] = word == "define"
	case word == "i", word == "include":
		s.include(at, strings.Trim(arg, `'"`))
	case word == "par":
		s.parallel = true
	case word == "linklib":
		s.linkLibrary(at, arg)
	}
}

// symbol returns the name with which a directive's argument begins.
func (s *scanner) symbol(at source.Pos, word, arg string) string {
	name := strings.TrimSuffix(arg, strings.TrimLeftFunc(arg, s.inName))
	if name == "" && !s.skipping() {
		s.errorf(at, "{$%s} must be followed by a name", word)
	}
	return strings.ToLower(name)
}

func (s *scanner) linkLibrary(at source.Pos, name string) {
	if name == "" || name[0] == '-' || strings.ContainsAny(name, " \t\n") {
		s.errorf(at, "{$linklib} must be followed by the name of one library")
		return
	}
	s.libraries = append(s.libraries, name)
}

func (s *scanner) switches(text string) {
	for item := range strings.SplitSeq(text, ",") {
		item = strings.TrimSpace(item)
		if len(item) < 2 || item[1] != '+' && item[1] != '-' {
			return
		}
		switch on := item[1] == '+'; item[0] {
		case 'r':
			s.checked = on
		case 'l':
			s.options.Listing = on
		case 't':
			s.options.Tables = on
		case 'c':
			s.options.Code = on
		}
	}
}

type condition struct {
	at                   source.Pos
	dead, holds, hadElse bool
}

func (s *scanner) skipping() bool {
	n := len(s.conditions)
	return n > 0 && (s.conditions[n-1].dead || !s.conditions[n-1].holds)
}

// conditional obeys the directive, and says so, if it is a conditional one.
func (s *scanner) conditional(at source.Pos, word, arg string) bool {
	top := len(s.conditions) - 1
	switch {
	case word == "ifdef" || word == "ifndef":
		holds := s.defined[s.symbol(at, word, arg)] == (word == "ifdef")
		s.conditions = append(s.conditions,
			condition{at: at, dead: s.skipping(), holds: holds})
	case word == "if" || word == "ifopt":
		s.undecidable(at, word, s.skipping())
		s.conditions = append(s.conditions, condition{at: at, dead: true})
	case word == "elseif":
		s.undecidable(at, word, top >= 0 && s.conditions[top].dead)
	case word != "else" && word != "endif" && word != "ifend":
		return false
	case top < 0 || word == "else" && s.conditions[top].hadElse:
		s.errorf(at, "this {$%s} belongs to no {$ifdef}", word)
	case word == "else":
		c := &s.conditions[top]
		c.holds, c.hadElse = !c.holds, true
	default:
		s.conditions = s.conditions[:top]
	}
	return true
}

func (s *scanner) undecidable(at source.Pos, word string, hidden bool) {
	if !hidden {
		s.errorf(at, "there is no {$%s}; use {$ifdef} and {$else}", word)
		s.cutShort = true
	}
}

type includer struct {
	file *source.File
	rest string
}

const maxIncludeDepth = 16

func (s *scanner) include(at source.Pos, name string) {
	if s.cutShort {
		return
	}
	f, err := s.Find(name, s.file)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		s.errorf(at, "cannot find the file %q to include", name)
	case err != nil:
		s.errorf(at, "cannot include %q: %v", name, err)
	case len(s.includers) == maxIncludeDepth:
		s.errorf(at, "files include each other more than %d deep",
			maxIncludeDepth)
	case s.included > source.MaxSize:
		s.errorf(at, "the included files are too long altogether")
	default:
		s.includers = append(s.includers, includer{s.file, s.rest})
		s.file, s.rest = f, f.Text
		s.included += max(len(f.Text), 1024)
		return
	}
	s.cutShort = true
}

// resume goes back to the including file, if there is one.
func (s *scanner) resume() bool {
	n := len(s.includers) - 1
	if n < 0 {
		s.closeConditions()
		return false
	}
	s.file, s.rest = s.includers[n].file, s.includers[n].rest
	s.includers = s.includers[:n]
	return true
}

func (s *scanner) closeConditions() {
	if len(s.conditions) > 0 && !s.cutShort {
		s.errorf(s.conditions[0].at, "this condition has no {$endif}")
		s.cutShort = true
	}
	s.conditions = nil
}
