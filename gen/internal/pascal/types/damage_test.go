// Tangled from book/5-vector-pascal/20-units.md.

package types

import (
	"slices"
	"strings"
	"testing"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

const everyConstruct = `program t ( output ) ; uses a , g ( real ) ; label 1 ;
	type p = ^ r ; e = ( x , y ) ; s ( n : integer ) = array [ 0 .. n ] of e ;
	r = packed record k : set of e ; case b : e of x : ( ) ; y : ( l : p ) end ;
	len = real of x * y pow - 1 ; d = array of string [ 3 ] ;
	const c : array [ e ] of r = ( ( k : [ x ] ) , ( l : nil ) ) ;
	var i : integer ; m , n : array [ 1 .. 2 ,
		1 .. 2 ] of byte ; q : ^ s ; w : d ;
	none : r ; f : file of r ; h : function ( u , v : r ) : r ;
	function add ( u , v : r ) : r ; forward ; operator + = add , none ;
	procedure z ( var o : array [ lo .. hi : e ] of r ; procedure j ) ;
	begin o [ lo ] := \ + o ; j end ;
	function add ; begin exit ( if u . b = x then u else v ) end ;
	begin 1 : new ( q , 2 ) ; setlength ( w , q ^ . n ) ; h := @ add ;
	n [ ] [ 1 .. 2 ] := perm [ 1 , 0 ] m . trans m + iota 0 ;
	for i := low ( w ) to 2 do with c [ x ] , l ^ do k := - k * [ b .. y ] ;
	case i of 1 , 2 .. 3 : goto 1 otherwise read ( f , c ) end ;
	repeat writeln ( w : 3 , m [ m ] and ( i in [ 1 ] ) ) until eof ( f ) end .`

func TestEachWordMissing(t *testing.T) {
	expect(t, withUnits(), everyConstruct, "undamaged", "")
	words := strings.Fields(everyConstruct)
	for _, d := range []syntax.Dialect{syntax.Vector(), syntax.ISO()} {
		cfg := withUnits()
		cfg.Dialect = d
		for i := range words {
			text := strings.Join(slices.Concat(words[:i], words[i+1:]), "\n")
			prog, err := Check(source.NewFile("t.pas", []byte(text)), cfg)
			if err == nil && strings.Contains(prog.Tree().String(), ":= ()") {
				t.Errorf("without word %d, an invalid tree is accepted", i)
			}
		}
	}
}

func FuzzCheck(f *testing.F) {
	f.Add(everyConstruct, uint8(0))
	f.Add(`program t; {$ifdef a} {$i b} {$else} const c = #65'b' + 'c';
		k = 2 pow 3 shl $1f; {$endif} {$r-} var v: array [0..k] of pixel;
		begin v := ι0 × 1.5e-2 +: v[1..3] // (* c
		end.`, uint8(0))
	for dialect := range uint8(4) {
		f.Add(`program t(input, output); label 9; const n = -3;
			type s = packed array [1..2] of char; l = ^r;
			r = record case b: boolean of true: (p: l); false: (c: s) end;
			var x: r; i: n..9; t: set of 0..7;
			function f(k: integer): real; begin f := sqrt(k / 2) end;
			begin new(x.p, true); 9: x.c := 'ab'; t := t + [i, 1..2];
			while not eoln do if i in t then goto 9 else write(f(i):8:2)
			end.`, dialect)
	}
	dialects := []syntax.Dialect{
		syntax.Vector(), syntax.ISO(), syntax.P(), syntax.U()}
	f.Fuzz(func(t *testing.T, text string, dialect uint8) {
		cfg := withUnits()
		cfg.Dialect = dialects[dialect%4]
		prog, err := Check(source.NewFile("t.pas", []byte(text)), cfg)
		if list, _ := err.(source.ErrorList); err == nil {
			prog.Tree()
			prog.Symbols()
		} else if len(list) == 0 || list[0].Pos.Line() == 0 ||
			strings.Contains(list.Error(), "%!") && !strings.Contains(text, "%") {
			t.Errorf("a bad message: %v", err)
		}
	})
}
