package command_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/messages"
	_ "github.com/clsh/clsh/internal/seeded"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/objects"
)

var mistakes = map[string]string{
	"":                          "1:1: error: CPD0071: Parameter ITEM required.",
	"*N 5":                      "CPD0071",
	"ITME(A)":                   "1:6: error: CPD0043: Keyword ITME not valid for this command. Did you mean ITEM?",
	"A SECRET(B)":               "CPD0043",
	"A ITEM(B)":                 "CPD0042",
	"A 1 *NO X Y":               "CPD0065: Number of positional parameters exceeds limit of 3.",
	"ITEM(A) QTY (5)":           "CLS1020: Positional value 'QTY' cannot follow a keyword parameter. Remove the blank after QTY.",
	"A/B/C":                     "CLS1031",
	"LIB/*N":                    "CPD0072",
	"1A":                        "CPD0078: Value '1A' for parameter ITEM not a valid name.",
	"'abc'":                     "must be in upper case",
	"*CURLB/A":                  "Did you mean *CURLIB?",
	"ELEVENCHARS":               "CPD0074: Value 'ELEVENCHARS' for ITEM exceeds 10 characters.",
	"A ABC":                     "CPD0076",
	"A 100":                     "CPD0085: Range of parameter QTY does not include 100.00. The range is 1 to 99.",
	"A 1000":                    "CPD0095",
	"A RUSH(MAYBE)":             "CPD0084: 'MAYBE' not valid for parameter RUSH. Use one of *YES, *NO.",
	"A TEXT(TWO WORDS)":         "CPD0047",
	"A TEXT(A/B)":               "CPD0049",
	"A TEXT(X QTY(1))":          "CPD0047",
	"A TEXT(QTY(1))":            "CLS1022",
	"A TEXT('a' *CAT *CAT B)":   "CLS1008",
	"A TEXT(&N)":                "CLS1023: &N is of type *DEC, which parameter TEXT of type *CHAR does not take.",
	"A PATH(&NAME *TCAT 'S')":   "CPD0104",
	"A PATH(%SST(&NAME 1 2))":   "CLS1038",
	"A FLAG(&NAME)":             "CLS1037",
	"A FLAG(2)":                 "CLS1025",
	"A USERS(A B C D)":          "CLS1021: Too many values for parameter USERS; the limit is 3.",
	"A USERS(A *ALL)":           "CPD0094",
	"A USERS(A*B)":              "CLS1032",
	"A OUTQ(LIB/*DEV)":          "CPD0078",
	"A AREA(X (1))":             "CPD0072",
	"A WHEN(133299)":            "CPD0082",
	"A WHEN(12/31/99)":          "CPD0049",
	"A WHEN(*CURRENT) AT(2460)": "CLS1034",
	"A LOW(0)":                  "CLS1035",
	"A LOW(1.5)":                "CPD0095",
	"A LOW(32768)":              "CPD0095",
	"A LOW(5) HIGH(4)":          "CPD0088: Value 4 for parameter HIGH must not be less than &LOW.",
	"A KEY(XYZ)":                "CLS1028",
	"A KEY(12345)":              "CPD0074",
	"A CODE(AB)":                "CPD0075",
	"A CODE(X'C100C2')":         "CLS1027",
	"A RTNNAME(X)":              "CLS1036",
	"A RTNNAME(&YES)":           "CPD0784: Variable &YES for parameter RTNNAME must be *CHAR, minimum length 10.",
	"A RTNLEN(&N)":              "CPD0783: Variable &N for parameter RTNLEN must be TYPE(*DEC), LEN(5,0).",
	"A 50 *YES":                 "CPD0150: Dependency between parameters not satisfied. When RUSH *EQ Y, all of these must hold: QTY *LT 50.",
	"A AT(1200)":                "USR0001",
	"A CMD('CALL X')":           "takes a command, without apostrophes",
	"A CMD(SHIP B 100)":         "CPD0085",
	"A CMD(CALL PARM(1))":       "CPD0071",
	"A CMD(NOSUCH)":             "1:12: warning: CPD0030: Command NOSUCH in library *LIBL not found.",
	"A TAPE(TAP01)":             "warning: unsupported: clsh does not support TAP01 for parameter TAPE of SHIP.",
	"A MODE(*B)":                "warning: unsupported",
	"A CMD(CALL X '" + strings.Repeat("x", 80) + "')": "CPD0074",
}

