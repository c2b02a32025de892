// Tangled from book/2-pascal-p/50-stack-computer.md.

// Package pcode defines the code of the Pascal-P stack computer: its
// instructions, the programs made of them, and their assembly text.
package pcode

// An Op is an operation code.
type Op uint8

// The operations. In the stack pictures the top is on the right.
const (
	LOD Op = 0  //         -> x       x is P links out, at offset Q
	LDO Op = 1  //         -> x       x is the global at Q
	STR Op = 2  // x       ->         the reverse of LOD
	SRO Op = 3  // x       ->         the reverse of LDO
	LDA Op = 4  //         -> a       the address that LOD reads
	LAO Op = 5  //         -> a       the address that LDO reads
	STO Op = 6  // a x     ->         x goes to address a
	LDC Op = 7  //         -> c       a constant
	IND Op = 9  // a       -> x       x is at a+Q
	INC Op = 10 // n       -> n+Q
	MST Op = 11 //         -> mark    the static link is P links out
	CUP Op = 12 //                    call Q, with P units of parameters
	ENT Op = 13 //                    make the segment Q units long
	RET Op = 14 // segment -> result
	CSP Op = 15 //                    call standard procedure Q
	IXA Op = 16 // a i     -> a+i*Q
	EQU Op = 17 // x y     -> x=y     Q is the size, for type Multiple
	NEQ Op = 18 // x y     -> x<>y
	GEQ Op = 19 // x y     -> x>=y
	GRT Op = 20 // x y     -> x>y
	LEQ Op = 21 // x y     -> x<=y
	LES Op = 22 // x y     -> x<y
	UJP Op = 23 //                    go to Q
	FJP Op = 24 // b       ->         go to Q unless b
	XJP Op = 25 // i       ->         go to Q+i, one of P entries
	CHK Op = 26 // n       -> n       fault unless P <= n <= Q
	EOF Op = 27 // file    -> b
	ADI Op = 28 // m n     -> m+n
	ADR Op = 29 // x y     -> x+y
	SBI Op = 30 // m n     -> m-n
	SBR Op = 31 // x y     -> x-y
	SGS Op = 32 // n       -> [n]
	FLT Op = 33 // n       -> real
	FLO Op = 34 // n y     -> real y
	TRC Op = 35 // x       -> integer
	NGI Op = 36 // n       -> -n
	NGR Op = 37 // x       -> -x
	SQI Op = 38 // n       -> n*n
	SQR Op = 39 // x       -> x*x
	ABI Op = 40 // n       -> |n|
	ABR Op = 41 // x       -> |x|
	NOT Op = 42 // b       -> not b
	AND Op = 43 // b c     -> b and c
	IOR Op = 44 // b c     -> b or c
	DIF Op = 45 // s t     -> s-t
	INT Op = 46 // s t     -> s*t
	UNI Op = 47 // s t     -> s+t
	INN Op = 48 // n s     -> n in s
	MOD Op = 49 // m n     -> m mod n
	ODD Op = 50 // n       -> b
	MPI Op = 51 // m n     -> m*n
	MPR Op = 52 // x y     -> x*y
	DVI Op = 53 // m n     -> m div n
	DVR Op = 54 // x y     -> x/y
	MOV Op = 55 // to from ->         copy Q units
	LCA Op = 56 //         -> a       the address of a string
	DEC Op = 57 // n       -> n-Q
	STP Op = 58 //                    stop
	UJC Op = 59 //                    fault: no case label fits

	// Ops is one more than the greatest operation code.
	Ops = 60
)

// A form says which fields follow the mnemonic in assembly text.
type form uint8

const (
	bare     form = iota
	onlyP         // MST 0
	onlyQ         // LDO 8
	bothPQ        // LOD 0 4
	labelled      // UJP L 7
	special       // each is its own case
)

