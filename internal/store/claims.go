package store

import (
	"encoding/json"
	"errors"
	"slices"
	"time"
)

// admits reports whether a job may start while others of the given priorities run.
func (queue JobQueue) admits(j Job, active []int) bool {
	limit, limited := queue.MaxByPriority[j.Priority]
	for _, priority := range active {
		if priority == j.Priority {
			limit--
		}
	}
	return len(active) < queue.MaxActive && (!limited || limit > 0)
}

// picker chooses a job of an open queue, or nil.
type picker func(id int64, queue JobQueue) (*Job, error)

// searchQueues returns the oldest job that pick finds on the queues that have jobs and are not held.
func (q session) searchQueues(pick picker) (oldest *Job, err error) {
	for id := int64(0); ; {
		var body []byte
		err := q.row(`SELECT j.queue, o.body FROM jobs j LEFT JOIN objects o ON o.id = j.queue
			WHERE j.status = ? AND j.queue > ? ORDER BY j.queue LIMIT 1`, JobQueued, id).Scan(&id, &body)
		if errors.Is(err, ErrNotFound) {
			return oldest, nil
		} else if err != nil {
			return nil, err
		}
		found, err := pick.from(id, body)
		if err != nil {
			return nil, err
		} else if found != nil && (oldest == nil || found.ID < oldest.ID) {
			oldest = found
		}
	}
}

// from takes a queue's body. One that has been deleted has none and counts as open, so that its jobs are claimed and ended.
func (pick picker) from(id int64, body []byte) (*Job, error) {
	var queue JobQueue
	if body == nil {
		queue.MaxActive = 1
	} else if err := json.Unmarshal(body, &queue); err != nil || queue.Held || queue.MaxActive <= 0 {
		return nil, err
	}
	return pick(id, queue)
}

// firstJob returns, of the jobs on a queue that are released and due, the first in order that fits.
func (q session) firstJob(queue int64, now time.Time, fits func(Job) bool) (*Job, error) {
	for j := (Job{}); ; {
		var err error
		j, err = scanJob(q.row(selectJobs+`WHERE status = ? AND queue = ? AND (priority, id) > (?, ?) AND NOT held AND due <= ?
			ORDER BY priority, id LIMIT 1`, JobQueued, queue, j.Priority, j.ID, now.UnixNano()))
		switch {
		case errors.Is(err, ErrNotFound):
			return nil, nil
		case err != nil:
			return nil, err
		case fits(j):
			return &j, nil
		}
	}
}

// nextFor picks the job that w should start. One that only another worker can run keeps its place in the order.
func (q session) nextFor(w Worker) picker {
	return func(id int64, queue JobQueue) (*Job, error) {
		active, err := collect(q, scanValue[int], `SELECT priority FROM jobs WHERE status = ? AND queue = ?`, JobActive, id)
		if err != nil || len(active) >= queue.MaxActive {
			return nil, err
		}
		var failure error
		first, err := q.firstJob(id, time.Now(), func(j Job) bool {
			if admitted := queue.admits(j, active); !admitted || w.serves(j) {
				return admitted
			}
			var rivals []Worker
			rivals, failure = q.rivals(w)
			return failure != nil || slices.ContainsFunc(rivals, func(r Worker) bool { return r.serves(j) })
		})
		if err = errors.Join(err, failure); err != nil || first == nil || !w.serves(*first) {
			return nil, err
		}
		return first, nil
	}
}

// Claim is a job that a worker has made active.
type Claim struct {
	Submission
	// QueueGone says that its job queue was deleted, with its library, while it waited.
	QueueGone bool
}

// ClaimJob makes the next job that w may start active in this process, and returns it, or nil if there is none.
// No job is ever returned twice. With [ErrInDoubt] comes the job that may have been claimed.
func (s *Store) ClaimJob(w Worker) (claimed *Claim, err error) {
	for claimed == nil && err == nil {
		var next *Job
		if next, err = s.read().searchQueues(s.read().nextFor(w)); next == nil {
			return nil, err
		}
		claim := func(tx session) (err error) {
			claimed, err = tx.claimFrom(next.Queue, w)
			return err
		}
		// A queue that has been deleted has no row to lock.
		if err = s.writeRows(claim); errors.Is(err, ErrNotFound) {
			err = s.write(claim)
		}
	}
	if err != nil && !errors.Is(err, ErrInDoubt) {
		return nil, err
	}
	return claimed, err
}

// claimFrom locks the queue's row, so that its order and its limits hold over all workers.
func (q session) claimFrom(queue int64, w Worker) (*Claim, error) {
	if err := q.lockObject(queue); err != nil {
		return nil, err
	}
	body, err := scanValue[[]byte](q.row(`SELECT body FROM objects WHERE id = ?`, queue))
	if err != nil && !errors.Is(err, ErrNotFound) {
		return nil, err
	}
	next, err := q.nextFor(w).from(queue, body)
	if next == nil {
		return nil, err
	}
	return q.claim(next, w)
}

// ClaimsWithEnd reports whether [Store.ClaimAfter] can be used. On a server it cannot: there a claim takes locks of its own,
// and a commit can be in doubt.
func (s *Store) ClaimsWithEnd() bool { return s.server == nil }

// ClaimAfter is [Store.EndClaimedJob] and [Store.ClaimJob] in one transaction, which saves a short job a third of its cost.
func (s *Store) ClaimAfter(ended Job, ending Ending, w Worker) (claimed *Claim, err error) {
	err = s.writeRows(func(tx session) error {
		if err := tx.endClaimedJob(ended, ending); err != nil {
			return err
		}
		next, err := tx.searchQueues(tx.nextFor(w))
		if next == nil {
			return err
		}
		if next.Queue == ended.Queue && next.Priority == ended.Priority {
			delete(tx.notified, JobsTopic) // the place that came free is taken again
		}
		claimed, err = tx.claim(next, w)
		return err
	})
	if err != nil {
		return nil, s.EndClaimedJob(ended, ending) // a failure of the claim must not keep the job from ending
	}
	return claimed, nil
}

func (q session) claim(next *Job, w Worker) (*Claim, error) {
	next.Status, next.Process, next.Host, next.Started = JobActive, w.Process, hostName(), time.Now()
	changed, err := q.exec(`UPDATE jobs SET status = ?, process = ?, host = ?, started = ? WHERE id = ? AND status = ?`,
		JobActive, next.Process, next.Host, next.Started.UnixNano(), next.ID, JobQueued)
	if changed == 0 {
		return nil, err
	}
	claimed := &Claim{Submission: Submission{Job: *next}}
	return claimed, q.row(`SELECT body, NOT EXISTS (SELECT 1 FROM objects WHERE id = ?) FROM job_specs WHERE job = ?`,
		next.Queue, next.ID).Scan(&claimed.Spec, &claimed.QueueGone)
}
