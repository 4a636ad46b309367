package clrun

import (
	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/internal/number"
	"github.com/clsh/clsh/internal/vm"
	"github.com/clsh/clsh/params"
)

// These describe a step or an expression to package vm. The functions that make one return nil for what it cannot do.
type (
	shortcut func(*vm.Assembler)
	// formula is a number, of which its user keeps so many decimals.
	formula   func(a *vm.Assembler, decimals int) vm.Sum
	predicate func(*vm.Assembler) vm.Test
	locator   func(*vm.Assembler) vm.Span
)

func (k *code) describe(a *vm.Assembler, index int) {
	s := &k.steps[index]
	if s.confined {
		a.Confine(s.reaches)
	}
	if s.shortcut != nil {
		s.shortcut(a)
	}
}

// wholeOf returns nil for a variable that only a pointer leads to.
func wholeOf(v *variable) locator {
	if v == nil || v.slot == noSlot {
		return nil
	}
	return func(a *vm.Assembler) vm.Span {
		if v.slot == ownSlot {
			return a.At(vm.Own, v.offset, v.size)
		}
		return a.At(v.slot, v.offset, v.size)
	}
}

func locateConstant(text []byte) locator { return func(*vm.Assembler) vm.Span { return vm.Text(text) } }

func locatePart(whole locator, start, count formula) locator {
	if whole == nil || start == nil || count == nil {
		return nil
	}
	return func(a *vm.Assembler) vm.Span { return a.Part(whole(a), start(a, 0), count(a, 0)) }
}

func formatOf(t params.Type) vm.Format {
	if t.Kind != params.Packed {
		return vm.Binary(t.Kind == params.Int, t.Length)
	}
	most := number.Pow10[t.Length] - 1
	return vm.Format{Kind: vm.Packed, Scale: t.Decimals, Least: -most, Most: most}
}

func constantFormula(n number.Value) formula {
	return func(a *vm.Assembler, _ int) vm.Sum { return a.Constant(n) }
}

func storedFormula(place locator, t params.Type) formula {
	if place == nil {
		return nil
	}
	return func(a *vm.Assembler, _ int) vm.Sum { return a.Load(place(a), formatOf(t)) }
}

func arithmeticFormula(op cl.Operator, left, right formula) formula {
	if left == nil || right == nil {
		return nil
	}
	return func(a *vm.Assembler, decimals int) vm.Sum {
		x, y := left(a, quotientDecimals), right(a, quotientDecimals)
		switch op {
		case cl.Add:
			return a.Plus(x, y)
		case cl.Subtract:
			return a.Minus(x, y)
		case cl.Multiply:
			return a.Product(x, y)
		}
		return a.Quotient(x, y, decimals)
	}
}

func constantPredicate(holds bool) predicate {
	return func(a *vm.Assembler) vm.Test {
		return a.Compare(vm.Int(0), vm.Relation(!holds, holds, false), vm.Int(0))
	}
}

func numberPredicate(holds vm.Interval, x, y formula) predicate {
	if x == nil || y == nil {
		return nil
	}
	return func(a *vm.Assembler) vm.Test { return a.Compare(x(a, quotientDecimals), holds, y(a, quotientDecimals)) }
}

func textPredicate(holds vm.Interval, x, y locator) predicate {
	if x == nil || y == nil {
		return nil
	}
	return func(a *vm.Assembler) vm.Test { return a.CompareText(x(a), holds, y(a)) }
}

func negation(x predicate) predicate {
	if x == nil {
		return nil
	}
	return func(a *vm.Assembler) vm.Test { return x(a).Not() }
}

// connectedPredicate counts the sides that hold, so both are worked out.
func connectedPredicate(op cl.Operator, x, y predicate) predicate {
	if x == nil || y == nil {
		return nil
	}
	least := vm.Int(1)
	if op == cl.And {
		least = vm.Int(2)
	}
	return func(a *vm.Assembler) vm.Test {
		return a.Compare(a.Plus(a.OneIf(x(a)), a.OneIf(y(a))), outcomes[cl.GreaterOrEqual], least)
	}
}

func numberAssignment(receiver locator, t params.Type, value formula) shortcut {
	if receiver == nil || value == nil {
		return nil
	}
	return func(a *vm.Assembler) { a.Assign(receiver(a), formatOf(t), value(a, t.Decimals)) }
}

func textAssignment(receiver, value locator) shortcut {
	if receiver == nil || value == nil {
		return nil
	}
	return func(a *vm.Assembler) { a.Move(receiver(a), value(a)) }
}

func truthAssignment(receiver locator, value predicate) shortcut {
	if value == nil {
		return nil
	}
	return numberAssignment(receiver, params.Uint.Of(1), func(a *vm.Assembler, _ int) vm.Sum {
		return a.Plus(a.OneIf(value(a)), vm.Int(ebcdic.Zero))
	})
}
