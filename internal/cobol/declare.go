package cobol

import (
	"slices"

	"github.com/clsh/clsh/internal/cobol/diag"
	"github.com/clsh/clsh/internal/cobol/layout"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/vm"
)

// maxStaticMB bounds the storage of an outermost program and those that it contains.
const maxStaticMB = 512

// section is the part of the data division that a record stands in.
type section uint8

const (
	workingStorage section = iota
	fileSection
	localStorage
	linkageSection
)

// static is the area number of a module's own storage.
const static = vm.Own

// home is where a record lies: at an offset in static storage, or in an area that is found at run time.
type home struct {
	area, offset int
	section      section
	global       bool
	owner        *compiler
	// file is set for a record of a file.
	file *fileSpec
}

func (u *unitCompiler) declareModule(tree *syntax.Program) *compiler {
	c := &compiler{unitCompiler: u, tree: tree, module: &module{page: u.page}, homes: map[*layout.Item]*home{}}
	c.declare()
	return c
}

// declare lays out the data of a program and of those that it contains, and reads their signatures.
func (c *compiler) declare() {
	r := &routine{name: c.programName(c.tree.Name.Text), module: c.module, index: len(c.module.routines),
		initial: c.tree.Initial, recursive: c.tree.Recursive, localArea: static, staticStart: len(c.module.image)}
	c.routine, c.module.routines = r, append(c.module.routines, r)
	c.declareSpecialNames()
	c.builder = layout.Builder{Options: c.layout, Report: c.report, Names: &c.names}
	if c.builder.Conventions = c.special.conventions; c.outer != nil {
		c.builder.Outer = &c.outer.builder
	}
	c.declareData()
	c.declareSignatures()
	c.checkAttributes()
	for _, tree := range c.tree.Nested {
		inner := &compiler{unitCompiler: c.unitCompiler, tree: tree, outer: c, module: c.module, homes: c.homes}
		inner.declare()
		c.nested = append(c.nested, inner)
	}
	r.staticEnd, r.family = len(c.module.image), slices.Clone(c.module.routines[r.index:])
	c.checkProgramNames(c.nested)
}

func (c *compiler) checkAttributes() {
	switch tree := c.tree; {
	case tree.Common && c.outer == nil:
		c.report.Errorf(tree.Name.Pos, diag.Linkage, "Only a contained program can be COMMON")
	case tree.Recursive && tree.Initial:
		c.report.Errorf(tree.Name.Pos, diag.Linkage, "A program cannot be both RECURSIVE and INITIAL")
	}
}

// declareData puts registers and indexes first, so that what lies past a user's item is the next one, or nothing.
func (c *compiler) declareData() {
	if c.outer == nil {
		c.module.returnCode = c.register("RETURN-CODE", layout.Number(layout.Binary, 4, 0, true), true)
		c.declareFileRegisters()
	}
	files := c.declareFiles()
	working, local, linkage := c.builder.Records(c.tree.Working), c.builder.Records(c.tree.Local), c.builder.Records(c.tree.Linkage)
	all := slices.Concat(working, local, linkage)
	for _, file := range files {
		all = append(all, file.records...)
	}
	c.makeRoom(working)
	for _, record := range all {
		c.placeIndexes(record)
	}
	c.placeFiles(files)
	c.placeRecords(working, workingStorage)
	c.placeRecords(local, localStorage)
	c.placeRecords(linkage, linkageSection)
	for _, record := range all {
		c.checkRecord(record)
		c.noteForDump(record)
	}
	for _, file := range files {
		c.bindFile(file)
	}
}

// makeRoom grows the static storage once for a section, or finds out at once that it is too large.
func (c *compiler) makeRoom(records []*layout.Item) {
	size := 0
	for _, record := range records {
		if record.Redefines == nil {
			size += record.Extent()
		}
	}
	if c.withinLimit(size, c.tree.Name) {
		c.module.image = slices.Grow(c.module.image, size+size/8)
	}
}

func (c *compiler) withinLimit(size int, at syntax.Name) bool {
	if !c.module.tooLarge && (c.module.size+size)>>20 >= maxStaticMB {
		c.report.Errorf(at.Pos, diag.Limit, "The program's storage passes the limit of %d MB", maxStaticMB)
		c.module.tooLarge = true
	}
	return !c.module.tooLarge
}

