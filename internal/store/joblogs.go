package store

import "strings"

// LogPlace is a place in a job's log: a message, or a part of the output that followed it.
type LogPlace struct{ Message, Part int64 }

// LogEntry is text for a place in a job's log. It replaces what is there, and without Lines it leaves nothing.
type LogEntry struct {
	LogPlace
	Lines []byte
	// ReplacesEarlier deletes all that stands before it.
	ReplacesEarlier bool
}

// WriteJobLog changes the log of a claimed job. The error may be [ErrClaimLost].
func (s *Store) WriteJobLog(j Job, entries []LogEntry) error {
	return s.writeFor(j, func(tx session) error { return tx.writeLog(j.ID, entries) })
}

// logRowsAtOnce is the most entries that one statement writes.
const logRowsAtOnce = 16

func (q session) writeLog(job JobID, entries []LogEntry) (err error) {
	for len(entries) > 0 && err == nil {
		e, count := entries[0], 1
		for e.isPlain() && count < min(len(entries), logRowsAtOnce) && entries[count].isPlain() {
			count++
		}
		if len(e.Lines) == 0 {
			_, err = q.exec(`DELETE FROM job_logs WHERE job = ? AND message = ? AND part = ?`, job, e.Message, e.Part)
		} else {
			err = q.putLogRows(job, entries[:count])
		}
		if err == nil && e.ReplacesEarlier {
			_, err = q.exec(`DELETE FROM job_logs WHERE job = ? AND (message, part) < (?, ?)`, job, e.Message, e.Part)
		}
		entries = entries[count:]
	}
	return err
}

func (e LogEntry) isPlain() bool { return len(e.Lines) > 0 && !e.ReplacesEarlier }

// putLogRows takes entries that all have different places.
func (q session) putLogRows(job JobID, entries []LogEntry) error {
	values := make([]any, 0, 4*len(entries))
	for _, e := range entries {
		values = append(values, job, e.Message, e.Part, e.Lines)
	}
	_, err := q.exec(`INSERT INTO job_logs (job, message, part, lines) VALUES (?, ?, ?, ?)`+
		strings.Repeat(`, (?, ?, ?, ?)`, len(entries)-1)+` ON CONFLICT (job, message, part) DO UPDATE SET lines = excluded.lines`, values...)
	return err
}

// JobLog returns the text of a submitted job's log, in pieces.
func (s *Store) JobLog(job JobID) ([]string, error) {
	return collect(s.read(), scanValue[string], `SELECT lines FROM job_logs WHERE job = ? ORDER BY message, part`, job)
}
