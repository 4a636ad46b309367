package job

import (
	"fmt"
	"slices"

	"github.com/clsh/clsh/internal/mismatch"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/objects"
	"github.com/clsh/clsh/params"
)

// Unwind ends every call up to and including To's, which then returns as if it had ended normally.
type Unwind struct{ To *Frame }

func (*Unwind) Error() string { return "the run unit ended" }

// Transfer is returned by a program that leaves the call stack and has another called in its place.
type Transfer struct {
	Site *Site
	Args []params.Value
}

func (*Transfer) Error() string { return "control was transferred" }

// Invoke calls the program that the site is linked to.
func (f *Frame) Invoke(site *Site, args []params.Value) error {
	return f.InvokeFor(site, args, nil)
}

// InvokeFor is Invoke with storage for a return value.
func (f *Frame) InvokeFor(site *Site, args []params.Value, result *params.Value) error {
	for {
		if err := f.Admit(site, args); err != nil {
			return err
		}
		err := f.enter(site, args, result)
		if err == nil {
			return nil
		}
		transfer, ok := findFlow(err).(*Transfer)
		if !ok {
			return err
		}
		site, args = transfer.Site, transfer.Args
	}
}

// Admit makes the checks that come before a call. Invoke does it too.
func (f *Frame) Admit(site *Site, args []params.Value) error {
	if site.checked == &noFault && f.Job.depth < MaxCallDepth && !f.Job.interrupted.Load() {
		return nil
	}
	return f.admitSlowly(site, args)
}

// noFault is the verdict on a site that needs no more checks. It is never written.
var noFault string

func (f *Frame) admitSlowly(site *Site, args []params.Value) error {
	if err := f.Interrupted(); err != nil {
		return err
	}
	if f.Job.depth >= MaxCallDepth {
		return f.pastLimit("CLS0003", MaxCallDepth)
	}
	program := site.program
	declared := program.Parameters()
	if program.Model == OPM && len(args) != len(declared) {
		return f.wrongCount(site, len(args), len(declared))
	}
	if site.checked == nil {
		fault := site.mismatch(declared, args)
		site.checked = &fault
	}
	if fault := *site.checked; fault != "" {
		f.warnOnce(source.ParmMismatch, fault)
		if f.Job.Strict {
			return site.failure(f).Explain("--strict refuses a call whose parameters do not match.")
		}
	}
	if observer := f.Job.Observer; observer != nil {
		observer.Call(f, program, args)
		return nil // and the next call comes this way too
	}
	site.checked = &noFault
	return nil
}

func (s *Site) mismatch(declared []objects.Parameter, args []params.Value) string {
	if s.Keywords != nil {
		return mismatch.ExplainCommand(s.Command, s.Keywords, s.program.Title(), declared, args)
	}
	described := make([]mismatch.Argument, len(args))
	for i, arg := range args {
		described[i] = mismatch.Argument{Value: arg, Typeable: s.Caller == FromCL}
		if i < len(s.Variables) {
			described[i].Variable = s.Variables[i]
		}
	}
	return mismatch.Explain(s.program.Title(), declared, described)
}

func (f *Frame) wrongCount(site *Site, passed, wanted int) error {
	hint := fmt.Sprintf("%s is an OPM program that takes exactly %d; the call passes %d.", site.program.Title(), wanted, passed)
	if site.Caller == FromHLL {
		return f.Escape("MCH0802").Explain(hint)
	}
	f.Post(f, f.SystemMessage(objects.Diagnostic, "CPD0172").Explain(hint))
	return site.failure(f)
}

func (f *Frame) enter(site *Site, args []params.Value, result *params.Value) error {
	j, program := f.Job, site.program
	group := f.groupFor(site)
	callee := j.push(f, program, group)
	callee.Args, callee.site, callee.slot, callee.bound = args, site, site.slot, site.bound
	callee.boundary = group != f.group || f.Program.Model != ILE || (group.isDefault() && !site.bound)
	if result != nil {
		callee.Result = *result
	} else if callee.Result.Bytes != nil {
		callee.Result = params.Value{}
	}
	var err error
	if program.Model == Native {
		err = callee.runNative()
	} else {
		err = program.Code.Run(callee)
	}
	site.slot = callee.slot
	j.popTo(callee.depth - 1)
	if err != nil {
		if unwind, ok := findFlow(err).(*Unwind); ok && unwind.To == callee {
			err = nil
		}
	}
	if group.ending && group.active == 0 {
		if failed := j.groups.finish(group, site); err == nil && failed != nil {
			return f.Raise(failed)
		}
	}
	return err
}

// runNative runs a Go program, and turns whatever it fails with into an escape to its caller.
func (f *Frame) runNative() error {
	err := f.protect(func(f *Frame) error { return f.Program.Code.Run(f) })
	if err == nil {
		return nil
	}
	exception, err := f.catch(err, "CPF9897")
	if exception == nil {
		return err
	}
	return f.PassOn(exception, f.caller)
}

// protect runs work and turns a panic into an escape to f.
func (f *Frame) protect(work func(*Frame) error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = f.Panicked(fmt.Sprint(cause))
		}
	}()
	return work(f)
}

// Panicked turns a recovered Go panic into an escape to f, and ends the calls that it cut short.
func (f *Frame) Panicked(cause string) error {
	f.Job.popTo(f.depth)
	return f.Escape("CLS0002", f.Name(), cause)
}

// zeroTail is how many zeros follow a call's constants at the least, for a callee that passes them on.
const zeroTail = 4096

// Constants is the storage of one call's constants and expression results. It can be used again for the next call.
type Constants struct{ area []byte }

// Place copies the arguments at the given indexes into the area, each followed by X'00', and points args at the
// copies. Zeros follow, as far as any of the callee's declared parameters can reach.
func (c *Constants) Place(args []params.Value, indexes []int, callee *Program) {
	if len(indexes) == 0 {
		return
	}
	declared := callee.Parameters()
	used, size := 0, 0
	for _, i := range indexes {
		if i < len(declared) {
			size = max(size, used+declared[i].Type.Size())
		}
		used += len(args[i].Bytes) + 1
	}
	size = max(size, used+zeroTail)
	c.area = slices.Grow(c.area[:0], size)[:size]
	rest := c.area[:size:size]
	for _, i := range indexes {
		n := copy(rest, args[i].Bytes)
		args[i].Bytes, rest[n], rest = rest[:n], 0, rest[n+1:]
	}
	clear(rest)
}
