package cobol

import (
	"math"

	"github.com/clsh/clsh/internal/cobol/picture"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/number"
)

// result is an item that takes the result of arithmetic.
type result struct {
	*operand
	rounded bool
	// guarded leaves the item as it was after a size error.
	guarded bool
}

// decimals returns how many decimals a quotient needs for this item.
func (r result) decimals() int {
	if r.rounded {
		return max(r.Scale+1, 0)
	}
	return max(r.Scale, 0)
}

// store writes any value, and reports a size error.
func (r result) store(m *machine, v number.Value) bool {
	if m.undefined {
		return true
	}
	if r.rounded {
		v = v.Round(r.Scale)
	}
	if r.guarded && !r.Fits(v) {
		return true
	}
	r.Store(r.bytes(m), v)
	return false
}

// sink writes integers of a known scale to a short item.
type sink struct {
	result
	at        place
	write     func([]byte, int64)
	low, high int64
	// drop is the power of ten that stands for the decimals that the item lacks.
	drop int64
}

// sink returns nil if the item is not short, or if scale is not at least the item's.
func (r result) sink(scale int) *sink {
	if !r.IsShort() || scale < r.Scale || scale-r.Scale > number.MaxDigits {
		return nil
	}
	s := &sink{result: r, at: r.place, write: r.Writer(), drop: number.Pow10[scale-r.Scale]}
	s.low, s.high = r.Range()
	return s
}

// put reports a size error.
func (s *sink) put(m *machine, units int64) bool {
	if s.drop > 1 {
		whole := units / s.drop
		if rest := units - whole*s.drop; s.rounded && 2*max(rest, -rest) >= s.drop {
			whole += units>>63 | 1
		}
		units = whole
	}
	if units < s.low || units > s.high {
		if s.guarded {
			return true
		}
		units = s.Cut(units)
	}
	s.write(s.at.bytes(m), units)
	return false
}

// assign compiles the storing of a settled term. The step reports a size error.
func (c *compiler) assign(t *term, to result) func(*machine) bool {
	if to.IsFloat() {
		return c.assignFloat(t, to)
	}
	to.rounded = to.rounded || t.floating || t.loose
	exact := c.exact(t)
	slow := func(m *machine) bool { return to.store(m, exact(m)) }
	t = atScale(t, to.Scale)
	s := to.sink(t.scale)
	if s == nil || !t.hasQuick() {
		return slow
	}
	quick := c.quick(t)
	if !t.mayOverflow() {
		return func(m *machine) bool { return s.put(m, quick(m)) }
	}
	return func(m *machine) bool {
		if units := quick(m); !m.overflow {
			return s.put(m, units)
		}
		m.overflow = false
		return slow(m)
	}
}

func (c *compiler) assignFloat(t *term, to result) func(*machine) bool {
	float := c.float(t)
	return func(m *machine) bool {
		x := float(m)
		failed := m.undefined || math.IsNaN(x) || !to.StoreFloat(to.bytes(m), x)
		if failed && !to.guarded {
			panic(floatFault())
		}
		return failed
	}
}

func (c *compiler) result(r syntax.Receiver, alsoRead bool) result {
	o := c.receiver(r.Item)
	if !o.HoldsNumber() || alsoRead && !o.IsNumeric() {
		o = c.invalid(r.Item, "%s is %s, so it cannot take the result of this statement", o.name, o.Category)
	}
	return result{o, r.Rounded, c.guarded}
}

func (c *compiler) compute(s *syntax.Compute) {
	c.guarded = s.SizeError.Present()
	var steps []calculation
	switch {
	case s.Corresponding:
		steps = c.computeCorresponding(s)
	case s.Remainder != nil:
		steps = append(steps, c.divideWithRemainder(s))
	default:
		to := each(s.To, func(r syntax.Receiver) result { return c.result(r, s.Op != "") })
		steps = c.computeSteps(c.term(s.Value), operatorOf(s.Op), to)
	}
	if c.guarded = false; !s.SizeError.Present() {
		for _, step := range steps {
			c.emitCalculation(step)
		}
		return
	}
	anyFailed := c.tested(func(m *machine) bool {
		failed := false
		for _, step := range steps {
			failed = step.run(m) || failed
		}
		m.undefined = false
		return failed
	}, nil)
	c.choose(func(want bool, to label) {
		if anyFailed(want, to); len(steps) == 1 {
			c.offer(steps[0].shortcut)
		}
	}, s.SizeError.On, s.SizeError.NotOn)
}

// calculation is one step of an arithmetic statement. run reports a size error.
type calculation struct {
	run      func(*machine) bool
	shortcut shortcut
}

