package cobol

import (
	"encoding/binary"
	"errors"
	"slices"

	"github.com/clsh/clsh/internal/cobol/diag"
	"github.com/clsh/clsh/internal/cobol/layout"
	"github.com/clsh/clsh/internal/cobol/picture"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/number"
	"github.com/clsh/clsh/params"
)

// argument is a compiled operand of CALL ... USING.
type argument struct {
	place
	typ params.Type
	// copied says that the callee gets a copy; varies that the length is known only at run time.
	copied, varies bool
	variable       string
}

// call is a compiled CALL statement.
type call struct {
	*target
	args      []argument
	copies    []int
	variables []string
	// returning is nil if the result goes to RETURN-CODE. With an address, store takes the pointer from it.
	returning *operand
	store     func(*machine)
	guarded   bool
}

func (c *compiler) linkageError(at syntax.Expr, format string, args ...any) {
	if !c.muted {
		c.report.Errorf(at.Position(), diag.Linkage, format, args...)
	}
}

func (c *compiler) call(s *syntax.Call) {
	k := &call{target: c.target(s.Target), guarded: s.Exception.On != nil}
	callee, prototyped := c.callee(s, k.target)
	if len(s.Using) > maxParameters {
		c.report.Errorf(s.Pos, diag.Limit, "CALL passes more arguments than the limit of %d", maxParameters)
	}
	passing := syntax.Unstated
	for i, arg := range s.Using {
		// With a prototype a phrase covers one argument; otherwise it reaches to the next phrase.
		if prototyped || arg.Passing != syntax.Unstated {
			passing = arg.Passing
		}
		var parameter *formal
		if callee != nil && i < len(callee.using) {
			parameter = &callee.using[i]
		}
		compiled := c.argument(arg.Value, passing, parameter, prototyped)
		if k.args, k.variables = append(k.args, compiled), append(k.variables, compiled.variable); compiled.copied {
			k.copies = append(k.copies, i)
		}
	}
	if callee != nil && prototyped {
		c.checkCount(s, callee)
	}
	c.returning(k, s, callee)
	c.imported(k.target)
	if k.item == nil && k.library == nil && named(k.scope, k.name) == nil {
		c.unit.Calls = append(c.unit.Calls, Call{Pos: s.Pos, Name: k.name, Static: k.procedure,
			Args: each(k.args, func(a argument) params.Type { return a.typ }), Variables: k.variables})
	}
	c.branch(k.run, s.Exception)
}

// callee returns the called program if this source describes it, and whether the CALL is in the prototype format.
func (c *compiler) callee(s *syntax.Call, t *target) (callee *Program, prototyped bool) {
	name, prototyped := c.prototypeName(s.Name)
	switch {
	case s.Nested:
		nested := each(c.visible(), func(other *compiler) *Program { return other.main })
		if callee = named(nested, t.name); callee == nil {
			c.linkageError(s.Name, "AS NESTED needs a literal that names a contained or COMMON program")
		}
		return callee, true
	case s.Prototype.Text != "":
		if name, prototyped = c.special.prototypes[s.Prototype.Text]; !prototyped {
			c.linkageError(s.Prototype, "The prototype %s is not in the REPOSITORY paragraph", s.Prototype.Text)
		}
	case !prototyped:
		return named(t.scope, t.name), false
	}
	for _, other := range c.outermost {
		if other.main.Name == name {
			return other.main, true
		}
	}
	return nil, true
}

func (c *compiler) checkCount(s *syntax.Call, callee *Program) {
	if len(s.Using) > len(callee.using) {
		c.linkageError(s.Using[len(callee.using)].Value, "%s takes %d arguments, not %d", callee.Name, len(callee.using), len(s.Using))
		return
	}
	for _, parameter := range callee.using[len(s.Using):] {
		if !parameter.optional {
			c.linkageError(s, "The parameter %s of %s is not OPTIONAL, so it must be passed", parameter.item.Name, callee.Name)
		}
	}
}

