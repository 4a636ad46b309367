package dbfile

import (
	"bytes"
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/clsh/clsh/internal/dds"
	_ "github.com/clsh/clsh/internal/seeded"
)

// modelRecord is what the test expects of a record. changed orders those that share an alternate key.
type modelRecord struct {
	number  int64
	data    []byte
	changed int
}

// Keys this long make the trees deep, and the small cache makes pages come and go.
const modelKey = 1000

func TestRecordsAndPathsFollowAModel(t *testing.T) {
	for _, library := range []string{"QGPL", "QTEMP"} {
		t.Run(library, func(t *testing.T) { followModel(t, library+"/MODEL") })
	}
}

func followModel(t *testing.T, name string) {
	f, random := newJob(t, t.TempDir()), rand.New(rand.NewPCG(1, 2))
	o := createFrom(f, name, dds.Flat("R", modelKey+2))
	options := Options{Mode: InputOutput, Keys: []Key{{Length: modelKey}, {Offset: modelKey, Length: 1, Duplicates: true}}}
	file := open(f, name, options)
	file.data.capacity = 40 * pageSize
	var model []modelRecord
	for step := range 1500 {
		data := make([]byte, modelKey+2)
		data[0], data[1], data[modelKey], data[modelKey+1] = byte(random.IntN(3)), byte(random.Int()), byte(random.IntN(5)), byte(step)
		at := slices.IndexFunc(model, func(r modelRecord) bool { return bytes.Equal(r.data[:modelKey], data[:modelKey]) })
		shrinking := step > 1000
		switch action := random.IntN(100); {
		case action == 0:
			check(file.Close())
			file = open(f, name, options)
			compareWithModel(t, file, model)
		case action == 1 && at < 0:
			loader := must(o.Load(f, "", false))
			loader.t.capacity = 0
			check(loader.Add(data))
			check(loader.Add(bytes.Repeat([]byte{9}, modelKey+2)))
			check(loader.Abort())
		case at < 0 && shrinking:
			fails(t, file.DeleteKey(data), ErrNotFound, "")
		case at < 0:
			model = append(model, modelRecord{must(file.Write(data)), data, step})
		case action < 20:
			fails(t, errorOf(file.Write(data)), ErrDuplicate, "CPF5026")
		case action < 40 || shrinking:
			check(file.DeleteKey(data))
			model = slices.Delete(model, at, at+1)
		default:
			if check(file.UpdateKey(data)); data[modelKey] != model[at].data[modelKey] {
				model[at].changed = step
			}
			model[at].data = data
		}
	}
	compareWithModel(t, file, model)
	equal(t, must(o.Count(file.Member)).Records, int64(len(model)))
}

func compareWithModel(t *testing.T, file *File, model []modelRecord) {
	t.Helper()
	orders := []func(a, b modelRecord) int{
		func(a, b modelRecord) int { return bytes.Compare(a.data, b.data) },
		func(a, b modelRecord) int {
			return cmp.Or(cmp.Compare(a.data[modelKey], b.data[modelKey]), a.changed-b.changed)
		},
	}
	for key, order := range orders {
		file.UseKey(key)
		sorted := slices.SortedFunc(slices.Values(model), order)
		file.Rewind()
		for _, read := range []func() (*Record, error){file.Next, file.Prior} {
			for i, want := range sorted {
				if got := must(read()); got.Number != want.number || !bytes.Equal(got.Data, want.data) {
					t.Fatalf("key %d, record %d: got number %d, want %d", key, i, got.Number, want.number)
				}
			}
			fails(t, errorOf(read()), ErrEnd, "")
			slices.Reverse(sorted)
			file.ToEnd()
		}
	}
	file.UseKey(0)
}

func TestKeyBytesSortAsNumbersDo(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		layout := dds.Layout{Type: rapid.SampledFrom([]dds.Type{dds.Packed, dds.Zoned, dds.Binary, dds.Float}).Draw(t, "type"), Length: 6}
		format := dds.NewFormat("R", &dds.Field{Layout: layout})
		key := keyColumn{format.Fields[0], rapid.Bool().Draw(t, "descend"), rapid.SampledFrom([]dds.KeyOrder{dds.Natural, dds.Absolute}).Draw(t, "order")}
		k := newKeyer(pathSpec{Keys: []keyColumn{key}})
		for range 20 {
			a, b := rapid.IntRange(-999999, 999999).Draw(t, "a"), rapid.IntRange(-999999, 999999).Draw(t, "b")
			got := bytes.Compare(k.prefix(nil, record(format, a), nil), k.prefix(nil, record(format, b), nil))
			if key.Order == dds.Absolute {
				a, b = max(a, -a), max(b, -b)
			}
			if key.Descend {
				a, b = b, a
			}
			if got != cmp.Compare(a, b) {
				t.Fatalf("%d and %d compare as %d", a, b, got)
			}
		}
	})
}

// BenchmarkKeyed writes records, updates half as many by key, scans them, and reads twice as many by key.
// The first member fits in the cache, and the second does not.
func BenchmarkKeyed(b *testing.B) {
	for _, records := range []int{100_000, 1_000_000} {
		b.Run(fmt.Sprint(records), func(b *testing.B) { benchmarkKeyed(b, records) })
	}
}

func benchmarkKeyed(b *testing.B, records int) {
	f := newJob(b, b.TempDir())
	createFrom(f, "QGPL/KEYED", dds.Flat("R", 100))
	data, keys, picked := make([]byte, 100), []Key{{Length: 8}}, 0
	pick := func(file *File) *Record {
		picked = (picked + 7919) % records
		return must(file.ReadKey(fmt.Appendf(data[:0], "%08d", picked)))
	}
	for b.Loop() {
		file := open(f, "KEYED", Options{Mode: Output, Keys: keys, Clear: true})
		for i := range records {
			must(file.Write(fmt.Appendf(data[:0], "%08d", i)[:100]))
		}
		check(file.Close())
		file = open(f, "KEYED", Options{Mode: InputOutput, Keys: keys})
		for range records / 2 {
			check(file.UpdateKey(pick(file).Data))
		}
		check(file.Close())
		file = open(f, "KEYED", Options{Mode: Input, Keys: keys})
		for range records {
			must(file.Next())
		}
		for range 2 * records {
			pick(file)
		}
		check(file.Close())
	}
}

func BenchmarkOpenWriteClose(b *testing.B) {
	f := newJob(b, b.TempDir())
	format, id := accounts(f).Format(), 0
	for b.Loop() {
		file := open(f, "ACCT", Options{Mode: Output})
		id++
		must(file.Write(record(format, id)))
		check(file.Close())
	}
}
