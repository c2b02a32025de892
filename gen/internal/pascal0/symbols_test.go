// Tangled from book/1-pascal0/30-symbols.md.

package pascal0

import "testing"

func TestScopes(t *testing.T) {
	outer := newScope(universe())
	inner := newScope(outer)
	global := &symbol{name: "Total", class: varClass}
	local := &symbol{name: "total", class: varClass}
	if outer.add(global) != nil || inner.add(local) != nil {
		t.Fatal("an inner scope cannot reuse a name")
	}
	if inner.find("TOTAL") != local || outer.find("total") != global {
		t.Error("find does not return the innermost symbol")
	}
	if outer.add(local) != global || outer.find("total") != global {
		t.Error("a second declaration displaced the first")
	}
	if inner.find("True").value != 1 || inner.find("totl") != nil {
		t.Error("the search does not end at the universe")
	}
}

func TestUnknownYields(t *testing.T) {
	s := newScope(nil)
	s.add(&symbol{name: "x", class: unknownClass})
	declared := &symbol{name: "x", class: varClass}
	if s.add(declared) != nil || s.find("x") != declared {
		t.Error("an unknown symbol blocked a declaration")
	}
}
