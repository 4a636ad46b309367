package picture

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/clsh/clsh/internal/ebcdic"
)

// The editing characters, which are the same in every EBCDIC code page.
const (
	Plus                                        = 0x4E
	Minus                                       = 0x60
	period                                      = 0x4B
	comma                                       = 0x6B
	star                                        = 0x5C
	slash                                       = 0x61
	letterB, letterC, letterD, letterE, letterR = 0xC2, 0xC3, 0xC4, 0xC5, 0xD9
)

// role is what one position of an edited item does.
type role uint8

const (
	digit        role = iota + 1 // or, in text, a character
	suppressible                 // a digit that gives way to the fill while only zeros have come
	floatStart                   // room for the floating symbol
	insertion
	point
	assumedPoint // takes no room
	currency
	plusOrMinus
	ifNegative
)

type cell struct {
	role role
	char byte
}

func insertionChar(symbol rune, conventions Conventions) byte {
	switch symbol {
	case 'B':
		return ebcdic.Blank
	case '0':
		return ebcdic.Zero
	case '/':
		return slash
	}
	if (symbol == ',') != conventions.DecimalComma {
		return comma
	}
	return period
}

func (p *Picture) add(n int, c cell) { p.cells = append(p.cells, slices.Repeat([]cell{c}, n)...) }

func (p *Picture) checkEditedSize() error {
	if p.Size > maxEdited {
		return fmt.Errorf("it is longer than the limit of %d for an edited item", maxEdited)
	}
	return nil
}

func (p *Picture) editedText(runs []run) error {
	p.Category = AlphanumericEdited
	if err := p.checkEditedSize(); err != nil {
		return err
	}
	for _, r := range runs {
		if strings.ContainsRune("AX9", r.symbol) {
			p.add(r.count, cell{role: digit})
		} else {
			p.add(r.count, cell{insertion, insertionChar(r.symbol, Conventions{})})
		}
	}
	return nil
}

func (p *Picture) editedNumber(runs []run, conventions Conventions) error {
	p.Category, p.fill, p.nines = NumericEdited, ebcdic.Blank, count(runs, "9") > 0
	p.Signed, p.masks = count(runs, "+-cd") > 0, sync.OnceValue(p.makeMasks)
	floating, suppressors := "", ""
	for _, symbol := range [...]string{"$", "+", "-", "Z", "*"} {
		switch n := count(runs, symbol); {
		case symbol == "Z" || symbol == "*":
			suppressors += symbol[:min(n, 1)]
		case n > 1:
			floating, suppressors = symbol, suppressors+symbol
		}
	}
	if err := errors.Join(p.checkEditedSize(), checkEditing(runs, suppressors)); err != nil {
		return err
	}
	if suppressors == "*" {
		p.fill = star
	}
	for _, r := range runs {
		for range r.count {
			p.addSymbol(r.symbol, string(r.symbol) == floating, conventions)
		}
	}
	p.Size = len(p.cells) - count(runs, "V")
	return p.scale(runs, "9"+suppressors, len(floating))
}

func checkEditing(runs []run, suppressors string) error {
	firstNine := slices.IndexFunc(runs, func(r run) bool { return r.symbol == '9' })
	switch {
	case len(suppressors) > 1:
		return errors.New("it mixes kinds of zero suppression or floating insertion")
	case min(count(runs, "+"), 1)+min(count(runs, "-"), 1)+count(runs, "cd") > 1:
		return errors.New("it has more than one kind of sign")
	case count(runs[:len(runs)-1], "cd") > 0:
		return errors.New("the CR or DB must come last")
	case firstNine >= 0 && count(runs[firstNine:], suppressors) > 0:
		return fmt.Errorf("%s cannot follow 9", suppressors)
	}
	return nil
}

func (p *Picture) addSymbol(symbol rune, floats bool, conventions Conventions) {
	var cells []cell
	switch symbol {
	case 'P':
	case '9':
		cells = []cell{{role: digit}}
	case 'Z', '*':
		cells = []cell{{role: suppressible}}
	case 'V':
		cells = []cell{{role: assumedPoint}}
	case '.':
		cells = []cell{{point, insertionChar(symbol, conventions)}}
	case '+':
		cells = []cell{{role: plusOrMinus}}
	case '-':
		cells = []cell{{ifNegative, Minus}}
	case 'c':
		cells = []cell{{ifNegative, letterC}, {ifNegative, letterR}}
	case 'd':
		cells = []cell{{ifNegative, letterD}, {ifNegative, letterB}}
	case '$':
		for _, char := range p.currency {
			cells = append(cells, cell{currency, char})
		}
	default:
		cells = []cell{{insertion, insertionChar(symbol, conventions)}}
	}
	switch {
	case !floats:
		p.cells = append(p.cells, cells...)
	case p.floats == 0:
		p.floats = cells[0].role
		p.add(len(cells), cell{role: floatStart})
	default:
		p.add(1, cell{role: suppressible})
	}
}

