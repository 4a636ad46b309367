package store

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"time"
)

// JobID identifies a job for ever.
type JobID int64

const lastJobNumber = 999_999

// Number returns the job's six-digit number. After 999999 the numbers start again.
func (id JobID) Number() string { return fmt.Sprintf("%06d", (id-1)%lastJobNumber+1) }

// JobName is a job's qualified name.
type JobName struct {
	ID         JobID
	User, Name string
}

func (n JobName) String() string { return n.ID.Number() + "/" + n.User + "/" + n.Name }

// JobStatus says how far a job has come.
type JobStatus string

// The statuses, as IBM i names them.
const (
	JobQueued JobStatus = "JOBQ"
	JobActive JobStatus = "ACTIVE"
	JobEnded  JobStatus = "OUTQ"
)

// Job is a job that has a number. A time that has not come is zero.
type Job struct {
	JobName
	Status JobStatus
	// Process runs the job while it is active, on the machine Host.
	Process                 ProcessID
	Host                    string
	Entered, Started, Ended time.Time
	EndCode                 int
	EndReason               string

	// Queue is the ID of the job queue, or 0 for a foreground job, which has none of the fields below.
	Queue     int64
	QueueName string
	Priority  int
	Held      bool
	// Due is the earliest that the job may start.
	Due   time.Time
	Needs Set
	// Submitter and SubmittedBy are the job and the user that submitted it.
	Submitter   JobID
	SubmittedBy string
	// MessageQueue is the ID of the queue that hears of the job's end, or 0.
	MessageQueue int64
	AwaitsReply  bool
	// EndBy is when the job must have ended, because the user EndedBy said so.
	EndBy   time.Time
	EndedBy string
	// Changes holds commands for the active job to run, one on each line. It only ever grows.
	Changes string
}

// IsBatch reports whether the job was submitted.
func (j *Job) IsBatch() bool { return j.Queue != 0 }

const selectJobs = `SELECT id, user_name, name, status, process, host, entered, started, ended, end_code, end_reason,
	queue, queue_name, priority, held, due, needs, submitter, submitted_by, message_queue, awaits_reply,
	end_by, ended_by, changes FROM jobs `

func scanJob(row scanner) (j Job, err error) {
	err = row.Scan(&j.ID, &j.User, &j.Name, &j.Status, &j.Process, &j.Host,
		instant{&j.Entered}, instant{&j.Started}, instant{&j.Ended}, &j.EndCode, &j.EndReason,
		&j.Queue, &j.QueueName, &j.Priority, &j.Held, instant{&j.Due}, &j.Needs, &j.Submitter, &j.SubmittedBy,
		&j.MessageQueue, &j.AwaitsReply, instant{&j.EndBy}, &j.EndedBy, &j.Changes)
	return j, err
}

// instant reads a column that nanoseconds wrote.
type instant struct{ time *time.Time }

// Scan implements [database/sql.Scanner].
func (i instant) Scan(value any) error {
	if n, _ := value.(int64); n != 0 {
		*i.time = time.Unix(0, n)
	}
	return nil
}

func nanoseconds(t time.Time) int64 {
	if t.IsZero() {
		return 0
	}
	return t.UnixNano()
}

// Job returns a job, or [ErrNotFound].
func (s *Store) Job(id JobID) (Job, error) { return s.read().job(id) }

func (q session) job(id JobID) (Job, error) { return scanJob(q.row(selectJobs+`WHERE id = ?`, id)) }

// JobSearch picks jobs. A field that is left empty matches all.
type JobSearch struct {
	Name, User, Number string
	Status             JobStatus
	Queue              int64
	Submitter          JobID
	SubmittedBy        string
	Process            ProcessID
}

// Jobs returns the jobs that a search picks, oldest first.
func (s *Store) Jobs(search JobSearch) ([]Job, error) { return s.read().jobs(search) }

func (q session) jobs(search JobSearch) ([]Job, error) {
	query, values := selectJobs+`WHERE TRUE`, []any(nil)
	where := func(wanted bool, column string, value any) {
		if wanted {
			query, values = query+` AND `+column+` = ?`, append(values, value)
		}
	}
	number, _ := strconv.Atoi(search.Number) // what is no number matches no job
	where(search.Number != "", `(id - 1) % 999999 + 1`, number)
	where(search.Name != "", `name`, search.Name)
	where(search.User != "", `user_name`, search.User)
	where(search.Status != "", `status`, string(search.Status))
	where(search.Queue != 0, `queue`, search.Queue)
	where(search.Submitter != 0, `submitter`, search.Submitter)
	where(search.SubmittedBy != "", `submitted_by`, search.SubmittedBy)
	where(search.Process != 0, `process`, search.Process)
	return collect(q, scanJob, query+` ORDER BY id`, values...)
}

// cleanupInterval is how many jobs enter the system between two cleanups.
const cleanupInterval = 100