// emitCompute adds the one step that gives an item a value.
func (c *compiler) emitCompute(value *term, op operator, to result) {
	c.emitCalculation(c.computeSteps(value, op, []result{to})[0])
}

func (c *compiler) emitCalculation(step calculation) {
	c.try(step.run)
	c.offer(step.shortcut)
}

// computeSteps gives each receiver the value, or with an operator, itself combined with the value.
func (c *compiler) computeSteps(value *term, op operator, to []result) []calculation {
	decimals := value.decimals()
	for _, r := range to {
		decimals = max(decimals, r.decimals())
		if r.IsFloat() && value.op != leaf {
			value.floating = true
		}
	}
	value.settle(decimals)
	var steps []calculation
	if len(to) > 1 {
		var save func(*machine)
		save, value = c.saved(value)
		steps = append(steps, calculation{run: func(m *machine) bool { save(m); return false }})
	}
	for _, r := range to {
		t := value
		if op != leaf {
			t = combine(op, valueOf(r.operand), value)
			t.size(decimals)
		}
		step := c.assign(t, r)
		if len(to) > 1 && c.guarded {
			step = unlessUndefined(step)
		}
		steps = append(steps, calculation{step, assignShortcut(t, r)})
	}
	return steps
}

func unlessUndefined(step func(*machine) bool) func(*machine) bool {
	return func(m *machine) bool { return m.undefined || step(m) }
}

func (c *compiler) computeCorresponding(s *syntax.Compute) []calculation {
	var steps []calculation
	for _, receiver := range s.To {
		for from, to := range c.corresponding(s.Value, receiver.Item) {
			if from.Category == picture.Numeric && to.Category == picture.Numeric {
				steps = append(steps, c.computeSteps(valueOf(from), operatorOf(s.Op), []result{{to, receiver.Rounded, c.guarded}})...)
			}
		}
	}
	return steps
}

// divideWithRemainder takes the remainder from the quotient as it is before rounding.
func (c *compiler) divideWithRemainder(s *syntax.Compute) calculation {
	division := c.term(s.Value)
	quotient, remainder := c.result(s.To[0], false), c.result(syntax.Receiver{Item: s.Remainder}, false)
	if division.floating || quotient.IsFloat() || remainder.IsFloat() {
		c.errorf(s, "REMAINDER does not go with floating-point operands")
	}
	dividend, divisor := c.exact(division.left), c.exact(division.right)
	byZero := c.undefinedResult(func() *fault { return divideFault(division.divisor) })
	general := func(m *machine) bool {
		a, b := dividend(m), divisor(m)
		q, ok := a.Div(b, quotient.Scale+1)
		if !ok {
			byZero(m)
		}
		return quotient.store(m, q) || remainder.store(m, a.Sub(q.Truncate(quotient.Scale).Mul(b)))
	}
	for _, t := range [...]*term{division.left, division.right} {
		if !t.hasQuick() || t.mayOverflow() || t.scale != 0 {
			return calculation{run: general}
		}
	}
	whole, rest := quotient.sink(0), remainder.sink(0)
	if whole == nil || rest == nil || quotient.rounded || quotient.Scale != 0 {
		return calculation{run: general}
	}
	left, right := c.quick(division.left), c.quick(division.right)
	return calculation{shortcut: remainderShortcut(division, quotient, remainder), run: func(m *machine) bool {
		if a, b := left(m), right(m); b != 0 {
			return whole.put(m, a/b) || rest.put(m, a%b)
		}
		return general(m)
	}}
}

// counter compiles reading and setting an integer item that a statement steps, such as a POINTER phrase.
type counter struct {
	get func(*machine) int
	set func(*machine, int)
}

// counter returns nil for a phrase that was left out.
func (c *compiler) counter(ref *syntax.Ref) *counter {
	if ref == nil {
		return nil
	}
	return c.counterOf(c.receiver(ref))
}

func (c *compiler) integerItem(o *operand) *operand {
	if !o.IsNumeric() || o.IsFloat() {
		return c.invalid(o, "%s must be an integer item", o.name)
	}
	return o
}

func (c *compiler) counterOf(o *operand) *counter {
	o = c.integerItem(o)
	to := result{operand: o}
	n := &counter{get: c.integerOf(valueOf(o)).eval, set: func(m *machine, n int) { to.store(m, number.Int(int64(n))) }}
	if s := to.sink(0); s != nil {
		n.set = func(m *machine, n int) { s.put(m, int64(n)) }
	}
	return n
}

func (n *counter) add(m *machine, more int) { n.set(m, n.get(m)+more) }
