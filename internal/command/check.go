package command

import (
	"bytes"
	"encoding/hex"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/internal/number"
	"github.com/clsh/clsh/params"
)

// maxSpecialLength is the size of the longest special value.
const maxSpecialLength = 32

// checker applies the rules of a definition to values. Constants pass it in Bind, and variables in Args.
type checker struct {
	report
	ccsid params.CCSID
	// env is nil until the command runs.
	env *Env
	// inDefinition says that the values come from the command's own source.
	inDefinition bool
}

// omitted returns the value of a parameter or element that was left out.
func (c *checker) omitted(p *Param) *node {
	if mapping := find(p.Single, p.defaultText()); mapping != nil && p.Default != nil {
		return c.single(p, mapping)
	}
	if p.Max <= 1 {
		return c.omittedItem(p)
	}
	n := &node{def: p, shape: list}
	if p.Default != nil {
		n.adopt(c.omittedItem(p))
	}
	return n
}

func (c *checker) omittedItem(p *Param) *node {
	n := &node{def: p, written: p.Default}
	if p.Constant != nil {
		n.written = p.Constant
	}
	switch {
	case p.Type.isGroup():
		n.shape, n.written = group, nil
		for _, part := range p.Parts {
			n.adopt(c.omitted(part))
		}
	case n.written != nil:
		// Parse has already reported what is wrong with a default.
		quiet := checker{ccsid: c.ccsid, inDefinition: true}
		quiet.setConstant(n)
	}
	return n
}

func (p *Param) defaultText() string {
	text, _ := constantText(p.Default)
	return strings.TrimRight(text, " ")
}

// single returns a single value. Its children are the defaults of the parts that it stands for.
func (c *checker) single(p *Param, mapping *Mapping) *node {
	n := &node{def: p, shape: single, mapping: mapping, data: characters(c.ccsid.Encode(mapping.From), c.ccsid)}
	for _, part := range p.Parts {
		n.adopt(c.omitted(part))
	}
	return n
}

// checkComplete checks that a list is long enough, or that a group has its required parts.
func (c *checker) checkComplete(n *node) {
	if n.shape == list {
		if len(n.children) < n.def.Min {
			c.fail(n.pos, "CLS1024", strconv.Itoa(n.def.Min))
		}
		return
	}
	for _, child := range n.children {
		if part := child.def; part.Min > 0 && !child.specified && !part.Hidden() {
			c.fail(n.pos, "CPD0072")
			if part.Prompt != "" {
				c.hint("It lacks: " + part.Prompt + ".")
			}
			return
		}
	}
}

// setConstant gives n the value of the constant that was written, and checks it.
func (c *checker) setConstant(n *node) {
	p := n.def
	n.data = characters(constantBytes(n.written, c.ccsid, p.MixedCase), c.ccsid)
	if written, ok := n.written.(*cl.Number); ok && p.Type == Any && !written.Float {
		n.number, _ = number.Parse(written.Text)
		digits := len(strings.TrimLeft(written.Text, "+-"))
		if strings.ContainsAny(written.Text, ".,") {
			digits--
		}
		if !n.number.Fits(p.Digits, p.Decimals) {
			c.fail(n.pos, "CPD0095")
			return
		}
		decimals := min(n.number.Scale(), p.Decimals)
		c.store(n, params.Packed.Of(max(1, min(digits-n.number.Scale()+decimals, p.Digits))).Scaled(decimals))
	}
	c.check(n)
	if n.text == "" {
		n.text = n.string()
	}
}

// store puts n's number in new storage.
func (c *checker) store(n *node, t params.Type) {
	n.data = c.ccsid.New(t)
	n.number = n.number.Truncate(t.Decimals)
	if n.data.SetDecimal(n.number.Decimal()) != nil {
		c.fail(n.pos, "CPD0095")
	}
}