func TestBindFindsMistakes(t *testing.T) {
	p := newProgram(t)
	for text, want := range mistakes {
		bound, findings := p.bind(t, "SHIP "+text)
		expectOne(t, text, findings, want)
		if args, _ := bound.Args(p.operands, p.env); args != nil && findings.HasErrors() {
			t.Errorf("%s: runs in spite of its error", text)
		}
	}
}

func TestArgsChecksWhatVariablesHold(t *testing.T) {
	p := newProgram(t)
	for text, want := range map[string]string{
		"SHIP &LOWER":               "1:6: error: CPD0078",
		"SHIP &BLANK/A":             "CPD0078",
		"SHIP &UNPASSED":            "MCH3601",
		"SHIP A &BAD":               "MCH1202",
		"SHIP A &NAME":              "CPD0076",
		"SHIP A TEXT(&LONG)":        "CPD0074",
		"SHIP A RUSH(&NAME)":        "CPD0084",
		"SHIP A OUTQ(&NAME/&DEV)":   "CPD0078",
		"SHIP A &BIG &YES":          "CPD0150",
		"SHIP A LOW(&BIG) HIGH(4)":  "CPD0088",
		"SHIP A WHEN(311299)":       "The job's date format is *MDY",
		"SHIP A MODE(&B)":           "error: CLS1030",
		"SHIP A TAPE(&NAME)":        "error: CLS1030",
		"SHIP A CMD(SHIP &LOWER)":   "CPD0078",
		"SHIP A CMD(CALL X (&BAD))": "MCH1202",
		"? SHIP LIB/*N":             "CPD0072",
		"? SHIP A 50 *YES":          "CPD0150",
		"? SHIP":                    "CPD0071",
		"SHIP A RTNNAME(&UNPASSED)": "MCH3601",
	} {
		bound, findings := p.bind(t, text)
		if len(findings) > 0 {
			t.Errorf("%s: refused too early: %v", text, findings)
		}
		_, findings = bound.Args(p.operands, p.env)
		expectOne(t, text, findings, want)
	}
}

