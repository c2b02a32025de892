// Tangled from book/5-vector-pascal/87-trusting-descriptions.md.

package native

import (
	"bytes"
	"context"
	"testing"
	"time"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/ilcg/eval"
	"pentad/gen/machine"
	"pentad/gen/source"
)

type bench struct {
	ilcg.Program
	site   *ilcg.Site
	out    *ilcg.Object
	dump   *ilcg.Proc
	trials []trial
}

type trial struct {
	name string
	size int64
}

func newBench() *bench {
	file := source.NewFile("t.pas", []byte("first\nsecond\n"))
	b := &bench{site: &ilcg.Site{Pos: file.Pos(0), Routine: "t"}}
	b.out = b.global("out", make([]byte, 4096))
	b.Main = b.proc("t", variable(ilcg.Int32), variable(ilcg.Int64))
	b.Main.Result = ilcg.Int32
	put := b.proc("putchar", variable(ilcg.Int32))
	put.External = true
	n, i := variable(ilcg.Int64), variable(ilcg.Int64)
	b.dump = b.proc("dump", n)
	at := ilcg.Make(ilcg.Add, b.out.Address(), i.Get())
	b.dump.Body = ilcg.Block{b.loop(i, plus(n.Get(), -1),
		b.call(nil, put, ilcg.Typed(ilcg.Load, ilcg.Uint8, at).To(ilcg.Int32)),
		b.store(at, ilcg.Int(ilcg.Uint8, 0)))}
	return b
}

func variable(t ilcg.Type) *ilcg.Var { return &ilcg.Var{Type: t} }

func long(i int64) *ilcg.Node { return ilcg.Int(ilcg.Int64, i) }

func (b *bench) global(name string, contents []byte) *ilcg.Object {
	b.Globals = append(b.Globals, &ilcg.Object{Name: name, Global: true,
		Size: int64(len(contents)), Align: 8, Init: contents})
	return b.Globals[len(b.Globals)-1]
}

func (b *bench) proc(name string, params ...*ilcg.Var) *ilcg.Proc {
	b.Procs = append(b.Procs, &ilcg.Proc{Site: b.site, Name: name,
		Params: params})
	return b.Procs[len(b.Procs)-1]
}

func (b *bench) loop(i *ilcg.Var, last *ilcg.Node,
	body ...ilcg.Stmt) ilcg.Stmt {
	return &ilcg.For{Site: b.site, Var: i, Start: long(0), Stop: last, Step: 1,
		Body: body}
}

func (b *bench) call(result *ilcg.Var, p *ilcg.Proc,
	args ...*ilcg.Node) ilcg.Stmt {
	return &ilcg.Call{Site: b.site, Result: result, Proc: p, Args: args}
}

func (b *bench) store(at, value *ilcg.Node) *ilcg.Store {
	return &ilcg.Store{Site: b.site, Addr: at, Value: value}
}

func (b *bench) assign(v *ilcg.Var, value *ilcg.Node) ilcg.Stmt {
	return &ilcg.Assign{Site: b.site, Var: v, Value: value}
}

func (b *bench) add(name string, size int64, body ...ilcg.Stmt) {
	p := b.proc("trial")
	p.Body = body
	b.trials = append(b.trials, trial{name, size + 8})
	b.Main.Body = append(b.Main.Body, b.call(nil, p),
		b.call(nil, b.dump, long(size+8)))
}

func (b *bench) run(t *testing.T, cpu *CPU) (out, errs string, status int) {
	t.Helper()
	b.Main.Body = append(b.Main.Body,
		&ilcg.Return{Site: b.site, Value: ilcg.Int(ilcg.Int32, 0)})
	a, err := Assemble(&b.Program, cpu)
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	var stdout, stderr bytes.Buffer
	err = a.Run(ctx, machine.Config{Stdout: &stdout, Stderr: &stderr})
	if _, exited := err.(machine.Exit); err != nil && !exited {
		t.Fatal(err)
	}
	return stdout.String(), stderr.String(), machine.ExitStatus(err)
}

func (b *bench) compare(t *testing.T, cpu *CPU) {
	got, errs, status := b.run(t, cpu)
	var want bytes.Buffer
	err := eval.New(&b.Program, b.site.Pos.File).Run(t.Context(),
		machine.Config{Stdout: &want})
	if err != nil || status != 0 || len(got) != want.Len() {
		t.Fatalf("evaluator: %v; native: %d of %d bytes, status %d, %s",
			err, len(got), want.Len(), status, errs)
	}
	for _, trial := range b.trials {
		if g, w := got[:trial.size],
			want.Next(int(trial.size)); g != string(w) {
			i := 0
			for g[i] == w[i] {
				i++
			}
			t.Errorf("%s: from byte %d, got %.8x, want %.8x", trial.name, i,
				g[i:], w[i:])
		}
		got = got[trial.size:]
	}
}

func eachCPU(t *testing.T, test func(*testing.T, *CPU)) {
	t.Parallel()
	for _, name := range Names()[1:] {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			cpu, err := Load(name)
			if err != nil {
				t.Fatal(err)
			}
			if err := cpu.CanRun(); err != nil {
				t.Skip(err)
			}
			test(t, cpu)
		})
	}
}
