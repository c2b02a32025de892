// Tangled from book/5-vector-pascal/94-listings.md.

package syntax

import "pentad/gen/source"

// OwnTokens returns the tokens of f, but not of the files that it includes.
func OwnTokens(f *source.File, cfg Config) (all []Token) {
	s := newScanner(f, &cfg, new(source.Diagnostics))
	for t := s.scan(); t.Kind != EOF; t = s.scan() {
		if t.Pos.File == f {
			all = append(all, t)
		}
	}
	return all
}
