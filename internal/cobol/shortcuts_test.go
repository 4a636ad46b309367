package cobol_test

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/objects"
	"github.com/clsh/clsh/params"
	"github.com/clsh/clsh/shell"
)

// idleObserver makes a job run every instruction by its closure.
type idleObserver struct{}

func (idleObserver) Statement(*job.Frame, source.Pos)              {}
func (idleObserver) Call(*job.Frame, *job.Program, []params.Value) {}

// storage lets one byte be reached in many ways: by a group, a redefinition, a stray index and a pointer.
const storage = `DATA DIVISION. WORKING-STORAGE SECTION.
	01 WHOLE.
	  05 CELLS. 10 CELL PIC S99 COMP-3 OCCURS 4 ASCENDING KEY CELL INDEXED BY X VALUE 1.
	  05 AFTER-CELLS PIC S99 COMP-3 VALUE 2.
	  05 PAIR. 10 I PIC 9 VALUE 2. 88 FEW VALUE 0 THRU 2, 7. 10 J PIC S9 COMP-3 VALUE 1.
	  05 OVERLAY REDEFINES PAIR PIC XX.
	  05 TARGET PIC S9(3) VALUE -12.
	  05 FLAG PIC X VALUE "A". 88 RAISED VALUE "A".
	  05 WORD PIC X(3) VALUE "A1".
	  05 PHRASE PIC X(10) VALUE "12,A B,,7".
	  05 GRID. 10 GRID-ROW OCCURS 3. 15 MARK PIC X OCCURS 3. 15 AMOUNT PIC 9(3)V9 VALUE 1.5.
	  05 SHOWN PIC Z9.9-.
	  %s
	01 USED PIC 9 VALUE 2.
	01 LIST. 05 MEMBER PIC 9 OCCURS 0 TO 4 DEPENDING ON USED INDEXED BY Y VALUE 3.
	01 TURN PIC 9.
	LOCAL-STORAGE SECTION. 01 NEARBY PIC S9(5) COMP-3 VALUE 3.
	LINKAGE SECTION. 01 ALIAS PIC S9(3).
	PROCEDURE DIVISION. SET ADDRESS OF ALIAS TO ADDRESS OF TARGET SET X Y TO 1
	`

// author draws statements that fail as well as succeed.
type author struct {
	*rapid.T
	numbers []string
}

func (w *author) one(of ...string) string { return rapid.SampledFrom(of).Draw(w.T, "choice") }

func (w *author) form(count int) int { return rapid.IntRange(0, count-1).Draw(w.T, "form") }

func (w *author) declare() string {
	name, whole, decimals := fmt.Sprint("N", len(w.numbers)), 1+w.form(15), w.form(4)
	w.numbers = append(w.numbers, name, name)
	picture := fmt.Sprintf("%s9(%d)%s", w.one("S", "S", ""), whole, []string{"", "V9", "V99", "V999"}[decimals])
	value := rapid.StringMatching(fmt.Sprintf(`[0-9]{1,%d}`, whole)).Draw(w.T, "value")
	return fmt.Sprintf("05 %s PIC %s %s VALUE %s.\n", name, picture, w.one("", "COMP-3", "BINARY", "COMP-5"), value)
}

func (w *author) position() string { return w.one("1", "2", "I", "J", "I + 1", "TURN") }

func (w *author) item() string {
	switch w.form(6) {
	case 0:
		return w.one("CELL", "AMOUNT", "MEMBER") + " (" + w.position() + ")"
	case 1:
		return w.one("I", "J", "AFTER-CELLS", "TARGET", "ALIAS", "NEARBY", "USED", "CELL (X)", "CELL (X + 1)")
	}
	return w.one(w.numbers...)
}

func (w *author) number() string {
	if w.form(3) == 0 {
		return rapid.StringMatching(`-?([0-4]|[0-9]{1,12}(\.[0-9]{1,4})?)`).Draw(w.T, "constant")
	}
	return w.item()
}

