package batch

import (
	"strconv"
	"strings"
	"time"

	"github.com/clsh/clsh/internal/builtin"
	"github.com/clsh/clsh/internal/store"
)

// Type returns BATCH or INTER.
func Type(row store.Job) string {
	if row.IsBatch() {
		return "BATCH"
	}
	return "INTER"
}

// State returns what a job is doing or, once it has ended, how that went.
func State(row store.Job) string {
	switch {
	case row.Status == store.JobEnded && IsNormal(row.EndCode):
		return "NORMAL"
	case row.Status == store.JobEnded:
		return "ABNORMAL"
	case !row.EndBy.IsZero():
		return "END"
	case row.Held:
		return "HLD"
	case row.AwaitsReply:
		return "MSGW"
	case row.Status == store.JobActive:
		return "RUN"
	case row.Due.After(time.Now()):
		return "SCD"
	}
	return "RLS"
}

// JobRows adds a table of jobs to a report.
func JobRows(report *builtin.Report, jobs []store.Job) {
	report.Row("Job", "Type", "Status", "State", "Job queue", "Pty", "Time", "Host")
	today := time.Now().Format(time.DateOnly) + " "
	for _, row := range jobs {
		priority, latest := "", row.Entered
		if row.IsBatch() {
			priority = strconv.Itoa(row.Priority)
		}
		for _, t := range []time.Time{row.Due, row.Started, row.Ended} {
			if !t.IsZero() {
				latest = t
			}
		}
		report.Row(row.String(), Type(row), string(row.Status), State(row), row.QueueName, priority, strings.TrimPrefix(builtin.Stamp(latest), today), row.Host)
	}
}
