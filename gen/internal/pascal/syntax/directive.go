// Tangled from book/2-pascal-p/14-directives.md.

package syntax

// Options holds the switches of the Pascal-P compiler.
type Options struct{ Listing, Tables, Code bool }