func (q session) insertJob(j *Job) error {
	j.Entered = time.Now()
	err := q.row(`INSERT INTO jobs (name, user_name, status, process, host, entered, started, queue, queue_name, priority,
		held, due, needs, submitter, submitted_by, message_queue) VALUES (`+placeholders(16)+`) RETURNING id`,
		j.Name, j.User, string(j.Status), j.Process, j.Host, j.Entered.UnixNano(), nanoseconds(j.Started), j.Queue, j.QueueName,
		j.Priority, j.Held, nanoseconds(j.Due), string(j.Needs), j.Submitter, j.SubmittedBy, j.MessageQueue).Scan(&j.ID)
	if err == nil && j.ID%cleanupInterval == 0 {
		err = q.cleanUpJobs(j.Entered)
	}
	return err
}

// StartForegroundJob records a job that this process is already running.
func (s *Store) StartForegroundJob(name, user string, started time.Time) (JobID, error) {
	process, err := s.Process()
	if err != nil {
		return 0, err
	}
	j := Job{JobName: JobName{Name: name, User: user}, Status: JobActive, Process: process, Host: hostName(), Started: started}
	err = s.writeRows(func(tx session) error { return tx.insertJob(&j) })
	return j.ID, err
}

// EndForegroundJob records the normal end of a job that StartForegroundJob recorded.
func (s *Store) EndForegroundJob(id JobID) error {
	return s.writeRows(func(tx session) error { return tx.endJob(id, Ending{}) })
}

// Ending is how a job ended, and what is stored along with that.
type Ending struct {
	Code   int
	Reason string
	Log    []LogEntry
	// Messages are sent in the same transaction, so that they arrive exactly once.
	Messages []QueuedMessage
}

const markEnded = `UPDATE jobs SET status = ?, ended = ?, end_code = ?, end_reason = ?, held = FALSE, awaits_reply = FALSE `

// endJob does nothing to a job that has ended.
func (q session) endJob(id JobID, ending Ending) error {
	ended, err := q.exec(markEnded+`WHERE id = ? AND status <> ?`, JobEnded, time.Now().UnixNano(), ending.Code, ending.Reason, id, JobEnded)
	if err != nil || ended == 0 {
		return err
	}
	return q.followEnd(id, ending)
}

// endClaimedJob fails with [ErrClaimLost] unless the job is still active in the process that claimed it.
func (q session) endClaimedJob(j Job, ending Ending) error {
	ended, err := q.exec(markEnded+`WHERE id = ? AND status = ? AND process = ?`,
		JobEnded, time.Now().UnixNano(), ending.Code, ending.Reason, j.ID, JobActive, j.Process)
	if err != nil || ended == 0 {
		return cmp.Or(err, ErrClaimLost)
	}
	return q.followEnd(j.ID, ending)
}

func (q session) followEnd(id JobID, ending Ending) error {
	q.notify(JobsTopic)
	if err := q.writeLog(id, ending.Log); err != nil {
		return err
	}
	if err := sendMessages(q, ending.Messages...); err != nil {
		return err
	}
	return q.unlockAll(id)
}

// Cleanup is the rule by which ended jobs and their logs are deleted. A job stays while it has spooled files.
type Cleanup struct {
	Allowed bool
	// Days is how long a job is kept, or negative for ever.
	Days int
}

func (q session) cleanup() (c Cleanup, err error) {
	err = q.row(`SELECT allowed, days FROM job_cleanup`).Scan(&c.Allowed, &c.Days)
	return c, err
}

// ChangeCleanup lets change alter the rule, and applies it at once. change must not use the store.
func (s *Store) ChangeCleanup(change func(*Cleanup)) error {
	return s.write(func(tx session) error {
		rule, err := tx.cleanup()
		if err != nil {
			return err
		}
		change(&rule)
		if _, err := tx.exec(`UPDATE job_cleanup SET allowed = ?, days = ?`, rule.Allowed, rule.Days); err != nil {
			return err
		}
		return tx.cleanUpJobs(time.Now())
	})
}

// CleanUpJobs deletes the jobs that the rule no longer keeps at a given time.
func (s *Store) CleanUpJobs(now time.Time) error {
	return s.write(func(tx session) error { return tx.cleanUpJobs(now) })
}

func (q session) cleanUpJobs(now time.Time) error {
	rule, err := q.cleanup()
	if err == nil && rule.Allowed && rule.Days >= 0 {
		// IDs rise with time, so the search can stop at the first job that entered too lately.
		limit := now.AddDate(0, 0, -rule.Days).UnixNano()
		_, err = q.exec(`DELETE FROM jobs WHERE id < COALESCE((SELECT MIN(id) FROM jobs WHERE entered BETWEEN ? AND ?), ?)
			AND ended > 0 AND ended < ? AND NOT EXISTS (SELECT 1 FROM spooled_files WHERE job = jobs.id)`,
			limit, now.UnixNano(), int64(math.MaxInt64), limit)
	}
	return err
}
