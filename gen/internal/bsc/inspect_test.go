// Tangled from book/3-pascal-u/68-inside.md.

package bsc

import (
	"testing"

	"pentad/gen/machine"
)

func TestTraceFollowsCalls(t *testing.T) {
	deepest, output := 0, ""
	trace := func(s *machine.Step) error {
		deepest, output = max(deepest, len(s.Stacks[0].Frames)), output+s.Output
		return nil
	}
	p := assembled(t, wrap(recursion))
	err := p.Run(t.Context(), machine.Config{Trace: trace})
	if deepest != 6 || output != "10" || err != nil {
		t.Errorf("%d frames, output %q, %v", deepest, output, err)
	}
}
