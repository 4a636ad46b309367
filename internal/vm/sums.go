package vm

import "github.com/clsh/clsh/internal/number"

// Sum is a number that no instruction has worked out yet. Additions, scaling and products with a constant
// gather in it, so that most statements are one instruction.
type Sum struct {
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

func (s Sum) isConstant() bool { return s.terms[0].register == zero }

// isPlain reports whether s is just a register.
func (s Sum) isPlain() bool {
	return s.terms[0].factor == 1 && s.terms[1].register == zero && s.constant == 0
}

// bound returns how far from zero s can be, or [MostUnits] if that is nearer.
func (s Sum) bound() int64 {
	total := max(s.constant, -s.constant)
	for _, t := range s.terms {
		part, fits := product(t.bound, max(t.factor, -t.factor))
		if !fits {
			return MostUnits
		}
		total += part
	}
	return min(total, MostUnits)
}

// Int returns a small whole constant.
func Int(n int) Sum { return Sum{constant: int64(n)} }

// Constant returns any constant.
func (a *Assembler) Constant(n number.Value) Sum {
	units, ok := n.Units(n.Scale())
	if !ok || units < -MostUnits || units > MostUnits {
		return a.Decline()
	}
	return Sum{constant: units, scale: n.Scale()}
}

// guarded returns t, after a check of its register if the product might pass [MostUnits].
func (a *Assembler) guarded(t term) term {
	if _, fits := product(t.bound, t.factor); fits {
		return t
	}
	alone := Sum{terms: [2]term{{t.register, 1, t.bound}}}
	checked := a.compute(instruction{op: opSum}, alone, MostUnits/max(t.factor, -t.factor)).terms[0]
	checked.factor = t.factor
	return checked
}

// inRegister returns s as one term whose factor is 1.
func (a *Assembler) inRegister(s Sum) term {
	if !s.isPlain() {
		s = a.compute(instruction{op: opSum}, s, s.bound())
	}
	return s.terms[0]
}

// Within works s out now, and leaves the step to its closure unless its units are from least to most.
// The result does not change with the numbers that it was made from.
func (a *Assembler) Within(s Sum, least, most int64) Sum {
	kept := a.compute(instruction{op: opSum}, s, max(most, -least))
	a.instructions[len(a.instructions)-1].allowed, a.guard = Between(least, most), kept.terms[0].register
	return kept
}

func (a *Assembler) times(s Sum, factor int64) Sum {
	for _, n := range []*int64{&s.constant, &s.terms[0].factor, &s.terms[1].factor} {
		if scaled, fits := product(*n, factor); fits {
			*n = scaled
		} else {
			a.failed = true
		}
	}
	return s
}

// Cut returns s with more decimals, or with fewer and the rest cut.
func (a *Assembler) Cut(s Sum, scale int) Sum { return a.rescaled(s, scale, opDivide) }

// Round is Cut that rounds a half away from zero.
func (a *Assembler) Round(s Sum, scale int) Sum { return a.rescaled(s, scale, opRound) }

func (a *Assembler) rescaled(s Sum, scale int, shorten opcode) Sum {
	switch places := scale - s.scale; {
	case places == 0:
	case max(places, -places) > number.MaxDigits:
		a.failed = true
	case places > 0:
		s = a.times(s, number.Pow10[places])
	case s.isConstant() && shorten == opDivide:
		s.constant /= number.Pow10[-places]
	default:
		s = a.divided(shorten, s, Sum{constant: number.Pow10[-places]})
	}
	s.scale = scale
	return s
}

// Plus returns x + y, with the larger of their scales.
func (a *Assembler) Plus(x, y Sum) Sum {
	scale := max(x.scale, y.scale)
	x, y = a.Cut(x, scale), a.Cut(y, scale)
	for _, t := range y.terms {
		switch {
		case t.register == zero:
		case x.isConstant():
			x.terms[0] = t
		case x.terms[1].register == zero:
			x.terms[1] = t
		default:
			x = Sum{terms: [2]term{a.inRegister(x), t}, scale: scale}
		}
	}
	if x.constant += y.constant; x.constant < -MostUnits || x.constant > MostUnits {
		return a.Decline()
	}
	return x
}

// Minus returns x - y, with the larger of their scales.
func (a *Assembler) Minus(x, y Sum) Sum { return a.Plus(x, a.times(y, -1)) }

// Product returns x * y, with the sum of their scales.
func (a *Assembler) Product(x, y Sum) (result Sum) {
	switch {
	case y.isConstant():
		result = a.times(x, y.constant)
	case x.isConstant():
		result = a.times(y, x.constant)
	default:
		by := a.inRegister(y)
		bound := Sum{terms: [2]term{{by.register, x.bound(), by.bound}}}.bound()
		result = a.compute(instruction{op: opMultiply, by: by.register}, x, bound)
	}
	result.scale = x.scale + y.scale
	return result
}

// Quotient returns x / y, cut to so many decimals.
func (a *Assembler) Quotient(x, y Sum, decimals int) Sum {
	scale := max(x.scale, y.scale+decimals)
	result := a.divided(opDivide, a.Cut(x, scale), a.Cut(y, scale-decimals))
	result.scale = decimals
	return result
}

// Remainder returns what is left of x after a whole quotient, with the sign of x.
func (a *Assembler) Remainder(x, y Sum) Sum {
	scale := max(x.scale, y.scale)
	x, y = a.Cut(x, scale), a.Cut(y, scale)
	return a.compute(instruction{op: opRemainder, by: a.inRegister(y).register}, x, y.bound())
}

// divided divides the units of x by those of y.
func (a *Assembler) divided(op opcode, x, y Sum) Sum {
	bound := x.bound()
	if y.isConstant() && y.constant != 0 {
		bound = min(bound/max(y.constant, -y.constant)+1, MostUnits)
	}
	return a.compute(instruction{op: op, by: a.inRegister(y).register}, x, bound)
}
