package cobol

import (
	"slices"

	"github.com/clsh/clsh/internal/cobol/diag"
	"github.com/clsh/clsh/internal/cobol/layout"
	"github.com/clsh/clsh/internal/cobol/picture"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/ebcdic"
)

// fileSpec is a file as SELECT and FD describe it.
type fileSpec struct {
	name  string
	index int
	// device is the first part of ASSIGN, such as PRINTER, and object the file that an override would name.
	device, object string
	// path is the host file of a LINE SEQUENTIAL file.
	path place
	// level is the level identifier of the format that COPY DDS put in the FD, if it did.
	level string
	// create is CRTF, checkDuplicates DUPKEYCHK, and allowNulls the ALWNULL of ASSIGN.
	create, checkDuplicates, allowNulls bool
	fileKeys
	entry       *syntax.Select
	description *syntax.FileDescription
	external    bool
	owner       *compiler

	records []*layout.Item
	// area is the record area at its greatest length.
	area place
	size int
	// status and length are the FILE STATUS and RECORD ... DEPENDING ON items. Either may be nil.
	status *operand
	length *counter
	linage *linage
	// connect opens the file. For a kind of file that cannot run here it is nil, and feature names that.
	connect func(m *machine, spec *fileSpec, mode syntax.OpenMode) (connection, outcome)
	feature string
}

// declarative is a USE AFTER ERROR section.
type declarative struct {
	*procedure
	files  []*fileSpec
	mode   syntax.OpenMode
	global bool
}

// declareFiles pairs each SELECT with its description, and lays out the records.
func (c *compiler) declareFiles() []*fileSpec {
	c.files = map[string]*fileSpec{}
	for _, entry := range c.tree.Environment.Selects {
		if c.files[entry.Name.Text] != nil {
			c.report.Errorf(entry.Name.Pos, diag.Data, "The file %s is selected twice", entry.Name.Text)
			continue
		}
		spec := &fileSpec{name: entry.Name.Text, index: newSlot(&c.module.files), entry: entry, owner: c}
		c.files[spec.name], c.routine.files = spec, append(c.routine.files, spec)
	}
	for _, description := range c.tree.Files {
		c.describeFile(description)
	}
	for _, spec := range c.routine.files {
		if spec.description == nil {
			c.undefined(spec.entry.Name.Pos, "The file %s has no FD or SD entry", spec.name)
			spec.description = &syntax.FileDescription{Name: spec.entry.Name}
		}
	}
	return c.routine.files
}

func (c *compiler) describeFile(description *syntax.FileDescription) {
	name := description.Name
	spec := c.files[name.Text]
	if spec == nil || spec.description != nil {
		c.undefined(name.Pos, "The file %s needs one SELECT entry and one description", name.Text)
		entry := &syntax.Select{Name: name, Assign: syntax.Name{At: name.At, Text: "DISK-UNKNOWN"}} // so that no more findings follow
		spec = &fileSpec{name: name.Text, index: newSlot(&c.module.files), entry: entry, owner: c}
		c.files[name.Text], c.routine.files = spec, append(c.routine.files, spec)
	}
	spec.description, spec.external, spec.size = description, description.External, min(description.MaxLength, picture.MaxSize)
	spec.records = c.builder.Records(description.Records)
	for _, record := range spec.records {
		c.names.SetFile(record, spec.name)
		spec.size = max(spec.size, record.Extent())
	}
	if description.Linage != nil {
		counter := c.registerItem("LINAGE-COUNTER", layout.Number(layout.Binary, 9, 0, false), description.Global)
		c.names.SetFile(counter, spec.name)
		spec.linage = &linage{counterItem: counter}
	}
}

// placeFiles gives each file its record area. SAME RECORD AREA makes several share one.
func (c *compiler) placeFiles(files []*fileSpec) {
	placed := map[*fileSpec]bool{}
	for _, first := range files {
		if placed[first] {
			continue
		}
		sharing, size := c.sharingArea(first), 0
		for _, spec := range sharing {
			size = max(size, spec.size)
		}
		area, image := static, &c.module.image
		if first.external {
			area, image = c.external("FILE "+first.name, first.description.Name)
		}
		offset := c.reserve(image, size, first.description.Name)
		if !c.module.tooLarge && !c.zeroInitialize {
			ebcdic.Fill((*image)[offset:])
		}
		for _, spec := range sharing {
			placed[spec] = true
			spec.area = address{name: spec.name, record: spec.name, area: area, offset: offset, size: integer{constant: spec.size}}.place()
			for _, record := range spec.records {
				c.homes[record] = &home{area: area, offset: offset, section: fileSection, owner: c, file: spec,
					global: spec.description.Global || record.Entry.Global}
			}
		}
	}
}

