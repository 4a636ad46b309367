package cobol

import (
	"bytes"
	"cmp"

	"github.com/clsh/clsh/internal/cobol/layout"
	"github.com/clsh/clsh/internal/cobol/picture"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/internal/vm"
)

// holds reports whether an order of -1, 0 or 1 is among the outcomes of op.
func holds(op syntax.Comparison, order int) bool { return op>>uint(order+1)&1 != 0 }

func mirrored(op syntax.Comparison) syntax.Comparison {
	return op&syntax.Equal | op&syntax.Less<<2 | op&syntax.Greater>>2
}

func isEquality(op syntax.Comparison) bool { return op == syntax.Equal || op == syntax.Equal.Negated() }

// compare compiles a relation condition.
func (c *compiler) compare(left *operand, op syntax.Comparison, right *operand) condition {
	if left.constant != nil && right.constant == nil {
		left, op, right = right, mirrored(op), left
	}
	if left.addressed != nil && right.constant != nil {
		c.mayBeAbsent(c.homes[left.addressed.Record].area)
	}
	switch {
	case left.isNumber() && right.isNumber():
		return c.compareNumbers(valueOf(left), op, valueOf(right))
	case (left.IsPointer() || right.IsPointer()) && (left.IsPointer() != right.IsPointer() || !isEquality(op)):
		c.errorf(left, "A pointer can be compared only with a pointer or NULL, for equality")
	}
	left, right = c.comparable(left, right), c.comparable(right, left)
	if fixed := c.matchedConstant(left, right); fixed != nil {
		at := left.place
		return c.tested(func(m *machine) bool { return holds(op, bytes.Compare(at.bytes(m), fixed)) }, func(a *vm.Assembler) vm.Test {
			return a.CompareText(left.textSpan(a), relationOf(op), vm.Text(fixed))
		})
	}
	var plain predicate
	if c.comparesBytes(left, right) {
		plain = func(a *vm.Assembler) vm.Test {
			return a.CompareText(left.textSpan(a), relationOf(op), right.textSpan(a))
		}
	}
	order := c.textOrder(left, right)
	return c.tested(func(m *machine) bool { return holds(op, order(m)) }, plain)
}

// order compiles the comparison of two operands to -1, 0 or 1.
func (c *compiler) order(left, right *operand) func(*machine) int {
	if left.isNumber() && right.isNumber() {
		return c.numberOrder(valueOf(left), valueOf(right))
	}
	return c.textOrder(c.comparable(left, right), c.comparable(right, left))
}

// comparable returns o as the characters that are compared with other.
func (c *compiler) comparable(o, other *operand) *operand {
	if o.isNumber() && (o.isInteger() || !o.IsZoned()) && (other.Category != picture.Group || o.Storage != layout.Display) {
		o = c.asText(o)
	}
	if other.Category == picture.National && o.Category != picture.Group {
		return c.asNational(o)
	}
	return o
}

// matchedConstant returns a constant at the length of the item that it is compared with, if plain bytes decide.
func (c *compiler) matchedConstant(item, constant *operand) []byte {
	if constant.constant == nil || item.varies || item.repeats || item.Size > largestImage || item.Size == 0 ||
		c.special.collating != nil || item.Category == picture.National || !constant.repeats && constant.Size > item.Size {
		return nil
	}
	fixed := ebcdic.Padded(constant.constant, item.Size)
	if constant.repeats {
		repeat(fixed, constant.constant)
	}
	return fixed
}

// comparesBytes reports whether two operands are in the order of their bytes, padded with blanks.
func (c *compiler) comparesBytes(left, right *operand) bool {
	return c.special.collating == nil && !left.repeats && !right.repeats && left.Category != picture.National
}

func (c *compiler) textOrder(left, right *operand) func(*machine) int {
	sequence, a, b := c.special.collating, left.place, right.place
	if c.comparesBytes(left, right) {
		return func(m *machine) int { return ebcdic.Compare(a.bytes(m), b.bytes(m)) }
	}
	blank := []byte{ebcdic.Blank}
	if left.Category == picture.National || left.IsPointer() {
		sequence, blank = nil, []byte(nationalBlank)
	}
	// at returns a character of an operand that is repeated or padded as far as needed.
	at := func(o *operand, text []byte, i int) byte {
		if o.repeats {
			return sequence.weight(text[i%len(text)])
		} else if i >= len(text) {
			return sequence.weight(blank[i%len(blank)])
		}
		return sequence.weight(text[i])
	}
	return func(m *machine) int {
		x, y := a.bytes(m), b.bytes(m)
		length := max(len(x), len(y))
		if right.repeats && !left.repeats {
			length = len(x)
		}
		for i := range length {
			if order := cmp.Compare(at(left, x, i), at(right, y, i)); order != 0 {
				return order
			}
		}
		return 0
	}
}

// aligned settles two terms and brings them to one scale.
func aligned(left, right *term) (*term, *term) {
	decimals := max(left.decimals(), right.decimals())
	left.settle(decimals)
	right.settle(decimals)
	return atScale(left, right.scale), atScale(right, left.scale)
}

func isPlain(t *term) bool { return t.hasQuick() && !t.mayOverflow() }

func (c *compiler) compareNumbers(left *term, op syntax.Comparison, right *term) condition {
	return c.tested(c.numberTest(left, op, right), func(a *vm.Assembler) vm.Test {
		return a.Compare(left.sum(a), relationOf(op), right.sum(a))
	})
}

func (c *compiler) numberTest(left *term, op syntax.Comparison, right *term) test {
	if left, right = aligned(left, right); !isPlain(left) || !isPlain(right) {
		order := c.numberOrder(left, right)
		return func(m *machine) bool { return holds(op, order(m)) }
	}
	a, b := c.quick(left), c.quick(right)
	return func(m *machine) bool { return holds(op, cmp.Compare(a(m), b(m))) }
}

func (c *compiler) numberOrder(left, right *term) func(*machine) int {
	if left.floating || right.floating {
		a, b := c.float(left), c.float(right)
		return func(m *machine) int { return cmp.Compare(a(m), b(m)) }
	}
	if left.loose || right.loose {
		a, b := c.standalone(left), c.standalone(right)
		return func(m *machine) int { return a(m).Cmp(b(m)) }
	}
	left, right = aligned(left, right)
	x, y := c.exact(left), c.exact(right)
	slow := func(m *machine) int { return x(m).Cmp(y(m)) }
	if !left.hasQuick() || !right.hasQuick() {
		return slow
	}
	a, b := c.quick(left), c.quick(right)
	return func(m *machine) int {
		if order := cmp.Compare(a(m), b(m)); !m.overflow {
			return order
		}
		m.overflow = false
		return slow(m)
	}
}
