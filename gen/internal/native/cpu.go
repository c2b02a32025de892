// Tangled from book/5-vector-pascal/86-linking.md.

package native

import (
	"embed"
	"fmt"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sys/cpu"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/ilcg/desc"
	"pentad/gen/internal/ilcg/selection"
	"pentad/gen/source"
)

//go:embed cpus runtime
var embedded embed.FS

// A CPU is a described processor. It is an [ilcg.Target].
type CPU struct {
	Name       string
	machine    *desc.Machine
	convention *convention
	preserved  []bool // for each register
	sharedBase bool   // globals are indexed from one register
}

// Names returns the names that Load knows.
func Names() []string {
	return []string{"host", "scalar", "sse2", "avx2", "avx512", "arm64"}
}

// Load returns one of the processors that are built in.
func Load(name string) (*CPU, error) {
	if !slices.Contains(Names(), name) {
		return nil, fmt.Errorf("unknown CPU %q; choose from %s, or name a "+
			"description that ends in .ilc", name, strings.Join(Names(), ", "))
	}
	if name == "host" {
		name = hostName()
	}
	file, err := builtIn(name)
	if err != nil {
		return nil, err
	}
	return LoadFile(file, nil)
}

func builtIn(name string) (*source.File, error) {
	text, err := embedded.ReadFile("cpus/" + name + ".ilc")
	if err != nil {
		return nil, fmt.Errorf("no description of that name is built in%s",
			source.Suggest(name, Names()))
	}
	return source.NewFile(name+".ilc", text), nil
}

// LoadFile compiles a description. The function find, which may be nil,
// supplies the files that it includes by a name ending in .ilc.
func LoadFile(file *source.File, find desc.Finder) (*CPU, error) {
	m, err := desc.Load(file, func(name string) (*source.File, error) {
		if find != nil && strings.HasSuffix(name, ".ilc") {
			return find(name)
		}
		return builtIn(name)
	})
	if err != nil {
		return nil, err
	}
	c := &CPU{strings.TrimSuffix(file.Name, ".ilc"), m,
		conventionFor(m.Architecture), make([]bool, len(m.Registers)),
		m.Flag("sharedbase") != 0}
	if c.convention == nil {
		return nil, source.Errorf(file.Pos(0), "a description must include one "+
			"of ours, or declare architecture 'x86-64' or 'arm64'")
	}
	for _, set := range []string{"FP", "incoming", "arguments", "results"} {
		if len(m.Named(set)) == 0 {
			return nil, source.Errorf(file.Pos(0),
				"the description needs a set of registers called %s", set)
		}
	}
	for _, r := range m.Named("preserved") {
		c.preserved[r.Number] = true
	}
	return c, nil
}

// Covers reports whether the description can compute n from registers.
func (c *CPU) Covers(n *ilcg.Node) bool {
	return selection.Covers(c.machine, n)
}

// VectorBytes returns the size of the longest vector, or zero.
func (c *CPU) VectorBytes() int {
	for lanes := 16; lanes > 1; lanes /= 2 {
		if c.machine.ClassOf(ilcg.Ieee32.Vector(lanes)) != nil {
			return 4 * lanes
		}
	}
	return 0
}

// VectorRegisters returns the number of registers that hold reals.
func (c *CPU) VectorRegisters() int {
	if class := c.machine.ClassOf(ilcg.Ieee32); class != nil {
		return len(class.Registers)
	}
	return 0
}

func lacking(features []string) string {
	x := &cpu.X86
	has := map[string]bool{"ssse3": x.HasSSSE3, "sse4.1": x.HasSSE41,
		"sse4.2": x.HasSSE42, "popcnt": x.HasPOPCNT, "avx": x.HasAVX,
		"avx2": x.HasAVX2, "fma": x.HasFMA, "bmi": x.HasBMI1, "bmi2": x.HasBMI2,
		"avx512f": x.HasAVX512F, "avx512bw": x.HasAVX512BW,
		"avx512dq": x.HasAVX512DQ, "avx512vl": x.HasAVX512VL,
		"avx512vbmi": x.HasAVX512VBMI}
	for _, feature := range features {
		if present, known := has[feature]; known && !present {
			return feature
		}
	}
	return ""
}

func hostName() string {
	switch {
	case runtime.GOARCH == "arm64":
		return "arm64"
	case lacking([]string{"avx2", "fma", "bmi2"}) != "":
		return "sse2"
	case lacking([]string{"avx512f", "avx512bw", "avx512dq", "avx512vl"}) != "":
		return "avx2"
	}
	return "avx512"
}
