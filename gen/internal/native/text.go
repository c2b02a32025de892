// Tangled from book/5-vector-pascal/80-assembly.md.

package native

import (
	"fmt"
	"strings"

	"pentad/gen/internal/ilcg"
	"pentad/gen/source"
)

// Text returns the whole program, as the assembler takes it.
func (a *Assembly) Text() string {
	var w strings.Builder
	a.writeData(&w)
	w.WriteString("\t.text\n\t.p2align 6\n.Lcode:\n")
	places := newPlaces(&w)
	for _, r := range a.routines {
		name := a.procName(r.proc)
		if r.proc.Exported {
			fmt.Fprintf(&w, "\t.globl %s\n\t.protected %[1]s\n", name)
		}
		if r.proc.Exported && name == ilcg.Starter {
			fmt.Fprintf(&w, "\t.weak %s\n", name) // other libraries have one
		}
		fmt.Fprintf(&w, "\t.p2align 4\n\t.type %s, %%function\n%[1]s:\n", name)
		w.WriteString("\t.cfi_startproc\n")
		for _, l := range r.lines {
			if !strings.HasSuffix(l.text, ":") {
				places.reach(l.site)
				w.WriteByte('\t')
			}
			w.WriteString(l.text)
			w.WriteByte('\n')
		}
		w.WriteString("\t.cfi_endproc\n")
		fmt.Fprintf(&w, "\t.size %s, .-%[1]s\n", name)
	}
	a.writeFaults(places)
	w.WriteString("\t.section .note.GNU-stack,\"\",%progbits\n")
	return w.String()
}

// View returns the instructions of the user's procedures, with their lines
// in file and, if asked, the pattern that chose each.
func (a *Assembly) View(file *source.File, patterns bool) source.View {
	var v source.View
	for _, r := range a.routines {
		if r.proc.Library {
			continue
		}
		v.Addf(r.proc.Site.LineIn(file), r.proc.Name, "%s:",
			a.procName(r.proc))
		for _, l := range r.lines {
			text := l.text
			if op, operands, _ := strings.Cut(text, " "); !strings.HasSuffix(op, ":") {
				text = fmt.Sprintf("    %-8s %s", op, operands)
			}
			if patterns && l.pattern != "" {
				text = fmt.Sprintf("%-48s # %s", text, l.pattern)
			}
			if !l.note {
				v.Addf(l.site.LineIn(file), r.proc.Name, "%s", text)
			}
		}
	}
	return v
}