// reserve adds size bytes to an image, and returns their offset.
func (c *compiler) reserve(image *[]byte, size int, at syntax.Name) int {
	if !c.withinLimit(size, at) {
		return 0
	}
	c.module.size += size
	*image = append(*image, make([]byte, size)...)
	return len(*image) - size
}

// register declares a special register, and returns its offset.
func (c *compiler) register(name string, shape layout.Shape, global bool) int {
	item := c.registerItem(name, shape, global)
	return c.homes[item].offset
}

func (c *compiler) registerItem(name string, shape layout.Shape, global bool) *layout.Item {
	item := &layout.Item{Shape: shape, Name: name, Entry: &syntax.DataEntry{Level: 1}}
	item.Record = item
	c.names.Add(item)
	c.homes[item] = &home{area: static, offset: c.reserve(&c.module.image, shape.Size, c.tree.Name), global: global, owner: c}
	return item
}

func (c *compiler) placeIndexes(record *layout.Item) {
	for table := range record.All() {
		for _, index := range table.Indexes {
			offset := c.reserve(&c.module.image, index.Size, index.Entry.Name)
			if c.homes[index] = (&home{area: static, offset: offset, owner: c}); !c.module.tooLarge {
				c.module.image[offset+index.Size-1] = 1
			}
		}
	}
}

func (c *compiler) placeRecords(records []*layout.Item, in section) {
	sizes := map[*layout.Item]int{}
	for _, record := range records {
		sizes[record.Redefines] = max(sizes[record.Redefines], record.Extent())
	}
	for _, record := range records {
		h := &home{area: static, section: in, global: record.Entry.Global, owner: c}
		c.homes[record] = h
		size, image := max(record.Extent(), sizes[record]), &c.module.image
		switch {
		case record.Entry.Constant != nil:
			continue
		case record.Entry.External && in != workingStorage:
			c.report.Errorf(record.Entry.Name.Pos, diag.Data, "An EXTERNAL record belongs in the WORKING-STORAGE SECTION")
			continue
		case record.Redefines != nil:
			h.area, h.offset = c.homes[record.Redefines].area, c.homes[record.Redefines].offset
			continue
		case in == linkageSection:
			h.area = newSlot(&c.module.areas)
			c.routine.linkage = append(c.routine.linkage, h.area)
			continue
		case record.Entry.External:
			h.area, image = c.external("DATA "+record.Name, record.Entry.Name)
		case in == localStorage:
			if c.routine.localArea == static {
				c.routine.localArea = newSlot(&c.module.areas)
			}
			h.area, image = c.routine.localArea, &c.routine.localImage
		}
		if h.offset = c.reserve(image, size, record.Entry.Name); !c.module.tooLarge {
			c.initialValue(record, (*image)[h.offset:])
		}
	}
}

// external adds an area that the whole run unit shares under a key, and returns its number and its empty image.
func (c *compiler) external(key string, name syntax.Name) (int, *[]byte) {
	shared := &external{key: key, name: name.Text, area: newSlot(&c.module.areas)}
	c.module.externals = append(c.module.externals, shared)
	return shared.area, &shared.image
}

// checkRecord checks the clauses that name other items, which can be done only once all are laid out.
func (c *compiler) checkRecord(record *layout.Item) {
	for item := range record.All() {
		if c.muted = false; item.Unknown || item.Entry.Occurs == nil {
			continue
		}
		if item.DependingOn() != nil {
			c.elementCount(item)
		}
		for _, key := range item.Entry.Occurs.Keys {
			c.tableKey(item, key)
		}
	}
}

// tableKey returns the item that a KEY phrase of a table names, or nil.
func (c *compiler) tableKey(table *layout.Item, key syntax.SortKey) *layout.Item {
	for _, item := range c.homes[table.Record].owner.names.Find(key.Item) {
		if item.Within(table) {
			return item
		}
	}
	c.undefined(key.Item.Pos, "The key %s is not in the table %s", key.Item.Name, table.Title())
	return nil
}
