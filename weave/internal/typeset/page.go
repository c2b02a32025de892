package typeset

import (
	"math"
	"slices"
)

// A Placed is a row at the depth Y on a page, with a Gap above it.
type Placed struct {
	*Row
	Y, Gap float64
}

// A Page is rows in their places, from the top down.
type Page []Placed

// Depth returns how far down the page its last row ends.
func (p Page) Depth() float64 {
	if len(p) == 0 {
		return 0
	}
	return p[len(p)-1].Y + p[len(p)-1].Height
}

func (p Page) with(r *Row) Page {
	if len(p) == 0 {
		return append(p, Placed{Row: r})
	}
	g := gap(p[len(p)-1].Row, r)
	return append(p, Placed{r, p.Depth() + g, g})
}

// FewerPages is like Pages, but closes up the gaps between the rows if that saves
// a last page which has little on it.
func FewerPages(rows []Row, height float64) []Page {
	const closer = 0.7
	each := func(int) float64 { return height }
	pages := Pages(rows, each)
	if len(pages) < 2 || pages[len(pages)-1].Depth() > height/3 {
		return pages
	}
	rows = slices.Clone(rows)
	for i := range rows {
		rows[i].Before, rows[i].After = closer*rows[i].Before, closer*rows[i].After
	}
	if fewer := Pages(rows, each); len(fewer) < len(pages) {
		return fewer
	}
	return pages
}

// Pages breaks the rows into pages, of which the nth, from 0, has height(n).
func Pages(rows []Row, height func(n int) float64) (pages []Page) {
	var waiting []*Row
	for len(rows) > 0 || len(waiting) > 0 {
		var page Page
		limit := height(len(pages))
		for len(waiting) > 0 && (len(page) == 0 || page.with(waiting[0]).Depth() <= limit) {
			page, waiting = page.with(waiting[0]), waiting[1:]
		}
		if len(waiting) == 0 && len(rows) > 0 {
			var used int
			page, waiting, used = fill(page, rows, limit)
			rows = rows[used:]
		}
		if len(rows) > 0 {
			page.flush(limit)
		}
		pages = append(pages, page)
	}
	return pages
}

// WithinDisplay is the least cost of a break inside a listing or a table.
const WithinDisplay = 45

// fill adds rows to a page as far as the cheapest break. It returns the floats
// among them for which there was no room, and how many rows it took.
func fill(page Page, rows []Row, limit float64) (_ Page, floats []*Row, used int) {
	const emptiness = 4000 // the cost of a page with nothing on it
	best, kept, passed := math.Inf(1), len(page), 0
	consider := func(i int, cost float64) {
		if len(floats) > 0 && cost >= WithinDisplay {
			cost += 400 // the float would stand between its halves
		}
		spare := 1 - page.Depth()/limit
		if cost += emptiness * spare * spare; cost <= best {
			best, used, kept, passed = cost, i, len(page), len(floats)
		}
	}
	if len(page) > 0 {
		consider(0, 0)
	}
	for i := range rows[0].Repeat {
		page = page.with(&rows[0].Repeat[i])
	}
	for i := range rows {
		r := &rows[i]
		if i > 0 {
			consider(i, r.Cost)
		}
		longer := page.with(r)
		switch full := longer.Depth() > limit && (i > 0 || kept > 0); {
		case r.Float && r.Cost < Never && (full || len(floats) > 0):
			floats = append(floats, r)
		case full:
			return page[:kept], floats[:passed], used
		default:
			page = longer
		}
	}
	return page, floats, len(rows)
}

// flush widens the gaps to bring the last row down to the limit, or towards it
// if that would make them gape.
func (p Page) flush(limit float64) {
	const most = 0.5
	gaps := 0.0
	for _, r := range p {
		gaps += r.Gap
	}
	if gaps == 0 {
		return
	}
	share, down := min(most, max(0, limit-p.Depth())/gaps), 0.0
	for i := range p {
		down += share * p[i].Gap
		p[i].Y, p[i].Gap = p[i].Y+down, p[i].Gap*(1+share)
	}
}
