package cobol

import (
	"encoding/binary"
	"slices"

	"github.com/clsh/clsh/internal/cobol/diag"
	"github.com/clsh/clsh/internal/cobol/layout"
	"github.com/clsh/clsh/internal/cobol/picture"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/number"
	"github.com/clsh/clsh/objects"
	"github.com/clsh/clsh/params"
)

// maxParameters is the most that a procedure takes on IBM i.
const maxParameters = 400

// formal is one parameter of a program or an entry.
type formal struct {
	item            *layout.Item
	area            int
	value, optional bool
	// buffer holds the copy of a parameter that is passed BY VALUE.
	buffer int
}

// returnItem is the operand of RETURNING in a procedure division header.
type returnItem struct {
	item *layout.Item
	address
	// buffer gives storage to an item of the LINKAGE SECTION; otherwise it is negative.
	buffer int
}

// declareSignatures reads USING and RETURNING of the header and of each ENTRY.
func (c *compiler) declareSignatures() {
	c.main = c.entryPoint(c.routine.name, c.tree.Using)
	c.entries = map[*syntax.Entry]*Program{}
	for _, section := range c.tree.Sections {
		for _, paragraph := range section.Paragraphs {
			for _, s := range slices.Concat(paragraph.Sentences...) {
				if entry, ok := s.(*syntax.Entry); ok && c.outer == nil {
					c.entries[entry] = c.entryPoint(c.programName(entry.Name), entry.Using)
					c.module.entries = append(c.module.entries, c.entries[entry])
				}
			}
		}
	}
	if ref := c.tree.Returning; ref != nil {
		c.declareReturning(ref)
	}
}

// entryPoints returns the program's own entry point and those of its ENTRY statements.
func (c *compiler) entryPoints() []*Program {
	if c.outer != nil {
		return []*Program{c.main}
	}
	return append([]*Program{c.main}, c.module.entries...)
}

func (c *compiler) entryPoint(name string, using []syntax.Parameter) *Program {
	p := &Program{Name: name, routine: c.routine, start: c.newLabel()}
	if len(using) > maxParameters {
		c.report.Errorf(using[maxParameters].Name.Pos, diag.Limit, "USING has more parameters than the limit of %d", maxParameters)
	}
	for _, parameter := range using {
		item := c.lookUp(&syntax.Ref{At: parameter.Name.At, Name: parameter.Name.Text})
		declared := objects.Parameter{Name: parameter.Name.Text, Optional: parameter.Optional}
		f := formal{item: item, value: parameter.Value, optional: parameter.Optional, buffer: c.newBuffer()}
		switch h := c.homes[item]; {
		case item == nil:
			f.item, f.area = &layout.Item{Unknown: true}, newSlot(&c.module.areas)
		case h == nil || h.section != linkageSection || h.owner != c || h.area == static:
			c.report.Errorf(parameter.Name.Pos, diag.Linkage, "%s must be a level-01 or level-77 item of this program's LINKAGE SECTION", item.Name)
		case parameter.Value && parameter.Optional:
			c.report.Errorf(parameter.Name.Pos, diag.Linkage, "%s is passed BY VALUE, so it cannot be OPTIONAL", item.Name)
		default:
			f.area, c.routine.parameters = h.area, append(c.routine.parameters, h.area)
			if item.Variable && !item.Unknown {
				declared.Type = params.Char.Of(0)
			} else if !item.Unknown {
				declared.Type = item.Type()
			}
		}
		p.using, p.parameters = append(p.using, f), append(p.parameters, declared)
	}
	return p
}

// mayBeAbsent notes that the program tests whether a linkage area has storage, so its callers need not pass one.
func (c *compiler) mayBeAbsent(area int) {
	for owner := c; owner != nil; owner = owner.outer {
		for _, p := range owner.entryPoints() {
			for i, parameter := range p.using {
				p.parameters[i].Optional = p.parameters[i].Optional || parameter.area == area
			}
		}
	}
}

func (c *compiler) declareReturning(ref *syntax.Ref) {
	item := c.lookUp(ref)
	switch h := c.homes[item]; {
	case item == nil:
	case h == nil || h.section == fileSection || item.IsIndexName() || ref.Subscripts != nil || ref.Start != nil:
		c.report.Errorf(ref.Pos, diag.Linkage, "RETURNING takes a level-01 or level-77 item of the LINKAGE or WORKING-STORAGE SECTION")
	case slices.ContainsFunc(c.main.using, func(f formal) bool { return f.item == item }):
		c.report.Errorf(ref.Pos, diag.Linkage, "%s cannot stand in both USING and RETURNING", item.Name)
	default:
		r := &returnItem{item: item, address: address{area: h.area, offset: h.offset}, buffer: -1}
		if c.routine.returning = r; h.section == linkageSection && h.area != static {
			r.buffer = c.newBuffer()
		}
	}
}

