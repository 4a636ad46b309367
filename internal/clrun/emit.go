package clrun

import (
	"slices"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/internal/vm"
)

// emit adds the step of a command.
func (c *compiler) emit(pos cl.Pos, run action) { c.emitStep(pos, step{run: run, written: true}) }

// emitStep returns the step's index.
func (c *compiler) emitStep(pos cl.Pos, s step) int {
	s.pos = c.at(pos)
	c.code.steps = append(c.code.steps, s)
	return len(c.code.steps) - 1
}

// offer is what the compiler of a command knows of it besides its closure.
type offer struct {
	// local says that the closure reaches only the variables that the command names.
	local    bool
	shortcut shortcut
}

// offerShortcut says that the command in hand is local, and gives its shortcut, which may be nil.
func (c *compiler) offerShortcut(s shortcut) { c.offered = offer{true, s} }

// emitCommand adds the step that build makes of a command, and returns its index.
// In a script, a command with errors becomes a step that raises them.
func (c *compiler) emitCommand(cmd *cl.Command, build func() action) int {
	mark := len(c.findings)
	c.named, c.offered = c.named[:0], offer{}
	run := build()
	if faults := c.postpone(mark); faults != nil {
		run, c.offered = failing(cmd.Name, faults), offer{}
	}
	if c.mode == scriptMode {
		if cmd.Name == "CALL" || c.builtin(cmd) == nil {
			run = savingFiles(run)
		}
		run = showingDiagnostics(run)
	}
	s := step{run: run, shortcut: c.offered.shortcut, written: true}
	if c.offered.local {
		s.reaches, s.confined = extentsOf(c.named)
	}
	return c.emitStep(cmd.Pos, s)
}

// extentsOf returns where variables lie in the program's own storage. It reports false if one is based, and so anywhere.
func extentsOf(variables []*variable) (extents []vm.Extent, known bool) {
	for _, v := range variables {
		switch v.slot {
		case noSlot:
			return nil, false
		case ownSlot:
			extents = append(extents, vm.Extent{Start: v.offset, End: v.offset + v.size})
		}
	}
	return extents, true
}

// postpone takes back the findings since mark, if they hold an error that is to be raised only when it is reached.
func (c *compiler) postpone(mark int) source.Findings {
	if !c.deferred || !c.findings[mark:].HasErrors() {
		return nil
	}
	faults := slices.Clone(c.findings[mark:])
	c.findings = c.findings[:mark]
	return faults
}

func failing(name string, faults source.Findings) action {
	return func(m *machine) error { return m.refuse(name, faults) }
}

// refuse fails a command for what is wrong with it as written.
func (m *machine) refuse(name string, faults source.Findings) error {
	m.frame.Report(faults)
	return m.frame.Escape("CPF0001", name)
}

// showingDiagnostics keeps a script's diagnostics back for as long as a monitor might take their escape.
func showingDiagnostics(run action) action {
	return func(m *machine) error {
		if len(m.code.monitors)+len(m.code.steps[m.current].monitors) == 0 {
			return run(m)
		}
		m.frame.HoldDiagnostics()
		err := run(m)
		if err == nil {
			m.frame.ShowHeld()
		}
		return err
	}
}

// here returns a target at the next step.
func (c *compiler) here() *target { return &target{len(c.code.steps)} }

// land makes the next step the one that a target stands for.
func (c *compiler) land(t *target) { t.step = len(c.code.steps) }

// emitJump adds a jump that a block needs, and returns its index.
func (c *compiler) emitJump(pos cl.Pos, to *target) int {
	return c.emitStep(pos, step{
		run: func(m *machine) error { return m.jump(to) }, shortcut: func(a *vm.Assembler) { a.Jump(to.step) }, branch: to, final: true,
	})
}

// emitGoto adds a command that jumps.
func (c *compiler) emitGoto(pos cl.Pos, to *target) {
	index := c.emitJump(pos, to)
	c.code.steps[index].written = true
}

// emitTest adds a step that goes to otherwise unless a command's COND is true. An ignored error counts as false.
func (c *compiler) emitTest(cmd *cl.Command, otherwise *target) (given keywords, index int) {
	index = c.emitCommand(cmd, func() action {
		var ok bool
		if given, ok = c.match(cmd); !ok {
			return nil
		}
		run, faster := unless(c.condition(given.values("COND"), "COND"), otherwise)
		c.offerShortcut(faster)
		return run
	})
	c.code.steps[index].resume, c.code.steps[index].branch = otherwise, otherwise
	return given, index
}

// unless returns the two forms of a step that goes to otherwise unless a condition holds.
func unless(condition expr, otherwise *target) (run action, faster shortcut) {
	holds, test := condition.truth, condition.predicate
	if test != nil {
		faster = func(a *vm.Assembler) { a.JumpUnless(test(a), otherwise.step) }
	}
	return func(m *machine) error {
		if holds(m) {
			return nil
		}
		return m.jump(otherwise)
	}, faster
}

// emitEnding adds a step that ends the call.
func (c *compiler) emitEnding(pos cl.Pos, written bool) {
	s := step{run: func(*machine) error { return errReturn }, final: true, written: written}
	if c.mode == programMode {
		s.confined, s.run = true, func(m *machine) error {
			m.fast.Discard() // the variables end with the call
			return errReturn
		}
	}
	c.emitStep(pos, s)
}
