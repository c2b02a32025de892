// Tangled from book/5-vector-pascal/37-evaluator-memory.md.

package eval

import (
	"bytes"
	"errors"
	"fmt"
	"math/bits"

	"pentad/gen/internal/ilcg"
)

const (
	firstAddress  = 1 << 16
	defaultMemory = 1 << 30
)

type memory struct {
	bytes []byte
	limit value
	spare map[value]value // for each size, the first free block
}

func newMemory(limit value) memory {
	return memory{limit: limit, spare: map[value]value{}}
}

// at returns the n bytes at address a, or ends the run.
func (m *memory) at(a, n value) []byte {
	i, size := a-firstAddress, value(len(m.bytes))
	if i > size || n > size-i {
		panic(badAddress(a))
	}
	return m.bytes[i : i+n]
}

type badAddress value

func (a badAddress) Error() string {
	if a < firstAddress {
		return "invalid memory access through a nil pointer"
	}
	return fmt.Sprintf("invalid memory access at address %#x", uint64(a))
}

func (m *memory) read(t ilcg.Type, a value) value {
	var v value
	for i, b := range m.at(a, value(t.Size())) {
		v |= value(b) << (8 * i)
	}
	return ilcg.Wrap(t, v)
}

func (m *memory) write(t ilcg.Type, a, v value) {
	place := m.at(a, value(t.Size()))
	for i := range place {
		place[i] = byte(v >> (8 * i))
	}
}

// cString returns the text at a, up to a zero byte.
func (m *memory) cString(a value) string {
	rest := m.at(a, value(len(m.bytes))+firstAddress-a)
	text, _, _ := bytes.Cut(rest, []byte{0})
	return string(text)
}

const (
	alignment  = 16
	headerSize = 16
)

func roundUp(n, unit value) value { return (n + unit - 1) &^ (unit - 1) }

// malloc returns the address of n bytes, or zero if there is no room.
func (m *memory) malloc(n value) value {
	if n > m.limit {
		return 0
	}
	n = roundUp(n, max(alignment, value(1)<<bits.Len64(uint64(n))>>4))
	a := m.spare[n]
	if a != 0 {
		m.spare[n] = m.read(ilcg.Int64, a-8)
	} else if a = m.extend(n); a == 0 {
		return 0
	}
	m.write(ilcg.Int64, a-headerSize, n)
	m.write(ilcg.Int64, a-8, ^a)
	return a
}

func (m *memory) extend(n value) value {
	start := value(len(m.bytes)) + headerSize
	end := start + n
	if end > m.limit {
		return 0
	}
	if end > value(cap(m.bytes)) {
		room := min(end+value(cap(m.bytes)), m.limit)
		m.bytes = append(make([]byte, 0, room), m.bytes...)
	}
	m.bytes = m.bytes[:end]
	return firstAddress + start
}

func (m *memory) calloc(n value) value {
	a := m.malloc(n)
	if a != 0 {
		clear(m.at(a, n))
	}
	return a
}

func (m *memory) free(a value) {
	if a == 0 {
		return
	}
	if m.read(ilcg.Int64, a-8) != ^a {
		must(errors.New("this pointer is not to a variable that can be freed"))
	}
	n := m.read(ilcg.Int64, a-headerSize)
	m.write(ilcg.Int64, a-8, m.spare[n])
	m.spare[n] = a
}
