package cobol

import (
	"slices"

	"github.com/clsh/clsh/internal/cobol/layout"
)

// holdsItsCount reports whether an item that says how long a group is lies in that group.
func (c *compiler) holdsItsCount(group *layout.Item) bool {
	for table := range group.All() {
		if ref := table.DependingOn(); ref != nil && table != group {
			if slices.ContainsFunc(c.homes[table.Record].owner.candidates(ref), func(count *layout.Item) bool { return count.Within(group) }) {
				return true
			}
		}
	}
	return false
}

// rawCount returns the present value of a table's DEPENDING ON item.
func (c *compiler) rawCount(table *layout.Item) integer {
	ref, owner := table.DependingOn(), c.homes[table.Record].owner
	if ref == nil {
		return integer{constant: table.Occurs}
	}
	count := owner.lookUp(ref)
	if count == nil || count.Unknown {
		return c.integerOf(c.numeric(c.unknownOperand(ref, ref.Name, "The use of "+ref.Name)))
	}
	if !count.IsNumeric() || count.Scale > 0 || count.IsCondition() || len(count.Tables()) > 0 || ref.Subscripts != nil || ref.Start != nil || followsVariable(count) {
		c.errorf(ref, "DEPENDING ON needs an integer item at a fixed place, outside any table")
		return integer{constant: table.Occurs}
	}
	return c.integerOf(c.numeric(c.access(count, ref, false)))
}

// elementCount returns how many elements a table has at present.
func (c *compiler) elementCount(table *layout.Item) integer {
	count := c.rawCount(table)
	if count.eval == nil {
		return count
	}
	return integer{term: count.term, eval: func(m *machine) int {
		n := count.eval(m)
		if n < 0 || n > table.Occurs {
			panic(rangeFault("%s is %d, but %s has at most %d elements.", table.DependingOn().Name, n, table.Title(), table.Occurs))
		}
		return n
	}}
}

func isVariable(item *layout.Item) bool { return item.Variable || item.DependingOn() != nil }

// currentSize returns the size of one occurrence of an item, as the tables in it now stand.
func (c *compiler) currentSize(item *layout.Item) integer { return c.sizeBy(item, c.elementCount) }

func (c *compiler) sizeBy(item *layout.Item, count func(*layout.Item) integer) integer {
	if !item.Variable {
		return integer{constant: item.Size}
	}
	unused := c.unused(item.Children, count)
	return integer{eval: func(m *machine) int { return item.Size - sum(m, unused) }}
}

// unused returns how far each variable item in a list falls short of its greatest extent.
func (c *compiler) unused(items []*layout.Item, count func(*layout.Item) integer) []func(*machine) int {
	var shortfalls []func(*machine) int
	for _, item := range items {
		if isVariable(item) && item.Redefines == nil {
			size, elements := c.sizeBy(item, count), integer{constant: 1}
			if item.Occurs > 0 {
				elements = count(item)
			}
			shortfalls = append(shortfalls, func(m *machine) int { return item.Extent() - size.get(m)*elements.get(m) })
		}
	}
	return shortfalls
}

func sum(m *machine, parts []func(*machine) int) int {
	total := 0
	for _, part := range parts {
		total += part(m)
	}
	return total
}

// variableBefore returns the variable items that lie before an item in its record, and so move it.
func variableBefore(item *layout.Item) []*layout.Item {
	var before []*layout.Item
	for ; item.Parent != nil && !item.IsIndexName(); item = item.Parent {
		if !item.Parent.Variable {
			continue
		}
		for _, sibling := range item.Parent.Children {
			if isVariable(sibling) && sibling.Offset+sibling.Extent() <= item.Offset {
				before = append(before, sibling)
			}
		}
	}
	return before
}

func followsVariable(item *layout.Item) bool { return len(variableBefore(item)) > 0 }

func (c *compiler) shifts(item *layout.Item) []func(*machine) int {
	return c.unused(variableBefore(item), c.elementCount)
}
