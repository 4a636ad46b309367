package cobol

import (
	"slices"
	"sync"

	"github.com/clsh/clsh/internal/cobol/diag"
	"github.com/clsh/clsh/internal/cobol/layout"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/internal/vm"
)

// compiler compiles one program.
type compiler struct {
	*unitCompiler
	tree   *syntax.Program
	outer  *compiler
	nested []*compiler

	module  *module
	routine *routine
	main    *Program
	entries map[*syntax.Entry]*Program

	// inScope holds the programs of this source that a CALL here can name.
	inScope []*Program

	special specialNames
	builder layout.Builder
	names   layout.Names
	// homes says where each record of the module lies.
	homes map[*layout.Item]*home
	files map[string]*fileSpec

	procedures
	// statement is where the statement in hand starts, and where a reply of G goes on.
	statement statementPlace
	// muted is set once the statement has an operand that is not known, so that no errors follow from that.
	muted bool
	// guarded is set while compiling a statement with a SIZE ERROR phrase.
	guarded bool
}

// errorf reports a wrong operand.
func (c *compiler) errorf(at syntax.Expr, format string, args ...any) {
	if !c.muted {
		c.report.Errorf(at.Position(), diag.Operand, format, args...)
	}
}

// undefined reports a name that is not defined, unless missing source might define it.
func (c *compiler) undefined(at source.Pos, format string, args ...any) {
	if c.muted = true; !c.report.Incomplete {
		c.report.Errorf(at, diag.Undefined, format, args...)
	}
}

// unsupported reports a feature, and makes the statement in hand fail if it is reached.
func (c *compiler) unsupported(at syntax.Expr, feature string) {
	c.report.Unsupported(at.Position(), feature)
	c.do(func(*machine) { panic(unsupportedFault(feature)) })
}

func (c *compiler) newLabel() label {
	c.routine.labels = append(c.routine.labels, 0)
	return label(len(c.routine.labels) - 1)
}

// bind makes l stand for the next instruction.
func (c *compiler) bind(l label) { c.routine.labels[l] = int32(len(c.routine.code)) }

func (c *compiler) emit(in instruction) {
	c.routine.code = append(c.routine.code, in)
	c.routine.places = append(c.routine.places, c.statement)
}

func (c *compiler) do(action func(*machine)) { c.emit(instruction{op: opDo, do: action}) }

// try emits a step whose outcome nothing looks at.
func (c *compiler) try(step func(*machine) bool) { c.emit(instruction{op: opTry, test: step}) }

func (c *compiler) jump(to label) { c.emit(instruction{op: opJump, target: int32(to)}) }

// offer gives the last instruction a shortcut, which may be nil.
func (c *compiler) offer(s shortcut) { c.routine.places[len(c.routine.places)-1].shortcut = s }

// branch emits a step that reports whether its exception condition arose, and the phrases that follow it.
func (c *compiler) branch(step func(*machine) bool, b syntax.Branches) {
	if !b.Present() {
		c.try(step)
		return
	}
	c.choose(c.tested(step, nil), b.On, b.NotOn)
}

func (c *compiler) choose(holds condition, then, otherwise []syntax.Statement) {
	other, end := c.newLabel(), c.newLabel()
	holds(false, other)
	if c.statements(then); len(otherwise) > 0 {
		c.jump(end)
	}
	c.bind(other)
	c.statements(otherwise)
	c.bind(end)
}

// link turns the labels in jumps into instruction numbers.
func (c *compiler) link() {
	r := c.routine
	r.observed, r.shortcuts = sync.OnceValue(r.observedCode), vm.NewProgram(len(r.code), r.describe)
	r.linkage = slices.DeleteFunc(r.linkage, func(area int) bool { return slices.Contains(r.parameters, area) })
	for i := range r.code {
		if in := &r.code[i]; in.op == opJump || in.op == opJumpIf || in.op == opRepeat || in.op == opPerform {
			in.target = r.labels[in.target]
		}
	}
}

// newSlot returns the next index of one of a machine's tables.
func newSlot(count *int) int {
	*count++
	return *count - 1
}

func (c *compiler) newBuffer() int { return newSlot(&c.routine.buffers) }

// each compiles every element of a list.
func each[From, To any](list []From, compile func(From) To) []To {
	compiled := make([]To, len(list))
	for i, element := range list {
		compiled[i] = compile(element)
	}
	return compiled
}
