package clrun

import (
	"bytes"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/number"
	"github.com/clsh/clsh/internal/vm"
)

// quotientDecimals is how many decimals a division keeps: the most that a CL variable can have.
const quotientDecimals = maxDecimals

func (c *compiler) unary(node *cl.Unary) expr {
	x := c.operand(node.X)
	if node.Op == cl.Not {
		if x = x.asLogical(); !c.expect(x, node.Pos, string(node.Op), logical) {
			return expr{}
		}
		return x.negated()
	}
	if !c.expect(x, node.Pos, string(node.Op), numeric) {
		return expr{}
	}
	return arithmetic(node.Op, fixedNumber(number.Value{}), x)
}

func (e expr) negated() expr {
	truth := e.truth
	return logicalExpr(negation(e.predicate), func(m *machine) bool { return !truth(m) })
}

func (c *compiler) binary(node *cl.Binary) expr {
	x, y := c.operand(node.X), c.operand(node.Y)
	both := func(classes ...class) {
		if c.expect(x, node.Pos, string(node.Op), classes...) || x.class == unknown {
			c.expect(y, node.Pos, string(node.Op), classes...)
		}
	}
	switch node.Op {
	case cl.Add, cl.Subtract, cl.Multiply, cl.Divide:
		both(numeric)
		return arithmetic(node.Op, x, y)
	case cl.Cat, cl.BCat, cl.TCat:
		both(character, logical)
		return concatenation(node.Op, x, y)
	case cl.And, cl.Or:
		x, y = x.asLogical(), y.asLogical()
		both(logical)
		return logicalExpr(connectedPredicate(node.Op, x.predicate, y.predicate), connective(node.Op, x.truth, y.truth))
	}
	return c.comparison(node, x, y)
}

func arithmetic(op cl.Operator, x, y expr) expr {
	return expr{class: numeric, formula: arithmeticFormula(op, x.formula, y.formula), number: exactArithmetic(op, x.number, y.number)}
}

func exactArithmetic(op cl.Operator, x, y func(*machine) number.Value) func(*machine) number.Value {
	switch op {
	case cl.Add:
		return func(m *machine) number.Value { return x(m).Add(y(m)) }
	case cl.Subtract:
		return func(m *machine) number.Value { return x(m).Sub(y(m)) }
	case cl.Multiply:
		return func(m *machine) number.Value { return x(m).Mul(y(m)) }
	}
	return func(m *machine) number.Value {
		quotient, ok := x(m).Div(y(m), quotientDecimals)
		if !ok {
			m.fail("MCH1211", "")
		}
		return quotient
	}
}

// connective evaluates both sides, as IBM i does, so an error in the second shows whatever the first is.
func connective(op cl.Operator, x, y func(*machine) bool) func(*machine) bool {
	if op == cl.And {
		return func(m *machine) bool { first := x(m); return y(m) && first }
	}
	return func(m *machine) bool { first := x(m); return y(m) || first }
}

// outcomes gives each comparison the differences, left side minus right, for which it holds.
var outcomes = map[cl.Operator]vm.Interval{
	cl.Equal: vm.Relation(false, true, false), cl.NotEqual: vm.Relation(true, false, true),
	cl.Less: vm.Relation(true, false, false), cl.LessOrEqual: vm.Relation(true, true, false),
	cl.Greater: vm.Relation(false, false, true), cl.GreaterOrEqual: vm.Relation(false, true, true),
}

func (c *compiler) comparison(node *cl.Binary, x, y expr) expr {
	holds := outcomes[node.Op]
	x, y = c.nullBeside(x, y), c.nullBeside(y, x)
	left, right := x.text, y.text
	switch {
	case x.class == unknown || y.class == unknown:
		return logicalExpr(nil, nil)
	case x.class == numeric && y.class == numeric:
		left, right := x.number, y.number
		return logicalExpr(numberPredicate(holds, x.formula, y.formula), func(m *machine) bool {
			return holds.Has(int64(left(m).Cmp(right(m))))
		})
	case x.isText() && y.isText():
		return logicalExpr(textPredicate(holds, x.locator, y.locator), func(m *machine) bool {
			return holds.Has(int64(ebcdic.Compare(left(m), right(m))))
		})
	case x.class == pointer && y.class == pointer:
		return logicalExpr(nil, func(m *machine) bool { return holds.Has(int64(bytes.Compare(left(m), right(m)))) })
	}
	c.errorAt(node.Pos, "CLS2032", string(node.Op), x.class.String(), y.class.String())
	if (x.isText() && y.constant != nil) || (y.isText() && x.constant != nil) {
		c.hint("Quote the number to compare it as text.")
	}
	return logicalExpr(nil, nil)
}

// nullBeside reads *NULL as the null pointer when the other side is a pointer.
func (c *compiler) nullBeside(e, other expr) expr {
	if other.class != pointer || !isWord(e.constant, "*NULL") {
		return e
	}
	null := make([]byte, job.PointerSize)
	return expr{class: pointer, text: func(*machine) []byte { return null }}
}
