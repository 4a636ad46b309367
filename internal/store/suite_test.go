//go:build unix

package store

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/clsh/clsh/internal/pgtest"
	"github.com/clsh/clsh/objects"
)

// runSuite runs what must hold on both kinds of database, each test at a location of its own.
func runSuite(t *testing.T, newLocation func(testing.TB) string) {
	for name, test := range map[string]func(t *testing.T, location string){
		"eight shells create and share it": testEightShells,
		"commits survive a kill":           testCommitsSurviveAKill,
		"a newer format is refused":        testNewerFormat,
		"missing tables are added":         testMissingTables,
		"a library takes its objects":      testDeletingALibrary,
		"text is bytes":                    testTextIsBytes,
		"contents copy to QTEMP and back":  testCopyContents,
		"an entry goes to one receiver":    testEntriesGoToOneReceiver,
		"a data queue keeps its limit":     testDataQueueLimit,
		"a commit wakes another process":   testWaitIsWoken,
		"a lock excludes":                  testLockExcludes,
		"claims keep order and limit":      testClaims,
		"an evicted worker cannot write":   testEviction,
		"pages are read at one version":    testPages,
		"log entries apply in order":       testLogEntriesApplyInOrder,
		"cleanup keeps just the recent":    testCleanupKeepsJustTheRecent,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(t, newLocation(t))
		})
	}
}

func TestOnSQLite(t *testing.T) { runSuite(t, testing.TB.TempDir) }

func TestOnPostgreSQL(t *testing.T) {
	t.Parallel()
	runSuite(t, pgtest.Start(t, "max_connections=200").NewDatabase)
}

func wantError(t *testing.T, err, want error) {
	t.Helper()
	if !errors.Is(err, want) {
		t.Errorf("error %v, want %v", err, want)
	}
}

// newObject returns the ID of a new object in QGPL.
func newObject(t *testing.T, s *Store, name, body string) int64 {
	t.Helper()
	o := dataArea("QGPL/" + name)
	o.Body = []byte(body)
	must(t, s.CreateObject(o, AnyLibrary))
	return o.ID
}

func newJob(t *testing.T, s *Store) JobID {
	t.Helper()
	id, err := s.StartForegroundJob("SHELL", "TESTER", time.Now())
	must(t, err)
	return id
}

// together runs work in four stores at once, as four processes would.
func together(t *testing.T, location string, work func(*Store) error) {
	var all sync.WaitGroup
	for range 4 {
		s := openStore(t, location)
		all.Go(func() {
			if err := work(s); err != nil {
				t.Error(err)
			}
		})
	}
	all.Wait()
}

func testEightShells(t *testing.T, location string) {
	const shells, opens, increments = 8, 5, 10
	var running []*exec.Cmd
	for range shells {
		cmd := shellProcess(location, opens, increments)
		cmd.Stderr = &bytes.Buffer{}
		must(t, cmd.Start())
		running = append(running, cmd)
	}
	for _, cmd := range running {
		if err := cmd.Wait(); err != nil {
			t.Errorf("%v: %s", err, cmd.Stderr)
		}
	}
	if got := count(t, openStore(t, location)); got != shells*opens*increments {
		t.Errorf("count = %d, want %d", got, shells*opens*increments)
	}
}

func testNewerFormat(t *testing.T, location string) {
	s := openStore(t, location)
	must(t, s.read().script(`UPDATE clsh_format SET version = 2; DROP TABLE settings; DELETE FROM clsh_schema WHERE file = '05-settings.sql'`))
	if _, err := openSeeded(location); !errors.As(err, new(*FormatError)) {
		t.Errorf("error: %v", err)
	}
	if _, err := s.Settings(); err == nil {
		t.Error("a table was added to the newer store")
	}
}

func testMissingTables(t *testing.T, location string) {
	must(t, openStore(t, location).read().script(`DROP TABLE settings; DELETE FROM clsh_schema WHERE file = '05-settings.sql'`))
	var all sync.WaitGroup
	for range 4 {
		all.Go(func() {
			s, err := openSeeded(location)
			if err == nil {
				err = errors.Join(s.PutSetting(Setting{SystemValue, "QDATFMT", "YMD"}), s.Close())
			}
			wantError(t, err, nil)
		})
	}
	all.Wait()
}