var operations = [Ops]struct {
	name string
	form form
	help string
}{
	LOD: {"LOD", bothPQ, "push the variable P static links out, at Q"},
	LDO: {"LDO", onlyQ, "push the global variable at Q"},
	STR: {"STR", bothPQ, "pop into the variable P links out, at Q"},
	SRO: {"SRO", onlyQ, "pop into the global variable at Q"},
	LDA: {"LDA", bothPQ, "push the address P static links out, at Q"},
	LAO: {"LAO", onlyQ, "push the global address Q"},
	STO: {"STO", bare, "pop a value and an address; store it there"},
	LDC: {"LDC", special, "push a constant"},
	IND: {"IND", onlyQ, "replace an address by the value Q cells on"},
	INC: {"INC", onlyQ, "add Q to the top of the stack"},
	MST: {"MST", onlyP, "push a mark whose static link is P links out"},
	CUP: {"CUP", special, "call a procedure; its parameters fill P cells"},
	ENT: {"ENT", special, "make room for the procedure's variables"},
	RET: {"RET", special, "discard the data segment and return"},
	CSP: {"CSP", special, "call a standard procedure"},
	IXA: {"IXA", onlyQ, "pop an index; add Q times it to an address"},
	EQU: {"EQU", special, "compare: equal"},
	NEQ: {"NEQ", special, "compare: not equal"},
	GEQ: {"GEQ", special, "compare: greater or equal"},
	GRT: {"GRT", special, "compare: greater"},
	LEQ: {"LEQ", special, "compare: less or equal"},
	LES: {"LES", special, "compare: less"},
	UJP: {"UJP", labelled, "jump"},
	FJP: {"FJP", labelled, "pop a boolean and jump if it is false"},
	XJP: {"XJP", labelled, "pop an index and jump that far into a table"},
	CHK: {"CHK", bothPQ, "fault unless the top of the stack is in P..Q"},
	EOF: {"EOF", bare, "replace a file by whether it has ended"},
	ADI: {"ADI", bare, "add integers"},
	ADR: {"ADR", bare, "add reals"},
	SBI: {"SBI", bare, "subtract integers"},
	SBR: {"SBR", bare, "subtract reals"},
	SGS: {"SGS", bare, "make a set of one member"},
	FLT: {"FLT", bare, "make the top of the stack real"},
	FLO: {"FLO", bare, "make the value under the top real"},
	TRC: {"TRC", bare, "truncate a real to an integer"},
	NGI: {"NGI", bare, "negate an integer"},
	NGR: {"NGR", bare, "negate a real"},
	SQI: {"SQI", bare, "square an integer"},
	SQR: {"SQR", bare, "square a real"},
	ABI: {"ABI", bare, "absolute value of an integer"},
	ABR: {"ABR", bare, "absolute value of a real"},
	NOT: {"NOT", bare, "boolean not"},
	AND: {"AND", bare, "boolean and"},
	IOR: {"IOR", bare, "boolean or"},
	DIF: {"DIF", bare, "difference of sets"},
	INT: {"INT", bare, "intersection of sets"},
	UNI: {"UNI", bare, "union of sets"},
	INN: {"INN", bare, "pop a set and a value; is it a member?"},
	MOD: {"MOD", bare, "remainder, with the sign of the dividend"},
	ODD: {"ODD", bare, "is the integer odd?"},
	MPI: {"MPI", bare, "multiply integers"},
	MPR: {"MPR", bare, "multiply reals"},
	DVI: {"DVI", bare, "divide integers"},
	DVR: {"DVR", bare, "divide reals"},
	MOV: {"MOV", onlyQ, "pop two addresses and copy Q cells"},
	LCA: {"LCA", special, "push the address of a string"},
	DEC: {"DEC", onlyQ, "subtract Q from the top of the stack"},
	STP: {"STP", bare, "stop"},
	UJC: {"UJC", bare, "fault: the case has no label for this value"},
}

// String returns the mnemonic.
func (op Op) String() string { return operations[op].name }

// Help explains the operation in a line.
func (op Op) Help() string { return operations[op].help }

// Jumps reports whether the operation's Q is an address in CODE.
func (op Op) Jumps() bool {
	return op == CUP || operations[op].form == labelled
}

// Compares reports whether the operation is one of the six relations.
func (op Op) Compares() bool { return EQU <= op && op <= LES }

// A Type says what kind of value an instruction handles.
type Type uint8

// The types. Enumerations and subranges of integers are Integer.
const (
	None Type = iota // no value, or not known
	Integer
	Real
	Boolean
	Char
	Address
	SetType
	Multiple // an array or record, handled through its address
)

// Letter returns the letter that joins a mnemonic in assembly text,
// where characters count as integers.
func (t Type) Letter() string { return "PIRBIASM"[t : t+1] }

// A Proc is a standard procedure, the operand of CSP.
type Proc uint8

// The standard procedures. Those after SAV are not in the report.
const (
	GET Proc = iota // file ->
	PUT             // file ->
	RST             // pointer ->                release
	RLN             // file ->
	NEW             // address size ->
	WLN             // file ->
	WRS             // address width length file ->
	ELN             // file -> b
	WRI             // n width file ->
	WRR             // x width file ->
	WRC             // c width file ->
	RDI             // address file ->
	RDR             // address file ->
	RDC             // address file ->
	SIN             // x -> y, and so the next five
	COS
	EXP
	LOG
	SQT
	ATN
	SAV // address ->                mark
	WRB // b width file ->
	WRF // x width decimals file ->
	ORF // file ->                   reset
	CWF // file ->                   rewrite
	BUF // file -> file              bring its buffer up to date
)

const procNames = "GET PUT RST RLN NEW WLN WRS ELN WRI WRR WRC RDI RDR " +
	"RDC SIN COS EXP LOG SQT ATN SAV WRB WRF ORF CWF BUF "

// String returns the mnemonic.
func (p Proc) String() string { return procNames[4*int(p):][:3] }

// MaxMember is the greatest value that a set can hold.
const MaxMember = 255

// A Set holds the members 0..MaxMember, a bit for each.
type Set [(MaxMember + 1) / 64]uint64

// Add makes n, which must be in range, a member.
func (s *Set) Add(n int) { s[n/64] |= 1 << (n % 64) }

// Has reports whether n is a member. Any n may be asked about.
func (s *Set) Has(n int64) bool {
	return uint64(n) <= MaxMember && s[n>>6]>>(n&63)&1 != 0
}

// Members lists the members in ascending order.
func (s *Set) Members() []int {
	var members []int
	for n := range MaxMember + 1 {
		if s.Has(int64(n)) {
			members = append(members, n)
		}
	}
	return members
}

// An Instr is one instruction.
type Instr struct {
	Op   Op
	Type Type    // of the value moved, compared, checked or returned
	P, Q int     // Q also holds LDC's integer, character or boolean
	Real float64 // for LDC of type Real
	Set  *Set    // for LDC of type SetType
	Text string  // for LCA, a character to each byte
	Line int     // where it came from
}