func (w *author) expression(depth int) string {
	switch w.form(2 + min(depth, 1)*3) {
	case 0, 1:
		return w.number()
	case 2:
		return "FUNCTION " + w.one("MOD", "REM") + " (" + w.one("TARGET", "I", "NEARBY") + ", " + w.one("J", "3") + ")"
	}
	return "(" + w.expression(depth-1) + w.one(" + ", " - ", " * ", " / ") + w.expression(depth-1) + ")"
}

func (w *author) place() string {
	switch w.form(4) {
	case 0:
		return w.one("WORD", "PHRASE", "GRID-ROW (I)") + " (" + w.position() + ":" + w.one("1", "2", "I", "") + ")"
	case 1:
		return "MARK (" + w.position() + ", " + w.position() + ")"
	}
	return w.one("FLAG", "WORD", "PHRASE", "PAIR", "OVERLAY", "CELLS", "LIST", "GRID-ROW (J)")
}

func (w *author) text() string {
	if w.form(3) == 0 {
		return w.one(`"A"`, `"A1"`, `X"F21C"`, `X"F10D"`, `X"C23F"`, `"12,A B,,7"`, "SPACES", "ZERO", "I")
	}
	return w.place()
}

func (w *author) condition(depth int) string {
	relation := w.one(" = ", " NOT = ", " < ", " <= ", " > ", " >= ")
	switch w.form(3 + min(depth, 1)*2) {
	case 0:
		return w.expression(1) + relation + w.expression(1)
	case 1:
		return w.place() + relation + w.text()
	case 2:
		return w.one("FEW", "RAISED", "I IS NUMERIC", "TARGET IS NEGATIVE")
	case 3:
		return "NOT (" + w.condition(depth-1) + ")"
	}
	return "(" + w.condition(depth-1) + w.one(" AND ", " OR ") + w.condition(depth-1) + ")"
}

func (w *author) arithmetic() string {
	rounded, phrase := w.one("", "", " ROUNDED"), w.one("", ` ON SIZE ERROR DISPLAY "SIZE"`, ` NOT ON SIZE ERROR DISPLAY "FITS"`)
	switch w.form(4) {
	case 0:
		return "ADD " + w.number() + " TO " + w.item() + rounded + w.one("", " I") + phrase + " END-ADD"
	case 1:
		return "SUBTRACT " + w.number() + " FROM " + w.item() + rounded + phrase + " END-SUBTRACT"
	case 2:
		return "DIVIDE " + w.item() + " BY " + w.number() + " GIVING " + w.item() + " REMAINDER " + w.item() + phrase + " END-DIVIDE"
	}
	return "COMPUTE " + w.item() + rounded + " = " + w.expression(2) + phrase + " END-COMPUTE"
}

func (w *author) statement(depth int) string {
	switch w.form(8 + min(depth, 1)*3) {
	case 0, 1, 2:
		return w.arithmetic()
	case 3:
		return "MOVE " + w.number() + " TO " + w.one(w.item(), w.item(), "SHOWN")
	case 4, 5:
		return "MOVE " + w.text() + " TO " + w.place()
	case 6:
		return w.one("SET X TO I", "SET X TO 4", "SET RAISED TO TRUE", "INITIALIZE PAIR", "MOVE 2 TO I J USED", "PERFORM BUMP")
	case 7:
		return w.one(`INSPECT PHRASE TALLYING I FOR ALL ","`, `STRING WORD OVERLAY DELIMITED SIZE INTO PHRASE POINTER I END-STRING`,
			`UNSTRING PHRASE DELIMITED "," OR ALL " " INTO TARGET WORD COUNT J END-UNSTRING`,
			`SEARCH ALL CELL WHEN CELL (X) = I DISPLAY "FOUND" END-SEARCH`,
			`SET Y TO 1 SEARCH MEMBER VARYING J AT END DISPLAY "END" WHEN MEMBER (Y) = I DISPLAY "FOUND" END-SEARCH`)
	case 8:
		return "EVALUATE " + w.item() + " WHEN 1 THRU 3 " + w.statement(0) + " WHEN I " + w.statement(0) + " END-EVALUATE"
	}
	return "IF " + w.condition(2) + " " + w.statement(0) + " ELSE " + w.statement(0) + " END-IF"
}

