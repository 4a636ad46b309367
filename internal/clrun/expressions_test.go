package clrun_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"github.com/clsh/clsh/internal/job"
	_ "github.com/clsh/clsh/internal/seeded"
	"github.com/clsh/clsh/internal/system"
	"github.com/clsh/clsh/params"
)

// runner returns what runs scripts in a new job and gives their output.
func runner(t *testing.T, observer job.Observer) func(rapid.TB, ...string) string {
	opened, err := system.Open(system.Config{})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { opened.Close() })
	return func(rt rapid.TB, scripts ...string) string {
		var out strings.Builder
		session, err := opened.Start(job.Options{Console: job.Console{Out: &out, Err: &out}, Observer: observer})
		if err != nil {
			rt.Fatal(err)
		}
		defer func() { _ = session.End() }()
		for _, script := range scripts {
			if err := session.RunText(t.Context(), script); err != nil {
				rt.Fatalf("%s\n%s", script, &out)
			}
		}
		return strings.TrimSuffix(out.String(), "\n")
	}
}

// sums draws a script's variables and expressions, and works out their values in exact decimal.
type sums struct {
	*rapid.T
	script strings.Builder
	count  int
	// divided says that a divisor was zero.
	divided bool
}

func (s *sums) declare() (string, params.Value) {
	s.count++
	t := params.Packed.Of(rapid.IntRange(1, 15).Draw(s.T, "digits"))
	t = rapid.SampledFrom([]params.Type{
		t, t.Scaled(rapid.IntRange(0, min(t.Length, 9)).Draw(s.T, "decimals")), t.Scaled(min(t.Length, 2)),
		params.Int.Of(2), params.Int.Of(4), params.Int.Of(8), params.Uint.Of(2), params.Uint.Of(4), params.Uint.Of(8),
	}).Draw(s.T, "type")
	v, name := params.DefaultCCSID.New(t), fmt.Sprint("&V", s.count)
	n := decimal.New(rapid.Int64().Draw(s.T, "units"), int32(-t.Decimals))
	for v.SetDecimal(n) != nil {
		n = n.Shift(-1)
	}
	fmt.Fprintf(&s.script, "DCL %s %s (%d %d) %s\n", name, t.Kind, t.Length, t.Decimals, v)
	return name, v
}

func (s *sums) expression(depth int) (string, decimal.Decimal) {
	switch rapid.IntRange(0, min(depth*3, 4)+1).Draw(s.T, "form") {
	case 0:
		text := rapid.StringMatching(`[0-9]{1,9}(\.[0-9]{1,5})?`).Draw(s.T, "constant")
		return text, decimal.RequireFromString(text)
	case 1:
		name, v := s.declare()
		value, _ := v.Decimal()
		return name, value
	}
	left, x := s.expression(depth - 1)
	right, y := s.expression(depth - 1)
	op := rapid.SampledFrom([]string{"+", "-", "*", "/"}).Draw(s.T, "operator")
	results := map[string]decimal.Decimal{"+": x.Add(y), "-": x.Sub(y), "*": x.Mul(y)}
	if op == "/" && y.IsZero() {
		s.divided = true
	} else if op == "/" {
		results[op], _ = x.QuoRem(y, 9)
	}
	return "(" + left + " " + op + " " + right + ")", results[op]
}

func TestArithmeticAgreesWithExactDecimal(t *testing.T) {
	run := runner(t, nil)
	rapid.Check(t, func(t *rapid.T) {
		s := &sums{T: t}
		name, receiver := s.declare()
		text, value := s.expression(3)
		other, otherValue := s.expression(1)
		want := []string{"less", "equal", "greater"}[value.Cmp(otherValue)+1]
		if err := receiver.SetDecimal(value); s.divided {
			return // a division by zero has its own test
		} else if err != nil {
			want += "\nMCH1210"
		}
		fmt.Fprintf(&s.script, `IF (%[1]s < %[2]s) (SNDPGMMSG 'less')
			IF (%[1]s = %[2]s) (SNDPGMMSG 'equal')
			IF (%[1]s > %[2]s) (SNDPGMMSG 'greater')
			CHGVAR %[3]s (0 + %[1]s)
			MONMSG MCH1210 EXEC(SNDPGMMSG MCH1210)
			CALL SHOWPARM %[3]s`, text, other, name)
		want += fmt.Sprintf("\n1   %-3d %X  %s %s", len(receiver.Bytes), receiver.Bytes, receiver, receiver.Type)
		if got := run(t, s.script.String()); got != want {
			t.Fatalf("%s\ngot %s\nwant %s", &s.script, got, want)
		}
	})
}

func concatenation(t *rapid.T, depth int) (spelled, value string) {
	if depth == 0 || rapid.IntRange(0, 3).Draw(t, "leaf") == 0 {
		text := rapid.StringMatching(`[ab ]{1,12}`).Draw(t, "text")
		leaves := [][2]string{{"'" + text + "'", text}, {"&V", "x y  "}, {"%UPPER(&V)", "X Y  "}, {"%CHAR(&N)", "-1.5"}}
		leaf := rapid.SampledFrom(leaves).Draw(t, "operand")
		return leaf[0], leaf[1]
	}
	left, x := concatenation(t, depth-1)
	right, y := concatenation(t, depth-1)
	op := rapid.SampledFrom([]string{"*CAT", "*TCAT", "*BCAT"}).Draw(t, "operator")
	trimmed := strings.TrimRight(x, " ")
	return "(" + left + " " + op + " " + right + ")", map[string]string{"*CAT": x, "*TCAT": trimmed, "*BCAT": trimmed + " "}[op] + y
}

func TestConcatenationAgreesWithStrings(t *testing.T) {
	run := runner(t, nil)
	rapid.Check(t, func(t *rapid.T) {
		spelled, want := concatenation(t, 3)
		script := "DCL &V *CHAR 5 'x y'\nDCL &N *DEC (2 1) -1.5\nSNDPGMMSG ('[' *CAT " + spelled + " *CAT ']')"
		if got := run(t, script); got != "["+want+"]" {
			t.Fatalf("%s\ngot %q, want %q", script, got, want)
		}
	})
}

func TestAConcatenationIsCutOrPaddedToItsReceiver(t *testing.T) {
	run := runner(t, nil)
	rapid.Check(t, func(t *rapid.T) {
		spelled, value := concatenation(t, 2)
		size := rapid.IntRange(5, 40).Draw(t, "size")
		// A receiver that lies over &V is read while it is written.
		storage := rapid.SampledFrom([]string{"VALUE('?????')", "STG(*DEFINED) DEFVAR(&ALL)"}).Draw(t, "storage")
		script := fmt.Sprintf(`DCL &ALL *CHAR 40 'x y'
			DCL &V *CHAR 5 STG(*DEFINED) DEFVAR(&ALL)
			DCL &N *DEC (2 1) -1.5
			DCL &TO *CHAR %d %s
			CHGVAR &TO %s
			SNDPGMMSG ('[' *CAT &TO *CAT ']')`, size, storage, spelled)
		if got, want := run(t, script), fmt.Sprintf("[%-*.*s]", size, size, value); got != want {
			t.Fatalf("%s\ngot %q, want %q", script, got, want)
		}
	})
}
