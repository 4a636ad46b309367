package vm

import (
	"sync"
	"sync/atomic"
)

// Assembling a step costs as much as running it some hundreds of times. So a long program runs by its closures until it
// has made warmUpRuns steps for each one that it has beyond shortProgram.
const (
	shortProgram = 500
	warmUpRuns   = 50
)

// Program is the steps of some compiled code. It is safe for concurrent use.
type Program struct {
	// cold counts down the steps that are left to the closures.
	cold      atomic.Int64
	assembled func() code
}

// NewProgram returns a program that, once it is worth it, calls describe for each step, more than once.
// A step to which describe adds nothing is left to its closure. The last step must be one of those.
func NewProgram(steps int, describe func(a *Assembler, step int)) *Program {
	p := &Program{assembled: sync.OnceValue(func() code { return assemble(steps, describe) })}
	p.cold.Store(int64(steps-shortProgram) * warmUpRuns)
	return p
}

func (m *Machine) warmUp(step int32) int32 {
	if p := m.Program; p.cold.Load() > 0 {
		p.cold.Add(-1)
		return step
	}
	m.code = m.Program.assembled()
	return m.run(m.code.entries[step].first)
}
