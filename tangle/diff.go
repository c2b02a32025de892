package tangle

import "strings"

// align pairs the lines of an old and a new text, in order. For each new line
// it gives the old line that it descends from, or -1 if it was inserted.
// Spacing is ignored, so that a line keeps its place when it is realigned.
func align(old, new []string) []int {
	ids := map[string]int{}
	number := func(lines []string) []int {
		keys := make([]int, len(lines))
		for i, line := range lines {
			key := strings.Join(strings.Fields(line), "")
			if ids[key] == 0 {
				ids[key] = len(ids) + 1
			}
			keys[i] = ids[key]
		}
		return keys
	}
	d := differ{old: number(old), new: number(new), from: make([]int, len(new))}
	d.match(0, len(old), 0, len(new))
	return d.from
}

type differ struct{ old, new, from []int }

// maxTable bounds the cells of the table for a longest common subsequence.
const maxTable = 1 << 22

// match aligns old[i:m] with new[j:n].
func (d *differ) match(i, m, j, n int) {
	for ; i < m && j < n && d.old[i] == d.new[j]; i, j = i+1, j+1 {
		d.from[j] = i
	}
	for ; i < m && j < n && d.old[m-1] == d.new[n-1]; m, n = m-1, n-1 {
		d.from[n-1] = m - 1
	}
	if (m-i+1)*(n-j+1) <= maxTable {
		d.matchByTable(i, m, j, n)
	} else if x, y, ok := d.anchor(i, m, j, n); ok {
		d.match(i, x, j, y)
		d.match(x, m, y, n)
	} else {
		d.rewrite(i, m, j, n)
	}
}

// anchor finds a line of the middle half of new[j:n] that old[i:m] has once.
func (d *differ) anchor(i, m, j, n int) (x, y int, ok bool) {
	place := map[int]int{}
	for x := i; x < m; x++ {
		if _, twice := place[d.old[x]]; twice {
			place[d.old[x]] = -1
		} else {
			place[d.old[x]] = x
		}
	}
	quarter := (n - j) / 4
	for y := j + quarter + 1; y < n-quarter; y++ {
		if x, ok := place[d.new[y]]; ok && x >= 0 {
			return x, y, true
		}
	}
	return 0, 0, false
}

func (d *differ) matchByTable(i, m, j, n int) {
	width := n - j + 1
	table := make([]int32, (m-i+1)*width)
	// common(x, y) is the length of the best match of old[x:m] and new[y:n].
	common := func(x, y int) *int32 { return &table[(x-i)*width+y-j] }
	for x := m - 1; x >= i; x-- {
		for y := n - 1; y >= j; y-- {
			if d.old[x] == d.new[y] {
				*common(x, y) = *common(x+1, y+1) + 1
			} else {
				*common(x, y) = max(*common(x+1, y), *common(x, y+1))
			}
		}
	}
	gapX, gapY := i, j
	for x, y := i, j; x < m && y < n; {
		switch {
		case d.old[x] == d.new[y]:
			d.rewrite(gapX, x, gapY, y)
			d.from[y] = x
			x, y = x+1, y+1
			gapX, gapY = x, y
		case *common(x+1, y) >= *common(x, y+1):
			x++
		default:
			y++
		}
	}
	d.rewrite(gapX, m, gapY, n)
}

// rewrite pairs off two runs that share no line, as far as the shorter goes.
func (d *differ) rewrite(i, m, j, n int) {
	for ; j < n; i, j = i+1, j+1 {
		d.from[j] = -1
		if i < m {
			d.from[j] = i
		}
	}
}
