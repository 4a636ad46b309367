package cobol

import (
	"bytes"
	"fmt"
	"slices"
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"github.com/clsh/clsh/internal/cobol/diag"
	"github.com/clsh/clsh/internal/cobol/layout"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/number"
	_ "github.com/clsh/clsh/internal/seeded"
)

// bench is a compiler and a machine with random numeric items.
type bench struct {
	*rapid.T
	c *compiler
	m *machine
}

func newBench(t *rapid.T) *bench {
	return &bench{t, &compiler{unitCompiler: &unitCompiler{report: &diag.Report{}}, routine: &routine{}}, &machine{}}
}

// value draws a number of at most so many digits, often one at the edge.
func (b *bench) value(digits, scale int) decimal.Decimal {
	pattern := rapid.SampledFrom([]string{`-?[0-9]{1,%d}`, `-?[0-9]{%d}`, `-?9{%d}`, `-?[05]{1,%d}`}).Draw(b.T, "pattern")
	return decimal.RequireFromString(rapid.StringMatching(fmt.Sprintf(pattern, digits)).Draw(b.T, "digits")).Shift(int32(-scale))
}

// item adds an item of any fixed-point shape, and returns it with its value.
func (b *bench) item() (*operand, decimal.Decimal) {
	storage, most := layout.Storage(rapid.IntRange(0, int(layout.Native)).Draw(b.T, "storage")), 22
	if storage >= layout.Binary {
		most = number.MaxDigits
	}
	digits := rapid.IntRange(1, most).Draw(b.T, "size")
	shape := layout.Number(storage, digits, rapid.IntRange(-2, digits+2).Draw(b.T, "scale"), rapid.Bool().Draw(b.T, "signed"))
	if storage == layout.Display && shape.Signed {
		if shape.SignLeading, shape.SignSeparate = rapid.Bool().Draw(b.T, "leading"), rapid.Bool().Draw(b.T, "separate"); shape.SignSeparate {
			shape.Size++
		}
	}
	start, v := len(b.m.static), b.value(digits, shape.Scale)
	if !shape.Signed {
		v = v.Abs()
	}
	b.m.static = append(b.m.static, make([]byte, shape.Size)...)
	shape.Store(b.m.static[start:], number.FromDecimal(v))
	return &operand{Shape: shape, place: place{start: start, end: start + shape.Size}}, v
}

// expression returns a term, and a model that works it out once the term is settled. The model fails on a zero divisor.
func (b *bench) expression(depth int) (*term, func() (decimal.Decimal, bool)) {
	op := operator(rapid.IntRange(0, int(divide)*min(depth, 1)).Draw(b.T, "operator"))
	if op == leaf {
		o, v := b.item()
		t := valueOf(o)
		if o.Scale >= 0 && rapid.Bool().Draw(b.T, "constant") {
			t = constantTerm(number.FromDecimal(v))
		}
		return t, func() (decimal.Decimal, bool) { return v, true }
	}
	left, x := b.expression(depth - 1)
	right, y := b.expression(depth - 1)
	t := combine(op, left, right)
	return t, func() (decimal.Decimal, bool) {
		l, okLeft := x()
		r, okRight := y()
		if !okLeft || !okRight || op == divide && r.IsZero() {
			return l, false
		}
		if op == divide {
			quotient, _ := l.QuoRem(r, int32(t.scale))
			return quotient, true
		}
		return map[operator]decimal.Decimal{add: l.Add(r), subtract: l.Sub(r), multiply: l.Mul(r)}[op], true
	}
}

func TestComputeAgreesWithDecimalArithmetic(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 10 {
			b := newBench(t)
			value, model := b.expression(2)
			to, old := b.item()
			op, rounded := operator(rapid.IntRange(0, int(subtract)).Draw(t, "verb")), rapid.Bool().Draw(t, "rounded")
			b.c.guarded = rapid.Bool().Draw(t, "guarded")
			step := b.c.computeSteps(value, op, []result{{to, rounded, b.c.guarded}})[0].run
			want, defined := model()
			if !defined && !b.c.guarded {
				continue
			}
			want = map[operator]decimal.Decimal{leaf: want, add: old.Add(want), subtract: old.Sub(want)}[op]
			if rounded {
				want = want.Round(int32(to.Scale))
			}
			expected := bytes.Clone(to.bytes(b.m))
			sizeError := b.c.guarded && (!defined || !to.Fits(number.FromDecimal(want)))
			if !sizeError {
				to.Store(expected, number.FromDecimal(want))
			}
			if failed := step(b.m); failed != sizeError || !bytes.Equal(to.bytes(b.m), expected) || b.m.overflow {
				t.Fatalf("%+v holds %X after size error %v; want %X for %v", to.Shape, to.bytes(b.m), failed, expected, want)
			}
		}
	})
}

