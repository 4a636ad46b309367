package clrun_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/params"
)

// idleObserver makes a job run every step by its closure.
type idleObserver struct{}

func (idleObserver) Statement(*job.Frame, source.Pos)              {}
func (idleObserver) Call(*job.Frame, *job.Program, []params.Value) {}

// The variables of the first request are a program's own. Those of the second are reached as parameters are.
const (
	ownDeclarations = `DCL &T1 *CHAR 6 'ab 12'
		DCL &T2 *CHAR 1 'b'
		DCL &T3 *CHAR 24 'a'
		DCL &L1 *LGL
		DCL &AT *DEC (3 1) 2.5
		DCL &I *INT 2 1
		DCL &OVERLAID *DEC (5 0) 12
		DCL &RAW *CHAR 3 STG(*DEFINED) DEFVAR(&OVERLAID)
		DCL &POINTED *DEC (5 0) 3
		DCL &RESULT *INT
		DCL &TURN *INT
		`
	otherDeclarations = `DCL &T4 *CHAR 4 X'0000000A'
		DCL &L2 *LGL 1 '1'
		DCL &P *PTR ADDRESS(&POINTED)
		DCL &BASED *DEC (5 0) STG(*BASED) BASPTR(&P)
		DCL &BASEDRAW *CHAR 3 STG(*BASED) BASPTR(&P)
		`
)

// scriptwriter draws statements that fail as well as succeed.
type scriptwriter struct {
	*rapid.T
	numbers []string
}

var (
	texts    = []string{"&T1", "&T2", "&T3", "&T4", "&RAW", "&BASEDRAW"}
	logicals = []string{"&L1", "&L2"}
)

func (w *scriptwriter) one(of ...string) string { return rapid.SampledFrom(of).Draw(w.T, "choice") }

func (w *scriptwriter) form(count int) int { return rapid.IntRange(0, count-1).Draw(w.T, "form") }

func (w *scriptwriter) number(depth int) string {
	switch w.form(4 + min(depth, 1)*4) {
	case 0:
		return rapid.StringMatching(`-?([0-4]|[0-9]{1,19}(\.[0-9]{1,9})?)`).Draw(w.T, "constant")
	case 1, 2:
		return w.one(w.numbers...)
	case 3:
		return w.one("%BIN(&T4)", "%BIN(&T1 &I 2)", "%LEN(&T1)", "%SCAN(&T2 &T1)", "(- &AT)")
	}
	return "(" + w.number(depth-1) + w.one(" + ", " - ", " * ", " / ") + w.number(depth-1) + ")"
}

func (w *scriptwriter) place() string {
	if w.form(2) == 0 {
		return w.one(texts...)
	}
	return "%SST(" + w.one("&T1", "&T3", "&T4") + " " + w.one("1", "2", "&I", "&AT") + " " + w.one("1", "3", "&I", "&AT") + ")"
}

func (w *scriptwriter) text(depth int) string {
	switch w.form(3 + depth) {
	case 0:
		return w.one("''", "'a'", "'ab'", "'ab 12  '", "X'00'", "X'00012C'", "%CHAR(&AT)", "&L1")
	case 1, 2:
		return w.place()
	}
	return "(" + w.text(depth-1) + w.one(" *CAT ", " *TCAT ", " *BCAT ") + w.text(0) + ")"
}

func (w *scriptwriter) condition(depth int) string {
	relation := w.one(" = ", " *NE ", " < ", " <= ", " > ", " >= ")
	switch w.form(3 + min(depth, 1)*2) {
	case 0:
		return "(" + w.number(1) + relation + w.number(1) + ")"
	case 1:
		return "(" + w.text(0) + relation + w.text(0) + ")"
	case 2:
		return w.one("&L1", "&L2", "'1'", "'0'")
	case 3:
		return "(*NOT " + w.condition(depth-1) + ")"
	}
	return "(" + w.condition(depth-1) + w.one(" *AND ", " *OR ") + w.condition(depth-1) + ")"
}

func (w *scriptwriter) command() string {
	switch w.form(9) {
	case 0, 1, 2:
		return "CHGVAR " + w.one(w.numbers...) + " (" + w.number(2) + w.one(" + 0", " * 1", " / 3", " / &I", " * &AT") + ")"
	case 3, 4:
		return "CHGVAR " + w.place() + " " + w.text(2)
	case 5:
		return "CHGVAR " + w.one(logicals...) + " " + w.condition(2)
	case 6:
		return w.one("CHGVAR &T3 ", "CALL SHOWPARM ") + w.one(w.numbers...)
	case 7:
		return "CHGVAR " + w.one(w.numbers...) + " " + w.one(w.numbers...)
	}
	return w.one("CALLSUBR BUMP", "CALLSUBR BUMP RTNVAL(&RESULT)", "CHGVAR &I %SST(&T1 4 2)")
}

