package job

import (
	"cmp"
	"context"
	"errors"
	"strconv"
	"sync/atomic"
	"time"

	"github.com/clsh/clsh/objects"
)

// The limits of one job.
const (
	MaxCallDepth = 10_000
	MaxStorageMB = 2048
)

// promptDepth is the place in the call stack of the prompt or script.
const promptDepth = 1

var requestProcessor = &Program{Name: objects.Name{Library: "QSYS", Object: "QCMD"}, Model: OPM}

// ErrSignedOff is the result of a request that ran SIGNOFF.
var ErrSignedOff = errors.New("signed off")

// Stop ends the whole request. No monitor sees it.
type Stop struct{ Cause error }

func (s *Stop) Error() string { return s.Cause.Error() }
func (s *Stop) Unwrap() error { return s.Cause }

// Prompt returns the frame in which requests run.
func (j *Job) Prompt() *Frame { return j.stack[promptDepth] }

// Request runs one typed command, script or submitted command in the prompt's frame.
// It shows an escape that nothing handled and returns it as an [*objects.Escape].
// Its other errors are the cause of ctx's end and [ErrSignedOff].
func (j *Job) Request(ctx context.Context, run func(*Frame) error) error {
	j.ctx = ctx
	j.interrupted.Store(true) // so that the first check looks at ctx, and at work from Attend
	flagged := make(chan struct{})
	stop := context.AfterFunc(ctx, func() {
		j.interrupted.Store(true)
		close(flagged)
	})
	defer func() {
		if !stop() {
			<-flagged // or the flag could land in the next request
		}
		j.ctx = context.Background()
		j.interrupted.Store(false)
	}()
	j.View.Refresh()
	j.display = display{}
	prompt := j.Prompt()
	err := prompt.Interrupted()
	if err == nil {
		err = prompt.protect(run)
	}
	prompt.Running = nil
	err = cmp.Or(err, j.finishRequest())
	return j.conclude(prompt, err)
}

func (j *Job) conclude(prompt *Frame, err error) error {
	if err == nil {
		return nil
	}
	exception, err := prompt.Catch(err)
	prompt.ShowHeld()
	if exception != nil || errors.As(err, &exception) {
		j.showChain(exception.Message)
		return exception.Message.escape()
	}
	if stop := (*Stop)(nil); errors.As(err, &stop) {
		return stop.Cause
	}
	return err
}

// Interrupted returns a [*Stop] once the request's context has ended. Every loop must check it; it is cheap.
func (f *Frame) Interrupted() error {
	if f.Job.interrupted.Load() {
		return f.attend()
	}
	return nil
}

// Interruption returns the flag that is true while [Frame.Interrupted] has anything to attend to.
func (j *Job) Interruption() *atomic.Bool { return &j.interrupted }

func (f *Frame) stopped() error { return &Stop{context.Cause(f.Job.ctx)} }

// Sleep waits, unless the request is interrupted first.
func (f *Frame) Sleep(d time.Duration) error {
	timer := time.NewTimer(d)
	defer timer.Stop()
	select {
	case <-timer.C:
		return f.Interrupted()
	case <-f.Job.ctx.Done():
		return f.stopped()
	}
}

// Reserve counts bytes of program storage against the job's limit, and stops the request if they pass it.
func (f *Frame) Reserve(bytes int) error {
	if (f.Job.storage+bytes)>>20 >= MaxStorageMB {
		return f.pastLimit("CLS0004", MaxStorageMB)
	}
	f.Job.storage += bytes
	return nil
}

// Release gives back storage that Reserve counted.
func (j *Job) Release(bytes int) { j.storage -= bytes }

func (f *Frame) pastLimit(id string, limit int) error {
	return &Stop{f.Escape(id, strconv.Itoa(limit), f.Name())}
}

type requestWork struct{ all []func() error }

// AfterEachRequest adds work to do whenever a request ends, however it ends.
func (j *Job) AfterEachRequest(work func() error) {
	added := State[requestWork](j)
	added.all = append(added.all, work)
}

func (j *Job) finishRequest() error {
	var err error
	for _, work := range State[requestWork](j).all {
		err = errors.Join(err, work())
	}
	return err
}
