package tangle

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"slices"
	"strings"
)

const (
	recordName    = ".tangled"
	recordVersion = "tangled 1"
)

// A record says what the tangler last wrote in a folder, by path. It tells a
// file that is merely out of date from one that somebody has edited.
type record map[string]entry

type entry struct {
	hashes   []string // one, or one for each side of an unresolved merge
	chapters []string // relative to the output folder
}

func hash(text string) string { return fmt.Sprintf("%x", sha256.Sum256([]byte(text))) }

// wrote reports whether text is what the tangler left in the file.
func (r record) wrote(file, text string) bool {
	return slices.Contains(r[file].hashes, hash(text))
}

// readRecord reads a record; a missing one is empty. It passes over conflict
// markers, so that tangling is all it takes to resolve a merge.
func readRecord(path string) (record, error) {
	r := record{}
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return r, nil
	}
	if err != nil {
		return nil, err
	}
	for i, line := range splitLines(decode(data)) {
		fields := strings.Split(line, "\t")
		switch {
		case line == recordVersion || isConflictMarker(line):
		case i == 0:
			return nil, errorAt(Pos{path, 1},
				"this tangler reads only records that open with %q", recordVersion)
		case len(fields) < 3 || badPath(fields[0]) != "":
			return nil, errorAt(Pos{path, i + 1}, "the record is damaged; delete it and tangle again")
		default:
			r[fields[0]] = entry{append(r[fields[0]].hashes, fields[1]), fields[2:]}
		}
	}
	return r, nil
}

func isConflictMarker(line string) bool {
	mark, _, _ := strings.Cut(line, " ")
	return slices.Contains([]string{"<<<<<<<", "|||||||", "=======", ">>>>>>>"}, mark)
}

// text returns the record as it is stored: path, hash and chapters on a line.
func (r record) text() string {
	var b strings.Builder
	b.WriteString(recordVersion + "\n")
	for _, file := range slices.Sorted(maps.Keys(r)) {
		for _, h := range r[file].hashes {
			fmt.Fprintf(&b, "%s\t%s\t%s\n", file, h, strings.Join(r[file].chapters, "\t"))
		}
	}
	return b.String()
}
