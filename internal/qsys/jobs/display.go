package jobs

import (
	"slices"
	"strconv"
	"strings"

	"github.com/clsh/clsh/internal/batch"
	"github.com/clsh/clsh/internal/builtin"
	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/qsys/spool"
	"github.com/clsh/clsh/internal/store"
	"github.com/clsh/clsh/library"
)

// display is DSPJOB at work on one job.
type display struct {
	builtin.Report
	f   *job.Frame
	row store.Job
	// spec is how the job is now, if it is this one, or how it was submitted. It is nil for another foreground job.
	spec *batch.Spec
	own  bool
}

// section is one OPTION of DSPJOB.
type section struct {
	option, title   string
	available, main bool
	show            func() error
}

func (d *display) sections() []section {
	known := d.spec != nil
	return []section{
		{"*STSA", "Status", true, true, d.status},
		{"*DFNA", "Definition", known, true, d.definition},
		{"*RUNA", "Run attributes", known, false, d.runAttributes},
		{"*LIBL", "Library list", known, true, d.libraries},
		{"*SPLF", "Spooled files", true, true, d.spooledFiles},
		{"*JOBLCK", "Locks", true, false, d.locks},
		{"*PGMSTK", "Call stack", d.own, false, d.callStack},
		{"*ENVVAR", "Environment variables", d.own, false, d.variables},
		{"*JOBLOG", "Job log", known, false, func() error { return logRows(d.f, &d.Report, d.row) }},
	}
}

func displayJob(f *job.Frame, args *command.Args) error {
	row, err := batch.JobToShow(f, args, "CPF1071")
	if err != nil {
		return err
	}
	d := &display{f: f, row: row, own: row.ID == f.Job.KnownID()}
	if err := d.load(); err != nil {
		return err
	}
	option := args.Get("OPTION").Text()
	if option == "*FILOVR" && d.own {
		return f.Command("QSYS/DSPOVR OUTPUT(" + args.Get("OUTPUT").Text() + ")")
	}
	chosen := slices.DeleteFunc(d.sections(), func(s section) bool {
		return !s.available || option != s.option && option != "*ALL" && (option != "*SELECT" || !s.main)
	})
	if len(chosen) == 0 {
		return f.Escape("CLS0005", "OPTION("+option+") for this job from another")
	}
	for i, s := range chosen {
		if i > 0 {
			d.Row()
			d.Row(s.title)
		}
		if err := s.show(); err != nil {
			return err
		}
	}
	return d.Show(f, args, "QPDSPJOB")
}

func (d *display) load() (err error) {
	j := d.f.Job
	if d.row.IsBatch() {
		if d.spec, err = batch.SpecOf(d.f, d.row); err != nil {
			return err
		}
	} else if d.own {
		d.spec = &batch.Spec{CCSID: j.CCSID}
	}
	if list := j.View.LibraryList(); d.own {
		d.spec.Attributes, d.spec.CurrentLibrary = j.Attributes, list.Current()
		d.spec.SystemLibraries, d.spec.UserLibraries = list.Libraries(library.System), append([]string{}, list.Libraries(library.User)...)
	}
	return nil
}

// facts adds pairs of a label and a value, but for those without a value.
func (d *display) facts(pairs ...string) error {
	for pair := range slices.Chunk(pairs, 2) {
		if pair[1] != "" {
			d.Row(pair...)
		}
	}
	return nil
}

func (d *display) status() error {
	row, code := d.row, ""
	if row.Status == store.JobEnded {
		code = strconv.Itoa(row.EndCode)
	}
	return d.facts("Job", row.String(), "Type", batch.Type(row), "Status", string(row.Status)+" "+batch.State(row),
		"Job queue", row.QueueName, "Submitted by", row.SubmittedBy, "Host", row.Host,
		"Entered", builtin.Stamp(row.Entered), "Scheduled", builtin.Stamp(row.Due), "Started", builtin.Stamp(row.Started),
		"Ended", builtin.Stamp(row.Ended), "End code", code, "Reason", row.EndReason)
}

func (d *display) definition() error {
	s, a := d.spec, &d.spec.Attributes
	return d.facts("Command", s.Request, "Working folder", s.WorkDir, "JOBD", s.Description.String(),
		"JOBPTY", strconv.Itoa(a.JobPriority), "MSGQ", a.SubmitterQueue.String(), "OUTQ", a.OutputQueue.String(),
		"INQMSGRPY", a.InquiryReply, "SWS", a.SwitchText(), "DATFMT", a.DateFormat, "CCSID", strconv.Itoa(int(s.CCSID)))
}

func (d *display) runAttributes() error {
	a := &d.spec.Attributes
	return d.facts("RUNPTY", strconv.Itoa(a.RunPriority), "TIMESLICE", strconv.Itoa(a.TimeSlice), "DFTWAIT", strconv.Itoa(a.DefaultWait))
}

func (d *display) libraries() error {
	part := func(names []string) string {
		if names == nil {
			return "*SYSVAL"
		}
		return strings.Join(names, " ")
	}
	pairs := []string{"System", part(d.spec.SystemLibraries), "Current", d.spec.CurrentLibrary, "User", part(d.spec.UserLibraries)}
	for _, mount := range d.spec.Mounts {
		pairs = append(pairs, "Mounted", mount.Library+"="+mount.Dir)
	}
	return d.facts(pairs...)
}

func (d *display) spooledFiles() error {
	files, err := d.f.Job.View.Store().SpooledFilesOfJob(d.row.ID)
	spool.FileRows(&d.Report, files)
	return err
}

func (d *display) locks() error {
	locks, err := d.f.Job.View.Store().LocksOf(d.row.ID)
	builtin.LockRows(&d.Report, locks)
	return err
}

func (d *display) callStack() error {
	for _, frame := range d.f.Job.Stack()[1:] {
		place := ""
		if at := frame.Position(); at.IsValid() && at.File.Path != "" {
			place = at.File.Path + ":" + strconv.Itoa(at.Line)
		}
		d.Row(frame.Name(), frame.Program.Name.Library, place)
	}
	return nil
}

func (d *display) variables() error {
	for _, v := range d.f.Job.Variables() {
		if !v.Inherited {
			d.Row(v.Name, v.Value)
		}
	}
	return nil
}