// argument compiles one operand. The parameter is nil if the callee is not known.
func (c *compiler) argument(e syntax.Expr, passing syntax.Passing, parameter *formal, prototyped bool) argument {
	if _, omitted := e.(*syntax.Keyword); omitted {
		if passing == syntax.ByValue || prototyped && passing == syntax.ByContent {
			c.linkageError(e, "OMITTED is passed BY REFERENCE")
		} else if prototyped && parameter != nil && !parameter.optional {
			c.linkageError(e, "The parameter %s is not OPTIONAL, so it cannot be OMITTED", parameter.item.Name)
		}
		return argument{place: place{locate: func(*machine) []byte { return nil }}}
	}
	o := c.argumentOperand(e)
	if passing == syntax.Unstated && prototyped && parameter != nil && parameter.value {
		passing = syntax.ByValue
	}
	if c.checkPassing(o, passing, parameter, prototyped); o.unknown {
		return argument{place: o.place, variable: o.name}
	}
	if ref, ok := e.(*syntax.Ref); ok && o.item != nil && passing <= syntax.ByReference {
		return argument{place: c.reach(o, ref), typ: o.Type(), varies: o.varies, variable: o.name}
	}
	variable := ""
	if o.item != nil {
		variable = o.name
	}
	if prototyped && parameter != nil && !parameter.item.Unknown && !o.IsPointer() && parameter.item.Category != picture.Group {
		o = c.converted(o, parameter.item.Shape)
	} else if o.value != nil && (!o.repeats || passing == syntax.ByValue) {
		o = c.converted(o, naturalShape(o.value))
	}
	return argument{place: o.place, typ: o.Type(), copied: true, varies: o.varies, variable: variable}
}

// argumentOperand also takes a file's name, which stands for a block that holds the name of the assigned file.
func (c *compiler) argumentOperand(e syntax.Expr) *operand {
	if ref, ok := e.(*syntax.Ref); ok && len(c.candidates(ref)) == 0 {
		if spec := c.findFile(ref.Name); spec != nil {
			return c.fileBlock(ref.At, spec)
		}
	}
	return c.operand(e)
}

// naturalShape returns the layout in which a number that has none is passed.
func naturalShape(t *term) layout.Shape {
	switch fitsBinary := !t.isConstant || t.digits <= 9; {
	case t.floating || t.loose:
		return layout.Floating(8)
	case t.scale <= 0 && fitsBinary:
		return layout.Number(layout.Native, 9, 0, true)
	case t.scale <= 0 && t.digits <= number.MaxDigits:
		return layout.Number(layout.Native, number.MaxDigits, 0, true)
	}
	return layout.Number(layout.Packed, min(max(t.digits, t.scale), picture.MaxDigits), min(t.scale, picture.MaxDigits), true)
}

func (c *compiler) checkPassing(o *operand, passing syntax.Passing, parameter *formal, prototyped bool) {
	byValue := passing == syntax.ByValue
	switch {
	case passing == syntax.ByReference && o.item == nil && !o.IsPointer() && o.name != fileBlockName:
		c.linkageError(o, "BY REFERENCE takes a data item; pass %s BY CONTENT", o.name)
	case byValue && prototyped && !o.isNumber() && !o.IsPointer():
		c.linkageError(o, "BY VALUE takes a number or a pointer here, and %s is %s", o.name, o.Category)
	case parameter == nil || parameter.item.Unknown:
	case byValue && !parameter.value:
		c.linkageError(o, "The parameter %s is received BY REFERENCE, so it cannot be passed BY VALUE", parameter.item.Name)
	case !byValue && parameter.value:
		c.linkageError(o, "The parameter %s is received BY VALUE, so it must be passed BY VALUE", parameter.item.Name)
	case prototyped && o.item != nil && passing <= syntax.ByReference && !o.varies && !conforms(&o.Shape, &parameter.item.Shape):
		c.linkageError(o, "%s is %s, but the parameter %s is %s", o.name, o.Type(), parameter.item.Name, parameter.item.Type())
	}
}

// conforms reports whether storage of one shape can be shared as another.
func conforms(given, wanted *layout.Shape) bool {
	if given.Category == picture.Group || wanted.Category == picture.Group {
		return given.Size >= wanted.Size
	}
	return sameDescription(given, wanted)
}

func sameDescription(a, b *layout.Shape) bool {
	x, y := *a, *b
	x.Editing, y.Editing = nil, nil
	return x == y
}

