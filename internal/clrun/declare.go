package clrun

import (
	"slices"
	"strconv"
	"strings"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/params"
)

// The limits of DCL.
const (
	maxVariableName = 11
	maxCharLength   = 32767
	maxValueLength  = 5000
	maxDigits       = 15
	maxDecimals     = 9
	maxStorage      = 1 << 30
)

// declaration is a DCL whose variable waits for its place in storage.
type declaration struct {
	*variable
	item    *item
	given   keywords
	storage string
	state   uint8
}

// The states of a declaration. Meeting one that is being placed shows a circle.
const (
	unplaced = iota
	placing
	placed
)

// declarer lays the variables out. All are named before any is placed, since a DCL may refer to a later one.
type declarer struct {
	*compiler
	parameters []*cl.Variable
	header     *item
	byName     map[string]*declaration
}

func (c *compiler) declareAll() {
	d := &declarer{compiler: c, byName: map[string]*declaration{}}
	var declarations []*declaration
	for i := range c.items {
		it := &c.items[i]
		c.file = it.file
		switch {
		case it.name == "PGM" && d.header == nil:
			d.readHeader(it)
		case it.name == "DCL":
			d.within(it, func() { declarations = d.name(it, declarations) })
		}
	}
	for _, declaration := range d.declareFiles(declarations) {
		d.place(declaration)
	}
	d.bindParameters()
}

// within runs work on a declaration. In a script its errors wait until the declaration is reached.
func (d *declarer) within(it *item, work func()) {
	outer, mark := d.file, len(d.findings)
	d.file = it.file
	work()
	it.faults = append(it.faults, d.postpone(mark)...)
	d.file = outer
}

func (d *declarer) readHeader(it *item) {
	d.header = it
	given, _ := d.match(it.cmd)
	for _, value := range given.values("PARM") {
		use, ok := value.(*cl.Variable)
		switch {
		case !ok:
			d.errorAt(value.Position(), "CLS2003", "PARM")
		case len(d.parameters) == params.MaxParameters:
			d.errorAt(use.Pos, "CLS2004", strconv.Itoa(params.MaxParameters))
			return
		case d.parameterIndex(use.Name) >= 0:
			d.errorAt(use.Pos, "CLS2005", use.Name)
		default:
			d.parameters = append(d.parameters, use)
		}
	}
}

func (d *declarer) parameterIndex(name string) int {
	return slices.IndexFunc(d.parameters, func(p *cl.Variable) bool { return p.Name == name })
}

func (d *declarer) bindParameters() {
	for _, use := range d.parameters {
		d.file = d.header.file
		d.program.declare(d.lookUp(use))
	}
}

// name reads a DCL's name and type.
func (d *declarer) name(it *item, declarations []*declaration) []*declaration {
	given, ok := d.match(it.cmd)
	values := given.values("VAR")
	if len(values) == 0 {
		return declarations
	}
	use, isVariable := values[0].(*cl.Variable)
	if !isVariable || len(values) > 1 || len([]rune(use.Name)) > maxVariableName {
		d.errorAt(values[0].Position(), "CLS2006", values[0].String())
		return declarations
	}
	next := &declaration{variable: &variable{name: use.Name}, item: it, given: given}
	if ok {
		next.typ = d.declaredType(given)
		next.size, next.storage = next.typ.Size(), d.word(given, "STG")
	}
	if first := d.byName[use.Name]; first != nil {
		// IBM's compiler lets a declaration be repeated, as includes often do, if the two agree.
		if first.known() && next.known() && first.typ != next.typ {
			d.errorAt(use.Pos, "CLS2007", use.Name, first.typ.String())
		}
		return declarations
	}
	d.byName[use.Name] = next
	if !next.known() && d.deferred {
		return declarations
	}
	d.symbols.add(next.variable)
	return append(declarations, next)
}

func (d *declarer) place(decl *declaration) {
	if decl.state != unplaced || !decl.known() {
		return
	}
	decl.state = placing
	d.within(decl.item, func() {
		switch index := d.parameterIndex(decl.name); {
		case index >= 0:
			decl.slot = firstParameterSlot + index
			d.checkParameter(decl)
		case decl.storage == "*BASED":
			d.only(decl, "BASPTR")
			d.placeBased(decl)
		case decl.storage == "*DEFINED":
			d.only(decl, "DEFVAR")
			d.placeDefined(decl)
		case decl.storage != "" && decl.storage != "*AUTO":
			d.badValue(decl.given.values("STG")[0], "STG")
		case decl.typ.Kind == params.Pointer:
			d.only(decl, "ADDRESS")
			d.placePointer(decl)
		default:
			d.only(decl, "VALUE")
			d.initialize(decl, d.allocate(decl))
		}
	})
	decl.state = placed
}

