package number

import (
	"cmp"
	"math"
	"math/bits"
)

// Neg returns -v.
func (v Value) Neg() Value {
	if v.wide != nil {
		return widen(v.wide.Neg())
	}
	v.units = -v.units
	return v
}

// Add returns v + w, with the larger of their scales.
func (v Value) Add(w Value) Value {
	if a, b, ok := aligned(v, w); ok {
		if sum := a + b; (a^sum)&(b^sum) >= 0 && sum != math.MinInt64 {
			return Value{units: sum, scale: max(v.scale, w.scale)}
		}
	}
	return FromDecimal(v.Decimal().Add(w.Decimal()))
}

// Sub returns v - w, with the larger of their scales.
func (v Value) Sub(w Value) Value { return v.Add(w.Neg()) }

// Mul returns v * w, with the sum of their scales.
func (v Value) Mul(w Value) Value {
	if v.wide == nil && w.wide == nil {
		if units, ok := Product(v.units, w.units); ok {
			return Value{units: units, scale: v.scale + w.scale}
		}
	}
	return FromDecimal(v.Decimal().Mul(w.Decimal()))
}

// Div returns v / w, cut to scale decimals. It reports false if w is zero.
func (v Value) Div(w Value, scale int) (Value, bool) {
	if w.Sign() == 0 {
		return Value{}, false
	}
	if shift := scale + w.scale - v.scale; v.wide == nil && w.wide == nil && shift <= MaxDigits {
		if shift < 0 {
			return Value{units: v.units / w.units, scale: v.scale - w.scale}.Truncate(scale), true
		}
		high, low := bits.Mul64(magnitude(v.units), uint64(Pow10[shift]))
		if divisor := magnitude(w.units); high < divisor {
			if quotient, _ := bits.Div64(high, low, divisor); quotient <= math.MaxInt64 {
				return Value{units: int64(quotient) * int64(v.Sign()*w.Sign()), scale: scale}, true
			}
		}
	}
	quotient, _ := v.Decimal().QuoRem(w.Decimal(), int32(scale))
	return FromDecimal(quotient).Truncate(scale), true
}

// Cmp returns -1, 0 or 1 as v is less than, equal to or greater than w.
func (v Value) Cmp(w Value) int {
	if a, b, ok := aligned(v, w); ok {
		return cmp.Compare(a, b)
	}
	return v.Decimal().Cmp(w.Decimal())
}

// aligned returns the units of v and w at the larger of their scales, if both fit.
func aligned(v, w Value) (a, b int64, ok bool) {
	switch {
	case v.wide != nil || w.wide != nil:
		return 0, 0, false
	case v.scale == w.scale:
		return v.units, w.units, true
	case v.scale < w.scale:
		a, ok = scaleUp(v.units, w.scale-v.scale)
		return a, w.units, ok
	}
	b, ok = scaleUp(w.units, v.scale-w.scale)
	return v.units, b, ok
}

func scaleUp(units int64, places int) (int64, bool) {
	if places > MaxDigits {
		return 0, units == 0
	}
	return Product(units, Pow10[places])
}

// Product returns x * y, and whether both that and its negative fit an int64.
func Product(x, y int64) (int64, bool) {
	high, low := bits.Mul64(magnitude(x), magnitude(y))
	return x * y, high == 0 && low <= math.MaxInt64
}
