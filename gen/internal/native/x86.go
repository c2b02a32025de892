// Tangled from book/5-vector-pascal/79-calls.md.

package native

import "slices"

// planX86 returns the registers to push, and how far to lower the stack
// after that.
func planX86(f *function) (pushed []string, size int64, realign bool) {
	if realign = f.framePointer != nil && f.size > 0; realign {
		pushed = append(pushed, "%rbp")
	}
	for _, r := range f.saved() {
		pushed = append(pushed, r.View(64))
	}
	above := 8 * int64(len(pushed)+1)
	if f.size > 0 || f.calls {
		size = roundUp(above+f.size, 16) - above
	}
	return pushed, size, realign
}

func enterX86(f *function) {
	pushed, size, realign := planX86(f)
	if f.stacked {
		f.line("leaq 8(%%rsp), %s", f.cpu.machine.Named("incoming")[0].View(64))
	}
	for i, r := range pushed {
		f.line("pushq %s", r)
		if !realign || i == 0 {
			f.note(".cfi_adjust_cfa_offset 8")
		}
		if f.note(".cfi_offset %s, %d", r, -8*(i+2)); realign && i == 0 {
			f.line("movq %%rsp, %%rbp")
			f.note(".cfi_def_cfa_register %%rbp")
		}
	}
	if size > 0 {
		f.line("subq $%d, %%rsp", size)
	}
	if realign {
		f.line("andq $-64, %%rsp")
	} else if size > 0 {
		f.note(".cfi_adjust_cfa_offset %d", size)
	}
}

func leaveX86(f *function) {
	pushed, size, realign := planX86(f)
	clearUpperX86(f)
	if realign {
		f.line("leaq %d(%%rbp), %%rsp", -8*(len(pushed)-1))
	} else if size > 0 {
		f.line("addq $%d, %%rsp", size)
		f.note(".cfi_adjust_cfa_offset %d", -size)
	}
	for i, r := range slices.Backward(pushed) {
		if f.line("popq %s", r); !realign || i == 0 {
			f.note(".cfi_def_cfa %%rsp, %d", 8*(i+1))
		}
	}
	f.line("ret")
}

func clearUpperX86(f *function) {
	if f.wide {
		f.line("vzeroupper")
	}
}