func TestValuesAreRead(t *testing.T) {
	p := newProgram(t)
	name := func(v command.Value) any { return v.Name() }
	text := func(v command.Value) any { return v.Text() }
	special := func(v command.Value) any { return v.Special() }
	number := func(v command.Value) any { return fmt.Sprint(v.Decimal(), v.Int()) }
	typed := func(v command.Value) any { return fmt.Sprintf("%s %X", v.Typed().Type, v.Typed().Bytes) }
	items := func(v command.Value) any {
		var all []string
		for _, item := range v.List() {
			all = append(all, item.Text()+":"+item.Part(1).Text()+":"+item.Part(2).Text())
		}
		return all
	}
	area := func(v command.Value) any {
		return fmt.Sprint(v.Name(), " ", v.Part(1).Special(), v.Part(1).Part(0).Int(), v.Part(1).Part(1).Int())
	}
	for _, c := range []struct {
		command, keyword string
		read             func(command.Value) any
		want             string
	}{
		{"bolt", "ITEM", name, "*LIBL/BOLT"},
		{`*CURLIB/"bolt"`, "ITEM", name, `*CURLIB/"bolt"`},
		{`"BOLT"`, "ITEM", name, "*LIBL/BOLT"},
		{"&OMIT/&NAME", "ITEM", name, "*LIBL/BOLT"},
		{"LIB/(&NAME *TCAT 'S')", "ITEM", name, "LIB/BOLTS"},
		{"(&NAME *TCAT 'S')", "ITEM", name, "*LIBL/BOLTS"},
		{"A", "QTY", number, "1 1"},
		{"A 2,509", "QTY", number, "2.5 2"},
		{"A *MAX", "QTY", number, "-1 -1"},
		{"A &DIGITS", "QTY", number, "12 12"},
		{"A (&N + 1)", "QTY", number, "13.5 13"},
		{"A *N &YES", "RUSH", special, "*YES"},
		{"A", "RUSH", special, "*NO"},
		{"A TAPE(*NONE) SIZE(5)", "MODE", special, "*A"},
		{"A TEXT(007)", "TEXT", text, "007"},
		{"A TEXT(X'C1C2')", "TEXT", text, "AB"},
		{"A TEXT(('a  '))", "TEXT", func(v command.Value) any { return v.Bytes() }, "[129 64 64]"},
		{"A TEXT(&NAME)", "TEXT", func(v command.Value) any { return len(v.Bytes()) }, "10"},
		{"A PATH(/Home/a.txt)", "PATH", text, "/Home/a.txt"},
		{"A PATH(Home/a.txt)", "PATH", text, "Home/a.txt"},
		{"A", "USERS", items, "[]"},
		{"A USERS(&ALL)", "USERS", special, "*ALL"},
		{"A USERS(Q* &NAME)", "USERS", items, "[Q*:: BOLT::]"},
		{"A OUTQ(&BLANK/&DEV)", "OUTQ", special, "*DEV"},
		{"A AREA(L/X (2 3))", "AREA", area, "L/X 2 3"},
		{"A AREA(*LDA)", "AREA", area, "*LIBL/*LDA *ALL-1 0"},
		{"A TESTS((F *NE 1) G)", "TESTS", items, "[F:*NE:1 G:*EQ:]"},
		{"A TESTS((F *N (&NAME *TCAT 'S')))", "TESTS", items, "[F:*EQ:BOLTS]"},
		{"A WHEN(&DATE)", "WHEN", func(v command.Value) any { return v.Date().Format(time.DateOnly) }, "1999-12-31"},
		{"A WHEN('1/2/2040')", "WHEN", text, "1400102"},
		{"A WHEN(*CURRENT) AT('9:05')", "AT", func(v command.Value) any { return v.Time() }, "9h5m0s"},
		{"A ANY(-12.50)", "ANY", typed, "(*DEC 4 2) 01250D"},
		{"A ANY('12')", "ANY", typed, "(*CHAR 2) F1F2"},
		{"A ANY(&BIG)", "ANY", typed, "(*DEC 5 0) 00060F"},
		{"A CMD(ship &NAME &N text(&LOWER) when(&DATE))", "CMD", text, "SHIP ITEM(BOLT) QTY(12.50) TEXT('it''s') WHEN('123199')"},
		{"A CMD(SHIP L/B AREA(*LDA (1 2)) TESTS(F (G *N x)))", "CMD", text, "SHIP ITEM(L/B) AREA(*LDA (1 2)) TESTS((F) (G *N X))"},
		{"A CMD(CALL &NAME (&DIGITS &N &BLANK &BYTES 'a '))", "CMD", text, "CALL PGM(BOLT) PARM('12' 12.50 ' ' X'C100' 'a ')"},
		{"A CMD(CALL X ((&NAME (*CHAR 50)) ((&N + 1) (*DEC 7 2))))", "CMD", text, "CALL PGM(X) PARM(('BOLT' (*CHAR 50)) (13.50000 (*DEC 7 2)))"},
		{"A CMD(L/OTHER &NAME K(&NAME *TCAT 'S') J((F *EQ &N)))", "CMD", text, "L/OTHER BOLT K(BOLTS) J((F *EQ 12.50))"},
	} {
		if got := fmt.Sprint(c.read(p.run(t, "SHIP "+c.command).Get(c.keyword))); got != c.want {
			t.Errorf("%s: %s is %s, want %s", c.command, c.keyword, got, c.want)
		}
	}
}

func TestAReturnVariableIsSetInPlace(t *testing.T) {
	p := newProgram(t)
	args := p.run(t, "SHIP A RTNNAME(&NAME)")
	if err := args.Get("RTNNAME").Typed().SetText("NUT"); err != nil || p.values["&NAME"].String() != char("NUT", 20).String() {
		t.Errorf("got %v, %v", p.values["&NAME"], err)
	}
	if length := args.Get("RTNLEN"); !length.Typed().Missing() || length.Specified() || length.Pos() != args.Pos() {
		t.Errorf("got %v at %v", length.Typed(), length.Pos())
	}
}

func TestAVariableOfUnknownTypeFitsAnywhere(t *testing.T) {
	if _, findings := newProgram(t).bind(t, "SHIP &U &U TEXT(&U) RTNLEN(&U) RTNNAME(&U)"); len(findings) > 0 {
		t.Error(findings)
	}
}

func TestConstantsCostNothingToRun(t *testing.T) {
	bound, _ := newProgram(t).bind(t, "SHIP LIB/BOLT 5 USERS(A B) CMD(CALL X (1))")
	allocations := testing.AllocsPerRun(10, func() {
		if args, _ := bound.Args(nil, command.Env{}); args.Get("QTY").Int() != 5 || !args.Get("RUSH").Is("*NO") {
			t.Error("wrong values")
		}
	})
	if allocations > 0 {
		t.Errorf("%v allocations", allocations)
	}
}

