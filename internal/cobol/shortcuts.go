package cobol

import (
	"slices"

	"github.com/clsh/clsh/internal/cobol/layout"
	"github.com/clsh/clsh/internal/cobol/picture"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/vm"
)

// These describe the usual case of an instruction to package vm. They run only when it is assembled.
type (
	shortcut  func(*vm.Assembler)
	predicate func(*vm.Assembler) vm.Test
)

// footprint is the static storage that a statement's own instructions can reach.
type footprint struct {
	extents   []vm.Extent
	unbounded bool
}

// newFootprint returns nil unless a statement reaches storage only through the items that it names.
func newFootprint(s syntax.Statement) *footprint {
	switch s.(type) {
	case *syntax.Move, *syntax.Compute, *syntax.Initialize, *syntax.Set, *syntax.String, *syntax.Unstring, *syntax.Inspect,
		*syntax.If, *syntax.Evaluate, *syntax.Perform, *syntax.Search:
		return &footprint{}
	}
	return nil
}

// add notes an item, or the whole of the outermost table that it is in. Any other area may lie over static storage.
func (f *footprint) add(item *layout.Item, h *home, a *address) {
	if f == nil {
		return
	}
	if tables := item.Tables(); len(tables) > 0 {
		item = tables[0]
	}
	f.extents = append(f.extents, vm.Extent{Start: h.offset + item.Offset, End: h.offset + item.Offset + item.Extent()})
	f.unbounded = f.unbounded || a.area != static || a.shifts != nil || slices.ContainsFunc(a.strides, func(s stride) bool { return s.unchecked })
}

func (r *routine) describe(a *vm.Assembler, pc int) {
	in, place := &r.code[pc], &r.places[pc]
	if in.op == opPerform || in.op == opExit || in.op == opRepeat {
		a.Confine(nil)
	} else if f := place.footprint; f != nil && !f.unbounded {
		a.Confine(f.extents)
	}
	switch {
	case in.op == opJump:
		a.Jump(int(in.target))
	case place.predicate != nil && in.want:
		a.JumpUnless(place.predicate(a).Not(), int(in.target))
	case place.predicate != nil:
		a.JumpUnless(place.predicate(a), int(in.target))
	case place.shortcut != nil:
		// The usual case of a step has no exception condition.
		if place.shortcut(a); in.op == opJumpIf && !in.want {
			a.Jump(int(in.target))
		}
	}
}

func (p *place) span(a *vm.Assembler) vm.Span {
	at := p.address
	switch {
	case p.isStatic():
		return a.At(vm.Own, p.start, p.end-p.start)
	case at == nil || at.size.eval != nil || at.shifts != nil || p.slice != nil && p.slice.unit > 1:
		a.Decline()
		return vm.Span{}
	}
	s := a.At(at.area, at.offset, at.size.constant)
	for _, stride := range at.strides {
		if s = a.Element(s, stride.index.sum(a), stride.limit, stride.size.constant); stride.size.eval != nil {
			a.Decline()
		}
	}
	switch part := p.slice; {
	case part == nil:
		return s
	case part.toEnd:
		return a.Part(s, part.start.sum(a), a.Minus(vm.Int(at.size.constant+1), a.Cut(part.start.sum(a), 0)))
	default:
		return a.Part(s, part.start.sum(a), part.length.sum(a))
	}
}

// textSpan is span for an operand that may be a constant.
func (o *operand) textSpan(a *vm.Assembler) vm.Span {
	if o.constant != nil {
		return vm.Text(o.constant)
	}
	return o.span(a)
}

func (n *integer) sum(a *vm.Assembler) vm.Sum {
	switch {
	case n.eval == nil:
		return vm.Int(n.constant)
	case n.term == nil:
		return a.Decline()
	}
	return n.term.sum(a)
}

func formatOf(a *vm.Assembler, s *layout.Shape) vm.Format {
	if !s.IsNumeric() || !s.IsShort() || s.PlusIsC || s.BlankWhenZero || s.Storage == layout.Display && !s.IsZoned() {
		a.Decline()
		return vm.Format{}
	}
	low, high := s.Range()
	f := vm.Format{Kind: vm.Unsigned, Scale: s.Scale, Most: min(high, vm.MostUnits)}
	if s.Signed {
		f.Kind, f.Least = vm.Signed, max(low, -vm.MostUnits)
	}
	switch s.Storage {
	case layout.Display:
		f.Kind = vm.Zoned
	case layout.Packed:
		f.Kind = vm.Packed
	}
	return f
}

// sum describes a settled term.
func (t *term) sum(a *vm.Assembler) vm.Sum {
	switch {
	case t.floating || t.loose || t.op == power:
		return a.Decline()
	case t.isConstant:
		return a.Constant(t.constant)
	case t.field != nil:
		return a.Load(t.field.span(a), formatOf(a, &t.field.Shape))
	case t.described != nil:
		return t.described(a)
	case t.op == leaf:
		return a.Decline()
	}
	switch x, y := t.left.sum(a), t.right.sum(a); t.op {
	case add:
		return a.Plus(x, y)
	case subtract:
		return a.Minus(x, y)
	case multiply:
		return a.Cut(a.Product(x, y), t.scale)
	default:
		return a.Quotient(x, y, t.scale)
	}
}

func assignShortcut(t *term, to result) shortcut {
	return func(a *vm.Assembler) {
		switch place, format := to.span(a), formatOf(a, &to.Shape); {
		case to.rounded:
			a.Assign(place, format, a.Round(t.sum(a), to.Scale))
		case t.op == add && t.left.field == to.operand && !t.floating:
			a.Add(place, format, t.right.sum(a))
		default:
			a.Assign(place, format, t.sum(a))
		}
	}
}

// remainderShortcut stores two results, so it makes sure first that neither can fail.
func remainderShortcut(division *term, quotient, remainder result) shortcut {
	if !quotient.isStatic() || !remainder.isStatic() || remainder.Scale != 0 {
		return nil
	}
	return func(a *vm.Assembler) {
		x, y := division.left.sum(a), division.right.sum(a)
		first, second := formatOf(a, &quotient.Shape), formatOf(a, &remainder.Shape)
		whole := a.Within(a.Quotient(x, y, 0), first.Least, first.Most)
		rest := a.Within(a.Minus(x, a.Product(whole, y)), second.Least, second.Most)
		a.Assign(quotient.span(a), first, whole)
		a.Assign(remainder.span(a), second, rest)
	}
}

// moveShortcut serves numbers, and what is a plain copy of bytes. image is the result of moving a constant, if that is known.
func moveShortcut(from, to *operand, image []byte) shortcut {
	isText := func(o *operand) bool { return o.Category == picture.Alphanumeric || o.Category == picture.Alphabetic }
	isDigits := from.IsZoned() && !from.Signed && from.Scale == 0
	switch {
	case from.unknown || to.unknown:
		return nil
	case to.IsNumeric() && from.isNumber():
		return assignShortcut(valueOf(from), result{operand: to})
	case image != nil:
		return func(a *vm.Assembler) { a.Move(to.span(a), vm.Text(image)) }
	case to.Justified || from.repeats || from.value != nil || to.HoldsNumber() && from.Category != picture.Group:
		return nil
	case from.Category == picture.Group || to.Category == picture.Group || isText(to) && (isText(from) || isDigits):
		return func(a *vm.Assembler) { a.Move(to.span(a), from.textSpan(a)) }
	}
	return nil
}

func relationOf(op syntax.Comparison) vm.Interval {
	return vm.Relation(op&syntax.Less != 0, op&syntax.Equal != 0, op&syntax.Greater != 0)
}
