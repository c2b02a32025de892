// Tangled from book/4-s-algol/74-pdp11.md.

package scode

import (
	"fmt"
	"math"
	"strings"

	"pentad/gen/source"
)

// encode returns the words of each instruction, and its address in bytes.
func (p *Program) encode() (words [][]uint16, at []int32, err error) {
	at = make([]int32, len(p.Code)+1)
	for i, in := range p.Code {
		at[i+1] = at[i] + 2*int32(p.words(in))
	}
	for i, in := range p.Code {
		w, err := p.pack(in, at, at[p.procAt(i).Start])
		if err == nil && at[i+1] > 1<<16 {
			err = fmt.Errorf("the code passes 64 KiB")
		}
		if err != nil {
			return nil, nil, source.Errorf(p.startOf(in.Line),
				"too large for the PDP-11: %v", err)
		}
		words = append(words, w)
	}
	return words, at, nil
}

func (p *Program) startOf(line int32) source.Pos {
	lines := strings.SplitAfterN(p.File.Text, "\n", max(int(line), 1))
	rest := strings.TrimLeft(lines[len(lines)-1], " \t")
	return p.File.Pos(len(p.File.Text) - len(rest))
}

func (p *Program) pack(in Instr, at []int32, base int32) ([]uint16, error) {
	switch ops[in.Op].form {
	case double:
		return encodeReal(realOf(in.A, in.B))
	case text:
		return encodeString([]rune(p.Strings[in.A]))
	}
	both := uint32(in.Op.word()) << 16
	for _, f := range fields[ops[in.Op].form] {
		n, lo := in.A, int32(0)
		if f.operand == 'B' {
			n = in.B
		} else if f.operand == 'T' {
			n = int32(in.T)
		}
		switch f.unit {
		case signed:
			lo = -1 << (f.bits - 1)
		case inBytes:
			n *= 2
		case inSegment:
			n = at[n] - base
		case inProgram:
			n = at[n]
		}
		if n < lo || n >= lo+1<<f.bits {
			return nil, fmt.Errorf("the %s field of %s has %d bits, "+
				"and cannot hold %d", f.name, in.Op, f.bits, n)
		}
		both |= uint32(n) & (1<<f.bits - 1) << f.shift
	}
	return []uint16{uint16(both >> 16), uint16(both)}[:p.words(in)], nil
}

func encodeReal(x float64) ([]uint16, error) {
	bits := math.Float32bits(float32(4 * x))
	if e := bits >> 23 & 255; e == 255 || e == 0 && x != 0 {
		return nil, fmt.Errorf("the exponent field of ldc.real has 8 bits, "+
			"and cannot hold that of %g", x)
	}
	return []uint16{LdcReal.word(), uint16(bits >> 16), uint16(bits)}, nil
}

const stringTag, maxLength = 1 << 15, 1<<12 - 1

func encodeString(chars []rune) ([]uint16, error) {
	if len(chars) > maxLength {
		return nil, fmt.Errorf("the length field of ldc.string has 12 bits, "+
			"and cannot hold %d", len(chars))
	}
	words := make([]uint16, 2+(len(chars)+1)/2)
	words[0], words[1] = LdcString.word(), stringTag|uint16(len(chars))
	for i, ch := range chars {
		if ch > 255 {
			return nil, fmt.Errorf("a character field of ldc.string "+
				"has 8 bits, and cannot hold %q", ch)
		}
		words[2+i/2] |= uint16(ch) << (i % 2 * 8)
	}
	return words, nil
}

// PDP11 lists the program with its addresses and words on the PDP-11.
func (p *Program) PDP11() (source.View, error) {
	words, at, err := p.encode()
	if err != nil {
		return nil, err
	}
	var v source.View
	for i, in := range p.Listing().Code {
		octal := strings.Trim(fmt.Sprintf("%06o", words[i]), "[]")
		v.Addf(in.Line, in.Proc, "%06o  %-27s %4d  %s %s",
			at[i], octal, in.Addr, in.Op, in.Operands)
	}
	return v, nil
}
