// Tangled from book/5-vector-pascal/87-trusting-descriptions.md.

package native

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"pentad/gen/internal/ilcg"
	"pentad/gen/source"
)

func TestFaults(t *testing.T) {
	eachCPU(t, func(t *testing.T, cpu *CPU) {
		for want, build := range map[string]func(*bench, *ilcg.Proc) ilcg.Stmt{
			"t.pas:2: 100% of -7 is not 5\n    second\n  in inner at t.pas:2\n" +
				"  called from t at t.pas:1\n  called from t at t.pas:1\n": failedCheck,
			"t.pas:1: stack overflow": func(b *bench, p *ilcg.Proc) ilcg.Stmt {
				return b.call(nil, p, p.Params[0].Get())
			},
			"t.pas:1: access through a nil": func(b *bench, p *ilcg.Proc) ilcg.Stmt {
				return b.store(plus(p.Params[0].Get(), 7), long(1))
			},
		} {
			b := newBench()
			b.add("output first", 1)
			p := b.proc("p", variable(ilcg.Int64))
			p.Body = ilcg.Block{build(b, p), b.call(nil, b.dump, long(1))}
			b.Main.Body = append(b.Main.Body, b.call(nil, p, long(-7)))
			out, errs, status := b.run(t, cpu)
			if len(out) != 9 || status != 3 || !strings.HasPrefix(errs, want) {
				t.Errorf("%d bytes, status %d, %q; want %q", len(out), status, errs, want)
			}
		}
	})
}

func failedCheck(b *bench, p *ilcg.Proc) ilcg.Stmt {
	x := p.Params[0].Get()
	return &ilcg.Check{Cond: ilcg.Make(ilcg.Gt, x, long(0)),
		Site:    &ilcg.Site{Pos: b.site.Pos.File.Pos(6), Routine: "inner", Caller: b.site},
		Message: "100% of %d is not %d", Args: []*ilcg.Node{x, long(5)}}
}

func TestRefusals(t *testing.T) {
	load := func(text string) *CPU {
		cpu, err := LoadFile(source.NewFile("my.ilc", []byte(text)), nil)
		if err != nil {
			t.Fatal(err)
		}
		return cpu
	}
	for want, spoil := range map[string]func(*bench) string{
		"t.pas:1:1: no pattern of the machine description covers (int64)div": func(b *bench) string {
			x := b.Main.Params[1].Get()
			b.add("", 8, b.store(b.out.Address(), ilcg.Make(ilcg.Div, x, x)))
			return "pattern Divide means [0];"
		},
		"too few registers for ieee64": func(b *bench) string {
			x := ilcg.Typed(ilcg.Load, ilcg.Ieee64, b.out.Address())
			y := ilcg.Typed(ilcg.Load, ilcg.Ieee64, plus(b.out.Address(), 8))
			b.add("", 8, b.store(b.out.Address(), ilcg.Make(ilcg.Select,
				ilcg.Make(ilcg.Lt, x, y), y, x)))
			return "pattern xmm means [V0] holds [real];"
		},
		"more than 2000 MiB": func(b *bench) string {
			b.out.Size, b.out.Init = 1<<40, nil
			b.add("", 8)
			return ""
		},
		`"a\nb" is not a name`: func(b *bench) string {
			b.Procs[1].Name = "a\nb"
			b.add("", 8)
			return ""
		},
	} {
		b := newBench()
		cpu := load("include 'sse2';" + spoil(b))
		if _, err := Assemble(&b.Program, cpu); err == nil ||
			!strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestNamesThatTheToolsKnow(t *testing.T) {
	eachCPU(t, func(t *testing.T, cpu *CPU) {
		b := newBench()
		for _, name := range []string{"_GLOBAL_OFFSET_TABLE_", "main", "x0"} {
			o := b.global(name, []byte("contents"))
			b.add(name, 8, b.store(b.out.Address(),
				ilcg.Typed(ilcg.Load, ilcg.Int64, o.Address())))
		}
		b.compare(t, cpu)
	})
}

func TestOlderProcessor(t *testing.T) {
	cpu, err := Load("avx2")
	emulator, missing := exec.LookPath("qemu-x86_64")
	if err != nil || missing != nil || cpu.CanRun() != nil {
		t.Skip(err, missing, cpu.CanRun())
	}
	b, dir := newBench(), t.TempDir()
	a, err := Assemble(&b.Program, cpu)
	if err == nil {
		err = a.link(t.Context(), dir, Executable)
	}
	if err != nil {
		t.Fatal(err)
	}
	out, _ := exec.CommandContext(t.Context(), emulator, "-cpu", "Nehalem",
		filepath.Join(dir, "program")).CombinedOutput()
	if !strings.Contains(string(out), "uses the avx instructions") {
		t.Errorf("on an older processor it said %q", out)
	}
}

func TestLibraries(t *testing.T) {
	cpu, err := Load("host")
	if err != nil || cpu.CanRun() != nil {
		t.Skip(err, cpu.CanRun())
	}
	dir := t.TempDir()
	write := func(name string, data []byte) string {
		if err := os.WriteFile(filepath.Join(dir, name), data, 0o600); err != nil {
			t.Fatal(err)
		}
		return filepath.Join(dir, name)
	}
	args := []string{"-o", filepath.Join(dir, "user"), write("user.c", []byte(
		"long a(signed char), b(signed char), c(signed char);\n"+
			"int main(void) { return a(-1) + b(-2) + c(-3) != -12; }\n"))}
	for name, product := range map[string]Product{"a.a": Static, "b.a": Static,
		"c.so": Shared} {
		b, x := newBench(), variable(ilcg.Int8)
		p := b.proc(name[:1], x)
		b.Main, p.Exported, p.Result = nil, true, ilcg.Int64
		p.Body = ilcg.Block{&ilcg.Return{Site: b.site,
			Value: times(x.Get().To(ilcg.Int64), 2)}}
		a, err := Assemble(&b.Program, cpu)
		if err != nil {
			t.Fatal(err)
		}
		code, err := a.Link(t.Context(), product)
		if err != nil {
			t.Fatal(err)
		}
		args = append(args, write(name, code))
	}
	if err := cpu.use(t.Context(), dir, "cc", args...); err != nil {
		t.Fatal(err)
	}
	if err := exec.CommandContext(t.Context(), args[1]).Run(); err != nil {
		t.Error(err)
	}
}
