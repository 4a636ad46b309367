//go:build unix

package batch_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/clsh/clsh/internal/store"
)

// tally counts the job numbers that a pattern finds.
func tally(pattern, text string) map[string]int {
	counts := map[string]int{}
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		counts[match[1]]++
	}
	return counts
}

// watched collects a process's output, and closes first when there is any.
type watched struct {
	text  []byte
	first chan struct{}
}

func (w *watched) Write(p []byte) (int, error) {
	if w.text == nil {
		close(w.first)
	}
	w.text = append(w.text, p...)
	return len(p), nil
}

func TestKillsLoseNoJobAndStartNoneTwice(t *testing.T) {
	s, random := newSite(t, "myshell"), rand.New(rand.NewPCG(5, 400))
	s.run("CHGJOBQE QBATCH QBATCH MAXACT(20)")
	// One worker always lives, so that no shell starts one which this test could not kill.
	workers := []*exec.Cmd{s.worker(), s.worker()}
	var said strings.Builder
	for range 100 {
		output := &watched{first: make(chan struct{})}
		shell := s.shell(slices.Repeat([]string{"SBMJOB CMD(CALL WORK) MSGQ(ENDS)"}, 6)...)
		shell.Stderr = output
		s.start(shell)
		<-output.first
		if i := random.IntN(4); i < len(workers) {
			time.Sleep(time.Duration(random.IntN(40_000)) * time.Microsecond)
			kill(workers[i])
			workers[i] = s.worker()
			_ = shell.Wait()
		} else {
			time.Sleep(time.Duration(random.IntN(4000)) * time.Microsecond)
			kill(shell)
		}
		said.Write(output.text)
	}
	s.awaitQuiet()

	messages := s.run("DSPMSG ENDS")
	promised, ends := tally(`CPC1221: Job (\d{6})`, said.String()), tally(`Job (\d{6})/\S+ (?:completed|ended)`, messages)
	normal, starts := tally(`Job (\d{6})/\S+ completed`, messages), tally(`(\d{6})`, s.run("CALL STARTS"))
	for number := range promised {
		if ends[number] == 0 {
			t.Errorf("job %s was submitted and never ended", number)
		}
	}
	for _, job := range s.jobs(store.JobSearch{}) {
		if n := job.ID.Number(); ends[n] != 1 || starts[n] > 1 || normal[n] > starts[n] {
			t.Errorf("job %s has %d starts and %d completion messages, %d of them normal", n, starts[n], ends[n], normal[n])
		}
	}
	t.Logf("%d of 600 jobs promised, %d stored, %d normal", len(promised), len(ends), len(normal))
	if len(promised) == 600 || len(normal) == len(ends) || len(normal) == 0 {
		t.Error("the kills missed the shells or the jobs, so they prove nothing")
	}
}

func TestDeadWorkersJobsEndWithTheReasonAndFreeTheirLocks(t *testing.T) {
	t.Parallel()
	s := newSite(t, "myshell")
	doomed := s.worker()
	s.run("SBMJOB CMD(CALL POLITE) JOB(VICTIM) MSGQ(ENDS)", "SBMJOB CMD(ALCOBJ ((STARTS *DTAQ *EXCL)) WAIT(0)) JOB(NEXT)")
	s.eventually("the job has its lock", func() bool { return strings.Contains(s.run("WRKOBJLCK STARTS *DTAQ"), "VICTIM") })
	s.worker()
	kill(doomed)
	killed := time.Now()
	if ended := s.await("VICTIM", store.JobEnded).Ended; ended.Sub(killed) > 10*time.Second {
		t.Errorf("the job was marked after %v", ended.Sub(killed))
	}
	if next := s.await("NEXT", store.JobEnded); next.EndCode != 0 {
		t.Errorf("the next job failed: %s", next.EndReason)
	}
	want(t, s.run("DSPJOBLOG VICTIM", "DSPMSG ENDS"), "died while it was active", "end code 60", "VICTIM ended abnormally")
}

func TestAnyShellTakesUpWhatADeadWorkerLeft(t *testing.T) {
	t.Parallel()
	s := newSite(t, "clsh")
	doomed := s.worker()
	s.run("SBMJOB CMD(DLYJOB 600) JOB(VICTIM)", "SBMJOB JOB(NEXT)")
	s.await("VICTIM", store.JobActive)
	kill(doomed)
	s.run("DSPLIBL")
	if victim, next := s.await("VICTIM", store.JobEnded), s.await("NEXT", store.JobEnded); victim.EndCode != 60 || next.EndCode != 0 {
		t.Errorf("end codes %d and %d", victim.EndCode, next.EndCode)
	}
}

