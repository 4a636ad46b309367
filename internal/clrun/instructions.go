package clrun

import "math/bits"

// mostUnits bounds every register and every term, so that two terms and a constant cannot overflow.
const mostUnits = 1 << 61

type opcode uint8

const (
	// opRun hands the step to its closure.
	opRun opcode = iota
	opJump
	opMove
	opJoin
	// opStore puts the sum in storage if it is allowed. opHolds gives 1 if it is allowed, and otherwise 0.
	opStore
	opHolds
	// The rest work out a number. It goes in the result register if it is allowed, and otherwise they branch.
	opSum
	opMultiply
	opDivide
	opLoad
	opCompare
)

// toClosure is the branch of an instruction that expects its number to be allowed.
const toClosure = -1

// instruction has a sum of two registers, each times a factor, and a constant.
type instruction struct {
	op           opcode
	result, a, b register
	// by multiplies or divides the sum.
	by           register
	step, branch int32
	// reads and writes are the variables among the registers.
	reads, writes    registerSet
	aFactor, bFactor int64
	constant         int64
	allowed          interval
	storage          *storageOperands
}

// interval is the numbers from least to least plus width. It may wrap round, to leave a gap.
type interval struct {
	least int64
	width uint64
}

func between(least, most int64) interval { return interval{least, uint64(most - least)} }

func (i interval) has(n int64) bool { return uint64(n-i.least) <= i.width }

// runInstructions runs from step m.next until a step returns or fails.
func (m *machine) runInstructions() error {
	for {
		// A step may have loaded other code.
		m.current = m.runToClosure(m.assembly.instructions, m.assembly.starts[m.next])
		s := &m.code.steps[m.current]
		m.release(^s.untouched)
		m.next, m.scratch = m.current+1, m.scratch[:0]
		if err := s.run(m); err != nil {
			return err
		}
	}
}

// runToClosure runs instructions, and returns the first step that needs its closure: one that has no instructions, or
// whose instructions meet anything unusual. Only a step's last instruction changes a variable, so it can start over.
func (m *machine) runToClosure(instructions []instruction, next int32) int {
	for {
		in := &instructions[next]
		next++
		if missing := in.reads &^ m.loaded; missing != 0 && !m.fetch(missing) {
			return int(in.step)
		}
		var n int64
		ok := true
		switch in.op {
		case opRun:
			return int(in.step)
		case opJump:
			if next = in.branch; m.frame.Wanted() {
				return int(in.step)
			}
			continue
		case opMove:
			ok = m.move(in.storage)
		case opJoin:
			m.joinInto(m.reach(&in.storage.x), in.storage.pieces)
			continue
		case opStore:
			n = m.sum(in)
			ok = in.allowed.has(n) && m.store(in.storage, n)
		case opHolds:
			m.cells[in.result] = oneIf(in.allowed.has(m.sum(in)))
			continue
		case opSum:
			n = m.sum(in)
		case opMultiply:
			n, ok = product(m.sum(in), m.cells[in.by])
		case opDivide:
			if ok = m.cells[in.by] != 0; ok {
				n = m.sum(in) / m.cells[in.by]
			}
		case opLoad:
			n, ok = m.units(in.storage)
		case opCompare:
			n, ok = m.order(in.storage)
		}
		if ok && in.allowed.has(n) {
			m.cells[in.result], m.loaded, m.changed = n, m.loaded|in.writes, m.changed|in.writes
		} else if next = in.branch; !ok || next == toClosure {
			return int(in.step)
		}
	}
}

func (m *machine) sum(in *instruction) int64 {
	return m.cells[in.a]*in.aFactor + m.cells[in.b]*in.bFactor + in.constant
}

func oneIf(holds bool) int64 {
	if holds {
		return 1
	}
	return 0
}

// product reports false if x times y is beyond [mostUnits].
func product(x, y int64) (int64, bool) {
	high, low := bits.Mul64(uint64(max(x, -x)), uint64(max(y, -y)))
	return x * y, high == 0 && low <= mostUnits
}