func (w *scriptwriter) statement() string {
	command := w.command()
	switch {
	case w.form(3) == 0:
		return "IF " + w.condition(2) + " (" + command + ")\n"
	case strings.HasPrefix(command, "CALLSUBR"):
		return command + "\n"
	}
	return command + "\nMONMSG MCH1202 EXEC(SNDPGMMSG DATA)\nMONMSG MCH1210 EXEC(SNDPGMMSG SIZE)\nMONMSG MCH0000 EXEC(SNDPGMMSG OTHER)\n"
}

func TestShortcutsAgreeWithClosures(t *testing.T) {
	fast, slow := runner(t, nil), runner(t, idleObserver{})
	rapid.Check(t, func(t *rapid.T) {
		w, declared := &scriptwriter{T: t, numbers: []string{"&AT", "&I", "&OVERLAID", "&POINTED", "&BASED", "&RESULT"}}, &sums{T: t}
		requests := []string{ownDeclarations, otherDeclarations}
		for i := range requests {
			for range 3 {
				name, _ := declared.declare()
				w.numbers = append(w.numbers, name)
			}
			requests[i] += declared.script.String()
			declared.script.Reset()
		}
		var body strings.Builder
		for range 25 {
			body.WriteString(w.statement())
		}
		requests[1] += fmt.Sprintf(`MONMSG (MCH0000 CPF0818 CPF0819 CPF0804)
			DOFOR &TURN 1 3
			%s
			ENDDO
			SUBR BUMP
			CHGVAR &RESULT (&RESULT + 1)
			ENDSUBR RTNVAL(&I)`, &body)
		requests = append(requests, "CALL SHOWPARM ("+strings.Join(w.numbers, " ")+" &T1 &T2 &T3 &T4 &L1 &L2 &TURN)")
		if got, want := fast(t, requests...), slow(t, requests...); got != want {
			t.Fatalf("%s\ngot\n%s\nwant\n%s", strings.Join(requests, "\n"), got, want)
		}
	})
}

func TestAProgramMayHaveMoreNumbersThanRegisters(t *testing.T) {
	const count = 300
	var declarations, statements, total strings.Builder
	for i := range count {
		fmt.Fprintf(&declarations, "DCL &N%d *DEC 5 %d\n", i, i)
		fmt.Fprintf(&statements, "CHGVAR &N%d (&N%[1]d * 2)\n", i)
		fmt.Fprintf(&total, " + &N%d", i)
	}
	script := fmt.Sprintf("DCL &SUM *INT\n%s%sCHGVAR &SUM (0%s)\nSNDPGMMSG %%CHAR(&SUM)", &declarations, &statements, &total)
	if got, want := runner(t, nil)(t, script), fmt.Sprint(count*(count-1)); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestTextBecomesTheNumberThatItSpells(t *testing.T) {
	run := runner(t, nil)
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringMatching(`0{0,14}[0-9]{0,6}\.?[0-9]{0,3}\.? ?`).Draw(t, "text")
		// A blank in front takes the conversion the long way.
		script := "DCL &N *DEC (15 3)\nDCL &T *CHAR 40 '%s'\nCHGVAR &N &T\nMONMSG CPF0818 EXEC(SNDPGMMSG BAD)\nSNDPGMMSG %%CHAR(&N)"
		if got, want := run(t, fmt.Sprintf(script, text)), run(t, fmt.Sprintf(script, " "+text)); got != want {
			t.Fatalf("%q gives %s, and with a blank before it %s", text, got, want)
		}
	})
}

// Each of these would come to a small number if an int64 were allowed to wrap.
func TestNoOverflowPassesForAResult(t *testing.T) {
	run := runner(t, nil)
	for _, expression := range []string{
		"&WORD * &WORD", "&WORD * 4294967296", "&WORD * 4294967296 + &WORD * 4294967296", "&HUGE + &HUGE + &HUGE + &HUGE",
		"&HALF * 2 + &HALF * 2 + &HALF * 2 + &HALF * 2", "&HUGE / 0.25", "&ALL + 1", "&WORD * 4294967296 / 4294967296",
	} {
		script := `DCL &WORD *DEC 15 4294967296
			DCL &HALF *INT 8 2305843009213693952
			DCL &HUGE *INT 8 4611686018427387904
			DCL &ALL *UINT 8 18446744073709551615
			DCL &N *DEC 5 7
			IF ((%[1]s) > 99999) (SNDPGMMSG LARGE)
			CHGVAR &N (%[1]s)
			MONMSG MCH1210 EXEC(SNDPGMMSG %%CHAR(&N))`
		if got := run(t, fmt.Sprintf(script, expression)); got != "LARGE\n7" {
			t.Errorf("%s gives %q", expression, got)
		}
	}
}

func TestALongProgramChangesToShortcutsAsItRuns(t *testing.T) {
	const statements, turns = 600, 100
	script := fmt.Sprintf("DCL &N *DEC 9\nDCL &I *INT\nDOFOR &I 1 %d\n%sENDDO\nSNDPGMMSG %%CHAR(&N)",
		turns, strings.Repeat("CHGVAR &N (&N + 1)\n", statements))
	if got, want := runner(t, nil)(t, script), fmt.Sprint(statements*turns); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
