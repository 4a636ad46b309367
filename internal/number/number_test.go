package number_test

import (
	"bytes"
	"math"
	"math/big"
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"github.com/clsh/clsh/internal/number"
	_ "github.com/clsh/clsh/internal/seeded"
)

// decimals draws numbers on both sides of the limit of int64, and right at it.
func decimals(t *rapid.T, label string) decimal.Decimal {
	units := big.NewInt(rapid.OneOf(rapid.Int64(), rapid.Int64Range(-1000, 1000),
		rapid.SampledFrom([]int64{math.MaxInt64, math.MinInt64, 1e18, -1e18, 1e18 - 1})).Draw(t, label))
	if rapid.IntRange(0, 4).Draw(t, "wide") == 0 {
		units.Mul(units, big.NewInt(rapid.Int64().Draw(t, "factor")))
	}
	return decimal.NewFromBigInt(units, -rapid.Int32Range(-3, 22).Draw(t, "scale"))
}

func cut(d decimal.Decimal, scale int) decimal.Decimal {
	return d.Shift(int32(scale)).Truncate(0).Shift(int32(-scale))
}

func TestArithmeticAgreesWithDecimal(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b, scale := decimals(t, "a"), decimals(t, "b"), rapid.IntRange(-2, 20).Draw(t, "result scale")
		x, y := number.FromDecimal(a), number.FromDecimal(b)
		same := func(op string, got number.Value, want decimal.Decimal) {
			if !got.Decimal().Equal(want) {
				t.Fatalf("%s: got %s, want %s", op, got, want)
			}
		}
		same("add", x.Add(y), a.Add(b))
		same("subtract", x.Sub(y), a.Sub(b))
		same("multiply", x.Mul(y), a.Mul(b))
		same("truncate", x.Truncate(scale), cut(a, scale))
		same("round", x.Round(scale), a.Round(int32(scale)))
		digits := rapid.IntRange(1, 31).Draw(t, "digits")
		limit := decimal.New(1, int32(digits-scale))
		same("wrap", x.Wrap(digits, scale), cut(a, scale).Mod(limit))
		if x.Fits(digits, scale) != cut(a, scale).Abs().LessThan(limit) || x.Cmp(y) != a.Cmp(b) {
			t.Fatal("Fits or Cmp disagrees")
		}
		if quotient, ok := x.Div(y, scale); ok == b.IsZero() {
			t.Fatal("only a division by zero may fail")
		} else if ok {
			want, _ := a.QuoRem(b, int32(scale))
			same("divide", quotient, want)
		}
		parsed, _ := number.Parse(x.String())
		same("parse", parsed, a)
	})
}

func TestParseRefusesWhatIsNoNumber(t *testing.T) {
	for _, text := range []string{"", "-", ".", "+-1", "1.2.3", "1 2", "1-", "1E3", "١"} {
		if n, ok := number.Parse(text); ok {
			t.Errorf("%q parsed as %s", text, n)
		}
	}
}

func TestUnpackChecksEveryHalfByte(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		halves := rapid.SliceOfN(rapid.OneOf(rapid.ByteRange(0, 9), rapid.ByteRange(0, 9), rapid.ByteRange(0, 15)), 16, 16).Draw(t, "halves")
		digits, sign := rapid.IntRange(1, number.ShortPacked).Draw(t, "digits"), rapid.ByteRange(8, 15).Draw(t, "sign")
		halves = append(halves[:2*number.PackedSize(digits)-1], sign)
		b := make([]byte, len(halves)/2, rapid.SampledFrom([]int{len(halves) / 2, 16}).Draw(t, "capacity"))
		for i := range b {
			b[i] = halves[2*i]<<4 | halves[2*i+1]
		}
		want, valid := int64(0), sign > 9
		for _, half := range halves[len(halves)-1-digits : len(halves)-1] {
			want, valid = want*10+int64(half), valid && half <= 9
		}
		if sign == 0xB || sign == 0xD {
			want = -want
		}
		if got, ok := number.Unpack(b, digits); ok != valid || (ok && got != want) {
			t.Fatalf("X'%X' gave %d, %v; want %d, %v", b, got, ok, want, valid)
		}
	})
}

func TestOnlyWhatIsWrittenIsPreferred(t *testing.T) {
	halves := rapid.OneOf(rapid.ByteRange(0, 9), rapid.ByteRange(0, 15))
	rapid.Check(t, func(t *rapid.T) {
		for digits := 1; digits <= number.MaxDigits; digits++ {
			limit := number.Pow10[rapid.IntRange(0, digits).Draw(t, "length")] - 1
			n := number.Int(rapid.Int64Range(-limit, limit).Draw(t, "units"))
			for _, form := range []struct {
				size  int
				store func([]byte, number.Value) bool
				read  func([]byte) (int64, bool)
			}{
				{digits, func(b []byte, n number.Value) bool { return number.StoreZoned(b, 0, n) }, number.UnzonePreferred},
				{number.PackedSize(digits), func(b []byte, n number.Value) bool { return number.StorePacked(b, 2*len(b)-1, 0, n) }, number.UnpackPreferred},
			} {
				b, again := make([]byte, form.size), make([]byte, form.size)
				form.store(b, n)
				if got, ok := form.read(b); !ok || number.Int(got) != n {
					t.Fatalf("X'%X' gave %d, %v; want %s", b, got, ok, n)
				}
				b[rapid.IntRange(0, len(b)-1).Draw(t, "place")] = halves.Draw(t, "high")<<4 | halves.Draw(t, "low")
				if got, ok := form.read(b); ok && (!form.store(again, number.Int(got)) || !bytes.Equal(b, again)) {
					t.Fatalf("X'%X' passed for %d, which is X'%X'", b, got, again)
				}
			}
		}
	})
}
