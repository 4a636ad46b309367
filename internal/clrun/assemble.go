package clrun

import (
	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/params"
)

// assembly is the instructions of some code.
type assembly struct {
	instructions []instruction
	// starts has the first instruction of each step.
	starts []int32
}

// shortcut adds the instructions that do the usual case of a step.
type shortcut func(*assembler)

type assembler struct {
	assembly
	code *code
	step int32
	// temporary is the last one that the step in hand has used.
	temporary register
	// failed says that instructions cannot do the step in hand.
	failed bool
}

func (k *code) assemble() *assembly {
	a := &assembler{code: k}
	for i, s := range k.steps {
		start := len(a.instructions)
		a.starts = append(a.starts, int32(start))
		a.step, a.temporary, a.failed = int32(i), firstTemporary-1, s.shortcut == nil
		if !a.failed {
			s.shortcut(a)
		}
		if a.failed {
			a.instructions = append(a.instructions[:start], instruction{op: opRun, step: a.step, branch: toClosure})
		}
	}
	for i := range a.instructions {
		if in := &a.instructions[i]; in.branch != toClosure {
			in.branch = a.starts[in.branch]
		}
	}
	return &a.assembly
}

// emit adds an instruction whose sum is s, and returns it. Its result is dropped.
func (a *assembler) emit(in instruction, s sum) *instruction {
	x, y := a.guarded(s.terms[0]), a.guarded(s.terms[1])
	in.step, in.branch, in.result, in.constant = a.step, toClosure, dropped, s.constant
	in.a, in.aFactor, in.b, in.bFactor = x.register, x.factor, y.register, y.factor
	in.reads = in.a.set() | in.b.set() | in.by.set()
	if o := in.storage; o != nil {
		in.reads |= o.x.fromRegister.set() | o.x.lengthRegister.set() | o.y.fromRegister.set() | o.y.lengthRegister.set()
	}
	a.instructions = append(a.instructions, in)
	return &a.instructions[len(a.instructions)-1]
}

// compute adds an instruction whose result goes in a new temporary. A result that is more than bound either side of zero
// leaves the step to its closure.
func (a *assembler) compute(in instruction, s sum, bound int64) sum {
	if in.op != opHolds {
		in.allowed = between(-bound, bound)
	}
	added := a.emit(in, s)
	a.failed = a.failed || a.temporary == lastTemporary
	a.temporary++
	added.result = a.temporary
	return sum{terms: [2]term{{added.result, 1, bound}}, scale: s.scale}
}

// finish returns the step's last instruction, whose number is s. If s is just the result of the one before, that serves.
func (a *assembler) finish(s sum, allowed interval) *instruction {
	if t := s.terms[0]; t.register >= firstTemporary && s.isPlain() {
		if last := &a.instructions[len(a.instructions)-1]; last.result == t.register && last.op > opHolds {
			last.allowed = allowed
			return last
		}
	}
	return a.emit(instruction{op: opSum, allowed: allowed}, s)
}

func (a *assembler) jump(to *target) { a.emit(instruction{op: opJump}, sum{}).branch = int32(to.step) }

func (a *assembler) branchUnless(test verdict, otherwise *target) {
	a.finish(test.sum, test.allowed).branch = int32(otherwise.step)
}

func (a *assembler) load(place span, t params.Type) sum {
	least, most := unitsOf(t)
	return a.compute(instruction{op: opLoad, storage: &storageOperands{x: place, typ: t}}, sum{scale: t.Decimals}, max(most, -least))
}

func (a *assembler) store(place span, t params.Type, s sum) {
	a.emit(instruction{op: opStore, allowed: between(unitsOf(t)), storage: &storageOperands{x: place, typ: t}}, s)
}

func numberAssignment(v *variable, value formula) shortcut {
	if value == nil || v.slot == noSlot {
		return nil
	}
	return func(a *assembler) {
		s := a.rescaled(value(a, v.typ.Decimals), v.typ.Decimals)
		if r := a.code.registerOf(v); r != zero {
			in := a.finish(s, between(unitsOf(v.typ)))
			in.result, in.writes = r, r.set()
		} else {
			a.store(wholeOf(v)(a), v.typ, s)
		}
	}
}

func textAssignment(receiver, value locator) shortcut {
	if receiver == nil || value == nil {
		return nil
	}
	return func(a *assembler) {
		a.emit(instruction{op: opMove, storage: &storageOperands{x: receiver(a), y: value(a)}}, sum{})
	}
}

// joinAssignment returns nil unless [canJoinInto] allows the concatenation.
func joinAssignment(v *variable, pieces []piece) shortcut {
	if v == nil || !canJoinInto(v, pieces) {
		return nil
	}
	return func(a *assembler) {
		a.emit(instruction{op: opJoin, storage: &storageOperands{x: wholeOf(v)(a), pieces: pieces}}, sum{})
	}
}

func truthAssignment(v *variable, value predicate) shortcut {
	if value == nil || v.slot == noSlot {
		return nil
	}
	return func(a *assembler) {
		a.store(wholeOf(v)(a), params.Uint.Of(1), a.plus(a.oneIf(value(a)), sum{constant: ebcdic.Zero}))
	}
}
