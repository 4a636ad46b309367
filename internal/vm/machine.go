// Package vm runs the usual case of simple statements, for CL and for COBOL, as instructions on int64 registers.
//
// A language compiles a program to numbered steps, each with a closure that defines it. A step may also have a
// shortcut: code that tells an [Assembler] what the step computes. The most used numbers of the program's own storage
// then stay unpacked in registers from one step to the next. Instructions raise no errors. At an overflow, bad data or
// a position out of range they hand the whole step back to its closure, so only a step's last act may change anything.
// Storage is brought up to date before a closure that can reach it runs.
package vm

import (
	"sync/atomic"

	"github.com/clsh/clsh/internal/number"
)

// MostUnits bounds every register and every term, so that two terms and a constant cannot overflow.
const MostUnits = 1 << 61

// Machine is the state of one run of a Program.
type Machine struct {
	// loaded have their number's value, and changed have a newer one than its storage.
	loaded, changed registerSet

	// code is empty until the program has been assembled.
	code code

	Program *Program
	// Own is the storage whose numbers can be in registers, and Areas is all other storage.
	Own   []byte
	Areas [][]byte
	// Interrupted, while it is true, leaves every backward jump to its closure.
	Interrupted *atomic.Bool

	cells [int(dropped) + 1]int64
}

// Run runs from a step, and returns the first one that needs its closure, with the storage ready for that.
func (m *Machine) Run(step int32) int32 {
	if uint(step) >= uint(len(m.code.entries)) {
		return m.warmUp(step)
	}
	if e := &m.code.entries[step]; e.worthwhile&(m.loaded|always) != 0 {
		return m.run(e.first)
	}
	return step
}

func (m *Machine) run(in *instruction) int32 {
	for {
		if (m.loaded^in.wanted)&in.watched != 0 && !m.prepare(in) {
			return m.giveUp(in)
		}
		var n int64
		ok := true
		switch in.op {
		case opLeave:
			return in.step
		case opJump:
			if m.Interrupted.Load() {
				return m.giveUp(in)
			}
			in = in.otherwise
			continue
		case opTest:
			if in.allowed.Has(m.cells[in.a]) {
				in = in.next
				continue
			}
			if in.checksBranch && m.Interrupted.Load() {
				return m.giveUp(in)
			}
			in = in.otherwise
			continue
		case opMove:
			if !m.move(in.storage) {
				return m.giveUp(in)
			}
			in = in.next
			continue
		case opAccumulate:
			if !m.accumulate(in.storage, m.sum(in)) {
				return m.giveUp(in)
			}
			in = in.next
			continue
		case opStore:
			n = m.sum(in)
			ok = in.allowed.Has(n) && m.store(in.storage, n)
		case opStoreByte:
			n = m.sum(in)
			b := m.reachByte(&in.storage.x)
			if ok = b != nil && in.allowed.Has(n); ok {
				*b = byte(n)
			}
		case opHolds:
			if in.allowed.Has(m.sum(in)) {
				n = 1
			}
			m.cells[in.result], in = n, in.next
			continue
		case opOffset:
			n = m.cells[in.a] + in.constant
		case opSum:
			n = m.sum(in)
		case opMultiply:
			n, ok = product(m.sum(in), m.cells[in.by])
		case opDivide:
			if ok = m.cells[in.by] != 0; ok {
				n = m.sum(in) / m.cells[in.by]
			}
		case opRound:
			n = m.sum(in)
			n = (n + m.cells[in.by]/2*(n>>63|1)) / m.cells[in.by]
		case opRemainder:
			if ok = m.cells[in.by] != 0; ok {
				n = m.sum(in) % m.cells[in.by]
			}
		case opLoad:
			n, ok = m.load(in.storage)
		case opLoadByte:
			b := m.reachByte(&in.storage.x)
			if ok = b != nil; ok {
				n = int64(*b)
			}
		case opCompare:
			n, ok = m.order(in.storage)
		}
		switch {
		case ok && in.allowed.Has(n):
			m.cells[in.result], m.loaded, m.changed, in = n, m.loaded|in.writes, m.changed|in.writes, in.next
		case ok && in.otherwise != nil && (!in.checksBranch || !m.Interrupted.Load()):
			in = in.otherwise
		default:
			return m.giveUp(in)
		}
	}
}

func (m *Machine) sum(in *instruction) int64 {
	return m.cells[in.a]*in.aFactor + m.cells[in.b]*in.bFactor + in.constant
}

func (m *Machine) giveUp(in *instruction) int32 {
	m.Release()
	return in.step
}

// product reports false if x times y is beyond [MostUnits].
func product(x, y int64) (int64, bool) {
	n, fits := number.Product(x, y)
	return n, fits && max(n, -n) <= MostUnits
}
