// Package copying has the commands that copy records between members, stream files and printers.
//
// Each command reads an input (input.go, streamfile.go) and fills a target (target.go, streamfile.go) all or
// nothing. Whatever fails becomes the diagnostic before the command's own escape.
package copying

import (
	"embed"
	"errors"
	"slices"
	"strconv"

	"github.com/clsh/clsh/internal/builtin"
	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/dbfile"
	"github.com/clsh/clsh/internal/job"
)

//go:embed cmd/*.cmd
var definitions embed.FS

// Family returns the family's commands.
func Family() builtin.Family {
	// The failures that come after a copy has passed its checks.
	late := []string{"CPF2883", "CPF2888", "CPF2968", "CPF2976"}
	return builtin.Family{
		Definitions: definitions,
		Commands: map[string]builtin.Run{
			"CPYF": copyCommand(copyFile, late...), "CPYSRCF": copyCommand(copySourceFile, late...),
			"CPYFRMIMPF": copyCommand(importFile), "CPYTOIMPF": copyCommand(exportFile),
			"CPYFRMSTMF": streamCommand(orSaveFile("TOMBR", streamToSaveFile, copyFromStream), "CPFA095", "FROMSTMF"),
			"CPYTOSTMF":  streamCommand(orSaveFile("FROMMBR", saveFileToStream, copyToStream), "CPFA097", "FROMMBR"),
		},
	}
}

// copyCommand ends a failed copy with CPF2817, whose data is the ID of the diagnostic before it.
// The escapes that are named as own end it as they are.
func copyCommand(run builtin.Run, own ...string) builtin.Run {
	return func(f *job.Frame, args *command.Args) error {
		err := run(f, args)
		if e, ok := errors.AsType[*job.Exception](err); err == nil || ok && slices.Contains(own, e.Message.ID) {
			return err
		}
		cause, err := f.Catch(dbfile.Escape(f, err))
		if cause == nil {
			return err
		}
		f.Demote(cause)
		return f.Escape("CPF2817", cause.Message.ID)
	}
}

// streamCommand ends a failed copy with an escape that names the path in keyword.
func streamCommand(run builtin.Run, id, keyword string) builtin.Run {
	return func(f *job.Frame, args *command.Args) error {
		if err := run(f, args); err != nil {
			return builtin.FailWith(f, dbfile.Escape(f, err), id, args.Get(keyword).Text())
		}
		return nil
	}
}

// maxNotices is how many diagnostics of one kind a copy sends, so that a million bad rows do not flood the job log.
const maxNotices = 100

// notices counts the records that have something wrong with them, and reports the first.
type notices struct{ count int64 }

func (n *notices) send(f *job.Frame, id string, values ...string) {
	if n.count++; n.count <= maxNotices {
		f.Diagnose(id, values...)
	} else if n.count == maxNotices+1 {
		f.Diagnose("CLS6400", strconv.Itoa(maxNotices))
	}
}

// rejects counts the records that are left out, against ERRLVL.
type rejects struct {
	notices
	allowed int64
}

// reject reports a record, and fails if it is one too many.
func (r *rejects) reject(f *job.Frame, id string, values ...string) error {
	if r.count < r.allowed {
		r.send(f, id, values...)
		return nil
	}
	f.Diagnose(id, values...)
	return f.Escape("CPF2976")
}

// wholeNumber is Value.Int for numbers that pass 32 bits.
func wholeNumber(v command.Value) int64 { return v.Decimal().IntPart() }

func digits(n int64) string { return strconv.FormatInt(n, 10) }
