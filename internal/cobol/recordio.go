package cobol

import (
	"cmp"

	"github.com/clsh/clsh/internal/cobol/layout"
	"github.com/clsh/clsh/internal/cobol/picture"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/ebcdic"
)

// recordVerb is a compiled READ, WRITE, REWRITE, DELETE, START, RELEASE or RETURN.
type recordVerb struct {
	*fileStatement
	record place
	// advance is nil without an ADVANCING phrase.
	advance *advancing
	// sequential says that the verb works at the file's position. A READ that does has a direction.
	sequential bool
	direction  string
	noLock     bool
	keyPhrase
	// format, nullMap and nullKeyMap are the operands of those phrases, or nil.
	format, nullMap, nullKeyMap *operand
	indicators                  *indicatorArea
}

func (v *recordVerb) reads() bool { return v.verb == "READ" || v.verb == "RETURN" }

func (c *compiler) recordIO(s *syntax.RecordIO) {
	spec, record := c.subjectOf(s)
	if spec != nil && spec.feature == "" && s.Subfile {
		c.errorf(s, "SUBFILE needs a workstation file, and %s is not one", spec.name)
	}
	if statement := c.usable(s.Subject, spec, s.Verb); statement == nil {
		c.checkOperands(s)
	} else if verb := c.recordVerb(s, statement); record != nil {
		if verb.record = record.place; s.Data != nil {
			c.do(c.move(c.operand(s.Data), c.receiver(s.Subject)))
		}
		c.try(verb.run)
	} else if into := c.into(s, spec); into != nil {
		c.do(func(m *machine) {
			if verb.run(m) {
				into(m)
			}
		})
	} else {
		c.try(verb.run)
	}
	c.filePhrases(s, spec)
}

// checkOperands reports the names that are not defined in a statement that cannot run.
func (c *compiler) checkOperands(s *syntax.RecordIO) {
	if s.Data != nil {
		c.operand(s.Data)
	}
	c.checkNames(append([]*syntax.Ref{s.NullMap, s.NullKeyMap}, s.Keys...)...)
}

func (c *compiler) recordVerb(s *syntax.RecordIO, statement *fileStatement) *recordVerb {
	spec := statement.spec
	statement.hasAtEnd, statement.hasInvalidKey = s.AtEnd.On != nil, s.InvalidKey.On != nil
	v := &recordVerb{fileStatement: statement, record: spec.area, advance: c.advancing(s.Advancing), noLock: s.NoLock,
		sequential: spec.entry.Access == "SEQUENTIAL" || !spec.hasKey(), keyPhrase: c.keyPhrase(s, spec),
		indicators: c.indicatorArea(s.Indicators)}
	if v.reads() && (v.sequential || s.Direction != "" || s.AtEnd.Present() && s.Keys == nil) {
		v.direction = cmp.Or(s.Direction, "NEXT")
	}
	switch {
	case (s.Verb == "START" || s.Verb == "DELETE" || v.reads() && v.direction != "NEXT") && !spec.hasKey():
		c.errorf(s, "%s needs a RELATIVE or INDEXED file, and %s is %s", cmp.Or(s.Direction, s.Verb), spec.name, spec.entry.Organization)
	case s.Verb == "START" && spec.entry.Organization == "RELATIVE" && spec.entry.RelativeKey == nil:
		c.errorf(s, "START needs a RELATIVE KEY, and %s has none", spec.name)
	}
	if s.Format != nil {
		v.format = c.operand(s.Format)
	}
	if s.NullMap != nil {
		v.nullMap = c.receiver(s.NullMap)
	}
	if s.NullKeyMap != nil {
		v.nullKeyMap = c.receiver(s.NullKeyMap)
	}
	return v
}

// subjectOf returns the file that a statement works on, and the record if the statement names one.
func (c *compiler) subjectOf(s *syntax.RecordIO) (*fileSpec, *operand) {
	if s.Verb != "WRITE" && s.Verb != "REWRITE" && s.Verb != "RELEASE" {
		return c.file(syntax.Name{At: s.Subject.At, Text: s.Subject.Name}), nil
	}
	item := c.lookUp(s.Subject)
	if item == nil {
		return nil, nil
	}
	if h := c.homes[item]; h != nil && h.file != nil {
		return h.file, c.access(item, s.Subject, false)
	}
	c.errorf(s.Subject, "%s takes a level-01 record of a file, and %s is not one", s.Verb, item.Name)
	return nil, nil
}

// into compiles the move of an INTO phrase, or returns nil if there is none.
func (c *compiler) into(s *syntax.RecordIO, spec *fileSpec) func(*machine) {
	if s.Data == nil {
		return nil
	}
	ref, ok := s.Data.(*syntax.Ref)
	if !ok {
		c.errorf(s.Data, "INTO takes a data item")
		return nil
	}
	from := computed(s.At, spec.name, picture.Group, func(m *machine) []byte { return spec.area.bytes(m)[:m.file(spec).length] })
	if len(spec.records) == 1 && !spec.description.Varying && spec.records[0].Category != picture.Group {
		from = c.access(spec.records[0], &syntax.Ref{At: s.At}, false)
	}
	return c.move(from, c.receiver(ref))
}

