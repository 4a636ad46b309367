package cobol

import (
	"slices"

	"github.com/clsh/clsh/internal/cobol/layout"
	"github.com/clsh/clsh/internal/cobol/picture"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/number"
)

// test is a simple condition at run time.
type test = func(*machine) bool

// condition emits the instructions that jump to a label if a condition comes out as wanted.
type condition func(want bool, to label)

// tested returns the condition of one test. faster may be nil.
func (c *compiler) tested(t test, faster predicate) condition {
	return func(want bool, to label) {
		c.emit(instruction{op: opJumpIf, test: t, want: want, target: int32(to)})
		c.routine.places[len(c.routine.places)-1].predicate = faster
	}
}

// abbreviation is the last subject and operator of a combined condition, which later relations may leave out.
type abbreviation struct {
	subject func() *operand
	op      syntax.Comparison
}

func (c *compiler) condition(e syntax.Expr) condition { return c.combined(e, &abbreviation{}) }

func (c *compiler) combined(e syntax.Expr, last *abbreviation) condition {
	switch e := e.(type) {
	case *syntax.Logical:
		if e.And {
			return c.allOf(c.combined(e.Left, last), c.combined(e.Right, last))
		}
		return c.anyOf(c.combined(e.Left, last), c.combined(e.Right, last))
	case *syntax.Not:
		return negated(c.combined(e.Operand, last))
	case *syntax.Keyword:
		return c.always(e.Word == "TRUE")
	case *syntax.Test:
		if e.Negated {
			return negated(c.classTest(e))
		}
		return c.classTest(e)
	case *syntax.Relation:
		if last.op = e.Op; e.Left != nil {
			last.subject = func() *operand { return c.operand(e.Left) }
		}
		if isCondition(e.Right) {
			return c.combined(e.Right, last)
		}
		return c.abbreviated(e.Right, last)
	case *syntax.Ref:
		if named := c.namedCondition(e); named != nil {
			return named
		}
	}
	return c.abbreviated(e, last)
}

func isCondition(e syntax.Expr) bool {
	switch e.(type) {
	case *syntax.Logical, *syntax.Not, *syntax.Test, *syntax.Relation:
		return true
	}
	return false
}

func (c *compiler) abbreviated(object syntax.Expr, last *abbreviation) condition {
	if last.subject != nil && last.op != 0 {
		return c.compare(last.subject(), last.op, c.operand(object))
	}
	o := c.operand(object)
	c.errorf(object, "Expected a condition, but %s is not a condition-name and nothing is compared with it", o.name)
	return c.tested(func(m *machine) bool { return o.bytes(m) == nil }, nil)
}

func always(outcome bool) test { return func(*machine) bool { return outcome } }

func (c *compiler) always(outcome bool) condition { return c.tested(always(outcome), nil) }

func negated(holds condition) condition { return func(want bool, to label) { holds(!want, to) } }

// allOf and anyOf take nil for a.
func (c *compiler) allOf(a, b condition) condition { return c.connected(a, b, false) }

func (c *compiler) anyOf(a, b condition) condition { return c.connected(a, b, true) }

// connected skips b if a has the outcome that decides.
func (c *compiler) connected(a, b condition, decisive bool) condition {
	if a == nil {
		return b
	}
	return func(want bool, to label) {
		past := c.newLabel()
		if want == decisive {
			a(decisive, to)
		} else {
			a(decisive, past)
		}
		b(want, to)
		c.bind(past)
	}
}

func (c *compiler) isConditionName(e syntax.Expr) bool {
	ref, ok := e.(*syntax.Ref)
	if !ok {
		return false
	}
	_, isSwitch := c.special.switches[ref.Name]
	items := c.candidates(ref)
	return isSwitch && len(items) == 0 || slices.ContainsFunc(items, (*layout.Item).IsCondition)
}