// Run implements [objects.Program]. Only package job can call it.
func (p *Program) Run(call objects.Call) error {
	f, r := call.(*job.Frame), p.routine
	a, _ := f.Activation().(*activation)
	if a == nil {
		var err error
		if a, err = r.module.activate(f); err != nil {
			return err
		}
	} else if a.rested {
		a.rested = false
		a.restore(r.module.routines[0])
	}
	m := a.machines[r.index]
	if m.active || r.initial || r.localImage != nil {
		var err error
		if m, err = m.prepare(f); err != nil {
			return err
		}
	}
	if call := (servedCall{f.SettledSite(), p}); call != m.served {
		if err := m.receive(call, f); err != nil {
			return err
		}
	}
	unit := a.unit
	m.main = unit.calls == 0 && f.Boundary() == f && (unit.activations[0] == a || unit.group.Name == job.DefaultGroup)
	m.frame, m.pc, m.active, f.Running = f, r.labels[p.start], true, m
	if m.performed {
		m.performs, m.performed = m.performs[:0], false
		clear(m.exits)
	}
	unit.calls++
	ending, err := m.run(m.pc)
	unit.calls--
	m.active = false
	return m.leave(ending, err)
}

// prepare returns the machine for a call that needs more than the last-used state.
func (m *machine) prepare(f *job.Frame) (*machine, error) {
	r := m.routine
	if m.active && !r.recursive {
		return nil, refuse(f, f.SystemMessage(job.EscapeType, "CLS4100", r.name))
	}
	if m.active {
		m = m.deeper()
	}
	if r.initial {
		m.restore(r)
	}
	if r.localImage == nil {
		return m, nil
	}
	if m.local == nil {
		if err := f.Reserve(len(r.localImage)); err != nil {
			return nil, err
		}
		m.local = make([]byte, len(r.localImage))
		m.reserved += len(m.local)
	}
	copy(m.local, r.localImage)
	m.areas[r.localArea] = m.local
	return m, nil
}

// deeper returns an idle machine for a recursive call.
func (m *machine) deeper() *machine {
	for ; m.active; m = m.inner {
		if m.inner == nil {
			m.inner = newMachine(m.routine, m.activation)
			m.inner.areas = slices.Clone(m.areas)
			m.inner.fast.Areas = m.inner.areas
		}
	}
	return m
}

// servedCall is a call from a place that always passes the same storage.
type servedCall struct {
	from  *job.Site
	entry *Program
}

// receive gives the parameters their storage, which runs on to the end of the caller's.
func (m *machine) receive(call servedCall, f *job.Frame) error {
	r, p := m.routine, call.entry
	if m.served = call; call.from == nil || r.module.setsAddresses || r.returning != nil {
		m.served = servedCall{}
	}
	if len(r.parameters) > len(f.Args) || len(r.parameters) > len(p.using) {
		for _, area := range r.parameters {
			m.areas[area] = nil
		}
	}
	for i := range min(len(p.using), len(f.Args)) {
		arg, parameter := &f.Args[i], &p.using[i]
		if !parameter.value || arg.Bytes == nil {
			m.areas[parameter.area] = arg.Bytes[:cap(arg.Bytes)]
			continue
		}
		m.served = servedCall{}
		own := params.Value{Type: parameter.item.Type(), Bytes: slices.Clip(m.buffer(parameter.buffer, parameter.item.Size))}
		if m.areas[parameter.area] = own.Bytes; convert(own, *arg) != nil {
			return refuse(f, f.SystemMessage(job.EscapeType, "MCH1210").Explain("The value passed to "+parameter.item.Name+" does not fit it."))
		}
	}
	if ret := r.returning; ret != nil && ret.buffer >= 0 {
		m.areas[ret.area] = slices.Clip(m.buffer(ret.buffer, ret.item.Size))
		clear(m.areas[ret.area])
		if ret.item.Category == picture.Numeric && !ret.item.IsFloat() {
			ret.item.Store(m.areas[ret.area], number.Value{})
		}
	}
	return nil
}

// convert copies a value. A number that has another layout is converted, as a value has no address to misread.
func convert(to, from params.Value) error {
	if to.Type != from.Type && to.Type.IsNumeric() && from.Type.IsNumeric() {
		d, err := from.Decimal()
		if err != nil {
			return err
		}
		return to.SetDecimal(d)
	}
	ebcdic.Assign(to.Bytes, from.Bytes)
	return nil
}

// leave ends a call in the way that its last instruction asks for.
func (m *machine) leave(ending opcode, err error) error {
	f, r := m.frame, m.routine
	if m.local != nil {
		f.Job.Pointers.Forget(m.local)
	}
	if r.initial {
		if failed := m.closeFiles(r); failed != nil && err == nil {
			return refuse(f, f.SystemMessage(job.EscapeType, "CLS0001", failed.Error()))
		}
	}
	if err != nil {
		return err
	}
	if r.returning != nil || f.Result.Bytes != nil {
		if err := m.deliver(); err != nil {
			return refuse(f, f.SystemMessage(job.EscapeType, "MCH1210").Explain("The result of "+r.name+" does not fit the caller's item."))
		}
	}
	if f.Job.ReturnCode = 0; r.returning == nil {
		f.Job.ReturnCode = int32(int16(binary.BigEndian.Uint16(m.returnCode[:])))
	}
	if ending == opStopRun || ending == opGoBack && m.main {
		return f.EndRunOnReturn()
	}
	return nil
}

// deliver gives the caller the RETURNING item, or failing that RETURN-CODE.
func (m *machine) deliver() error {
	result, ret := m.frame.Result, m.routine.returning
	switch {
	case result.Bytes == nil:
		return nil
	case ret == nil:
		return convert(result, params.Value{Type: params.Int.Of(2), Bytes: m.returnCode[:]})
	case len(ret.space(m)) < ret.offset+ret.item.Size:
		return params.ErrMissing
	}
	return convert(result, params.Value{Type: ret.item.Type(), Bytes: ret.space(m)[ret.offset:][:ret.item.Size]})
}
