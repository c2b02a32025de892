// Tangled from book/5-vector-pascal/52-files.md.

package lower

import "pentad/gen/internal/pascal/types"

// elementSize returns what the library calls a file's size: 0 for text.
func elementSize(t *types.Type) *node {
	switch {
	case t.Text:
		return num(0)
	case t.Elem == nil:
		return num(1)
	}
	return num(max(t.Elem.Size, 1))
}

func (r *routine) buffer(f types.Expr) *node {
	return r.library("buffer", r.address(f), elementSize(f.Type()))
}

var fileRoutines = [...]string{
	types.Get: "getfile", types.Put: "putfile", types.Page: "newpage",
	types.Reset: "resetfile", types.Rewrite: "rewritefile",
	types.Readln: "skipline", types.Writeln: "endline",
}

func (r *routine) fileOperation(p types.StdProc, f types.Expr) {
	args := []*node{r.address(f)}
	if p == types.Reset || p == types.Rewrite {
		args = append(args, elementSize(f.Type()))
	}
	r.library(fileRoutines[p], args...)
}

func (r *routine) bindFiles() {
	files := r.in.Files
	if r.in.Prd != nil {
		files = append([]*types.Var{r.in.Prd, r.in.Prr}, files...)
	}
	for i, f := range files {
		r.library("bindfile", r.place(f), elementSize(f.Type), num(int64(i+1)))
	}
}