// namedCondition returns nil if ref names neither a level-88 item nor the state of a switch.
func (c *compiler) namedCondition(ref *syntax.Ref) condition {
	if state, ok := c.special.switches[ref.Name]; ok && len(c.candidates(ref)) == 0 {
		return c.tested(func(m *machine) bool { return m.frame.Job.Switches[state.number] == state.on }, nil)
	}
	if !c.isConditionName(ref) {
		return nil
	}
	item := c.lookUp(ref)
	if item == nil || item.Unknown {
		return c.always(false)
	}
	variable := c.access(item.Parent, ref, false)
	var holds condition
	for _, values := range item.Entry.Values {
		holds = c.anyOf(holds, c.inRange(func() *operand { return variable }, values.From, values.Thru))
	}
	return holds
}

// inRange tests a subject against a value, or against a range if thru is not nil.
func (c *compiler) inRange(subject func() *operand, from, thru syntax.Expr) condition {
	if thru == nil {
		return c.compare(subject(), syntax.Equal, c.operand(from))
	}
	return c.allOf(c.compare(subject(), syntax.Greater|syntax.Equal, c.operand(from)),
		c.compare(subject(), syntax.Less|syntax.Equal, c.operand(thru)))
}

func (c *compiler) classTest(e *syntax.Test) condition {
	if e.Is == "OMITTED" {
		return c.omitted(e)
	}
	o := c.operand(e.Subject)
	signs := map[string]syntax.Comparison{"POSITIVE": syntax.Greater, "NEGATIVE": syntax.Less, "ZERO": syntax.Equal, "ZEROS": syntax.Equal, "ZEROES": syntax.Equal}
	switch op, isSign := signs[e.Is]; {
	case op == syntax.Equal:
		return c.compare(o, op, c.literal(&syntax.Literal{At: e.At, Kind: syntax.Zero}))
	case isSign:
		return c.compareNumbers(c.numeric(o), op, constantTerm(number.Value{}))
	case e.Is == "NUMERIC" && o.value != nil:
		return c.always(true)
	}
	if o.Category == picture.National {
		o = c.displayOf(o)
	}
	if e.Is == "NUMERIC" {
		return c.tested(func(m *machine) bool { return o.IsValidNumber(o.bytes(m)) }, nil)
	}
	members := c.classMembers(e)
	return c.tested(func(m *machine) bool {
		return !slices.ContainsFunc(o.bytes(m), func(char byte) bool { return !members[char] })
	}, nil)
}

func (c *compiler) classMembers(e *syntax.Test) *[256]bool {
	const upper, lower = " ABCDEFGHIJKLMNOPQRSTUVWXYZ", " abcdefghijklmnopqrstuvwxyz"
	if members := c.special.classes[e.Is]; members != nil {
		return members
	}
	letters, known := map[string]string{"ALPHABETIC": upper + lower, "ALPHABETIC-UPPER": upper, "ALPHABETIC-LOWER": lower}[e.Is]
	switch {
	case e.Is == "DBCS" || e.Is == "KANJI":
		c.unsupported(e, "The "+e.Is+" class test")
	case !known:
		c.undefined(e.Pos, "Expected a comparison or a class, and the class %s is not defined", e.Is)
	}
	var members [256]bool
	for _, char := range c.page.Encode(letters) {
		members[char] = true
	}
	return &members
}

func (c *compiler) omitted(e *syntax.Test) condition {
	area, ok := c.linkageArea(e.Subject)
	if !ok {
		c.errorf(e, "OMITTED tests a level-01 or level-77 item of the LINKAGE SECTION")
		return c.always(false)
	}
	c.mayBeAbsent(area)
	return c.tested(func(m *machine) bool { return m.areas[area] == nil }, nil)
}

// linkageArea returns the area of the linkage record that e names, if it names one.
func (c *compiler) linkageArea(e syntax.Expr) (int, bool) {
	ref, ok := e.(*syntax.Ref)
	if !ok || ref.Subscripts != nil || ref.Start != nil {
		return 0, false
	}
	item := c.lookUp(ref)
	if item == nil || c.homes[item] == nil || c.homes[item].section != linkageSection || c.homes[item].area == static {
		return 0, false
	}
	return c.homes[item].area, true
}
