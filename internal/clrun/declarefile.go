package clrun

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/dds"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/library"
	"github.com/clsh/clsh/objects"
	"github.com/clsh/clsh/params"
)

const (
	maxFiles = 5
	// noOpenID is the OPNID of a file that has none.
	noOpenID = "*NONE"
)

// declaredFile is what a DCLF declares. It is immutable once the declarations are done.
type declaredFile struct {
	name   objects.Name
	openID string
	// description is nil if the file is missing.
	description *dds.File
	fields      []fileField
	allowsNull  bool
}

// fileField is a field of a database file, and the variable that receives it.
type fileField struct {
	*dds.Field
	variable *variable
}

// declareFiles names the variables of each DCLF, once those of DCL have been named. A script that is running
// declares a file only when it gets there, since it may create the file first.
func (d *declarer) declareFiles(declarations []*declaration) []*declaration {
	for i := range d.items {
		if it := &d.items[i]; it.name == "DCLF" && !d.deferred {
			d.file = it.file
			declarations = append(declarations, d.declareFile(it)...)
		}
	}
	return declarations
}

func (d *declarer) declareFile(it *item) []*declaration {
	args := d.constantArgs(it.cmd)
	if args == nil {
		d.symbols.incomplete = true
		return nil
	}
	file := &declaredFile{name: args.Get("FILE").Name(), openID: args.Get("OPNID").Text(), allowsNull: args.Get("ALWNULL").Is("*YES")}
	switch {
	case d.mode == programMode && d.symbols.files[file.openID] != nil:
		d.errorAt(it.cmd.Pos, "CPD0303", file.openID)
	case d.mode == programMode && len(d.symbols.files) == maxFiles:
		d.errorAt(it.cmd.Pos, "CLS6201", strconv.Itoa(maxFiles))
	}
	if d.symbols.files == nil {
		d.symbols.files = map[string]*declaredFile{}
	}
	d.symbols.files[file.openID] = file
	description, err := dds.Describe(d.Finder, d.file, file.name)
	if err != nil || description.Incomplete {
		d.lacksFile(dds.Unavailable(d.at(it.cmd.Pos), file.name.Object, err))
		return nil
	}
	file.description = description
	var declarations []*declaration
	for _, format := range d.formatsOf(it.cmd, file, args.Get("RCDFMT")) {
		for _, indicator := range format.Indicators {
			_, declarations = d.fileVariable(it, file, fmt.Sprintf("IN%02d", indicator.Number), params.Logical.Of(1), declarations)
		}
		for _, field := range format.Fields {
			var v *variable
			v, declarations = d.fileVariable(it, file, field.Name, d.fieldType(it.cmd, field, args), declarations)
			file.fields = append(file.fields, fileField{field, v})
		}
	}
	return declarations
}

// lacksFile warns of a file that cannot be described. Names that it might declare are then no errors, and the code cannot start.
func (c *compiler) lacksFile(finding source.Finding) {
	c.findings, c.symbols.incomplete = append(c.findings, finding), true
	finding.Severity = source.Error
	c.code.obstacles = append(c.code.obstacles, finding)
}

func (d *declarer) formatsOf(cmd *cl.Command, file *declaredFile, wanted command.Value) (formats []*dds.Format) {
	switch description := file.description; {
	case description.Kind == library.PrinterFile:
		d.errorAt(cmd.Pos, "CLS6202", file.name.Object)
	case description.IsDatabase() && len(description.Formats) > 1:
		d.errorAt(cmd.Pos, "CPF0865", file.name.Object)
	}
	if wanted.Is("*ALL") {
		return file.description.Formats
	}
	for _, name := range wanted.List() {
		if format := file.description.Format(name.Text()); format != nil {
			formats = append(formats, format)
		} else {
			d.errorAt(cmd.Pos, "CLS6012", name.Text(), file.name.Object)
			d.symbols.incomplete = true
		}
	}
	return formats
}

// fieldType returns the type of the variable for a field. A number that no variable can hold arrives as packed bytes.
func (d *declarer) fieldType(cmd *cl.Command, field *dds.Field, args *command.Args) params.Type {
	switch {
	case field.Type == dds.Float:
		d.errorAt(cmd.Pos, "CLS6203", field.Name)
	case field.Varying && args.Get("ALWVARLEN").Is("*NO"):
		d.errorAt(cmd.Pos, "CLS6204", field.Name, "ALWVARLEN")
	case field.Type == dds.Graphic && args.Get("ALWGRAPHIC").Is("*NO"):
		d.errorAt(cmd.Pos, "CLS6204", field.Name, "ALWGRAPHIC")
	case field.Type == dds.Binary && field.Decimals == 0 && field.Length < 10 && args.Get("DCLBINFLD").Is("*INT"):
		return params.Int.Of(field.Size)
	case field.IsNumeric() && field.Length <= maxDigits && field.Decimals <= maxDecimals:
		return params.Packed.Of(field.Length).Scaled(field.Decimals)
	case field.IsNumeric():
		return params.Char.Of(field.Length/2 + 1)
	}
	return params.Char.Of(field.Size)
}

// fileVariable returns the variable for a field or indicator. It adds a declaration unless one of that type exists.
func (d *declarer) fileVariable(it *item, file *declaredFile, name string, t params.Type, declarations []*declaration) (*variable, []*declaration) {
	if file.openID != noOpenID {
		name = file.openID + "_" + name
	}
	name = "&" + name
	if old := d.symbols.byName[name]; old != nil && (old.typ == t || d.mode == programMode) {
		if d.used[old] = true; old.known() && old.typ != t {
			d.errorAt(it.cmd.Pos, "CLS2007", name, old.typ.String())
		}
		return old, declarations
	}
	next := &declaration{variable: &variable{name: name, typ: t, size: t.Size()}, item: it}
	d.byName[name], d.used[next.variable] = next, true
	d.symbols.add(next.variable)
	return next.variable, append(declarations, next)
}

// declareWhenReached returns the step of a script's DCLF. It declares the file's variables and compiles the script
// again with them. That gives the same steps, so the script goes on where it is.
func (c *compiler) declareWhenReached(it item) action {
	options, items := c.Options, c.items
	return func(m *machine) error {
		again := newCompiler(options, scriptMode, m.symbols.extended(len(m.slots)))
		again.items, again.file, again.symbols.addresses = slices.Clone(items), it.file, m.symbols.addresses
		d := &declarer{compiler: again, byName: map[string]*declaration{}}
		for _, declaration := range d.declareFile(&it) {
			d.place(declaration)
		}
		if findings := slices.Concat(again.findings, again.code.obstacles); findings.HasErrors() {
			return m.refuse(it.name, slices.DeleteFunc(findings, func(f source.Finding) bool { return f.Severity != source.Error }))
		}
		if again.body(); again.findings.HasErrors() {
			return m.refuse(it.name, again.findings)
		}
		if len(again.code.steps) != len(m.code.steps) {
			return m.frame.Escape("CLS6205")
		}
		if err := errors.Join(m.frame.Reserve(len(again.symbols.image)), m.closeStaleFiles(again.symbols)); err != nil {
			return err
		}
		m.symbols = again.symbols
		m.useSlots(append(slices.Clip(m.slots), slices.Clip(again.symbols.image)))
		m.load(again.code)
		return nil
	}
}
