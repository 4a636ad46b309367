package vm

import (
	"slices"

	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/internal/number"
)

// Assembler turns the shortcuts of steps into instructions.
type Assembler struct {
	instructions []instruction
	// starts has the first instruction of each step, and held the numbers that have a register.
	starts []int
	held   []field
	// uses counts the reads and writes of each number that could have a register.
	uses map[field]int

	step int32
	// temporary is the last one that the step in hand has used, and guard the last whose check must stay.
	temporary, guard register
	// failed says that instructions cannot do the step in hand, and reached are the registers that its closure needs released.
	failed  bool
	reached registerSet
}

// assemble goes through the steps twice, as the first time shows which numbers deserve registers.
func assemble(steps int, describe func(*Assembler, int)) code {
	trial := &Assembler{uses: map[field]int{}}
	trial.pass(steps, describe)
	a := &Assembler{held: mostUsed(trial.uses), uses: trial.uses, instructions: trial.instructions[:0]}
	a.pass(steps, describe)
	return link(a.instructions, a.starts, a.held)
}

func (a *Assembler) pass(steps int, describe func(*Assembler, int)) {
	for step := range steps {
		start := len(a.instructions)
		a.starts = append(a.starts, start)
		a.step, a.temporary, a.guard, a.failed, a.reached = int32(step), firstTemporary-1, firstTemporary-1, false, everyRegister
		if describe(a, step); a.failed || len(a.instructions) == start {
			a.instructions = append(a.instructions[:start], instruction{op: opLeave, step: a.step, branch: toClosure, releases: a.reached})
		}
	}
}

// Decline leaves the step to its closure, whatever else is added.
func (a *Assembler) Decline() Sum {
	a.failed = true
	return Sum{}
}

// Confine says that the step's closure reaches no more of the machine's own storage than some extents.
func (a *Assembler) Confine(extents []Extent) {
	a.reached = 0
	for _, e := range extents {
		a.reached |= a.registersIn(e)
	}
}

// emit adds an instruction whose sum is s, and returns it. Its result is dropped.
func (a *Assembler) emit(in instruction, s Sum) *instruction {
	x, y := a.guarded(s.terms[0]), a.guarded(s.terms[1])
	in.step, in.branch, in.result, in.constant = a.step, toClosure, dropped, s.constant
	in.a, in.aFactor, in.b, in.bFactor = x.register, x.factor, y.register, y.factor
	in.reads = in.a.set() | in.b.set() | in.by.set()
	if o := in.storage; o != nil {
		in.reads |= o.x.registers() | o.y.registers()
		in.releases = a.registersIn(o.x.extent()) | a.registersIn(o.y.extent())
	}
	a.instructions = append(a.instructions, in)
	return &a.instructions[len(a.instructions)-1]
}

// compute adds an instruction whose result goes in a new temporary. A result that is more than bound either side of zero
// leaves the step to its closure.
func (a *Assembler) compute(in instruction, s Sum, bound int64) Sum {
	if in.op != opHolds {
		in.allowed = Between(-bound, bound)
	}
	added := a.emit(in, s)
	if a.temporary == lastTemporary {
		a.failed = true
	} else {
		a.temporary++
	}
	added.result = a.temporary
	return Sum{terms: [2]term{{added.result, 1, bound}}, scale: s.scale}
}

// finish returns the step's last instruction, whose number is s. If s is just the result of the one before, that serves.
func (a *Assembler) finish(s Sum, allowed Interval) *instruction {
	if t := s.terms[0]; t.register > a.guard && s.isPlain() {
		if last := &a.instructions[len(a.instructions)-1]; last.result == t.register && last.op > opHolds {
			last.allowed = allowed
			return last
		}
	}
	return a.emit(instruction{op: opSum, allowed: allowed}, s)
}

// Jump goes to a step.
func (a *Assembler) Jump(step int) { a.emit(instruction{op: opJump}, Sum{}).branch = int32(step) }

// JumpUnless goes to a step unless a test holds.
func (a *Assembler) JumpUnless(t Test, step int) { a.finish(t.sum, t.allowed).branch = int32(step) }

// registerOf returns zero for a number that is not held in a register.
func (a *Assembler) registerOf(s Span, format Format) register {
	if !s.isField() {
		return zero
	}
	f := field{s.extent(), format}
	a.uses[f]++
	return register(slices.Index(a.held, f) + 1)
}

// Load returns the number in a span.
func (a *Assembler) Load(s Span, format Format) Sum {
	if r := a.registerOf(s, format); r != zero {
		return Sum{terms: [2]term{{r, 1, format.bound()}}, scale: format.Scale}
	}
	return a.compute(instruction{op: opLoad, storage: &operands{x: s, format: format}}, Sum{scale: format.Scale}, format.bound())
}

// Assign stores a number, with its extra decimals cut.
func (a *Assembler) Assign(s Span, format Format, value Sum) {
	value, allowed := a.Cut(value, format.Scale), Between(format.Least, format.Most)
	if r := a.registerOf(s, format); r != zero {
		in := a.finish(value, allowed)
		in.result, in.writes = r, r.set()
	} else {
		a.emit(instruction{op: opStore, allowed: allowed, storage: &operands{x: s, format: format}}, value)
	}
}

// Add adds an amount to the number in a span.
func (a *Assembler) Add(s Span, format Format, amount Sum) {
	if s.isField() || amount.scale > format.Scale {
		a.Assign(s, format, a.Plus(a.Load(s, format), amount))
	} else {
		a.emit(instruction{op: opAccumulate, storage: &operands{x: s, format: format}}, a.Cut(amount, format.Scale))
	}
}

// longestNumber is the longest text that is moved and compared as an unsigned number.
const longestNumber = 7

// asNumber returns text of a known length, which is cut or padded to size, as a number.
func (a *Assembler) asNumber(s Span, size int) Sum {
	if s.constant != nil {
		return Sum{constant: int64(number.Unsigned(ebcdic.Padded(s.constant, size)))}
	}
	return a.Load(a.Part(s, Sum{constant: 1}, Sum{constant: int64(size)}), Binary(false, size))
}

func (s *Span) isShort() bool { return s.lengthRegister == zero && s.length <= longestNumber }

// Move copies text from the left, cutting it or padding it with blanks.
func (a *Assembler) Move(to, from Span) {
	// All of from must exist, which only the machine's own storage is sure to.
	enough := from.lengthRegister == zero && (from.length == to.length || from.length > to.length && from.area == Own)
	if !a.failed && to.isShort() && (from.constant != nil || enough) {
		a.Assign(to, Binary(false, to.length), a.asNumber(from, to.length))
	} else {
		a.emit(instruction{op: opMove, storage: &operands{x: to, y: from}}, Sum{})
	}
}
