package cobol

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/number"
	"github.com/clsh/clsh/internal/vm"
)

func numericFunction(name string) intrinsic {
	switch name {
	case "MAX", "ORD-MAX":
		return extreme(1, name != "MAX")
	case "MIN", "ORD-MIN":
		return extreme(-1, name != "MIN")
	case "SUM":
		return statistic(total, false)
	case "RANGE":
		return statistic(func(list []number.Value) number.Value { return greatest(list).Sub(least(list)) }, false)
	case "MEAN":
		return statistic(mean, true)
	case "MEDIAN":
		return statistic(median, true)
	case "MIDRANGE":
		return statistic(func(list []number.Value) number.Value { return mean([]number.Value{least(list), greatest(list)}) }, true)
	case "VARIANCE":
		return statistic(variance, true)
	case "STANDARD-DEVIATION":
		return statistic(func(list []number.Value) number.Value {
			return fromFloat(math.Sqrt(min(toFloat(variance(list)), math.MaxFloat64)))
		}, true)
	case "PRESENT-VALUE":
		return intrinsic{2, many, (*compiler).presentValue}
	case "ANNUITY":
		return intrinsic{2, 2, (*compiler).annuity}
	case "INTEGER":
		return wholePart(floor)
	case "INTEGER-PART":
		return wholePart(func(v number.Value) number.Value { return v.Truncate(0) })
	case "MOD", "REM":
		return intrinsic{2, 2, (*compiler).remainder}
	case "FACTORIAL":
		return intrinsic{1, 1, (*compiler).factorial}
	case "RANDOM":
		return intrinsic{0, 1, (*compiler).random}
	case "ABS":
		return intrinsic{1, 1, (*compiler).absolute}
	}
	return realFunction(name)
}

// realFunction returns a function of one argument that is worked out in floating-point.
func realFunction(name string) intrinsic {
	apply := map[string]func(float64) float64{
		"ACOS": math.Acos, "ASIN": math.Asin, "ATAN": math.Atan, "COS": math.Cos, "SIN": math.Sin, "TAN": math.Tan,
		"LOG": math.Log, "LOG10": math.Log10, "SQRT": math.Sqrt,
	}[name]
	if apply == nil {
		return intrinsic{}
	}
	return intrinsic{1, 1, func(c *compiler, f *syntax.Function) *operand {
		argument, guarded := c.float(c.numericArgument(f.Args[0])), c.guarded
		return c.numberOperand(f.At, name, floatTerm(func(m *machine) float64 {
			x := argument(m)
			y := apply(x)
			if !guarded && (math.IsNaN(y) || math.IsInf(y, 0)) {
				panic(argumentFault(f, "It has no value for %g.", x))
			}
			return y
		}))
	}}
}

// statistic returns a function of a list. A loose one may have more decimals than its arguments.
func statistic(of func([]number.Value) number.Value, loose bool) intrinsic {
	return intrinsic{1, many, func(c *compiler, f *syntax.Function) *operand {
		gather, t := c.numbers(f, each(f.Args, c.listed))
		if t.exact = func(m *machine) number.Value { return of(gather(m)) }; loose {
			t.loose, t.scale = true, looseScale
		}
		return c.numberOperand(f.At, f.Name, t)
	}}
}

func total(list []number.Value) (sum number.Value) {
	for _, v := range list {
		sum = sum.Add(v)
	}
	return sum
}

func least(list []number.Value) number.Value { return slices.MinFunc(list, number.Value.Cmp) }

func greatest(list []number.Value) number.Value { return slices.MaxFunc(list, number.Value.Cmp) }

func mean(list []number.Value) number.Value {
	v, _ := total(list).Div(number.Int(int64(len(list))), looseScale)
	return v
}

func median(list []number.Value) number.Value {
	slices.SortFunc(list, number.Value.Cmp)
	return mean(list[(len(list)-1)/2 : len(list)/2+1])
}

func variance(list []number.Value) number.Value {
	centre := mean(list)
	for i, v := range list {
		list[i] = v.Sub(centre).Mul(v.Sub(centre))
	}
	return mean(list)
}

func floor(v number.Value) number.Value {
	whole := v.Truncate(0)
	if whole.Cmp(v) > 0 {
		return whole.Sub(number.Int(1))
	}
	return whole
}

func wholePart(of func(number.Value) number.Value) intrinsic {
	return intrinsic{1, 1, func(c *compiler, f *syntax.Function) *operand {
		argument := c.exact(c.numericArgument(f.Args[0]))
		return c.numberOperand(f.At, f.Name, &term{digits: manyDigits, exact: func(m *machine) number.Value { return of(argument(m)) }})
	}}
}

