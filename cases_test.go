package pentad_test

import (
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"pentad/gen/driver"
	"pentad/gen/machine"
	"pentad/gen/source"
)

// A testCase is one program and what is expected of it.
type testCase struct {
	path, stem string // stem is path without its extension
	line       int    // on which the program starts
	text       []byte

	opt          driver.Options
	cfg          machine.Config
	machines     []string // nil for all
	cpus, levels string   // lists with commas; "" for the usual
	input        string

	errors        map[int]*regexp.Regexp // diagnostics, by line
	fault         *regexp.Regexp
	faultLine     int // 0 for any
	status        int
	output, words *string
	stats         *string
}

func (c *testCase) String() string { return fmt.Sprintf("%s:%d:", c.path, c.line) }

var (
	unitHeading = regexp.MustCompile(`(?is)\A(\s|\{.*?\}|\(\*.*?\*\))*(unit|library)\s`)
	hasProgram  = regexp.MustCompile(`(?im)^\s*program\s|^---$|###`)
	directive   = regexp.MustCompile(`pentad:((?: +[A-Za-z]+=[^\s}*]+)*)`)
	mark        = regexp.MustCompile("###\\s*([a-z]*)\\s*(\"(?:[^\"\\\\]|\\\\.)*\"|`[^`]*`)?")
)

// findPrograms returns the programs under root, leaving out units, data
// and benchmarks.
func findPrograms(root string) (paths []string, err error) {
	err = filepath.WalkDir(root, func(path string, d fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if d.IsDir() {
			ext := filepath.Ext(path)
			if path == filepath.Join("testdata", "bench") || ext == ".files" || ext == ".want" {
				return fs.SkipDir
			}
			return nil
		}
		if driver.Language(path) == "" {
			return nil
		}
		data, err := os.ReadFile(path)
		text := source.Decode(data)
		if !unitHeading.MatchString(text) || hasProgram.MatchString(text) {
			paths = append(paths, path)
		}
		return err
	})
	return paths, err
}

// language returns the dialect that the innermost folder named after one
// implies for a Pascal file, or else the language of the extension.
func language(root, path string) string {
	lang := driver.Language(path)
	if lang != "vector" && lang != "u" {
		return lang
	}
	dialects := map[string]string{
		"p": "p", "pascal-p": "p", "pcode": "p", "u": "u", "pascal-u": "u", "bsc": "u",
		"iso": "iso", "vector": "vector",
	}
	rel, _ := filepath.Rel(filepath.Dir(filepath.Clean(root)), filepath.Dir(path))
	for folder := range strings.SplitSeq(filepath.ToSlash(rel), "/") {
		lang = cmp.Or(dialects[folder], lang)
	}
	return lang
}

// readCases reads a file of one program, or of several between lines of
// three dashes. Each keeps the line numbers that it has in the file.
func readCases(root, path string) ([]*testCase, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	whole := source.Decode(data)
	firstLine, _, _ := strings.Cut(whole, "\n")
	var cases []*testCase
	line := 1
	for text := range strings.SplitSeq(whole, "\n---\n") {
		c := newCase(root, path, line)
		if err := c.parse(firstLine, text); err != nil {
			return nil, fmt.Errorf("%s %w", c, err)
		}
		cases = append(cases, c)
		line += strings.Count(text, "\n") + 2
	}
	if len(cases) > 1 {
		return cases, nil
	}
	c := cases[0]
	if !mark.MatchString(whole) {
		c.text = data // as it was saved
	}
	c.readCompanions()
	if root == "testdata" && !c.expectsSomething() {
		return nil, fmt.Errorf("%s has no expected output, error or fault", path)
	}
	return cases, nil
}

func newCase(root, path string, line int) *testCase {
	return &testCase{
		path: path, stem: strings.TrimSuffix(path, filepath.Ext(path)), line: line,
		opt: driver.Options{
			Lang: language(root, path), Files: machine.HostFS{}, Settings: map[string]string{},
		},
		errors: map[int]*regexp.Regexp{},
	}
}

func (c *testCase) expectsSomething() bool {
	return cmp.Or(c.output, c.words, c.stats) != nil || c.fault != nil ||
		len(c.errors) > 0 || c.status != 0 || exists(c.stem+".want")
}

// parse applies the directives of the file's first line and the program's
// own, and takes the marks out of the text.
func (c *testCase) parse(firstLine, text string) error {
	lines := strings.Split(text, "\n")
	for _, line := range slices.Compact([]string{firstLine, lines[0]}) {
		if m := directive.FindStringSubmatch(line); m != nil {
			for _, word := range strings.Fields(m[1]) {
				if err := c.direct(word); err != nil {
					return err
				}
			}
		}
	}
	for i, line := range lines {
		for _, m := range mark.FindAllStringSubmatch(line, -1) {
			if m[2] == "" {
				continue // hashes that are the program's own
			}
			if err := c.expect(c.line+i, m[1], m[2]); err != nil {
				return fmt.Errorf("mark on line %d: %w", c.line+i, err)
			}
			lines[i] = strings.Replace(lines[i], m[0], "", 1)
		}
	}
	c.text = []byte(strings.Repeat("\n", c.line-1) + strings.Join(lines, "\n"))
	return nil
}

// direct obeys one KEY=VALUE of a directive.
func (c *testCase) direct(word string) (err error) {
	switch key, value, _ := strings.Cut(word, "="); key {
	case "lang":
		c.opt.Lang = value
	case "machine":
		c.machines = strings.Split(value, ",")
	case "cpu":
		c.cpus = value
	case "O":
		c.levels = value
	case "cores":
		c.opt.Cores, err = strconv.Atoi(value)
	case "path":
		c.opt.Path = append(c.opt.Path, filepath.Join(filepath.Dir(c.path), value))
	case "set":
		name, setting, _ := strings.Cut(value, "=")
		c.opt.Settings[name] = setting
	case "args":
		c.cfg.Args = strings.Split(value, ",")
	case "steps":
		c.cfg.MaxSteps, err = strconv.ParseInt(value, 10, 64)
	case "memory":
		c.cfg.Memory, err = strconv.ParseInt(value, 10, 64)
	case "status":
		c.status, err = strconv.Atoi(value)
	default:
		err = fmt.Errorf("unknown directive %q", word)
	}
	return err
}

// expect records one mark, found on the given line.
func (c *testCase) expect(line int, kind, quoted string) error {
	text, err := strconv.Unquote(quoted)
	if err != nil {
		return fmt.Errorf("%s is not a Go string; put a pattern with backslashes in back quotes", quoted)
	}
	switch kind {
	case "", "error":
		c.errors[line], err = regexp.Compile(text)
	case "fault", "anyfault":
		c.fault, err = regexp.Compile(text)
		if c.status = 3; kind == "fault" {
			c.faultLine = line
		}
	case "input":
		c.input += text
	case "output":
		c.output = new(*cmp.Or(c.output, new("")) + text)
	case "words":
		c.words = new(*cmp.Or(c.words, new("")) + " " + text)
	default:
		err = fmt.Errorf("unknown kind %q", kind)
	}
	return err
}

// readCompanions reads the files that share the program's stem.
func (c *testCase) readCompanions() {
	read := func(ext string) *string {
		data, err := os.ReadFile(c.stem + ext)
		if err != nil {
			return nil
		}
		return new(string(data))
	}
	c.input = *cmp.Or(read(".in"), &c.input)
	c.output = cmp.Or(read(".out"), c.output)
	c.words = cmp.Or(read(".words"), c.words)
	c.stats = read(".stats.json")
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
