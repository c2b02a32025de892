// Tangled from book/4-s-algol/58-standard.md.

package salgol

import (
	"math"
	"strings"

	"pentad/gen/internal/scode"
	"pentad/gen/source"
)

func (c *compiler) declareStandard() {
	c.openScope()
	for _, v := range scode.Variables() {
		c.bind(token{text: v.Name}, baseType(v.Type.String()), c.seg.top)
	}
	c.emit(scode.Instr{Op: scode.Enter})
	c.symbols = nil
	add := func(name string, sym symbol) {
		sym.name.text = name
		c.scope.names[name] = &sym
	}
	add("maxint", symbol{role: literal, location: location{intType, true},
		code: scode.Instr{Op: scode.LdcLong, A: math.MaxInt32}})
	for name, x := range map[string]float64{
		"maxreal": math.MaxFloat64, "epsilon": 0x1p-52, "pi": math.Pi,
	} {
		add(name, symbol{role: literal, location: location{realType, true},
			code: scode.RealLiteral(x)})
	}
	for r := range scode.Routines() {
		add(r.Name, symbol{role: standard, code: r.Instr, signature: r.Type,
			location: location{typ: voidType}})
	}
}

func isReader(name string) bool {
	switch strings.TrimPrefix(name, "b.") {
	case "read", "peek", "readi", "readr", "readb", "reads", "read.name":
		return true
	}
	return name == "eof" || name == "read.a.line" ||
		name == "read.byte" || name == "read.16" || name == "read.32"
}

func builtIn(name string) bool {
	switch name {
	case "upb", "lwb", "float", "eformat", "fformat", "gformat":
		return true
	}
	return isReader(name)
}

func (sym *symbol) standardType() *typ {
	if sym.typ == voidType { // not parsed yet
		text := source.NewFile("", []byte(sym.signature))
		sym.typ = newCompiler(text).signature()
	}
	return sym.typ
}

func (c *compiler) callStandard(sym *symbol, name token) *typ {
	base, t, in := c.seg.top, sym.standardType(), sym.code
	result := t.result
	switch {
	case in.Op == scode.Upb || in.Op == scode.Lwb:
		if v := c.bracketed(); v.kind != scode.Vector && v != unknownType {
			c.errorf(name, "%q needs a vector, not %s", name.text, v)
		}
	case name.text == "abs":
		if result = c.bracketed(); result == realType {
			in = scode.Named("rabs").Instr
		} else {
			c.operand(name, result, intType)
		}
	case name.text == "read.name" && c.have("("):
		at := c.tok
		if first := c.value(); first == stringType {
			c.standardFile("s.i")
			c.emit(scode.Instr{Op: scode.Reverse})
			in = scode.Named("read.name from").Instr
		} else if c.match(at, fileType, first); c.have(",") {
			c.want(stringType)
			in = scode.Named("read.name from").Instr
		}
		c.mustBe(")")
	case isReader(name.text) && !c.at("("):
		c.standardFile("s.i")
	default:
		c.arguments(name, t.parts)
	}
	in.Line = int32(name.line)
	return c.op(in, base, result)
}

func (c *compiler) bracketed() *typ {
	c.mustBe("(")
	t := c.value()
	c.mustBe(")")
	return t
}

func (c *compiler) wrapStandard(sym *symbol, want *typ) *typ {
	t, in := sym.standardType(), sym.code
	switch {
	case sym.name.text == "abs" && want.result == realType:
		in = scode.Named("rabs").Instr
		t = &typ{kind: scode.Closure, parts: []*typ{realType}, result: realType}
	case (in.Op == scode.Upb || in.Op == scode.Lwb) &&
		len(want.parts) == 1 && want.parts[0].kind == scode.Vector:
		t = &typ{kind: scode.Closure, parts: want.parts, result: intType}
	}
	c.beginSegment(sym.name.text)
	base := c.seg.top
	for _, p := range t.parts {
		c.leave(c.seg.top, p)
	}
	c.emit(scode.Instr{Op: scode.Enter})
	c.op(in, base, t.result)
	c.emit(scode.Instr{Op: scode.Return, T: t.result.kind})
	start := c.endSegment()
	return c.op(scode.Instr{Op: scode.StoreSF, A: c.seg.top.Main, B: start},
		c.seg.top, t)
}

func (c *compiler) standardFile(name string) {
	sym := c.scope.find(name)
	if sym.role != stacked || !equal(sym.typ, fileType) {
		c.errorf(c.prev, "%q needs %q to be a file", c.prev.text, name)
	}
	c.fetch(sym)
}

func (c *compiler) writeClause() *typ {
	word, binary := strings.CutPrefix(c.prev.kind, "b.")
	op := scode.Write
	if binary {
		op = scode.BWrite
	}
	if word == "write" {
		c.standardFile("s.o")
	} else {
		c.want(fileType)
		c.mustBe(",")
	}
	for file, more := c.seg.top, true; more; more = c.have(",") {
		at := c.tok
		t := c.value()
		code, ok := scode.WriteCode(t.kind)
		if !ok && t != unknownType {
			c.errorf(at, "a value of type %s cannot be written", t)
		}
		if c.have(":") {
			c.want(intType)
		} else {
			c.integer(-1)
		}
		c.op(scode.Instr{Op: op, A: code}, file, voidType)
	}
	c.emit(scode.Instr{Op: scode.Erase, T: scode.File})
	return voidType
}

func (c *compiler) outClause() *typ {
	sym := c.scope.find(c.prev.kind)
	for i, p := range sym.standardType().parts {
		if i > 0 {
			c.mustBe(",")
		}
		c.want(p)
	}
	c.emit(sym.code)
	return voidType
}
