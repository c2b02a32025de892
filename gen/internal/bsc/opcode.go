// Tangled from book/3-pascal-u/20-byte-code.md.

// Package bsc is the binary stack computer of PASCAL-U: its assembly
// language, its byte code, an assembler, a disassembler and an interpreter.
package bsc

import "strings"

type opcode uint8

const (
	ldc0, ldc1, ldc2, ldc3, ldc4, ldc5, ldc6, ldc7 opcode = 8 * iota,
		8*iota + 1, 8*iota + 2, 8*iota + 3, 8*iota + 4,
		8*iota + 5, 8*iota + 6, 8*iota + 7
	ldc8, ldc9, ldc10, not, and, ior, odd, mod
	adi, sbi, mpi, dvi, ngi, abi, sqi, inn
	sgs, uni, dif, intersect, stp, allocate, sav, rst
	equi, equs, geqi, geqs, grti, _, leqi, leqs
	lesi, _, neqi, neqs, ixa1, ixa2, dec1, inc1
	retp, reti, retr, ldcn, llda10, llda12, llda14, llda16
	lstr10, lstr12, lstr14, lstr16, lstr18, lstr20, lstr22, lstr24
	llod10, llod12, llod14, llod16, llod18, llod20, llod22, llod24
	stoi, stoc, stor, stos, mst0, mst1, mst2, mst3
	xjp, fpp, mst, cio0, cio1, cio2, cio, csp
)

const (
	ldci, ldcr, ldcs, ent, equa, geqa, grta, leqa opcode = 8*iota + 128,
		8*iota + 129, 8*iota + 130, 8*iota + 131, 8*iota + 132,
		8*iota + 133, 8*iota + 134, 8*iota + 135
	lesa, neqa, dec, inc, ixa, mov, lao, lca
	llda, sroi, sroc, sror, sros, indi, indc, indr
	inds, ldoi, ldoc, ldor, ldos, lstri, lstrc, lstrr
	lstrs, llodi, llodc, llodr, llods, fjpf, fjpb, ujpf
	ujpb, cup0f, cup0b, cup2f, cup2b, cup4f, cup4b, cupf
	cupb, lda, stri, strc, strr, strs, lodi, lodc
	lodr, lods, _, _, _, _, _, _
)

const (
	long      = 0o100 // added to an opcode whose Q has two bytes
	firstLong = ldci + long
)

var names = strings.Fields(`
	ldc0 ldc1 ldc2 ldc3 ldc4 ldc5 ldc6 ldc7
	ldc8 ldc9 ldc10 not and ior odd mod
	adi sbi mpi dvi ngi abi sqi inn
	sgs uni dif int stp new sav rst
	equi equs geqi geqs grti - leqi leqs
	lesi - neqi neqs ixa1 ixa2 dec1 inc1
	retp reti retr ldcn llda10 llda12 llda14 llda16
	lstr10 lstr12 lstr14 lstr16 lstr18 lstr20 lstr22 lstr24
	llod10 llod12 llod14 llod16 llod18 llod20 llod22 llod24
	stoi stoc stor stos mst0 mst1 mst2 mst3
	xjp fpp mst cio0 cio1 cio2 cio csp
	` + strings.Repeat("- ", 5*8) + `
	ldci ldcr ldcs ent equa geqa grta leqa
	lesa neqa dec inc ixa mov lao lca
	llda sroi sroc sror sros indi indc indr
	inds ldoi ldoc ldor ldos lstri lstrc lstrr
	lstrs llodi llodc llodr llods fjpf fjpb ujpf
	ujpb cup0f cup0b cup2f cup2b cup4f cup4b cupf
	cupb lda stri strc strr strs lodi lodc
	lodr lods - - - - - -`)

func (op opcode) String() string {
	if op >= firstLong {
		return names[op-long] + "+"
	}
	return names[op]
}

func (op opcode) exists() bool { return op.String()[0] != '-' }

var routines = map[opcode][]string{
	fpp: strings.Fields(`flt flo trc adr sbr mpr dvr ngr
		abr sqr equr geqr grtr leqr lesr neqr sin cos exp log sqrt atan`),
	cio: strings.Fields(`eof eln get gln rln rdi rdc rdr
		put pln wln wri wrc wrr wrs wrb orf cwf wrf`),
	csp: strings.Fields(`abt avl clk chk`),
}

