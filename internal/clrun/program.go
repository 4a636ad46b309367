package clrun

import (
	"slices"

	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/mismatch"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/objects"
)

// Program is a compiled CL program or module. It is immutable and shared between jobs.
type Program struct {
	// Processing holds what the source's DCLPRCOPT asks of the command that creates the program.
	Processing Processing
	// Imports names the procedures that the program calls with CALLPRC.
	Imports []string
	// Calls lists the calls whose program is named by a constant.
	Calls []mismatch.Call

	code       *code
	symbols    *symbols
	parameters []objects.Parameter
	// guarded says that the program copes with missing parameters, through %PARMS or by monitoring MCH3601.
	guarded bool
	// oddities are the warnings that only a check shows.
	oddities source.Findings
}

// Processing is the options of DCLPRCOPT that change how a program is created. What was not given is empty.
type Processing struct {
	DefaultGroup, Group, Text, Authority, UserProfile string
	ServicePrograms, BindingDirectories               []objects.Name
	// Retrievable is ALWRTVSRC.
	Retrievable string
}

func (p *Program) declare(v *variable) {
	p.parameters = append(p.parameters, objects.Parameter{Name: v.name, Type: v.typ})
}

func (c *compiler) finishProgram(file *source.File) *Program {
	c.noteUnusedVariables(file)
	p := c.program
	p.code, p.symbols = c.code, c.symbols
	for i := range p.parameters {
		p.parameters[i].Optional = p.guarded
	}
	slices.Sort(p.Imports)
	p.Imports = slices.Compact(p.Imports)
	return p
}

// Parameters implements [objects.Declared].
func (p *Program) Parameters() []objects.Parameter { return p.parameters }

// activation keeps a program's machines for its next calls in the same job.
type activation struct{ idle []*machine }

func (*activation) End() error { return nil }
func (*activation) Rest() bool { return false }

// mostIdle bounds the machines that a deep recursion leaves behind.
const mostIdle = 16

// Run implements [objects.Program].
func (p *Program) Run(call objects.Call) error {
	f := call.(*job.Frame)
	if p.code.obstacles != nil {
		f.Caller().Report(p.code.obstacles)
		return f.Caller().Escape("CPF0805", f.Program.Name.Object, f.Program.Name.Library)
	}
	size := len(p.symbols.image)
	if err := f.Reserve(size); err != nil {
		return err
	}
	pool, _ := f.Activation().(*activation)
	if pool == nil {
		pool = &activation{}
		f.Activate(pool)
	}
	m := p.machineFrom(pool, f)
	m.frame = f
	copy(m.own, p.symbols.image)
	for i := range p.parameters {
		if m.slots[firstParameterSlot+i] = nil; i < len(f.Args) {
			m.slots[firstParameterSlot+i] = f.Args[i].Bytes
		}
	}
	err := m.run()
	f.Job.Pointers.Forget(m.own)
	f.Job.Release(size)
	if len(pool.idle) < mostIdle {
		pool.idle = append(pool.idle, m)
	}
	return err
}

func (p *Program) machineFrom(pool *activation, f *job.Frame) *machine {
	if last := len(pool.idle) - 1; last >= 0 {
		m := pool.idle[last]
		pool.idle = pool.idle[:last]
		return m
	}
	m, slots := &machine{frame: f, symbols: p.symbols}, make([][]byte, firstParameterSlot+len(p.parameters))
	slots[ownSlot] = make([]byte, len(p.symbols.image))
	m.useSlots(slots)
	m.load(p.code)
	return m
}
