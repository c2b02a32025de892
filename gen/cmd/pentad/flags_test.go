// Tangled from book/6-driver/20-command.md.

package main

import (
	"strings"
	"testing"
)

func TestParseSize(t *testing.T) {
	for s, want := range map[string]int64{
		"100": 100, "64k": 1 << 16, "2MiB": 2 << 20, "1GB": 1 << 30,
		"": 0, "0": 0, "-1": 0, "1KM": 0, "1.5G": 0, "9999999999G": 0,
	} {
		got, err := parseSize(s)
		if got != want || (err != nil) != (want == 0) {
			t.Errorf("parseSize(%q) = %d, %v; want %d", s, got, err, want)
		}
	}
}

func TestTrailingFlags(t *testing.T) {
	for line, want := range map[string]string{
		"--cores 2 a -O1":     "a -O1",
		"-O1 --cpu=sse2 -5 b": "-5 b",
		"-O 1 -- --cores 2":   "--cores 2",
		"-height --lang":      "-height --lang",
		"--verbose":           "--verbose",
		"--machne stack":      "unknown flag --machne; did you mean --machine?",
		"-memory 5":           "-memory 5",
		"--cores":             "flag needs an argument",
	} {
		cmd := runVerb()
		cmd.InitDefaultHelpFlag()
		rest, err := trailingFlags(cmd, strings.Fields(line))
		if err == nil && strings.Join(rest, " ") != want ||
			err != nil && !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s: got %q, %v; want %q", line, rest, err, want)
		}
	}
}
