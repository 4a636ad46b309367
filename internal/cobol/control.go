package cobol

import (
	"slices"

	"github.com/clsh/clsh/internal/cobol/layout"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/number"
	"github.com/clsh/clsh/internal/vm"
)

// procedureOf resolves the range that an out-of-line PERFORM names.
func (c *compiler) procedureOf(s *syntax.Perform) *procedure {
	first := c.block(*s.From)
	p := &procedure{routine: c.routine, start: first.start, exit: first.exit}
	if s.Thru != nil {
		p.exit = c.block(*s.Thru).exit
	}
	return p
}

func (c *compiler) perform(s *syntax.Perform) {
	exit := c.statement.end
	body := func() {
		if s.From != nil {
			p := c.procedureOf(s)
			c.emit(instruction{op: opPerform, target: int32(p.start), slot: p.exit})
			return
		}
		cycle := c.newLabel()
		c.loops = append(c.loops, loopLabels{cycle, exit})
		c.statements(s.Body)
		c.loops = c.loops[:len(c.loops)-1]
		c.bind(cycle)
	}
	switch {
	case s.Times != nil:
		times, slot := c.integer(s.Times), newSlot(&c.routine.counts)
		c.do(func(m *machine) { m.counts[slot] = times.get(m) })
		c.loop(func(top label) { c.emit(instruction{op: opRepeat, slot: int32(slot), target: int32(top)}) }, body)
	case s.TestAfter && s.Loops != nil:
		c.loopTestingAfter(s.Loops, body)
	default:
		for _, loop := range s.Loops {
			c.startLoop(loop)
		}
		c.loopTestingBefore(s.Loops, body)
	}
}

// loop puts the jump that repeats below the body, so that each pass takes only that one.
func (c *compiler) loop(again func(top label), body func()) {
	top, bottom := c.newLabel(), c.newLabel()
	c.jump(bottom)
	c.bind(top)
	body()
	c.bind(bottom)
	again(top)
}

func (c *compiler) startLoop(loop syntax.Loop) {
	if loop.Item != nil {
		c.emitCompute(c.term(loop.From), leaf, c.result(syntax.Receiver{Item: loop.Item}, true))
	}
}

func (c *compiler) stepLoop(loop syntax.Loop) {
	if loop.Item != nil {
		c.emitCompute(c.term(loop.By), add, c.result(syntax.Receiver{Item: loop.Item}, true))
	}
}

func (c *compiler) loopTestingBefore(loops []syntax.Loop, body func()) {
	if len(loops) == 0 {
		body()
		return
	}
	done := c.condition(loops[0].Until)
	c.loop(func(top label) { done(false, top) }, func() {
		c.loopTestingBefore(loops[1:], body)
		if c.stepLoop(loops[0]); len(loops) > 1 {
			c.startLoop(loops[1])
		}
	})
}

func (c *compiler) loopTestingAfter(loops []syntax.Loop, body func()) {
	if len(loops) == 0 {
		body()
		return
	}
	top, end, done := c.newLabel(), c.newLabel(), c.condition(loops[0].Until)
	c.startLoop(loops[0])
	c.bind(top)
	c.loopTestingAfter(loops[1:], body)
	done(true, end)
	c.stepLoop(loops[0])
	c.jump(top)
	c.bind(end)
}

// subject is a selection subject of EVALUATE: a condition, or else a value.
type subject struct {
	holds condition
	// truth is set for the words TRUE and FALSE.
	truth *bool
	value func() *operand
}

func (c *compiler) evaluate(s *syntax.Evaluate) {
	subjects := each(s.Subjects, c.subject)
	for _, choice := range s.Choices {
		var chosen condition
		for _, when := range choice.Whens {
			chosen = c.anyOf(chosen, c.when(subjects, when))
		}
		if chosen == nil {
			chosen = c.always(false)
		}
		next := c.newLabel()
		chosen(false, next)
		c.statements(choice.Body)
		c.jump(c.statement.end)
		c.bind(next)
	}
	c.statements(s.Other)
}

func (c *compiler) isTruth(e syntax.Expr) bool {
	_, keyword := e.(*syntax.Keyword)
	return keyword || isCondition(e) || c.isConditionName(e)
}

func (c *compiler) subject(e syntax.Expr) subject {
	if keyword, ok := e.(*syntax.Keyword); ok {
		return subject{truth: new(keyword.Word == "TRUE")}
	}
	if c.isTruth(e) {
		return subject{holds: c.condition(e)}
	}
	o := c.operand(e)
	if o.item == nil && o.constant == nil && !o.unknown {
		// A function such as RANDOM must give every WHEN the same value.
		o = c.snapshot(o)
	}
	return subject{value: func() *operand {
		c.muted = c.muted || o.unknown
		return o
	}}
}