// check applies every rule of n's definition to n.data.
func (c *checker) check(n *node) {
	p, before := n.def, len(c.findings)
	if n.mapping = c.special(n); n.mapping != nil {
		return
	}
	if p.Restricted {
		switch {
		case !c.isListed(n):
			c.fail(n.pos, "CPD0084", quote(n.string()))
			c.hint(p.choices(n.string()))
		case p.Type.isNumeric(), p.Type == Date, p.Type == Time, p.Type == Hex:
			c.checkType(n)
		}
		return
	}
	c.checkType(n)
	if len(c.findings) == before && (p.Type != Date || c.env != nil) {
		c.checkRelations(n, nil)
	}
	if len(c.findings) > before && strings.HasPrefix(n.string(), "*") && len(p.Special)+len(p.Single) > 0 {
		c.hint(p.choices(n.string()))
	}
}

func (c *checker) special(n *node) *Mapping {
	p := n.def
	if len(p.Special) == 0 || !n.isNumeric() && len(ebcdic.TrimRight(n.data.Bytes)) > maxSpecialLength {
		return nil
	}
	text := n.string()
	if mapping := find(p.Special, text); mapping != nil || !p.Type.isNumeric() {
		return mapping
	}
	if i := slices.IndexFunc(p.Special, func(m Mapping) bool { return sameNumber(m.From, text) }); i >= 0 {
		return &p.Special[i]
	}
	return nil
}

func (c *checker) isListed(n *node) bool {
	text := n.string()
	return slices.ContainsFunc(n.def.Values, func(listed string) bool {
		return listed == text || n.def.Type.isNumeric() && sameNumber(listed, text)
	})
}

func sameNumber(a, b string) bool {
	x, xOK := number.Parse(a)
	y, yOK := number.Parse(strings.TrimSpace(b))
	return xOK && yOK && x.Cmp(y) == 0
}

// Choices lists the single, special and restricted values that can be typed for p.
func (p *Param) Choices() []string {
	var all []string
	for _, mapping := range slices.Concat(p.Single, p.Special) {
		all = append(all, mapping.From)
	}
	return append(all, p.Values...)
}

// choices gives advice on a value that is not among p's own.
func (p *Param) choices(given string) string {
	const mostListed = 12
	all := p.Choices()
	if upper := strings.ToUpper(given); upper != given && slices.Contains(all, upper) {
		return "Did you mean " + upper + "?"
	}
	if hint := didYouMean(given, all); hint != "" || len(all) > mostListed {
		return hint
	}
	if p.Restricted {
		return "Use one of " + strings.Join(all, ", ") + "."
	}
	return "The special values are " + strings.Join(all, ", ") + "."
}

func (c *checker) checkType(n *node) {
	switch p := n.def; {
	case p.Type.isNumeric():
		c.checkNumber(n)
	case p.Type.isName():
		c.checkName(n)
	case p.Type == Date:
		c.checkDate(n)
	case p.Type == Time:
		c.checkTime(n)
	case p.Type == Hex:
		c.checkHex(n)
	case p.Type == VarName:
		c.fail(n.pos, "CLS1033", quote(n.string()))
	case p.Type == Logical:
		if text := n.string(); text != "0" && text != "1" {
			c.fail(n.pos, "CLS1025", quote(text))
		}
	case !n.isNumeric():
		c.checkText(n)
	}
}

func (c *checker) checkNumber(n *node) {
	t := n.def.storage()
	if !n.isNumeric() {
		text := n.string()
		value, ok := number.Parse(strings.TrimSpace(text))
		if !ok {
			c.fail(n.pos, "CPD0076", quote(text))
			return
		}
		if n.def.Type != Dec && value.Truncate(0).Cmp(value) != 0 {
			c.fail(n.pos, "CPD0095")
			return
		}
		n.number = value
	}
	given, before := n.data, len(c.findings)
	c.store(n, t)
	if len(c.findings) > before {
		c.hint("It must fit " + t.String() + ".")
	}
	if given.Type.IsNumeric() {
		n.data = given
	}
}

func (c *checker) checkText(n *node) {
	p := n.def
	length := len(ebcdic.TrimRight(n.data.Bytes))
	// Greek or katakana takes two bytes a character here, and one on the system that the text was written for.
	// Go code takes it whole, so it is measured in characters. A program's field has only so many bytes.
	if p.UTF16 || p.builtin && length > p.Length {
		length = len(utf16.Encode([]rune(n.string())))
	}
	switch {
	case length > p.Length && p.Type != Any:
		c.fail(n.pos, "CPD0074", quote(n.string()), strconv.Itoa(p.Length))
	case p.Full && len(n.data.Bytes) < p.Length:
		c.fail(n.pos, "CPD0075", quote(n.string()), strconv.Itoa(p.Length))
	case p.Type == PathName && bytes.IndexByte(n.data.Bytes, 0) >= 0:
		c.fail(n.pos, "CPD018A")
	case p.NoUnprintable && !isPrintable(n.data):
		c.fail(n.pos, "CLS1027")
	}
}

