// Tangled from book/3-pascal-u/40-relaxation.md.

package bsc

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func relaxSlowly(items []item) []bool {
	isLong := make([]bool, len(items))
	for changed := true; changed; {
		changed = false
		at := addresses(items, isLong)
		for i, it := range items {
			if it.jumps() && !isLong[i] {
				d := at[it.q] - at[i] - 2
				isLong[i] = d > reach || d < -reach
				changed = changed || isLong[i]
			}
		}
	}
	return isLong
}

func TestRelaxationFindsTheLeastFixedPoint(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		items := make([]item, 600)
		for i := range items {
			if r.IntN(3) == 0 {
				to := i + (160+r.IntN(20))*(2*r.IntN(2)-1)
				to = min(max(to, 0), len(items)-1)
				items[i].instr = instr{cupf, 2 * r.IntN(5), to}
			} else {
				items[i].op = adi
			}
		}
		isLong, _ := relax(items)
		if !slices.Equal(isLong, relaxSlowly(items)) {
			t.Fatal("the two methods disagree")
		}
		at := addresses(items, isLong)
		code := append(emit(items, at, isLong), 0, 0, 0)
		for i, it := range items {
			if in, _ := decode(code, at[i]); it.jumps() && in.q != at[it.q] {
				t.Fatalf("a jump to %d arrives at %d", at[it.q], in.q)
			}
		}
	}
}

// dominoes returns n jumps, each put out of reach by the growth of the next.
func dominoes(n int) []item {
	const gap = 200
	items := slices.Repeat([]item{{instr: instr{op: adi}}}, gap*(n+1))
	for i := 0; i < gap*n; i += gap {
		items[i].instr = instr{ujpf, 0, i + reach}
	}
	items[gap*(n-1)].q += 2
	return items
}

func TestAPassForEveryJump(t *testing.T) {
	if _, passes := relax(dominoes(1000)); len(passes) != 1000 {
		t.Errorf("%d passes", len(passes))
	}
}

func BenchmarkDominoes(b *testing.B) {
	for name, n := range map[string]int{"100": 100, "1000": 1000} {
		b.Run(name, func(b *testing.B) {
			for items := dominoes(n); b.Loop(); {
				relax(items)
			}
		})
	}
}
