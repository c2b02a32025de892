// Tangled from book/5-vector-pascal/88-arm64.md.

package native

// planARM returns the registers to save, and the room that they take.
func planARM(f *function) (saved []string, room int64) {
	if f.calls || f.checks {
		saved = append(saved, "x30")
	}
	if f.sp != nil {
		saved = append(saved, "x28")
	}
	for _, r := range f.saved() {
		saved = append(saved, r.View(64))
	}
	return saved, roundUp(8*int64(len(saved)), 16)
}

func lowerARM(f *function, by int64) {
	op, size := "sub", by
	if by < 0 {
		op, size = "add", -by
	}
	if size >= 4096 {
		f.line("mov x16, %d", size&0xffff)
		f.line("movk x16, %d, lsl 16", size>>16)
		f.line("%s sp, sp, x16", op)
	} else if size > 0 {
		f.line("%s sp, sp, %d", op, size)
	}
	f.note(".cfi_adjust_cfa_offset %d", by)
}

func enterARM(f *function) {
	saved, room := planARM(f)
	if f.stacked {
		f.line("mov x17, sp")
	}
	lowerARM(f, room)
	for i, r := range saved {
		f.line("str %s, [sp, %d]", r, 8*i)
		f.note(".cfi_offset %s, %d", r, 8*int64(i)-room)
	}
	if lowerARM(f, roundUp(f.size, 16)); f.sp != nil {
		f.line("mov x28, sp")
	}
}

func leaveARM(f *function) {
	saved, room := planARM(f)
	lowerARM(f, -roundUp(f.size, 16))
	for i, r := range saved {
		f.line("ldr %s, [sp, %d]", r, 8*i)
		f.note(".cfi_restore %s", r)
	}
	lowerARM(f, -room)
	f.line("ret")
}