func TestJobsThatPanicOrLoopHarmNoOther(t *testing.T) {
	t.Parallel()
	s := newSite(t, "myshell")
	for _, name := range []string{"SPIN", "DEAF", "PANIC", "GOEXIT", "WORK"} {
		s.run(fmt.Sprintf("SBMJOB CMD(CALL %s) JOB(%[1]s) JOBQ(QUSRNOMAX)", name))
	}
	if work := s.await("WORK", store.JobEnded); work.EndCode != 0 {
		t.Errorf("the good job failed: %s", work.EndReason)
	}
	want(t, s.await("PANIC", store.JobEnded).EndReason, "boom")
	want(t, s.await("GOEXIT", store.JobEnded).EndReason, "goroutine")
	s.run("ENDJOB SPIN *IMMED", "ENDJOB DEAF *IMMED")
	want(t, s.await("SPIN", store.JobEnded).EndReason, "ended by user TESTER")
	want(t, s.await("DEAF", store.JobEnded).EndReason, "ended by user TESTER")
}

func TestAQueueGoesOnAfterJobsThatDoNotReturn(t *testing.T) {
	t.Parallel()
	s := newSite(t, "myshell")
	s.run("HLDJOBQ QBATCH", "SBMJOB JOB(FIRST)", "SBMJOB CMD(CALL GOEXIT) JOB(GOEXIT)", "SBMJOB CMD(CALL PANIC) JOB(PANIC)",
		"SBMJOB CMD(CALL DEAF) JOB(DEAF)", "SBMJOB JOB(LAST)", "RLSJOBQ QBATCH")
	s.await("DEAF", store.JobActive)
	s.run("ENDJOB DEAF *IMMED")
	s.await("LAST", store.JobEnded)
	var codes []int
	for _, job := range s.jobs(store.JobSearch{}) {
		codes = append(codes, job.EndCode)
	}
	if got := fmt.Sprint(codes); got != "[0 30 20 50 0]" {
		t.Errorf("the end codes are %s", got)
	}
}

func TestEightShellsSubmitAtOnce(t *testing.T) {
	t.Parallel()
	s := newSite(t, "clsh")
	var shells sync.WaitGroup
	for range 8 {
		shells.Go(func() {
			if output, err := s.shell("CALL MANY 25").CombinedOutput(); err != nil || len(output) > 0 {
				t.Errorf("%v: %s", err, output)
			}
		})
	}
	shells.Wait()
	jobs := s.jobs(store.JobSearch{Status: store.JobEnded})
	for i, job := range jobs {
		if job.EndCode != 0 || i > 0 && job.Started.Before(jobs[i-1].Ended) {
			t.Errorf("job %s failed or ran out of turn: %+v", job.JobName, job)
		}
	}
	if log, err := os.ReadFile(filepath.Join(s.dir, "worker.log")); len(jobs) != 200 || len(log) > 0 || err != nil {
		t.Errorf("%d jobs ended; the workers said %q, %v", len(jobs), log, err)
	}
}

// limited returns cmd with a limit on the size of files, which to a process is a full disk.
func limited(cmd *exec.Cmd, blocks int) *exec.Cmd {
	wrapped := exec.Command("sh", append([]string{"-c", fmt.Sprintf(`ulimit -f %d; exec "$@"`, blocks), "sh"}, cmd.Args...)...)
	wrapped.Env = cmd.Env
	return wrapped
}

func TestFullDiskIsAnEscapeAndLosesNothing(t *testing.T) {
	t.Parallel()
	s := newSite(t, "clsh")
	s.run("HLDJOBQ QBATCH")
	output, err := limited(s.shell(slices.Repeat([]string{"SBMJOB MSGQ(ENDS)"}, 500)...), 2000).CombinedOutput()
	promised := tally(`CPC1221: Job (\d{6})`, string(output))
	if err == nil || len(promised) == 0 {
		t.Fatalf("%v after %d jobs", err, len(promised))
	}
	want(t, string(output), "the disk that holds the store is full", "CPF1338")

	s.run("RLSJOBQ QBATCH")
	s.awaitQuiet()
	if ends := tally(`Job (\d{6})/\S+ completed`, s.run("DSPMSG ENDS")); fmt.Sprint(ends) != fmt.Sprint(promised) {
		t.Errorf("submitted %v, but completed %v", promised, ends)
	}
}
