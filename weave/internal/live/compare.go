package live

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pentad/gen/source"
)

// A Rival is a named block that another compares with its fellows.
type Rival struct {
	Name string
	Block
}

// comparison runs the block's rivals, which must all print the same words, and
// gives a row of totals for each.
func (j *job) comparison() (source.View, error) {
	if len(j.Rivals) == 0 {
		return nil, fmt.Errorf("a comparison needs among=, with the names of earlier blocks")
	}
	view := source.View{{Text: "machine\tinstructions\tbytes\texecuted"}}
	var want []string
	for i, r := range j.Rivals {
		rival, err := newJob(j.ctx, r.Block)
		if err != nil {
			return nil, err
		}
		row, words, err := rival.totals()
		if err != nil {
			return nil, fmt.Errorf("%s: %v", r.Name, err)
		} else if i > 0 && !slices.Equal(words, want) {
			return nil, fmt.Errorf("%s prints %.9q, but %s prints %.9q", r.Name, words, j.Rivals[0].Name, want)
		}
		want = words
		view.Addf(0, "", "%s\t%s", r.Name, row)
	}
	return view, nil
}

// totals runs the program and measures its own code, leaving out any library.
func (j *job) totals() (row string, words []string, err error) {
	if err := j.compile(); err != nil {
		return "", nil, err
	}
	cfg, r := j.fresh()
	cfg.Counts = map[int]int64{}
	if err := j.program.Run(j.ctx, cfg); err != nil {
		return "", nil, err
	}
	var written, bits, executed int64
	listing := j.program.Listing()
	for _, in := range listing.Code {
		if listing.FileOf(&in) == listing.File {
			written, bits, executed = written+1, bits+int64(in.Bits), executed+cfg.Counts[in.Addr]
		}
	}
	bytes := "–" // the machine's code has no stored form
	if bits > 0 {
		bytes = strconv.FormatInt((bits+7)/8, 10)
	}
	return fmt.Sprintf("%d\t%s\t%d", written, bytes, executed), strings.Fields(r.output.String()), nil
}
