package cobol

import (
	"encoding/binary"
	"math"

	"github.com/clsh/clsh/internal/cobol/layout"
	"github.com/clsh/clsh/internal/number"
)

// quick compiles a settled term to a function that gives its digits as an integer. If they do not fit,
// or a divisor is zero, the function sets machine.overflow and its result means nothing.
func (c *compiler) quick(t *term) func(*machine) int64 {
	switch {
	case t.isConstant:
		units, _ := t.constant.Units(t.scale)
		return func(*machine) int64 { return units }
	case t.units != nil:
		return t.units
	case t.field != nil && t.field.IsShort():
		return load(t.field)
	case t.op == leaf:
		exact, scale := c.exact(t), t.scale
		return func(m *machine) int64 {
			units, ok := exact(m).Units(scale)
			m.overflow = m.overflow || !ok
			return units
		}
	case t.op == multiply:
		return c.quickProduct(t)
	case t.op == divide:
		return c.quickQuotient(t)
	}
	return c.quickSum(t)
}

// load reads a short item. The common forms in static storage need no further call.
func load(f *operand) func(*machine) int64 {
	start, end, digits, at := f.start, f.end, f.Digits, f.place
	switch binaryItem := f.Storage >= layout.Binary; {
	case f.Storage == layout.Packed && digits <= number.ShortPacked:
		return func(m *machine) int64 {
			units, ok := number.Unpack(at.bytes(m), digits)
			if !ok {
				panic(decimalFault(m, f))
			}
			return units
		}
	case f.IsZoned():
		return func(m *machine) int64 {
			units, ok := number.Unzone(at.bytes(m))
			if !ok {
				panic(decimalFault(m, f))
			}
			return units
		}
	case binaryItem && f.Size == 4 && f.Signed && f.isStatic():
		return func(m *machine) int64 { return int64(int32(binary.BigEndian.Uint32(m.static[start:end]))) }
	case binaryItem && f.Size == 4 && f.Signed:
		return func(m *machine) int64 { return int64(int32(binary.BigEndian.Uint32(at.locate(m)))) }
	case binaryItem && f.Size == 4:
		return func(m *machine) int64 { return int64(binary.BigEndian.Uint32(at.bytes(m))) }
	case binaryItem && f.Size == 2 && f.Signed:
		return func(m *machine) int64 { return int64(int16(binary.BigEndian.Uint16(at.bytes(m)))) }
	case binaryItem && f.Size == 2:
		return func(m *machine) int64 { return int64(binary.BigEndian.Uint16(at.bytes(m))) }
	}
	read := f.Reader()
	return func(m *machine) int64 {
		units, ok := read(at.bytes(m))
		if !ok {
			panic(decimalFault(m, f))
		}
		return units
	}
}

// atScale returns a term for t's value with at least scale decimals.
func atScale(t *term, scale int) *term {
	places := scale - t.scale
	switch {
	case places <= 0:
		return t
	case t.isConstant:
		widened := constantTerm(t.constant.Truncate(scale))
		widened.floating = t.floating
		return widened
	}
	return &term{op: multiply, left: t, right: constantTerm(number.Int(1).Truncate(places)),
		scale: scale, digits: t.digits + places, floating: t.floating, loose: t.loose}
}

// overflows is the quick form of a term that has none.
func overflows(m *machine) int64 {
	m.overflow = true
	return 0
}

// quickAt is quick for t brought up to a scale.
func (c *compiler) quickAt(t *term, scale int) func(*machine) int64 {
	if t = atScale(t, scale); !t.hasQuick() {
		return overflows
	}
	return c.quick(t)
}

func (c *compiler) quickSum(t *term) func(*machine) int64 {
	left, right := c.quickAt(t.left, t.scale), c.quickAt(t.right, t.scale)
	var sign int64 = 1
	if t.op == subtract {
		sign = -1
	}
	switch {
	case t.digits > number.MaxDigits:
		return func(m *machine) int64 {
			a, b := left(m), right(m)
			total := a + sign*b
			if (a^total)&(sign*b^total) < 0 || b == math.MinInt64 {
				m.overflow = true
			}
			return total
		}
	case t.right.isConstant:
		step := sign * right(nil)
		return func(m *machine) int64 { return left(m) + step }
	case t.op == subtract:
		return func(m *machine) int64 { return left(m) - right(m) }
	}
	return func(m *machine) int64 { return left(m) + right(m) }
}

func (c *compiler) quickProduct(t *term) func(*machine) int64 {
	left, right := c.quick(t.left), c.quick(t.right)
	switch {
	case t.digits > number.MaxDigits:
		return func(m *machine) int64 {
			product, fits := number.Product(left(m), right(m))
			m.overflow = m.overflow || !fits
			return product
		}
	case t.right.isConstant:
		factor := right(nil)
		return func(m *machine) int64 { return left(m) * factor }
	}
	return func(m *machine) int64 { return left(m) * right(m) }
}

func (c *compiler) quickQuotient(t *term) func(*machine) int64 {
	left, right := c.quickAt(t.left, t.scale+t.right.scale), c.quick(t.right)
	if t.right.isConstant && t.right.constant.Sign() > 0 {
		divisor := right(nil)
		return func(m *machine) int64 { return left(m) / divisor }
	}
	return func(m *machine) int64 {
		a, b := left(m), right(m)
		if b == 0 || a == math.MinInt64 {
			return overflows(m)
		}
		return a / b
	}
}
