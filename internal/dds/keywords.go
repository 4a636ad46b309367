package dds

import (
	"math"
	"slices"

	"github.com/clsh/clsh/library"
)

// level is a set of places where a keyword of a database file may stand.
type level uint8

const (
	fileLevel level = 1 << iota
	recordLevel
	joinLevel
	fieldLevel
	keyLevel
	selectLevel
)

// usage is where a keyword is valid in each kind of file, and how many parameters it takes.
type usage struct {
	physical, logical level
	least, most       int
}

const many = math.MaxInt

var databaseKeywords = map[string]usage{
	"ABSVAL":    {keyLevel, keyLevel, 0, 0},
	"ALIAS":     {fieldLevel, fieldLevel, 1, 1},
	"ALL":       {0, selectLevel, 0, 0},
	"ALTSEQ":    {fileLevel, fileLevel, 1, 1},
	"ALWNULL":   {fieldLevel, 0, 0, 0},
	"CCSID":     {fileLevel | fieldLevel, fieldLevel, 1, 4},
	"CHECK":     {fieldLevel, fieldLevel, 1, many},
	"CHKMSGID":  {fieldLevel, fieldLevel, 2, 3},
	"CMP":       {fieldLevel, fieldLevel | selectLevel, 2, 2},
	"COLHDG":    {fieldLevel, fieldLevel, 1, 3},
	"COMP":      {fieldLevel, fieldLevel | selectLevel, 2, 2},
	"CONCAT":    {0, fieldLevel, 2, many},
	"DATFMT":    {fieldLevel, fieldLevel, 1, 1},
	"DATSEP":    {fieldLevel, fieldLevel, 1, 1},
	"DESCEND":   {keyLevel, keyLevel, 0, 0},
	"DFT":       {fieldLevel, 0, 1, 1},
	"DIGIT":     {keyLevel, keyLevel, 0, 0},
	"DYNSLT":    {0, fileLevel, 0, 0},
	"EDTCDE":    {fieldLevel, fieldLevel, 1, 2},
	"EDTWRD":    {fieldLevel, fieldLevel, 1, 1},
	"FCFO":      {fileLevel, fileLevel, 0, 0},
	"FIFO":      {fileLevel, fileLevel, 0, 0},
	"FLTPCN":    {fieldLevel, fieldLevel, 1, 1},
	"FORMAT":    {recordLevel, recordLevel, 1, 1},
	"JDFTVAL":   {0, fileLevel, 0, 0},
	"JDUPSEQ":   {0, joinLevel, 1, 2},
	"JFILE":     {0, recordLevel, 2, many},
	"JFLD":      {0, joinLevel, 2, 2},
	"JOIN":      {0, joinLevel, 2, 2},
	"JREF":      {0, fieldLevel, 1, 1},
	"LIFO":      {fileLevel, fileLevel, 0, 0},
	"NOALTSEQ":  {keyLevel, keyLevel, 0, 0},
	"PFILE":     {0, recordLevel, 1, many},
	"RANGE":     {fieldLevel, fieldLevel | selectLevel, 2, 2},
	"REF":       {fileLevel, 0, 1, 2},
	"REFACCPTH": {0, fileLevel, 1, 1},
	"REFFLD":    {fieldLevel, 0, 1, 2},
	"REFSHIFT":  {fieldLevel, fieldLevel, 1, 1},
	"RENAME":    {0, fieldLevel, 1, 1},
	"SIGNED":    {keyLevel, keyLevel, 0, 0},
	"SST":       {0, fieldLevel, 2, 3},
	"TEXT":      {recordLevel | fieldLevel, recordLevel | fieldLevel, 1, 1},
	"TIMFMT":    {fieldLevel, fieldLevel, 1, 1},
	"TIMSEP":    {fieldLevel, fieldLevel, 1, 1},
	"TRNTBL":    {0, fieldLevel, 1, 1},
	"UNIQUE":    {fileLevel, fileLevel, 0, 1},
	"UNSIGNED":  {keyLevel, keyLevel, 0, 0},
	"VALUES":    {fieldLevel, fieldLevel | selectLevel, 1, many},
	"VARLEN":    {fieldLevel, fieldLevel, 0, 1},
	"ZONE":      {keyLevel, keyLevel, 0, 0},
}

// checkKeywords reports and drops the keywords of a database entry that are not valid there.
func (c *compiler) checkKeywords(e *entry, at level) {
	if e.options != "" {
		c.fail(c.at(e, colComment), "CLS6011", e.options, "conditioning")
	}
	if e.place != "" {
		c.fail(c.at(e, colLocation), "CLS6011", e.place, "location")
	}
	e.keywords = slices.DeleteFunc(e.keywords, func(k keyword) bool {
		use, known := databaseKeywords[k.name]
		levels := use.physical
		if c.file.Kind == library.LogicalFile {
			levels = use.logical
		}
		switch {
		case k.name == "":
			c.fail(k.pos, "CLS6013", "'"+k.arg(0)+"'")
		case !known:
			c.fail(k.pos, "CLS6013", k.name)
		case levels == 0:
			c.fail(k.pos, "CLS6014", k.name)
		case levels&at == 0:
			c.fail(k.pos, "CPD7486", k.name)
		case len(k.args) < use.least || len(k.args) > use.most:
			c.fail(k.pos, "CLS6015", k.name)
		default:
			return false
		}
		return true
	})
}

// exclusive reports an entry that has more than one of the keywords.
func (c *compiler) exclusive(e *entry, names ...string) {
	first := ""
	for _, k := range e.keywords {
		switch {
		case !slices.Contains(names, k.name):
		case first == "":
			first = k.name
		default:
			c.fail(k.pos, "CLS6016", k.name, first)
		}
	}
}
