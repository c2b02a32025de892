package tangle

// suggest returns a hint naming the definition nearest to a misspelt name, or
// "" when none is near. A flood of errors gets no hints, which are costly.
func (l *linker) suggest(name string, table map[string]*Chunk) string {
	if len(*l.errs) > 20 || len(name) > 200 {
		return ""
	}
	best, least := "", len(name)/3+1
	for _, c := range table {
		if max(len(c.Name)-len(name), len(name)-len(c.Name)) > least {
			continue
		}
		if d := distance(name, c.Name); d < least || d == least && c.Name < best {
			best, least = c.Name, d
		}
	}
	if best == "" {
		return ""
	}
	return "; did you mean <<" + best + ">>?"
}

// distance counts the insertions, deletions and changes that turn a into b.
func distance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0] = i + 1
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