// EditText moves text into an alphanumeric-edited item.
func (p *Picture) EditText(dst, text []byte) {
	for i, c := range p.cells {
		switch {
		case c.role == insertion:
			dst[i] = c.char
		case len(text) == 0:
			dst[i] = ebcdic.Blank
		default:
			dst[i], text = text[0], text[1:]
		}
	}
}

// masks are a numeric-edited item worked out in advance. Only the sign and the count of leading zeros change its look.
type masks struct {
	// byZeros has the item for each count, first positive and then negative.
	byZeros [][]byte
	// digitAt is where each digit goes.
	digitAt []int
}

func (p *Picture) makeMasks() *masks {
	k, at := &masks{}, 0
	for _, c := range p.cells {
		if c.role <= suppressible {
			k.digitAt = append(k.digitAt, at)
		}
		if c.role != assumedPoint {
			at++
		}
	}
	for zeros := range len(k.digitAt) + 1 {
		digits := slices.Repeat([]byte{ebcdic.One}, len(k.digitAt))
		copy(digits, slices.Repeat([]byte{ebcdic.Zero}, zeros))
		for _, negative := range [...]bool{false, true} {
			k.byZeros = append(k.byZeros, make([]byte, p.Size))
			p.editCells(k.byZeros[len(k.byZeros)-1], digits, negative)
		}
	}
	return k
}

// EditNumber fills a numeric-edited item from exactly p.Digits unsigned zoned digits.
func (p *Picture) EditNumber(dst, digits []byte, negative bool) {
	k, zeros := p.masks(), 0
	for zeros < len(digits) && digits[zeros] == ebcdic.Zero {
		zeros++
	}
	mask := 2 * zeros
	if negative {
		mask++
	}
	copy(dst, k.byZeros[mask])
	for i, at := range k.digitAt[zeros:] {
		dst[at] = digits[zeros+i]
	}
}

// editCells is the rule of editing.
func (p *Picture) editCells(dst, digits []byte, negative bool) {
	if !p.nines && !slices.ContainsFunc(digits, func(d byte) bool { return d != ebcdic.Zero }) {
		p.editZero(dst)
		return
	}
	at, suppressing, significant := 0, false, false
	for _, c := range p.cells {
		char := c.char
		if c.role <= suppressible {
			char, digits = digits[0], digits[1:]
		}
		if !significant && (c.role == digit || c.role == point || c.role == assumedPoint || c.role == suppressible && char != ebcdic.Zero) {
			if significant = true; suppressing {
				p.float(dst[:at], negative)
			}
			suppressing = false
		}
		switch c.role {
		case assumedPoint:
			continue
		case suppressible, floatStart:
			if suppressing = !significant; suppressing {
				char = p.fill
			}
		case insertion:
			if suppressing {
				char = p.fill
			}
		case plusOrMinus, ifNegative:
			char = signChar(c, negative)
		}
		dst[at] = char
		at++
	}
}

func signChar(c cell, negative bool) byte {
	switch {
	case c.role == plusOrMinus && negative:
		return Minus
	case c.role == plusOrMinus:
		return Plus
	case negative:
		return c.char
	}
	return ebcdic.Blank
}

// float puts the floating symbol at the end of what has been suppressed.
func (p *Picture) float(suppressed []byte, negative bool) {
	if p.floats == currency {
		copy(suppressed[max(len(suppressed)-len(p.currency), 0):], p.currency)
	} else if p.floats != 0 {
		suppressed[len(suppressed)-1] = signChar(cell{p.floats, Minus}, negative)
	}
}

// editZero edits zero where every digit is suppressed: all blanks, or all asterisks but the point.
func (p *Picture) editZero(dst []byte) {
	for _, c := range p.cells {
		if c.role == assumedPoint {
			continue
		}
		if dst[0] = p.fill; c.role == point && p.fill == star {
			dst[0] = c.char
		}
		dst = dst[1:]
	}
}

// DeEdit reads a numeric-edited item into p.Digits zoned digits, and reports whether it is negative.
func (p *Picture) DeEdit(digits, edited []byte) (negative bool) {
	for _, c := range p.cells {
		if c.role == assumedPoint {
			continue
		}
		char := edited[0]
		edited = edited[1:]
		negative = negative || char == Minus || c.role == ifNegative && char == c.char
		if c.role <= suppressible {
			digits[0], digits = max(char, ebcdic.Zero), digits[1:]
		}
	}
	return negative
}
