// Tangled from book/3-pascal-u/70-sprinting.md.

package bsc

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"testing"

	"pentad/gen/machine"
)

func TestSprintAgreesWithStep(t *testing.T) {
	const sp, np, code = stackBase + 60, 60000, 60100
	r := rand.New(rand.NewPCG(3, 4))
	words := []int{0, 1, 2, 10, 24, 58, 200, -1, 32767, -32768, 0x3f80, 0x7f7f,
		stackBase, stackBase + 20, sp - 6, sp - 3, np, code - 1}
	p := &Program{entries: []uint16{2}, starts: slices.Repeat([]bool{true}, 99)}
	fast, slow, tried := new(computer), new(computer), map[byte]bool{}
	for n := range 256 * 60 {
		*fast = computer{Program: p, sp: sp, mp: stackBase + 20, np: np,
			heapEnd: code, codeBase: code, constantBase: code + 100}
		for _, from := range []int{stackBase, np, code + 1, buffers - 60} {
			for a := from; a < from+60; a += 2 {
				fast.setWord(a, words[r.IntN(len(words))])
			}
		}
		fast.store[code] = byte(n)
		in, _ := decode(fast.store[code:], 0)
		p.constants = fast.store[code+100 : buffers]
		if *slow = *fast; !opcode(n).exists() ||
			!in.jumps() && p.objection(in) != "" || fast.sprint(1) != 0 {
			continue
		}
		tried[byte(n)] = true
		slow.step()
		if uint16(fast.pc) != uint16(slow.pc) || fast.sp != slow.sp ||
			fast.mp != slow.mp ||
			!bytes.Equal(fast.store[:fast.sp], slow.store[:slow.sp]) ||
			!bytes.Equal(fast.store[np:], slow.store[np:]) {
			t.Fatalf("%v %v: sprint and step disagree", opcode(n), in)
		}
	}
	if len(tried) < 120 {
		t.Errorf("only %d opcodes were tried", len(tried))
	}
}

func TestTheLoopAllocatesNothing(t *testing.T) {
	p := assembled(t, wrap("l 8; lao 30; csp sav; lao 32; ldc 0 6; csp new; "+
		"ldo 0 30; csp rst; ldc 0 5; sgs; sro 3 22; "+
		"ldc 4 2; csp sin; sro 2 22; "+recursion+"; sro 0 20; ujp l 8"))
	cost := func(steps int64) float64 {
		return testing.AllocsPerRun(3, func() {
			p.Run(t.Context(), machine.Config{MaxSteps: steps})
		})
	}
	if short, long := cost(1e3), cost(1e6); long > short+20 {
		t.Errorf("%v allocations in a short run, %v in a long one", short, long)
	}
}
