package pentad_test

import (
	"testing"

	"pentad/tangle"
)

// TestTangled checks that gen/ is what the book tangles to.
func TestTangled(t *testing.T) {
	t.Parallel()
	book, err := tangle.Load("book")
	if err != nil {
		t.Fatal(err)
	}
	if err := book.Check("."); err != nil {
		t.Errorf("gen/ is not current; run make tangle\n%v", err)
	}
}
