package dbfile

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/clsh/clsh/internal/dds"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/scratch"
)

// The member of these tests has about 150 pages, and their cache holds 12.
const largeRecords, smallCache = 10_000, 12 * pageSize

func largeRecord(id, version int) []byte { return fmt.Appendf(nil, "%08d%092d", id, version) }

func openLarge(f *job.Frame, name string, mode Mode) *File {
	file := open(f, name, Options{Mode: mode, Keys: []Key{{Length: 8}}})
	file.data.capacity = smallCache
	return file
}

func createLarge(f *job.Frame, name string) {
	createFrom(f, name, dds.Flat("R", 100))
	file := openLarge(f, name, Output)
	for id := range largeRecords {
		must(file.Write(largeRecord(id, 0)))
	}
	check(file.Close())
}

// scatter reads keys all over the member, which versions describes. A version below 0 is that of a deleted record.
func scatter(t *testing.T, file *File, versions []int, reads int) {
	t.Helper()
	for i := range reads {
		id := i * 7919 % largeRecords
		if r, err := file.ReadKey(largeRecord(id, 0)[:8]); versions[id] < 0 {
			fails(t, err, ErrNotFound, "")
		} else if check(err); !bytes.Equal(r.Data, largeRecord(id, versions[id])) {
			t.Fatalf("record %d is %s, want version %d", id, r.Data, versions[id])
		}
	}
}

func TestScatteredChangesFollowAModel(t *testing.T) {
	for name, hamper := range map[string]func(*spill) *spill{
		"with room":    func(s *spill) *spill { return s },
		"nearly full":  func(s *spill) *spill { s.limit = 40 * pageSize; return s },
		"with no file": func(s *spill) *spill { s.close(); return newSpill(filepath.Join(t.TempDir(), "absent")) },
		"with a full disk": func(s *spill) *spill {
			s.close()
			s.file = &scratch.File{File: must(os.Open(os.DevNull))}
			return s
		},
	} {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			f, random, versions := newJob(t, dir), rand.New(rand.NewPCG(3, 4)), make([]int, largeRecords)
			createLarge(f, "QGPL/LARGE")
			file := openLarge(f, "LARGE", InputOutput)
			file.data.spill = hamper(newSpill(dir))
			for step, id := 1, 0; step < 3000; step++ {
				// Now and then the same record, or its neighbour.
				if id = (id + random.IntN(2)) % largeRecords; random.IntN(5) > 0 {
					id = random.IntN(largeRecords)
				}
				switch data := largeRecord(id, step); {
				case versions[id] < 0:
					must(file.Write(data))
					versions[id] = step
				case random.IntN(6) == 0:
					check(file.DeleteKey(data))
					versions[id] = -1
				default:
					equal(t, string(must(file.ReadKey(data[:8])).Data), string(largeRecord(id, versions[id])))
					check(file.Update(data))
					versions[id] = step
				}
			}
			scatter(t, file, versions, 1000)
			check(file.Close())
			scatter(t, open(newJob(t, dir), "LARGE", Options{Mode: Input, Keys: []Key{{Length: 8}}}), versions, largeRecords)
		})
	}
}

func TestScatteredReadsFetchEachPageAboutOnce(t *testing.T) {
	for _, name := range []string{"QGPL/LARGE", "QTEMP/LARGE"} {
		dir := t.TempDir()
		f := newJob(t, dir)
		createLarge(f, name)
		file := openLarge(f, name, Input)
		for _, read := range []func() (*Record, error){file.Next, file.Prior} {
			for range largeRecords - 1 {
				must(read())
			}
			file.ToEnd()
		}
		equal(t, file.data.spill == nil, true)
		scatter(t, file, make([]int, largeRecords), 3*largeRecords)
		if d := file.data; d.scattered > 200 || len(d.pages) > 16 {
			t.Errorf("%s: %d pages came from the store one by one, and %d are in memory", name, d.scattered, len(d.pages))
		}
		if equal(t, file.data.spill != nil, true); runtime.GOOS != "windows" {
			equal(t, len(must(filepath.Glob(filepath.Join(dir, "clsh-pages-*")))), 0)
		}
	}
}

func TestASpillHidesNoChange(t *testing.T) { testASpillHidesNoChange(t, t.TempDir()) }

func testASpillHidesNoChange(t *testing.T, dir string) {
	f, versions := newJob(t, dir), make([]int, largeRecords)
	createLarge(f, "QGPL/LARGE")
	reader, writer := openLarge(f, "LARGE", Input), openLarge(newJob(t, dir), "LARGE", InputOutput)
	for version := 1; version < 3; version++ {
		scatter(t, reader, versions, 1000)
		equal(t, reader.data.spill != nil, true)
		for i := range 1000 {
			id := i * 7919 % largeRecords
			check(writer.UpdateKey(largeRecord(id, version)))
			versions[id] = version
		}
	}
	scatter(t, reader, versions, 1000)
}

func TestASpillThatCannotBeReadFailsTheSaveWhole(t *testing.T) {
	dir := t.TempDir()
	f := newJob(t, dir)
	createLarge(f, "QTEMP/LARGE")
	file := openLarge(f, "LARGE", InputOutput)
	file.data.spill = newSpill(dir)
	for id := 0; id < largeRecords; id += 100 {
		check(file.UpdateKey(largeRecord(id, 1)))
	}
	file.data.spill.close()
	fails(t, file.Close(), os.ErrClosed, "")
	scatter(t, openLarge(f, "LARGE", Input), make([]int, largeRecords), largeRecords)
}

func TestNodeSearchAgreesWithComparingBytes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		size := rapid.IntRange(1, 12).Draw(t, "size")
		letters := func(least int) *rapid.Generator[[]byte] {
			return rapid.SliceOfN(rapid.SampledFrom([]byte{0, 0, 0, 0x40, 0xFF}), least, size)
		}
		items := rapid.SliceOf(letters(size)).Draw(t, "items")
		slices.SortFunc(items, bytes.Compare)
		n := node{&page{content: append([]byte{leafNode}, bytes.Join(items, nil)...)}, size}
		b := bound{letters(0).Draw(t, "prefix"), rapid.Bool().Draw(t, "low")}
		want := 0
		for _, item := range items {
			if c := bytes.Compare(item[:len(b.prefix)], b.prefix); c < 0 || c == 0 && !b.low {
				want++
			}
		}
		if got := n.firstAbove(b, 0); got != want {
			t.Fatalf("got item %d, want %d", got, want)
		}
	})
}

func TestALoadThatSpillsIsAllOrNothing(t *testing.T) {
	dir := t.TempDir()
	f, other := newJob(t, dir), newJob(t, dir)
	o := accounts(f)
	load := func(first int) *Loader {
		loader := must(o.Load(f, "", false))
		loader.t.capacity, loader.t.spill = 4*pageSize, newSpill(dir)
		for i := range 4000 {
			check(loader.Add(record(o.Format(), first+2*(i*7919%4000), i%1000)))
		}
		equal(t, len(loader.t.spill.spots) > 0, true)
		return loader
	}
	check(load(0).Commit())
	aborted := load(1)
	equal(t, agreeing(t, other), 4000)
	check(aborted.Abort())
	equal(t, agreeing(t, other), 4000)
	check(load(1).Commit())
	equal(t, agreeing(t, other), 8000)
}
