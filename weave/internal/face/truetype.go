package face

import (
	"encoding/binary"
	"maps"
	"math/bits"
	"slices"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// grid is the em of the fonts that Subset makes.
const grid = 2 * Em

// Subset returns a TrueType file with the glyphs that Shape has found in face f
// for the runes, which are in increasing order. The PDF library embeds only
// quadratic outlines, and the text face has cubic ones, so they are redrawn.
func (s *Set) Subset(f Face, runes []rune) ([]byte, error) {
	var glyf []byte
	loca, hmtx := make([]byte, 8), words(nil, grid/2, 0) // glyph 0 is empty
	for _, r := range runes {
		g := s.glyph(f, r)
		segments, err := s.fonts[f].LoadGlyph(&s.buffer, g.index, grid, nil)
		if err != nil {
			return nil, err
		}
		data, left := encodeGlyph(contours(segments))
		glyf = append(glyf, data...)
		loca = binary.BigEndian.AppendUint32(loca, uint32(len(glyf)))
		hmtx = words(hmtx, g.Advance*grid/Em, left)
	}
	const ascent, descent, most = grid * 8 / 10, -grid * 2 / 10, 1000 // most points, and contours, in a glyph
	n := len(runes) + 1
	return assemble(map[string][]byte{
		"cmap": characterMap(runes), "glyf": glyf, "loca": loca, "hmtx": hmtx,
		"head": words(nil, 1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 3, grid, 0, 0, 0, 0, 0, 0, 0, 0,
			-grid, -grid/2, 2*grid, 5*grid/4, 0, 8, 2, 1, 0),
		"hhea": words(nil, 1, 0, ascent, descent, 0, 2*grid, 0, 0, 2*grid, 1, 0, 0, 0, 0, 0, 0, 0, n),
		"maxp": words(nil, 1, 0, n, most, most, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0),
		"name": words(nil, 0, 0, 6),
		"post": append(words(nil, 3), make([]byte, 30)...),
	}), nil
}

func words(b []byte, values ...int) []byte {
	for _, v := range values {
		b = binary.BigEndian.AppendUint16(b, uint16(v))
	}
	return b
}

// A point lies on a contour, or is the control point of a curve.
type point struct {
	x, y int
	on   byte
}

func contours(segments sfnt.Segments) (all [][]point) {
	var pen fixed.Point26_6
	add := func(p fixed.Point26_6, on byte) {
		all[len(all)-1], pen = append(all[len(all)-1], point{int(p.X), -int(p.Y), on}), p
	}
	for _, s := range segments {
		switch s.Op {
		case sfnt.SegmentOpMoveTo:
			all = append(all, nil)
			add(s.Args[0], 1)
		case sfnt.SegmentOpLineTo:
			add(s.Args[0], 1)
		case sfnt.SegmentOpQuadTo:
			add(s.Args[0], 0)
			add(s.Args[1], 1)
		case sfnt.SegmentOpCubeTo:
			// Two quadratics, which meet midway between their control points,
			// keep the cubic's tangents and pass through its middle.
			add(between(pen, s.Args[0]), 0)
			add(between(s.Args[2], s.Args[1]), 0)
			add(s.Args[2], 1)
		}
	}
	return all
}

// between returns the point three quarters of the way from a to b.
func between(a, b fixed.Point26_6) fixed.Point26_6 {
	return fixed.Point26_6{X: (a.X + 3*b.X + 2) >> 2, Y: (a.Y + 3*b.Y + 2) >> 2}
}

// encodeGlyph returns an entry of the glyf table, and its left edge.
func encodeGlyph(all [][]point) (data []byte, left int) {
	if len(all) == 0 {
		return nil, 0
	}
	var ends, flags, xs, ys []byte
	var last point
	lo, hi := all[0][0], all[0][0]
	for _, contour := range all {
		for _, p := range contour {
			flags, xs, ys, last = append(flags, p.on), words(xs, p.x-last.x), words(ys, p.y-last.y), p
			lo.x, lo.y, hi.x, hi.y = min(lo.x, p.x), min(lo.y, p.y), max(hi.x, p.x), max(hi.y, p.y)
		}
		ends = words(ends, len(flags)-1)
	}
	return padded(slices.Concat(words(nil, len(all), lo.x, lo.y, hi.x, hi.y), words(ends, 0), flags, xs, ys)), lo.x
}

func padded(b []byte) []byte { return append(b, make([]byte, -len(b)&3)...) }

// searchHints appends the count of n things of a size, or their total size, and
// the three numbers that guide a binary search among them.
func searchHints(b []byte, count, n, size int) []byte {
	log := bits.Len(uint(n)) - 1
	return words(b, count, size<<log, log, n*size-size<<log)
}

// characterMap returns a cmap table of format 4, with a segment for each rune.
func characterMap(runes []rune) []byte {
	var codes, deltas []byte
	for i, r := range runes {
		codes, deltas = words(codes, int(r)), words(deltas, i+1-int(r))
	}
	codes, deltas = words(codes, 0xffff), words(deltas, 1)
	n := len(runes) + 1
	head := searchHints(words(nil, 0, 1, 3, 1, 0, 12, 4, 16+8*n, 0), 2*n, n, 2)
	return slices.Concat(head, codes, words(nil, 0), codes, deltas, make([]byte, 2*n))
}

// assemble puts the tables behind their directory. The checksums are left for
// the PDF library, which writes the file anew.
func assemble(tables map[string][]byte) []byte {
	directory := searchHints(words(nil, 1, 0), len(tables), len(tables), 16)
	var body []byte
	for _, tag := range slices.Sorted(maps.Keys(tables)) {
		directory = append(directory, tag...)
		for _, field := range []int{0, 12 + 16*len(tables) + len(body), len(tables[tag])} {
			directory = binary.BigEndian.AppendUint32(directory, uint32(field))
		}
		body = padded(append(body, tables[tag]...))
	}
	return append(directory, body...)
}