func testTextIsBytes(t *testing.T, location string) {
	s, names := openStore(t, location), []string{"", "$", "A", "A\x00", "A\x00B", "A?'", "B", `\x41`, "_", "a", "é", "\xff\xfe"}
	for _, name := range slices.Backward(names) {
		must(t, s.AddSetting(Setting{SystemVariable, name, name}))
		newObject(t, s, "X"+strconv.Itoa(len(name))+fmt.Sprintf("%.3X", name), name)
	}
	wantError(t, s.AddSetting(Setting{SystemVariable, "A\x00", ""}), ErrExists)
	settings, err := s.Settings()
	if !slices.EqualFunc(settings, names, func(s Setting, name string) bool { return s.Name == name && s.Value == name }) {
		t.Errorf("settings %q, %v", settings, err)
	}
	if found, err := s.ListObjects("QGPL", "X241", ""); len(found) != 1 || string(found[0].Body) != "A\x00" {
		t.Errorf("objects %+v, %v", found, err)
	}
}

func testCopyContents(t *testing.T, location string) {
	s := openStore(t, location)
	temporary, err := OpenTemporary()
	must(t, err)
	defer temporary.Close()
	from, via, to := newObject(t, s, "FROM", ""), newObject(t, temporary, "VIA", ""), newObject(t, s, "TO", "")
	must(t, s.AddDescription(from, "USR0001", []byte("text")))
	must(t, s.SendMessage(&QueuedMessage{Queue: from, Type: objects.Info, Body: []byte("hello")}))
	must(t, s.SendEntry(from, Entry{Data: []byte{0, 255}}, 9))
	must(t, s.WriteSaveFile(from, func(w io.Writer) error {
		_, err := io.WriteString(w, "saved")
		return err
	}))
	must(t, s.CopyContents(from, temporary, via))
	must(t, temporary.CopyContents(via, s, to))
	for s, id := range map[*Store]int64{temporary: via, s: to} {
		description, err := s.MessageDescription(id, "USR0001")
		must(t, err)
		message, err := s.FindMessage(id, MessageSearch{Type: objects.Info, New: true})
		must(t, err)
		_, entry, err := EntrySearch{Queue: id}.first(s.read())
		must(t, err)
		save, err := s.ReadSaveFile(id)
		must(t, err)
		saved, err := io.ReadAll(save)
		if got := fmt.Sprintf("%s %s %x %s", description, message.Body, entry.Data, saved); got != "text hello 00ff saved" {
			t.Errorf("the copy holds %q, %v", got, err)
		}
	}
}

func testEntriesGoToOneReceiver(t *testing.T, location string) {
	s := openStore(t, location)
	queue, received := newObject(t, s, "Q", ""), make(chan byte, 400)
	for i := range 100 {
		must(t, s.SendEntry(queue, Entry{Data: []byte{byte(i)}}, 100))
	}
	together(t, location, func(s *Store) (err error) {
		for more := true; more; {
			var data []byte
			more, err = s.ReceiveEntry(t.Context(), EntrySearch{Queue: queue}, true, time.Now(), func(e Entry) error {
				data = e.Data
				return nil
			})
			if more {
				received <- data[0]
			}
		}
		return err
	})
	total, distinct := len(received), map[byte]bool{}
	for range total {
		distinct[<-received] = true
	}
	if total != 100 || len(distinct) != 100 {
		t.Errorf("%d entries were received, %d of them distinct", total, len(distinct))
	}
}

func testDataQueueLimit(t *testing.T, location string) {
	queue, sent := newObject(t, openStore(t, location), "Q", ""), make(chan bool, 100)
	together(t, location, func(s *Store) error {
		for {
			if err := s.SendEntry(queue, Entry{}, 30); errors.Is(err, ErrQueueFull) {
				return nil
			} else if err != nil {
				return err
			}
			sent <- true
		}
	})
	if len(sent) != 30 {
		t.Errorf("a queue for 30 took %d", len(sent))
	}
}

func testWaitIsWoken(t *testing.T, location string) {
	waiter, sender := openStore(t, location), openStore(t, location)
	queue := newObject(t, sender, "Q", "")
	// The first wait starts the listener, which wakes it in any case.
	for i := range 3 {
		time.AfterFunc(50*time.Millisecond, func() { _ = sender.SendEntry(queue, Entry{}, 9) })
		deadline := time.Now().Add(time.Minute)
		got, err := waiter.ReceiveEntry(t.Context(), EntrySearch{Queue: queue}, true, deadline, func(Entry) error { return nil })
		if !got || time.Now().After(deadline) {
			t.Fatalf("wait %d was not woken: %v", i, err)
		}
	}
}

func exclusiveLock() []Lock {
	return []Lock{{Name: objects.ParseName("QGPL/COUNT"), Type: objects.TypeDataArea, State: Exclusive}}
}

