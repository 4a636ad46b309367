package cobol

import (
	"fmt"
	"slices"

	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/number"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/internal/vm"
)

// label is an index into a routine's table of instruction numbers.
type label int32

type opcode uint8

const (
	opDo opcode = iota
	opTry
	opJump
	opJumpIf
	// opRepeat counts a pass of PERFORM ... TIMES, and jumps while any are left.
	opRepeat
	// opJumpTo goes to the instruction that pick returns, or on to the next if that is negative.
	opJumpTo
	// opPerform arms an exit and jumps. opExit is the end of a paragraph, and returns if it is armed.
	opPerform
	opExit
	// opLeave is where a procedure that a statement ran comes back to.
	opLeave
	opGoBack
	opExitProgram
	// opReturn returns even from a main program, and keeps the run unit.
	opReturn
	opStopRun
	// opStopSort is how a procedure of a sort ends once it has set SORT-RETURN.
	opStopSort
	// opObserve stands for a statement's first instruction while the job has an observer.
	opObserve
)

type instruction struct {
	op     opcode
	want   bool
	target int32
	// slot is the number of a paragraph, or the place of a count.
	slot int32
	do   func(*machine)
	test func(*machine) bool
	pick func(*machine) int32
}

// statementPlace ties an instruction to its statement.
type statementPlace struct {
	pos source.Pos
	end label
	// footprint is nil for a statement that may reach any storage.
	footprint *footprint
	// The instruction has at most one of these.
	shortcut  shortcut
	predicate predicate
}

// routine is one compiled program.
type routine struct {
	name               string
	module             *module
	index              int
	initial, recursive bool

	code   []instruction
	places []statementPlace
	labels []int32
	starts []statementStart
	// observed returns the code that runs while the job has an observer.
	observed func() []instruction
	// shortcuts run while it has none.
	shortcuts *vm.Program

	// staticStart and staticEnd bound the storage of the family: this program and those that it contains.
	staticStart, staticEnd int
	family                 []*routine
	localArea              int
	localImage             []byte
	// parameters are the areas of the LINKAGE SECTION that some USING names, which each call sets, and linkage the others.
	linkage, parameters []int
	returning           *returnItem
	files               []*fileSpec
	records             []dumped

	// The lengths of a machine's tables.
	paragraphs, alters, counts, buffers, values, lists, sites int
}

// machine is the state of one running program.
type machine struct {
	static []byte
	areas  [][]byte
	// overflow says that a quick term did not fit, and undefined that a guarded one has no value.
	overflow, undefined bool
	pc                  int32
	frame               *job.Frame
	// piece is the part of some storage that a statement is working on.
	piece []byte
	fast  *vm.Machine
	// returnCode is the storage of RETURN-CODE.
	returnCode *[2]byte

	routine *routine
	*activation
	active, main bool
	// served is the last call, if its arguments would give the parameters the same storage again.
	served servedCall
	// exits holds, for each paragraph, the instruction that its end returns to, or 0.
	exits    []int32
	performs []pendingPerform
	// performed says that some exit may be armed.
	performed bool
	// alters holds the label that each altered GO TO leads to, plus 1.
	alters  []label
	counts  []int
	buffers [][]byte
	values  []number.Value
	lists   [][]number.Value
	sites   []callSite
	local   []byte
	// inner serves the next deeper call of a recursive program.
	inner *machine
}

// pendingPerform remembers what an exit held before a PERFORM armed it.
type pendingPerform struct{ back, before int32 }

// maxPendingPerforms bounds that memory, as a GO TO may leave a performed range for good.
const maxPendingPerforms = 1 << 16

func newMachine(r *routine, a *activation) *machine {
	return &machine{
		routine: r, activation: a, static: a.storage, areas: a.sharedAreas, returnCode: (*[2]byte)(a.storage[a.module.returnCode:]),
		fast:  &vm.Machine{Program: r.shortcuts, Own: a.storage, Areas: a.sharedAreas, Interrupted: a.job.Interruption()},
		exits: make([]int32, r.paragraphs), alters: make([]label, r.alters), counts: make([]int, r.counts),
		buffers: make([][]byte, r.buffers), values: make([]number.Value, r.values),
		lists: make([][]number.Value, r.lists), sites: make([]callSite, r.sites),
	}
}

