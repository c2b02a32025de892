// Tangled from book/2-pascal-p/74-text-files.md.

package computer

import (
	"pentad/gen/machine"
	"strings"
	"testing"
)

func TestFilesAreNamedByTheArguments(t *testing.T) {
	text := wrap("LAO 9; LAO 6; CSP RDI; LDO 9; LDCI 3; LAO 7; CSP WRI; " +
		"LDO 6; SRO 7; LAO 7; CSP PUT; LDCN; IND 0")
	for _, p := range machines(t, text) {
		fs := machine.NewMemFS(map[string][]byte{"a": []byte("42!")})
		err := p.Run(t.Context(), machine.Config{Files: fs, Memory: 4096,
			Args: []string{"a", "b"}})
		if got, _ := machine.ReadFile(fs, "b"); string(got) != " 42!" || err == nil {
			t.Errorf("got %q, %v", got, err)
		}
	}
}

func TestAskingEofOfPrrDecidesNothing(t *testing.T) {
	for _, c := range []struct{ body, before, output, after string }{
		{"while not eof(prr) do begin read(prr, c); write(c) end",
			"ab\n", "ab ", "ab\n"},
		{"while not eof(prr) do begin write(prr^); get(prr) end",
			"ab\n", "ab ", "ab\n"},
		{"if eof(prr) then write(prr, 'n')", "", "", "n"},
		{"if eof(prr) then write(prr, 'n')", "missing", "", "n"},
		{"write(eof(prr)); write(prr, 'n'); write(eof(prr))",
			"ab\n", "false true", "n"},
		{"prr^ := 'n'; write(eof(prr), prr^); put(prr)", "", " truen", "n"},
		{"write(eof(prr)); prr^ := 'n'; write(prr^); put(prr)",
			"", " truen", "n"},
	} {
		code, file := compile(t, "program t; var c: char; begin "+c.body+" end.")
		for _, p := range []*Program{Interpreted(code, file, true),
			Threaded(code, file)} {
			files := map[string][]byte{"b": []byte(c.before)}
			if c.before == "missing" {
				files = nil
			}
			var out strings.Builder
			fs := machine.NewMemFS(files)
			err := p.Run(t.Context(), machine.Config{Files: fs, Stdout: &out,
				Memory: 4096, Args: []string{"a", "b"}})
			after, _ := machine.ReadFile(fs, "b")
			if out.String() != c.output || string(after) != c.after || err != nil {
				t.Errorf("%s: printed %q, left %q, %v", c.body, &out, after, err)
			}
		}
	}
}

func TestLookingDisturbsNothing(t *testing.T) {
	for body, want := range map[string]string{
		"LDO 4; LDO 4; ADI":          "390",
		"LAO 4; CSP GET; LDO 4":      "169",
		"LAO 4; CSP RLN; LDO 4":      "0",
		"LAO 7; EOF; LAO 7; CSP WLN": "1",
		"LAO 6; CSP BUF; IND 0":      "32",
	} {
		for _, p := range machines(t, wrap(body+writeInteger)) {
			if got, err := run(t, p, "é\n\x00"); got != want || err != nil {
				t.Errorf("%s: got %q, %v; want %s", body, got, err, want)
			}
		}
	}
}
