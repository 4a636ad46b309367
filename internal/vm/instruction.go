package vm

type opcode uint8

const (
	// opLeave hands the step to its closure.
	opLeave opcode = iota
	opJump
	// opTest branches unless register a is allowed.
	opTest
	opMove
	// opStore puts the sum in storage if it is allowed, and opAccumulate adds it to what is there.
	opStore
	opStoreByte
	opAccumulate
	// opHolds gives 1 if the sum is allowed, and otherwise 0.
	opHolds
	// The rest work out a number. It goes in the result register if it is allowed, and otherwise they branch.
	opOffset
	opSum
	opMultiply
	opDivide
	opRound
	opRemainder
	opLoad
	opLoadByte
	opCompare
)

// toClosure is the branch of an instruction that expects its number to be allowed.
const toClosure = -1

// instruction has a sum of two registers, each times a factor, and a constant.
type instruction struct {
	op           opcode
	result, a, b register
	// by multiplies or divides the sum.
	by register
	// checksBranch is set for a branch that goes back, and so may loop.
	checksBranch bool
	// The instruction can run at once if, of the watched registers, just the wanted ones are loaded.
	watched, wanted registerSet
	allowed         Interval
	// otherwise is where it branches to, or nil to leave the step to its closure.
	next, otherwise  *instruction
	constant         int64
	aFactor, bFactor int64
	storage          *operands
	// reads and writes are the numbers that it has in registers, and releases those whose storage it reaches.
	reads, writes, releases registerSet
	// branch is the step that otherwise starts.
	step, branch int32
}

// code is assembled steps. It is immutable.
type code struct {
	entries []entry
	// held are the numbers that have a register, from the first on.
	held []field
}

// entry is where a step starts.
type entry struct {
	first *instruction
	// worthwhile has always, unless all that first does is to release these and leave.
	worthwhile registerSet
}

// link makes code of instructions, given the first of each step.
func link(instructions []instruction, starts []int, held []field) code {
	k := code{held: held, entries: make([]entry, len(starts))}
	// Going backwards lets each jump forward be skipped, since where it leads is known by then.
	landings := make([]*instruction, len(instructions)+1)
	for i := len(instructions) - 1; i >= 0; i-- {
		in := &instructions[i]
		in.specialise()
		if landings[i], in.next = in, landings[i+1]; in.branch == toClosure {
			continue
		}
		to := starts[in.branch]
		if in.otherwise, in.checksBranch = landings[to], to <= i; in.checksBranch {
			in.otherwise = &instructions[to]
		} else if in.op == opJump {
			landings[i] = in.otherwise
		}
	}
	for step, start := range starts {
		if k.entries[step] = (entry{landings[start], always}); instructions[start].op == opLeave {
			k.entries[step].worthwhile = instructions[start].releases &^ always
		}
	}
	return k
}

// specialise picks a quicker form of the instruction, if it has one.
func (in *instruction) specialise() {
	if in.watched, in.wanted = (in.reads|in.releases)&^always, in.reads; in.reads&in.releases != 0 {
		in.watched, in.wanted = always, always
	}
	isOffset := in.b == zero && (in.a == zero || in.aFactor == 1)
	isByte := in.storage != nil && in.storage.x.isIndexedByte() && in.storage.format == Binary(false, 1)
	switch {
	case in.op == opSum && isOffset && in.constant == 0 && in.branch != toClosure:
		in.op = opTest
	case in.op == opSum && isOffset:
		in.op = opOffset
	case in.op == opLoad && isByte:
		in.op = opLoadByte
	case in.op == opStore && isByte:
		in.op = opStoreByte
	}
}
