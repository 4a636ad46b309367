package cobol

import (
	"slices"
	"strings"

	"github.com/clsh/clsh/internal/cobol/diag"
	"github.com/clsh/clsh/internal/cobol/layout"
	"github.com/clsh/clsh/internal/cobol/picture"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/number"
)

// candidates returns the items that a name could mean: the program's own, or else the nearest GLOBAL ones.
func (c *compiler) candidates(ref *syntax.Ref) []*layout.Item {
	found := c.names.Find(ref)
	for outer := c.outer; outer != nil && len(found) == 0; outer = outer.outer {
		found = slices.DeleteFunc(outer.names.Find(ref), func(item *layout.Item) bool {
			if item.IsIndexName() {
				item = item.Parent
			}
			return !c.homes[item.Record].global
		})
	}
	if len(found) == 2 && found[0].Entry.Name.Text == "" && found[0].Record == found[0] && ref.Name != "LINAGE-COUNTER" {
		// A program's own item of that name hides the register.
		return found[1:]
	}
	return found
}

// lookUp returns the one item that a name means. Otherwise it reports that and returns nil.
func (c *compiler) lookUp(ref *syntax.Ref) *layout.Item {
	found := c.candidates(ref)
	name := strings.Join(append([]string{ref.Name}, ref.Qualifiers...), " OF ")
	switch len(found) {
	case 1:
		return found[0]
	case 0:
		c.undefined(ref.Pos, "%s is not defined%s", name, c.suggestion(ref))
	default:
		c.muted = true
		c.report.Errorf(ref.Pos, diag.Ambiguous, "%s names more than one item; qualify it with OF", name)
	}
	return nil
}

func (c *compiler) suggestion(ref *syntax.Ref) string {
	if c.report.Incomplete {
		return ""
	}
	if near := c.names.Nearest(ref.Name); near != "" {
		return "; the nearest name is " + near
	}
	return ""
}

// reference resolves a name that must be a data item or a constant.
func (c *compiler) reference(ref *syntax.Ref, receiving bool) *operand {
	item := c.lookUp(ref)
	switch {
	case item == nil:
		return c.unknownOperand(ref, ref.Name, "The use of "+ref.Name+", which SQL or missing source defines,")
	case item.IsCondition():
		return c.invalid(ref, "%s is a condition-name, not a data item", ref.Name)
	case item.Entry.Constant != nil:
		return c.constantEntry(item, ref)
	}
	return c.access(item, ref, receiving)
}

func (c *compiler) constantEntry(item *layout.Item, ref *syntax.Ref) *operand {
	definition := item.Entry.Constant
	if _, literal := definition.(*syntax.Literal); !literal {
		if length, ok := definition.(*syntax.LengthOf); !ok || c.isConstantName(length.Item) {
			return c.invalid(ref, "The constant %s must be a literal or LENGTH OF an item", ref.Name)
		}
	}
	o := c.operand(definition)
	o.At = ref.At
	return o
}

func (c *compiler) isConstantName(e syntax.Expr) bool {
	ref, ok := e.(*syntax.Ref)
	return ok && (ref.Subscripts != nil || ref.Start != nil ||
		slices.ContainsFunc(c.candidates(ref), func(item *layout.Item) bool { return item.Entry.Constant != nil }))
}

// access resolves an item with the subscripts and reference modification of ref.
func (c *compiler) access(item *layout.Item, ref *syntax.Ref, receiving bool) *operand {
	switch {
	case item.Unsupported != "":
		c.report.Unsupported(ref.Pos, item.Unsupported)
		return c.unknownOperand(ref, item.Title(), item.Unsupported)
	case item.Unknown || c.homes[item.Record] == nil:
		return c.unknownOperand(ref, item.Title(), "The use of "+item.Title()+", which SQL or missing source defines,")
	}
	h, tables := c.homes[item.Record], item.Tables()
	if len(ref.Subscripts) != len(tables) {
		return c.invalid(ref, "%s takes %d subscripts, not %d", item.Title(), len(tables), len(ref.Subscripts))
	}
	a := address{name: item.Title(), record: item.Record.Title(), area: h.area, offset: h.offset + item.Offset, size: integer{constant: item.Size}}
	// A receiving group that holds its own count is as long as it can be.
	if item.Variable && (!receiving || !c.holdsItsCount(item)) {
		a.size = c.currentSize(item)
	}
	a.shifts = c.shifts(item)
	for i, table := range tables {
		c.subscript(&a, table, ref.Subscripts[i])
	}
	c.statement.footprint.add(item, h, &a)
	o := &operand{At: ref.At, Shape: item.Shape, name: item.Title(), item: item, varies: a.size.eval != nil, place: a.place()}
	if ref.Start != nil {
		return c.substring(o, ref.Substring, &a)
	}
	return o
}

// integer is a whole number that is either constant or found at run time.
type integer struct {
	constant int
	eval     func(*machine) int
	// binaryAt, if not 0, is the static offset of a four-byte signed binary item that eval reads.
	binaryAt int
	// term, if set, is what eval works out.
	term *term
}