// The Q of fpp.
const (
	flt, flo, trc, adr = 8 * iota, 8*iota + 2, 8*iota + 4, 8*iota + 6
	sbr, mpr, dvr, ngr
	abr, sqr, equr, geqr
	grtr, leqr, lesr, neqr
	sin, cos, exp, log
	sqrt, atan, _, _
)

// The Q of cio.
const (
	eof, eln, get, gln = 8 * iota, 8*iota + 2, 8*iota + 4, 8*iota + 6
	rln, rdi, rdc, rdr
	put, pln, wln, wri
	wrc, wrr, wrs, wrb
	orf, cwf, wrf, _
)

// The Q of csp.
const (
	abt, avl, clk, chk = 0, 2, 4, 6
	firstRange         = 8 // this and all after it check a listed range
	maxRanges          = (256 - firstRange) / 2
)

const (
	maxFiles    = 8
	stackedFile = maxFiles // as the P of cio
)

type instr struct {
	op   opcode
	p, q int
}

func (in instr) jumps() bool {
	return in.op == ujpf || in.op == fjpf || in.op == cupf
}

const field = 1 << 20

var meanings, spellings = abbreviations()

func abbreviations() (means [256]instr, spelt map[instr]opcode) {
	for op := range firstLong {
		if means[op].op = op; op > xjp {
			means[op].q = field
		}
		if op == cio || op >= cupf {
			means[op].p = field
		}
	}
	run := func(first, last, general opcode, q, step int) {
		for op := first; op <= last; op++ {
			means[op] = instr{general, 0, q + step*int(op-first)}
		}
	}
	run(ldc0, ldc10, ldci, 0, 1)
	run(ixa1, ixa2, ixa, 1, 1)
	run(dec1, dec1, dec, 1, 0)
	run(inc1, inc1, inc, 1, 0)
	run(llda10, llda16, lda, 10, 2)
	run(lstr10, lstr24, stri, 10, 2)
	run(llod10, llod24, lodi, 10, 2)
	run(mst0, mst3, mst, 0, 1)
	means[llda] = instr{lda, 0, field}
	for typ := range opcode(4) {
		means[lstri+typ] = instr{stri + typ, 0, field}
		means[llodi+typ] = instr{lodi + typ, 0, field}
	}
	for n := range opcode(3) {
		means[cio0+n] = instr{cio, int(n), field}
		means[cup0f+2*n] = instr{cupf, 2 * int(n), field}
	}
	for op := fjpf; op <= cupf; op += 2 {
		means[op+1] = instr{means[op].op, means[op].p, -field}
	}
	spelt = map[instr]opcode{}
	for op := range firstLong {
		if spelt[means[op]] = op; op >= ldci {
			means[op+long] = means[op]
		}
	}
	return means, spelt
}

// decode returns the instruction at an index of code, and the index of
// the next. For a jump, q is the index of the destination. Three more bytes
// must be there to be read.
func decode(code []byte, at int) (in instr, next int) {
	op := opcode(code[at])
	in, next = meanings[op], at+1
	if sign := in.q / field; sign != 0 {
		q := int(code[next])
		if next++; op >= firstLong {
			q, next = q|int(code[next])<<8, next+1
		}
		if in.q = q; in.jumps() {
			in.q = next + sign*q
		}
	}
	if in.p == field {
		in.p, next = int(code[next]), next+1
	}
	return in, next
}

// encode appends the shortest spelling of in. For a jump, q is a distance.
func encode(code []byte, in instr) []byte {
	if op, ok := spellings[in]; ok {
		return append(code, byte(op))
	}
	q, blank := in.q, field
	if q < 0 {
		q, blank = -q, -field
	}
	op, absorbed := spellings[instr{in.op, in.p, blank}]
	if !absorbed {
		op = spellings[instr{in.op, field, blank}]
	}
	if q < 256 {
		code = append(code, byte(op), byte(q))
	} else {
		code = append(code, byte(op+long), byte(q), byte(q>>8))
	}
	if !absorbed {
		code = append(code, byte(in.p))
	}
	return code
}
