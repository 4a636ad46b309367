package clrun

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/internal/number"
	"github.com/clsh/clsh/params"
)

// substring compiles %SST, and the part of a variable that %BIN reads.
func (a arguments) substring() expr {
	base, start, count := a.base(0), a.position(1), a.position(2)
	if base.constant != nil {
		a.variable(0)
	}
	size, v := base.length, base.variable
	if base.class != unknown && start.eval == nil && count.eval == nil &&
		(start.fixed < 1 || count.fixed < 1 || start.fixed-1+count.fixed > size) {
		a.errorAt(a.call.Pos, "CLS2035", a.call.String(), strconv.Itoa(size))
	}
	call, baseText := a.call, base.text
	e := textExpr(max(count.fixed, 0), func(m *machine) []byte {
		from, length := start.at(m), count.at(m)
		if from < 1 || length < 1 || from-1+length > size {
			m.fail("MCH0603", fmt.Sprintf("%s asks for %d bytes from position %d of %d.", call, length, from, size))
		}
		if v != nil {
			return m.part(v, from-1, length)
		}
		return baseText(m)[from-1 : from-1+length]
	})
	e.locator = locatePart(wholeOf(v), start.formula, count.formula)
	return e
}

// binaryPart compiles the two or four bytes that %BIN stands for.
func (a arguments) binaryPart() expr {
	var part expr
	if len(a.call.Args) == 1 {
		part = a.base(0)
	} else {
		part = a.substring()
	}
	if part.length != 0 && part.length != 2 && part.length != 4 {
		a.errorAt(a.call.Pos, "CLS2036", a.call.String())
	}
	call, text := a.call, part.text
	part.text = func(m *machine) []byte {
		b := text(m)
		if len(b) != 2 && len(b) != 4 {
			m.fail("CPF0804", fmt.Sprintf("%s needs 2 or 4 bytes and has %d.", call, len(b)), "1")
		}
		return b
	}
	return part
}

// asBinary reads the bytes of e as a signed integer.
func (e expr) asBinary() expr {
	text := e.text
	result := numericExpr(func(m *machine) number.Value { return number.LoadBinary(text(m), true, 0) })
	if e.length != 0 {
		result.formula = storedFormula(e.locator, params.Int.Of(e.length))
	}
	return result
}

// search compiles %SCAN, %CHECK and %CHECKR.
func (a arguments) search() expr {
	wanted, base := a.of(0, character, logical).text, a.base(1)
	start := position{fixed: 1}
	if len(a.call.Args) == 3 {
		start = a.position(2)
	} else if a.name == "%CHECKR" {
		start.fixed = base.length
	}
	if base.class != unknown && start.eval == nil && (start.fixed < 1 || start.fixed > base.length) {
		a.errorAt(a.call.Pos, "CLS2035", a.call.String(), strconv.Itoa(base.length))
	}
	find := map[string]func(wanted, text []byte, from int) int{"%SCAN": scan, "%CHECK": check, "%CHECKR": checkReverse}[a.name]
	call := a.call
	return numericExpr(func(m *machine) number.Value {
		text, from := base.text(m), start.at(m)
		if from < 1 || from > len(text) {
			m.fail("CPF0804", fmt.Sprintf("%s starts at position %d of %d.", call, from, len(text)), "2")
		}
		return number.Int(int64(find(wanted(m), text, from-1) + 1))
	})
}

func scan(needle, text []byte, from int) int {
	if i := bytes.Index(text[from:], needle); i >= 0 && len(needle) > 0 {
		return from + i
	}
	return -1
}

func check(set, text []byte, from int) int {
	for i := from; i < len(text); i++ {
		if !slices.Contains(set, text[i]) {
			return i
		}
	}
	return -1
}

func checkReverse(set, text []byte, from int) int {
	for from >= 0 && slices.Contains(set, text[from]) {
		from--
	}
	return from
}

func (a arguments) trim() expr {
	base, blank := a.of(0, character, logical).text, []byte{ebcdic.Blank}
	set := func(*machine) []byte { return blank }
	if len(a.call.Args) == 2 {
		set = a.of(1, character, logical).text
	}
	left, right := a.name != "%TRIMR", a.name != "%TRIML"
	return textExpr(0, func(m *machine) []byte {
		text, unwanted := base(m), set(m)
		first, last := 0, len(text)-1
		if left {
			first = check(unwanted, text, 0)
		}
		if right {
			last = checkReverse(unwanted, text, last)
		}
		if first < 0 || last < 0 {
			return blank
		}
		return text[first : last+1]
	})
}

func (a arguments) changeCase() expr {
	base, upper := a.of(0, character, logical), a.name == "%UPPER"
	var ccsid position
	if len(a.call.Args) == 2 {
		ccsid = a.position(1)
	}
	return textExpr(base.length, func(m *machine) []byte {
		page := m.frame.Job.CodePage()
		if chosen := ccsid.at(m); chosen != 0 && chosen != 65535 {
			if page = ebcdic.Page(chosen); page == nil {
				m.fail("CLS0005", "", "Changing case in CCSID "+strconv.Itoa(chosen))
			}
		}
		text, start := base.text(m), len(m.scratch)
		m.scratch = append(m.scratch, text...)
		if upper {
			ebcdic.Translate(m.scratch[start:], &page.Upper)
		} else {
			ebcdic.Translate(m.scratch[start:], &page.Lower)
		}
		return m.scratch[start:]
	})
}

func (a arguments) switches() expr {
	mask := expr{}
	if text, ok := a.characters(a.call.Args[0]); ok {
		mask = textExpr(len(text), func(*machine) []byte { return text })
		if !validMask(a.CCSID.Decode(text)) {
			a.badValue(a.call.Args[0], a.name)
			a.hint("A mask is eight of 0, 1 and X.")
		}
	} else {
		mask = a.of(0, character)
	}
	return logicalExpr(nil, func(m *machine) bool {
		text := m.frame.Job.CodePage().Trimmed(mask.text(m))
		if !validMask(text) {
			m.fail("CPF0816", "", text)
		}
		for i, on := range m.frame.Job.Switches {
			if text[i] != 'X' && on != (text[i] == '1') {
				return false
			}
		}
		return true
	})
}

func validMask(mask string) bool { return len(mask) == 8 && strings.Trim(mask, "01X") == "" }