func TestAPositionalCommandTakesTheRestOfTheLine(t *testing.T) {
	const text = "IF (&A) CALL X PARM(1)"
	tree, _ := cl.Parse(text)
	def := define(t, "IF", "CMD\nPARM COND *LGL MIN(1)\nPARM THEN *CMDSTR")
	given, findings := def.Match(source.FromText("", text), tree.Statements[0].Command)
	if len(findings) > 0 || given["THEN"].String() != "(CALL X PARM(1))" {
		t.Errorf("got %v, %v", given, findings)
	}
	const slip = "IF (&A) THEN (DO)"
	tree, _ = cl.Parse(slip)
	_, findings = def.Match(source.FromText("", slip), tree.Statements[0].Command)
	expectOne(t, slip, findings, "CPD0065: Number of positional parameters exceeds limit of 2. Remove the blank after THEN.")
}

func TestEveryDateIsReadInEveryFormat(t *testing.T) {
	p := newProgram(t)
	layouts := map[string]string{"*MDY": "01/02/Y", "*DMY": "02/01/Y", "*YMD": "Y/01/02", "*JUL": "Y/002"}
	rapid.Check(t, func(rt *rapid.T) {
		want := time.Date(1940, 1, rapid.IntRange(1, 36525).Draw(rt, "day"), 0, 0, 0, 0, time.UTC)
		p.env.DateFormat = rapid.SampledFrom([]string{"*MDY", "*DMY", "*YMD", "*JUL"}).Draw(rt, "format")
		p.env.DateSeparator = rapid.SampledFrom([]string{"", "/", "-", " "}).Draw(rt, "separator")
		layout := strings.Replace(layouts[p.env.DateFormat], "Y", rapid.SampledFrom([]string{"06", "2006"}).Draw(rt, "year"), 1)
		text := strings.ReplaceAll(want.Format(layout), "/", p.env.DateSeparator)
		if got := p.run(t, "SHIP A WHEN('"+text+"')").Get("WHEN").Date(); !got.Equal(want) {
			rt.Fatalf("%s is read as %v", text, got)
		}
	})
}

func TestNearest(t *testing.T) {
	commands := []string{"CLRLIB", "CALLPRC", "CALL", "CLOSE", "SNDPGMMSG", "DO", "DCL"}
	for word, want := range map[string]string{
		"CLAL": "CALL", "CAL": "CALL", "SNDPGMSG": "SNDPGMMSG", "SNDPRGMSG": "SNDPGMMSG", "X": "", "WRKOBJ": "",
	} {
		if got := command.Nearest(word, commands); got != want {
			t.Errorf("%s: got %q, want %q", word, got, want)
		}
	}
	finding := command.NotFound(source.Pos{}, objects.Name{Object: "CLAL"}, commands)
	expectOne(t, "CLAL", source.Findings{finding}, "warning: CPD0030: Command CLAL in library *LIBL not found. Did you mean CALL?")
}

func TestSyntaxErrorsAgreeWithTheCatalogue(t *testing.T) {
	file := source.FromText("t.clp", "A (\nA '\nA /*\nA ;\nA 'b'c\nA X'F'\n1\nA-B: C\nA ??B\nA "+
		strings.Repeat("(", 200)+"\nA "+strings.Repeat("B", 40000)+"\nA +")
	_, err := cl.Parse(file.Text())
	findings := command.SyntaxFindings(file, err)
	one := &cl.Number{Text: "1"}
	for _, row := range [][]cl.Value{nil, {one, one}, {one, &cl.Symbol{Text: "+"}}} {
		_, err := cl.AsExpression(row)
		findings = append(findings, command.SyntaxFindings(file, err)...)
	}
	codes := map[string]bool{}
	for _, got := range findings {
		codes[got.Code] = true
		if want := messages.Finding(got.Pos, got.Code, got.Values...); got.Text != want.Text {
			t.Errorf("got %s, but the catalogue has %s", got, want)
		}
	}
	if len(codes) != 15 {
		t.Errorf("got %v", findings)
	}
}

func BenchmarkBind(b *testing.B) {
	const text = "SHIP LIB/BOLT 5 TEXT(&NAME) USERS(A B)"
	p, file := newProgram(b), source.FromText("", text)
	tree, _ := cl.Parse(text)
	for b.Loop() {
		p.operands = p.operands[:0]
		p.commands["SHIP"].Bind(file, tree.Statements[0].Command, ccsid, p)
	}
}

func BenchmarkArgs(b *testing.B) {
	p := newProgram(b)
	bound, _ := p.bind(b, "SHIP LIB/&NAME &N TEXT(&NAME)")
	for b.Loop() {
		bound.Args(p.operands, p.env)
	}
}