var storageKeywords = []string{"VALUE", "BASPTR", "DEFVAR", "ADDRESS"}

// only refuses the keywords that do not go with a variable's kind of storage.
func (d *declarer) only(decl *declaration, allowed string) {
	for _, keyword := range storageKeywords {
		if keyword != allowed && len(decl.given.values(keyword)) > 0 {
			d.errorAt(decl.given[keyword].Pos, "CLS2008", keyword, decl.name)
		}
	}
}

func (d *declarer) checkParameter(decl *declaration) {
	if len(decl.given.values("VALUE")) > 0 {
		d.errorAt(decl.given["VALUE"].Pos, "CPD0702", decl.name)
		d.findings[len(d.findings)-1].Severity = source.Warning // working programs do this, so IBM's compiler goes on
	}
	if decl.storage != "" && decl.storage != "*AUTO" {
		d.errorAt(decl.given["STG"].Pos, "CLS2008", "STG", decl.name)
	}
}

// allocate gives a variable its own storage, and returns that with its default content.
func (d *declarer) allocate(decl *declaration) params.Value {
	s := d.symbols
	value := d.CCSID.New(decl.typ)
	if len(s.image) > maxStorage {
		d.errorAt(decl.item.cmd.Pos, "CLS2009", strconv.Itoa(maxStorage>>20))
		return value
	}
	if decl.typ.Kind == params.Pointer {
		s.image = append(s.image, make([]byte, -len(s.image)&(job.PointerSize-1))...)
	}
	decl.slot, decl.offset, decl.declared = s.slot, len(s.image), d.at(decl.item.cmd.Pos)
	s.image = append(s.image, value.Bytes...)
	value.Bytes = s.image[decl.offset:]
	return value
}

// referred returns the variable that a keyword names, already placed, and the number that may follow it.
func (d *declarer) referred(decl *declaration, keyword string, number int) (*variable, int) {
	values := decl.given.values(keyword)
	if len(values) == 0 {
		d.errorAt(decl.item.cmd.Pos, "CPD0071", "", keyword)
		return nil, 0
	}
	if len(values) > 1 && keyword != "BASPTR" {
		numbers := d.wholeNumbers(values[1:], keyword, 1)
		if numbers == nil {
			return nil, 0
		}
		values, number = values[:1], numbers[0]
	}
	v := d.variableIn(values, keyword)
	if !v.known() {
		return nil, 0
	}
	if other := d.byName[v.name]; other != nil {
		if d.place(other); other.state != placed {
			d.errorAt(values[0].Position(), "CLS2010", decl.name)
			return nil, 0
		}
	}
	return v, number
}

func (d *declarer) placeBased(decl *declaration) {
	pointer, _ := d.referred(decl, "BASPTR", 0)
	if pointer != nil && pointer.typ.Kind != params.Pointer {
		d.errorAt(decl.given["BASPTR"].Pos, "CLS2011", pointer.name, "BASPTR", "*PTR")
		return
	}
	decl.pointer = pointer
}

func (d *declarer) placeDefined(decl *declaration) {
	host, position := d.referred(decl, "DEFVAR", 1)
	if host == nil {
		return
	}
	if position < 1 || position-1+decl.size > host.size {
		d.errorAt(decl.given["DEFVAR"].Pos, "CLS2012", decl.name, host.name, strconv.Itoa(host.size))
		return
	}
	decl.slot, decl.offset, decl.pointer = host.slot, host.offset+position-1, host.pointer
}

func (d *declarer) placePointer(decl *declaration) {
	d.allocate(decl)
	decl.state = placed // the variable that it points at may be based on it
	if values := decl.given.values("ADDRESS"); len(values) == 0 || strings.EqualFold(values[0].String(), "*NULL") {
		return
	}
	if target, offset := d.referred(decl, "ADDRESS", 0); target != nil {
		d.symbols.addresses = append(d.symbols.addresses, address{decl.variable, target, offset})
	}
}
