// Tangled from book/0-foundations/20-source.md.

package source

import (
	"io"
	"strings"
	"testing"
	"testing/iotest"
)

func TestDecode(t *testing.T) {
	for saved, want := range map[string]string{
		"":                                 "",
		"\uFEFF":                           "",
		"café":                             "café\n",
		"\uFEFFcafé\r\n\uFEFFx":            "café\nx\n",
		"caf\xE9 \x93\r\n\x1a\x1a":         "café “\n",
		"a\r\r\nb\x1a\r\n":                 "a\n\nb\n",
		"a\x1ab\f\t":                       "a\x1ab\f\t\n",
		"\xFF\xFEa\x00\r\x00\n\x00":        "a\n",
		"\xFE\xFF\xD8\x3D\xDE\x00\x00\xE9": "😀é\n",
		"\x00a\x00\x1a":                    "a\n",
		"\xFF\xFE\x3D\xD8a\x00b":           "\uFFFDa\uFFFD\n",
	} {
		if got := Decode([]byte(saved)); got != want {
			t.Errorf("Decode(%q) = %q, want %q", saved, got, want)
		}
		slow := iotest.OneByteReader(strings.NewReader(saved))
		if got, _ := io.ReadAll(NewReader(slow)); string(got) != want {
			t.Errorf("%q by bytes = %q, want %q", saved, got, want)
		}
	}
	if got := Decode([]byte("a\x00b\x00")); got != "ab\n" {
		t.Errorf("unmarked UTF-16 = %q", got)
	}
}

// A keyboard has one line typed, and objects to being asked for more.
type keyboard struct {
	t    *testing.T
	line string
}

func (k *keyboard) Read(p []byte) (int, error) {
	if k.line == "" {
		k.t.Fatal("the decoder waited for a second line")
	}
	n := copy(p, k.line)
	k.line = k.line[n:]
	return n, nil
}

func TestReaderDoesNotWait(t *testing.T) {
	for _, line := range []string{"\n", "7\r", "7\r\n", "\xE9\n"} {
		buf := make([]byte, 64)
		n, _ := NewReader(&keyboard{t, line}).Read(buf)
		if got, want := string(buf[:n]), Decode([]byte(line)); got != want {
			t.Errorf("read %q, want %q", got, want)
		}
	}
}

func TestPositions(t *testing.T) {
	f := NewFile("f", []byte("ab\r\n\r\né=1"))
	for offset, want := range map[int]string{
		0: "f:1:1", 2: "f:1:3", 3: "f:2:1", 6: "f:3:2", 9: "f:3:4",
	} {
		if got := f.Pos(offset).String(); got != want {
			t.Errorf("offset %d is at %s, want %s", offset, got, want)
		}
	}
	if got := NewFile("f", nil).Pos(0).String(); got != "f:1:1" {
		t.Errorf("an empty file ends at %s", got)
	}
	if f.Line(3) != "é=1" || f.Line(4) != "" || (Pos{}).String() != "-" {
		t.Errorf("lines 3 and 4 are %q and %q", f.Line(3), f.Line(4))
	}
}
