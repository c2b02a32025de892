// Tangled from book/5-vector-pascal/86-linking.md.

package native

import (
	"cmp"
	"context"
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"pentad/gen/source"
)

// A Product is a kind of file that Link can make.
type Product int

// The products.
const (
	Executable Product = iota
	Shared             // a library that is loaded at run time
	Static             // an archive
)

// Link returns the contents of an executable or a library.
func (a *Assembly) Link(ctx context.Context, product Product) ([]byte, error) {
	dir, err := os.MkdirTemp("", "pentad")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	if err := a.link(ctx, dir, product); err != nil {
		return nil, err
	}
	return os.ReadFile(filepath.Join(dir, "program"))
}

func (a *Assembly) link(ctx context.Context, dir string,
	product Product) error {
	if product == Executable && a.program.Main == nil {
		return errors.New("a library has no main program to run")
	}
	if err := errors.Join(a.cpu.CanLink(), os.WriteFile(
		filepath.Join(dir, "program.s"), []byte(a.Text()), 0o600)); err != nil {
		return err
	}
	if err := a.cpu.runtimeObject(ctx, dir); err != nil {
		return err
	}
	args := []string{"-o", "program", "program.s", "faults.o", "-static-libgcc"}
	switch product {
	case Shared:
		args = append(args, "-shared", "-Wl,-z,nodelete")
	case Static:
		return a.explain(a.archive(ctx, dir))
	}
	args = append(append(args, a.libraries()...), "-Wl,--as-needed", "-lm",
		"-pthread")
	return a.explain(a.cpu.use(ctx, dir, "cc", args...))
}

func (a *Assembly) archive(ctx context.Context, dir string) error {
	join := []string{"cc", "-r", "-nostdlib", "-O2", "-fPIC", "-o", "library.o",
		"program.s", "faults.o"}
	for _, arg := range a.libraries() {
		if filepath.IsAbs(arg) && filepath.Ext(arg) != ".so" {
			join = append(join, arg) // a file of the user's
		}
	}
	for _, command := range [][]string{
		join,
		{"objcopy", "--localize-hidden", "library.o"},
		{"ar", "rcs", "program", "library.o"},
	} {
		if err := a.cpu.use(ctx, dir, command[0], command[1:]...); err != nil {
			return err
		}
	}
	return nil
}

func (a *Assembly) libraries() (args []string) {
	beside := "."
	if site := a.program.Procs[0].Site; site != nil && site.Pos.File != nil {
		beside = filepath.Dir(site.Pos.File.Name)
	}
	beside, _ = filepath.Abs(beside)
	for _, name := range a.program.Link {
		switch filepath.Ext(name) {
		case ".c", ".o", ".a", ".so":
			if !filepath.IsAbs(name) {
				name = filepath.Join(beside, name)
			}
			args = append(args, "-O2", "-fPIC", name)
		default:
			if name = strings.TrimPrefix(name, "lib"); name != "" {
				args = append(args, "-L"+beside, "-l"+name)
				if _, err := os.Stat(filepath.Join(beside, "lib"+name+".so")); err == nil {
					args = append(args, "-Xlinker", "-rpath="+beside)
				}
			}
		}
	}
	return args
}

var (
	undefined = regexp.MustCompile("undefined reference to `([^']*)'")
	noLibrary = regexp.MustCompile(`cannot find -l([^\s:]+)`)
	refused   = regexp.MustCompile(`program\.s:(\d+): Error: (.*)`)
)

func (a *Assembly) explain(err error) error {
	var failed *toolError
	if !errors.As(err, &failed) {
		return err
	}
	if m := refused.FindStringSubmatch(failed.output); m != nil {
		return cmp.Or(a.blamePattern(m[1], m[2]), err)
	}
	if a.heading() == nil {
		return err
	}
	if m := noLibrary.FindStringSubmatch(failed.output); m != nil &&
		slices.Contains(a.program.Link, m[1]) {
		return source.Errorf(a.heading().Pos, "{$linklib %[1]s}: there is no "+
			"lib%[1]s.a or lib%[1]s.so beside the source or installed", m[1])
	}
	missing := undefined.FindStringSubmatch(failed.output)
	if missing == nil {
		return err
	}
	pos := a.heading().Pos
	for _, p := range a.program.Procs {
		if p.External && p.Name == missing[1] && p.Site != nil &&
			p.Pos.File != nil {
			pos = p.Pos
		}
	}
	return source.Errorf(pos, "no library defines the external %q; "+
		"name the one that does with {$linklib}", missing[1])
}

func (a *Assembly) blamePattern(number, complaint string) error {
	lines := strings.Split(a.Text(), "\n")
	n, _ := strconv.Atoi(number)
	text := strings.TrimSpace(lines[min(max(n, 1), len(lines))-1])
	for _, r := range a.routines {
		for _, l := range r.lines {
			if strings.TrimSpace(l.text) == text && l.pattern != "" {
				return source.Errorf(l.site.Pos,
					"the pattern %s wrote %q, which "+
						"the assembler refuses: %s", l.pattern, text, complaint)
			}
		}
	}
	return nil
}
