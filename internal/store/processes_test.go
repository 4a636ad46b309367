package store

import (
	"bufio"
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"strconv"
	"testing"

	"github.com/clsh/clsh/objects"
)

// The test binary acts as a shell when this variable is set. Its arguments are the store's location,
// how often to open it, and how often to increment the counter each time.
const shellVariable = "CLSH_STORE_TEST_SHELL"

func TestMain(m *testing.M) {
	if os.Getenv(shellVariable) == "" {
		os.Exit(m.Run())
	}
	opens, _ := strconv.Atoi(os.Args[2])
	increments, _ := strconv.Atoi(os.Args[3])
	for range opens {
		if err := actAsShell(os.Args[1], increments); err != nil {
			fmt.Fprintln(os.Stderr, err)
			os.Exit(1)
		}
	}
}

// actAsShell prints a line for each increment that has been committed.
func actAsShell(dir string, increments int) error {
	s, err := openSeeded(dir)
	if err != nil {
		return err
	}
	for range increments {
		if err := increment(s); err != nil {
			return err
		}
		fmt.Println()
	}
	return s.Close()
}

func shellProcess(dir string, opens, increments int) *exec.Cmd {
	cmd := exec.Command(os.Args[0], dir, strconv.Itoa(opens), strconv.Itoa(increments))
	cmd.Env = append(os.Environ(), shellVariable+"=1")
	return cmd
}

func increment(s *Store) error {
	found, err := s.FindObjects([]string{"QGPL"}, "COUNT", objects.TypeDataArea)
	if err != nil {
		return err
	}
	_, err = s.ChangeObject(found[0].ID, func(o *Object) error {
		n, err := strconv.Atoi(string(o.Body))
		o.Body = []byte(strconv.Itoa(n + 1))
		return err
	})
	return err
}

func count(t testing.TB, s *Store) int {
	found, err := s.FindObjects([]string{"QSYS", "QGPL"}, "COUNT", objects.TypeDataArea)
	must(t, err)
	n, err := strconv.Atoi(string(found[0].Body))
	must(t, err)
	return n
}

func TestAFileSizeLimitIsAFullDisk(t *testing.T) {
	dir := t.TempDir()
	must(t, openStore(t, dir).Close())
	cmd := exec.Command("sh", "-c", `ulimit -f 400 && exec "$0" "$1" 1 1000`, os.Args[0], dir)
	cmd.Env = append(os.Environ(), shellVariable+"=1")
	var complaint bytes.Buffer
	cmd.Stderr = &complaint
	reported, err := cmd.Output()
	if err == nil || !bytes.Contains(complaint.Bytes(), []byte(ErrFull.Error())) {
		t.Errorf("%v: %s", err, &complaint)
	}
	if got := count(t, openStore(t, dir)); got != len(reported) {
		t.Errorf("count = %d after %d were reported", got, len(reported))
	}
}

func testCommitsSurviveAKill(t *testing.T, dir string) {
	const kills = 10
	random, reported := rand.New(rand.NewPCG(1, 2)), 0
	for range kills {
		cmd := shellProcess(dir, 1000, 25)
		output, err := cmd.StdoutPipe()
		must(t, err)
		must(t, cmd.Start())
		killAt := reported + 1 + random.IntN(60)
		for lines := bufio.NewScanner(output); lines.Scan(); {
			if reported++; reported == killAt {
				must(t, cmd.Process.Kill())
			}
		}
		if err := cmd.Wait(); err == nil || reported < killAt {
			t.Fatalf("the shell ended before it was killed: %v", err)
		}
	}
	s := openStore(t, dir)
	// A shell may die between a commit and its report.
	if got := count(t, s); got < reported || got > reported+kills {
		t.Errorf("count = %d after %d were reported", got, reported)
	}
	if s.server != nil {
		return
	}
	var verdict string
	must(t, s.read().row(`PRAGMA integrity_check`).Scan(&verdict))
	if verdict != "ok" {
		t.Error(verdict)
	}
}

func TestAWriterThatKeepsItsTurnOnlyDelaysOthers(t *testing.T) {
	dir := t.TempDir()
	stopped, s := openStore(t, dir), openStore(t, dir)
	stopped.turns.await()
	must(t, increment(s))
	if !s.turns.stalled.Load() {
		t.Error("the next writer would wait again")
	}
	stopped.turns.pass()
	must(t, increment(stopped))
	must(t, increment(s))
	if got := count(t, s); got != 3 {
		t.Errorf("count = %d", got)
	}
}