func (n *integer) get(m *machine) int {
	if n.eval == nil {
		return n.constant
	}
	return n.eval(m)
}

// integer compiles a subscript, a position or a count. Any fraction is cut.
func (c *compiler) integer(e syntax.Expr) integer { return c.integerOf(c.term(e)) }

func (c *compiler) integerOf(t *term) integer {
	if t.isConstant {
		return integer{constant: clampedInt(t.constant)}
	}
	exact := c.standalone(t)
	if !t.hasQuick() || t.scale != 0 {
		return integer{eval: func(m *machine) int { return clampedInt(exact(m)) }}
	}
	quick := c.quick(t)
	if t.mayOverflow() {
		return integer{term: t, eval: func(m *machine) int {
			outer := m.overflow
			m.overflow = false
			n := int(quick(m))
			if m.overflow {
				n = clampedInt(exact(m))
			}
			m.overflow = outer
			return n
		}}
	}
	n := integer{term: t, eval: func(m *machine) int { return int(quick(m)) }}
	if f := t.field; f != nil && f.isStatic() && f.Storage >= layout.Binary && f.Size == 4 && f.Signed {
		n.binaryAt = f.start
	}
	return n
}

// clampedInt returns the whole part of v, or a number that is out of every range if that is too large.
func clampedInt(v number.Value) int {
	const huge = 1 << 60
	if n, ok := v.Int64(); ok {
		return int(max(min(n, huge), -huge))
	}
	return huge * v.Sign()
}

func (c *compiler) subscript(a *address, table *layout.Item, e syntax.Expr) {
	if _, all := e.(*syntax.Keyword); all {
		c.errorf(e, "ALL is a subscript only in the argument of a function that takes a list")
		return
	}
	s := stride{index: c.integer(e), size: integer{constant: table.Size}, limit: table.Occurs, table: table.Title()}
	if table.Variable {
		s.size = c.currentSize(table)
	}
	switch n := s.index.constant; {
	case s.index.eval == nil && (n < 1 || n > table.Occurs) && !c.noRange:
		c.errorf(e, "Subscript %d is outside %s, which has %d elements", n, table.Title(), table.Occurs)
	case s.index.eval == nil && s.size.eval == nil && n >= 1 && n <= table.Occurs:
		a.offset += (n - 1) * table.Size
	default:
		// As on IBM i, the range of an index is not checked.
		s.unchecked = c.noRange || c.isIndexing(e)
		a.strides = append(a.strides, s)
	}
}

func (c *compiler) isIndexing(e syntax.Expr) bool {
	if sum, ok := e.(*syntax.Arithmetic); ok {
		e = sum.Left
	}
	ref, ok := e.(*syntax.Ref)
	return ok && slices.ContainsFunc(c.candidates(ref), (*layout.Item).IsIndexName)
}

// substring applies reference modification. The address of whole may be nil.
func (c *compiler) substring(whole *operand, sub syntax.Substring, a *address) *operand {
	if whole.unknown {
		return whole
	}
	if whole.Storage != layout.Display || whole.IsPointer() || whole.value != nil {
		return c.invalid(sub.Start, "Reference modification needs a DISPLAY item, and %s is not one", whole.name)
	}
	unit := characterSize(whole.Category)
	s := &slice{name: whole.name, start: c.integer(sub.Start), toEnd: sub.Length == nil, unit: unit, unchecked: c.noRange}
	if !s.toEnd {
		s.length = c.integer(sub.Length)
	}
	o := &operand{At: whole.At, name: whole.name, item: whole.item}
	if unit > 1 {
		o.Category = picture.National
	}
	o.varies = s.length.eval != nil || s.toEnd && (s.start.eval != nil || whole.varies)
	if o.Size = s.length.constant * unit; s.toEnd {
		o.Size = whole.Size - (s.start.constant-1)*unit
	}
	known := a != nil && !o.varies && s.start.eval == nil
	inside := s.start.constant >= 1 && o.Size >= 1 && s.length.constant <= whole.Size && s.start.constant <= whole.Size &&
		(s.start.constant-1)*unit+o.Size <= whole.Size
	switch {
	case !o.varies && (o.Size < 1 || o.Size > picture.MaxSize) || known && !inside && !c.noRange:
		return c.invalid(sub.Start, "The reference modification lies outside %s, which has %d characters", whole.name, whole.Size/unit)
	case known && inside && !whole.varies:
		a.offset, a.size = a.offset+(s.start.constant-1)*unit, integer{constant: o.Size}
		o.place = a.place()
	case a != nil:
		o.place = place{address: a, slice: s, locate: a.sliced(s)}
		if f := c.statement.footprint; f != nil && s.unchecked {
			f.unbounded = true
		}
	default:
		o.locate = func(m *machine) []byte {
			b := whole.bytes(m)
			start, end := s.bounds(m, len(b), true)
			return b[start:end]
		}
	}
	return o
}
