// Tangled from book/5-vector-pascal/56-names.md.

package desc

import (
	"maps"
	"slices"
	"strconv"

	"pentad/gen/source"
)

// A Finder returns the description that an include names.
type Finder func(name string) (*source.File, error)

type loader struct {
	*Machine
	errs     source.Diagnostics
	find     Finder
	included map[string]bool
	order    []*declaration
	declared map[string]*declaration
	busy     map[string]bool // sets that are being worked out
}

// Load compiles the description in file.
func Load(file *source.File, find Finder) (*Machine, error) {
	l := &loader{Machine: &Machine{Goals: firstFreeGoal,
		flags: map[string]int64{}, sets: predeclared()},
		find: find, included: map[string]bool{},
		declared: map[string]*declaration{}, busy: map[string]bool{}}
	l.read(file)
	for _, round := range []func(*declaration){
		l.fact, l.alias, l.class, l.pattern} {
		if l.errs.Len() > 0 {
			break
		}
		for _, d := range l.order {
			if !l.errs.Full() && (!d.named() || l.declared[d.name.text] == d) {
				attempt(func() { round(d) })
			}
		}
	}
	return l.Machine, l.errs.Err()
}

func (d *declaration) named() bool { return d.name.kind == name }

func (l *loader) read(file *source.File) {
	for _, d := range parse(file, &l.errs) {
		if d.sort == "include" {
			l.include(d.name)
			continue
		}
		if old := l.declared[d.name.text]; d.named() && old != nil &&
			old.name.pos.File == file {
			l.errs.Errorf(d.name.pos, "%s is already declared, on line %d",
				d.name.text, old.name.pos.Line())
		}
		if l.order = append(l.order, d); d.named() {
			l.declared[d.name.text] = d
		}
	}
}

func (l *loader) include(what *term) {
	if l.included[what.text] {
		return
	}
	l.included[what.text] = true
	file, err := l.find(what.text)
	if err != nil {
		l.errs.Errorf(what.pos, "cannot include %q: %v", what.text, err)
		return
	}
	l.read(file)
}

func (l *loader) fail(at *term, format string, args ...any) {
	fail(&l.errs, at, format, args...)
}

func (l *loader) unknown(at *term, others ...string) {
	names := slices.AppendSeq(others, maps.Keys(l.declared))
	names = slices.AppendSeq(names, maps.Keys(l.sets))
	slices.Sort(names)
	l.fail(at, "%s is not declared%s", at.text, source.Suggest(at.text, names))
}

func (l *loader) integer(t *term, lo, hi int64) int64 {
	i, err := strconv.ParseInt(t.text, 0, 64)
	if err != nil || i < lo || i > hi {
		l.fail(t, "expected a whole number from %d to %d", lo, hi)
	}
	return i
}
