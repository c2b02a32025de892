package main

import (
	"context"
	"os"
	"strings"
	"testing"
)

func TestCommand(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.Mkdir("book", 0o777); err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{
		"book/good.md": "# Good\n", "book/bad.md": "# Bad\n[x](gone.md)\n",
		"week.md": "# Week\n```excerpt good.md\nopening\n```\n",
	} {
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	for _, c := range []struct {
		args       string
		status     int
		says, made string
	}{
		{"--help", 0, "Examples:", ""},
		{"", exitUsage, "name one book", ""},
		{"--what book", exitUsage, "unknown flag", ""},
		{"--serve --check book", exitUsage, "--serve goes with neither", ""},
		{"--port 1 book", exitUsage, "only with --serve", ""},
		{"missing", exitUsage, "missing", ""},
		{"--only other", exitUsage, "holds no chapter", ""},
		{"--check book", exitFault, "bad.md:2: dead link", ""},
		{"--only book/good.md", 0, "", "build/html/good.html"},
		{"--draft -o draft book", exitFault, "dead link", "draft/bad.html"},
		{"-o one book/good.md", 0, "", "one/index.html"},
		{"--pdf good.pdf --paper letter book/good.md", 0, "", "good.pdf"},
		{"--pdf good.pdf --only book/good.md", 0, "", "good.pdf"},
		{"--pdf book/bad.md book/good.md", exitUsage, "is not a PDF file", ""},
		{"--pdf x.pdf --paper a3 book/good.md", exitUsage, "want a4 or letter", ""},
		{"--serve --pdf x.pdf book", exitUsage, "--serve goes with neither", ""},
		{"--handouts h book", exitUsage, "has no folder _course", ""},
		{"--course book/good.md", 0, "", "build/handouts/student/good.pdf"},
		{"--course week.md", exitFault, "week.md:2: an excerpt needs a book", ""},
		{"--course week.md --handouts h book", 0, "", "h/instructor/week.html"},
		{"--course week.md --check book", 0, "", ""},
		{"--course week.md --pdf x.pdf", exitUsage, "name one book", ""},
		{"week.md", exitFault, "only in a handout", ""},
	} {
		var out strings.Builder
		if status := run(t.Context(), strings.Fields(c.args), &out, &out); status != c.status || !strings.Contains(out.String(), c.says) {
			t.Errorf("weave %s: status %d, %q", c.args, status, out.String())
		}
		if _, err := os.Stat(c.made); c.made != "" && err != nil {
			t.Errorf("weave %s: %v", c.args, err)
		}
	}

	interrupted, interrupt := context.WithCancel(t.Context())
	interrupt()
	var out strings.Builder
	status := run(interrupted, []string{"-o", "never", "book/good.md"}, &out, &out)
	if _, err := os.Stat("never"); status != exitInterrupted || out.Len() > 0 || err == nil {
		t.Errorf("interrupted: status %d, %q, output folder: %v", status, out.String(), err)
	}
}
