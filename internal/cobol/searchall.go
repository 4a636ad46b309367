package cobol

import (
	"encoding/binary"
	"slices"

	"github.com/clsh/clsh/internal/cobol/layout"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/number"
)

// keyMatch is one "key = value" of SEARCH ALL.
type keyMatch struct {
	key, value *operand
	// rank is the key's place in the KEY phrases; sign is -1 for a descending key.
	rank, sign int
}

// binarySearch compiles SEARCH ALL to a test that leaves the index at the element that it found.
func (c *compiler) binarySearch(table *layout.Item, condition syntax.Expr) test {
	matches := c.keyMatches(table, condition)
	slices.SortStableFunc(matches, func(a, b keyMatch) int { return a.rank - b.rank })
	index, count := c.indexOf(table, syntax.At{Pos: condition.Position()}).start, c.elementCount(table)
	if quick := c.quickSearch(matches, index, count); quick != nil {
		return quick
	}
	orders := each(matches, func(k keyMatch) func(*machine) int { return c.order(k.key, k.value) })
	return func(m *machine) bool {
		for low, high := 1, count.get(m); low <= high; {
			middle, order := (low+high)/2, 0
			binary.BigEndian.PutUint32(m.static[index:], uint32(middle))
			for i := 0; i < len(orders) && order == 0; i++ {
				order = orders[i](m) * matches[i].sign
			}
			switch {
			case order == 0:
				return true
			case order < 0:
				low = middle + 1
			default:
				high = middle - 1
			}
		}
		return false
	}
}

// quickSearch serves one numeric key, and works the wanted value out once. It returns nil for any other search.
func (c *compiler) quickSearch(matches []keyMatch, index int, count integer) test {
	if len(matches) != 1 || !matches[0].key.isNumber() || !matches[0].value.isNumber() {
		return nil
	}
	keyTerm, valueTerm := aligned(valueOf(matches[0].key), valueOf(matches[0].value))
	if !isPlain(keyTerm) || !isPlain(valueTerm) {
		return nil
	}
	key, value, sign := c.quick(keyTerm), c.quick(valueTerm), int64(matches[0].sign)
	if f := keyTerm.field; f != nil && f.column != nil && f.column.indexAt == index {
		if valueTerm.isConstant || valueTerm.field != nil && valueTerm.field.isStatic() {
			c.statement.footprint.unbounded = count.eval != nil // the search keeps the index in range
		}
		if isDigits(f) && sign > 0 {
			return searchDigits(f, digitsOf(valueTerm.field, value), count, searchColumn(f, value, sign, count))
		}
		return searchColumn(f, value, sign, count)
	}
	return func(m *machine) bool {
		wanted := value(m) * sign
		for low, high := 1, count.get(m); low <= high; {
			middle := (low + high) >> 1
			binary.BigEndian.PutUint32(m.static[index:], uint32(middle))
			found := key(m) * sign
			if found == wanted {
				return true
			}
			if found < wanted {
				low = middle + 1
			} else {
				high = middle - 1
			}
		}
		return false
	}
}

// searchColumn reads the keys of a one-dimensional table in static storage straight from where they lie.
func searchColumn(key *operand, value func(*machine) int64, sign int64, count integer) test {
	read, column, size := key.Reader(), *key.column, key.Size
	return func(m *machine) bool {
		wanted, keys := value(m)*sign, m.static[column.first:]
		for low, length := 0, count.get(m); length > 0; {
			half := (length - 1) >> 1
			middle := low + half
			found, ok := read(keys[middle*column.step:][:size])
			if found *= sign; found == wanted || !ok {
				if binary.BigEndian.PutUint32(m.static[column.indexAt:], uint32(middle+1)); !ok {
					panic(decimalFault(m, key))
				}
				return true
			}
			// A mask picks the half, as a branch here would be mispredicted every other time.
			above := int((found - wanted) >> 63)
			low, length = low+(half+1)&above, half+(length-1-2*half)&above
		}
		return false
	}
}

func isDigits(o *operand) bool { return o != nil && o.IsZoned() && !o.Signed && o.Size <= 8 }

// eachByte times a byte is eight of that byte.
const eachByte = 0x0101010101010101

