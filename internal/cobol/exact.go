package cobol

import (
	"math"

	"github.com/shopspring/decimal"

	"github.com/clsh/clsh/internal/cobol/picture"
	"github.com/clsh/clsh/internal/number"
)

// exact compiles a settled term to a function that gives its value whatever its size.
func (c *compiler) exact(t *term) func(*machine) number.Value {
	switch f := t.field; {
	case t.isConstant:
		return func(*machine) number.Value { return t.constant }
	case t.exact != nil:
		return t.exact
	case t.floating:
		float, undefined := c.float(t), c.undefinedResult(floatFault)
		return func(m *machine) number.Value {
			if x := float(m); !math.IsNaN(x) && !math.IsInf(x, 0) {
				return fromFloat(x)
			}
			return undefined(m)
		}
	case t.units != nil:
		return func(m *machine) number.Value { return number.New(t.units(m), t.scale) }
	case f != nil:
		return func(m *machine) number.Value {
			v, ok := f.Load(f.bytes(m))
			if !ok {
				panic(decimalFault(m, f))
			}
			return v
		}
	}
	return c.exactOperation(t)
}

// undefinedResult compiles what happens when there is no result: the SIZE ERROR phrase, or else a fault.
func (c *compiler) undefinedResult(why func() *fault) func(*machine) number.Value {
	guarded := c.guarded
	return func(m *machine) number.Value {
		if !guarded {
			panic(why())
		}
		m.undefined = true
		return number.Value{}
	}
}

func (c *compiler) exactOperation(t *term) func(*machine) number.Value {
	left, right := c.exact(t.left), c.exact(t.right)
	switch t.op {
	case add:
		return func(m *machine) number.Value { return left(m).Add(right(m)) }
	case subtract:
		return func(m *machine) number.Value { return left(m).Sub(right(m)) }
	case multiply:
		return func(m *machine) number.Value { return left(m).Mul(right(m)) }
	case divide:
		byZero := c.undefinedResult(func() *fault { return divideFault(t.divisor) })
		return func(m *machine) number.Value {
			if quotient, ok := left(m).Div(right(m), t.scale); ok {
				return quotient
			}
			return byZero(m)
		}
	}
	undefined := c.undefinedResult(powerFault)
	return func(m *machine) number.Value {
		if v, ok := raise(left(m), clampedInt(right(m)), t.scale); ok {
			return v
		}
		return undefined(m)
	}
}

// raise returns base to a whole power, cut to scale decimals. It reports false if there is no such number,
// or none that an item could hold.
func raise(base number.Value, exponent, scale int) (number.Value, bool) {
	const kept = 2 * picture.MaxDigits
	if base.Sign() == 0 {
		return base, exponent > 0
	}
	result := number.Int(1)
	for n := max(exponent, -exponent); n > 0; n >>= 1 {
		if n&1 == 1 {
			result = cutTo(result.Mul(base), kept)
		}
		if n > 1 {
			base = cutTo(base.Mul(base), kept)
		}
		if !base.Fits(kept, 0) {
			return number.Value{}, exponent < 0
		}
	}
	if exponent < 0 {
		return number.Int(1).Div(result, max(scale, looseScale))
	}
	return cutTo(result, scale), true
}

func cutTo(v number.Value, scale int) number.Value {
	if v.Scale() > scale {
		return v.Truncate(scale)
	}
	return v
}

// fromFloat returns the shortest decimal that reads back as f, which must be finite.
func fromFloat(f float64) number.Value {
	if f == math.Trunc(f) && math.Abs(f) < 1e15 {
		return number.Int(int64(f))
	}
	return number.FromDecimal(decimal.NewFromFloat(f))
}

func toFloat(v number.Value) float64 {
	if units, ok := v.Units(v.Scale()); ok && units > -1<<53 && units < 1<<53 && v.Scale() >= 0 && v.Scale() <= number.MaxDigits {
		return float64(units) / float64(number.Pow10[v.Scale()])
	}
	return v.Decimal().InexactFloat64()
}

// float compiles a term in floating-point. One floating operand makes the whole expression so.
func (c *compiler) float(t *term) func(*machine) float64 {
	switch f := t.field; {
	case t.float != nil:
		return t.float
	case f != nil && f.IsFloat():
		return func(m *machine) float64 { return f.LoadFloat(f.bytes(m)) }
	case t.isConstant:
		x := toFloat(t.constant)
		return func(*machine) float64 { return x }
	case t.op == leaf:
		exact := c.exact(t)
		return func(m *machine) float64 { return toFloat(exact(m)) }
	}
	left, right := c.float(t.left), c.float(t.right)
	switch t.op {
	case add:
		return func(m *machine) float64 { return left(m) + right(m) }
	case subtract:
		return func(m *machine) float64 { return left(m) - right(m) }
	case multiply:
		return func(m *machine) float64 { return left(m) * right(m) }
	case divide:
		return func(m *machine) float64 { return left(m) / right(m) }
	}
	return func(m *machine) float64 {
		base, exponent := left(m), right(m)
		if base == 0 && exponent == 0 {
			return math.NaN()
		}
		return math.Pow(base, exponent)
	}
}