func (c *compiler) sharingArea(spec *fileSpec) []*fileSpec {
	sharing := []*fileSpec{spec}
	for _, names := range c.tree.Environment.SameRecord {
		if slices.ContainsFunc(names, func(name syntax.Name) bool { return name.Text == spec.name }) {
			for _, name := range names {
				if other := c.file(name); other != nil && other.owner == c {
					sharing = append(sharing, other)
				}
			}
		}
	}
	return sharing
}

// bindFile resolves the items that a file's clauses name, and picks its device.
func (c *compiler) bindFile(spec *fileSpec) {
	entry, description := spec.entry, spec.description
	if c.muted = false; entry.Status != nil {
		if spec.status = c.receiver(entry.Status); spec.status.Size != 2 || spec.status.Storage != layout.Display {
			spec.status = c.invalid(entry.Status, "FILE STATUS takes an item of two characters")
		}
	}
	spec.length = c.counter(description.DependingOn)
	c.bindKeys(spec)
	c.checkNames(entry.ExtendedStatus, entry.ControlArea)
	if spec.linage != nil {
		c.bindLinage(spec.linage, description.Linage)
	}
	spec.level, spec.create, spec.checkDuplicates = c.scanned.Levels[description.Name.Pos], c.createFiles, c.checkDuplicates
	if !description.Sort {
		c.assignFile(spec)
	}
}

// checkNames reports the names that are not defined among operands that nothing here uses. Any may be nil.
func (c *compiler) checkNames(refs ...*syntax.Ref) {
	for _, ref := range refs {
		if ref != nil {
			c.lookUp(ref)
		}
	}
}

// findFile returns the program's own file of a name, or the nearest GLOBAL one, or nil.
func (c *compiler) findFile(name string) *fileSpec {
	for owner := c; owner != nil; owner = owner.outer {
		if spec := owner.files[name]; spec != nil && (owner == c || spec.description.Global) {
			return spec
		}
	}
	return nil
}

// file is findFile that reports a name which is not defined.
func (c *compiler) file(name syntax.Name) *fileSpec {
	spec := c.findFile(name.Text)
	if spec == nil {
		c.undefined(name.Pos, "The file %s is not defined", name.Text)
	}
	return spec
}

func (c *compiler) declareDeclaratives() {
	for i, section := range c.tree.Sections {
		if use, b := section.Use, c.sectionsInOrder[i]; use != nil && !use.Debugging {
			c.declaratives = append(c.declaratives, declarative{&procedure{c.routine, b.start, b.exit}, each(use.Files, c.file), use.Mode, use.Global})
		}
	}
}

// errorProcedures returns the declarative that serves a file in each open mode.
func (c *compiler) errorProcedures(spec *fileSpec) (byMode [syntax.Extend + 1]*procedure) {
	for mode := range byMode {
		for owner := c; owner != nil && byMode[mode] == nil; owner = owner.outer {
			for _, d := range owner.declaratives {
				named := slices.Contains(d.files, spec)
				if (owner == c || d.global) && (named || byMode[mode] == nil && d.mode != syntax.Closed && int(d.mode) == mode) {
					byMode[mode] = d.procedure
				}
			}
		}
	}
	return byMode
}

const fileBlockName = "the file"

// fileBlock stands for a file that CALL passes: its name in 30 characters, the assigned file's in 10,
// its open mode as a digit, and its last status.
func (c *compiler) fileBlock(at syntax.At, spec *fileSpec) *operand {
	names := slices.Concat(ebcdic.Padded(c.page.Encode(spec.name), 30), ebcdic.Padded(c.page.Encode(spec.object), 10))
	buffer, size := c.newBuffer(), len(names)+3
	return &operand{At: at, Shape: layout.Text(size), name: fileBlockName, place: place{locate: func(m *machine) []byte {
		block, f := m.buffer(buffer, size), m.file(spec)
		rest := block[copy(block, names):]
		rest[0] = ebcdic.Zero | byte(f.mode)
		f.status.put(m, rest[1:])
		return block
	}}}
}
