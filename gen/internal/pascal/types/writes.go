// Tangled from book/5-vector-pascal/47-sequence.md.

package types

import "slices"

// MayWrite reports whether evaluating any of the expressions might change
// a variable of the program. Some of them may be nil.
func MayWrite(list ...Expr) bool {
	return slices.ContainsFunc(list, func(x Expr) bool {
		call, ok := x.(*Call)
		return ok && (call.Proc == nil || !call.Proc.Harmless()) ||
			MayWrite(inputs(x)...)
	})
}
