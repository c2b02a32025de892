// Tangled from book/0-foundations/40-machines.md.

package machine

import (
	"errors"
	"fmt"
	"strings"

	"pentad/gen/source"
)

// A Fault is an error found while a program was running.
type Fault struct {
	File    string
	Line    int // 0 if it is not known
	Message string
	Text    string // the source line, if it is at hand
	Calls   []Call // innermost first
	Omitted int    // calls left out of the middle of Calls
	Dump    string // the values of variables, if the machine gives them
	Err     error  // the cause, if any, for [errors.Is]
}

// A Call is a procedure that has not returned, and the line it has reached.
type Call struct {
	Proc string
	File *source.File
	Line int
}

const innerCalls, outerCalls = 8, 4

// NewFault returns a fault caused by err. The function calls must visit
// the chain of calls, innermost first; the first gives the fault its line.
func NewFault(err error, calls func(visit func(Call))) *Fault {
	f := &Fault{Message: err.Error(), Err: err}
	calls(func(c Call) {
		if len(f.Calls) == innerCalls+outerCalls {
			f.Calls = append(f.Calls[:innerCalls], f.Calls[innerCalls+1:]...)
			f.Omitted++
		}
		f.Calls = append(f.Calls, c)
	})
	if len(f.Calls) > 0 {
		c := f.Calls[0]
		f.File, f.Line, f.Text = c.fileName(), c.Line, c.File.Quote(c.Line)
	}
	return f
}

func (c Call) fileName() string {
	if c.File == nil {
		return ""
	}
	return c.File.Name
}

// Error returns FILE:LINE: and the message, then the line and the calls.
func (f *Fault) Error() string {
	var b strings.Builder
	if at := place(f.File, f.Line); at != "" {
		b.WriteString(at + ": ")
	}
	b.WriteString(f.Message)
	if f.Text != "" {
		b.WriteString("\n    " + f.Text)
	}
	if len(f.Calls) > 1 {
		verb := "in"
		for i, c := range f.Calls {
			if i == innerCalls && f.Omitted > 0 {
				fmt.Fprintf(&b, "\n  ... %d more calls ...", f.Omitted)
			}
			fmt.Fprintf(&b, "\n  %s %s at %s", verb, c.Proc,
				place(c.fileName(), c.Line))
			verb = "called from"
		}
	}
	if f.Dump != "" {
		b.WriteString("\n" + strings.TrimRight(f.Dump, "\n"))
	}
	return b.String()
}

// Unwrap returns the cause of the fault.
func (f *Fault) Unwrap() error { return f.Err }

func place(file string, line int) string {
	if line == 0 {
		return file
	}
	return fmt.Sprintf("%s:%d", file, line)
}

// An Exit ends a run with a status, and with nothing further to report.
type Exit int

func (e Exit) Error() string { return fmt.Sprintf("exit status %d", int(e)) }

// ExitStatus returns the status of a process that ends with err: 0 for
// nil, 1 for errors in the source, 3 for a fault, an [Exit]'s own value,
// and 2 for anything else.
func ExitStatus(err error) int {
	var exit Exit
	switch {
	case err == nil:
		return 0
	case errors.As(err, &exit):
		return int(exit)
	case errors.As(err, new(*Fault)):
		return 3
	case errors.As(err, new(source.ErrorList)):
		return 1
	}
	return 2
}
