package batch

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync/atomic"
	"time"

	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/msgq"
	"github.com/clsh/clsh/internal/store"
)

// abandonTime is how long a job that has been ended gets to unwind. Only a Go program can take longer.
const abandonTime = 2 * time.Second

// run is a claimed job.
type run struct {
	worker    *worker
	row       store.Job
	spec      []byte
	queueGone bool
	log       *logWriter
	ctx       context.Context
	cancel    context.CancelCauseFunc
	// job is nil until it has started.
	job atomic.Pointer[job.Job]
	// over says that the job has its outcome.
	over atomic.Bool
	// dismissed is closed when the worker stops, and recorded when there is no more to do for the job.
	dismissed, recorded chan struct{}
	// unwound is closed when the last of the job's programs has returned.
	unwound chan struct{}

	// The rest is the worker's: released is open while the job is held, and relayed is how much of Changes it has had.
	released chan struct{}
	relayed  int
}

// admit takes a claimed job on.
func (w *worker) admit(claimed *store.Claim) *run {
	r := &run{worker: w, row: claimed.Job, spec: claimed.Spec, queueGone: claimed.QueueGone,
		dismissed: make(chan struct{}), recorded: make(chan struct{}), unwound: make(chan struct{})}
	r.log = newLogWriter(func(entries []store.LogEntry) error { return w.store.WriteJobLog(r.row, entries) })
	r.ctx, r.cancel = context.WithCancelCause(context.Background())
	w.busy.Add(1)
	w.guard.Lock()
	w.runs[r.row.ID] = r
	w.guard.Unlock()
	w.tell("Job " + r.row.String() + " started.")
	return r
}

// work runs the job, and then each one that is claimed as the one before ends.
func (r *run) work() {
	for r != nil {
		r = r.carryOut()
	}
}

// carryOut runs the job. Its end is recorded even if it panics, exits its goroutine or ignores being ended.
func (r *run) carryOut() (next *run) {
	outcome, returned := errGoroutineEnded, false
	stopWatching := context.AfterFunc(r.ctx, r.abandonIfStuck)
	defer func() {
		if cause := recover(); cause != nil {
			outcome = fmt.Errorf("internal error: %v", cause)
		}
		close(r.unwound)
		stopWatching()
		r.cancel(nil)
		next = r.record(outcome, returned)
	}()
	outcome, returned = r.execute(), true
	return nil
}

var errGoroutineEnded = errors.New("a Go program ended the job's goroutine")

func (r *run) abandonIfStuck() {
	select {
	case <-r.unwound:
	case <-time.After(abandonTime):
		r.record(context.Cause(r.ctx), false)
	}
}

func (r *run) execute() (err error) {
	if r.queueGone {
		return &forcedEnd{endedOnQueue, "Its job queue was deleted before it started."}
	}
	spec, err := DecodeSpec(r.spec)
	if err != nil {
		return err
	}
	r.log.add(logLine("CPF1124", Values(r.row.JobName, r.row.Started.Format(time.DateOnly), r.row.Started.Format(time.TimeOnly), r.row.Host)))
	console := job.Console{Out: r.log, Err: warnings{r, spec.Rebuilt}, LogOnly: true, Operator: askOperator, MessageWait: r.showWait}
	j, err := spec.start(r.worker.system, job.Options{Console: console})
	if err != nil {
		return fmt.Errorf("the job could not start: %w", err)
	}
	j.Adopt(r.row.ID)
	j.Log.Listener = r.log.message
	r.job.Store(j)
	defer func() { err = errors.Join(err, j.End()) }()
	if err := spec.process(r.ctx, j, r.worker.builtins); err != nil || !j.Ending() {
		return err
	}
	return errEndedInTime
}

