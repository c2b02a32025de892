package pentad_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"pentad/gen/driver"
	"pentad/gen/machine"
	"pentad/gen/source"
)

// savings returns text in the forms in which editors save it, by name.
func savings(t *testing.T, text string) map[string]string {
	encode := func(e encoding.Encoding, s string) string {
		s, err := e.NewEncoder().String(s)
		if err != nil {
			t.Fatal(err)
		}
		return s
	}
	crlf := strings.ReplaceAll(text, "\n", "\r\n")
	return map[string]string{
		"clean":            text,
		"bom":              "\uFEFF" + text,
		"crlf":             crlf,
		"cr":               strings.ReplaceAll(text, "\n", "\r"),
		"no-final-newline": strings.TrimSuffix(text, "\n"),
		"ctrl-z":           crlf + "\x1a",
		"cp-m":             strings.TrimSuffix(crlf, "\r\n") + strings.Repeat("\x1a", 100),
		"windows-1252":     encode(charmap.Windows1252, crlf),
		"utf-16le":         encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), crlf),
		"utf-16be":         encode(unicode.UTF16(unicode.BigEndian, unicode.UseBOM), text),
		"utf-16-unmarked":  encode(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), crlf+"\x1a"),
	}
}

// eachMachine runs test on every machine of the given languages.
func eachMachine(t *testing.T, langs []string, test func(*testing.T, driver.Options)) {
	for _, lang := range langs {
		for _, m := range driver.Machines(lang) {
			t.Run(lang+"/"+m, func(t *testing.T) {
				t.Parallel()
				test(t, driver.Options{Lang: lang, Machine: m})
			})
		}
	}
}

func mustCompile(t *testing.T, name, text string, opt driver.Options) machine.Program {
	t.Helper()
	p, err := driver.Compile(name, []byte(text), opt)
	if errors.Is(err, driver.ErrUnusable) {
		t.Skip(err)
	} else if err != nil {
		t.Fatal(err)
	}
	return p
}

// outputOf returns what p prints, followed by its fault if it has one.
func outputOf(t *testing.T, p machine.Program, cfg machine.Config) string {
	var out boundedBuffer
	cfg.Stdout, cfg.Stderr = &out, &out
	if err := p.Run(t.Context(), cfg); err != nil && !errors.As(err, new(machine.Exit)) {
		fmt.Fprint(&out, err)
	}
	return out.text.String()
}

// sayingSeven returns a program in lang whose third line prints the value
// of an expression, in which the name total means 7.
func sayingSeven(lang, expression string) string {
	if lang == "salgol" {
		return "! café\n\flet total = 7\n\t write " + expression + "\n"
	}
	return "program p(output); { café }\n\fconst total = 7; begin\n\t write(" + expression + ")\nend.\n"
}

func TestSavedSources(t *testing.T) {
	t.Parallel()
	for _, lang := range driver.Languages() {
		opt := driver.Options{Lang: lang, Interpret: true}
		wrong := savings(t, sayingSeven(lang, "1 + totl"))
		want := fmt.Sprint(driver.Check("mon été.X", []byte(wrong["clean"]), opt))
		if !strings.HasPrefix(want, "mon été.X:3:13: ") || !strings.Contains(want, `did you mean "total"`) ||
			!strings.HasSuffix(want, "\t"+strings.Repeat(" ", 11)+"^") {
			t.Errorf("%s: a misspelt name gives\n%s", lang, want)
		}
		for form, text := range savings(t, sayingSeven(lang, "total")) {
			got := outputOf(t, mustCompile(t, "p", text, opt), machine.Config{})
			if strings.TrimSpace(got) != "7" {
				t.Errorf("%s, %s: printed %q", lang, form, got)
			}
			if got := fmt.Sprint(driver.Check("mon été.X", []byte(wrong[form]), opt)); got != want {
				t.Errorf("%s, %s: got\n%s\nwant\n%s", lang, form, got, want)
			}
		}
	}
}

func TestSavedUnitsAndIncludes(t *testing.T) {
	t.Parallel()
	unit := savings(t, "unit Prices;\ninterface\n{$i signs.inc}\nimplementation\nbegin end.\n")
	for form, include := range savings(t, "const euro = 'é€'; // the last line\n") {
		opt := driver.Options{Interpret: true, Files: machine.NewMemFS(map[string][]byte{
			"à b/PRICES.PAS": []byte(unit[form]), "à b/Signs.INC": []byte(include),
		})}
		p := mustCompile(t, "à b/MAIN.PAS", "program p; uses prices; begin write(euro) end.", opt)
		if got := outputOf(t, p, machine.Config{}); got != "é€" {
			t.Errorf("%s: printed %q", form, got)
		}
	}
}

// copier returns a program in lang that adds two numbers and then copies
// the rest of its input, with a bar at the end of each line.
func copier(lang string) string {
	switch lang {
	case "pascal0":
		return "program p; var m, n: integer; begin read(m); read(n); write(m + n) end."
	case "salgol":
		return `write readi + readi : 1; let rest = read.a.line
			while ~eof do { let c = read; write if c = "'n" then "|" else c }`
	}
	return `program p(input, output); var m, n: integer; c: char;
		begin readln(m, n); write(m + n : 1, '  ');
		  while not eof(input) do
		    if eoln(input) then begin readln; write('|') end
		    else begin read(c); write(c) end
		end.`
}

