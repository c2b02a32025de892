// Tangled from book/5-vector-pascal/94-foreign.md.

// Package header writes the C declarations of a Pascal library.
package header

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"pentad/gen/internal/pascal/types"
	"pentad/gen/source"
)

type writer struct {
	prefix  string
	text    source.View // the declarations of types
	names   map[*types.Type]string
	taken   map[string]bool
	defined map[*types.Type]bool
	pending []*types.Type // named, but perhaps not yet defined
}

// Of returns the header for the routines that p's main unit exports.
func Of(p *types.Program) (all source.View) {
	w := &writer{prefix: p.Main.Name + "_", names: map[*types.Type]string{},
		taken: map[string]bool{}, defined: map[*types.Type]bool{}}
	var routines source.View
	exported := slices.DeleteFunc(slices.Clone(p.Main.Procs),
		func(r *types.Proc) bool { return !r.Exported || r.External != "" })
	w.taken[w.prefix+"dllinit"] = true
	for _, r := range exported {
		w.taken[w.prefix+r.Name] = true
	}
	for _, r := range exported {
		routines.Addf(r.Pos.Line(), r.Name, "%s;", w.prototype(r))
	}
	for i := 0; i < len(w.pending); i++ {
		w.define(w.pending[i])
	}
	lines := func(text string) {
		for line := range strings.SplitSeq(text, "\n") {
			all.Addf(0, "", "%s", line)
		}
	}
	lines(fmt.Sprintf(opening, p.Main.Name, strings.ToUpper(w.prefix)))
	all = append(all, w.text...)
	lines(fmt.Sprintf(starters, w.prefix))
	all = append(all, routines...)
	lines("\n#ifdef __cplusplus\n}\n#endif\n#endif")
	return all
}

const starters = `/* Call this once, before the others. */
void %sdllinit(void);
void dllinit(void); /* the same, if it is the only library */
`

const opening = "/* The Vector Pascal library %s. " +
	`Written by pentad; do not edit. */
#ifndef PENTAD_%sH
#define PENTAD_%[2]sH
#include <assert.h>
#include <stdbool.h>
#include <stdint.h>
#ifdef __cplusplus
extern "C" {
#endif
`

func simple(t *types.Type) bool {
	return types.Integer <= t.Kind && t.Kind <= types.Pixel ||
		t.Kind == types.Pointer
}

func (w *writer) prototype(p *types.Proc) string {
	var params []string
	result := p.Type.Elem
	if result != nil && !simple(result) && result.Kind != types.Void {
		params = append(params, w.parameter(
			&types.Var{Name: "result_", Type: result, ByRef: true}))
	}
	for _, v := range p.Params {
		params = append(params, w.parameter(v))
	}
	list := cmp.Or(strings.Join(params, ", "), "void")
	call := w.prefix + p.Name + "(" + list + ")"
	if result == nil || !simple(result) {
		return "void " + call
	}
	return w.declare(result, call)
}

func (w *writer) parameter(v *types.Var) string {
	name := inC(v.Name)
	if simple(v.Type) && !v.ByRef {
		return w.declare(v.Type, name)
	}
	if v.Type.Kind != types.Array || v.Type.Open {
		name = "*" + name
	}
	elem := v.Type.Dim(v.Type.Rank())
	if (v.ReadOnly || !v.ByRef) && elem.Kind != types.Pointer {
		return "const " + w.declare(v.Type, name)
	}
	return w.declare(v.Type, name)
}

// declare returns the C that gives inner the type t.
func (w *writer) declare(t *types.Type, inner string) string {
	switch {
	case t.Kind == types.Void:
		return "void " + inner
	case t.Kind == types.Boolean && t.Size == 1:
		return "bool " + inner
	case t.Kind == types.Real && t.Size == 4:
		return "float " + inner
	case t.Kind == types.Real:
		return "double " + inner
	case t.Kind == types.Pixel, t.Ordinal() && (t.Signed() || t.Size == 8):
		return fmt.Sprintf("int%d_t %s", 8*t.Size, inner)
	case t.Ordinal():
		return fmt.Sprintf("uint%d_t %s", 8*t.Size, inner)
	case t.Kind == types.Array && !t.Open:
		return w.declare(t.Elem, fmt.Sprintf("%s[%d]", inner, t.Len()))
	case t.Kind == types.Pointer:
		return w.pointer(t.Elem, inner)
	}
	w.define(t)
	return w.name(t) + " " + inner
}

