package cobol

import (
	"slices"

	"github.com/clsh/clsh/internal/cobol/diag"
	"github.com/clsh/clsh/internal/cobol/syntax"
)

// block is a paragraph or a section.
type block struct {
	// section is nil for a section.
	section *block
	name    string
	start   label
	// end is before the exit, which is the number of the last paragraph.
	end  label
	exit int32
	// alter is the place in machine.alters of a paragraph that is one GO TO; otherwise it is negative.
	alter int
}

// procedures is the compiler's knowledge of the procedure division.
type procedures struct {
	blocks             map[string][]*block
	section, paragraph *block
	sentenceEnd        label
	loops              []loopLabels
	declaratives       []declarative
	sectionsInOrder    []*block
	paragraphsInOrder  []*block
	alterable          map[*syntax.GoTo]*block
}

// loopLabels are where EXIT PERFORM CYCLE and EXIT PERFORM lead.
type loopLabels struct{ cycle, exit label }

// generate compiles the procedure division of a program, and those of the programs that it contains.
func (c *compiler) generate() {
	c.declareBlocks()
	c.declareDeclaratives()
	c.statement = statementPlace{pos: c.tree.Name.Pos, end: c.newLabel()}
	finish, paragraphs := c.statement.end, c.paragraphsInOrder
	started := false
	for i, section := range c.tree.Sections {
		if !section.Declarative && !started {
			started = true
			c.bind(c.main.start)
		}
		c.section = c.sectionsInOrder[i]
		c.bind(c.section.start)
		for _, paragraph := range paragraphsOf(section) {
			c.paragraph, paragraphs = paragraphs[0], paragraphs[1:]
			c.generateParagraph(paragraph)
		}
	}
	if !started {
		c.bind(c.main.start)
	}
	c.statement.pos = c.tree.End
	c.bind(finish)
	c.emit(instruction{op: opGoBack})
	c.emit(instruction{op: opLeave})
	c.link()
	for _, inner := range c.nested {
		inner.generate()
	}
}

// paragraphsOf gives an empty section one paragraph, for its exit.
func paragraphsOf(section *syntax.Section) []*syntax.Paragraph {
	if len(section.Paragraphs) == 0 {
		return []*syntax.Paragraph{{}}
	}
	return section.Paragraphs
}

func (c *compiler) declareBlocks() {
	c.blocks, c.alterable = map[string][]*block{}, map[*syntax.GoTo]*block{}
	for _, section := range c.tree.Sections {
		s := &block{name: section.Name.Text, start: c.newLabel(), alter: -1}
		c.blocks[s.name], c.sectionsInOrder = append(c.blocks[s.name], s), append(c.sectionsInOrder, s)
		for _, paragraph := range paragraphsOf(section) {
			p := &block{section: s, name: paragraph.Name.Text, start: c.newLabel(), end: c.newLabel(),
				exit: int32(newSlot(&c.routine.paragraphs)), alter: -1}
			if len(paragraph.Sentences) > 0 {
				if jump, ok := paragraph.Sentences[0][0].(*syntax.GoTo); ok && jump.DependingOn == nil {
					p.alter, c.alterable[jump] = newSlot(&c.routine.alters), p
				}
			}
			s.end, s.exit = p.end, p.exit
			c.blocks[p.name], c.paragraphsInOrder = append(c.blocks[p.name], p), append(c.paragraphsInOrder, p)
		}
	}
}

func (c *compiler) generateParagraph(paragraph *syntax.Paragraph) {
	c.bind(c.paragraph.start)
	for _, sentence := range paragraph.Sentences {
		c.sentenceEnd = c.newLabel()
		c.statements(sentence)
		c.bind(c.sentenceEnd)
	}
	c.bind(c.paragraph.end)
	c.emit(instruction{op: opExit, slot: c.paragraph.exit})
}

// block resolves the name of a paragraph or section. After an error it returns the paragraph in hand.
func (c *compiler) block(l syntax.Label) *block {
	found := c.blocks[l.Name]
	if l.Section != "" {
		found = slices.DeleteFunc(slices.Clone(found), func(b *block) bool { return b.section == nil || b.section.name != l.Section })
	} else if len(found) > 1 && slices.ContainsFunc(found, func(b *block) bool { return b.section == c.section }) {
		found = slices.DeleteFunc(slices.Clone(found), func(b *block) bool { return b.section != c.section })
	}
	switch len(found) {
	case 1:
		return found[0]
	case 0:
		c.undefined(l.Pos, "The paragraph or section %s is not defined", l.Name)
		c.do(func(*machine) { panic(&fault{id: "CLS4108", values: []string{l.Name}}) })
	default:
		c.report.Errorf(l.Pos, diag.Ambiguous, "More than one paragraph or section is named %s", l.Name)
	}
	return c.paragraph
}

