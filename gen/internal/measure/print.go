// Tangled from book/4-s-algol/80-measurement.md.

package measure

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"pentad/gen/machine"
)

// String returns the report as tables for a person to read.
func (r *Report) String() string {
	var b strings.Builder
	r.printFlow(&b)
	r.printStatic(&b)
	r.printDynamic(&b)
	r.printAccess(&b)
	return b.String()
}

// Flow is Lines, with a zero for each line that could have run and did not.
func (r *Report) Flow() map[int]int64 {
	all := map[int]int64{}
	for _, in := range witnesses(r.listing) {
		all[in.Line] = r.Lines[in.Line]
	}
	return all
}

func (r *Report) printFlow(b *strings.Builder) {
	l, text := r.listing, map[int]string{}
	for n := 1; l.File != nil && n <= l.File.Lines(); n++ {
		text[n] = ""
	}
	for n, count := range r.Flow() {
		text[n] = fmt.Sprint(count)
	}
	fmt.Fprintf(b, "Flow summary\n%12s %5s\n", "count", "line")
	for _, n := range slices.Sorted(maps.Keys(text)) {
		row := fmt.Sprintf("%12s %5d  %s", text[n], n, l.File.Line(n))
		fmt.Fprintln(b, strings.TrimRight(row, " "))
	}
}

func commonestFirst(counts map[string]int64) []string {
	return slices.SortedFunc(maps.Keys(counts), func(a, b string) int {
		return cmp.Or(cmp.Compare(counts[b], counts[a]), cmp.Compare(a, b))
	})
}

func share[T int64 | float64](part, whole T) string {
	if whole == 0 {
		return "-"
	}
	return fmt.Sprintf("%.1f%%", 100*float64(part)/float64(whole))
}

func (r *Report) printStatic(b *strings.Builder) {
	const row = "  %-16s %12v %7s\n"
	total := int64(len(r.listing.Code))
	fmt.Fprintf(b, "\nStatic counts\n"+row, "instruction", "count", "share")
	for _, op := range commonestFirst(r.Static) {
		fmt.Fprintf(b, row, op, r.Static[op], share(r.Static[op], total))
	}
	fmt.Fprintf(b, "  %-16s %12d\n\n", "total", total)
	if r.OpcodeBits > 0 {
		fmt.Fprintf(b,
			"  The code takes %d bits, %d of them operation codes.\n",
			r.CodeBits, r.OpcodeBits)
	}
	fmt.Fprintf(b, "  Huffman's bound for the operation codes is %d bits.\n",
		r.HuffmanBits)
}

func (r *Report) printDynamic(b *strings.Builder) {
	const row = "  %-16s %12v %7s %7v %14v %7s\n"
	fmt.Fprintf(b, "\nDynamic counts\n"+row,
		"instruction", "count", "share", "weight", "time", "share")
	for _, op := range commonestFirst(r.Dynamic) {
		n, weight := r.Dynamic[op], r.weights.of(op)
		time := float64(n) * weight
		fmt.Fprintf(b, row, op, n, share(n, r.Steps), weight,
			fmt.Sprintf("%.1f", time), share(time, r.Time))
	}
	fmt.Fprintf(b, "  %-16s %12d %30.1f\n", "total", r.Steps, r.Time)
}

func (r *Report) printAccess(b *strings.Builder) {
	const row = "  %-16s %12v %7s %14v %7s\n"
	kinds := []string{machine.Local, machine.Global, machine.Intermediate}
	var static, dynamic int64
	for _, k := range kinds {
		static, dynamic = static+r.StaticAccess[k], dynamic+r.DynamicAccess[k]
	}
	if static == 0 {
		return // this machine's listing does not say
	}
	fmt.Fprintf(b, "\nAccesses to variables\n"+row,
		"kind", "static", "share", "dynamic", "share")
	for _, k := range kinds {
		s, d := r.StaticAccess[k], r.DynamicAccess[k]
		fmt.Fprintf(b, row, k, s, share(s, static), d, share(d, dynamic))
	}
}