func TestSavedInput(t *testing.T) {
	t.Parallel()
	eachMachine(t, driver.Languages(), func(t *testing.T, opt driver.Options) {
		input, want := "3\n4\ncafé “€” Ãa\n\n\ta\x1ab\né\n", "7  café “€” Ãa||\ta\x1ab|é|"
		switch opt.Machine {
		case "risc", "stack":
			want = "7"
		}
		p := mustCompile(t, "p", copier(opt.Lang), opt)
		for form, text := range savings(t, input) {
			got := outputOf(t, p, machine.Config{Stdin: strings.NewReader(text)})
			if strings.TrimSpace(got) != want {
				t.Errorf("%s: got %q, want %q", form, got, want)
			}
		}
	})
}

// Where a char is a byte, a string is its UTF-8, and a width counts bytes.
// Vector Pascal's characters are wider.
func TestAccentsPrintWhole(t *testing.T) {
	t.Parallel()
	const program = `program p(output);
		begin write('naïve Привет €', '|', 'é!':5, '|', 'éa':2, '|') end.`
	eachMachine(t, pascals(), func(t *testing.T, opt driver.Options) {
		want := "naïve Привет €|  é!|é|"
		if opt.Lang == "vector" {
			want = "naïve Привет €|   é!|éa|"
		}
		programs := []machine.Program{mustCompile(t, "p", program, opt)}
		for _, name := range map[string][]string{"pcode": {"p.pcode"}, "bsc": {"p.sc", "p.b"}}[opt.Machine] {
			files, err := driver.Build(t.Context(), "p", []byte(program), name, opt)
			if err != nil {
				t.Fatal(err)
			}
			programs = append(programs, mustCompile(t, name, string(files[0].Data), opt))
		}
		for _, p := range programs {
			if got := outputOf(t, p, machine.Config{}); strings.TrimSpace(got) != want {
				t.Errorf("got %q, want %q", got, want)
			}
		}
	})
}

// A named file is decoded like the standard input, and a character beyond
// 16 bits survives being copied.
func TestSavedDataFiles(t *testing.T) {
	t.Parallel()
	const pascal = `program p(output, f); var f: text; c: char; begin reset(f);
		while not eof(f) do
		  if eoln(f) then begin readln(f); write('|') end else begin read(f, c); write(c) end
		end.`
	const salgol = `let f = open("data", 0); while ~eof(f) do write read.a.line(f), "|"`
	eachMachine(t, []string{"vector", "iso", "salgol"}, func(t *testing.T, opt driver.Options) {
		text := pascal
		if opt.Lang == "salgol" {
			text = salgol
		}
		p, dir := mustCompile(t, "p", text, opt), t.TempDir()
		for data, want := range map[string]string{
			"\xff\xfe=\xd8\x00\xde\r\x00\n\x00\x00\xd8a\x00b": "😀|\uFFFDa\uFFFD|",
			"\uFEFF😀\r\n\uFEFF\xe9\x80x\xf0\x9f":              "😀|é€xðŸ|",
		} {
			if err := os.WriteFile(filepath.Join(dir, "data"), []byte(data), 0o666); err != nil {
				t.Fatal(err)
			}
			got := outputOf(t, p, machine.Config{Args: []string{"data"}, Files: machine.HostFS{Dir: dir}})
			if strings.TrimSpace(got) != want {
				t.Errorf("%q: got %q, want %q", data, got, want)
			}
		}
	})
}

func TestPastedCharacters(t *testing.T) {
	t.Parallel()
	for _, lang := range driver.Languages() {
		for expression, char := range map[string]rune{
			"‘a’": '‘', "“a”": '“', "1\u00a0+ 2": '\u00a0', "1 – 2": '–', "1 − 2": '−',
			"1 \u200b+ 2": '\u200b', "ﬁrst": 'ﬁ',
		} {
			err := driver.Check("p", []byte(sayingSeven(lang, expression)), driver.Options{Lang: lang})
			list, _ := errors.AsType[source.ErrorList](err)
			if len(list) != 1 || list[0].Pos.Line() != 3 || list[0].Message != source.Stray(char) {
				t.Errorf("%s, %s: got\n%v\nwant %s", lang, expression, err, source.Stray(char))
			}
		}
	}
}

// Neither a file's name nor a string means anything to the assembler, to
// cc, or to the formatting of a fault.
func TestTextStaysText(t *testing.T) {
	t.Parallel()
	const text = `" \" \n %s%n $(x) /* # ; // @x \`
	const program = "program p(output); var n: integer;\nbegin n := 0; writeln('" +
		text + "'); write(1 div n) end."
	eachMachine(t, pascals(), func(t *testing.T, opt driver.Options) {
		const name = "-o \"é\\%s\n.globl $(x).pas"
		got := outputOf(t, mustCompile(t, name, program, opt), machine.Config{})
		if !strings.HasPrefix(got, text+"\n") || !strings.Contains(got, name+":2: ") {
			t.Errorf("got %q", got)
		}
	})
}
