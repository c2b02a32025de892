// Tangled from book/5-vector-pascal/56-machine-tables.md.

package desc

import "pentad/gen/internal/ilcg"

// A Machine is a description, compiled for matching.
type Machine struct {
	Architecture string   // names the calling convention
	Requires     []string // features that the processor must have
	Registers    []*Register
	Classes      []*Class

	Goals      int          // how many there are
	Rules      [256][]*Rule // by the operator at the root of the meaning
	Chains     [][]*Rule    // those that mean a bare parameter, by its goal
	Identities [256][]*Rule // by the operator at the root

	flags map[string]int64
	sets  map[string]*Set
}

// A Register is one of the processor's own.
type Register struct {
	Name     string
	Number   int  // its place in Machine.Registers
	Index    int  // its place in its row, if it was declared in one
	Reserved bool // it is not to be given to variables
	views    []view
}

type view struct {
	bits int
	text string
}

// Bits returns the width of r.
func (r *Register) Bits() int { return r.views[len(r.views)-1].bits }

// View returns r's name when it holds a value of so many bits.
func (r *Register) View(bits int) string {
	for _, v := range r.views {
		if v.bits >= bits {
			return v.text
		}
	}
	return r.views[len(r.views)-1].text
}

// A Class is a set of registers that hold the values of certain types.
type Class struct {
	Name      string
	Registers []*Register // in the order in which to use them
	Types     TypeSet
}

// ClassOf returns the class that holds t, or nil if none does.
func (m *Machine) ClassOf(t ilcg.Type) *Class {
	for _, c := range m.Classes {
		if c.Types.Has(t) {
			return c
		}
	}
	return nil
}

// Named returns the registers that name stands for, in order.
func (m *Machine) Named(name string) []*Register {
	if s := m.sets[name]; s != nil {
		return s.registers
	}
	return nil
}

// Flag returns the value of a flag, or zero if there is none.
func (m *Machine) Flag(name string) int64 { return m.flags[name] }
