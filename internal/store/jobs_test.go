//go:build unix

package store

import (
	"fmt"
	"slices"
	"testing"
	"time"
)

func testLogEntriesApplyInOrder(t *testing.T, location string) {
	s := openStore(t, location)
	id := newJob(t, s)
	entry := func(message int64, text string) LogEntry {
		return LogEntry{LogPlace: LogPlace{Message: message}, Lines: []byte(text)}
	}
	var entries []LogEntry
	var want []string
	for message := range int64(2*logRowsAtOnce + 3) {
		entries, want = append(entries, entry(message, fmt.Sprint(message))), append(want, fmt.Sprint(message))
	}
	note := entry(2, "note")
	note.ReplacesEarlier = true
	entries = append(entries, entry(4, ""), entry(5, "new"), note, entry(99, "last"))
	want = slices.Concat([]string{"note", "3", "new"}, want[6:], []string{"last"})
	must(t, s.write(func(tx session) error { return tx.writeLog(id, entries) }))
	if got, err := s.JobLog(id); !slices.Equal(got, want) {
		t.Errorf("%q, %v", got, err)
	}
}

func testCleanupKeepsJustTheRecent(t *testing.T, location string) {
	s, now := openStore(t, location), time.Now()
	var want []JobID
	// The days are counted from now. The second job entered under a clock that was wrong.
	for _, job := range []struct {
		entered, ended int
		kept           bool
	}{{-30, -29, false}, {400, 400, true}, {-20, -1, true}, {-10, -9, false}, {-2, -2, true}} {
		id := newJob(t, s)
		must(t, s.EndForegroundJob(id))
		must(t, s.write(func(tx session) error {
			_, err := tx.exec(`UPDATE jobs SET entered = ?, ended = ? WHERE id = ?`,
				now.AddDate(0, 0, job.entered).UnixNano(), now.AddDate(0, 0, job.ended).UnixNano(), id)
			return err
		}))
		if job.kept {
			want = append(want, id)
		}
	}
	must(t, s.CleanUpJobs(now))
	left, err := s.Jobs(JobSearch{})
	if !slices.EqualFunc(left, want, func(j Job, id JobID) bool { return j.ID == id }) {
		t.Errorf("left %+v, want %v: %v", left, want, err)
	}
}
