// Tangled from book/3-pascal-u/65-reals-and-files.md.

package bsc

import (
	"cmp"
	"encoding/binary"
	"math"
)

func finite(x float32) bool { return x-x == 0 }

func (m *computer) popReal() float32 { m.take(4); return m.real(m.sp) }

func (m *computer) pushReal(x float32) {
	if !finite(x) {
		panic(fault("real overflow"))
	}
	m.extend(4)
	m.setReal(m.sp-4, x)
}

func (s *store) real(address int) float32 {
	return math.Float32frombits(binary.LittleEndian.Uint32(s[uint16(address):]))
}

func (s *store) setReal(address int, x float32) {
	binary.LittleEndian.PutUint32(s[uint16(address):], math.Float32bits(x))
}

func (m *computer) floating(routine int) {
	if routine == flt {
		m.pushReal(float32(m.popInt()))
		return
	}
	switch y := m.popReal(); routine {
	case flo:
		m.floating(flt)
		m.pushReal(y)
	case trc:
		m.pushInt(int(max(-1e6, min(y, 1e6))))
	case adr, sbr, mpr, dvr:
		if routine == dvr && y == 0 {
			panic(fault("division by zero"))
		}
		m.pushReal(realArithmetic(routine, m.popReal(), y))
	case equr, geqr, grtr, leqr, lesr, neqr:
		m.relate((routine-equr)/2, cmp.Compare(m.popReal(), y))
	default:
		m.pushReal(float32(function(routine, float64(y))))
	}
}

func realArithmetic(routine int, x, y float32) float32 {
	switch routine {
	case adr:
		return x + y
	case sbr:
		return x - y
	case mpr:
		return x * y
	}
	return x / y
}

var realFunctions = [...]func(float64) float64{
	ngr: func(x float64) float64 { return -x },
	sqr: func(x float64) float64 { return x * x },
	abr: math.Abs, sin: math.Sin, cos: math.Cos, exp: math.Exp,
	log: math.Log, sqrt: math.Sqrt, atan: math.Atan,
}

func function(routine int, x float64) float64 {
	if routine == sqrt && x < 0 {
		panic(fault("sqrt of the negative number %.7g", x))
	} else if routine == log && x <= 0 {
		panic(fault("ln of %.7g, which is not positive", x))
	}
	return realFunctions[routine](x)
}
