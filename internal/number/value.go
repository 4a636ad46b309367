// Package number is exact decimal arithmetic, and the packed, zoned and binary forms in which numbers are stored.
//
// A Value is a scaled int64 while that is enough, and a shopspring decimal when it is not. Callers never see which.
package number

import (
	"math"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"
)

// MaxDigits is how many digits always fit an int64.
const MaxDigits = 18

// Pow10 holds the powers of ten that fit an int64.
var Pow10 = [MaxDigits + 1]int64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18,
}

// Value is a number with a known count of decimals. The zero Value is 0.
type Value struct {
	// units times ten to the power -scale is the number, unless wide is set. It is never math.MinInt64.
	units int64
	scale int
	wide  *decimal.Decimal
}

// New returns units with the decimal point moved scale places to the left. Scale may be negative.
func New(units int64, scale int) Value {
	if units == math.MinInt64 {
		return widen(decimal.New(units, int32(-scale)))
	}
	return Value{units: units, scale: scale}
}

// Int returns a whole number.
func Int(n int64) Value { return New(n, 0) }

// FromDecimal returns d, keeping its count of decimals.
func FromDecimal(d decimal.Decimal) Value {
	if units := d.Coefficient(); units.IsInt64() {
		return New(units.Int64(), -int(d.Exponent()))
	}
	return widen(d)
}

func widen(d decimal.Decimal) Value { return Value{scale: -int(d.Exponent()), wide: &d} }

// Parse reads an optional sign, then digits with at most one period or comma among them.
func Parse(text string) (Value, bool) {
	digits := strings.TrimPrefix(strings.TrimPrefix(text, "-"), "+")
	if len(text)-len(digits) > 1 {
		return Value{}, false
	}
	scale := 0
	if point := strings.IndexAny(digits, ".,"); point >= 0 {
		scale = len(digits) - point - 1
		digits = digits[:point] + digits[point+1:]
	}
	if digits == "" || strings.Trim(digits, "0123456789") != "" {
		return Value{}, false
	}
	if text[0] == '-' {
		digits = "-" + digits
	}
	if units, err := strconv.ParseInt(digits, 10, 64); err == nil {
		return New(units, scale), true
	}
	d, err := decimal.NewFromString(digits)
	return widen(d.Shift(int32(-scale))), err == nil
}

// Decimal returns v as a shopspring decimal.
func (v Value) Decimal() decimal.Decimal {
	if v.wide != nil {
		return *v.wide
	}
	return decimal.New(v.units, int32(-v.scale))
}

// Scale returns the count of decimals.
func (v Value) Scale() int { return v.scale }

// Sign returns -1, 0 or 1.
func (v Value) Sign() int {
	switch {
	case v.wide != nil:
		return v.wide.Sign()
	case v.units < 0:
		return -1
	case v.units > 0:
		return 1
	}
	return 0
}

// Units returns v times ten to the power scale, with any fraction cut, and whether that fits an int64.
func (v Value) Units(scale int) (int64, bool) {
	if v.scale != scale {
		v = v.Truncate(scale)
	}
	return v.units, v.wide == nil
}

// Int64 returns the whole part of v, and whether it fits.
func (v Value) Int64() (int64, bool) { return v.Units(0) }

// Truncate returns v with exactly scale decimals, cutting towards zero.
func (v Value) Truncate(scale int) Value {
	if v.wide == nil {
		if drop := v.scale - scale; drop > MaxDigits {
			return Value{scale: scale}
		} else if drop >= 0 {
			return Value{units: v.units / Pow10[drop], scale: scale}
		}
		if units, ok := scaleUp(v.units, scale-v.scale); ok {
			return Value{units: units, scale: scale}
		}
	}
	units := v.Decimal().Shift(int32(scale)).BigInt()
	return FromDecimal(decimal.NewFromBigInt(units, int32(-scale)))
}

// Round returns v with exactly scale decimals, rounding a half away from zero.
func (v Value) Round(scale int) Value {
	if v.scale > scale {
		v = v.Truncate(scale + 1).Add(Value{units: 5 * int64(v.Sign()), scale: scale + 1})
	}
	return v.Truncate(scale)
}

// Fits reports whether v, cut to scale decimals, has at most digits digits.
func (v Value) Fits(digits, scale int) bool {
	v = v.Truncate(scale)
	if v.wide != nil {
		return len(v.Digits()) <= digits
	}
	return digits > MaxDigits || magnitude(v.units) < uint64(Pow10[digits])
}

// Wrap returns v cut to scale decimals and to its last digits digits, as a COBOL MOVE cuts it.
func (v Value) Wrap(digits, scale int) Value {
	v = v.Truncate(scale)
	if v.wide != nil {
		return FromDecimal(v.wide.Mod(decimal.New(1, int32(digits-scale)))).Truncate(scale)
	}
	if digits <= MaxDigits {
		v.units %= Pow10[digits]
	}
	return v
}

// Digits returns v's digits without sign, point or leading zeros; "0" for zero.
func (v Value) Digits() string {
	if v.wide != nil {
		return strings.TrimPrefix(v.wide.Coefficient().String(), "-")
	}
	return strconv.FormatUint(magnitude(v.units), 10)
}

// AppendDigits adds what Digits returns to dst.
func (v Value) AppendDigits(dst []byte) []byte {
	if v.wide != nil {
		return append(dst, v.Digits()...)
	}
	return strconv.AppendUint(dst, magnitude(v.units), 10)
}

// String returns v with all its decimals, such as -0.50.
func (v Value) String() string {
	if v.scale < 0 {
		v = v.Truncate(0)
	}
	text := v.Digits()
	if v.scale > 0 {
		text = strings.Repeat("0", max(0, v.scale+1-len(text))) + text
		text = text[:len(text)-v.scale] + "." + text[len(text)-v.scale:]
	}
	if v.Sign() < 0 {
		return "-" + text
	}
	return text
}

func magnitude(n int64) uint64 {
	if n < 0 {
		return uint64(-n)
	}
	return uint64(n)
}
