package clrun

import (
	"slices"
	"strings"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/messages"
)

// blockUntil compiles a block and takes the statement that ends it, whose position it returns.
func (c *compiler) blockUntil(opener item, end string) cl.Pos {
	c.block()
	return c.closeBlock(opener, end)
}

func (c *compiler) closeBlock(opener item, end string) cl.Pos {
	if c.peek() != end {
		pos := opener.file.At(opener.cmd.Line, opener.cmd.Col)
		c.findings = append(c.findings, messages.Finding(pos, unclosedBlock, end, opener.name))
		return opener.cmd.Pos
	}
	it := c.take()
	c.match(it.cmd)
	return it.cmd.Pos
}

func (c *compiler) ifStatement(it item, monitored bool) {
	otherwise := &target{}
	given, test := c.emitTest(it.cmd, otherwise)
	c.branch(it.cmd, given.values("THEN"), test, monitored)
	if c.peek() != "ELSE" {
		c.land(otherwise)
		return
	}
	end := &target{}
	c.emitJump(it.cmd.Pos, end)
	c.land(otherwise)
	given, _ = c.match(c.take().cmd)
	c.embedded(given.values("CMD"), true)
	c.land(end)
}

// branch compiles a THEN. If its command cannot be monitored, a MONMSG after it watches the condition.
func (c *compiler) branch(cmd *cl.Command, then []cl.Value, test int, monitored bool) {
	before := c.next
	c.embedded(then, monitored)
	if monitored && c.next == before {
		c.commandMonitors(cmd, test)
	}
}

func (c *compiler) selectStatement(it item) {
	c.match(it.cmd)
	if c.next < len(c.items) && c.peek() != "WHEN" {
		c.errorAt(it.cmd.Pos, "CLS2021")
	}
	end := &target{}
	for c.skipToChoice(); c.peek() == "WHEN"; c.skipToChoice() {
		when, next := c.take(), &target{}
		given, test := c.emitTest(when.cmd, next)
		c.branch(when.cmd, given.values("THEN"), test, true)
		c.emitJump(when.cmd.Pos, end)
		c.land(next)
	}
	if c.peek() == "OTHERWISE" {
		given, _ := c.match(c.take().cmd)
		c.embedded(given.values("CMD"), true)
		c.skipToChoice()
	}
	c.closeBlock(it, "ENDSELECT")
	c.land(end)
}

// skipToChoice refuses commands that stand between the choices of a SELECT group.
func (c *compiler) skipToChoice() {
	if c.next < len(c.items) && !slices.Contains(blockEnds, c.peek()) && c.items[c.next].cmd != nil {
		it := c.items[c.next]
		c.file = it.file
		c.errorAt(it.cmd.Pos, "CLS2022", it.cmd.Name)
		c.block()
	}
}

// loop is a DOWHILE, DOUNTIL or DOFOR that is being compiled.
type loop struct {
	labels     []cl.Label
	next, exit *target
}

// loopBody compiles up to ENDDO. The step after it is where ITERATE goes.
func (c *compiler) loopBody(it item, exit *target) cl.Pos {
	next := &target{}
	c.loops = append(c.loops, loop{it.labels, next, exit})
	end := c.blockUntil(it, "ENDDO")
	c.loops = c.loops[:len(c.loops)-1]
	c.land(next)
	return end
}

func (c *compiler) doWhile(it item) {
	top, exit := c.here(), &target{}
	c.emitTest(it.cmd, exit)
	c.emitJump(c.loopBody(it, exit), top)
	c.land(exit)
}

func (c *compiler) doUntil(it item) {
	top, exit := c.here(), &target{}
	c.loopBody(it, exit)
	c.file = it.file
	_, test := c.emitTest(it.cmd, top)
	c.code.steps[test].resume = exit
	c.land(exit)
}

// counter is the head of a DOFOR, as the steps that it stands for after its start.
type counter struct{ test, advance, repeat step }

func (c *compiler) doFor(it item) {
	// A GOTO into a loop whose head has errors leaves it at its end.
	top, exit := &target{}, &target{}
	leave := step{run: func(m *machine) error { return m.jump(exit) }}
	k := counter{leave, leave, leave}
	start := c.emitCommand(it.cmd, func() action { return c.counter(it.cmd, &k, top, exit) })
	c.code.steps[start].resume, k.test.resume, k.advance.resume = exit, exit, exit
	k.test.branch, k.repeat.branch = exit, top
	c.emitStep(it.cmd.Pos, k.test)
	c.land(top)
	c.loopBody(it, exit)
	c.file = it.file
	c.emitStep(it.cmd.Pos, k.advance)
	c.emitStep(it.cmd.Pos, k.repeat)
	c.land(exit)
}

// counter fills in k, and returns the action that starts the loop.
func (c *compiler) counter(cmd *cl.Command, k *counter, top, exit *target) action {
	given, ok := c.match(cmd)
	if !ok {
		return nil
	}
	mark, v := len(c.findings), c.variableIn(given.values("VAR"), "VAR")
	if v.known() && !v.isInteger() {
		c.errorAt(given["VAR"].Pos, "CLS2011", v.name, "VAR", "*INT or *UINT")
	}
	from, to := c.expression(given.values("FROM")), c.expression(given.values("TO"))
	c.expect(from, given["FROM"].Pos, "FROM", numeric)
	c.expect(to, given["TO"].Pos, "TO", numeric)
	by := c.increment(given.values("BY"))
	if !v.known() || c.findings[mark:].HasErrors() {
		return nil
	}
	counted, within := variableExpr(v), &cl.Binary{Op: cl.LessOrEqual}
	if by.number(nil).Sign() < 0 {
		within.Op = cl.GreaterOrEqual
	}
	goesOn := c.comparison(within, counted, to)
	k.test.run, k.test.shortcut = unless(goesOn, exit)
	k.repeat.run, k.repeat.shortcut = unless(goesOn.negated(), top)
	k.advance.run = c.assignNumber(v, arithmetic(cl.Add, counted, by), cmd.Pos)
	k.advance.shortcut = c.offered.shortcut
	return c.assignNumber(v, from, given["FROM"].Pos)
}

// increment compiles BY, which is a whole constant.
func (c *compiler) increment(values []cl.Value) expr {
	if len(values) == 0 {
		return c.numberConstant(&cl.Number{Text: "1"})
	}
	by, ok := values[0].(*cl.Number)
	if !ok || len(values) > 1 || strings.ContainsAny(by.Text, ".,Ee") {
		c.errorAt(values[0].Position(), "CLS2014", "BY")
		return expr{}
	}
	return c.numberConstant(by)
}

func (c *compiler) leaveOrIterate(it item) {
	given, _ := c.match(it.cmd)
	name := c.word(given, "CMDLBL")
	for _, l := range slices.Backward(c.loops) {
		if name != "" && name != "*CURRENT" && !slices.ContainsFunc(l.labels, func(label cl.Label) bool { return label.Name == name }) {
			continue
		}
		if it.name == "LEAVE" {
			c.emitGoto(it.cmd.Pos, l.exit)
		} else {
			c.emitGoto(it.cmd.Pos, l.next)
		}
		return
	}
	place := "in a DOWHILE, DOUNTIL or DOFOR group"
	if len(c.loops) > 0 {
		place += " with the label " + name
	}
	c.errorAt(it.cmd.Pos, "CLS2020", it.name, place)
}
