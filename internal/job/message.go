package job

import (
	"slices"
	"time"

	"github.com/clsh/clsh/internal/messages"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/objects"
)

// The message types beside those of package objects.
const (
	EscapeType objects.MessageType = "*ESCAPE"
	Notify     objects.MessageType = "*NOTIFY"
	Status     objects.MessageType = "*STATUS"
	Inquiry    objects.MessageType = "*INQ"
	Copy       objects.MessageType = "*COPY"
	Reply      objects.MessageType = "*RPY"
	Request    objects.MessageType = "*RQS"
)

// SystemFile is the message file of most system messages.
var SystemFile = messages.SystemFile("CPF")

// Message is a message on a program message queue and in the job log.
type Message struct {
	objects.Message
	// Description is nil for a message without an ID, or one that its file lacks.
	Description *messages.Description
	// NamedFile is the file as a program gave it, before the library list and overrides led to File.
	NamedFile objects.Name
	Key       uint32
	Sent      time.Time
	From, To  Party
	// Hint is clsh's own explanation. It is shown and logged, but no program can receive it.
	Hint string
	// Old says that the message has been received. Handled says that a monitor took this escape.
	Old, Handled bool
	// Partner leads from the sender's copy of an inquiry to its reply, and back.
	Partner *Message
	// Origin says how a reply came about.
	Origin messages.ReplyOrigin

	// system says that clsh sent the message and no program did.
	system bool
	// pointed says that From.Pos has a column worth pointing at.
	pointed        bool
	shown, removed bool
	// causes led directly to this message. claimed says that it is itself the cause of another.
	causes   []*Message
	claimed  bool
	listener func(*Message)
	// repeats is the message that this one is a resent copy of.
	repeats *Message
}

// Party is the sender or the receiver of a message.
type Party struct {
	Program *Program
	Pos     source.Pos
}

// Name returns the party's program, or *EXT for the external queue.
func (p Party) Name() string {
	if p.Program == nil {
		return "*EXT"
	}
	return p.Program.Title()
}

func (f *Frame) party() Party { return Party{f.Program, f.Position()} }

// Explain adds clsh's own explanation and returns m.
func (m *Message) Explain(hint string) *Message {
	m.Hint = hint
	m.changed()
	return m
}

// SystemMessage makes a message of the catalogue, not yet sent.
func (f *Frame) SystemMessage(t objects.MessageType, id string, values ...string) *Message {
	d := messages.System(id)
	return &Message{Description: d, system: true, Message: objects.Message{
		ID: id, File: messages.SystemFile(id), Type: t, Severity: d.Severity,
		Text: messages.Substitute(d.Text, values), Values: values, Data: d.Data(f.Job.CCSID, values...),
	}}
}

// Diagnose sends f a diagnostic of the catalogue, as a command does before it fails.
func (f *Frame) Diagnose(id string, values ...string) {
	f.Post(f, f.SystemMessage(objects.Diagnostic, id, values...))
}

// Complete sends f a completion message of the catalogue, as a command does when it has worked.
func (f *Frame) Complete(id string, values ...string) {
	f.Post(f, f.SystemMessage(objects.Completion, id, values...))
}

// Note sends f a message of the catalogue that is only for the job log.
func (f *Frame) Note(t objects.MessageType, id string, values ...string) {
	m := f.SystemMessage(t, id, values...)
	m.Hide()
	f.Post(f, m)
}

// Report sends f a diagnostic for each error among the findings.
func (f *Frame) Report(findings source.Findings) {
	for _, finding := range findings {
		if finding.Severity == source.Error {
			f.Post(f, f.findingMessage(finding))
		}
	}
}

func (f *Frame) findingMessage(finding source.Finding) *Message {
	var m *Message
	if own := f.ownMessage(finding); own != nil {
		m = own
	} else if messages.Lookup(finding.Code) == nil {
		m = f.SystemMessage(objects.Diagnostic, "CLS0006", finding.Text)
	} else {
		m = f.SystemMessage(objects.Diagnostic, finding.Code, finding.Values...)
		m.Text = finding.Text
	}
	m.From.Pos, m.pointed = finding.Pos, true
	return m.Explain(finding.Hint)
}

// Post sends m from f to the queue of another frame, or to the external queue if to is nil.
// For an escape, use Signal.
func (f *Frame) Post(to *Frame, m *Message) {
	j := f.Job
	m.From.Program, m.Sent = f.Program, j.System.Now()
	if !m.From.Pos.IsValid() {
		m.From.Pos = f.Position()
	}
	j.Log.add(m)
	j.deliver(to, m)
}

func (j *Job) deliver(to *Frame, m *Message) {
	if to == nil {
		m.To = Party{}
		j.Log.External = appendBounded(j.Log.External, m)
	} else {
		m.To = to.party()
		to.queue = appendBounded(to.queue, m)
	}
	m.changed()
	if to == nil || to.IsPrompt() {
		j.arrived(m, to != nil)
	}
}

// Queue returns the messages on f's program message queue, oldest first.
func (f *Frame) Queue() []*Message { return f.queue }

// Remove takes m off f's queue and out of the job log.
func (f *Frame) Remove(m *Message) {
	f.take(m)
	m.removed = true
	m.changed()
}

// Move takes m off f's queue and puts it on another's.
func (f *Frame) Move(m *Message, to *Frame) {
	f.take(m)
	f.Job.deliver(to, m)
}

func (f *Frame) take(m *Message) {
	for i, queued := range slices.Backward(f.queue) {
		if queued == m {
			f.queue = slices.Delete(f.queue, i, i+1)
			return
		}
	}
}

// chain returns the messages that led to m, first cause first, and then m. A resent cause is in it once.
func (m *Message) chain() []*Message {
	var chain []*Message
	seen := map[*Message]bool{}
	var visit func(link *Message)
	visit = func(link *Message) {
		for _, cause := range link.causes {
			if !seen[cause.original()] {
				seen[cause.original()] = true
				visit(cause)
			}
		}
		chain = append(chain, link)
	}
	visit(m)
	return chain
}

func (m *Message) escape() *objects.Escape {
	escape := &objects.Escape{Message: m.Message}
	chain := m.chain()
	for _, cause := range chain[:len(chain)-1] {
		escape.Causes = append(escape.Causes, cause.Message)
	}
	return escape
}
