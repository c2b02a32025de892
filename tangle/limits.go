package tangle

import "strings"

// Limits on the input, far above real use. Past one of them tangling stops
// with an error, where it would otherwise run out of time or memory.
const (
	maxSourceBytes = 16 << 20  // in one chapter or noweb file
	maxSourceLines = 1_000_000 // likewise
	maxBlockLines  = 2_000_000 // lines, counted once for each Markdown block around them
	maxNesting     = 40        // Markdown blocks within blocks
	maxDepth       = 1000      // references within references
	maxLines       = 2_000_000 // lines and references expanded in one run
	maxOutputBytes = 128 << 20 // written in one run
)

func checkLength(path, text string) ErrorList {
	var errs ErrorList
	if strings.Count(text, "\n") > maxSourceLines {
		errs.add(Pos{path, maxSourceLines + 1}, "the file is longer than the limit of %d lines", maxSourceLines)
	}
	return errs
}

// A budget counts the work of expansion against the limits.
type budget struct{ lines, bytes int }

// spend accounts for one line or reference of the given size, which is depth
// references below the root of the chunk called name.
func (b *budget) spend(pos Pos, name string, depth, size int) error {
	b.lines++
	b.bytes += size
	switch {
	case depth > maxDepth:
		return errorAt(pos, "<<%s>> nests chunks more than %d deep", name, maxDepth)
	case b.lines > maxLines:
		return errorAt(pos, "<<%s>> expands past the limit of %d lines", name, maxLines)
	case b.bytes > maxOutputBytes:
		return errorAt(pos, "<<%s>> expands past the limit of %d MiB", name, maxOutputBytes>>20)
	}
	return nil
}
