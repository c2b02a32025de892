package main

import (
	"errors"
	"os"
	"strings"
	"syscall"
	"testing"
	"time"
)

func TestCommand(t *testing.T) {
	t.Chdir(t.TempDir())
	put := func(path, text string) {
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	// A command that succeeds must say want on standard output, and any other
	// on standard error.
	tangle := func(line string, status int, want string) {
		t.Helper()
		var stdout, stderr strings.Builder
		got := run(strings.Fields(line), &stdout, &stderr)
		said, other := stdout.String(), stderr.String()
		if status != 0 {
			said, other = other, said
		}
		if got != status || !strings.Contains(said, want) || other != "" {
			t.Errorf("tangle %s: status %d, %q, %q; want %d, %q", line, got, &stdout, &stderr, status, want)
		}
	}
	put("a.md", "```go\n<<file a.go>>=\npackage  a\n```\n")
	put("bad.md", "```\n<<file b>>=\n"+strings.Repeat("<<x>>\n", 60)+"```\n")
	put("a.nw", "<<*>>=\nnoweb\n")

	tangle("--check -o out a.md", 1, "a.md:2: out/a.go is missing")
	tangle("--fmt --check a.md", 1, "a.md:3: gofmt would change")
	tangle("--fmt a.md", 0, "rewrote a.md")
	tangle("a.md -o out --overlay o.json", 0, "")
	tangle("--check -o out a.md", 0, "")
	put("out/a.go", "// Tangled from a.md.\n\npackage b\n")
	tangle("-o out a.md", 1, "edited by hand")
	tangle("--untangle -o out a.md", 0, "rewrote a.md")
	tangle("-R a.go a.md", 0, "package b\n")
	tangle("-R* a.nw", 0, "noweb\n")
	tangle("--stats a.md", 0, "words/line")
	tangle("--help", 0, "Examples:")

	tangle("bad.md", 1, "bad.md:52: <<x>> is undefined in this chapter\ntangle: and 10 more errors")
	tangle("", 2, "name a chapter")
	tangle("missing.md", 2, "missing.md")
	tangle("a.nw", 2, "with -R")
	tangle("--nonsense a.md", 2, "unknown flag")
	tangle("--check --untangle a.md", 2, "do not go together")
	tangle("-R x a.md a.md", 2, "one file")

	var stderr strings.Builder
	if run([]string{"-R*", "a.nw"}, fullDisk{}, &stderr) != 2 || !strings.Contains(stderr.String(), "no space") {
		t.Errorf("a full disk went unreported: %q", &stderr)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, syscall.ENOSPC }

func TestCtrlCWaitsForTheWriting(t *testing.T) {
	self, err := os.FindProcess(os.Getpid())
	if err != nil {
		t.Fatal(err)
	}
	written, err := uninterrupted(func() ([]string, error) {
		if err := self.Signal(os.Interrupt); err != nil {
			t.Skip(err)
		}
		time.Sleep(500 * time.Millisecond) // had the signal not been held, we should die here
		return []string{"a.md"}, nil
	})
	if len(written) != 1 || !errors.Is(err, errInterrupted) {
		t.Errorf("got %v, %v", written, err)
	}
}
