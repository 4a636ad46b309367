package clrun

import (
	"slices"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/ebcdic"
)

// piece is one operand of a chain of concatenations.
type piece struct {
	// The operand is a variable, or else a constant if eval is nil.
	variable *variable
	constant []byte
	eval     func(*machine) []byte
	// trim drops the trailing blanks of all that comes before the piece, and blank then adds one.
	trim, blank bool
}

func pieceOf(e expr, op cl.Operator) piece {
	p := piece{variable: e.variable, eval: e.text, trim: op != cl.Cat, blank: op == cl.BCat}
	if e.constant != nil && e.class == character {
		p.constant, p.eval = e.text(nil), nil
	}
	return p
}

func concatenation(op cl.Operator, x, y expr) expr {
	pieces := slices.Clip(x.pieces)
	if pieces == nil {
		pieces = []piece{pieceOf(x, cl.Cat)}
	}
	pieces = append(pieces, pieceOf(y, op))
	result := textExpr(0, func(m *machine) []byte { return m.join(pieces) })
	if result.pieces = pieces; op == cl.Cat && x.length > 0 && y.length > 0 {
		result.length = x.length + y.length
	}
	return result
}

// join builds a concatenation at the end of the scratch area.
func (m *machine) join(pieces []piece) []byte {
	start := len(m.scratch)
	for i := range pieces {
		p, end := &pieces[i], len(m.scratch)
		text := p.constant
		if p.variable != nil {
			text = m.bytes(p.variable)
		} else if p.eval != nil {
			text = p.eval(m) // what it leaves in the scratch area is written over below
		}
		if p.trim {
			end = start + len(ebcdic.TrimRight(m.scratch[start:end]))
		}
		if m.scratch = append(m.scratch[:end], text...); p.blank {
			// The blank goes in last, since text may have been lying in its place.
			m.scratch = append(m.scratch, 0)
			copy(m.scratch[end+1:], m.scratch[end:])
			m.scratch[end] = ebcdic.Blank
		}
	}
	return m.scratch[start:]
}

// canJoinInto reports whether a concatenation is sure to fit v, and reads nothing that lies in v.
func canJoinInto(v *variable, pieces []piece) bool {
	length := 0
	for _, p := range pieces {
		if from := p.variable; from != nil {
			if from.slot != ownSlot || (from.offset < v.offset+v.size && v.offset < from.offset+from.size) {
				return false
			}
			length += from.size
		} else if p.eval != nil {
			return false
		}
		if length += len(p.constant); p.blank {
			length++
		}
	}
	return v.slot == ownSlot && length <= v.size
}

// joinInto builds a concatenation that [canJoinInto] allows in its receiver.
func (m *machine) joinInto(receiver []byte, pieces []piece) {
	// last is the piece before end. It is trimmed where it came from, since reading a fresh copy stalls the processor.
	end, last := 0, receiver[:0]
	for i := range pieces {
		p := &pieces[i]
		if p.trim {
			kept := len(ebcdic.TrimRight(last))
			if end -= len(last) - kept; kept == 0 {
				end = len(ebcdic.TrimRight(receiver[:end]))
			}
		}
		if p.blank {
			receiver[end] = ebcdic.Blank
			end++
		}
		if last = p.constant; p.variable != nil {
			last = m.bytes(p.variable)
		}
		if len(last) == 1 {
			receiver[end] = last[0]
		} else {
			copy(receiver[end:], last)
		}
		end += len(last)
	}
	ebcdic.Fill(receiver[end:])
}
