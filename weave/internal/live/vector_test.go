package live

import (
	"os"
	"strings"
	"testing"
)

func TestVectorPascal(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv("PATH", "") // so that there is no cc
	if err := os.WriteFile("host.txt", []byte("1\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	files := map[string][]byte{
		"seven.txt": []byte("7\n"),
		"six.pas":   []byte("unit six; interface const half = 3; implementation end."),
	}
	withFile := func(name, statements string) string {
		return "program p; var f: text; n: integer; begin assign(f, '" + name + "'); " + statements + "; close(f) end."
	}
	const sum = "program p; var a, b: array [0..63] of byte; begin read(b[1]); a := a +: b; write(a[1]) end."
	for _, c := range [][3]string{
		{"pascal", "program p; uses six; begin write(2 * half:1) end.", "[output] [6]"},
		{"pascal", withFile("seven.txt", "reset(f); read(f, n); write(n:1)"), "[output] [7]"},
		{"pascal expect=fault", withFile("host.txt", "reset(f); read(f, n)"), "[fault]"},
		{"pascal show=file:new.txt", withFile("new.txt", "rewrite(f); write(f, 'made')"), "[new.txt] [made]"},
		{"pascal show=image", withFile("x.ppm", "rewrite(f); write(f, 'P3 2 1 255 0 0 0 1 2 3')"), "[x.ppm] (0,0)-(2,1) {1 2 3 255}"},
		{"pascal show=image", "program p; begin write('P2 2 1 255 0 9') end.", "[output] (0,0)-(2,1) {9 9 9 255}"},
		{"pascal", "program p; var h, m, s, c: integer; begin gettime(h, m, s, c); write(h, m, s) end.", "12 0 0"},
		{"pascal show=treefig", sum, "+:"},
		{"pascal show=table:asm cpu=avx2 rows=paddusb", sum, "[asm · avx2] [instruction count] [[vpaddusb "},
	} {
		if got := words(mustRun(t, c[0], c[1], files)); !strings.Contains(got, c[2]) {
			t.Errorf("%s:\n got %s\nwant %s", c[0], got, c[2])
		}
	}
	if entries, _ := os.ReadDir("."); len(entries) != 1 {
		t.Errorf("programs wrote to the host: %v", entries)
	}
}
