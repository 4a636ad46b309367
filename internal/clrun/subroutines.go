package clrun

import (
	"cmp"
	"maps"
	"slices"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/number"
	"github.com/clsh/clsh/params"
)

const defaultSubroutineStack = 99

// subroutineCall is an entry of the subroutine stack.
type subroutineCall struct {
	back int
	// result takes the return value, if the call asked for it.
	result *variable
}

// nameSubroutines makes a target for each subroutine, so that calls can come before it.
func (c *compiler) nameSubroutines() {
	for _, it := range c.items {
		if it.name != "SUBR" {
			continue
		}
		c.file = it.file
		given, _ := c.match(it.cmd)
		if name := c.word(given, "SUBR"); c.subroutines[name] != nil {
			c.errorAt(it.cmd.Pos, "CLS2025", name)
		} else {
			c.subroutines[name] = &target{}
		}
	}
}

// subroutineSection compiles the subroutines. The main part ends where the first one starts.
func (c *compiler) subroutineSection() {
	main := c.scope
	for c.next < len(c.items) && c.peek() != "ENDPGM" {
		it := c.take()
		switch {
		case it.name == "SUBR":
			c.emitEnding(it.cmd.Pos, false)
			c.scope = newScope()
			c.subroutine(it)
			c.scope = main
		case it.cmd != nil && it.name != "INCLUDE":
			c.errorAt(it.cmd.Pos, "CLS2026", it.cmd.Name)
			c.block()
		}
	}
}

func (c *compiler) subroutine(it item) {
	c.scope.subroutine = true
	given, _ := c.builtin(it.cmd).Match(c.file, it.cmd)
	if name := keywords(given).values("SUBR"); len(name) == 1 {
		if word, ok := name[0].(*cl.Word); ok {
			c.land(c.subroutines[word.Text])
		}
	}
	for c.block(); c.peek() != "" && !slices.Contains([]string{"ENDSUBR", "SUBR", "ENDPGM"}, c.peek()); c.block() {
		c.stray(c.take())
	}
	if c.peek() == "ENDSUBR" {
		c.returnFromSubroutine(c.take().cmd)
	} else {
		c.closeBlock(it, "ENDSUBR")
	}
	c.closeScope()
}

func (c *compiler) callSubroutine(cmd *cl.Command) {
	given, _ := c.match(cmd)
	name := c.word(given, "SUBR")
	start := c.subroutines[name]
	if start == nil && name != "" && !c.code.lacksSource {
		c.errorAt(given["SUBR"].Pos, "CLS2027", name)
		c.suggest(name, slices.Collect(maps.Keys(c.subroutines)))
	}
	var result *variable
	if values := given.values("RTNVAL"); len(values) > 0 && !isWord(values[0], "*NONE") {
		if result = c.variableIn(values, "RTNVAL"); result.known() && result.typ != params.Int.Of(4) {
			c.errorAt(values[0].Position(), "CLS2011", result.name, "RTNVAL", "*INT of length 4")
		}
	}
	c.emitStep(cmd.Pos, step{written: true, confined: true, branch: start, run: func(m *machine) error {
		if len(m.returns) >= cmp.Or(m.code.mostSubroutines, defaultSubroutineStack) {
			return m.frame.Escape("CPF0822", m.frame.StatementNumber())
		}
		m.returns = append(m.returns, subroutineCall{m.next, result})
		return m.jump(start)
	}})
}

// returnFromSubroutine compiles RTNSUBR or ENDSUBR.
func (c *compiler) returnFromSubroutine(cmd *cl.Command) {
	if !c.scope.subroutine {
		c.errorAt(cmd.Pos, "CLS2020", cmd.Name, "in a subroutine")
	}
	given, _ := c.match(cmd)
	value := func(*machine) number.Value { return number.Value{} }
	if values := given.values("RTNVAL"); len(values) > 0 {
		value = c.numeric(values, "RTNVAL")
	}
	c.emitStep(cmd.Pos, step{written: cmd.Name == "RTNSUBR", final: true, confined: true, run: func(m *machine) error {
		call := m.returns[len(m.returns)-1]
		if call.result != nil {
			m.fast.Release()
			m.setNumber(call.result, value(m))
		}
		m.returns, m.next = m.returns[:len(m.returns)-1], call.back
		return nil
	}})
}

func isWord(value cl.Value, text string) bool {
	word, ok := value.(*cl.Word)
	return ok && word.Text == text
}