func (c *compiler) returning(k *call, s *syntax.Call, callee *Program) {
	switch e := s.Returning.(type) {
	case nil:
	case *syntax.Ref:
		k.returning = c.receiver(e)
		k.store = moveText(pieceOperand(e.At, k.returning.Shape, "the result"), k.returning)
	case *syntax.AddressOf:
		area, ok := c.linkageArea(e.Item)
		if !ok {
			c.linkageError(e, "RETURNING ADDRESS OF takes a level-01 or level-77 item of the LINKAGE SECTION")
		}
		k.returning = c.addressOf(e)
		c.module.setsAddresses = true
		k.store = func(m *machine) { m.areas[area] = m.follow(m.piece, "the result") }
	default:
		c.linkageError(e, "RETURNING takes a data item")
	}
	if callee == nil || callee.routine.returning == nil {
		return
	}
	switch result := callee.routine.returning.item; {
	case s.Returning == nil:
		c.linkageError(s, "%s has RETURNING, so its CALL needs RETURNING too", callee.Name)
	case k.returning != nil && !result.Unknown && !sameDescription(&k.returning.Shape, &result.Shape):
		c.linkageError(s.Returning, "%s must be described as %s of %s is", k.returning.name, result.Name, callee.Name)
	}
}

// run makes the call, and reports whether it could not be made.
func (k *call) run(m *machine) bool {
	site, err := k.link(m)
	if err != nil {
		return k.failed(m, err)
	}
	if !site.Settled {
		k.setArguments(m, site)
	}
	f := m.frame
	f.Job.ReturnCode = 0
	if k.returning != nil || site.Program().Model == job.Native {
		err = k.runForResult(m, site)
	} else if err = f.Invoke(&site.Site, site.args); err == nil {
		binary.BigEndian.PutUint16(m.returnCode[:], uint16(f.Job.ReturnCode))
	}
	if err == nil {
		return false
	}
	if exception, ok := errors.AsType[*job.Exception](err); !ok || !isRefusal(exception.Message.ID) {
		check(err)
	}
	return k.failed(m, err)
}

func (k *call) setArguments(m *machine, site *callSite) {
	if site.args == nil {
		site.Variables = k.variables
		site.args = each(k.args, func(a argument) params.Value { return params.Value{Type: a.typ, CCSID: m.frame.CCSID()} })
		site.Settled = !slices.ContainsFunc(k.args, func(a argument) bool { return !a.isStatic() || a.copied })
	}
	for i := range k.args {
		arg, passed := &k.args[i], &site.args[i]
		if passed.Bytes = arg.bytes(m); arg.varies {
			passed.Type.Length = len(passed.Bytes)
		}
	}
	if k.copies != nil {
		site.constants.Place(site.args, k.copies, site.Program())
	}
}

// runForResult gives the callee storage for a result. Without RETURNING, what a Go program puts there is RETURN-CODE.
func (k *call) runForResult(m *machine, site *callSite) error {
	f, result := m.frame, &site.result
	if result.CCSID = f.CCSID(); k.returning == nil {
		result.Type, result.Bytes = params.Int.Of(4), append(result.Bytes[:0], 0, 0, 0, 0)
	} else {
		result.Type, result.Bytes = k.returning.Type(), append(result.Bytes[:0], k.returning.bytes(m)...)
	}
	result.Bytes = slices.Clip(result.Bytes)
	if err := f.InvokeFor(&site.Site, site.args, result); err != nil {
		return err
	}
	if m.piece = result.Bytes; k.returning != nil {
		k.store(m)
	} else {
		binary.BigEndian.PutUint16(m.returnCode[:], uint16(number.Signed(result.Bytes))|uint16(f.Job.ReturnCode))
	}
	return nil
}

// isRefusal reports whether an escape says that a COBOL program could not be started.
func isRefusal(id string) bool { return id == "CLS4100" || id == "CLS4107" || id == "CLS4108" }

// failed lets ON EXCEPTION take the failure to make a call, and otherwise fails the statement.
func (k *call) failed(m *machine, err error) bool {
	raised, ok := errors.AsType[*fault](err)
	if !ok {
		raised = &fault{err: err}
	}
	if !k.guarded {
		panic(raised)
	}
	exception, err := m.frame.Catch(raised.err)
	check(err)
	exception.Message.Handled = true
	return true
}
