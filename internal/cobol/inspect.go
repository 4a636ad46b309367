package cobol

import (
	"bytes"

	"github.com/clsh/clsh/internal/cobol/picture"
	"github.com/clsh/clsh/internal/cobol/syntax"
)

type inspectMode uint8

const (
	everyCharacter inspectMode = iota
	everyMatch
	leadingMatches
	firstMatch
	converting
)

// inspection is one compiled comparand of INSPECT.
type inspection struct {
	mode                       inspectMode
	pattern, by, before, after *chars
	counter                    *counter
	// table is the translation of CONVERTING, when both its operands are constant.
	table *[256]byte
}

// inspecting is the state of one inspection while a statement runs.
type inspecting struct {
	pattern, by []byte
	start, end  int
	matches     int
}

func (c *compiler) inspect(s *syntax.Inspect) {
	subject := c.displayItem(c.operand(s.Item))
	if s.Replacing != nil && subject.item == nil {
		c.errorf(s.Item, "REPLACING and CONVERTING need a data item")
	}
	for _, phrases := range [...][]syntax.Inspection{s.Tallying, s.Replacing} {
		if phrases == nil {
			continue
		}
		steps := each(phrases, c.inspection)
		inspect := func(m *machine, text []byte) { inspectTogether(m, steps, text) }
		if len(steps) == 1 {
			inspect = steps[0].alone
		}
		if subject.Category == picture.Numeric && subject.Signed && subject.item != nil {
			inspect = withoutSign(subject, inspect)
		}
		at := subject.place
		c.do(func(m *machine) { inspect(m, at.bytes(m)) })
	}
}

// withoutSign inspects a signed item as if it had been moved to an unsigned one, and keeps its sign.
func withoutSign(o *operand, inspect func(*machine, []byte)) func(*machine, []byte) {
	return func(m *machine, text []byte) {
		sign, digits := &text[len(text)-1], text[:len(text)-1]
		if o.SignLeading {
			sign, digits = &text[0], text[1:]
		}
		switch zone := *sign & 0xF0; {
		case o.SignSeparate:
			inspect(m, digits)
		case zone != 0xC0 && zone != 0xD0:
			inspect(m, text)
		default:
			*sign |= 0xF0
			if inspect(m, text); *sign >= 0xF0 {
				*sign &= zone | 0xF
			}
		}
	}
}

func (c *compiler) inspection(phrase syntax.Inspection) *inspection {
	modes := map[string]inspectMode{"ALL": everyMatch, "LEADING": leadingMatches, "FIRST": firstMatch, "CONVERTING": converting}
	in := &inspection{mode: modes[phrase.Mode], pattern: c.chars(phrase.Pattern), by: c.chars(phrase.By),
		before: c.chars(phrase.Before), after: c.chars(phrase.After), counter: c.counter(phrase.Counter)}
	if phrase.By != nil && phrase.Pattern != nil {
		pattern, by := c.operand(phrase.Pattern), c.operand(phrase.By)
		if !by.repeats && !by.varies && !pattern.varies && by.Size != pattern.Size {
			c.errorf(phrase.By, "The replacement has %d characters, but what it replaces has %d", by.Size, pattern.Size)
		}
	}
	if in.mode == converting && in.pattern.constant != nil && in.by.constant != nil {
		in.table = new(translation(in.pattern.constant, in.by.constant))
	}
	return in
}

func translation(from, to []byte) (table [256]byte) {
	for char := range table {
		table[char] = byte(char)
	}
	for i := len(from) - 1; i >= 0 && len(to) > 0; i-- {
		table[from[i]] = to[i%len(to)]
	}
	return table
}

// begin reads the operands and finds the part of the text that BEFORE and AFTER leave.
func (in *inspection) begin(m *machine, text []byte, state *inspecting) {
	state.end = len(text)
	if in.pattern != nil {
		state.pattern = in.pattern.bytes(m)
	}
	if in.by != nil {
		state.by = in.by.bytes(m)
	}
	if in.after != nil {
		mark := in.after.bytes(m)
		if state.start = len(text); index(text, mark) >= 0 {
			state.start = index(text, mark) + len(mark)
		}
	}
	if in.before != nil {
		if at := index(text[state.start:], in.before.bytes(m)); at >= 0 {
			state.end = state.start + at
		}
	}
	if in.pattern != nil && len(state.pattern) == 0 {
		state.end = state.start
	}
}

// alone does an inspection that competes with no other.
func (in *inspection) alone(m *machine, text []byte) {
	var state inspecting
	in.begin(m, text, &state)
	text = text[state.start:state.end]
	switch pattern := state.pattern; {
	case in.mode == converting:
		in.convert(text, pattern, state.by)
	case in.mode == everyCharacter:
		repeat(text, state.by[:min(len(state.by), 1)])
		state.matches = len(text)
	case in.mode == everyMatch && in.by == nil && len(text) > 0:
		state.matches = bytes.Count(text, pattern)
	case in.mode == leadingMatches && len(pattern) == 1:
		for ; state.matches < len(text) && text[state.matches] == pattern[0]; state.matches++ {
			replace(text[state.matches:][:1], state.by)
		}
	default:
		for len(text) > 0 && (in.mode != firstMatch || state.matches == 0) {
			at := index(text, pattern)
			if at < 0 || at > 0 && in.mode == leadingMatches {
				break
			}
			replace(text[at:at+len(pattern)], state.by)
			text, state.matches = text[at+len(pattern):], state.matches+1
		}
	}
	if in.counter != nil {
		in.counter.add(m, state.matches)
	}
}

func replace(match, by []byte) {
	if len(match) == 1 && len(by) > 0 {
		match[0] = by[0]
	} else {
		repeat(match, by)
	}
}

func (in *inspection) convert(text, from, to []byte) {
	table := in.table
	if table == nil {
		table = new(translation(from, to))
	}
	for i, char := range text {
		text[i] = table[char]
	}
}

// inspectTogether goes through the text once. At each place the first inspection that matches takes it.
func inspectTogether(m *machine, steps []*inspection, text []byte) {
	var few [8]inspecting
	states := few[:0]
	for _, in := range steps {
		states = append(states, inspecting{})
		in.begin(m, text, &states[len(states)-1])
	}
	for at := 0; at < len(text); {
		taken := 0
		for i := 0; i < len(steps) && taken == 0; i++ {
			taken = states[i].take(steps[i].mode, text, at)
		}
		at += max(taken, 1)
	}
	for i, in := range steps {
		if in.counter != nil {
			in.counter.add(m, states[i].matches)
		}
	}
}

// take returns how many characters the inspection takes at a place.
func (s *inspecting) take(mode inspectMode, text []byte, at int) int {
	length := max(len(s.pattern), 1)
	if at < s.start || at+length > s.end {
		return 0
	}
	interrupted := mode == leadingMatches && s.matches > 0 && at != s.start
	if interrupted || mode != everyCharacter && (text[at] != s.pattern[0] || !bytes.HasPrefix(text[at:], s.pattern)) {
		if mode == leadingMatches {
			s.end = 0
		}
		return 0
	}
	replace(text[at:at+length], s.by)
	if s.matches, s.start = s.matches+1, at+length; mode == firstMatch {
		s.end = 0
	}
	return length
}
