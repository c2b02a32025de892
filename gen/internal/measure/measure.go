// Tangled from book/4-s-algol/80-measurement.md.

// Package measure turns a listing and a count for each of its instructions
// into a flow summary, and static and dynamic figures, for any machine.
package measure

import (
	"maps"
	"slices"

	"pentad/gen/machine"
)

// A Report holds the measurements of one run of one program.
type Report struct {
	Lines   map[int]int64    `json:"lines"`   // executions, by line
	Static  map[string]int64 `json:"static"`  // occurrences, by mnemonic
	Dynamic map[string]int64 `json:"dynamic"` // executions, by mnemonic

	CodeBits    int64 `json:"code_bits"`    // the size of the instructions
	OpcodeBits  int64 `json:"opcode_bits"`  // of their operation codes
	HuffmanBits int64 `json:"huffman_bits"` // and the least that could be

	Steps int64   `json:"steps"` // instructions executed
	Time  float64 `json:"time"`  // the sum of their weights

	// The uses of local, global and intermediate variables.
	StaticAccess  map[string]int64 `json:"static_access"`
	DynamicAccess map[string]int64 `json:"dynamic_access"`

	listing *machine.Listing
	weights Weights
}

// Weights gives the cost of each mnemonic. One that is missing costs 1.
type Weights map[string]float64

func (w Weights) of(op string) float64 {
	if weight, ok := w[op]; ok {
		return weight
	}
	return 1
}

// Tally measures a program from the number of times that the instruction
// at each address was executed.
func Tally(l *machine.Listing, counts map[int]int64, w Weights) *Report {
	r := &Report{
		Static: map[string]int64{}, StaticAccess: map[string]int64{},
		Dynamic: map[string]int64{}, DynamicAccess: map[string]int64{},
		Lines: flow(l, counts), listing: l, weights: w,
	}
	for _, in := range l.Code {
		r.add(in, counts[in.Addr])
	}
	r.HuffmanBits = huffman(slices.Collect(maps.Values(r.Static)))
	return r
}

func (r *Report) add(in machine.Instruction, n int64) {
	r.Static[in.Op]++
	r.CodeBits += int64(in.Bits)
	r.OpcodeBits += int64(in.OpBits)
	if n > 0 {
		r.Dynamic[in.Op] += n
		r.Steps += n
		r.Time += float64(n) * r.weights.of(in.Op)
	}
	if in.Access != "" {
		r.StaticAccess[in.Access]++
		r.DynamicAccess[in.Access] += n
	}
}

func flow(l *machine.Listing, counts map[int]int64) map[int]int64 {
	lines := map[int]int64{}
	for _, in := range witnesses(l) {
		switch n := counts[in.Addr]; {
		case n == 0:
		case in.Marker:
			lines[in.Line] += n
		default:
			lines[in.Line] = max(lines[in.Line], n)
		}
	}
	return lines
}

// witnesses returns the instructions that tell when a line of the main
// file has run: its markers, or all of them if the listing has none.
func witnesses(l *machine.Listing) []machine.Instruction {
	marked := slices.ContainsFunc(l.Code, func(in machine.Instruction) bool {
		return in.Marker
	})
	silent := func(in machine.Instruction) bool {
		return marked && !in.Marker || in.Line == 0 || l.FileOf(&in) != l.File
	}
	return slices.DeleteFunc(slices.Clone(l.Code), silent)
}

// huffman returns the length of a message, with the given count of each
// symbol, in the best code that gives every symbol a whole number of bits.
func huffman(counts []int64) (bits int64) {
	for len(counts) > 1 {
		slices.Sort(counts)
		counts[1] += counts[0]
		bits += counts[1]
		counts = counts[1:]
	}
	return bits
}
