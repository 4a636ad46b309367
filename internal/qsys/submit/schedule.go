package submit

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"
	"time"

	"github.com/clsh/clsh/internal/batch"
	"github.com/clsh/clsh/internal/builtin"
	"github.com/clsh/clsh/internal/calendar"
	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/store"
	"github.com/clsh/clsh/objects"
)

func addEntry(f *job.Frame, args *command.Args) error {
	if err := checkCommand(f, args); err != nil {
		return err
	}
	entry, err := newEntry(f, args)
	if err == nil {
		err = f.Job.View.Store().AddScheduleEntry(&entry)
	}
	if err != nil {
		return builtin.FailWith(f, err, "CLS5030", args.Get("JOB").Text())
	}
	f.Complete("CPC1238", entry.Name, batch.EntryNumber(entry))
	batch.Wake(f)
	return nil
}

func newEntry(f *job.Frame, args *command.Args) (entry store.ScheduleEntry, err error) {
	now := time.Now()
	rule, fault := ruleOf(args, now)
	if fault != "" {
		return entry, f.Escape("CLS5034", fault)
	}
	if entry.Due = rule.Next(now); entry.Due.IsZero() {
		return entry, f.Escape("CPF1634")
	}
	draft, err := batch.NewDraft(f, args, objects.Name{})
	if err != nil {
		return entry, err
	}
	draft.Spec.Clock = time.Time{}
	entry.Name, entry.Needs = draft.Job.Name, draft.Job.Needs
	entry.Body, err = json.Marshal(batch.Scheduled{
		Rule: rule, Keep: args.Get("SAVE").Is("*YES"), Recovery: args.Get("RCYACN").Text(), Text: textOf(args.Get("TEXT")),
		AddedBy: f.Job.User, Hold: draft.Job.Held, Spec: draft.Spec,
	})
	return entry, err
}

// ruleOf returns what ADDJOBSCDE says of when to submit, or else how its parameters contradict each other.
func ruleOf(args *command.Args, now time.Time) (rule batch.Rule, fault string) {
	date, days, weeks := args.Get("SCDDATE"), args.Get("SCDDAY"), args.Get("RELDAYMON")
	rule = batch.NewRule(date, args.Get("SCDTIME"), now)
	rule.Frequency = args.Get("FRQ").Text()
	byDays := !days.Is("*NONE")
	switch {
	case date.Is("*NONE") != byDays:
		return rule, "Exactly one of SCDDATE and SCDDAY must be *NONE."
	case weeks.Specified() != (byDays && rule.Frequency == "*MONTHLY"):
		return rule, "RELDAYMON goes with FRQ(*MONTHLY) and SCDDAY, and they need it."
	case rule.Monthly != "" && rule.Frequency == "*WEEKLY":
		return rule, "FRQ(*WEEKLY) cannot have SCDDATE(" + rule.Monthly + ")."
	}
	if byDays {
		rule.Days = batch.Names(days)
	}
	if weeks.Specified() {
		rule.Weeks = batch.Names(weeks)
	}
	for _, omitted := range args.Get("OMITDATE").List() {
		rule.Omitted = append(rule.Omitted, omitted.Date())
	}
	return rule, ""
}

// onEntries returns a command that acts on the entries that JOB and ENTRYNBR name.
func onEntries(act func(*job.Frame, store.ScheduleEntry, *batch.Scheduled) error) builtin.Run {
	return func(f *job.Frame, args *command.Args) error {
		name, number := args.Get("JOB").Text(), args.Get("ENTRYNBR")
		entries, err := f.Job.View.Store().ScheduleEntries()
		if err != nil {
			return err
		}
		entries = slices.DeleteFunc(entries, func(e store.ScheduleEntry) bool {
			return !builtin.Matches(e.Name, name) || number.Special() == "" && e.Number != int64(number.Int())
		})
		if len(entries) == 0 {
			return f.Escape("CLS5031", name, number.Text())
		} else if len(entries) > 1 && number.Is("*ONLY") && name != "*ALL" {
			return f.Escape("CLS5032", name).Explain("Give ENTRYNBR a number that WRKJOBSCDE shows, or *ALL.")
		}
		for _, entry := range entries {
			body, err := ownEntry(f, entry)
			if err == nil {
				err = act(f, entry, body)
			}
			if err != nil {
				return err
			}
		}
		return nil
	}
}