// Position implements [job.Running].
func (m *machine) Position() source.Pos { return m.routine.places[m.pc].pos }

// buffer returns size bytes that one place in the code has to itself.
func (m *machine) buffer(index, size int) []byte {
	if b := m.buffers[index]; len(b) == size && b != nil {
		return b
	}
	m.buffers[index] = slices.Grow(m.buffers[index][:0], max(size, 1))[:size]
	return m.buffers[index]
}

// run runs from an instruction until the program ends, or until a procedure reaches opLeave.
func (m *machine) run(pc int32) (ending opcode, err error) {
	for {
		ending, raised := m.execute(pc)
		switch {
		case raised == nil:
			return ending, nil
		case raised.ending != opDo:
			return raised.ending, nil
		}
		if err := m.handle(raised); err != nil {
			return opReturn, err
		}
		pc = m.routine.labels[m.routine.places[m.pc].end]
	}
}

func (m *machine) execute(pc int32) (ending opcode, raised *fault) {
	defer func() {
		if m.fast.Release(); ending == opDo {
			raised = m.recovered(recover())
		}
	}()
	code, fast := m.routine.code, m.fast
	if m.frame.Job.Observer != nil {
		code, fast = m.routine.observed(), nil
	}
	for {
		if fast != nil {
			pc = fast.Run(pc)
		}
		in := &code[pc]
		m.pc = pc
		pc++
	dispatch:
		if in.op == opDo {
			in.do(m)
			continue
		}
		switch in.op {
		case opTry:
			in.test(m)
		case opJumpIf:
			if in.test(m) != in.want {
				continue
			}
			fallthrough
		case opJump:
			pc = in.target
			check(m.frame.Interrupted())
		case opRepeat:
			if m.counts[in.slot]--; m.counts[in.slot] >= 0 {
				pc = in.target
				check(m.frame.Interrupted())
			}
		case opJumpTo:
			if to := in.pick(m); to >= 0 {
				pc = to
			}
			check(m.frame.Interrupted())
		case opPerform:
			m.arm(in.slot, pc)
			pc = in.target
			check(m.frame.Interrupted())
		case opExit:
			if back := m.exits[in.slot]; back != 0 {
				m.disarm(in.slot, back)
				pc = back
			}
		case opObserve:
			m.observe(in.slot)
			in = &m.routine.code[m.pc]
			goto dispatch
		default:
			if in.op != opExitProgram || !m.main {
				return in.op, nil
			}
		}
	}
}

func (m *machine) recovered(cause any) *fault {
	if raised, ok := cause.(*fault); ok {
		return raised
	}
	return &fault{err: m.frame.Panicked(fmt.Sprint(cause))}
}

func (m *machine) arm(exit, back int32) {
	if len(m.performs) == maxPendingPerforms {
		m.performs = slices.Delete(m.performs, 0, maxPendingPerforms/2)
	}
	m.performs = append(m.performs, pendingPerform{back, m.exits[exit]})
	m.exits[exit], m.performed = back, true
}

func (m *machine) disarm(exit, back int32) {
	for i := len(m.performs) - 1; i >= 0; i-- {
		if m.performs[i].back == back {
			m.exits[exit], m.performs = m.performs[i].before, m.performs[:i]
			return
		}
	}
	m.exits[exit] = 0
}

// procedure is a range of paragraphs that a statement runs, such as a declarative section.
type procedure struct {
	routine *routine
	start   label
	exit    int32
}

// perform runs a procedure of m's program, or of one that contains it, from within a statement.
func (m *machine) perform(p *procedure) {
	if ending := m.attempt(p); ending != opLeave {
		panic(&fault{ending: ending})
	}
}

// attempt is perform that returns how the procedure ended.
func (m *machine) attempt(p *procedure) opcode {
	owner := m
	if p.routine != m.routine {
		owner = m.machines[p.routine.index]
	}
	frame, pc, running := owner.frame, owner.pc, m.frame.Running
	owner.frame, m.frame.Running = m.frame, owner
	leave := int32(len(p.routine.code) - 1)
	owner.arm(p.exit, leave)
	ending, err := owner.run(p.routine.labels[p.start])
	owner.frame, owner.pc, m.frame.Running = frame, pc, running
	if check(err); ending == opStopSort {
		owner.disarm(p.exit, leave)
	}
	return ending
}
