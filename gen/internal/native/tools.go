// Tangled from book/5-vector-pascal/86-linking.md.

package native

import (
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
)

// CanLink returns the reason why executables cannot be made here, if any.
func (c *CPU) CanLink() error {
	if runtime.GOOS != "linux" {
		return fmt.Errorf("native code is made only on Linux, not %s",
			runtime.GOOS)
	}
	if _, err := exec.LookPath(c.tool("cc")); err != nil {
		return fmt.Errorf("native code for %s needs the C compiler %s, "+
			"which is not installed", c.Name, c.tool("cc"))
	}
	return nil
}

// CanRun returns the reason why c's code cannot be run here, if any.
func (c *CPU) CanRun() error {
	if err := c.CanLink(); err != nil {
		return err
	}
	if emulator := c.emulator(); emulator != nil {
		if _, err := exec.LookPath(emulator[0]); err != nil {
			return fmt.Errorf("running code for %s needs %s, which is not "+
				"installed", c.Name, emulator[0])
		}
	} else if feature := lacking(c.machine.Requires); feature != "" {
		return fmt.Errorf("this processor lacks the %s instructions, "+
			"which %s needs", feature, c.Name)
	}
	return nil
}

func (c *CPU) emulator() []string {
	if arch := c.convention.triple; c.convention.goarch != runtime.GOARCH {
		return []string{"qemu-" + arch, "-L", "/usr/" + arch + "-linux-gnu"}
	}
	return nil
}

func (c *CPU) tool(name string) string {
	if c.convention.goarch == runtime.GOARCH {
		return name
	}
	if name == "cc" {
		name = "gcc"
	}
	return c.convention.triple + "-linux-gnu-" + name
}

func (c *CPU) use(ctx context.Context, dir, tool string, args ...string) error {
	var out strings.Builder
	cmd := exec.CommandContext(ctx, c.tool(tool), args...)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "TMPDIR="+dir, "LC_ALL=C")
	cmd.Stdout, cmd.Stderr = &out, &out
	if err := execute(ctx, cmd); ctx.Err() != nil {
		return ctx.Err()
	} else if err != nil {
		return &toolError{c.tool(tool), err, strings.TrimSpace(out.String())}
	}
	return nil
}

type toolError struct {
	tool   string
	err    error
	output string
}

func (e *toolError) Error() string {
	return fmt.Sprintf("%s failed (%v):\n%.2000s", e.tool, e.err, e.output)
}

// Runtime returns the C that every program is linked with.
func Runtime() []byte {
	faults, _ := embedded.ReadFile("runtime/faults.c")
	pool, _ := embedded.ReadFile("runtime/pool.c")
	return append(faults, pool...)
}

// runtimeObject puts faults.o in dir.
func (c *CPU) runtimeObject(ctx context.Context, dir string) error {
	text := Runtime()
	object, kept := filepath.Join(dir, "faults.o"), c.cached(text)
	if code := fetch(kept); code != nil {
		return os.WriteFile(object, code, 0o600)
	}
	if err := os.WriteFile(filepath.Join(dir, "faults.c"), text,
		0o600); err != nil {
		return err
	}
	err := c.use(ctx, dir, "cc", "-c", "-O1", "-fPIC", "-funwind-tables",
		"faults.c")
	if err == nil && kept != "" {
		keep(object, kept)
	}
	return err
}

func (c *CPU) cached(text []byte) string {
	cache, err := os.UserCacheDir()
	path, _ := exec.LookPath(c.tool("cc"))
	compiler, err2 := os.Stat(path)
	if err != nil || err2 != nil {
		return ""
	}
	sum := sha256.Sum256(fmt.Append(text, path, compiler.ModTime().Unix()))
	return filepath.Join(cache, "pentad", fmt.Sprintf("faults-%x.o", sum[:12]))
}

func keep(object, kept string) {
	code, err := os.ReadFile(object)
	if err != nil || os.MkdirAll(filepath.Dir(kept), 0o700) != nil {
		return
	}
	if f, err := os.CreateTemp(filepath.Dir(kept), "new"); err == nil {
		defer os.Remove(f.Name())
		sum := sha256.Sum256(code)
		_, err := f.Write(append(sum[:], code...))
		if f.Close() == nil && err == nil {
			os.Rename(f.Name(), kept)
		}
	}
}

// fetch returns the object that was kept, or nil unless it is whole.
func fetch(kept string) []byte {
	data, _ := os.ReadFile(kept)
	code := data[min(len(data), sha256.Size):]
	if sum := sha256.Sum256(code); !bytes.HasPrefix(data, sum[:]) {
		return nil
	}
	return code
}
