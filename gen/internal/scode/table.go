// Tangled from book/4-s-algol/40-s-code.md.

package scode

type form uint8

const (
	bare      form = iota
	typed          // T
	small          // A is a small number, or chooses a routine
	long           // A is an integer
	double         // A and B are the halves of a real
	text           // A is an index in the program's strings
	near           // A is a displacement
	far            // A is a displacement, B frames down the static chain
	branch         // A is an address
	typedJump      // T, and A is an address
	line           // A is a line number
	call           // A and B count cells on the two stacks
	room           // likewise
	cut            // T, and A and B are displacements on the two stacks
	closure        // A is a displacement, and B a procedure's address
	bounds         // T, and A counts pairs of bounds
)

func (op Op) String() string { return ops[op].name }

// Jumps reports whether the operand A is the address of a jump's target.
func (op Op) Jumps() bool {
	return ops[op].form == branch || ops[op].form == typedJump
}

var ops = [opCount]struct {
	name string
	form form
	help string
}{
	LdcPntr:   {"ldc.pntr", bare, "push nil, nullfile or the empty string"},
	LdcBool:   {"ldc.bool", small, "push true or false"},
	LdcShort:  {"ldc.si", small, "push an integer from -64 to 63"},
	LdcLong:   {"ldc.li", long, "push any integer"},
	LdcReal:   {"ldc.real", double, "push a real"},
	LdcString: {"ldc.string", text, "push a pointer to a string"},

	Local:      {"local", near, "push a cell of this frame"},
	Local + 1:  {"localaddr", near, "push its address"},
	Local + 2:  {"plocal", near, "push a pointer of this frame"},
	Local + 3:  {"plocaladdr", near, "push the pointer's address"},
	Local + 4:  {"dlocal", near, "push two cells of this frame"},
	Local + 5:  {"mst.local", near, "begin a call of a local procedure"},
	Global:     {"global", near, "push a cell of the main program"},
	Global + 1: {"globaladdr", near, "push its address"},
	Global + 2: {"pglobal", near, "push a pointer of the main program"},
	Global + 3: {"pglobaladdr", near, "push the pointer's address"},
	Global + 4: {"dglobal", near, "push two cells of the main program"},
	Global + 5: {"mst.global", near, "begin a call of a global procedure"},
	Load:       {"load", far, "push a cell of an enclosing frame"},
	Load + 1:   {"loadaddr", far, "push its address"},
	Load + 2:   {"pload", far, "push a pointer of an enclosing frame"},
	Load + 3:   {"ploadaddr", far, "push the pointer's address"},
	Load + 4:   {"dload", far, "push two cells of an enclosing frame"},
	Load + 5:   {"mst.load", far, "begin a call of a procedure found there"},
	Ass:        {"ass.op", typed, "store a value at the address below it"},

	Plus:   {"plus.op", typed, "add"},
	Minus:  {"minus.op", typed, "subtract"},
	Times:  {"times.op", typed, "multiply"},
	Divide: {"divide.op", typed, "divide reals"},
	Div:    {"div.op", typed, "divide integers, towards zero"},
	Rem:    {"rem.op", typed, "the remainder after div"},
	Neg:    {"neg.op", typed, "change the sign"},
	Float:  {"float.op", small, "make the top (0) or second (1) value real"},
	Not:    {"not.op", bare, "exchange true and false"},
	Eq:     {"eq.op", typed, "are two values equal?"},
	Neq:    {"neq.op", typed, "do they differ?"},
	Lt:     {"lt.op", typed, "is the first less?"},
	Le:     {"le.op", typed, "is it less or equal?"},
	Gt:     {"gt.op", typed, "is it greater?"},
	Ge:     {"ge.op", typed, "is it greater or equal?"},

	Jump:    {"jump", branch, "go to an address"},
	JumpF:   {"jumpf", branch, "pop a bool, and jump if it is false"},
	JumpFF:  {"jumpff", branch, "jump if the top is false; otherwise pop it"},
	JumpTT:  {"jumptt", branch, "jump if the top is true; otherwise pop it"},
	CJump:   {"cjump", typedJump, "pop a label; if it matches, pop and jump"},
	ForTest: {"for.test", branch, "leave a for loop if it is finished"},
	ForStep: {"for.step", branch, "advance a for loop, and jump back"},
	Forward: {"forward.op", bare, "keep a place for a closure"},
	StoreSF: {"store.sf", closure, "make a closure of a procedure and SF"},
	Apply:   {"apply.op", call, "complete the control word, and call"},
	Enter:   {"enter", room, "make sure of room on both stacks"},
	Return:  {"return", typed, "leave a procedure, keeping its result"},
	Retract: {"retract", cut, "leave a block, keeping its value"},
	Finish:  {"finish.op", bare, "stop the program"},

	MakeVector:    {"make.vector", cut, "make a vector of the stacked values"},
	Iliffe:        {"iliffe.op", bounds, "make vectors filled with one value"},
	FormStructure: {"form.structure", near, "make a structure of its fields"},
	Concat:        {"concat.op", bare, "join two strings"},
	Substr:        {"substr.op", bare, "copy part of a string"},
	Suba:          {"suba.op", typed, "fetch an element of a vector"},
	SubaAddr:      {"subaaddr", typed, "push the address of an element"},
	Subs:          {"subs.op", typed, "fetch a field of a structure"},
	SubsAddr:      {"subsaddr", typed, "push the address of a field"},
	Is:            {"is.op", bare, "is a structure of this class?"},
	Isnt:          {"isnt.op", bare, "is it not?"},
	Upb:           {"upb.op", bare, "a vector's upper bound"},
	Lwb:           {"lwb.op", bare, "a vector's lower bound"},
	Length:        {"length.op", bare, "the length of a string"},
	Code:          {"code.op", bare, "the character with a given code"},
	Decode:        {"decode.op", bare, "the code of a string's first character"},

	Newline: {"newline", line, "a line of the source begins here"},
	Erase:   {"erase.op", typed, "pop a value"},
	Reverse: {"reverse.stack", bare, "exchange the top two pointers"},
	Read:    {"read.op", small, "read from a file of text"},
	Write:   {"write.op", small, "write as text, or format a real"},
	BRead:   {"b.read.op", small, "read in binary"},
	BWrite:  {"b.write.op", small, "write in binary"},
	Arith:   {"arith.op", small, "call a standard function"},
	IO:      {"io.op", small, "call a standard procedure on files"},
	Options: {"options.op", bare, "the words of the command line"},
}
