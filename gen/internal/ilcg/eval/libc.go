// Tangled from book/5-vector-pascal/37-pretend-library.md.

package eval

import (
	"bytes"
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"pentad/gen/internal/ilcg"
	"pentad/gen/machine"
)

type arguments [5]value

// A cFunction stands in for one function of the C library.
type cFunction func(e *evaluator, a *arguments) value

func (e *evaluator) foreign(p *ilcg.Proc, args []*operand) func() value {
	f, values := cFunctions[p.Name], new(arguments)
	return func() value {
		if f == nil {
			panic(refusal(p.Name))
		}
		for i, arg := range args[:min(len(args), len(values))] {
			values[i] = e.get(arg)
		}
		return ilcg.Wrap(p.Result, f(e, values))
	}
}

func refusal(name string) stop {
	return stop{fmt.Errorf("the evaluator cannot reach the external %q; "+
		"that needs --machine native", name)}
}

var cFunctions = map[string]cFunction{
	"malloc": func(e *evaluator, a *arguments) value { return e.malloc(a[0]) },
	"free": func(e *evaluator, a *arguments) value {
		e.free(a[0])
		return 0
	},
	"exit":    func(e *evaluator, a *arguments) value { panic(exit(a[0])) },
	"madvise": func(*evaluator, *arguments) value { return 0 }, // only advice
	"calloc":  calloc,
	"memmove": memmove, "memset": memset, "memcmp": memcmp,

	"getchar": getchar, "putchar": putchar,
	"fopen": fopen, "tmpfile": tmpfile, "fclose": fclose, "fflush": fflush,
	"fgetc": fgetc, "fputc": fputc, "fread": fread, "fwrite": fwrite,
	"fseek": fseek, "ftell": ftell, "remove": remove,

	"snprintf": snprintf, "strtod": strtod,
	"clock_gettime": clockGettime, "localtime": localtime,

	"sin": unary(math.Sin), "cos": unary(math.Cos), "tan": unary(math.Tan),
	"exp": unary(math.Exp), "log": unary(math.Log), "atan": unary(math.Atan),
	"pow": func(_ *evaluator, a *arguments) value {
		return bitsOf(math.Pow(double(a[0]), double(a[1])))
	},
}

func unary(f func(float64) float64) cFunction {
	return func(_ *evaluator, a *arguments) value {
		return bitsOf(f(double(a[0])))
	}
}

func exit(status value) stop {
	if byte(status) == 0 {
		return stop{}
	}
	return stop{machine.Exit(byte(status))}
}

func calloc(e *evaluator, a *arguments) value {
	return e.calloc(product(a[0], a[1]))
}

// product multiplies two sizes, giving an impossible one on overflow.
func product(a, b value) value {
	if b != 0 && a > math.MaxUint64/b {
		return math.MaxUint64
	}
	return a * b
}

func (m *memory) run(a, n value) []byte {
	if n == 0 {
		return nil
	}
	return m.at(a, n)
}

func memmove(e *evaluator, a *arguments) value {
	copy(e.run(a[0], a[2]), e.run(a[1], a[2]))
	return a[0]
}

func memset(e *evaluator, a *arguments) value {
	place, b := e.run(a[0], a[2]), byte(a[1])
	for i := range place {
		place[i] = b
	}
	return a[0]
}

func memcmp(e *evaluator, a *arguments) value {
	return value(bytes.Compare(e.run(a[0], a[2]), e.run(a[1], a[2])))
}

const maxPrecision = 1 << 17 // more than the system unit will ask for

func snprintf(e *evaluator, a *arguments) value {
	format, digits, x := e.cString(a[2]), int(int32(a[3])), double(a[4])
	if format != "%.*e" && format != "%.*f" && format != "%.*g" ||
		digits > maxPrecision {
		panic(refusal("snprintf"))
	}
	if digits < 0 {
		digits = 6
	}
	text := strconv.FormatFloat(math.Abs(x), format[3], digits, 64)
	text = strings.ToLower(strings.TrimPrefix(text, "+"))
	if math.Signbit(x) {
		text = "-" + text
	}
	if room := min(a[1], value(len(text)+1)); room > 0 {
		copy(e.at(a[0], room), text[:room-1]+"\x00")
	}
	return value(len(text))
}

var decimal = regexp.MustCompile(`^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?`)

func strtod(e *evaluator, a *arguments) value {
	number := decimal.FindString(strings.TrimSpace(e.cString(a[0])))
	x, _ := strconv.ParseFloat(cmp.Or(number, "0"), 64)
	return bitsOf(x)
}

func clockGettime(e *evaluator, a *arguments) value {
	now := e.meter.Now()
	e.write(ilcg.Int64, a[1], value(now.Unix()))
	e.write(ilcg.Int64, a[1]+8, value(now.Nanosecond()))
	return 0
}

func localtime(e *evaluator, a *arguments) value {
	if e.clockFace == 0 {
		e.clockFace = e.calloc(64)
	}
	moment := time.Unix(int64(e.read(ilcg.Int64, a[0])), 0)
	hour, minute, second := moment.In(e.meter.Now().Location()).Clock()
	for i, n := range []int{second, minute, hour} {
		e.write(ilcg.Int32, e.clockFace+4*value(i), value(n))
	}
	return e.clockFace
}