// filePhrases emits AT END, INVALID KEY and END-OF-PAGE. Their NOT forms run only after success.
func (c *compiler) filePhrases(s *syntax.RecordIO, spec *fileSpec) {
	is := func(class byte) test {
		return func(m *machine) bool { return spec != nil && m.file(spec).status.class() == class }
	}
	atEndOfPage := func(m *machine) bool { return spec != nil && m.file(spec).endOfPage }
	for _, phrase := range [...]struct {
		syntax.Branches
		arose test
	}{{s.AtEnd, is(atEnd)}, {s.InvalidKey, is(invalidKey)}, {s.EndOfPage, atEndOfPage}} {
		if phrase.Present() {
			arose := c.tested(phrase.arose, nil)
			c.anyOf(c.tested(is(successful), nil), arose)(false, c.statement.end)
			c.choose(arose, phrase.On, phrase.NotOn)
		}
	}
}

// run reports whether the verb succeeded.
func (v *recordVerb) run(m *machine) bool {
	record, spec := v.record.bytes(m), v.spec
	if spec.length == nil || v.verb != "WRITE" && v.verb != "REWRITE" && v.verb != "RELEASE" {
		return v.runOn(m, record, len(record))
	}
	return v.runOn(m, spec.area.bytes(m), spec.length.get(m))
}

// runOn is run for a record of some length, which has yet to be checked.
func (v *recordVerb) runOn(m *machine, record []byte, length int) bool {
	f := m.file(v.spec)
	result := ended(v.admit(f, length))
	if f.endOfPage, f.lastRead = false, nil; result.succeeded() {
		if record, result = f.do(m, v, record[:length]); v.reads() && result.succeeded() {
			result = v.deliver(m, f, record, result)
		}
	}
	return v.conclude(m, f, result, f.mode)
}

// admit makes the checks that do not depend on the device.
func (v *recordVerb) admit(f *file, length int) fileStatus {
	switch v.verb {
	case "READ", "START":
		if f.mode != syntax.Input && f.mode != syntax.InputOutput {
			return statusNotForInput
		}
	case "WRITE":
		if f.mode == syntax.Closed || f.mode == syntax.Input || f.mode == syntax.InputOutput && v.sequential {
			return statusNotForOutput
		}
		return v.admitLength(length)
	case "RELEASE", "RETURN":
		return v.admitToSort(f, length)
	default:
		return v.admitChange(f, length)
	}
	return statusOK
}

func (v *recordVerb) admitChange(f *file, length int) fileStatus {
	switch {
	case f.mode != syntax.InputOutput:
		return statusNotForUpdate
	case v.sequential && f.lastRead == nil:
		return statusNotRead
	case v.sequential && f.lastRead.noLock:
		return statusReadUnlocked
	case v.verb == "DELETE":
		return statusOK
	case v.spec.description.Varying && !v.spec.hasKey() && length != f.length:
		return statusWrongLength
	}
	return v.admitLength(length)
}

func (v *recordVerb) admitLength(length int) fileStatus {
	if !v.spec.allowsLength(length) {
		return statusWrongLength
	}
	return statusOK
}

// allowsLength reports whether a record's length is within the bounds of the RECORD clause.
func (spec *fileSpec) allowsLength(length int) bool {
	d := spec.description
	return !d.Varying && spec.length == nil || length >= d.MinLength && length <= min(cmp.Or(d.MaxLength, spec.size), spec.size)
}

// deliver puts a record that has been read in the record area.
func (v *recordVerb) deliver(m *machine, f *file, record []byte, result outcome) outcome {
	spec := v.spec
	ebcdic.Assign(spec.area.bytes(m), record)
	if f.lastRead, f.length = v, spec.size; !spec.description.Varying && spec.length == nil {
		return result
	}
	if f.length = min(len(record), spec.size); spec.length != nil {
		spec.length.set(m, f.length)
	}
	if !spec.allowsLength(len(record)) {
		return ended(statusOtherLength)
	}
	return result
}

// declareFileRegisters declares the special registers of files, if the source uses them.
func (c *compiler) declareFileRegisters() {
	for _, register := range [...]struct {
		name  string
		shape layout.Shape
		place **place
	}{
		{"DB-FORMAT-NAME", layout.Text(10), &c.module.formatName},
		{"SORT-RETURN", layout.Number(layout.Binary, 4, 0, true), &c.module.sortReturn},
	} {
		if c.mentions(register.name) {
			start := c.register(register.name, register.shape, true)
			*register.place = &place{start: start, end: start + register.shape.Size}
			if register.shape.Category == picture.Alphanumeric {
				ebcdic.Fill(c.module.image[start:])
			}
		}
	}
}
