package vm

import "math"

// Interval is the numbers from least to least plus width. It may wrap round, to leave a gap.
type Interval struct {
	least int64
	width uint64
}

// Between returns the numbers from least to most. If most is the smaller, those between the two are left out.
func Between(least, most int64) Interval { return Interval{least, uint64(most - least)} }

// Has reports whether n is in the interval.
func (i Interval) Has(n int64) bool { return uint64(n-i.least) <= i.width }

// Relation returns the differences, left side minus right, for which a comparison holds. It must hold for some, not all.
func Relation(less, equal, greater bool) Interval {
	switch {
	case less && greater:
		return Between(1, -1)
	case less && equal:
		return Between(math.MinInt64, 0)
	case less:
		return Between(math.MinInt64, -1)
	case greater && equal:
		return Between(0, math.MaxInt64)
	case greater:
		return Between(1, math.MaxInt64)
	}
	return Between(0, 0)
}

// Test holds if a sum is in an interval.
type Test struct {
	sum     Sum
	allowed Interval
}

// Not returns the opposite test.
func (t Test) Not() Test {
	return Test{t.sum, Between(t.allowed.least+int64(t.allowed.width)+1, t.allowed.least-1)}
}

// Compare tests a [Relation] of two numbers.
func (a *Assembler) Compare(x Sum, holds Interval, y Sum) Test {
	difference := a.Minus(x, y)
	// The constant moves into the interval, so that an instruction that loads a number can test it too.
	holds.least, difference.constant = holds.least-difference.constant, 0
	return Test{difference, holds}
}

// CompareText tests a [Relation] of two spans by their bytes, as if the shorter were padded with blanks.
func (a *Assembler) CompareText(x Span, holds Interval, y Span) Test {
	if !a.failed && x.isShort() && y.isShort() && (x.length == y.length || y.constant != nil && y.length < x.length) {
		return a.Compare(a.asNumber(x, x.length), holds, a.asNumber(y, x.length))
	}
	return Test{a.compute(instruction{op: opCompare, storage: &operands{x: x, y: y}}, Sum{}, math.MaxUint8), holds}
}

// OneIf returns 1 if a test holds, and otherwise 0.
func (a *Assembler) OneIf(t Test) Sum {
	t.sum.scale = 0
	return a.compute(instruction{op: opHolds, allowed: t.allowed}, t.sum, 1)
}
