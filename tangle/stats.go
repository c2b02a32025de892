package tangle

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"
)

// WriteStats prints a table with a row for each chapter: its lines of code and
// of tests, its words of prose, and the sizes of its chunks. Chunks that go
// only into _test.go files count as tests, and in no other column.
func (b *Book) WriteStats(w io.Writer) error {
	t := tabwriter.NewWriter(w, 0, 0, 2, ' ', tabwriter.AlignRight)
	fmt.Fprintln(t, "code\ttests\twords\twords/line\tchunks\tmedian\t90%\tlongest\t  chapter")
	var total tally
	for _, ch := range b.Chapters {
		var row tally
		row.add(ch)
		total.add(ch)
		row.print(t, ch.Path)
	}
	total.print(t, "total")
	return t.Flush()
}

type tally struct {
	code, tests, words int
	sizes              []int
}

func (t *tally) add(ch *Chapter) {
	t.words += ch.words
	known := map[*Chunk]bool{}
	for _, c := range ch.Chunks {
		if c.isTest(known) {
			t.tests += len(c.Lines)
		} else {
			t.code += len(c.Lines)
			t.sizes = append(t.sizes, len(c.Lines))
		}
	}
}

func (c *Chunk) isTest(known map[*Chunk]bool) bool {
	if c.File != "" {
		return strings.HasSuffix(c.File, "_test.go")
	}
	if _, ok := known[c]; !ok {
		known[c] = !slices.ContainsFunc(c.UsedIn, func(user *Chunk) bool { return !user.isTest(known) })
	}
	return known[c]
}

func (t *tally) print(w io.Writer, name string) {
	fmt.Fprintf(w, "%d\t%d\t%d\t", t.code, t.tests, t.words)
	if t.code == 0 {
		fmt.Fprintf(w, "-\t%d\t-\t-\t-\t  %s\n", len(t.sizes), name)
		return
	}
	slices.Sort(t.sizes)
	percentile := func(p int) int { return t.sizes[(len(t.sizes)*p+99)/100-1] }
	fmt.Fprintf(w, "%.1f\t%d\t%d\t%d\t%d\t  %s\n", float64(t.words)/float64(t.code),
		len(t.sizes), percentile(50), percentile(90), percentile(100), name)
}
