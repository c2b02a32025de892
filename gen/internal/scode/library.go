// Tangled from book/4-s-algol/70-library.md.

package scode

import (
	"fmt"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"pentad/gen/machine"
)

func onReal(name string, n int32, f func(float64) float64) Routine {
	return Routine{name, "(real -> real)", numbered(Arith, n), func(m *vm) {
		x := m.popReal()
		y := f(x)
		if math.IsNaN(y) || math.IsInf(y, -1) {
			fail("%s is not defined for %v", name, x)
		}
		m.pushReal(y)
	}}
}

func onBits(name string, n int32, f func(x, y uint32) uint32) Routine {
	return Routine{name, "(int, int -> int)", numbered(Arith, n), func(m *vm) {
		y := uint32(m.pop())
		m.push(int32(f(uint32(m.pop()), y)))
	}}
}

var numberRoutines = []Routine{
	onReal("sin", 1, math.Sin), onReal("cos", 2, math.Cos),
	onReal("exp", 3, math.Exp), onReal("ln", 4, math.Log),
	onReal("sqrt", 5, math.Sqrt), onReal("atan", 6, math.Atan),
	onReal("rabs", 9, math.Abs),
	{"float", "(int -> real)", numbered(Float, 0), nil},
	{"truncate", "(real -> int)", numbered(Arith, 7), func(m *vm) {
		x := math.Trunc(m.popReal())
		if x < math.MinInt32 || x > math.MaxInt32 {
			fail("integer overflow: %v is beyond maxint", x)
		}
		m.push(int32(x))
	}},
	{"fiddle.r", "(real -> *cint)", numbered(Arith, 10), func(m *vm) {
		lo, hi := halves(m.popReal())
		p := m.newVector(Int, 1, 2)
		copy(m.heap.elements(p), []int32{hi, lo})
		m.pushPointer(p)
	}},
	{"abs", "(int -> int)", numbered(Arith, 8), func(m *vm) {
		n := int64(m.pop())
		m.pushInt(max(n, -n))
	}},
	onBits("shift.l", 11, func(x, y uint32) uint32 { return x << y }),
	onBits("shift.r", 12, func(x, y uint32) uint32 { return x >> y }),
	onBits("b.and", 13, func(x, y uint32) uint32 { return x & y }),
	onBits("b.or", 14, func(x, y uint32) uint32 { return x | y }),
	onBits("b.xor", 15, func(x, y uint32) uint32 { return x ^ y }),
	{"b.not", "(int -> int)", numbered(Arith, 16), func(m *vm) {
		m.push(^m.pop())
	}},
	{"random", "(int -> int)", numbered(Arith, 17), func(m *vm) {
		m.pushInt(max(int64(uint32(m.pop()))*16807%math.MaxInt32, 1))
	}},
}

var stringRoutines = []Routine{
	{"length", "(string -> int)", Instr{Op: Length}, func(m *vm) {
		m.push(m.heap.count(m.popPointer()))
	}},
	{"code", "(int -> string)", Instr{Op: Code}, func(m *vm) {
		n := m.pop() % 128
		m.pushChar(max(n, -n))
	}},
	{"decode", "(string -> int)", Instr{Op: Decode}, func(m *vm) {
		chars := m.popChars()
		if len(chars) == 0 {
			fail("the empty string has no character to decode")
		}
		m.push(chars[0])
	}},
	{"letter", "(string -> bool)", numbered(Arith, 18), startsWith(IsLetter)},
	{"digit", "(string -> bool)", numbered(Arith, 19), startsWith(IsDigit)},
	{"find.substr", "(string, string -> int)", numbered(Arith, 20), findSubstring},
	{"fformat", "(real, int, int -> string)", numbered(Write, 5), placed(fformat)},
	{"eformat", "(real, int, int -> string)", numbered(Write, 6), placed(eformat)},
	{"gformat", "(real -> string)", numbered(Write, 7), func(m *vm) {
		m.pushString(gformat(m.popReal()))
	}},
	{"iformat", "(int -> string)", numbered(Write, 8), func(m *vm) {
		m.pushString(strconv.Itoa(int(m.pop())))
	}},
}

var otherRoutines = []Routine{
	{"upb", "(*int -> int)", Instr{Op: Upb}, func(m *vm) {
		_, upb := m.heap.bounds(m.popPointer())
		m.push(upb)
	}},
	{"lwb", "(*int -> int)", Instr{Op: Lwb}, func(m *vm) {
		lwb, _ := m.heap.bounds(m.popPointer())
		m.push(lwb)
	}},
	{"options", "(-> *cstring)", Instr{Op: Options}, func(m *vm) {
		names := []string{"pentad", m.program.File.Name}
		m.pushStrings(1, slices.Concat(names, m.cfg.Args))
	}},
	{"environment", "(-> *cstring)", numbered(IO, 6), func(m *vm) {
		var list []string
		if _, ok := m.meter.Files.(machine.HostFS); ok {
			list = os.Environ()
		}
		m.pushStrings(0, list)
	}},
	{"date", "(-> string)", numbered(IO, 7), func(m *vm) {
		m.pushString(m.meter.Now().Format(time.ANSIC))
	}},
	{"time", "(-> int)", numbered(IO, 8), func(m *vm) {
		m.pushInt(int64(m.meter.Now().Sub(m.began) / (time.Second / 60)))
	}},
	{"line.number", "(-> int)", numbered(IO, 9), func(m *vm) {
		m.push(m.program.Code[m.cp].Line)
	}},
	{"trace", "()", numbered(IO, 10), func(m *vm) {
		m.Calls(func(c machine.Call) {
			fmt.Fprintf(m.meter.Out, "in %s at line %d\n", c.Proc, c.Line)
		})
	}},
}

func placed(format func(x float64, w, d int) string) func(*vm) {
	return func(m *vm) {
		d, w := m.pop(), m.pop()
		checkWidth(max(w, d))
		m.pushString(format(m.popReal(), int(w), int(d)))
	}
}

func startsWith(class func(rune) bool) func(*vm) {
	return func(m *vm) {
		chars := m.popChars()
		m.push(truth(len(chars) > 0 && class(chars[0])))
	}
}

func findSubstring(m *vm) {
	part := m.popString()
	before, _, found := strings.Cut(m.popString(), part)
	m.push(truth(found && part != "") * int32(1+utf8.RuneCountInString(before)))
}

func (m *vm) pushChar(ch rune) {
	p := m.newString(1)
	m.heap.cells[p+1] = ch
	m.pushPointer(p)
}

func (m *vm) pushStrings(lwb int32, list []string) {
	p := m.newVector(String, lwb, int64(max(len(list), 1)))
	m.pushPointer(p)
	for i, s := range list {
		m.pushString(s)
		m.heap.elements(p)[i] = m.popPointer()
	}
}
