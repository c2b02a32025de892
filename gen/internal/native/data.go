// Tangled from book/5-vector-pascal/80-assembly.md.

package native

import (
	"encoding/binary"
	"fmt"
	"strconv"
	"strings"

	"pentad/gen/internal/ilcg"
)

type data struct {
	area     *ilcg.Object
	total    int64                  // bytes, in the area and out of it
	offsets  map[*ilcg.Object]int64 // within the area
	defined  []*ilcg.Object
	literals map[string]*ilcg.Object // by their bytes
	tables   map[*ilcg.Object]*block // the block that jumps through each
}

func (a *Assembly) startData() {
	a.area = &ilcg.Object{Name: "globals", Global: true, Align: 64}
	a.offsets = map[*ilcg.Object]int64{}
	a.literals = map[string]*ilcg.Object{}
	a.tables = map[*ilcg.Object]*block{}
	a.objects[a.area] = a.fresh(a.area.Name)
}

const maxGlobals = 2000 << 20

func inArea(o *ilcg.Object) bool {
	return !o.External && len(o.Init) == 0 && !o.ReadOnly
}

func (a *Assembly) define(o *ilcg.Object) {
	a.defined = append(a.defined, o)
	if inArea(o) {
		a.offsets[o] = roundUp(a.area.Size, alignment(o))
		a.area.Size = a.offsets[o] + min(o.Size, maxGlobals)
	}
	if a.total += min(o.Size, maxGlobals); a.total >= maxGlobals {
		a.complain(nil, "with %s, the global variables need more than "+
			"2000 MiB; make the large ones with new", o.Name)
	}
}

func (a *Assembly) offsetOf(o *ilcg.Object) int64 {
	a.objectName(o)
	return a.offsets[o]
}

func (a *Assembly) literal(n *ilcg.Node) string {
	var bytes []byte
	for lane := range n.Type.Lanes() {
		v := n.Value
		if n.Op == ilcg.Iota {
			v = ilcg.Value(lane)
		} else if n.Op == ilcg.Rep {
			v = n.Args[0].Value
		}
		if n.Op == ilcg.Iota && n.Type.IsFloat() {
			v = ilcg.FloatValue(n.Type, float64(lane))
		} else if n.Type.IsMask() {
			v = -v
		}
		size := len(bytes) + n.Type.Elem().Size()
		bytes = binary.LittleEndian.AppendUint64(bytes, uint64(v))[:size]
	}
	bytes = append(bytes, make([]byte, max(16-len(bytes), 0))...)
	return a.objectName(a.constant(bytes, int64(len(bytes))))
}

func (a *Assembly) constant(bytes []byte, align int64) *ilcg.Object {
	key := strconv.FormatInt(align, 10) + ":" + string(bytes)
	if a.literals[key] == nil {
		a.literals[key] = a.private(".LC", bytes, align)
	}
	return a.literals[key]
}

func (a *Assembly) jumpTable(from *block) *ilcg.Object {
	o := a.private(".LT", nil, 4)
	a.tables[o] = from
	return o
}

func (a *Assembly) private(prefix string, bytes []byte,
	align int64) *ilcg.Object {
	o := &ilcg.Object{Name: prefix + strconv.Itoa(len(a.defined)),
		Size: int64(len(bytes)), Align: align, Global: true, ReadOnly: true,
		Init: bytes}
	a.objects[o] = o.Name
	a.define(o)
	return o
}

func (a *Assembly) writeData(w *strings.Builder) {
	area := a.objectName(a.area)
	fmt.Fprintf(w, "\t.bss\n\t.balign 64\n%s:\n\t.zero %d\n", area,
		a.area.Size+1)
	for _, o := range a.defined {
		name := a.objectName(o)
		if inArea(o) {
			fmt.Fprintf(w, "\t.set %s, %s+%d\n", name, area, a.offsets[o])
			continue
		}
		section := ".data"
		if o.ReadOnly {
			section = ".section .rodata"
		}
		fmt.Fprintf(w, "\t%s\n\t.balign %d\n%s:\n", section, alignment(o), name)
		if from := a.tables[o]; from != nil && len(from.preds) > 0 {
			for _, b := range from.branches {
				fmt.Fprintf(w, "\t.long %s-%s\n", labelName(b.id), name)
			}
		}
		writeBytes(w, string(o.Init))
		if rest := o.Size - int64(len(o.Init)); rest > 0 {
			fmt.Fprintf(w, "\t.zero %d\n", rest)
		}
	}
}

func quote(text string) string {
	quoted := []byte{'"'}
	for _, c := range []byte(text) {
		if c < ' ' || c > '~' || c == '"' || c == '\\' {
			quoted = append(quoted, '\\', '0'+c>>6, '0'+c>>3&7, '0'+c&7)
		} else {
			quoted = append(quoted, c)
		}
	}
	return string(append(quoted, '"'))
}

func writeBytes(w *strings.Builder, bytes string) {
	for ; bytes != ""; bytes = bytes[min(len(bytes), 256):] {
		w.WriteString("\t.ascii " + quote(bytes[:min(len(bytes), 256)]) + "\n")
	}
}
