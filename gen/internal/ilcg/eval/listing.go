// Tangled from book/5-vector-pascal/38-watching-lanes.md.

package eval

import (
	"math"
	"strings"
	"sync"

	"pentad/gen/internal/ilcg"
	"pentad/gen/machine"
	"pentad/gen/source"
)

// A Program is ILCG trees ready to be run, any number of times at once.
type Program struct {
	trees     *ilcg.Program
	file      *source.File
	addresses map[ilcg.Stmt]int
	userProcs []*ilcg.Proc

	// These are worked out when first wanted.
	listing      func() *machine.Listing
	shownGlobals func() []*ilcg.Object
}

// New prepares the trees that were compiled from file.
func New(trees *ilcg.Program, file *source.File) *Program {
	p := &Program{trees: trees, file: file, addresses: map[ilcg.Stmt]int{}}
	p.userProcs = UserProcs(trees)
	for _, proc := range p.userProcs {
		proc.Body.Walk(func(s ilcg.Stmt) {
			if visible(s.Where()) {
				p.addresses[s] = len(p.addresses)
			}
		})
	}
	p.listing = sync.OnceValue(p.list)
	p.shownGlobals = sync.OnceValue(p.findGlobals)
	return p
}

func visible(s *ilcg.Site) bool {
	return s != nil && !s.Library && s.Pos.File != nil
}

// UserProcs returns the procedures that hold any of the user's code.
func UserProcs(trees *ilcg.Program) []*ilcg.Proc {
	var procs []*ilcg.Proc
	for _, proc := range trees.Procs {
		users := visible(proc.Site)
		proc.Body.Walk(func(s ilcg.Stmt) {
			users = users || visible(s.Where())
		})
		if users && !proc.External {
			procs = append(procs, proc)
		}
	}
	return procs
}

func (p *Program) addressOf(s ilcg.Stmt) int {
	if addr, ok := p.addresses[s]; ok {
		return addr
	}
	return hidden
}

func (p *Program) name() string { return p.file.Name }

// Listing returns the user's statements, one to an instruction.
func (p *Program) Listing() *machine.Listing { return p.listing() }

func (e *evaluator) Listing() *machine.Listing { return e.program.Listing() }

func (p *Program) list() *machine.Listing {
	code := make([]machine.Instruction, len(p.addresses))
	for _, proc := range p.userProcs {
		for s, text := range headings(proc) {
			if addr := p.addressOf(s); addr != hidden {
				op, pos := kind(s, text), s.Where().Pos
				code[addr] = machine.Instruction{Addr: addr, Op: op,
					Operands: operands(op, text),
					File:     pos.File, Line: pos.Line(), Proc: proc.Name}
			}
		}
	}
	return &machine.Listing{File: p.file, Code: code, Help: help}
}

func headings(proc *ilcg.Proc) map[ilcg.Stmt]string {
	texts, indent := map[ilcg.Stmt]string{}, map[ilcg.Stmt]int{}
	for _, line := range ilcg.Print(proc) {
		s, text := line.Stmt, strings.TrimLeft(line.Text, " ")
		switch depth := len(line.Text) - len(text); {
		case s == nil:
		case texts[s] == "" || texts[s] == "repeat":
			texts[s], indent[s] = text, depth
		case depth > indent[s]:
			texts[s] += " " + text
		default:
			indent[s] = math.MaxInt // the heading is over
		}
	}
	return texts
}

// kind returns the mnemonic of a statement that is printed as text.
func kind(stmt ilcg.Stmt, text string) string {
	switch s := stmt.(type) {
	case *ilcg.Assign:
		return vectorPrefix(s.Value) + "set"
	case *ilcg.Store:
		return vectorPrefix(s.Value) + "store"
	case *ilcg.Call:
		return "call"
	case *ilcg.Label:
		return "label"
	}
	keyword, _, _ := strings.Cut(text, " ")
	return keyword
}

func vectorPrefix(n *ilcg.Node) string {
	if n.Type.IsVector() {
		return "v"
	}
	return ""
}

func operands(op, text string) string {
	if text == op {
		return ""
	}
	return strings.TrimPrefix(text, op+" ")
}

var help = map[string]string{
	"set":    "give a variable a value",
	"vset":   "give each lane of a vector variable a value",
	"store":  "write a value to memory",
	"vstore": "write the lanes of a vector to consecutive places in memory",
	"if":     "choose between two blocks",
	"while":  "leave the loop unless the condition holds",
	"for":    "start or advance the counter, and test it against the limit",
	"switch": "choose the case that holds the value",
	"check":  "stop with a fault unless the condition holds",
	"call":   "call a procedure; one in the library is run as a single step",
	"return": "go back to the caller",
	"goto":   "jump to a label",
	"label":  "a place to jump to",
}
