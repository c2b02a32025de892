// Tangled from book/6-driver/10-driver.md.

package driver

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"pentad/gen/source"
)

// Language returns the language that a file's name implies, or "".
func Language(name string) string {
	switch extension(name) {
	case ".p0":
		return "pascal0"
	case ".p":
		return "u"
	case ".pas":
		return "vector"
	case ".sal":
		return "salgol"
	}
	for _, s := range systems() {
		if s.loads(name) {
			return s.lang
		}
	}
	return ""
}

func extension(name string) string {
	return strings.ToLower(filepath.Ext(name))
}

func (s system) loads(name string) bool {
	return slices.Contains(s.codeExts, extension(name))
}

type request struct {
	*job
	opt  Options
	rows []system // of the job's language; never empty
	code bool     // the file holds code, not source
}

func newRequest(name string, data []byte, opt Options) (*request, error) {
	j, err := newJob(name, data, opt)
	if err != nil {
		return nil, err
	}
	signed := slices.DeleteFunc(systems(), func(s system) bool {
		return s.magic == "" || !bytes.HasPrefix(data, []byte(s.magic))
	})
	r := &request{job: j, opt: opt}
	if len(signed) > 0 {
		r.lang, r.rows, r.code = signed[0].lang, signed, true
	} else {
		if j.lang = cmp.Or(j.lang, Language(name)); j.lang == "" {
			if bytes.HasPrefix(data, []byte("\x7fELF")) {
				return nil, fmt.Errorf("%s is machine code already; "+
					"an executable is run by itself, without pentad", name)
			}
			return nil, fmt.Errorf("cannot tell the language of %s; "+
				"choose %s with --lang", name, oneOf(Languages()))
		}
		r.rows = slices.DeleteFunc(systems(), func(s system) bool {
			return s.lang != j.lang
		})
		if len(r.rows) == 0 {
			return nil, unknown("language", j.lang, Languages())
		}
		loads := func(s system) bool { return s.loads(name) }
		if r.code = slices.ContainsFunc(r.rows, loads); r.code {
			r.rows = slices.DeleteFunc(r.rows, func(s system) bool {
				return !loads(s)
			})
		}
	}
	if _, err := r.candidates(); err != nil {
		return nil, err
	}
	return r, r.applySettings()
}

// candidates returns the rows that the options allow, best first.
func (r *request) candidates() (rows []system, err error) {
	var names []string
	for _, s := range r.rows {
		if s.native && r.opt.Interpret {
			continue
		}
		names = append(names, s.machine)
		if r.opt.Machine == "" || r.opt.Machine == s.machine {
			rows = append(rows, s)
		}
	}
	if len(rows) > 0 {
		return rows, nil
	}
	if r.code {
		return nil, fmt.Errorf("%s is code for %s, not for %s",
			r.file.Name, oneOf(names), r.opt.Machine)
	}
	kind := r.lang + " machine"
	if r.opt.Interpret {
		kind = "interpreted " + kind
	}
	return nil, unknown(kind, r.opt.Machine, names)
}

func unknown(kind, name string, known []string) error {
	return fmt.Errorf("there is no %s %q (choose %s)%s",
		kind, name, oneOf(known), source.Suggest(name, known))
}

func oneOf(names []string) string {
	n := len(names) - 1
	if n < 1 {
		return strings.Join(names, "")
	}
	return strings.Join(names[:n], ", ") + " or " + names[n]
}

// ErrUnusable is wrapped by the error for a machine or CPU that exists,
// but that this computer cannot run or build for.
var ErrUnusable = errors.New("not available here")

func (r *request) choose() (system, error) {
	rows, refusal := r.candidates()
	for _, s := range rows {
		if err := s.refusal(r.job); err != nil {
			refusal = cmp.Or(refusal, err)
			continue
		}
		if refusal != nil {
			fmt.Fprintf(r.notes, "note: %v; using %s\n", refusal, s.machine)
		}
		return s, nil
	}
	return system{}, refusal
}

func (s system) refusal(j *job) error {
	if s.usable != nil {
		if err := s.usable(j); err != nil {
			return fmt.Errorf("%s is %w: %w", s.machine, ErrUnusable, err)
		}
	}
	return nil
}

func (r *request) applySettings() error {
	declared := map[string]Setting{}
	for _, s := range slices.Backward(r.rows) {
		for _, set := range s.settings {
			declared[set.Name], r.settings[set.Name] = set, set.Default
		}
	}
	for _, name := range slices.Sorted(maps.Keys(r.opt.Settings)) {
		value := r.opt.Settings[name]
		set, ok := declared[name]
		if !ok {
			return fmt.Errorf("--%s does not apply to %s", name, r.lang)
		}
		if _, err := strconv.ParseBool(value); set.Bool && err != nil {
			return fmt.Errorf("--%s is true or false, not %q", name, value)
		}
		r.settings[name] = value
	}
	return nil
}

// Languages returns the names of the languages.
func Languages() (names []string) {
	for _, s := range systems() {
		if !slices.Contains(names, s.lang) {
			names = append(names, s.lang)
		}
	}
	return names
}

// Machines returns the machines that run lang, the preferred one first.
func Machines(lang string) (names []string) {
	for _, s := range systems() {
		if s.lang == lang {
			names = append(names, s.machine)
		}
	}
	return names
}

// Stages returns the names of the stages that [Show] has for lang, sorted.
func Stages(lang string) []string {
	all := map[string]stage{}
	for _, s := range systems() {
		if s.lang == lang {
			maps.Copy(all, new(request).stages(s))
		}
	}
	return slices.Sorted(maps.Keys(all))
}

// Settings returns the settings of all the systems, each name once.
func Settings() (all []Setting) {
	seen := map[string]bool{}
	for _, s := range systems() {
		for _, set := range s.settings {
			if !seen[set.Name] {
				all, seen[set.Name] = append(all, set), true
			}
		}
	}
	return all
}
