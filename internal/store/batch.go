package store

import (
	"encoding/json"
	"errors"
	"time"
)

// JobsTopic is notified when a worker may have something new to do.
const JobsTopic Topic = "jobs"

// ErrClaimLost reports that a job is no longer this process's to run, so that nothing was written for it.
var ErrClaimLost = errors.New("the worker has lost its claim to its jobs")

// JobQueue is the stored form of a *JOBQ object.
type JobQueue struct {
	Held bool `json:"held,omitempty"`
	// MaxActive is how many of its jobs may run at once, on all workers together.
	MaxActive int `json:"maxActive"`
	// MaxByPriority limits the same for the priorities that it has.
	MaxByPriority map[int]int `json:"maxByPriority,omitempty"`
}

// ChangeJobQueue lets change alter a job queue, and tells the workers. change must not use the store.
func (s *Store) ChangeJobQueue(id int64, change func(*JobQueue) error) error {
	return s.write(func(tx session) error {
		tx.notify(JobsTopic)
		_, err := updateObject(tx, id, func(o *Object) error {
			var queue JobQueue
			err := json.Unmarshal(o.Body, &queue)
			if err == nil {
				err = change(&queue)
			}
			if err == nil {
				o.Body, err = json.Marshal(queue)
			}
			return err
		})
		return err
	})
}

// Submission is a job for a job queue, and the JSON of all that it starts with.
type Submission struct {
	Job
	Spec []byte
}

// SubmitJob puts a job on its queue, and sets its ID.
func (s *Store) SubmitJob(j *Submission) error {
	return s.writeRows(func(tx session) error { return tx.submit(j) })
}

func (q session) submit(j *Submission) error {
	j.Status = JobQueued
	if err := q.insertJob(&j.Job); err != nil {
		return err
	}
	q.notify(JobsTopic)
	_, err := q.exec(`INSERT INTO job_specs (job, body) VALUES (?, ?)`, j.ID, string(j.Spec))
	return err
}

// JobSpec returns what a submitted job starts with.
func (s *Store) JobSpec(id JobID) ([]byte, error) { return s.read().jobSpec(id) }

func (q session) jobSpec(id JobID) (spec []byte, err error) {
	err = q.row(`SELECT body FROM job_specs WHERE job = ?`, id).Scan(&spec)
	return spec, err
}

// ControlJob lets control alter a submitted job in one transaction: its place on a queue, its spec, and what it is asked
// to do. If control returns an Ending, the job ends. control must not use the store.
func (s *Store) ControlJob(id JobID, control func(*Submission) (*Ending, error)) error {
	return s.write(func(tx session) (err error) {
		var j Submission
		if j.Job, err = tx.job(id); err != nil {
			return err
		}
		if j.Spec, err = tx.jobSpec(id); err != nil {
			return err
		}
		ending, err := control(&j)
		if err != nil {
			return err
		} else if ending != nil {
			return tx.endJob(id, *ending)
		}
		tx.notify(JobsTopic)
		if _, err := tx.exec(`UPDATE job_specs SET body = ? WHERE job = ?`, string(j.Spec), id); err != nil {
			return err
		}
		_, err = tx.exec(`UPDATE jobs SET queue = ?, queue_name = ?, priority = ?, held = ?, due = ?, end_by = ?, ended_by = ?,
			changes = ? WHERE id = ?`,
			j.Queue, j.QueueName, j.Priority, j.Held, nanoseconds(j.Due), nanoseconds(j.EndBy), j.EndedBy, j.Changes, id)
		return err
	})
}

// EndQueuedJobs ends every job that waits on a queue, as end says. end must not use the store.
func (s *Store) EndQueuedJobs(queue int64, end func(Job) Ending) error {
	return s.write(func(tx session) error { return tx.endJobs(JobSearch{Status: JobQueued, Queue: queue}, end) })
}

func (q session) endJobs(search JobSearch, end func(Job) Ending) error {
	jobs, err := q.jobs(search)
	for i := 0; i < len(jobs) && err == nil; i++ {
		err = q.endJob(jobs[i].ID, end(jobs[i]))
	}
	return err
}

// writeFor is write, for as long as a job is active in the process that claimed it.
func (s *Store) writeFor(j Job, change func(session) error) error {
	return s.writeRows(func(tx session) error {
		err := tx.row(`SELECT id FROM jobs WHERE id = ? AND status = ? AND process = ?`+s.dialect.rowLock,
			j.ID, JobActive, j.Process).Scan(new(int64))
		if errors.Is(err, ErrNotFound) {
			return ErrClaimLost
		} else if err != nil {
			return err
		}
		return change(tx)
	})
}

// EndClaimedJob records the end of a job that ClaimJob returned. The error may be [ErrClaimLost].
func (s *Store) EndClaimedJob(j Job, ending Ending) error {
	return s.writeRows(func(tx session) error { return tx.endClaimedJob(j, ending) })
}

// SetAwaitsReply records whether a claimed job is waiting for the reply to an inquiry.
func (s *Store) SetAwaitsReply(j Job, awaits bool) error {
	return s.writeFor(j, func(tx session) error {
		_, err := tx.exec(`UPDATE jobs SET awaits_reply = ? WHERE id = ?`, awaits, j.ID)
		return err
	})
}

// ReapJobs ends the active jobs of processes that have died, as end says. end must not use the store.
func (s *Store) ReapJobs(end func(Job) Ending) error {
	processes, err := s.suspects()
	for _, process := range processes {
		if err == nil && !s.Alive(process) {
			err = s.Evict(process, end)
		}
	}
	return err
}

// Evict ends a process's active jobs as end says, and makes it count as dead. If it is a worker that in fact
// still runs, each of its writes fails from then on with [ErrClaimLost].
func (s *Store) Evict(process ProcessID, end func(Job) Ending) error {
	err := s.transact(unfenced, func(tx session) error {
		if err := tx.removeProcess(process); err != nil {
			return err
		}
		return tx.endJobs(JobSearch{Status: JobActive, Process: process}, end)
	})
	if err == nil {
		s.forget(process)
	}
	return err
}

// HasBatchWork reports whether any submitted job has yet to end, or the schedule has an entry to submit.
func (s *Store) HasBatchWork() (has bool, err error) {
	err = s.read().row(`SELECT EXISTS (SELECT 1 FROM jobs WHERE status IN (?, ?) AND queue > 0)
		OR EXISTS (SELECT 1 FROM schedule_entries WHERE NOT held AND due > 0)`, JobQueued, JobActive).Scan(&has)
	return has, err
}

// forever is later than any job is due.
func forever() time.Time { return time.Unix(0, 1<<63-1) }