// isPrintable reports whether character data survives being written as text.
func isPrintable(v params.Value) bool {
	text := v.CCSID.Decode(v.Bytes)
	isControl := func(r rune) bool { return r < ' ' || r >= '\x7f' && r < '\u00a0' }
	return !strings.ContainsFunc(text, isControl) && bytes.Equal(v.CCSID.Encode(text), v.Bytes)
}

func (c *checker) checkName(n *node) {
	p := n.def
	n.text = n.string()
	length := utf8.RuneCountInString(n.text)
	switch {
	case length > p.Length:
		c.fail(n.pos, "CPD0074", quote(n.text), strconv.Itoa(p.Length))
	case !isName(n.text, p.Type):
		id := "CPD0078"
		switch p.Type {
		case SimpleName:
			id = "CPD0133"
		case Generic:
			id = "CLS1032"
		}
		c.fail(n.pos, id, quote(n.text))
		if isName(strings.ToUpper(n.text), p.Type) {
			c.hint("A name in apostrophes or in a variable must be in upper case.")
		}
	case p.Full && length < p.Length:
		c.fail(n.pos, "CPD0075", quote(n.text), strconv.Itoa(p.Length))
	default:
		// Quotation marks that are not needed are no part of the name.
		if inner := strings.Trim(n.text, `"`); inner != n.text && isName(inner, p.Type) {
			n.text, n.data = inner, characters(c.ccsid.Encode(inner), c.ccsid)
		}
	}
}

// IsName reports whether text is a valid object name of up to ten characters, in upper case or in quotation marks.
func IsName(text string) bool { return utf8.RuneCountInString(text) <= 10 && isName(text, Name) }

func isName(text string, t Type) bool {
	if inner, ok := strings.CutPrefix(text, `"`); ok && (t == Name || t == Generic) {
		inner, ok = strings.CutSuffix(inner, `"`)
		if t == Generic {
			inner = strings.TrimSuffix(inner, "*")
		}
		return ok && inner != "" && !strings.ContainsAny(inner, ` *?'"`)
	}
	if t == Generic {
		text = strings.TrimSuffix(text, "*")
	}
	for i, r := range text {
		switch {
		// Other code pages show $, # and @ as national letters.
		case 'A' <= r && r <= 'Z', r == '$', r == '#', r == '@', r > '\u00a0' && r != utf8.RuneError:
		case i > 0 && ('0' <= r && r <= '9' || r == '_' && t != CommName || r == '.' && t != SimpleName):
		default:
			return false
		}
	}
	return text != ""
}

// checkHex turns hexadecimal digits into the bytes that they spell.
func (c *checker) checkHex(n *node) {
	p, digits := n.def, n.string()
	_, quoted := n.written.(*cl.String)
	_, raw := n.written.(*cl.Hex)
	if !quoted && !raw && len(digits)%2 == 1 {
		digits = "0" + digits
	}
	data, err := hex.DecodeString(digits)
	switch {
	// X'F0F0' is a way to write the digits 00. A constant that spells no digits is taken as the bytes themselves.
	case raw && (err != nil || digits == ""):
		data = n.data.Bytes
	case err != nil:
		c.fail(n.pos, "CLS1028", quote(n.string()))
		return
	}
	n.text = strings.ToUpper(hex.EncodeToString(data))
	switch {
	case len(data) > p.Length:
		c.fail(n.pos, "CPD0074", quote(n.text), strconv.Itoa(2*p.Length))
	case p.Full && len(data) < p.Length:
		c.fail(n.pos, "CPD0075", quote(n.text), strconv.Itoa(2*p.Length))
	default:
		n.data = characters(append(make([]byte, p.Length-len(data)), data...), c.ccsid)
	}
}