func TestComparisonsAgreeWithDecimalArithmetic(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for op := syntax.Less; op < syntax.Less|syntax.Equal|syntax.Greater; op++ {
			b := newBench(t)
			left, x := b.expression(1)
			right, y := b.expression(1)
			if rapid.Bool().Draw(t, "same") {
				right, y = left, x
			}
			compare := b.c.numberTest(left, op, right)
			l, okLeft := x()
			if r, okRight := y(); okLeft && okRight && compare(b.m) != holds(op, l.Cmp(r)) {
				t.Fatalf("relation %03b is wrong for %v and %v", op, l, r)
			}
		}
	})
}

func TestNumericMovesAgreeWithTheWidePath(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 10 {
			b := newBench(t)
			from, v := b.item()
			to, _ := b.item()
			if loaded, ok := from.Load(from.bytes(b.m)); !ok || !loaded.Decimal().Equal(v) {
				t.Fatalf("%+v gives back %v for %v", from.Shape, loaded, v)
			}
			expected := make([]byte, to.Size)
			to.Store(expected, number.FromDecimal(v))
			if b.c.move(from, to)(b.m); !bytes.Equal(to.bytes(b.m), expected) {
				t.Fatalf("%v from %+v to %+v gives %X, want %X", v, from.Shape, to.Shape, to.bytes(b.m), expected)
			}
		}
	})
}

func TestOneInspectionAloneAgreesWithTheGeneralScan(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		draw := func(pattern string) *chars {
			if text := rapid.StringMatching(pattern).Draw(t, "operand"); text != "" {
				return &chars{constant: []byte(text)}
			}
			return nil
		}
		count := 0
		in := &inspection{mode: inspectMode(rapid.IntRange(0, int(firstMatch)).Draw(t, "mode")),
			by: draw(`X?`), before: draw(`[abc]{0,2}`), after: draw(`[abc]{0,2}`),
			counter: &counter{get: func(*machine) int { return 0 }, set: func(_ *machine, n int) { count = n }}}
		if in.mode != everyCharacter {
			in.pattern = draw(`[ab]{1,2}`)
		}
		text := draw(`[abc]{1,12}`).constant
		want := bytes.Clone(text)
		inspectTogether(nil, []*inspection{in}, want)
		wantCount := count
		if in.alone(nil, text); !bytes.Equal(text, want) || count != wantCount {
			t.Fatalf("got %s and %d, want %s and %d", text, count, want, wantCount)
		}
	})
}

func TestTheSearchesOfAColumnAgreeWithAScan(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const indexAt, first = 0, 4
		shape := layout.Number(layout.Display, rapid.IntRange(2, 8).Draw(t, "digits"), 0, false)
		step := shape.Size + rapid.IntRange(0, 9).Draw(t, "gap")
		keys := rapid.SliceOfNDistinct(rapid.Int64Range(0, 99), 0, 20, rapid.ID).Draw(t, "keys")
		slices.Sort(keys)
		m := &machine{static: make([]byte, first+step*len(keys)+rapid.IntRange(0, 8).Draw(t, "tail"))}
		for i, key := range keys {
			number.Zone(m.static[first+i*step:][:shape.Size], key)
		}
		key, count := &operand{Shape: shape, place: place{column: &column{first, step, indexAt}}}, integer{constant: len(keys)}
		for wanted := int64(-1); wanted <= 100; wanted++ {
			value := func(*machine) int64 { return wanted }
			general := searchColumn(key, value, 1, count)
			field := &operand{Shape: layout.Number(layout.Display, 3, 0, wanted < 0), place: place{locate: func(*machine) []byte {
				zoned := make([]byte, 3)
				number.Zone(zoned, wanted)
				return zoned
			}}}
			for _, search := range []test{general, searchDigits(key, digitsOf(nil, value), count, general),
				searchDigits(key, digitsOf(field, value), count, general)} {
				clear(m.static[:first])
				found, at := search(m), slices.Index(keys, wanted)
				if found != (at >= 0) || found && int(number.Signed(m.static[:first])) != at+1 {
					t.Fatalf("%d: found %v at %X, want element %d", wanted, found, m.static[:first], at+1)
				}
			}
		}
	})
}
