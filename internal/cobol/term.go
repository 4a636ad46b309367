package cobol

import (
	"github.com/clsh/clsh/internal/cobol/picture"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/number"
	"github.com/clsh/clsh/internal/vm"
)

// operator is what a term does with those below it.
type operator uint8

const (
	leaf operator = iota
	add
	subtract
	multiply
	divide
	power
)

const (
	// manyDigits is the digit count of a term whose size is not bounded.
	manyDigits = 100
	// looseScale is how many decimals are kept where IBM i would use floating-point and clsh stays exact.
	looseScale = 18
)

// term is an arithmetic expression. A leaf is a constant, a data item or a function of the machine.
type term struct {
	op          operator
	left, right *term

	isConstant bool
	constant   number.Value
	field      *operand
	// At least one of these is set for any other leaf.
	units func(*machine) int64
	exact func(*machine) number.Value
	float func(*machine) float64
	// described, if set, is the usual case of such a leaf.
	described func(*vm.Assembler) vm.Sum

	// scale counts the decimals, and digits bounds the digits. For a quotient, settle works them out.
	scale, digits int
	// floating terms are worked out in floating-point. Loose ones have a scale that is known only at run time.
	// The result of either is always rounded.
	floating, loose bool
	// shown is how many digits DISPLAY gives an integer, at the least.
	shown int
	// divisor names what is divided by, for a message.
	divisor string
}

func constantTerm(v number.Value) *term {
	return &term{isConstant: true, constant: v, scale: v.Scale(), digits: len(v.Digits())}
}

// integerTerm returns a leaf for a count or a position.
func integerTerm(units func(*machine) int64) *term { return &term{units: units, digits: 10} }

func floatTerm(float func(*machine) float64) *term { return &term{float: float, floating: true} }

func operatorOf(symbol string) operator {
	return map[string]operator{"+": add, "-": subtract, "*": multiply, "/": divide, "**": power}[symbol]
}

// term resolves an arithmetic expression.
func (c *compiler) term(e syntax.Expr) *term {
	operation, ok := e.(*syntax.Arithmetic)
	if !ok {
		return c.numeric(c.operand(e))
	}
	left := constantTerm(number.Value{})
	if operation.Left != nil {
		left = c.term(operation.Left)
	}
	return combine(operatorOf(operation.Op), left, c.term(operation.Right))
}

// numeric returns the value of an operand that must be a number.
func (c *compiler) numeric(o *operand) *term {
	if !o.isNumber() {
		o = c.invalid(o, "Arithmetic needs a number, and %s is %s", o.name, o.Category)
	}
	return valueOf(o)
}

// valueOf returns the value of a numeric or numeric-edited operand.
func valueOf(o *operand) *term {
	if o.value != nil {
		return o.value
	}
	return &term{field: o, scale: o.Scale, digits: o.Capacity(), floating: o.IsFloat()}
}

func combine(op operator, left, right *term) *term {
	if left.isConstant && right.isConstant && op <= subtract && !left.floating && !right.floating {
		if op == subtract {
			return constantTerm(left.constant.Sub(right.constant))
		}
		return constantTerm(left.constant.Add(right.constant))
	}
	t := &term{op: op, left: left, right: right, divisor: "the divisor"}
	if right.field != nil {
		t.divisor = right.field.name
	}
	t.floating = left.floating || right.floating || op == power && (right.scale > 0 || right.op == divide)
	t.loose = left.loose || right.loose
	t.size(max(left.scale, 0))
	return t
}

// decimals returns the most decimals that any operand has, divisors and exponents aside. IBM calls it dmax.
func (t *term) decimals() int {
	switch t.op {
	case leaf:
		return max(t.scale, 0)
	case divide, power:
		return t.left.decimals()
	}
	return max(t.left.decimals(), t.right.decimals())
}

// settle fixes the scale of each intermediate result by the rule of ILE COBOL: a quotient keeps as many decimals
// as the statement's operands and receivers have, or as the dividend has over the divisor.
func (t *term) settle(decimals int) {
	if t.op != leaf {
		t.left.settle(decimals)
		t.right.settle(decimals)
		t.size(decimals)
	}
}

func (t *term) size(decimals int) {
	l, r := t.left, t.right
	switch t.op {
	case multiply:
		t.scale, t.digits = l.scale+r.scale, l.digits+r.digits
	case divide:
		t.scale = max(l.scale-r.scale, decimals)
		t.digits = l.digits + t.scale + r.scale - l.scale
	case power:
		t.scale, t.digits = max(decimals, min(l.scale, 1)*looseScale), manyDigits
	default:
		t.scale = max(l.scale, r.scale)
		t.digits = max(l.digits-l.scale, r.digits-r.scale) + t.scale + 1
	}
	t.digits = min(t.digits, manyDigits)
	// Decimals past twice the longest item's can change no result.
	t.scale = min(t.scale, 2*picture.MaxDigits)
}

// hasQuick reports whether the term can be worked out in scaled integers, overflow aside.
func (t *term) hasQuick() bool {
	switch {
	case t.floating || t.loose || t.op == power || t.scale > number.MaxDigits || t.scale < -number.MaxDigits:
		return false
	case t.op != leaf:
		return t.left.hasQuick() && t.right.hasQuick()
	case t.isConstant:
		return t.digits <= number.MaxDigits
	}
	return true
}

// mayOverflow reports whether the quick form can set machine.overflow.
func (t *term) mayOverflow() bool {
	if t.digits > number.MaxDigits {
		return true
	}
	if t.op == divide && (!t.right.isConstant || t.right.constant.Sign() == 0 || t.scale+t.right.scale > number.MaxDigits) {
		return true
	}
	return t.op != leaf && (t.left.mayOverflow() || t.right.mayOverflow())
}

// standalone compiles a term that no receiver gives decimals to.
func (c *compiler) standalone(t *term) func(*machine) number.Value {
	t.settle(t.decimals())
	return c.exact(t)
}

// saved returns a step that works t out once, and a term for the value that the step keeps.
func (c *compiler) saved(t *term) (save func(*machine), kept *term) {
	if t.isConstant {
		return func(*machine) {}, t
	}
	slot, exact := newSlot(&c.routine.values), c.exact(t)
	kept = &term{exact: func(m *machine) number.Value { return m.values[slot] },
		scale: t.scale, digits: t.digits, floating: t.floating, loose: t.loose}
	return func(m *machine) { m.values[slot] = exact(m) }, kept
}