func (w *author) program() string {
	var declarations, body strings.Builder
	for range 4 {
		declarations.WriteString(w.declare())
	}
	for range 30 {
		body.WriteString(w.statement(1) + "\n")
	}
	return header + fmt.Sprintf(storage, &declarations) + "PERFORM VARYING TURN FROM 1 BY 1 UNTIL TURN > 3\n" + body.String() +
		`END-PERFORM MOVE 4 TO USED CALL "SHOW" USING WHOLE LIST NEARBY GOBACK. BUMP. ADD 1 TO TARGET.`
}

// transcript runs the program in a folder, going on after each error, and returns all that it showed.
func transcript(t rapid.TB, folder string, observer job.Observer) string {
	var out strings.Builder
	prepare := objects.Func(func(call objects.Call) error {
		j := call.(*job.Frame).Job
		j.Observer, j.Console.Operator = observer, func(_ *job.Frame, m *job.Message) (string, error) {
			fmt.Fprintln(&out, m.Text)
			return "G", nil
		}
		return nil
	})
	show := objects.Func(func(call objects.Call) error {
		_, err := fmt.Fprintf(&out, "%X %X %X\n", call.Arg(0).Bytes, call.Arg(1).Bytes, call.Arg(2).Bytes)
		return err
	})
	system, err := shell.Open("", shell.WithLibrary("APP", folder), shell.WithProgram("PREPARE", prepare), shell.WithProgram("SHOW", show))
	if err != nil {
		t.Fatal(err)
	}
	defer system.Close()
	if err := system.Run(context.Background(), "CALL PREPARE\nCALL P", shell.Streams{Stdout: &out, Stderr: &out}); err != nil {
		t.Fatal(err, &out)
	}
	return out.String()
}

func TestShortcutsAgreeWithClosures(t *testing.T) {
	folder := t.TempDir()
	rapid.Check(t, func(t *rapid.T) {
		text := (&author{T: t}).program()
		if err := os.WriteFile(filepath.Join(folder, "p.cbl"), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		if got, want := transcript(t, folder, nil), transcript(t, folder, idleObserver{}); got != want {
			t.Fatalf("%s\ngot\n%s\nwant\n%s", text, got, want)
		}
	})
}

func TestShortcutsMeetAliasesAndFailures(t *testing.T) {
	for statements, want := range map[string]string{
		"SET X TO 5 ADD 1 TO AFTER-CELLS MOVE CELL (X) TO SHOWN ADD 1 TO AFTER-CELLS": " 3.0 ",
		"ADD 20 TO TARGET ADD 1 TO ALIAS ADD 1 TO TARGET MOVE ALIAS TO SHOWN":         "10.0 ",
		"ADD 1 TO I MOVE OVERLAY TO WORD ADD 1 TO I MOVE WORD (1:1) TO SHOWN":         " 3.0 ",
		// The remainder is negative, so the statement starts over after its quotient has been worked out.
		"MOVE -13 TO TARGET DIVIDE TARGET BY 5 GIVING TARGET REMAINDER I MOVE TARGET TO SHOWN": " 2.0-",
		"MOVE -7 TO TARGET COMPUTE I = FUNCTION MOD (TARGET, 5) MOVE I TO SHOWN":               " 3.0 ",
		`MOVE 3 TO I MOVE "ZZZ" TO WORD (2:I) MOVE PHRASE (1:2) TO SHOWN`:                      "12.0 ",
	} {
		folder := t.TempDir()
		text := header + fmt.Sprintf(storage, "") + statements + ` DISPLAY "[" SHOWN "]".`
		if err := os.WriteFile(filepath.Join(folder, "p.cbl"), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		if got := transcript(t, folder, nil); !strings.HasSuffix(got, "["+want+"]\n") {
			t.Errorf("%s shows %q, want %q", statements, got, want)
		}
	}
}
