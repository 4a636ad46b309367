package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/clsh/clsh/internal/store"
)

// WorkerOptions says how a worker serves.
type WorkerOptions struct {
	// Queues are the job queues to serve, as LIBRARY/NAME, or none for all.
	Queues []string
	// MaxActive is how many jobs may run at once, or 0 for as many as their queues allow.
	MaxActive int
	// OnDemand ends the worker when it is idle, or at once if another can do all that it can.
	OnDemand bool
	// Grace is how long active jobs get to end once the worker is told to stop.
	Grace time.Duration
	// Progress, if set, is told when the worker is ready and as jobs start and end, and Failures of what goes wrong.
	Progress, Failures io.Writer
}

// tick is how often a worker looks for what no commit announces: a time that has come, or a process that has died.
const tick = 200 * time.Millisecond

// worker claims jobs and runs each in a goroutine.
type worker struct {
	*Service
	WorkerOptions
	self store.Worker
	// busy counts the jobs that take up a place. A job gives its place up before its end wakes the worker.
	busy                 atomic.Int64
	lastWork, lastChores time.Time
	lastCleanup          time.Time
	// doubtful is a job whose claim was cut short by an outage, and may have been committed.
	doubtful *store.Claim

	// handover is shared by the jobs that may claim another as they end, until the worker has stopped.
	handover sync.RWMutex
	stopped  bool

	// guard protects what the jobs' goroutines use too.
	guard       sync.Mutex
	runs        map[store.JobID]*run
	lastFailure string
	// outageTold is when the worker last said that the server is away.
	outageTold time.Time
}

// Serve runs submitted jobs until ctx ends. It then asks the active ones to end, and ends those that outlast the grace.
func (s *Service) Serve(ctx context.Context, options WorkerOptions) error {
	for {
		w := &worker{Service: s, WorkerOptions: options, runs: map[store.JobID]*run{}, lastWork: time.Now()}
		// Whoever starts a worker by hand means it to serve everyone.
		w.self = store.Worker{Offers: s.offers(s.system.HostCommands || !options.OnDemand), Queues: store.SetOf(options.Queues...)}
		if added, err := w.enlist(ctx); !added {
			return err
		}
		w.tell("Worker ready.")
		err := w.serve(ctx)
		if !errors.Is(err, store.ErrClaimLost) {
			return err
		}
		w.report(err)
		w.giveUpClaims(ctx)
		if options.OnDemand || ctx.Err() != nil {
			return err
		}
	}
}

// enlist registers the worker. One that was started by hand waits out an outage.
func (w *worker) enlist(ctx context.Context) (bool, error) {
	for {
		added, err := w.store.AddWorker(&w.self, w.OnDemand)
		if !errors.Is(err, store.ErrUnreachable) || w.OnDemand || ctx.Err() != nil {
			return added, err
		}
		w.report(err)
		w.store.Leave()
		time.Sleep(time.Second)
	}
}

// giveUpClaims ends the jobs of a worker that has been evicted. The process stays fenced until the last has unwound.
func (w *worker) giveUpClaims(ctx context.Context) {
	w.stopClaiming()
	runs := w.active()
	w.endRuns(store.ErrClaimLost)
	for _, r := range runs {
		select {
		case <-r.unwound:
		case <-ctx.Done():
			return
		}
	}
	w.store.Leave()
}

func (w *worker) serve(ctx context.Context) error {
	for ctx.Err() == nil {
		retired, err := w.store.Wait(ctx, store.JobsTopic, time.Now().Add(tick), func() (bool, error) { return w.step(ctx) })
		stranded := w.OnDemand && errors.Is(err, store.ErrUnreachable) && w.doubtful == nil && len(w.active()) == 0
		if retired || stranded || errors.Is(err, store.ErrClaimLost) {
			return err
		} else if err != nil && ctx.Err() == nil {
			w.report(err)
			time.Sleep(tick)
		}
	}
	w.stopClaiming()
	w.draining.Add(1)
	defer w.draining.Add(-1)
	_, err := w.store.RemoveWorker(w.self, false)
	w.drain()
	return err
}

// step does all that there is to do now, and reports whether the worker has retired.
func (w *worker) step(ctx context.Context) (bool, error) {
	now := time.Now()
	if now.Sub(w.lastChores) >= tick {
		w.lastChores = now
		if !w.store.Alive(w.self.Process) {
			return false, store.ErrClaimLost
		}
		w.report(w.chores(now))
	}
	if err := w.relayOrders(); err != nil {
		return false, err
	}
	for ctx.Err() == nil && (w.MaxActive == 0 || w.busy.Load() < int64(w.MaxActive)) {
		claimed, err := w.claim()
		if err != nil {
			return false, err
		} else if claimed == nil {
			break
		}
		go w.admit(claimed).work()
		w.lastWork = now
	}
	if len(w.active()) > 0 {
		w.lastWork = now
	} else if w.OnDemand && now.Sub(w.lastWork) > idleTime {
		return w.retire(now)
	}
	return false, nil
}