func (w *writer) pointer(to *types.Type, inner string) string {
	switch {
	case to == nil || to.Kind == types.Pointer || to.Kind == types.Array:
		return "void *" + inner
	case simple(to):
		return w.declare(to, "*"+inner)
	}
	return w.name(to) + " *" + inner
}

func (w *writer) name(t *types.Type) string {
	if w.names[t] == "" {
		stem := w.prefix + cmp.Or(t.Name, "type")
		name := stem
		for n := 2; w.taken[name]; n++ {
			name = fmt.Sprint(stem, n)
		}
		w.names[t], w.taken[name], w.pending = name, true, append(w.pending, t)
		w.text.Addf(0, "", "typedef struct %s %[1]s;", name)
	}
	return w.names[t]
}

const reserved = ` alignas alignof and_eq asm assert auto bitand bitor bool
 break catch char char8_t char16_t char32_t class co_await co_return co_yield
 compl concept const const_cast consteval constexpr constinit continue decltype
 default delete double dynamic_cast enum errno explicit export extern false
 float friend inline int linux long mutable namespace new noexcept not_eq
 nullptr operator or_eq private protected public register reinterpret_cast
 requires restrict return short signed sizeof static static_assert static_cast
 struct switch template this thread_local throw true try typedef typeid
 typename typeof union unix unsigned using virtual void volatile wchar_t xor
 xor_eq int8_t int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t `

func inC(name string) string {
	if slices.Contains(strings.Fields(reserved), strings.TrimRight(name, "_")) {
		return name + "_"
	}
	return name
}

func (w *writer) define(t *types.Type) {
	if w.defined[t] {
		return
	}
	w.defined[t] = true
	name, manner := w.name(t), ""
	var members []string
	switch {
	case t.Kind == types.String:
		members = []string{"uint16_t length",
			fmt.Sprintf("uint16_t chars[%d]", t.Hi)}
	case t.Open:
		rank, elem := 0, t
		for ; elem.Open; elem = elem.Elem {
			rank++
		}
		members = []string{w.pointer(elem, "elements"),
			fmt.Sprintf("struct { int64_t low, length, step; } dims[%d]", rank)}
	case t.Kind == types.Record && len(t.Fields) > 0:
		members, manner = w.fields(t)
	default:
		members = []string{fmt.Sprintf("uint%d_t opaque[%d]",
			8*max(t.Align, 1), t.Size/max(t.Align, 1))}
	}
	w.text.Addf(0, "", "struct %s%s {", manner, name)
	for _, member := range members {
		w.text.Addf(0, "", "    %s;", member)
	}
	w.text.Addf(0, "", "};")
	if !t.Open {
		w.text.Addf(0, "", `static_assert(sizeof(%s) == %d, "layout");`,
			name, t.Size)
	}
	w.text.Addf(0, "", "")
}

func (w *writer) fields(t *types.Type) (members []string, manner string) {
	plain := t.Variants == nil && !t.Packed
	for i, f := range t.Fields {
		member := w.declare(f.Type, inC(f.Name))
		if !plain && f.Offset > 0 {
			member = fmt.Sprintf("char before%d_[%d]; %s", i, f.Offset, member)
		}
		members = append(members, member)
	}
	if plain {
		return members, ""
	}
	union := "union {"
	for _, member := range members {
		union += "\n        struct __attribute__((packed)) { " + member + "; };"
	}
	return []string{union + "\n    }"},
		fmt.Sprintf("__attribute__((aligned(%d))) ", t.Align)
}
