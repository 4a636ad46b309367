package shell_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/clsh/clsh/objects"
	"github.com/clsh/clsh/params"
	"github.com/clsh/clsh/shell"
)

func openSystem(t *testing.T, options ...shell.Option) *shell.System {
	t.Helper()
	system, err := shell.Open("", options...)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { system.Close() })
	return system
}

func runText(t *testing.T, system *shell.System, text string) (stdout, stderr string, err error) {
	t.Helper()
	var out, errs strings.Builder
	err = system.Run(t.Context(), text, shell.Streams{Stdout: &out, Stderr: &errs})
	return out.String(), errs.String(), err
}

var increment = objects.Declare(func(call objects.Call) error {
	n, err := call.Arg(0).Int()
	if err != nil {
		return err
	}
	return call.Arg(0).SetInt(n + 1)
}, objects.Parameter{Name: "N", Type: params.Packed.Of(3)})

func TestGoProgramChangesAVariable(t *testing.T) {
	system := openSystem(t, shell.WithProgram("tools/inc", increment), shell.WithProcedure("inc", increment))
	stdout, stderr, err := runText(t, system, "DCL &N *DEC 3 40\nCALL TOOLS/INC &N\nCALLPRC 'inc' &N\nSNDPGMMSG %CHAR(&N)")
	if stdout != "42\n" || stderr != "" || err != nil {
		t.Errorf("got %q, %q, %v", stdout, stderr, err)
	}
}

func TestGoErrorsBecomeEscapes(t *testing.T) {
	failing := func(err error) objects.Program { return objects.Func(func(objects.Call) error { return err }) }
	system := openSystem(t,
		shell.WithProgram("INC", increment),
		shell.WithProgram("SYSTEM", failing(objects.NewEscape("CPF9898", "Ledger is locked"))),
		shell.WithProgram("OWN", failing(fmt.Errorf("wrapped: %w", &objects.Escape{Message: objects.Message{ID: "APP0001", Text: "No stock."}}))),
		shell.WithProgram("PLAIN", failing(errors.New("disk on fire"))),
		shell.WithProgram("PANIC", objects.Func(func(objects.Call) error { panic("oops") })),
		shell.WithProgram("RELAY", objects.Func(func(call objects.Call) error { return call.Call("NOSUCH") })),
		shell.WithProgram("COMMAND", objects.Func(func(call objects.Call) error { return call.Command("ADDLIBLE NOSUCH") })),
	)
	for command, want := range map[string]string{
		"CALL SYSTEM":               "CPF9898: Ledger is locked.",
		"CALL OWN":                  "APP0001: No stock.",
		"CALL PLAIN":                "CPF9897: disk on fire",
		"CALL PANIC":                "CLS0002: Program PANIC failed: oops",
		"CALL RELAY":                "MCH3401: Cannot resolve to object NOSUCH. Type and Subtype X'0201' Authority X'0000'.",
		"CALL COMMAND":              "CPF2110: Library NOSUCH not found.",
		"CALL INC 1":                "MCH1202: Decimal data error.",
		"CALL INC ((999 (*DEC 3)))": "MCH1210: Receiver value too small to hold result.",
		"CALL INC":                  "MCH3601: Pointer not set for location referenced.",
	} {
		_, stderr, err := runText(t, system, command)
		if escape, ok := errors.AsType[*objects.Escape](err); !ok || escape.Error() != want || !strings.Contains(stderr, want) {
			t.Errorf("%s: got %v and %q, want %s", command, err, stderr, want)
		}
		if _, _, err := runText(t, system, command+"\nMONMSG "+want[:7]); err != nil {
			t.Errorf("%s: a monitor left %v", command, err)
		}
	}
}

func TestDeclaredParametersExplainMismatches(t *testing.T) {
	_, stderr, _ := runText(t, openSystem(t, shell.WithProgram("INC", increment)), "CALL INC 1")
	if want := "INC parameter 1 (N) is (*DEC 3 0) but gets 1 as (*DEC 15 5); pass (1 (*DEC 3 0))."; !strings.Contains(stderr, want) {
		t.Errorf("got %q", stderr)
	}
}

