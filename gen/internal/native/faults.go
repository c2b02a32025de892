// Tangled from book/5-vector-pascal/81-faults.md.

package native

import (
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"pentad/gen/internal/ilcg"
	"pentad/gen/source"
)

type faults struct {
	report       *ilcg.Proc
	largestFrame int64
}

func (a *Assembly) startFaults() {
	a.report = &ilcg.Proc{Name: "pentad_fault", External: true}
	if main := a.program.Main; main != nil {
		site := &ilcg.Site{Pos: main.Pos, Routine: "main", Library: true}
		count, args := &ilcg.Var{Type: ilcg.Int32}, &ilcg.Var{Type: ilcg.Int64}
		entry := &ilcg.Node{Op: ilcg.Entry, Type: ilcg.Int64, Proc: main}
		a.procName(&ilcg.Proc{Site: site, Name: "main", Exported: true,
			Params: []*ilcg.Var{count, args},
			Body: ilcg.Block{&ilcg.Call{Site: site,
				Proc: &ilcg.Proc{Name: "pentad_start", External: true},
				Args: []*ilcg.Node{count.Get(), args.Get(), entry}}}})
	}
}

func (f *function) faultCall(s *ilcg.Check) *ilcg.Call {
	var message []byte
	args, left := []*ilcg.Node{nil}, s.Args
	for text := s.Message; text != ""; text = text[1:] {
		if len(left) > 0 && strings.HasPrefix(text, "%d") &&
			left[0].Op == ilcg.Const {
			message = strconv.AppendInt(message, int64(left[0].Value), 10)
			text, left = text[1:], left[1:]
			continue
		}
		message = append(message, text[0])
		if len(left) > 0 &&
			(strings.HasPrefix(text, "%d") || strings.HasPrefix(text, "%s")) {
			args, left = append(args, left[0]), left[1:]
			if text[1] == 'd' {
				message = append(message, 'l')
			}
		} else if text[0] == '%' {
			message = append(message, '%')
		}
	}
	args[0] = f.constant(append(message, 0), 1).Address()
	return &ilcg.Call{Site: s.Site, Proc: f.report, Args: args}
}

func (f *function) isFault(s *ilcg.Call) bool { return s.Proc == f.report }

type places struct {
	w       *strings.Builder
	last    *ilcg.Site
	line    [2]int // the file and line of the last .loc
	sites   []int  // for each label planted
	records []record
	numbers map[record]int
	files   map[*source.File]int
	strings []byte
	offsets map[string]int
}

// A record is a site as the C code sees it. The strings are offsets.
type record struct{ caller, line, file, routine, text int }

func newPlaces(w *strings.Builder) *places {
	return &places{w: w, numbers: map[record]int{},
		files: map[*source.File]int{}, offsets: map[string]int{}}
}

func (p *places) reach(site *ilcg.Site) {
	if site == p.last {
		return
	}
	p.last = site
	if n := p.number(site); len(p.sites) == 0 || p.sites[len(p.sites)-1] != n {
		fmt.Fprintf(p.w, ".LP%d:\n", len(p.sites))
		p.sites = append(p.sites, n)
	}
	if file := site.Pos.File; file != nil {
		if p.files[file] == 0 {
			p.files[file] = len(p.files) + 1
			fmt.Fprintf(p.w, "\t.file %d %s\n", p.files[file],
				quote(filepath.Clean(file.Name)))
		}
		if at := [2]int{p.files[file], site.Pos.Line()}; at != p.line {
			fmt.Fprintf(p.w, "\t.loc %d %d\n", at[0], at[1])
			p.line = at
		}
	}
}

// number returns the index of the first record for site, or -1.
func (p *places) number(site *ilcg.Site) int {
	if site == nil {
		return -1
	}
	file, caller := site.Pos.File, p.number(site.Caller)
	if site.Library || file == nil {
		return caller
	}
	r := record{caller, site.Pos.Line(), p.intern(file.Name),
		p.intern(site.Routine), 0}
	n, ok := p.numbers[r]
	if !ok {
		n, p.numbers[r] = len(p.records), len(p.records)
		r.text = p.intern(file.Quote(r.line))
		p.records = append(p.records, r)
	}
	return n
}

func (p *places) intern(text string) int {
	if _, ok := p.offsets[text]; !ok {
		p.offsets[text] = len(p.strings)
		p.strings = append(append(p.strings, text...), 0)
	}
	return p.offsets[text]
}

func (a *Assembly) writeFaults(p *places) {
	table := func(name, format string, args ...any) {
		fmt.Fprintf(p.w, "\t.globl pentad_%s\n\t.hidden pentad_%[1]s\n", name)
		fmt.Fprintf(p.w, format+"\n", args...)
	}
	p.w.WriteString(".Lend:\n\t.section .rodata\n\t.balign 8\n")
	table("code", "\t.set pentad_code, .Lcode")
	table("area", "\t.set pentad_area, %s", a.objectName(a.area))
	table("facts", "pentad_facts:\n\t.quad %d, .Lend-.Lcode, %d, %d, %d",
		len(p.sites), a.largestFrame, a.area.Size, p.number(a.heading()))
	table("places", "pentad_places:")
	for i, site := range p.sites {
		fmt.Fprintf(p.w, "\t.long .LP%d-.Lcode,%d\n", i, site)
	}
	table("sites", "pentad_sites:")
	for _, r := range p.records {
		fmt.Fprintf(p.w, "\t.long %d,%d,%d,%d,%d\n", r.caller, r.line, r.file,
			r.routine, r.text)
	}
	table("needs", "pentad_needs:\n\t.asciz %s",
		quote(" "+strings.Join(a.cpu.machine.Requires, " ")+" "))
	table("strings", "pentad_strings:")
	writeBytes(p.w, string(p.strings))
}

// heading returns the site to blame when no statement can be.
func (a *Assembly) heading() *ilcg.Site {
	if main := a.program.Main; main != nil {
		return main.Site
	}
	for _, r := range a.routines {
		if !r.proc.Library {
			return r.proc.Site
		}
	}
	return nil
}