func (c *compiler) absolute(f *syntax.Function) *operand {
	t := c.numericArgument(f.Args[0])
	argument := c.exact(t)
	return c.numberOperand(f.At, f.Name, &term{scale: t.scale, digits: t.digits, loose: t.loose, floating: t.floating,
		exact: func(m *machine) number.Value {
			v := argument(m)
			if v.Sign() < 0 {
				return v.Neg()
			}
			return v
		}})
}

// remainder compiles MOD, whose sign is the divisor's, and REM, whose sign is the dividend's.
func (c *compiler) remainder(f *syntax.Function) *operand {
	left, right := c.numericArgument(f.Args[0]), c.numericArgument(f.Args[1])
	left, right = atScale(left, right.scale), atScale(right, left.scale)
	dividend, divisor, modulus := c.exact(left), c.exact(right), f.Name == "MOD"
	byZero := c.undefinedResult(func() *fault { return divideFault("the second argument of " + f.Name) })
	t := &term{scale: max(left.scale, right.scale), digits: max(right.digits, 1), loose: left.loose || right.loose || left.floating || right.floating}
	t.exact = func(m *machine) number.Value {
		a, b := dividend(m), divisor(m)
		quotient, ok := a.Div(b, 0)
		if !ok {
			return byZero(m)
		}
		rest := a.Sub(quotient.Mul(b))
		if modulus && rest.Sign()*b.Sign() < 0 {
			return rest.Add(b)
		}
		return rest
	}
	if isPlain(left) && isPlain(right) && left.scale == right.scale {
		// MOD and REM agree unless an argument is negative.
		t.described = func(a *vm.Assembler) vm.Sum {
			return a.Remainder(a.Within(left.sum(a), 0, vm.MostUnits), a.Within(right.sum(a), 1, vm.MostUnits))
		}
		x, y := c.quick(left), c.quick(right)
		t.units = func(m *machine) int64 {
			a, b := x(m), y(m)
			if b == 0 {
				byZero(m)
				return 0
			}
			if rest := a % b; !modulus || rest == 0 || rest^b >= 0 {
				return rest
			}
			return a%b + b
		}
	}
	return c.numberOperand(f.At, f.Name, t)
}

func (c *compiler) factorial(f *syntax.Function) *operand {
	// The factorial of a greater number has more digits than any item.
	const greatest = 49
	argument := c.integerOf(c.numericArgument(f.Args[0]))
	return c.numberOperand(f.At, f.Name, &term{digits: manyDigits, exact: func(m *machine) number.Value {
		n, product := argument.get(m), number.Int(1)
		if n < 0 || n > greatest {
			panic(argumentFault(f, "It takes 0 to %d, not %d.", greatest, n))
		}
		for ; n > 1; n-- {
			product = product.Mul(number.Int(int64(n)))
		}
		return product
	}})
}

func (c *compiler) annuity(f *syntax.Function) *operand {
	rate, periods := c.float(c.numericArgument(f.Args[0])), c.float(c.numericArgument(f.Args[1]))
	return c.numberOperand(f.At, f.Name, floatTerm(func(m *machine) float64 {
		r, n := rate(m), periods(m)
		switch {
		case r < 0 || n < 1:
			panic(argumentFault(f, "It takes a rate of 0 or more and at least one period, not %g and %g.", r, n))
		case r == 0:
			return 1 / n
		}
		return r / (1 - math.Pow(1+r, -n))
	}))
}

func (c *compiler) presentValue(f *syntax.Function) *operand {
	gather, _ := c.numbers(f, each(f.Args, c.listed))
	return c.numberOperand(f.At, f.Name, floatTerm(func(m *machine) (value float64) {
		list := gather(m)
		rate := toFloat(list[0])
		if rate <= -1 {
			panic(argumentFault(f, "It takes a rate above -1, not %g.", rate))
		}
		for period, amount := range list[1:] {
			value += toFloat(amount) / math.Pow(1+rate, float64(period+1))
		}
		return value
	}))
}

// random gives each run unit its own sequence, which starts as if seeded with 0.
func (c *compiler) random(f *syntax.Function) *operand {
	seeded, seed := len(f.Args) > 0, integer{}
	if seeded {
		seed = c.integerOf(c.numericArgument(f.Args[0]))
	}
	return c.numberOperand(f.At, f.Name, floatTerm(func(m *machine) float64 {
		if seeded || m.unit.random == nil {
			m.unit.random = rand.New(rand.NewPCG(uint64(seed.get(m)), 0))
		}
		return m.unit.random.Float64()
	}))
}
