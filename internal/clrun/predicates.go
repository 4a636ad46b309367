package clrun

import (
	"math"

	"github.com/clsh/clsh/cl"
)

// predicate adds the instructions of a logical expression.
// The functions that make one return nil for what instructions cannot do.
type predicate func(*assembler) verdict

// verdict holds if a sum is in an interval.
type verdict struct {
	sum     sum
	allowed interval
}

// outcomes gives each comparison the differences, left side minus right, for which it holds.
var outcomes = map[cl.Operator]interval{
	cl.Equal: between(0, 0), cl.NotEqual: between(1, -1),
	cl.Less: between(math.MinInt64, -1), cl.LessOrEqual: between(math.MinInt64, 0),
	cl.Greater: between(1, math.MaxInt64), cl.GreaterOrEqual: between(0, math.MaxInt64),
}

func (a *assembler) oneIf(test verdict) sum {
	test.sum.scale = 0
	return a.compute(instruction{op: opHolds, allowed: test.allowed}, test.sum, 1)
}

func constantPredicate(holds bool) predicate {
	return func(*assembler) verdict { return verdict{sum{constant: oneIf(holds)}, between(1, 1)} }
}

func numberPredicate(holds interval, x, y formula) predicate {
	difference := arithmeticFormula(cl.Subtract, x, y)
	if difference == nil {
		return nil
	}
	return func(a *assembler) verdict { return verdict{difference(a, quotientDecimals), holds} }
}

func textPredicate(holds interval, x, y locator) predicate {
	if x == nil || y == nil {
		return nil
	}
	return func(a *assembler) verdict {
		compare := instruction{op: opCompare, storage: &storageOperands{x: x(a), y: y(a)}}
		return verdict{a.compute(compare, sum{}, math.MaxUint8), holds}
	}
}

func negation(x predicate) predicate {
	if x == nil {
		return nil
	}
	return func(a *assembler) verdict {
		test := x(a)
		return verdict{test.sum, between(test.allowed.least+int64(test.allowed.width)+1, test.allowed.least-1)}
	}
}

// connectedPredicate counts the sides that hold.
func connectedPredicate(op cl.Operator, x, y predicate) predicate {
	if x == nil || y == nil {
		return nil
	}
	least := 1 + oneIf(op == cl.And)
	return func(a *assembler) verdict { return verdict{a.plus(a.oneIf(x(a)), a.oneIf(y(a))), between(least, 2)} }
}
