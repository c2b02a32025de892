// Tangled from book/0-foundations/50-meter.md.

package machine

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
)

type countdown struct{ n int }

func (c *countdown) Listing() *Listing {
	return &Listing{Code: []Instruction{
		{Op: "PUT", Line: 1}, {Addr: 1, Op: "DEC", Line: 2},
	}}
}

func (c *countdown) Snapshot() State {
	cell := func() []Cell { return []Cell{{Value: fmt.Sprint(c.n)}} }
	return State{cell(), []Stack{{Frames: []Frame{{Cells: cell()}}}},
		[]Object{{Addr: 1, Cells: cell()}}}
}

func (c *countdown) Calls(visit func(Call)) { visit(Call{Line: 7}) }

func (c *countdown) run(ctx context.Context, cfg Config) error {
	m := NewMeter(ctx, cfg, c)
	for pc := 0; c.n != 0; pc = 1 - pc {
		if m.Tick() {
			if err := m.Visit(pc); err != nil {
				return m.Finish(err)
			}
		}
		if pc == 0 {
			fmt.Fprint(m.Out, c.n%10)
		} else {
			c.n--
		}
	}
	return m.Finish(nil)
}

func TestLimitIsExact(t *testing.T) {
	for _, n := range []int{2, 1 << 17, 150000} {
		cfg := Config{MaxSteps: int64(2 * n)}
		if err := (&countdown{n}).run(t.Context(), cfg); err != nil {
			t.Errorf("%d steps: %v", 2*n, err)
		}
		var out strings.Builder
		cfg = Config{MaxSteps: int64(2*n - 1), Stdout: &out}
		err := (&countdown{n}).run(t.Context(), cfg)
		f, ok := err.(*Fault)
		if !ok || f.Line != 7 || !errors.Is(f, ErrSteps) || out.Len() != n {
			t.Errorf("one step short: %v after %d bytes", err, out.Len())
		}
	}
}

func TestTakeStopsAtTheLimit(t *testing.T) {
	for _, limit := range []int64{1, 1 << 18, 600000} {
		m := NewMeter(t.Context(), Config{MaxSteps: limit}, &countdown{})
		var total int64
		n, err := m.Take(0)
		for ; err == nil; n, err = m.Take(0) {
			total += n
		}
		if total != limit || !errors.Is(err, ErrSteps) {
			t.Errorf("limit %d: took %d, then %v", limit, total, err)
		}
	}
}

func TestTraceAndCounts(t *testing.T) {
	var got []string
	cfg := Config{Counts: map[int]int64{}, Trace: func(s *Step) error {
		got = append(got, fmt.Sprintf("%d %s %q %t %t %t", s.N, s.Op,
			s.Output, s.Registers[0].Written, s.Heap[0].Cells[0].Written,
			s.Stacks[0].Frames[0].Cells[0].Written))
		return nil
	}}
	err := (&countdown{2}).run(t.Context(), cfg)
	want := []string{
		`1 PUT "2" false false false`, `2 DEC "" true true true`,
		`3 PUT "1" false false false`, `4 DEC "" true true true`,
	}
	if err != nil || !slices.Equal(got, want) || cfg.Counts[1] != 2 {
		t.Errorf("got %q, counts %v, error %v", got, cfg.Counts, err)
	}
}

func TestStoppedFromOutside(t *testing.T) {
	forever := &countdown{-1}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := forever.run(ctx, Config{}); err != context.Canceled {
		t.Errorf("cancelled: %v", err)
	}
	cfg := Config{Trace: func(*Step) error { return io.EOF }}
	if err := forever.run(t.Context(), cfg); err != io.EOF {
		t.Errorf("stopped by the trace: %v", err)
	}
	r, w := io.Pipe()
	r.Close()
	for _, vm := range []*countdown{forever, {1}} {
		err := vm.run(t.Context(), Config{Stdout: w})
		if !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("closed output: %v", err)
		}
	}
}

func TestPromptIsSeen(t *testing.T) {
	var out strings.Builder
	cfg := Config{Stdin: strings.NewReader("3"), Stdout: &out}
	m := NewMeter(t.Context(), cfg, &countdown{})
	m.Out.WriteString("How many?")
	if in, _ := io.ReadAll(m.In); string(in) != "3" || out.Len() == 0 {
		t.Errorf("read %q after showing %q", in, &out)
	}
}
