// Package picture reads PICTURE character-strings, and edits numbers and text by them.
package picture

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Limits of ILE COBOL.
const (
	MaxDigits = 63
	MaxSize   = 16_711_568
	// maxEdited bounds an edited item, whose symbols are kept one by one.
	maxEdited = 32_767
)

// Category is the kind of data that an item holds.
type Category uint8

// The categories. Those from Group on have no PICTURE.
const (
	Alphanumeric Category = iota
	Alphabetic
	AlphanumericEdited
	Numeric
	NumericEdited
	ExternalFloat
	Boolean
	National
	Group
	Index
	Pointer
	ProcedurePointer
)

func (c Category) String() string {
	return [...]string{"alphanumeric", "alphabetic", "alphanumeric-edited", "numeric", "numeric-edited", "floating-point",
		"Boolean", "national", "group", "index", "pointer", "procedure-pointer"}[c]
}

// Conventions are the SPECIAL-NAMES clauses that change how a PICTURE is read.
type Conventions struct {
	DecimalComma bool
	// Currencies maps each currency symbol to the EBCDIC text that it prints.
	Currencies map[rune][]byte
}

// Picture is a parsed character-string.
type Picture struct {
	Category Category
	// Size counts character positions, without a separate sign.
	Size int
	// Digits counts the digits that are stored. Scale is how many lie right of the point, and counts P too.
	Digits, Scale int
	Signed        bool

	masks    func() *masks
	cells    []cell
	currency []byte
	// floats is the role of the floating insertion symbol, or 0.
	floats role
	// fill stands in for a suppressed zero; nines says that some digit is never suppressed.
	fill  byte
	nines bool
}

// run is a symbol with its repeat count. CR, DB and any currency symbol are c, d and $.
type run struct {
	symbol rune
	count  int
}

// Parse reads a character-string in upper case.
func Parse(text string, conventions Conventions) (*Picture, error) {
	p := &Picture{}
	runs, err := p.split([]rune(text), conventions)
	if err != nil {
		return nil, err
	}
	only := func(symbols string) bool {
		return !slices.ContainsFunc(runs, func(r run) bool { return !strings.ContainsRune(symbols, r.symbol) })
	}
	switch {
	case only("A"):
		p.Category = Alphabetic
	case only("N") || only("GB") && count(runs, "G") > 0:
		p.Category = National
	case only("1") && p.Size == 1:
		p.Category = Boolean
	case only("9SVP"):
		return p, p.numeric(runs)
	case only("AX9"):
	case count(runs, "AX") > 0 && only("AX9B0/"):
		return p, p.editedText(runs)
	case count(runs, "E") == 1 && only("+-9.VE"):
		return p, p.externalFloat(runs, conventions)
	case only("9VPZ*+-$cdB0/,."):
		return p, p.editedNumber(runs, conventions)
	default:
		return nil, errors.New("its symbols do not go together")
	}
	return p, nil
}

func (p *Picture) split(text []rune, conventions Conventions) ([]run, error) {
	var runs []run
	for len(text) > 0 {
		r := run{text[0], 1}
		text = text[1:]
		switch currency, isCurrency := conventions.Currencies[r.symbol]; {
		case len(text) > 0 && (r.symbol == 'C' && text[0] == 'R' || r.symbol == 'D' && text[0] == 'B'):
			r.symbol, text = r.symbol-'A'+'a', text[1:]
		case isCurrency:
			r.symbol, p.currency = '$', currency
		case !strings.ContainsRune("AX9SVPZ*+-B0/,.1NGE", r.symbol):
			return nil, fmt.Errorf("%c is not a PICTURE symbol", r.symbol)
		case conventions.DecimalComma && (r.symbol == ',' || r.symbol == '.'):
			r.symbol = ',' + '.' - r.symbol
		}
		if len(text) > 0 && text[0] == '(' {
			end := slices.Index(text, ')')
			n, err := strconv.ParseUint(string(text[1:max(end, 1)]), 10, 31)
			if err != nil || n == 0 {
				return nil, errors.New("a repeat count is a positive integer in parentheses")
			}
			r.count, text = int(n), text[end+1:]
		}
		if p.Size += r.count; p.Size > MaxSize {
			return nil, fmt.Errorf("it is longer than the limit of %d", MaxSize)
		}
		runs = append(runs, r)
	}
	if len(runs) == 0 {
		return nil, errors.New("it is empty")
	}
	return runs, nil
}

func count(runs []run, symbols string) int {
	n := 0
	for _, r := range runs {
		if strings.ContainsRune(symbols, r.symbol) {
			n += r.count
		}
	}
	return n
}

func (p *Picture) numeric(runs []run) error {
	p.Category, p.Signed = Numeric, runs[0].symbol == 'S'
	if signs := count(runs, "S"); signs > 1 || signs == 1 && !p.Signed {
		return errors.New("the S must come first, and once")
	}
	if len(runs) == 1 && runs[0] == (run{symbol: 'P', count: 1}) {
		runs = []run{{symbol: '9', count: 1}} // The NIST suite has this slip.
	}
	p.Size = count(runs, "9")
	return p.scale(runs, "9", 0)
}

// scale works out Digits and Scale. The first lead of the digit symbols hold no digit.
func (p *Picture) scale(runs []run, digits string, lead int) error {
	p.Digits = count(runs, digits) - lead
	scaling := count(runs, "P")
	switch {
	case p.Digits < 1:
		return errors.New("it has no digit position")
	case p.Digits+scaling > MaxDigits:
		return fmt.Errorf("it has more digits than the limit of %d", MaxDigits)
	case count(runs, "V.") > 1:
		return errors.New("it has more than one decimal point")
	}
	point := slices.IndexFunc(runs, func(r run) bool { return r.symbol == 'V' || r.symbol == '.' })
	firstP := slices.IndexFunc(runs, func(r run) bool { return r.symbol == 'P' })
	switch {
	case scaling == 0 && point >= 0:
		p.Scale = min(count(runs[point:], digits), p.Digits)
	case scaling == 0:
	case count(runs[firstP:], digits) == 0 && (point < 0 || count(runs[point:], "P") == 0):
		p.Scale = -scaling
	case count(runs[:firstP], digits) <= lead && point < firstP && runs[len(runs)-1].symbol != 'P':
		p.Scale = scaling + p.Digits
	default:
		return errors.New("the Ps must stand together, between the digits and the point")
	}
	return nil
}
