// Tangled from book/1-pascal0/60-object.md.

package object

import (
	"strings"
	"testing"
)

const good = Magic + `stack 1
{"name":"a.p0","source":"x\n","code":"Fg==","lines":[1],
"procs":[{"name":"a","entry":0,"size":8,"vars":[{"name":"v","type":1}]}],
"types":[{"size":4},{"size":8,"array":true,"elem":0}]}`

func TestRoundTrip(t *testing.T) {
	p, err := Decode([]byte(good))
	if err != nil {
		t.Fatal(err)
	}
	data, _ := p.Encode()
	q, err := Decode(data)
	if err != nil || q.Machine != "stack" || q.File.Line(1) != "x" ||
		string(q.Code) != "\x16" || q.Main().Vars[0].Name != "v" {
		t.Errorf("got %+v, %v", q, err)
	}
}

func TestDamage(t *testing.T) {
	for _, c := range [][3]string{
		{"pentad", "pentax", "not a Pascal0 code file"},
		{"stack 1", "stack 2", "version 2"},
		{"}]}", "}", "damaged"},
		{`"type":1`, `"type":2`, "damaged"},
		{`"elem":0`, `"elem":1`, "damaged"},
		{`{"size":4}`, `{"size":0}`, "damaged"},
		{`"lines":[1]`, `"lines":[]`, "damaged"},
		{`"procs"`, `"other"`, "damaged"},
	} {
		_, err := Decode([]byte(strings.Replace(good, c[0], c[1], 1)))
		if err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("with %s: got %v, want %q", c[1], err, c[2])
		}
	}
}
