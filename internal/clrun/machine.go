package clrun

import (
	"errors"
	"fmt"

	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/internal/vm"
)

// code is compiled CL. It is immutable and shared between jobs.
type code struct {
	steps []step
	// monitors are the program-level ones.
	monitors []monitor
	// calls and lateCommands count the places that need memory in each machine.
	calls, lateCommands int
	// obstacles are the reasons, other than errors, for which the code cannot start.
	obstacles   source.Findings
	lacksSource bool
	// mostSubroutines is the size of the subroutine stack.
	mostSubroutines int
	// shortcuts is nil for a single command.
	shortcuts *vm.Program
}

type action func(*machine) error

// step is one command, or a jump that a block needs.
type step struct {
	run action
	// shortcut, if there is one, does the usual case faster than run.
	shortcut shortcut
	// confined says that run reaches no more of the program's own storage than reaches.
	confined bool
	reaches  []vm.Extent

	pos      source.Pos
	monitors []monitor
	// resume is where to go on when an error is ignored, if that is not the next step.
	resume *target

	// branch is where the step may go instead of the next, and final says that it never goes to the next.
	branch *target
	final  bool
	// written says that the step is a command of the source, and not one that a block needs.
	written bool
}

// target is a step that something jumps to.
type target struct{ step int }

// machine is one running call of CL.
type machine struct {
	frame   *job.Frame
	code    *code
	symbols *symbols
	// slots hold the storage of the variables.
	slots [][]byte
	// own is slots[ownSlot], where most variables are.
	own []byte
	// current is the step that is running, and next the one to run after it.
	current, next int
	// scratch holds the intermediate text of the current step.
	scratch []byte
	returns []subroutineCall
	calls   []callMemory
	late    []lateMemory
	// fast runs the shortcuts, if the code has any.
	fast *vm.Machine
}

func (m *machine) useSlots(slots [][]byte) {
	if m.slots = slots; len(slots) > ownSlot {
		m.own = slots[ownSlot]
	}
}

// load comes after useSlots.
func (m *machine) load(code *code) {
	m.code, m.calls, m.late = code, make([]callMemory, code.calls), make([]lateMemory, code.lateCommands)
	if code.shortcuts != nil {
		m.fast = &vm.Machine{Program: code.shortcuts, Own: m.own, Areas: m.slots, Interrupted: m.frame.Job.Interruption()}
	}
}

// errReturn is how a step ends the call.
var errReturn = errors.New("return")

// fault carries an escape out of an expression, which has no error result so that it stays fast.
type fault struct{ err error }

// fail raises a run-time error with an explanation.
func (m *machine) fail(id, hint string, values ...string) {
	panic(fault{m.frame.Escape(id, values...).Explain(hint)})
}

// must raises err if it is not nil.
func (m *machine) must(err error, hint string) {
	if err == nil {
		return
	}
	exception, err := m.frame.Catch(err)
	if exception != nil {
		err = exception.Explain(hint)
	}
	panic(fault{err})
}

// run carries out the code from its start.
func (m *machine) run() error {
	m.frame.Running, m.next, m.current, m.returns = m, 0, 0, m.returns[:0]
	for {
		err := m.runSteps()
		if errors.Is(err, errReturn) {
			return nil
		}
		if err = m.recoverFrom(err); err != nil {
			return err
		}
	}
}

// runSteps runs until a step returns or fails.
func (m *machine) runSteps() (err error) {
	defer func() {
		if m.fast != nil {
			m.fast.Release()
		}
		switch cause := recover().(type) {
		case nil:
		case fault:
			err = cause.err
		default:
			err = m.frame.Panicked(fmt.Sprint(cause))
		}
	}()
	for observer := m.frame.Job.Observer; err == nil; {
		if observer == nil && m.fast != nil {
			m.next = int(m.fast.Run(int32(m.next)))
		}
		s := &m.code.steps[m.next]
		m.current, m.next, m.scratch = m.next, m.next+1, m.scratch[:0]
		if observer != nil && s.written {
			observer.Statement(m.frame, s.pos)
		}
		err = s.run(m)
	}
	return err
}

func (m *machine) jump(to *target) error {
	m.next = to.step
	return m.frame.Interrupted()
}

// Position implements [job.Running].
func (m *machine) Position() source.Pos { return m.code.steps[m.current].pos }