func (c *compiler) when(subjects []subject, objects []syntax.Selection) condition {
	if c.muted = false; len(objects) != len(subjects) {
		c.errorf(objects[0].Value, "WHEN has %d objects for %d subjects", len(objects), len(subjects))
		return c.always(false)
	}
	var all condition
	for i, object := range objects {
		if keyword, ok := object.Value.(*syntax.Keyword); !ok || keyword.Word != "ANY" {
			all = c.allOf(all, c.selects(subjects[i], object))
		}
	}
	if all == nil {
		return c.always(true)
	}
	return all
}

func (c *compiler) selects(s subject, object syntax.Selection) condition {
	not, isNot := object.Value.(*syntax.Not)
	_, isKeyword := object.Value.(*syntax.Keyword)
	switch {
	case s.truth != nil && *s.truth:
		return c.condition(object.Value)
	case s.truth != nil:
		return negated(c.condition(object.Value))
	case s.holds != nil:
		other := c.condition(object.Value)
		return c.anyOf(c.allOf(s.holds, other), c.allOf(negated(s.holds), negated(other)))
	case isNot:
		return negated(c.selects(s, syntax.Selection{Value: not.Operand, Thru: object.Thru}))
	case isKeyword:
		c.errorf(object.Value, "TRUE and FALSE go with a subject that is a condition")
		return c.always(false)
	case c.isTruth(object.Value):
		return c.combined(object.Value, &abbreviation{s.value, syntax.Equal})
	}
	return c.inRange(s.value, object.Value, object.Thru)
}

// searched returns the table that a SEARCH names, or nil after an error.
func (c *compiler) searched(s *syntax.Search) *layout.Item {
	table := c.lookUp(s.Table)
	switch {
	case table == nil || table.Unknown:
		c.do(moveText(c.unknownOperand(s, s.Table.Name, "The use of "+s.Table.Name), c.unknownOperand(s, "", "")))
	case len(table.Indexes) == 0:
		c.errorf(s.Table, "SEARCH needs a table with INDEXED BY, and %s is not one", table.Name)
	case s.All && len(table.Entry.Occurs.Keys) == 0:
		c.errorf(s.Table, "SEARCH ALL needs a table with a KEY, and %s has none", table.Name)
	default:
		return table
	}
	return nil
}

func (c *compiler) search(s *syntax.Search) {
	table := c.searched(s)
	switch {
	case table == nil:
		c.statements(s.AtEnd)
		for _, when := range s.Cases {
			c.statements(when.Body)
		}
	case s.All:
		c.choose(c.tested(c.binarySearch(table, s.Cases[0].Condition), nil), s.Cases[0].Body, s.AtEnd)
	default:
		c.serialSearch(table, s)
	}
}

// indexOf returns an index, and notes it in the statement's footprint.
func (c *compiler) indexOf(table *layout.Item, at syntax.At) *operand {
	return c.access(table.Indexes[0], &syntax.Ref{At: at}, true)
}

func (c *compiler) serialSearch(table *layout.Item, s *syntax.Search) {
	stepped, count := []*operand{c.indexOf(table, s.At)}, c.elementCount(table)
	if s.Varying != nil {
		varying := c.integerItem(c.receiver(s.Varying))
		if slices.Contains(table.Indexes, varying.item) {
			stepped = nil
		}
		stepped = append(stepped, varying)
	}
	index, last := stepped[0], constantTerm(number.Int(int64(count.constant)))
	if count.eval != nil {
		last = integerTerm(func(m *machine) int64 { return int64(count.eval(m)) })
		last.described = func(a *vm.Assembler) vm.Sum { return a.Within(count.sum(a), 0, int64(table.Occurs)) }
	}
	one, atEnd := constantTerm(number.Int(1)), c.newLabel()
	tests := each(s.Cases, func(when syntax.Case) condition { return c.condition(when.Condition) })
	bodies := each(s.Cases, func(syntax.Case) label { return c.newLabel() })
	c.compareNumbers(valueOf(index), syntax.Less, one)(true, atEnd)
	c.loop(func(top label) { c.compareNumbers(valueOf(index), syntax.Greater, last)(false, top) }, func() {
		for i, found := range tests {
			found(true, bodies[i])
		}
		for _, item := range stepped {
			c.emitCompute(one, add, result{operand: item})
		}
	})
	c.bind(atEnd)
	c.statements(s.AtEnd)
	for i, when := range s.Cases {
		c.jump(c.statement.end)
		c.bind(bodies[i])
		c.statements(when.Body)
	}
}
