// Tangled from book/4-s-algol/74-pdp11.md.

package scode

import (
	"errors"
	"math"
)

var errWords = errors.New("the PDP-11 words are not whole instructions")

// unpack sets the program's code and strings from PDP-11 words.
func (p *Program) unpack(words []uint16) error {
	index := map[int32]int32{} // of each instruction, by its byte address
	var at, base, line int32
	for p.Strings = nil; int(at/2) < len(words); {
		if op, _ := opOf(words[at/2]); op == Enter {
			base, line = at, 0
		}
		in, err := p.unpackOne(words[at/2:], base)
		if err != nil {
			return err
		} else if in.Op == Newline {
			line = in.A
		}
		in.Line, index[at] = line, int32(len(p.Code))
		p.Code = append(p.Code, in)
		at += 2 * int32(p.words(in))
	}
	for i := range p.Code {
		target := &p.Code[i].A
		if op := p.Code[i].Op; op == StoreSF {
			target = &p.Code[i].B
		} else if !op.Jumps() {
			continue
		}
		n, ok := index[*target]
		if *target = n; !ok {
			*target = -1
		}
	}
	return nil
}

func (p *Program) unpackOne(words []uint16, base int32) (Instr, error) {
	var w [3]uint16
	copy(w[:], words)
	op, ok := opOf(w[0])
	if !ok {
		return Instr{}, errWords
	}
	in := Instr{Op: op}
	switch ops[op].form {
	case double:
		bits := uint32(w[1])<<16 | uint32(w[2])
		in = RealLiteral(float64(math.Float32frombits(bits)) / 4)
	case text:
		chars := make([]rune, w[1]&maxLength)
		for i := 0; i < len(chars) && 2+i/2 < len(words); i++ {
			chars[i] = rune(words[2+i/2] >> (i % 2 * 8) & 255)
		}
		in.A = int32(len(p.Strings))
		p.Strings = append(p.Strings, string(chars))
	}
	for _, f := range fields[ops[op].form] {
		f.unpack(&in, uint32(w[0])<<16|uint32(w[1]), base)
	}
	if p.words(in) > len(words) {
		return in, errWords
	}
	return in, nil
}

func (f field) unpack(in *Instr, both uint32, base int32) {
	n := int32(both >> f.shift & (1<<f.bits - 1))
	switch f.unit {
	case signed:
		n = n << (32 - f.bits) >> (32 - f.bits)
	case inBytes:
		n /= 2
	case inSegment:
		n += base
	}
	switch f.operand {
	case 'T':
		in.T = Type(n)
	case 'A':
		in.A = n
	case 'B':
		in.B = n
	}
}