func testLockExcludes(t *testing.T, location string) {
	s := openStore(t, location)
	must(t, s.PutSetting(Setting{SystemValue, "TALLY", ""}))
	together(t, location, func(s *Store) error {
		job, err := s.StartForegroundJob("SHELL", "TESTER", time.Now())
		for i := 0; i < 10 && err == nil; i++ {
			_, locked := s.Lock(t.Context(), job, exclusiveLock(), time.Time{})
			tally, read := s.Setting(SystemValue, "TALLY")
			err = errors.Join(locked, read, s.PutSetting(Setting{SystemValue, "TALLY", tally + "|"}), s.Unlock(job, exclusiveLock()))
		}
		return err
	})
	if tally, err := s.Setting(SystemValue, "TALLY"); tally != strings.Repeat("|", 40) {
		t.Errorf("%d of 40 changes were kept: %v", len(tally), err)
	}
}

func submit(t *testing.T, s *Store, queue int64, priority int) {
	t.Helper()
	must(t, s.SubmitJob(&Submission{Job: Job{Queue: queue, Priority: priority}, Spec: []byte("{}")}))
}

func testClaims(t *testing.T, location string) {
	s := openStore(t, location)
	queue := newObject(t, s, "JOBQ", `{"maxActive":2}`)
	for i := range 60 {
		submit(t, s, queue, 9-i%3)
	}
	together(t, location, func(s *Store) error {
		var w Worker
		_, err := s.AddWorker(&w, false)
		for more := true; more && err == nil; {
			var claimed *Claim
			if claimed, err = s.ClaimJob(w); claimed != nil {
				if active, _ := s.Jobs(JobSearch{Status: JobActive}); len(active) > 2 {
					return fmt.Errorf("%d jobs are active", len(active))
				}
				err = s.EndClaimedJob(claimed.Job, Ending{})
			} else if err == nil {
				more, err = s.HasBatchWork()
			}
		}
		return err
	})
	jobs, err := s.Jobs(JobSearch{Status: JobEnded})
	slices.SortStableFunc(jobs, func(a, b Job) int { return a.Priority - b.Priority })
	if len(jobs) != 60 || !slices.IsSortedFunc(jobs, func(a, b Job) int { return a.Started.Compare(b.Started) }) {
		t.Errorf("%v; jobs: %+v", err, jobs)
	}
}

func newMember(t *testing.T, s *Store) int64 {
	t.Helper()
	member := Member{File: newObject(t, s, "FILE", ""), Name: "FIRST"}
	must(t, s.AddMember(&member, []byte("empty"), 1))
	return member.ID
}

func testEviction(t *testing.T, location string) {
	s, other := openStore(t, location), openStore(t, location)
	submit(t, s, newObject(t, s, "JOBQ", `{"maxActive":1}`), 5)
	member, w := newMember(t, s), Worker{}
	_, err := s.AddWorker(&w, false)
	must(t, err)
	claimed, err := s.ClaimJob(w)
	must(t, err)
	_, err = s.TakeLease(member, 0, 0, claimed.ID, false)
	must(t, err)

	must(t, other.Evict(w.Process, func(Job) Ending { return Ending{Code: 60} }))
	wantError(t, increment(s), ErrClaimLost)
	wantError(t, s.SavePages(member, claimed.ID, PageChanges{Header: []byte("late")}), ErrClaimLost)
	s.Leave()
	wantError(t, s.EndClaimedJob(claimed.Job, Ending{}), ErrClaimLost)
	must(t, increment(s))
	if job, err := s.Job(claimed.ID); job.EndCode != 60 || count(t, s) != 1 {
		t.Errorf("job %+v, %v", job, err)
	}
}

func onePage(tree int64, content string, err error) iter.Seq2[Page, error] {
	return func(yield func(Page, error) bool) { yield(Page{Tree: tree, Content: []byte(content)}, err) }
}

func testPages(t *testing.T, location string) {
	s := openStore(t, location)
	member, job := newMember(t, s), newJob(t, s)
	_, err := s.TakeLease(member, 0, 0, job, true)
	must(t, err)
	must(t, s.SavePages(member, job, PageChanges{Pages: onePage(1, "old", nil), Header: []byte("one")}))
	must(t, s.SavePages(member, job, PageChanges{Pages: onePage(-1, "new", nil)}))
	wantError(t, s.SavePages(member, job, PageChanges{Pages: onePage(1, "torn", io.ErrUnexpectedEOF), Header: []byte("x")}), io.ErrUnexpectedEOF)
	before, err := s.Page(member, 1, 1, 0)
	must(t, err)
	must(t, s.SavePages(member, job, PageChanges{Unstage: true, Header: []byte("two"), Release: true}))
	_, err = s.PagesFrom(member, 1, 1, 0, 9)
	wantError(t, err, ErrStale)
	wantError(t, s.SavePages(member, job, PageChanges{}), ErrLeaseLost)
	if after, err := s.Page(member, 2, 1, 0); string(before) != "old" || string(after) != "new" {
		t.Errorf("%q and then %q, %v", before, after, err)
	}
}
