package sorter

import (
	"bufio"
	"bytes"
	"cmp"
	"container/heap"
	"encoding/binary"
	"errors"
	"io"
	"slices"

	"github.com/clsh/clsh/internal/scratch"
)

const bufferSize = 64 << 10

// spill is a temporary file of sorted runs, which are merged as they are read.
type spill struct {
	file       *scratch.File
	out        *bufio.Writer
	start, end int64
	runs       runHeap
	// delivered says that the first run's entry has been given out.
	delivered bool
}

// run reads one sorted part of the file. entry is its present key and record.
type run struct {
	start int64
	in    *bufio.Reader
	entry []byte
}

func newSpill(keySize int) (*spill, error) {
	file, err := scratch.Create("", "clsh-sort-")
	if err != nil {
		return nil, err
	}
	return &spill{file: file, out: bufio.NewWriterSize(file, bufferSize), runs: runHeap{keySize: keySize}}, nil
}

func (s *spill) write(entry []byte) {
	_, _ = s.out.Write(entry) // The buffer keeps a failure for endRun.
	s.end += int64(len(entry))
}

func (s *spill) endRun() error {
	if err := s.out.Flush(); err != nil {
		return err
	}
	r := &run{start: s.start, in: bufio.NewReaderSize(io.NewSectionReader(s.file, s.start, s.end-s.start), bufferSize)}
	if err := r.advance(); err != nil {
		return err
	}
	s.start = s.end
	heap.Push(&s.runs, r)
	return nil
}

func (r *run) advance() error {
	var length [lengthSize]byte
	if _, err := io.ReadFull(r.in, length[:]); err != nil {
		return err
	}
	size := int(binary.BigEndian.Uint32(length[:]))
	r.entry = slices.Grow(r.entry[:0], size)[:size]
	_, err := io.ReadFull(r.in, r.entry)
	return err
}

func (s *spill) next() ([]byte, error) {
	if s.delivered {
		switch err := s.runs.all[0].advance(); {
		case errors.Is(err, io.EOF):
			heap.Pop(&s.runs)
		case err != nil:
			return nil, err
		default:
			heap.Fix(&s.runs, 0)
		}
	}
	if s.delivered = s.runs.Len() > 0; !s.delivered {
		return nil, io.EOF
	}
	return s.runs.all[0].entry[s.runs.keySize:], nil
}

func (s *spill) close() error { return s.file.Close() }

// runHeap has the run with the lowest key first, and among equals the earliest.
type runHeap struct {
	all     []*run
	keySize int
}

func (h *runHeap) Len() int      { return len(h.all) }
func (h *runHeap) Swap(i, j int) { h.all[i], h.all[j] = h.all[j], h.all[i] }
func (h *runHeap) Push(r any)    { h.all = append(h.all, r.(*run)) }

func (h *runHeap) Less(i, j int) bool {
	a, b := h.all[i], h.all[j]
	return cmp.Or(bytes.Compare(a.entry[:h.keySize], b.entry[:h.keySize]), cmp.Compare(a.start, b.start)) < 0
}

func (h *runHeap) Pop() any {
	last := h.all[len(h.all)-1]
	h.all = h.all[:len(h.all)-1]
	return last
}
