package live

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"pentad/gen/driver"
	"pentad/weave/internal/data"
	"pentad/weave/internal/doc"
	"pentad/weave/internal/highlight"
	"pentad/weave/internal/options"
)

// usualBars is how many instructions a chart of counts shows, unless top= says.
const usualBars = 12

func (j *job) measure() (*driver.Stats, error) {
	if err := j.compile(); err != nil {
		return nil, err
	}
	weights, err := j.weights()
	if err != nil {
		return nil, err
	}
	cfg, _ := j.fresh()
	stats, err := driver.Measure(j.ctx, j.program, cfg, weights)
	if stats == nil {
		return nil, err
	}
	return stats, j.unexpected(err)
}

// weights returns the time of each instruction in the program: 1, unless weight= says.
func (j *job) weights() (map[string]float64, error) {
	weights := map[string]float64{}
	if l := j.program.Listing(); l != nil {
		for _, in := range l.Code {
			weights[in.Op] = 1
		}
	}
	for _, item := range j.Options.Items("weight") {
		op, time, _ := strings.Cut(item, "=")
		w, err := strconv.ParseFloat(time, 64)
		if err != nil || !(0 <= w && w <= 1e15) {
			return nil, fmt.Errorf("weight=%s: want OP=TIME, from 0 to 1e15", item)
		}
		weights[op] = w
	}
	return weights, nil
}

// flow lists the program with the number of times that each line ran.
func (j *job) flow() ([]doc.Panel, error) {
	stats, err := j.measure()
	if err != nil {
		return nil, err
	}
	counts, width := map[int]string{}, 0
	for line, n := range stats.Flow() {
		counts[line] = strconv.FormatInt(n, 10)
		width = max(width, len(counts[line]))
	}
	lines := highlight.Lines(j.Word, j.Program.Text)
	for i := range lines {
		lines[i] = slices.Concat(doc.Line{{Text: fmt.Sprintf("%*s", width, counts[i+1]), Class: doc.Literal},
			{Text: " | ", Class: doc.Comment}}, lines[i])
	}
	return []doc.Panel{{Title: "times each line ran", Block: &doc.Code{Lang: j.Word, Lines: lines}}}, nil
}

// counts shows views of the instruction counts of one run.
func (j *job) counts(views ...string) (panels []doc.Panel, err error) {
	stats, err := j.measure()
	if err != nil {
		return nil, err
	}
	for _, view := range views {
		panel, err := j.countPanel(stats, view)
		if err != nil {
			return nil, err
		}
		panels = append(panels, panel)
	}
	return panels, nil
}

func (j *job) countPanel(stats *driver.Stats, view string) (doc.Panel, error) {
	kind, written := "bars", len(j.program.Listing().Code)
	var title string
	var sheet data.Sheet
	switch view {
	case "", "dynamic":
		title, sheet = fmt.Sprintf("%d instructions executed", stats.Steps), countSheet(stats.Dynamic)
	case "static":
		title, sheet = fmt.Sprintf("%d instructions in the code", written), countSheet(stats.Static)
	case "table":
		kind, title, sheet = "table", "instructions", countSheet(stats.Dynamic, stats.Static)
		sheet.Head = []string{"instruction", "executed", "in the code"}
	case "access":
		kind, title, sheet = "table", "accesses to variables", countSheet(stats.DynamicAccess, stats.StaticAccess)
		sheet.Head = []string{"kind", "executed", "in the code"}
	case "size":
		kind, title = "table", "size and time"
		sheet = data.Parse(fmt.Sprintf("instructions in the code\t%d\nbits of code\t%d\nbits of operation codes\t%d\n"+
			"Huffman's bound on those\t%d\ninstructions executed\t%d",
			written, stats.CodeBits, stats.OpcodeBits, stats.HuffmanBits, stats.Steps))
	case "time":
		weights, err := j.weights()
		if err != nil {
			return doc.Panel{}, err
		}
		kind, title, sheet = "table", fmt.Sprintf("estimated time: %.1f", stats.Time), timeSheet(stats, weights)
	default:
		return doc.Panel{}, fmt.Errorf("counts:%s: want dynamic, static, table, access, size or time", view)
	}
	opt := j.Options
	if kind == "bars" && !opt.Has("top") && len(sheet.Rows) > usualBars {
		opt, title = append(slices.Clip(opt), options.Option{Key: "top", Value: strconv.Itoa(usualBars)}), title+" · the commonest"
	}
	b, err := sheet.Show(kind, opt)
	return doc.Panel{Title: title, Block: b}, err
}

// timeSheet has a row for each instruction executed, the costliest first.
func timeSheet(stats *driver.Stats, weights map[string]float64) data.Sheet {
	sheet := data.Sheet{Head: []string{"instruction", "executed", "weight", "time", "share"}}
	time := func(op string) float64 { return float64(stats.Dynamic[op]) * weights[op] }
	for _, op := range slices.SortedFunc(maps.Keys(stats.Dynamic), func(a, b string) int {
		return cmp.Or(cmp.Compare(time(b), time(a)), cmp.Compare(a, b))
	}) {
		sheet.Rows = append(sheet.Rows, []string{op, fmt.Sprint(stats.Dynamic[op]), fmt.Sprint(weights[op]),
			fmt.Sprintf("%.1f", time(op)), fmt.Sprintf("%.1f%%", 100*time(op)/cmp.Or(stats.Time, 1))})
	}
	return sheet
}

// countSheet has a column for each of the maps, and the rows in descending order
// of the first.
func countSheet(columns ...map[string]int64) (sheet data.Sheet) {
	all := map[string]int64{}
	for _, counts := range columns {
		maps.Copy(all, counts)
	}
	for _, key := range slices.SortedFunc(maps.Keys(all), func(a, b string) int {
		return cmp.Or(cmp.Compare(columns[0][b], columns[0][a]), cmp.Compare(a, b))
	}) {
		row := []string{key}
		for _, counts := range columns {
			row = append(row, strconv.FormatInt(counts[key], 10))
		}
		sheet.Rows = append(sheet.Rows, row)
	}
	return sheet
}
