package msgs

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/clsh/clsh/internal/builtin"
	"github.com/clsh/clsh/internal/catalog"
	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/msgq"
	"github.com/clsh/clsh/internal/store"
	"github.com/clsh/clsh/objects"
)

// creator returns the command that creates an empty message file or queue.
func creator(keyword string, t objects.Type) builtin.Run {
	return func(f *job.Frame, args *command.Args) error {
		object := builtin.NewObject(f, args, args.Get(keyword).Name(), t)
		if exists, err := f.Job.View.LibraryExists(object.Name.Library); err != nil {
			return err
		} else if !exists {
			return f.Escape("CPF2402", object.Name.Library)
		}
		err := builtin.Create(f, object, nil)
		if err == nil && t == objects.TypeMessageQueue {
			f.Complete("CPC9801", "", object.Name.Object, object.Name.Library, "", builtin.TypeName(t))
		}
		return err
	}
}

// matchingQueues returns the queues that a name, which may be generic, stands for.
func matchingQueues(f *job.Frame, name objects.Name) ([]msgq.Queue, error) {
	found, err := f.Job.View.List(name.Library, name.Object, objects.TypeMessageQueue)
	queues := make([]msgq.Queue, len(found))
	for i := 0; i < len(found) && err == nil; i++ {
		queues[i], err = msgq.Find(f.Job.View, found[i].Name)
	}
	if !builtin.IsGeneric(name.Object) {
		queues = queues[:min(1, len(queues))]
	}
	return queues, err
}

func deleteQueues(f *job.Frame, args *command.Args) error {
	name := args.Get("MSGQ").Name()
	queues, err := matchingQueues(f, name)
	if missing, _ := builtin.Missing(err); err != nil && !missing {
		return err
	}
	for _, q := range queues {
		if q.Name == msgq.Operator || q.Name == msgq.History {
			return f.Escape("CLS0021", q.Name.Object, q.Name.Library, "MSGQ")
		}
	}
	for _, q := range queues {
		// Those who wait for an answer from the queue get the default.
		if q.Object != nil && f.Authorize(q.Object, job.Exist) == nil {
			if err := answerByDefault(q); err != nil {
				return err
			}
		}
	}
	return builtin.Delete(f, name, objects.TypeMessageQueue)
}

func answerByDefault(q msgq.Queue) error {
	all, err := q.Messages()
	for _, m := range all {
		if err == nil && m.Unanswered() {
			if err = q.Answer(m, m.DefaultReply(), false); errors.Is(err, store.ErrAnswered) {
				err = nil
			}
		}
	}
	return err
}

func changeQueues(f *job.Frame, args *command.Args) error {
	name := args.Get("MSGQ").Name()
	if program := args.Get("PGM"); !program.Is("*SAME") && !program.Is("*DSPMSG") {
		return f.Escape("CLS3003", program.Text())
	}
	if !builtin.IsGeneric(name.Object) {
		return changeQueue(f, args, name)
	} else if args.Get("DLVRY").Is("*BREAK") || args.Get("DLVRY").Is("*NOTIFY") {
		return f.Escape("CPF244E")
	}
	queues, err := matchingQueues(f, name)
	if err == nil && len(queues) == 0 {
		return f.Escape("CPF2403", name.Object, name.Library)
	}
	for i := 0; i < len(queues) && err == nil; i++ {
		err = changeQueue(f, args, queues[i].Name)
	}
	return queueEscape(f, name, err)
}

func changeQueue(f *job.Frame, args *command.Args, name objects.Name) error {
	q, err := openQueue(f, name, job.Operate|job.Read|job.Delete)
	if err != nil {
		return err
	}
	delivery, severity := args.Get("DLVRY"), 0
	if q.Name == msgq.History && !delivery.Is("*SAME") {
		return f.Escape("CPF2446")
	}
	err = catalog.Change(f.Job.View, q.Object, func(s *msgq.Settings) error {
		if !delivery.Is("*SAME") {
			s.Delivery = delivery.Text()
		}
		if !args.Get("SEV").Is("*SAME") {
			s.Severity = args.Get("SEV").Int()
		}
		severity = s.Severity
		return nil
	})
	if text := args.Get("TEXT"); err == nil && !text.Is("*SAME") {
		err = f.Job.View.ChangeDescription(q.Object, func(d *catalog.Description) error {
			if d.Text = text.Text(); text.Is("*BLANK") {
				d.Text = ""
			}
			return nil
		})
	}
	if err == nil && args.Get("RESET").Is("*YES") {
		err = q.Renew()
	}
	if err == nil && delivery.Is("*DFT") {
		err = answerByDefault(q)
	}
	setBreakMode(f, q, delivery.Text(), severity)
	return queueEscape(f, name, err)
}

func setBreakMode(f *job.Frame, q msgq.Queue, delivery string, severity int) {
	breaks := job.State[breakQueues](f.Job)
	if _, breaking := breaks.severity[q.Name]; delivery != "*BREAK" && (!breaking || delivery != "*SAME") {
		delete(breaks.severity, q.Name)
		return
	}
	if breaks.severity == nil {
		breaks.severity = map[objects.Name]int{}
	}
	breaks.severity[q.Name] = severity
}

func displayMessages(f *job.Frame, args *command.Args) error {
	q, err := openQueue(f, args.Get("MSGQ").Name(), job.Operate|job.Read)
	if err != nil {
		return err
	}
	settings, err := catalog.Body[msgq.Settings](q.Object)
	if err != nil {
		return err
	} else if !args.Get("SEV").Is("*MSGQ") {
		settings.Severity = args.Get("SEV").Int()
	}
	all, err := q.Messages()
	if err != nil {
		return err
	}
	var report builtin.Report
	report.Row("Messages in " + q.Name.String())
	shown := 0
	for _, m := range all {
		if m.Severity >= settings.Severity && isDisplayed(m.Type, args.Get("MSGTYPE").Text()) {
			addMessage(&report, q, m)
			shown++
		}
	}
	if shown == 0 {
		report.Row("  (No messages available)")
	}
	return report.Show(f, args, "QPDSPMSG")
}

func isDisplayed(t objects.MessageType, wanted string) bool {
	if wanted == "*INFO" {
		return t != job.Inquiry && t != job.Copy && t != job.Reply
	}
	return wanted == "*ALL" || wanted == string(t) || wanted == "*COPY" && t == job.Reply
}

func addMessage(report *builtin.Report, q msgq.Queue, m *msgq.Message) {
	report.Row("  " + textOf(m))
	from := strings.TrimPrefix(m.Sender.Number+"/"+m.Sender.User+"/"+m.Sender.Job, "/")
	report.Row(fmt.Sprintf("    %s %02d, from %s at %s", m.Type, m.Severity, from, m.Sent.Format(time.DateTime)))
	if m.Unanswered() {
		report.Row("    To reply: " + replyCommand(q, m))
	} else if m.Type == job.Inquiry {
		report.Row("    Reply: " + m.Reply)
	}
}
