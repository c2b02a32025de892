package engine

import (
	"encoding/json"
	stdhtml "html"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var tag = regexp.MustCompile(`<[^>]*>`)

// ask returns the reply, its text without markup, and what was streamed.
func ask(t *testing.T, q request) (r reply, text, streamed string) {
	t.Helper()
	message, _ := json.Marshal(q)
	var progress strings.Builder
	if err := json.Unmarshal(Answer(t.Context(), message, &progress), &r); err != nil {
		t.Fatal(err)
	}
	return r, stdhtml.UnescapeString(tag.ReplaceAllString(r.HTML, "")), progress.String()
}

func pascal(view, body string) request {
	return request{File: "a.pas", Lang: "vector", View: view, Text: "program a;\nvar n: integer;\nbegin\n" + body + "\nend.\n"}
}

func TestOutcomes(t *testing.T) {
	with := func(q request, options string) request { q.Options = options; return q }
	for _, c := range []struct {
		q             request
		outcome, text string
		line, col     int
	}{
		{pascal("output", "write('<b>')"), "", "output<b>", 0, 0},
		{pascal("check", "n := m"), "error", "a.pas:4:6: ", 4, 6},
		{pascal("trace", "n := m"), "error", "a.pas:4:6: ", 4, 6},
		{pascal("output", "write('so far'); read(n)"), "fault", "so far\nfaulta.pas:4: ", 4, 0},
		{with(pascal("output", "while true do n := 1 - n"), "steps=1000"), "fault", "step limit", 4, 0},
		{pascal("output", "for n := 1 to 10001 do writeln"), "", "[only the first 10000 lines are shown]", 0, 0},
		{with(pascal("output", ""), "memroy=1"), "failure", `unknown option "memroy"`, 0, 0},
		{pascal("nothing", ""), "failure", `no vector stage "nothing"`, 0, 0},
		{request{}, "failure", "", 0, 0},
	} {
		r, text, _ := ask(t, c.q)
		first := append(r.Problems, problem{})[0]
		if r.Outcome != c.outcome || !strings.Contains(text, c.text) || first.Line != c.line || first.Col != c.col {
			t.Errorf("%+v\ngives %q, %+v, %.300q", c.q, r.Outcome, r.Problems, text)
		}
	}
}

func TestOutputIsStreamed(t *testing.T) {
	q := pascal("output", "read(n); write(2 * n:1)")
	q.Input = "21"
	if _, _, streamed := ask(t, q); streamed != "42" {
		t.Errorf("streamed %q", streamed)
	}
}

func TestEveryChoiceWorks(t *testing.T) {
	r, _, _ := ask(t, request{View: "choices"})
	if len(r.Choices) < 5 {
		t.Fatalf("the choices are %v", r.Choices)
	}
	for _, l := range r.Choices {
		q := request{File: "a.pas", Lang: l.Name, Text: "program a(output);\nvar n: integer;\nbegin\nfor n := 1 to 2 do write(n)\nend.\n"}
		switch l.Name {
		case "pascal0":
			q.Text = "program a;\nvar n: integer;\nbegin\nwrite(n)\nend.\n"
		case "salgol":
			q.Text = "let n = 1\nwrite n\n"
		}
		for _, q.Machine = range l.Machines {
			for _, q.View = range slices.Concat([]string{"output", "trace", "flow", "counts"}, l.Stages) {
				if r, text, _ := ask(t, q); r.Outcome != "" || text == "" && q.View != "why" {
					t.Errorf("%s of %s on %s: %s %q", q.View, l.Name, q.Machine, r.Outcome, text)
				}
			}
		}
	}
}