func TestStrictRefusesAMismatchedCall(t *testing.T) {
	_, _, err := runText(t, openSystem(t, shell.WithProgram("INC", increment), shell.WithStrict()), "CALL INC (1 (*DEC 3 1))")
	if escape, ok := errors.AsType[*objects.Escape](err); !ok || escape.ID != "CPF0001" {
		t.Errorf("got %v", err)
	}
}

func TestGoProgramHandlesAnEscapeAndSendsAMessage(t *testing.T) {
	system := openSystem(t, shell.WithProgram("TRY", objects.Func(func(call objects.Call) error {
		escape, _ := errors.AsType[*objects.Escape](call.Command("CALL NOSUCH"))
		return call.Send(objects.Message{Text: escape.Causes[0].ID + " " + escape.ID})
	})))
	if stdout, stderr, err := runText(t, system, "CALL TRY"); stdout != "CPD0170 CPF0001\n" || stderr != "" || err != nil {
		t.Errorf("got %q, %q, %v", stdout, stderr, err)
	}
}

func TestCancellingStopsAnyLoopAndLeavesTheJobUsable(t *testing.T) {
	var cancel context.CancelFunc
	system := openSystem(t, shell.WithProgram("STARTED", objects.Func(func(objects.Call) error {
		go cancel()
		return nil
	})))
	job, err := system.Start(shell.Streams{})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = job.End() })
	for _, loop := range []string{
		"CALL STARTED\nTOP: GOTO TOP",
		"CALL STARTED\nDOWHILE '1'\nENDDO",
		"CALL STARTED\nDOUNTIL '0'\nENDDO",
		"CALL STARTED\nA: GOTO B\nB: GOTO A",
		"DCL &I *INT\nCALL STARTED\nDOFOR &I 1 2 BY(0)\nENDDO",
		"MONMSG CPF0000 EXEC(GOTO TOP)\nCALL STARTED\nTOP: CALL NOSUCH",
	} {
		var ctx context.Context
		ctx, cancel = context.WithCancel(t.Context())
		if err := job.Run(ctx, loop); !errors.Is(err, context.Canceled) {
			t.Errorf("%q ended with %v", loop, err)
		}
		cancel()
	}
	if err := job.Run(t.Context(), "DSPLIBL"); err != nil {
		t.Error(err)
	}
}

func TestManyJobsAtOnceShareCodeAndNoState(t *testing.T) {
	system := openSystem(t, shell.WithLibrary("payroll", "../examples/payroll/src"), shell.WithProgram("INC", increment))
	var jobs sync.WaitGroup
	for i := range int64(16) {
		jobs.Go(func() {
			var out strings.Builder
			job, err := system.Start(shell.Streams{Stdout: &out})
			if err != nil {
				t.Error(err)
				return
			}
			n := params.DefaultCCSID.New(params.Packed.Of(3))
			err = errors.Join(n.SetInt(i), job.Run(t.Context(), "CALL PAYROLL ('ADA' 1234.5)"), job.Call(t.Context(), "INC", n), job.End())
			if got, _ := n.Int(); err != nil || got != i+1 || !strings.Contains(out.String(), "1,234.50") {
				t.Errorf("job %d: got %d, %q, %v", i, got, out.String(), err)
			}
		})
	}
	jobs.Wait()
}

func TestBadOptionsAreErrors(t *testing.T) {
	if _, err := shell.Open("", shell.WithProgram("FAR_TOO_LONG", increment)); err == nil {
		t.Error("a bad program name was accepted")
	}
	for _, option := range []shell.Option{shell.WithCCSID(819), shell.WithUser("NOBODY"), shell.WithLibrary("APP", "nosuch")} {
		if _, err := openSystem(t, option).Start(shell.Streams{}); err == nil {
			t.Error("a job started with a bad option")
		}
	}
}
