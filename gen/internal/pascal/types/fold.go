// Tangled from book/2-pascal-p/38-operators.md.

package types

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"pentad/gen/source"
)

func (c *checker) fold(b *Binary) Expr {
	x, ok := b.X.(*Const)
	y, alsoOK := b.Y.(*Const)
	if !ok || !alsoOK {
		return b
	}
	switch t, at := x.T, x.At; {
	case b.Op >= Eq:
		return ordinal(at, b.T, truth(decide(b.Op, order(x, y))))
	case b.Op == Min || b.Op == Max:
		if (order(x, y) < 0) == (b.Op == Min) {
			return x
		}
		return y
	case t.Kind == Real:
		return realResult(b, at,
			foldReals(b.Op, x.Real, castConstant(*y, t).Real))
	case t.Ordinal():
		return integerResult(b, at, foldIntegers(b.Op, x.Int, y.Int, t))
	case t.Kind == String && b.Op == Add:
		text := slices.Concat(x.Text, y.Text)
		return cast(&Const{Typed: Typed{at, b.T}, Text: text}, b.T)
	case t.Kind == String && b.Op == Repeated:
		text := slices.Repeat(x.Text, int(max(0, min(y.Int, maxString))))
		return cast(&Const{Typed: Typed{at, b.T}, Text: text}, b.T)
	}
	return b
}

func order(x, y *Const) int {
	switch {
	case x.T.Kind == Real && x.T.Size == 4:
		return cmp.Compare(float32(x.Real), float32(y.Real))
	case x.T.Kind == Real:
		return cmp.Compare(x.Real, y.Real)
	case x.T.Kind == String || x.T.Kind == Array:
		return slices.Compare(x.Text, y.Text)
	}
	return cmp.Compare(x.Int, y.Int)
}

func decide(op Op, sign int) bool {
	switch {
	case sign < 0:
		return op == Ne || op == Lt || op == Le
	case sign > 0:
		return op == Ne || op == Gt || op == Ge
	}
	return op == Eq || op == Le || op == Ge
}

func truth(b bool) int64 {
	if b {
		return 1
	}
	return 0
}

// foldIntegers returns the exact result, or nil to decline.
func foldIntegers(op Op, a, b int64, t *Type) *big.Int {
	x, y := big.NewInt(a), big.NewInt(b)
	switch {
	case op == Add:
		return x.Add(x, y)
	case op == Sub:
		return x.Sub(x, y)
	case op == Mul:
		return x.Mul(x, y)
	case op == Div && b != 0:
		return x.Quo(x, y)
	case op == Rem && b != 0:
		return x.Rem(x, y)
	case op == Mod && b > 0:
		return x.Mod(x, y)
	case op == And:
		return x.And(x, y)
	case op == Or:
		return x.Or(x, y)
	case op == Xor:
		return x.Xor(x, y)
	case op == AddSat:
		return big.NewInt(max(t.Lo, min(a+b, t.Hi)))
	case op == SubSat:
		return big.NewInt(max(t.Lo, min(a-b, t.Hi)))
	case b < 0 || b >= 8*t.Size:
	case op == Pow:
		return x.Exp(x, y, nil)
	case op == Shl:
		return x.Lsh(x, uint(b))
	case op == Shr:
		spare := 64 - 8*t.Size
		return x.SetUint64(uint64(a<<spare) >> spare >> b)
	}
	return nil
}

func integerResult(x Expr, at source.Pos, n *big.Int) Expr {
	switch t := x.Type(); {
	case n == nil:
	case n.IsInt64() && t.holds(n.Int64(), n.Int64()):
		return ordinal(at, t, n.Int64())
	case t.Wraps:
		low := n.And(n, new(big.Int).SetUint64(math.MaxUint64)).Uint64()
		return ordinal(at, t, wrap(int64(low), t))
	}
	return x
}

func foldReals(op Op, x, y float64) float64 {
	switch op {
	case Add:
		return x + y
	case Sub:
		return x - y
	case Mul:
		return x * y
	case Quo:
		return x / y
	}
	return math.Pow(x, y)
}

func realResult(x Expr, at source.Pos, r float64) Expr {
	if math.IsNaN(r) || math.IsInf(r, 0) {
		return x
	}
	return realConst(at, x.Type(), r)
}

var realFunctions = map[Op]func(float64) float64{
	Neg: func(x float64) float64 { return -x },
	Sqr: func(x float64) float64 { return x * x },
	Abs: math.Abs, Sqrt: math.Sqrt, Sin: math.Sin, Cos: math.Cos,
	Tan: math.Tan, Arctan: math.Atan, Exp: math.Exp, Ln: math.Log,
	Round: math.Round, Trunc: math.Trunc,
}

func (c *checker) foldUnary(u *Unary) Expr {
	k, ok := u.X.(*Const)
	if !ok {
		return u
	}
	as := func(op Op, a, b int64) Expr {
		return integerResult(u, u.At, foldIntegers(op, a, b, u.T))
	}
	switch n := k.Int; {
	case k.T.Kind == Real && u.T.Kind == Real:
		return realResult(u, u.At, realFunctions[u.Op](k.Real))
	case k.T.Kind == Real:
		if r := realFunctions[u.Op](k.Real); math.Abs(r) <= float64(c.MaxInt) {
			return ordinal(u.At, u.T, int64(r))
		}
	case u.Op == Neg, u.Op == Abs && n < 0:
		return as(Sub, 0, n)
	case u.Op == Abs:
		return k
	case u.Op == Sqr:
		return as(Mul, n, n)
	case u.Op == Odd:
		return as(And, n, 1)
	case u.Op == Not:
		return as(Sub, u.T.Lo+u.T.Hi, n)
	case u.Op == Succ && n < u.T.Hi:
		return as(Add, n, 1)
	case u.Op == Pred && n > u.T.Lo:
		return as(Sub, n, 1)
	case u.Op == Length:
		return ordinal(u.At, u.T, int64(len(k.Text)))
	case u.Op == ByteToPixel:
		return ordinal(u.At, u.T, n-128)
	case u.Op == PixelToByte:
		return ordinal(u.At, u.T, n+128)
	}
	return u
}