func ownEntry(f *job.Frame, entry store.ScheduleEntry) (*batch.Scheduled, error) {
	body, err := batch.DecodeScheduled(entry)
	if err != nil || body.AddedBy == f.Job.User {
		return body, err
	}
	allowed, err := f.HasSpecial(batch.JobControl)
	if err == nil && !allowed {
		return nil, f.Escape("CLS5035", entry.Name, batch.EntryNumber(entry))
	}
	return body, err
}

func removeEntry(f *job.Frame, entry store.ScheduleEntry, _ *batch.Scheduled) error {
	err := f.Job.View.Store().RemoveScheduleEntry(entry.Number)
	if err == nil {
		f.Complete("CPC1239", entry.Name, batch.EntryNumber(entry))
	}
	return err
}

func holdEntry(f *job.Frame, entry store.ScheduleEntry, _ *batch.Scheduled) error {
	return f.Job.View.Store().AdvanceScheduleEntry(entry, store.ScheduleStep{Held: true, Due: entry.Due})
}

// releaseEntry passes over the times that went by while the entry was held.
func releaseEntry(f *job.Frame, entry store.ScheduleEntry, body *batch.Scheduled) error {
	step := store.ScheduleStep{Due: entry.Due}
	if now := time.Now(); entry.Held && !entry.Due.IsZero() && entry.Due.Before(now) {
		step.Due = body.Rule.Next(now)
	}
	err := f.Job.View.Store().AdvanceScheduleEntry(entry, step)
	batch.Wake(f)
	return err
}

type listedEntry struct {
	store.ScheduleEntry
	*batch.Scheduled
}

func listEntries(f *job.Frame, args *command.Args) error {
	entries, err := f.Job.View.Store().ScheduleEntries()
	if err != nil {
		return err
	}
	var listed []listedEntry
	for _, entry := range entries {
		body, err := batch.DecodeScheduled(entry)
		if err != nil {
			return err
		} else if e := (listedEntry{entry, body}); e.isSelected(f, args) {
			listed = append(listed, e)
		}
	}
	slices.SortStableFunc(listed, func(a, b listedEntry) int {
		switch order := args.Get("SEQ"); {
		case order.Is("*DATETIME"):
			return a.Due.Compare(b.Due)
		case order.Is("*JOBQ"):
			return cmp.Compare(a.Spec.Attributes.JobQueue.String(), b.Spec.Attributes.JobQueue.String())
		}
		return 0
	})
	var report builtin.Report
	report.Row("Job", "Entry", "Status", "Frequency", "Days", "Next", "Job queue", "Command", "Text")
	for _, e := range listed {
		days := strings.Join(slices.Concat(e.Rule.Days, e.Rule.Weeks), " ") + e.Rule.Monthly
		report.Row(e.Name, batch.EntryNumber(e.ScheduleEntry), e.status(), e.Rule.Frequency, days, builtin.Stamp(e.Due),
			e.Spec.Attributes.JobQueue.String(), e.Spec.Request, e.Text)
	}
	return report.Show(f, args, "QSYSPRT")
}

func (e listedEntry) status() string {
	if e.Held {
		return "HLD"
	} else if e.Due.IsZero() {
		return "SAV"
	}
	return "SCD"
}

func (e listedEntry) isSelected(f *job.Frame, args *command.Args) bool {
	queue, wanted := e.Spec.Attributes.JobQueue, args.Get("JOBQ").Name()
	inLibrary := wanted.Library == objects.LibraryList || f.Job.View.ResolveLibrary(wanted.Library) == queue.Library
	date := args.Get("SBMDATE")
	day := date.Date()
	if date.Is("*CURRENT") {
		day = calendar.Wall(time.Now())
	}
	return builtin.Matches(e.Name, args.Get("JOB").Text()) && builtin.Matches(e.AddedBy, args.Get("SCDBY").Text()) &&
		(wanted.Object == "*ALL" || wanted.Object == queue.Object && inLibrary) &&
		(date.Is("*ALL") || e.Due.Format(time.DateOnly) == day.Format(time.DateOnly))
}
