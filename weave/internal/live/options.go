package live

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"pentad/gen/driver"
	"pentad/gen/machine"
	"pentad/weave/internal/data"
	"pentad/weave/internal/doc"
	"pentad/weave/internal/options"
)

// usualCPU stands in for the host's, which differs from reader to reader.
const usualCPU = "avx2"

// Inherited returns the options that describe a program rather than what is
// shown of it. A block with of= starts from those of the block that it names.
func Inherited(opt options.List) options.List {
	return slices.DeleteFunc(slices.Clone(opt), func(o options.Option) bool {
		return !slices.Contains(programKeys(), o.Key)
	})
}

func programKeys() []string {
	return []string{"lang", "machine", "cpu", "O", "cores", "memory", "set", "input", "args", "with"}
}

func keys() []string {
	return slices.Concat(programKeys(), data.Keys(), []string{"live", "name", "of", "file", "show", "expect", "hide",
		"caption", "steps", "step", "line", "library", "proc", "from", "to", "match", "among", "lines",
		"source", "given", "weight"})
}

var settingStart = regexp.MustCompile(`,([\w-]+=)`)

// NewProgram describes the program in a fence with the given word and options.
// Its Files are for the caller to fill.
func NewProgram(word, name, text string, opt options.List) (doc.Program, error) {
	p := doc.Program{
		Text: text, Machine: opt.Get("machine"), CPU: opt.Get("cpu"), Level: opt.Get("O"), Options: carried(opt),
		Input: options.Unescape(opt.Get("input")), Settings: map[string]string{}, Files: map[string][]byte{},
	}
	for _, list := range opt.All("set") {
		for setting := range strings.SplitSeq(settingStart.ReplaceAllString(list, "\n$1"), "\n") {
			key, value, valued := strings.Cut(setting, "=")
			if p.Settings[key] = value; !valued {
				p.Settings[key] = "true"
			}
		}
	}
	extension := map[string]string{"pascal": ".pas", "pascal0": ".p0", "salgol": ".sal", "pcode": ".pcode"}[word]
	if opt.Get("lang") == "u" && word == "pascal" {
		extension = ".p"
	}
	p.File = cmp.Or(opt.Get("file"), cmp.Or(name, "example")+extension)
	if path.Ext(p.File) == "" {
		return p, fmt.Errorf("a live block is in pascal, pascal0, salgol or pcode, or else has file=NAME.EXT; not %q", word)
	}
	p.Lang = cmp.Or(opt.Get("lang"), driver.Language(p.File))
	return p, nil
}

func newJob(ctx context.Context, b Block) (*job, error) {
	j, opt := &job{Block: b, ctx: ctx, shows: b.Options.Items("show")}, b.Options
	if len(j.shows) == 0 {
		j.shows = []string{"output"}
	}
	level, err1 := opt.Int("O", 2, 0, 3)
	cores, err2 := opt.Int("cores", 1, 1, 256)
	steps, err3 := opt.Int("steps", usualSteps, 1, 50*usualSteps)
	memory, err4 := size(opt.Get("memory"))
	if j.wants("trace") && opt.Get("expect") != "fault" {
		steps = usualSteps // steps= is then the length of the trace
	}
	j.config = machine.Config{Args: strings.Fields(opt.Get("args")), MaxSteps: steps, Memory: memory,
		Now: func() time.Time { return time.Date(2000, 1, 1, 12, 0, 0, 0, time.UTC) }}
	j.driver = driver.Options{
		Lang: b.Program.Lang, Machine: b.Program.Machine, CPU: cmp.Or(b.Program.CPU, usualCPU),
		Cores: int(cores), Opt: driver.O0 + driver.Level(level), Settings: maps.Clone(b.Program.Settings),
		Files: machine.NewMemFS(b.Program.Files), Notes: &j.notes,
	}
	switch expect := opt.Get("expect"); {
	case expect != "" && expect != "error" && expect != "fault":
		return nil, fmt.Errorf("expect=%s: want error or fault", expect)
	case b.Program.CPU == "host":
		return nil, errors.New("cpu=host would weave a different book on each computer: name a CPU")
	}
	return j, cmp.Or(opt.Check(keys()...), err1, err2, err3, err4)
}

// size reads a number of bytes, such as 4096, 64K or 1MiB.
func size(s string) (int64, error) {
	digits := strings.TrimRight(strings.ToUpper(s), "KMGIB")
	unit := strings.TrimRight(strings.ToUpper(s)[len(digits):], "IB")
	n, err := strconv.ParseInt(cmp.Or(digits, "0"), 10, 32)
	if n *= map[string]int64{"": 1, "K": 1 << 10, "M": 1 << 20, "G": 1 << 30}[unit]; s != "" && (err != nil || n < 1 || n > maxMemory) {
		return 0, fmt.Errorf("memory=%s: want a size such as 4096, 64K or 1M, of at most 1G", s)
	}
	return n, nil
}

// Trims reports whether the options select only part of a listing.
func Trims(opt options.List) bool {
	return opt.Has("proc") || opt.Has("lines") || opt.Has("from") || opt.Has("to")
}
