package live

import (
	"errors"
	"maps"
	"slices"

	"pentad/weave/internal/doc"
)

// instructions tabulates what the program's machine says of its instructions.
func (j *job) instructions() ([]doc.Panel, error) {
	if err := j.compile(); err != nil {
		return nil, err
	}
	help := j.program.Listing().Help
	if len(help) == 0 {
		return nil, errors.New("this machine does not describe its instructions")
	}
	table := &doc.Table{Columns: make([]doc.Align, 2)}
	for _, op := range slices.Sorted(maps.Keys(help)) {
		table.Rows = append(table.Rows, []doc.Text{doc.Styled(op, doc.Mono|doc.Strong), doc.Styled(help[op], 0)})
	}
	return []doc.Panel{{Block: table}}, nil
}