func (c *compiler) statements(list []syntax.Statement) {
	outer := c.statement
	for _, s := range list {
		c.statement, c.muted = statementPlace{pos: s.Position(), end: c.newLabel(), footprint: newFootprint(s)}, false
		r, start := c.routine, statementStart{int32(len(c.routine.code)), s.Position()}
		r.starts = append(r.starts, start)
		if c.compileStatement(s); len(r.code) == int(start.pc) {
			r.starts = r.starts[:len(r.starts)-1]
		}
		c.bind(c.statement.end)
	}
	c.statement = outer
}

func (c *compiler) compileStatement(s syntax.Statement) {
	switch s := s.(type) {
	case *syntax.Move:
		c.moveStatement(s)
	case *syntax.Compute:
		c.compute(s)
	case *syntax.Initialize:
		c.initialize(s)
	case *syntax.Set:
		c.set(s)
	case *syntax.String:
		c.stringStatement(s)
	case *syntax.Unstring:
		c.unstring(s)
	case *syntax.Inspect:
		c.inspect(s)
	case *syntax.Accept:
		c.accept(s)
	case *syntax.Display:
		c.display(s)
	case *syntax.If:
		c.choose(c.condition(s.Condition), s.Then, s.Else)
	case *syntax.Evaluate:
		c.evaluate(s)
	case *syntax.Perform:
		c.perform(s)
	case *syntax.GoTo:
		c.goTo(s)
	case *syntax.Alter:
		c.alter(s)
	case *syntax.Search:
		c.search(s)
	case *syntax.Simple:
		c.simple(s)
	case *syntax.Stop:
		c.stop(s)
	case *syntax.Call:
		c.call(s)
	case *syntax.CallSystem:
		c.callSystem(s)
	case *syntax.Cancel:
		c.cancel(s)
	case *syntax.Entry:
		c.entry(s)
	case *syntax.OpenClose:
		c.openClose(s)
	case *syntax.RecordIO:
		c.recordIO(s)
	case *syntax.Sort:
		c.sort(s)
	case *syntax.Foreign:
		if s.Feature != "" {
			c.unsupported(s, s.Feature)
		}
		c.branch(always(false), s.Exception)
	}
}

func (c *compiler) entry(s *syntax.Entry) {
	switch p := c.entries[s]; {
	case c.outer != nil:
		c.report.Errorf(s.Pos, diag.Linkage, "A contained program cannot have an ENTRY statement")
	case p == nil:
		c.report.Errorf(s.Pos, diag.Linkage, "ENTRY cannot stand inside another statement")
	case c.tree.Returning != nil:
		c.report.Errorf(s.Pos, diag.Linkage, "A program with RETURNING cannot have an ENTRY statement")
	default:
		c.bind(p.start)
	}
}

func (c *compiler) simple(s *syntax.Simple) {
	endings := map[string]opcode{"GOBACK": opGoBack, "STOP RUN": opStopRun, "EXIT PROGRAM": opExitProgram, "EXIT PROGRAM CONTINUE": opReturn}
	switch s.Words {
	case "CONTINUE", "EXIT":
	case "NEXT SENTENCE":
		c.jump(c.sentenceEnd)
	case "EXIT PARAGRAPH":
		c.jump(c.paragraph.end)
	case "EXIT SECTION":
		c.jump(c.section.end)
	case "EXIT PERFORM", "EXIT PERFORM CYCLE":
		if len(c.loops) == 0 {
			c.errorf(s, "%s must stand inside an inline PERFORM", s.Words)
		} else if loop := c.loops[len(c.loops)-1]; s.Words == "EXIT PERFORM" {
			c.jump(loop.exit)
		} else {
			c.jump(loop.cycle)
		}
	case "COMMIT", "ROLLBACK":
		c.unsupported(s, s.Words)
	default:
		c.emit(instruction{op: endings[s.Words]})
	}
}

func (c *compiler) goTo(s *syntax.GoTo) {
	labels, r := each(s.Labels, func(l syntax.Label) label { return c.block(l).start }), c.routine
	if s.DependingOn != nil {
		choice := c.integer(s.DependingOn)
		c.emit(instruction{op: opJumpTo, pick: func(m *machine) int32 {
			if n := choice.get(m); n >= 1 && n <= len(labels) {
				return r.labels[labels[n-1]]
			}
			return -1
		}})
		return
	}
	if paragraph := c.alterable[s]; paragraph != nil {
		c.emit(instruction{op: opJumpTo, pick: func(m *machine) int32 {
			if altered := m.alters[paragraph.alter]; altered != 0 {
				return r.labels[altered-1]
			}
			return -1
		}})
	}
	if len(labels) == 0 {
		c.do(func(*machine) { panic(&fault{id: "CLS4109"}) })
		return
	}
	c.jump(labels[0])
}

func (c *compiler) alter(s *syntax.Alter) {
	for _, pair := range s.Pairs {
		paragraph, to := c.block(pair[0]), c.block(pair[1]).start
		if paragraph.alter < 0 {
			c.errorf(pair[0], "ALTER needs a paragraph that is one GO TO, and %s is not", pair[0].Name)
		}
		c.do(func(m *machine) { m.alters[paragraph.alter] = to + 1 })
	}
}
