package dbfile

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/number"
	"github.com/clsh/clsh/objects"
)

const (
	roleVariable = "DBFILE_TEST_ROLE"
	increments   = 3000
)

// TestMain lets the test binary be another job on the system whose folder is its argument.
func TestMain(m *testing.M) {
	role := os.Getenv(roleVariable)
	if role == "" {
		os.Exit(m.Run())
	}
	f, end := startJob(os.Args[1])
	map[string]func(*job.Frame){"increment": increment, "hold": hold, "churn": churn, "load": loadForever}[role](f)
	end()
}

func increment(f *job.Frame) {
	file := open(f, "ACCT", Options{Mode: InputOutput})
	for i := range increments {
		data, balance := must(file.ReadNumber(1)).Data, file.Format.Fields[1]
		if check(balance.SetNumber(data, must(balance.Number(data)).Add(number.Int(1)))); i%100 == 0 {
			time.Sleep(3 * time.Millisecond)
		}
		check(file.Update(data))
	}
}

func hold(f *job.Frame) {
	must(open(f, "ACCT", Options{Mode: InputOutput}).Next())
	fmt.Println("locked")
	time.Sleep(time.Minute)
}

// churn adds and updates records for ever, and prints the count that each close has made safe.
func churn(f *job.Frame) {
	for {
		file := open(f, "ACCT", Options{Mode: InputOutput})
		file.data.capacity, file.data.scattered = 4*pageSize, 5 // so that it spills at once
		last := must(file.Object.Count(file.Member)).Records
		for range 300 {
			last++
			must(file.Write(record(file.Format, last, last*7919%1000)))
			check(file.UpdateKey(record(file.Format, last/2+1, last%1000)))
		}
		check(file.Close())
		fmt.Println(last)
	}
}

func loadForever(f *job.Frame) {
	loader := must(must(Find(f, objects.ParseName("ACCT"))).Load(f, "", false))
	loader.t.capacity = 4 * pageSize
	for id := 10; ; id++ {
		if check(loader.Add(record(loader.File.Format, id, id%9))); id == 2000 {
			fmt.Println("loading")
		}
	}
}

func startProcess(t *testing.T, dir, role string) (*exec.Cmd, *bufio.Scanner) {
	process := exec.CommandContext(t.Context(), os.Args[0], dir)
	process.Env, process.Stderr = append(os.Environ(), roleVariable+"="+role), os.Stderr
	lines := bufio.NewScanner(must(process.StdoutPipe()))
	check(process.Start())
	return process, lines
}

func kill(process *exec.Cmd) {
	check(process.Process.Kill())
	_ = process.Wait()
}

// agreeing checks that both access paths of ACCT lead, in order, to all of its records, and returns their count.
func agreeing(t *testing.T, f *job.Frame) int {
	t.Helper()
	var counts [3]int
	for i, name := range []string{"ACCT", "BYBAL", "ACCT"} {
		file := open(f, name, Options{Mode: Input, Arrival: i == 2})
		for r, err := file.Next(); !errors.Is(err, ErrEnd); r, err = file.Next() {
			if check(err); i < 2 {
				equal(t, string(must(file.key.entry(nil, r.Row, r.Number))), string(file.position))
			}
			counts[i]++
		}
		check(file.Close())
	}
	equal(t, counts, [3]int{counts[2], counts[2], counts[2]})
	return counts[2]
}

func TestProcessesLoseNoUpdate(t *testing.T) { testProcessesLoseNoUpdate(t, t.TempDir()) }

func testProcessesLoseNoUpdate(t *testing.T, dir string) {
	f := newJob(t, dir)
	accounts(f)
	fill(f, "ACCT", []any{1, 0})
	var processes []*exec.Cmd
	for range 3 {
		process, _ := startProcess(t, dir, "increment")
		processes = append(processes, process)
	}
	for _, process := range processes {
		check(process.Wait())
	}
	equal(t, contents(f, "BYBAL"), fmt.Sprintf("1,%d,", 3*increments))
}

func TestALockNamesItsJobAndDiesWithIt(t *testing.T) {
	dir := t.TempDir()
	f := newJob(t, dir)
	o := accounts(f)
	fill(f, "ACCT", []any{1, 0}, []any{2, 0})
	check(o.Change(func(b *Body) { b.RecordWait = job.WaitImmediate }))
	process, lines := startProcess(t, dir, "hold")
	lines.Scan()
	file := open(f, "ACCT", Options{Mode: InputOutput})
	_, err := file.Next()
	fails(t, err, ErrLocked, "CPF5027")
	equal(t, strings.HasPrefix(err.Error(), "Record 1 in use by job or transaction 000002/QSECOFR/"), true)
	equal(t, contents(f, "ACCT"), "1,0, 2,0,")
	must(file.ReadNumber(2))
	fails(t, open(f, "BYBAL", Options{Mode: InputOutput}).DeleteNumber(2), ErrLocked, "CPF5032")
	kill(process)
	equal(t, must(file.First()).Number, 1)
}

func TestEveryChangeIsSeenAtOnce(t *testing.T) { testEveryChangeIsSeenAtOnce(t, t.TempDir()) }

func testEveryChangeIsSeenAtOnce(t *testing.T, dir string) {
	writing, reading := newJob(t, dir), newJob(t, dir)
	accounts(writing)
	writer, reader := open(writing, "ACCT", Options{Mode: Output}), open(reading, "ACCT", Options{Mode: Input})
	for id := range int64(30) {
		must(writer.Write(record(writer.Format, id)))
		equal(t, must(reader.Last()).Number, id+1)
	}
}

func TestAKillLosesNothingThatWasClosed(t *testing.T) {
	dir := t.TempDir()
	f := newJob(t, dir)
	accounts(f)
	for round := range 6 {
		process, lines := startProcess(t, dir, "churn")
		lines.Scan()
		time.Sleep(time.Duration(round*round) * time.Millisecond)
		kill(process)
		if count, safe := agreeing(t, f), must(strconv.Atoi(lines.Text())); count < safe {
			t.Fatalf("%d records were closed, and %d are left", safe, count)
		}
	}
}

func TestAKilledLoadLeavesNothing(t *testing.T) { testAKilledLoadLeavesNothing(t, t.TempDir()) }

func testAKilledLoadLeavesNothing(t *testing.T, dir string) {
	f := newJob(t, dir)
	accounts(f)
	fill(f, "ACCT", []any{1, 0})
	process, lines := startProcess(t, dir, "load")
	lines.Scan()
	kill(process)
	file := open(f, "ACCT", Options{Mode: Output})
	check(file.WriteAt(1500, record(file.Format, 10)))
	check(file.Close())
	equal(t, agreeing(t, f), 2)
}
