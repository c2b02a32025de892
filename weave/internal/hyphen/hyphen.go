// Package hyphen finds where English words may be divided, by Frank Liang's
// method. The patterns are Dominik Wujastyk's and Graham Toal's for British
// English, unchanged from the hyph-utf8 package; their file holds their licence.
package hyphen

import (
	_ "embed"
	"regexp"
	"strings"
)

//go:embed hyph-en-gb.tex
var english string

// The fewest letters that a hyphen may follow, and that may follow it.
const before, after = 3, 3

// Patterns divide words, and remember those that they have divided. They are for
// one goroutine at a time.
type Patterns struct {
	// votes has a number for each gap of a run of letters, its ends included.
	// The highest vote for a gap wins, and an odd one allows a hyphen.
	votes   map[string][]byte
	longest int
	known   map[string][]int
}

// English returns the patterns that are built in.
func English() *Patterns {
	p := &Patterns{votes: map[string][]byte{}, known: map[string][]int{}}
	text := regexp.MustCompile(`%.*|[{}]|\\patterns`).ReplaceAllString(english, " ")
	patterns, exceptions, _ := strings.Cut(text, `\hyphenation`)
	for _, pattern := range strings.Fields(patterns) {
		letters, votes := []byte{}, []byte{0}
		for _, c := range []byte(pattern) {
			if '0' <= c && c <= '9' {
				votes[len(letters)] = c - '0'
			} else {
				letters, votes = append(letters, c), append(votes, 0)
			}
		}
		p.votes[string(letters)], p.longest = votes, max(p.longest, len(letters))
	}
	for _, divided := range strings.Fields(exceptions) {
		word, at := strings.ReplaceAll(divided, "-", ""), 0
		for part := range strings.SplitSeq(divided, "-") {
			if at += len(part); before <= at && at <= len(word)-after {
				p.known[word] = append(p.known[word], at)
			}
		}
	}
	return p
}

// Points returns the offsets at which a word of small ASCII letters may be
// divided, in order. The caller must not change them.
func (p *Patterns) Points(word string) []int {
	points, known := p.known[word]
	if known {
		return points
	}
	dotted := "." + word + "."
	votes := make([]byte, len(dotted)+1)
	for i := range dotted {
		for j := i + 1; j <= min(len(dotted), i+p.longest); j++ {
			for k, vote := range p.votes[dotted[i:j]] {
				votes[i+k] = max(votes[i+k], vote)
			}
		}
	}
	for at := before; at <= len(word)-after; at++ {
		if votes[at+1]%2 == 1 {
			points = append(points, at)
		}
	}
	p.known[word] = points
	return points
}