// claim returns the next job to start, or nil.
func (w *worker) claim() (*store.Claim, error) {
	if claimed := w.doubtful; claimed != nil {
		row, err := w.store.Job(claimed.ID)
		if err != nil && !errors.Is(err, store.ErrNotFound) {
			return nil, err
		}
		if w.doubtful = nil; row.Status == store.JobActive && row.Process == claimed.Process && row.Started.Equal(claimed.Started) {
			return claimed, nil
		}
	}
	claimed, err := w.store.ClaimJob(w.self)
	if errors.Is(err, store.ErrInDoubt) {
		w.doubtful = claimed
	}
	return claimed, err
}

// end stores a job's end. With handOver, the same transaction may claim the next job, which end returns.
// A worker that has places to count leaves all claims to step.
func (w *worker) end(row store.Job, ending store.Ending, handOver bool) (next *run, err error) {
	var claimed *store.Claim
	w.handover.RLock()
	if handOver && w.MaxActive == 0 && !w.stopped && w.store.ClaimsWithEnd() {
		defer w.handover.RUnlock()
		claimed, err = w.store.ClaimAfter(row, ending, w.self)
	} else {
		w.handover.RUnlock()
		err = w.store.EndClaimedJob(row, ending)
	}
	if err == nil && w.Progress != nil {
		w.tell(Completion(row.JobName, ending.Code, time.Now()).Text)
	}
	if claimed != nil {
		next = w.admit(claimed)
	}
	return next, err
}

// stopClaiming returns when no job can be added to the active ones any more.
func (w *worker) stopClaiming() {
	w.handover.Lock()
	defer w.handover.Unlock()
	w.stopped = true
}

func (w *worker) retire(now time.Time) (bool, error) {
	if needed, err := w.store.NeedsWorker(w.self); needed || err != nil {
		w.lastWork = now
		return false, err
	}
	return w.store.RemoveWorker(w.self, true)
}

func (w *worker) chores(now time.Time) error {
	err := errors.Join(Reap(w.system), w.submitScheduled(now))
	if now.Sub(w.lastCleanup) > time.Hour {
		w.lastCleanup = now
		err = errors.Join(err, w.store.CleanUpJobs(now))
	}
	return err
}

func (w *worker) active() []*run {
	w.guard.Lock()
	defer w.guard.Unlock()
	return slices.Collect(maps.Values(w.runs))
}

// relayOrders passes on what ENDJOB, HLDJOB, RLSJOB and CHGJOB have asked of the active jobs.
func (w *worker) relayOrders() error {
	runs := w.active()
	if len(runs) == 0 {
		return nil
	}
	rows, err := w.store.Jobs(store.JobSearch{Status: store.JobActive, Process: w.self.Process})
	if err != nil {
		return err
	}
	for _, r := range runs {
		if i := slices.IndexFunc(rows, func(row store.Job) bool { return row.ID == r.row.ID }); i >= 0 {
			r.obey(rows[i])
		} else {
			r.cancel(store.ErrClaimLost)
		}
	}
	return nil
}

// drain gives the active jobs their grace, and then ends them.
func (w *worker) drain() {
	for _, r := range w.active() {
		r.askToEnd()
	}
	for deadline := time.Now().Add(w.Grace); len(w.active()) > 0 && time.Now().Before(deadline); time.Sleep(tick / 10) {
		w.report(w.relayOrders())
	}
	w.endRuns(&forcedEnd{endedWithWorker, "Its worker was stopped, and it did not end within " + w.Grace.String() + "."})
}

func (w *worker) endRuns(cause error) {
	runs := w.active()
	for _, r := range runs {
		r.cancel(cause)
		close(r.dismissed)
	}
	for _, r := range runs {
		<-r.recorded
	}
}

func (w *worker) tell(line string) { w.print(w.Progress, line) }

// report shows a failure, unless it is the same as the last one. An outage, which fails everything, shows once a minute.
func (w *worker) report(err error) {
	if err == nil {
		return
	}
	w.guard.Lock()
	repeated := err.Error() == w.lastFailure
	if errors.Is(err, store.ErrUnreachable) {
		if repeated = time.Since(w.outageTold) < time.Minute; !repeated {
			w.outageTold = time.Now()
		}
	}
	w.lastFailure = err.Error()
	w.guard.Unlock()
	if !repeated {
		w.print(w.Failures, "Failure: "+err.Error())
	}
}

func (w *worker) print(to io.Writer, line string) {
	if to != nil {
		w.guard.Lock()
		defer w.guard.Unlock()
		_, _ = fmt.Fprintln(to, time.Now().Format(time.DateTime), line)
	}
}
