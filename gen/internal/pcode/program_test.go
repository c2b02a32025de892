// Tangled from book/2-pascal-p/50-stack-computer.md.

package pcode

import (
	"slices"
	"testing"
)

func TestSetsKeepTheirMembers(t *testing.T) {
	want := []int{0, 63, 64, MaxMember}
	var s Set
	for _, n := range want {
		s.Add(n)
	}
	if got := s.Members(); !slices.Equal(got, want) {
		t.Errorf("members are %v, want %v", got, want)
	}
	if s.Has(-1) || s.Has(MaxMember+1) {
		t.Error("a value out of range is a member")
	}
}

func TestStandardProceduresHaveTheirNames(t *testing.T) {
	for p, want := range map[Proc]string{0: "GET", 20: "SAV", CWF: "CWF"} {
		if p.String() != want {
			t.Errorf("procedure %d is %s, want %s", p, p, want)
		}
	}
}

func TestRoutineAt(t *testing.T) {
	p := Program{Routines: []Routine{
		{Name: "inner", Entry: 3}, {Name: "outer", Entry: 9},
	}}
	if r := p.RoutineAt(2); r != nil {
		t.Errorf("STP belongs to %s", r.Name)
	}
	for pc, want := range map[int]string{3: "inner", 8: "inner", 9: "outer"} {
		if got := p.RoutineAt(pc).Name; got != want {
			t.Errorf("instruction %d is in %s, want %s", pc, got, want)
		}
	}
}
