package clrun

import (
	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/number"
)

// formula adds the instructions of a numeric expression, whose user keeps so many decimals.
// The functions that make one return nil for what instructions cannot do.
type formula func(a *assembler, decimals int) sum

// sum is a number that no instruction has worked out yet. Additions, scaling and products with a constant
// gather in it, so that most statements are one instruction.
type sum struct {
	// terms fill from the first.
	terms    [2]term
	constant int64
	scale    int
}

// term is a register times a factor. The register is at most bound either side of zero.
type term struct {
	register      register
	factor, bound int64
}

func (s sum) isConstant() bool { return s.terms[0].register == zero }

// isPlain reports whether s is just a register.
func (s sum) isPlain() bool {
	return s.terms[0].factor == 1 && s.terms[1].register == zero && s.constant == 0
}

func constantFormula(n number.Value) formula {
	units, ok := n.Units(n.Scale())
	if !ok || units < -mostUnits || units > mostUnits {
		return nil
	}
	return func(*assembler, int) sum { return sum{constant: units, scale: n.Scale()} }
}

func variableFormula(v *variable) formula {
	if v.slot == noSlot {
		return nil
	}
	return func(a *assembler, _ int) sum {
		r := a.code.registerOf(v)
		if r == zero {
			return a.load(wholeOf(v)(a), v.typ)
		}
		least, most := unitsOf(v.typ)
		return sum{terms: [2]term{{r, 1, max(most, -least)}}, scale: v.typ.Decimals}
	}
}

func arithmeticFormula(op cl.Operator, left, right formula) formula {
	if left == nil || right == nil {
		return nil
	}
	return func(a *assembler, decimals int) sum {
		x, y := left(a, quotientDecimals), right(a, quotientDecimals)
		switch op {
		case cl.Add:
			return a.plus(x, y)
		case cl.Subtract:
			return a.plus(x, a.times(y, -1))
		case cl.Multiply:
			return a.product(x, y)
		}
		return a.quotient(x, y, decimals)
	}
}

// guarded returns t, after a check of its register if the product might pass [mostUnits].
func (a *assembler) guarded(t term) term {
	if _, fits := product(t.bound, t.factor); fits {
		return t
	}
	checked := a.limited(sum{terms: [2]term{{t.register, 1, t.bound}}}, mostUnits/max(t.factor, -t.factor)).terms[0]
	checked.factor = t.factor
	return checked
}

// limited works s out. If it is more than bound either side of zero, the step is left to its closure.
func (a *assembler) limited(s sum, bound int64) sum {
	return a.compute(instruction{op: opSum}, s, bound)
}

// inRegister returns s as one term whose factor is 1.
func (a *assembler) inRegister(s sum) term {
	if !s.isPlain() {
		s = a.limited(s, s.bound())
	}
	return s.terms[0]
}

// bound returns how far from zero s can be, or [mostUnits] if that is nearer.
func (s sum) bound() int64 {
	total := max(s.constant, -s.constant)
	for _, t := range s.terms {
		part, fits := product(t.bound, max(t.factor, -t.factor))
		if !fits {
			return mostUnits
		}
		total += part
	}
	return min(total, mostUnits)
}

func (a *assembler) times(s sum, factor int64) sum {
	for _, n := range []*int64{&s.constant, &s.terms[0].factor, &s.terms[1].factor} {
		if scaled, fits := product(*n, factor); fits {
			*n = scaled
		} else {
			a.failed = true
		}
	}
	return s
}

// rescaled returns s with more decimals, or with fewer and the rest cut.
func (a *assembler) rescaled(s sum, scale int) sum {
	switch places := scale - s.scale; {
	case max(places, -places) > number.MaxDigits:
		a.failed = true
	case places >= 0:
		s = a.times(s, number.Pow10[places])
	case s.isConstant():
		s.constant /= number.Pow10[-places]
	default:
		s = a.divided(s, sum{constant: number.Pow10[-places]})
	}
	s.scale = scale
	return s
}

func (a *assembler) plus(x, y sum) sum {
	scale := max(x.scale, y.scale)
	x, y = a.rescaled(x, scale), a.rescaled(y, scale)
	for _, t := range y.terms {
		switch {
		case t.register == zero:
		case x.isConstant():
			x.terms[0] = t
		case x.terms[1].register == zero:
			x.terms[1] = t
		default:
			x = sum{terms: [2]term{a.inRegister(x), t}, scale: scale}
		}
	}
	if x.constant += y.constant; x.constant < -mostUnits || x.constant > mostUnits {
		x.constant, a.failed = 0, true
	}
	return x
}

func (a *assembler) product(x, y sum) (result sum) {
	switch {
	case y.isConstant():
		result = a.times(x, y.constant)
	case x.isConstant():
		result = a.times(y, x.constant)
	default:
		by := a.inRegister(y)
		bound := sum{terms: [2]term{{by.register, x.bound(), by.bound}}}.bound()
		result = a.compute(instruction{op: opMultiply, by: by.register}, x, bound)
	}
	result.scale = x.scale + y.scale
	return result
}

// quotient returns x divided by y, cut to so many decimals.
func (a *assembler) quotient(x, y sum, decimals int) sum {
	scale := max(x.scale, y.scale+decimals)
	result := a.divided(a.rescaled(x, scale), a.rescaled(y, scale-decimals))
	result.scale = decimals
	return result
}

// divided divides the units of x by those of y.
func (a *assembler) divided(x, y sum) sum {
	bound := x.bound()
	if y.isConstant() && y.constant != 0 {
		bound /= max(y.constant, -y.constant)
	}
	return a.compute(instruction{op: opDivide, by: a.inRegister(y).register}, x, bound)
}