// record stores the job's first outcome. While the store cannot take it, as when the disk is full, it tries again.
// If the goroutine is free to go on, it may return the next job for it.
func (r *run) record(outcome error, free bool) *run {
	if r.over.Swap(true) {
		return nil
	}
	w := r.worker
	defer func() {
		w.guard.Lock()
		delete(w.runs, r.row.ID)
		w.guard.Unlock()
		close(r.recorded)
	}()
	w.busy.Add(-1)
	for ending := endingOf(r.row, outcome, r.log.close()); ; {
		next, err := w.end(r.row, ending, free)
		if err == nil || errors.Is(err, store.ErrClaimLost) {
			return next
		}
		w.report(fmt.Errorf("recording the end of job %s: %w", r.row.JobName, err))
		select {
		case <-r.dismissed:
			return nil
		case <-time.After(tick):
		}
	}
}

// obey passes on what the job's row now asks of it.
func (r *run) obey(row store.Job) {
	if !row.EndBy.IsZero() && time.Now().After(row.EndBy) {
		r.cancel(&forcedEnd{endedWhileActive, "It was ended by user " + row.EndedBy + "."})
	}
	j := r.job.Load()
	if j == nil {
		return
	}
	if !row.EndBy.IsZero() {
		j.AskToEnd()
	}
	for text := range strings.Lines(row.Changes[r.relayed:]) {
		j.Attend(func(f *job.Frame) error { return runAside(f, text) })
	}
	r.relayed = len(row.Changes)
	if held := row.Held && row.EndBy.IsZero(); held && r.released == nil {
		released := make(chan struct{})
		r.released = released
		j.Attend(func(f *job.Frame) error {
			select {
			case <-released:
			case <-f.Context().Done():
			}
			return nil
		})
	} else if !held && r.released != nil {
		close(r.released)
		r.released = nil
	}
}

func (r *run) askToEnd() {
	if j := r.job.Load(); j != nil {
		j.AskToEnd()
	}
}

// runAside runs another job's command in the middle of a program. A failure is only logged.
func runAside(f *job.Frame, text string) error {
	running := f.Running
	defer func() { f.Running = running }()
	err := f.Job.System.Interpreter(f, text, command.Batch)
	if err == nil {
		return nil
	}
	exception, err := f.Catch(err)
	if exception != nil {
		f.Demote(exception)
	}
	return err
}

func (r *run) showWait(waiting bool) {
	r.worker.report(errors.Join(r.log.flush(), r.worker.store.SetAwaitsReply(r.row, waiting)))
}

// askOperator sends an inquiry to QSYSOPR and waits for the reply.
func askOperator(f *job.Frame, inquiry *job.Message) (string, error) {
	operator, err := msgq.Find(f.Job.View, msgq.Operator)
	if err != nil {
		return "", err
	}
	sent := msgq.From(f, inquiry)
	sent.Sender.Number = f.Job.KnownID().Number()
	var reply *msgq.Message
	err = f.Job.AwaitingReply(func() (err error) {
		if err = operator.Send(sent); err == nil {
			reply, err = operator.AwaitReply(f.Context(), sent, time.Time{})
		}
		return err
	})
	if err != nil {
		_ = operator.Answer(sent, sent.DefaultReply(), false) // so that nobody answers a job that has gone
		return "", err
	}
	return reply.Text, nil
}

// warnings is the job's error stream. It adds to a mismatch in the submitted call what SBMJOB had to do with it.
type warnings struct {
	run     *run
	rebuilt []string
}

func (w warnings) Write(text []byte) (int, error) {
	line, isMismatch := strings.CutPrefix(string(text), "warning: parm-mismatch:")
	j := w.run.job.Load()
	if !isMismatch || len(w.rebuilt) == 0 || !j.Stack()[len(j.Stack())-1].IsPrompt() {
		return w.run.log.Write(text)
	}
	_, err := fmt.Fprintf(w.run.log, "warning: parm-mismatch:%s SBMJOB rebuilt %s into constants, which lose their type and length;"+
		" to keep them, submit (%s (type length)).\n", strings.TrimSuffix(line, "\n"), strings.Join(w.rebuilt, ", "), w.rebuilt[0])
	return len(text), err
}
