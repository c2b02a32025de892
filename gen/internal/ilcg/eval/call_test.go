// Tangled from book/5-vector-pascal/36-evaluating-calls.md.

package eval

import (
	"testing"

	"pentad/gen/internal/ilcg"
	"pentad/gen/machine"
)

func TestRunawayRecursionIsAFault(t *testing.T) {
	call := &ilcg.Call{Site: site(false)}
	p := program(call)
	call.Target = &ilcg.Node{Op: ilcg.Entry, Proc: p.trees.Main}
	err := p.Run(t.Context(), machine.Config{Memory: 1 << 20})
	wantFault(t, err, "t.pas:2: stack overflow")
	call.Target = long(0)
	wantFault(t, p.Run(t.Context(), machine.Config{}), "holds no procedure")
}
