// Tangled from book/2-pascal-p/24-types.md.

package types

import "pentad/gen/internal/pascal/syntax"

// A layout makes types and gives them their sizes in one dialect.
type layout struct{ *syntax.Dialect }

func (l layout) simple(kind Kind, name string, size int64) *Type {
	align := max(1, min(size, l.Sizes.Align))
	return &Type{Kind: kind, Name: name, Size: size, Align: align}
}

// RoundUp returns the first multiple of align that is not below n.
func RoundUp(n, align int64) int64 { return (n + align - 1) / align * align }

func (l layout) subrange(host *Type, lo, hi int64) *Type {
	size := host.Size
	if l.Sizes.Narrow && host.Kind != Char {
		size = bytesFor(lo, hi)
	}
	t := l.simple(host.Kind, "", size)
	t.Lo, t.Hi, t.Host = lo, hi, host
	return t
}

func bytesFor(lo, hi int64) int64 {
	for n := int64(1); n < 8; n *= 2 {
		span := int64(1) << (8 * n)
		if lo >= 0 && hi < span || lo >= -span/2 && hi < span/2 {
			return n
		}
	}
	return 8
}

// tooLarge is a size that no type may reach.
const tooLarge = 1 << 40

func (l layout) array(index, elem *Type, packed bool) *Type {
	t := &Type{Kind: Array, Index: index, Elem: elem, Packed: packed}
	t.Align = max(elem.Align, l.Sizes.StructAlign)
	t.Managed, t.HasFile = elem.Managed, elem.HasFile
	t.Size = tooLarge
	if n := t.Len(); n > 0 && n < tooLarge/max(1, elem.Size) {
		t.Size = RoundUp(n*elem.Size, t.Align)
	}
	return t
}

func (l layout) openArray(index, elem *Type, fixedLo bool) *Type {
	t := l.array(index, elem, false)
	t.Size, t.Open, t.FixedLo = 0, true, fixedLo
	return t
}

// place puts f in the record r at the first good offset from at, and
// returns the offset that follows it.
func (l layout) place(r *Type, f *Field, at int64) int64 {
	align := f.Type.Align
	if r.Packed && l.Has(syntax.Extended) {
		align = 1
	}
	f.Offset = RoundUp(at, align)
	end := min(f.Offset+f.Type.Size, tooLarge)
	r.Fields = append(r.Fields, f)
	r.Align = max(r.Align, align)
	r.Size = RoundUp(max(r.Size, end), r.Align)
	r.Managed = r.Managed || f.Type.Managed
	r.HasFile = r.HasFile || f.Type.HasFile
	return end
}

// maxBits is the most members that a set of bits may have room for.
const maxBits = 1 << 16

// set returns a set of elem with room for the members from lo to hi.
func (l layout) set(elem *Type, lo, hi int64) *Type {
	t := l.simple(Set, "", l.Sizes.Set)
	t.Elem, t.Hi = elem, l.MaxSet
	if l.MaxSet != 0 {
		return t
	}
	if !elem.Ordinal() || uint64(hi-lo) >= maxBits {
		t.Size, t.Sorted, t.Managed = l.Sizes.Pointer, true, true
		t.Lo, t.Hi = elem.Lo, elem.Hi
		return t
	}
	t.Lo, t.Hi = lo&^255, hi|255
	t.Size = (t.Hi - t.Lo + 1) / 8
	return t
}
