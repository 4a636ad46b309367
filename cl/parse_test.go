package cl_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/clsh/clsh/cl"
)

// shapeOf shows the kind of every value, which String does not.
func shapeOf(values ...cl.Value) string {
	var parts []string
	for _, v := range values {
		var part string
		switch v := v.(type) {
		case *cl.Param:
			if part = shapeOf(v.Values...); !v.Bare {
				part = v.Prompt + v.Keyword + "(" + part + ")"
			}
		case *cl.List:
			part = "[" + shapeOf(v.Values...) + "]"
		case *cl.Qualified:
			part = "q{" + shapeOf(v.Parts...) + "}"
		case *cl.Builtin:
			part = v.Name + "{" + shapeOf(v.Args...) + "}"
		case *cl.Word:
			part = v.Text
		case *cl.Number:
			part = "n:" + v.Text
		case *cl.Symbol:
			part = "op:" + v.Text
		default:
			part = v.String()
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, " ")
}

func commandShape(c *cl.Command) string {
	text := (&cl.Command{Library: c.Library, Name: c.Name, Prompted: c.Prompted, Reader: c.Reader}).String()
	for _, param := range c.Params {
		text += " " + shapeOf(param)
	}
	return text
}

func fileShape(file *cl.File) string {
	var lines []string
	for _, s := range file.Statements {
		var parts []string
		for _, label := range s.Labels {
			parts = append(parts, label.Name+":")
		}
		if s.Command != nil {
			parts = append(parts, commandShape(s.Command))
		}
		for _, comment := range s.Comments {
			parts = append(parts, "/*"+comment.Text+"*/")
		}
		if s.Data != nil {
			parts = append(parts, fmt.Sprintf("%q", s.Data))
		}
		lines = append(lines, strings.Join(parts, " "))
	}
	return strings.Join(lines, "; ")
}

var validSources = []struct{ text, want string }{
	{"call mylib/pay ('It''s' 12,5 -1 1.5E+3 x'c1F0' 12ab)", "CALL q{MYLIB PAY} ('It''s' n:12,5 n:-1 n:1.5E+3 X'C1F0' 12AB)"},
	{"CALL PGM(A)PARM(B)", "CALL PGM(A) PARM(B)"},
	{"qsys/crtlib a.b", "QSYS/CRTLIB A.B"},
	{"A 'one +\n     two'", "A 'one two'"},
	{"A 'one -\n  two'", "A 'one   two'"},
	{"CA+\n  LL PG+  \r\n M(X)\r\n", "CALL PGM(X)"},
	{"/*a +\n   b*/ A /* c */ B", "A B /*a b*/ /* c */"},
	{"A LIB/*ALL B/* c */", "A q{LIB *ALL} B /* c */"},
	{"A X(B)/*c*/", "A X(B) /*c*/"},
	{"A '/* no */'", "A '/* no */'"},
	{"A B +\n\nC D", "A B; C D"},
	{"A B +\n\n  KWD(D)", "A B KWD(D)"},
	{"A (B +\n\n\n C)", "A (B C)"},
	{"A B +\n\nIF(&X) RETURN", "A B; IF (&X) RETURN"},
	{"top:\n l1: l2:a\n", "TOP:; L1: L2: A"},
	{"DCL &$a#@_1 &größe £B", "DCL &$A#@_1 &GRößE £B"},
	{`A "mixed"/"a(b)"`, `A q{"mixed" "a(b)"}`},
	{"A /home/me/*.txt OBJ(../a)", "A /HOME/ME/*.TXT OBJ(q{.. A})"},
	{"A 123456/ME/JOB &L/&O %SST(&Q 11 10)/(&A *CAT B)", "A q{n:123456 ME JOB} q{&L &O} q{%SST{&Q n:11 n:10} [&A *CAT B]}"},
	{"A * AB* (*) *3270 *N/B", "A op:* AB* (op:*) *3270 q{*N B}"},
	{"? A ??B(1) ?*C() ?-D(X)", "? A ??B(n:1) ?*C() ?-D(X)"},
	{"?*LIBL/A", "? *LIBL/A"},
	{"IF (&A*EQ'x')*AND(B) THEN(IF (&B) THEN(DO))", "IF (&A *EQ 'x') *AND (B) THEN(IF [&B] THEN(DO))"},
	{"#!/usr/bin/env clsh\n\tA\u00a0B", "A B"},
	{"//BCHJOB J\n//DATA\na +\n  b\n//\nA\n// DATA\n//ENDBCHJOB", `//BCHJOB J; //DATA ["a +" "  b"]; A; //DATA []; //ENDBCHJOB`},
	{"//DATA F ENDCHAR('$$')\n// kept\n$$\nA", `//DATA F ENDCHAR('$$') ["// kept"]; A`},
	{"//DATA F *SRC 'END'\nx\nEND", `//DATA F *SRC 'END' ["x"]`},
}

func TestParse(t *testing.T) {
	for _, c := range validSources {
		file, err := cl.Parse(c.text)
		if got := fileShape(file); err != nil || got != c.want {
			t.Errorf("%q:\n got %s (%v)\nwant %s", c.text, got, err, c.want)
		}
	}
}

func TestPositionsFollowContinuedLines(t *testing.T) {
	file, err := cl.Parse("\n  é: A 'é' B +\n     C(D -\n  E)")
	if err != nil {
		t.Fatal(err)
	}
	s := file.Statements[0]
	params := s.Command.Params
	got := []cl.Pos{s.Pos, s.Command.Pos, params[1].Pos, params[2].Pos, params[2].Values[1].Position()}
	if want := "[{2 3} {2 6} {2 12} {3 6} {4 3}]"; fmt.Sprint(got) != want || s.EndLine != 4 {
		t.Errorf("got %v, ending in line %d; want %s", got, s.EndLine, want)
	}
}

func TestEveryErrorOfAFileIsReported(t *testing.T) {
	faults := []struct{ line, want string }{
		{"A (B", "3: CPD0013"},
		{"A B)", "4: CPD0013"},
		{"A 'B", "3: CPD0014"},
		{"A /* B", "3: CLS1001"},
		{"A B;", "4: CPD0018"},
		{"A ‘B’", "3: CPD0018"},
		{"A (&B, &C)", "6: CPD0020"},
		{"A 'it's'", "7: CPD0020"},
		{"A X'F'", "3: CLS1006"},
		{"'A' B", "1: CLS1005"},
		{"ELEVENCHARS: A", "1: CLS1007"},
		{"A ??B", "3: CLS1011"},
		{"A " + strings.Repeat("(", 5000), "103: CLS1004"},
		{"A " + strings.Repeat("B ", 16400), "1: CLS1003"},
	}
	var text string
	for _, fault := range faults {
		text += fault.line + "\n"
	}
	file, err := cl.Parse(text + "GOOD")
	var list cl.ErrorList
	if !errors.As(err, &list) || len(list) != len(faults) || errors.Is(err, cl.ErrIncomplete) {
		t.Fatalf("got %v", err)
	}
	for i, fault := range faults {
		if want := fmt.Sprintf("%d:%s", i+1, fault.want); !strings.HasPrefix(list[i].Error(), want) {
			t.Errorf("%.20s: got %v, want %s", fault.line, list[i], want)
		}
	}
	first, last := file.Statements[0].Command, file.Statements[len(faults)].Command
	if !first.Broken || last.Broken || last.Name != "GOOD" {
		t.Errorf("got %+v and %+v", first, last)
	}
}

func TestIncompleteInput(t *testing.T) {
	for _, text := range []string{"A +", "A -\n", "A (B", "A 'B\n", "A /* B", "A (B +", "OK\nA (B"} {
		if _, err := cl.Parse(text); !errors.Is(err, cl.ErrIncomplete) {
			t.Errorf("%q: got %v", text, err)
		}
	}
	typed := []string{"CALL X PARM(1 /* ( */", "'a", "b'", ")"}
	for i := range typed {
		file, err := cl.ParseInteractive(strings.Join(typed[:i+1], "\n"))
		if i < len(typed)-1 != errors.Is(err, cl.ErrIncomplete) {
			t.Errorf("after line %d: got %v", i+1, err)
		}
		if err == nil && file.Statements[0].Command.String() != "CALL X PARM(1 'a b')" {
			t.Errorf("got %s", fileShape(file))
		}
	}
}

func row(t *testing.T, text string) []cl.Value {
	t.Helper()
	file, err := cl.Parse("A (" + text + ")")
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return file.Statements[0].Command.Params[0].Values
}

func TestAsCommand(t *testing.T) {
	for text, want := range map[string]string{
		"goto end":                "GOTO END",
		"(? lib/a (1) b(2))":      "? LIB/A (n:1) B(n:2)",
		"IF(&A) THEN(CALL X (1))": "IF (&A) THEN(CALL X [n:1])",
	} {
		if command, err := cl.AsCommand(row(t, text)); err != nil || commandShape(command) != want {
			t.Errorf("%s: got %v, %v", text, command, err)
		}
	}
	for _, text := range []string{"", "&CMD", "'CALL X'", "A/B/C", "*NONE"} {
		if command, err := cl.AsCommand(row(t, text)); err == nil {
			t.Errorf("%s: got %v", text, command)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, c := range validSources {
		f.Add(c.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		_, _ = cl.ParseInteractive(text)
		file, err := cl.Parse(text)
		for _, s := range file.Statements {
			if s.Command == nil {
				continue
			}
			for _, param := range s.Command.Params {
				_, _ = cl.AsCommand(param.Values)
				if value, err := cl.AsExpression(param.Values); err == nil && value.String() == "" {
					t.Errorf("%s is an empty expression", param)
				}
			}
			printed := s.Command.String()
			// A last + or - would continue the line.
			if err != nil || slices.Contains([]byte("+-\r"), printed[len(printed)-1]) || len(printed) > 30000 {
				continue
			}
			again, err := cl.Parse(printed)
			if err != nil || again.Statements[0].Command == nil || again.Statements[0].Command.String() != printed {
				t.Errorf("%q reads back as %s, %v", printed, fileShape(again), err)
			}
		}
	})
}

func BenchmarkParse(b *testing.B) {
	const lines = 4
	text := strings.Repeat(`             DCL        VAR(&NAME) TYPE(*CHAR) LEN(10) /* Who */
             IF         COND(&NAME *EQ 'ADA') THEN(SNDPGMMSG MSGID(CPF9898) +
                          MSGF(QSYS/QCPFMSG) MSGDTA('Hello' *BCAT &NAME))
             CHGVAR     VAR(&COUNT) VALUE(&COUNT + 1)
`, 100)
	for b.Loop() {
		if _, err := cl.Parse(text); err != nil {
			b.Fatal(err)
		}
	}
	b.ReportMetric(float64(b.N*lines*100)/b.Elapsed().Seconds(), "lines/s")
}
