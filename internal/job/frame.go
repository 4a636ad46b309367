package job

import (
	"context"
	"io"
	"slices"

	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/objects"
	"github.com/clsh/clsh/params"
)

// Frame is one entry of the call stack. It is used again for another call once its own has ended.
type Frame struct {
	Job     *Job
	Program *Program
	// Args are the caller's values as they were passed. An omitted one has nil Bytes.
	Args []params.Value
	// Result is the caller's storage for a return value. Its Bytes are nil if the caller wants none.
	Result params.Value
	// Running is set by a CL or COBOL program when it starts.
	Running Running

	caller   *Frame
	site     *Site
	depth    int
	group    *Group
	slot     *slot
	boundary bool
	bound    bool
	queue    []*Message
	atReturn []func()
}

// Running is a program in the middle of a call.
type Running interface {
	// Position returns the statement that is being run.
	Position() source.Pos
	// Monitors reports whether that statement would handle the message.
	Monitors(*Message) bool
}

func (j *Job) push(caller *Frame, program *Program, group *Group) *Frame {
	j.depth++
	if j.depth == len(j.stack) {
		j.stack = append(j.stack, &Frame{Job: j, depth: j.depth})
	}
	f := j.stack[j.depth]
	f.Program, f.caller, f.group, f.Running = program, caller, group, nil
	group.active++
	return f
}

// popTo ends every call above depth.
func (j *Job) popTo(depth int) {
	for ; j.depth > depth; j.depth-- {
		f := j.stack[j.depth]
		f.group.active--
		if f.queue != nil || f.atReturn != nil {
			for _, work := range slices.Backward(f.atReturn) {
				work()
			}
			f.queue, f.atReturn = nil, nil
		}
	}
}

// AtReturn adds work to do when this call ends, however it ends.
func (f *Frame) AtReturn(work func()) { f.atReturn = append(f.atReturn, work) }

// SettledSite returns the place that f was called from, if that passes the same storage every time, and otherwise nil.
func (f *Frame) SettledSite() *Site {
	if f.site != nil && f.site.Settled {
		return f.site
	}
	return nil
}

// Caller returns the frame that called f. The first frame is its own caller.
func (f *Frame) Caller() *Frame {
	if f.caller == nil {
		return f
	}
	return f.caller
}

// Depth returns f's call level.
func (f *Frame) Depth() int { return f.depth }

// IsPrompt reports whether f is the prompt or a script, and no program.
func (f *Frame) IsPrompt() bool { return f.depth <= promptDepth }

// Stack returns the active frames, oldest first.
func (j *Job) Stack() []*Frame { return j.stack[:j.depth+1] }

// Name returns the name of the procedure or program that f runs.
func (f *Frame) Name() string { return f.Program.Title() }

// Position returns the statement that f is running, if it runs CL or COBOL.
func (f *Frame) Position() source.Pos {
	if f.Running == nil {
		return source.Pos{}
	}
	return f.Running.Position()
}

// Context implements [objects.Call].
func (f *Frame) Context() context.Context { return f.Job.ctx }

// CCSID implements [objects.Call].
func (f *Frame) CCSID() params.CCSID { return f.Job.CCSID }

// NumArgs implements [objects.Call].
func (f *Frame) NumArgs() int { return len(f.Args) }

// Arg implements [objects.Call].
func (f *Frame) Arg(i int) params.Value {
	var arg params.Value
	if i >= 0 && i < len(f.Args) {
		arg = f.Args[i]
	}
	arg.CCSID = f.Job.CCSID
	if declared := f.Program.Parameters(); i >= 0 && i < len(declared) {
		if t := declared[i].Type; t.Length > 0 {
			return arg.As(t)
		}
		return arg.As(params.Char.Of(len(arg.Bytes)))
	}
	return arg
}

// ReturnValue implements [objects.Call].
func (f *Frame) ReturnValue() params.Value { return f.Result }

// Stdout implements [objects.Call].
func (f *Frame) Stdout() io.Writer { return f.Job.Console.Out }

// Call implements [objects.Call].
func (f *Frame) Call(program string, args ...params.Value) error {
	site := Site{Caller: FromHLL}
	if err := f.Link(&site, objects.ParseName(program)); err != nil {
		return err
	}
	return f.Invoke(&site, args)
}

// Send implements [objects.Call].
func (f *Frame) Send(sent objects.Message) error {
	if sent.Type == "" {
		sent.Type = objects.Info
	}
	if sent.Type != objects.Info && sent.Type != objects.Completion && sent.Type != objects.Diagnostic {
		return f.Escape("CPF24B3", string(sent.Type))
	}
	m, err := f.Compose(sent)
	if err == nil {
		f.Post(f.Caller(), m)
	}
	return err
}
