// Package names links each Go name in a book's chunks to its declaration. It
// type-checks the tangled files, so that a method or a field is told from its
// namesakes; packages from outside the book count as empty.
package names

import (
	"cmp"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"path"
	"slices"
	"strings"

	"pentad/weave/internal/doc"
)

type linker struct {
	fset     *token.FileSet
	files    map[*token.File]*doc.File
	sources  map[string][]*ast.File // by folder, or folder_test
	packages map[string]*types.Package
	info     types.Info
}

// Link sets Def in the tokens of the files and of their chunks, and returns
// the definitions in order of name.
func Link(files []*doc.File) []*doc.Definition {
	l := &linker{token.NewFileSet(), map[*token.File]*doc.File{}, map[string][]*ast.File{}, map[string]*types.Package{},
		types.Info{Defs: map[*ast.Ident]types.Object{}, Uses: map[*ast.Ident]types.Object{}}}
	for _, f := range files {
		if strings.HasSuffix(f.Path, ".go") {
			l.parse(f)
		}
	}
	for _, folder := range slices.Sorted(maps.Keys(l.sources)) {
		l.check(folder)
	}
	defs := map[token.Pos]*doc.Definition{}
	for _, id := range inOrder(l.info.Defs) {
		if def := l.define(l.info.Defs[id]); def != nil {
			defs[id.Pos()] = def
			l.mark(id, def, true)
		}
	}
	for _, id := range inOrder(l.info.Uses) {
		if def := defs[l.info.Uses[id].Pos()]; def != nil {
			l.mark(id, def, false)
		}
	}
	for _, f := range files {
		for i, line := range f.Lines {
			if line.Chunk != nil {
				f.Lines[i].Tokens = line.Chunk.Lines[line.Index].Tokens
			}
		}
	}
	var all []*doc.Definition
	for _, pos := range slices.Sorted(maps.Keys(defs)) {
		all = append(all, defs[pos])
	}
	slices.SortStableFunc(all, func(a, b *doc.Definition) int {
		return cmp.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name))
	})
	return all
}

func inOrder(ids map[*ast.Ident]types.Object) []*ast.Ident {
	return slices.SortedFunc(maps.Keys(ids), func(a, b *ast.Ident) int { return cmp.Compare(a.Pos(), b.Pos()) })
}

func (l *linker) parse(f *doc.File) {
	var text strings.Builder
	for _, line := range f.Lines {
		text.WriteString(line.Indent + line.Tokens.String() + "\n")
	}
	tree, err := parser.ParseFile(l.fset, f.Path, text.String(), parser.SkipObjectResolution)
	if err != nil {
		return // the file is shown all the same, without links
	}
	folder := path.Dir(f.Path)
	if strings.HasSuffix(tree.Name.Name, "_test") {
		folder += "_test"
	}
	l.files[l.fset.File(tree.Pos())] = f
	l.sources[folder] = append(l.sources[folder], tree)
}

func (l *linker) check(folder string) *types.Package {
	if l.packages[folder] == nil {
		l.packages[folder] = types.NewPackage(folder, l.sources[folder][0].Name.Name)
		config := &types.Config{Importer: l, Error: func(error) {}}
		_ = types.NewChecker(config, l.fset, l.packages[folder], &l.info).Files(l.sources[folder]) // errors are the compiler's business
	}
	return l.packages[folder]
}

// Import finds the book's folder with which an import path ends.
func (l *linker) Import(name string) (*types.Package, error) {
	for _, rest, ok := strings.Cut(name, "/"); ok; _, rest, ok = strings.Cut(rest, "/") {
		if l.sources[rest] != nil {
			return l.check(rest), nil
		}
	}
	empty := types.NewPackage(name, path.Base(name))
	empty.MarkComplete()
	return empty, nil
}

func (l *linker) line(pos token.Pos) (line doc.FileLine, column int) {
	at := l.fset.PositionFor(pos, false)
	line = l.files[l.fset.File(pos)].Lines[at.Line-1]
	return line, at.Column - 1 - len(line.Indent)
}

// define returns a definition for an object, or nil if it is local.
func (l *linker) define(obj types.Object) *doc.Definition {
	if obj == nil || obj.Pkg() == nil || obj.Name() == "_" {
		return nil
	}
	line, _ := l.line(obj.Pos())
	def := &doc.Definition{Name: obj.Name(), Package: obj.Pkg().Name(), Chunk: line.Chunk, Index: line.Index}
	switch obj := obj.(type) {
	case *types.Const:
		def.Kind = "const"
	case *types.TypeName:
		def.Kind = "type"
	case *types.Var:
		if def.Kind = "var"; obj.IsField() && !obj.Embedded() {
			def.Kind = "field"
		}
	case *types.Func:
		if def.Kind = "func"; obj.Signature().Recv() != nil {
			owner := types.TypeString(obj.Signature().Recv().Type(), func(*types.Package) string { return "" })
			def.Kind, def.Name = "method", strings.TrimPrefix(owner, "*")+"."+def.Name
		}
	}
	if line.Chunk == nil || obj.Parent() != obj.Pkg().Scope() && def.Kind != "field" && def.Kind != "method" {
		return nil
	}
	return def
}

// mark cuts a name out of the token that holds it, and links it.
func (l *linker) mark(id *ast.Ident, def *doc.Definition, declares bool) {
	line, column := l.line(id.Pos())
	if line.Chunk == nil {
		return
	}
	tokens := &line.Chunk.Lines[line.Index].Tokens
	for i, t := range *tokens {
		if column >= 0 && column+len(id.Name) <= len(t.Text) && t.Def == nil {
			name := doc.Token{Text: t.Text[column : column+len(id.Name)], Class: t.Class, Def: def}
			if declares && (def.Kind == "func" || def.Kind == "method" || def.Kind == "type") {
				name.Class = doc.Declared
			}
			pieces := doc.Line{{Text: t.Text[:column], Class: t.Class}, name, {Text: t.Text[column+len(id.Name):], Class: t.Class}}
			pieces = slices.DeleteFunc(pieces, func(t doc.Token) bool { return t.Text == "" })
			*tokens = slices.Concat((*tokens)[:i], pieces, (*tokens)[i+1:])
			return
		}
		column -= len(t.Text)
	}
}