// zonesOf returns the zones of so many unsigned digits.
func zonesOf(size int) uint64 { return uint64(0xF0*eachByte) >> (64 - 8*size) }

// digitsOf returns a value with a digit in each byte. Some byte is above 9 if the value cannot be had so.
// The value is that of field, unless field is nil.
func digitsOf(field *operand, value func(*machine) int64) func(*machine) uint64 {
	if isDigits(field) {
		at, zones := field.place, zonesOf(field.Size)
		return func(m *machine) uint64 { return number.Unsigned(at.bytes(m)) ^ zones }
	}
	return func(m *machine) uint64 {
		var digits [8]byte
		if units := value(m); units >= 0 && units < 1e8 {
			number.Zone(digits[:], units)
		}
		return binary.BigEndian.Uint64(digits[:]) ^ zonesOf(len(digits))
	}
}

// searchDigits is searchColumn for short, ascending, unsigned keys, whose bytes sort as their values do.
// It leaves a key that is anything but plain digits, and a table at the very end of storage, to the general search.
//
//go:noinline // or Go would not inline the calls in the closure
func searchDigits(key *operand, digits func(*machine) uint64, count integer, general test) test {
	column, spare, zones := *key.column, uint(64-8*key.Size), zonesOf(key.Size)
	return func(m *machine) bool {
		value, keys, length := digits(m), m.static[column.first:], count.get(m)
		if length == 0 || (length-1)*column.step+8 > len(keys) {
			return general(m)
		}
		// This narrows down to the last key that is not too great. The steps do not depend on the keys, only the offset does.
		wanted, seen := int64(value), value|(value+6*eachByte)
		keyAt := func(offset int) int64 {
			found := binary.BigEndian.Uint64(keys[offset:offset+8])>>(spare&63) ^ zones
			seen |= found | (found + 6*eachByte)
			return int64(found)
		}
		offset := 0
		// The processor fetches three keys in the time of one, so quartering is quicker than halving.
		for ; length >= 4; length -= 3 * (length >> 2) {
			jump := length >> 2 * column.step
			offset += jump&^int((wanted-keyAt(offset+jump))>>63) + jump&^int((wanted-keyAt(offset+2*jump))>>63) +
				jump&^int((wanted-keyAt(offset+3*jump))>>63)
		}
		for ; length > 1; length -= length >> 1 {
			jump := length >> 1 * column.step
			offset += jump &^ int((wanted-keyAt(offset+jump))>>63)
		}
		found := keyAt(offset) == wanted
		if seen&(0xF0*eachByte) != 0 {
			return general(m)
		}
		if found {
			binary.BigEndian.PutUint32(m.static[column.indexAt:], uint32(offset/column.step+1))
		}
		return found
	}
}

func (c *compiler) keyMatches(table *layout.Item, e syntax.Expr) []keyMatch {
	var key, value *operand
	switch e := e.(type) {
	case *syntax.Logical:
		if e.And {
			return append(c.keyMatches(table, e.Left), c.keyMatches(table, e.Right)...)
		}
	case *syntax.Relation:
		if e.Op == syntax.Equal && e.Left != nil {
			key, value = c.operand(e.Left), c.operand(e.Right)
		}
	case *syntax.Ref:
		if item := c.lookUp(e); item != nil && item.IsCondition() && len(item.Entry.Values) == 1 && item.Entry.Values[0].Thru == nil {
			key, value = c.access(item.Parent, e, false), c.operand(item.Entry.Values[0].From)
		}
	}
	for rank, phrase := range table.Entry.Occurs.Keys {
		item, sign := c.tableKey(table, phrase), 1
		if phrase.Descending {
			sign = -1
		}
		switch {
		case key == nil:
		case key.item == item:
			return []keyMatch{{key, value, rank, sign}}
		case value.item == item:
			return []keyMatch{{value, key, rank, sign}}
		}
	}
	c.errorf(e, "SEARCH ALL tests keys of %s for equality, joined by AND", table.Name)
	if key != nil && (key.unknown || value.unknown) {
		return []keyMatch{{key, value, 0, 1}}
	}
	return nil
}
