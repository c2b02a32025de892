// Tangled from book/5-vector-pascal/79-calls.md.

package native

import (
	"slices"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/ilcg/desc"
	"pentad/gen/internal/ilcg/selection"
	"pentad/gen/source"
)

// A frame is what a procedure needs of the stack and the convention.
type frame struct {
	size         int64
	sp           *ilcg.Node
	locals       map[*ilcg.Object]int64
	used         []bool         // for each real register
	framePointer *desc.Register // set aside to undo the alignment, or nil
	calls        bool           // it calls something that returns
	checks       bool           // it may call to report a fault
	stacked      bool           // some of its arguments are on the stack
	wide         bool           // it uses vectors of over 16 bytes
	transfers    map[*selection.Inst]selection.Reg
}

const maxFrame = 1 << 30

func roundUp(n, multiple int64) int64 {
	return (n + multiple - 1) / multiple * multiple
}

func (f *function) reserve(size, align int64) int64 {
	offset := roundUp(f.size, max(align, 1))
	if f.size = offset + size; size > maxFrame || f.size > maxFrame {
		f.fail("the local variables of %s need more than 1 GiB; "+
			"make the large ones global, or use new", f.proc.Name)
	}
	return offset
}

func (f *function) local(o *ilcg.Object) int64 {
	if _, ok := f.locals[o]; !ok {
		f.locals[o] = f.reserve(o.Size, alignment(o))
	}
	return f.locals[o]
}

func alignment(o *ilcg.Object) int64 {
	if o.Size >= 128 {
		return max(o.Align, 64)
	}
	return max(o.Align, min(o.Size&-o.Size, 8), 1)
}

func (f *function) stackPointer() *ilcg.Node {
	if f.sp == nil {
		f.sp = f.sel.Node(regOf(f.cpu.machine.Named("FP")[0]), ilcg.Int64)
	}
	return f.sp
}

func (f *function) fail(format string, args ...any) {
	if f.sel.Err == nil {
		f.sel.Err = source.Errorf(f.proc.Pos, format, args...)
	}
}

func (f *function) planFrame() {
	f.transfers = map[*selection.Inst]selection.Reg{}
	f.wide = slices.ContainsFunc(f.sel.Types, func(t ilcg.Type) bool {
		return t.Size() > 16
	})
	if pointers := f.cpu.machine.Named("realign"); f.wide && len(pointers) > 0 {
		f.framePointer = pointers[0]
	}
}

// saved returns the preserved registers that the procedure has used.
func (f *function) saved() (saved []*desc.Register) {
	for _, r := range f.cpu.machine.Named("preserved") {
		if f.used[r.Number] {
			saved = append(saved, r)
		}
	}
	return saved
}

// A convention is the part of an architecture that is not described in ILCG.
type convention struct {
	goarch string // Go's name for it
	triple string // the GNU tools' name
	// Each of these writes lines through f.line. The last may be nil.
	enter, leave, beforeCall func(f *function)
}

func conventionFor(architecture string) *convention {
	switch architecture {
	case "x86-64":
		return &convention{"amd64", "x86_64", enterX86, leaveX86, clearUpperX86}
	case "arm64":
		return &convention{"arm64", "aarch64", enterARM, leaveARM, nil}
	}
	return nil
}
