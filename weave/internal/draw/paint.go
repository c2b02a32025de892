package draw

import (
	"fmt"
	"image/color"
)

// A Paint is the role of a colour in a drawing.
type Paint uint8

// The paints. Series and Tint return the others.
const (
	None      Paint = iota // not painted
	Ink                    // text
	Muted                  // lesser text, lines and arrows
	Rule                   // faint lines
	Paper                  // the page
	Panel                  // the inside of a box
	Accent                 // what the figure points out
	Highlight              // the inside of what it points out
	series
	tints  = series + hues
	paints = tints + hues
	hues   = 6
)

// Series returns a strong colour for the ith of several things.
func Series(i int) Paint { return series + Paint(i%hues) }

// Tint returns a wash of Series(i) on which Ink is legible.
func Tint(i int) Paint { return tints + Paint(i%hues) }

// palette gives each paint's colour on a light page and on a dark one.
var palette = [paints][2]uint32{
	Ink:       {0x23211e, 0xe2dfd8},
	Muted:     {0x69645c, 0xa19d95},
	Rule:      {0xd9d4ca, 0x3d3f45},
	Paper:     {0xfffefb, 0x191a1d},
	Panel:     {0xf6f3ec, 0x24262b},
	Accent:    {0xb0431c, 0xf0a070},
	Highlight: {0xfde5c4, 0x54391f},
	series:    {0x3a6fa8, 0x74a7dd},
	{0xd9822b, 0xe8a55f}, {0x4b8f5c, 0x7fbf8e}, {0x8a62ab, 0xb798d6},
	{0xc24f5a, 0xe58a92}, {0x2f8f96, 0x6cc3c9},
	tints: {0xe2edf8, 0x21344a},
	{0xfcefd9, 0x42321c}, {0xe3f1e1, 0x213a28}, {0xeee6f6, 0x352a46},
	{0xfae5e5, 0x46262b}, {0xdcf1f1, 0x1b3a3d},
}

// Colour returns the paint's colour on white paper.
func (p Paint) Colour() color.RGBA {
	c := palette[p][0]
	return color.RGBA{R: uint8(c >> 16), G: uint8(c >> 8), B: uint8(c), A: 255}
}

// CSS returns the rules that colour the output of SVG. They follow the page's
// color-scheme, and define each paint N as the variable --pN.
func CSS() string {
	var vars, rules []byte
	for p := Ink; p < paints; p++ {
		vars = fmt.Appendf(vars, "--p%d:light-dark(#%06x,#%06x);", p, palette[p][0], palette[p][1])
		rules = fmt.Appendf(rules, "svg .f%[1]d{fill:var(--p%[1]d)}svg .s%[1]d{stroke:var(--p%[1]d)}\n", p)
	}
	return fmt.Sprintf(":root{%s}\nsvg .f0{fill:none}\n%s", vars, rules)
}
