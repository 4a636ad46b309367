package submit

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/clsh/clsh/internal/batch"
	"github.com/clsh/clsh/internal/builtin"
	"github.com/clsh/clsh/internal/catalog"
	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/objects"
)

func createDescription(f *job.Frame, args *command.Args) error {
	object := builtin.NewObject(f, args, args.Get("JOBD").Name(), objects.TypeJobDescription)
	var description batch.Description
	err := describe(f, args, &description)
	if err == nil {
		err = builtin.Create(f, object, description)
	}
	if err != nil {
		return builtin.FailWith(f, err, "CPF1621", object.Name.Object, object.Name.Library)
	}
	f.Complete("CLS5004", object.Name.Object, object.Name.Library)
	return nil
}

// describe applies a command to a description. A queue that is given without its library gets the one that it is in.
func describe(f *job.Frame, args *command.Args, d *batch.Description) error {
	d.Override(args)
	for t, name := range map[objects.Type]*job.ObjectName{objects.TypeJobQueue: &d.JobQueue, objects.TypeOutputQueue: &d.OutputQueue} {
		if name.Library = f.Job.View.ResolveLibrary(name.Library); name.Library == objects.LibraryList {
			queue, err := builtin.Find(f, objects.Name(*name), t, 0)
			if err != nil {
				return err
			}
			*name = job.ObjectName(queue.Name)
		}
	}
	return d.Check(f)
}

func findDescription(f *job.Frame, args *command.Args, rights job.Rights) (*catalog.Object, batch.Description, error) {
	object, err := builtin.Find(f, args.Get("JOBD").Name(), objects.TypeJobDescription, rights)
	if err != nil {
		return nil, batch.Description{}, err
	}
	description, err := catalog.Body[batch.Description](object)
	return object, description, err
}

func changeDescription(f *job.Frame, args *command.Args) error {
	object, description, err := findDescription(f, args, job.Operate|job.Manage|job.Read)
	if err == nil {
		err = describe(f, args, &description)
	}
	if err == nil {
		err = catalog.Change(f.Job.View, object, func(stored *batch.Description) error {
			*stored = description
			return nil
		})
	}
	if text := args.Get("TEXT"); err == nil && !text.Is("*SAME") {
		err = f.Job.View.ChangeDescription(object, func(d *catalog.Description) error {
			d.Text = textOf(text)
			return nil
		})
	}
	if err != nil {
		name := args.Get("JOBD").Name()
		return builtin.FailWith(f, err, "CPF1625", name.Object, name.Library)
	}
	return nil
}

func textOf(text command.Value) string {
	if text.Is("*BLANK") {
		return ""
	}
	return text.Text()
}

func displayDescription(f *job.Frame, args *command.Args) error {
	object, d, err := findDescription(f, args, job.Operate|job.Read)
	if err != nil {
		return err
	}
	date := "*SYSVAL"
	if !d.Date.IsZero() {
		date = d.Date.Format(time.DateOnly)
	}
	var report builtin.Report
	for _, row := range [][]string{
		{"JOBD", object.Name.String()}, {"TEXT", object.Text}, {"USER", d.User}, {"JOBQ", d.JobQueue.String()},
		{"JOBPTY", strconv.Itoa(d.JobPriority)}, {"HOLD", d.Hold}, {"ENDSEV", strconv.Itoa(d.EndSeverity)},
		{"INQMSGRPY", d.InquiryReply}, {"SWS", d.Switches}, {"DATE", date}, {"INLLIBL", strings.Join(d.Libraries, " ")},
		{"RQSDTA", d.RequestData}, {"RTGDTA", d.RoutingData}, {"OUTQ", d.OutputQueue.String()},
		{"OUTPTY", strconv.Itoa(d.OutputPriority)}, {"PRTDEV", d.PrintDevice}, {"PRTTXT", d.PrintText}, {"SPLFACN", d.SpoolFileAction},
		{"LOG", fmt.Sprint(d.LogLevel, d.LogSeverity, " ", d.LogText)}, {"LOGCLPGM", d.LogCL},
		{"LOGOUTPUT", d.LogOutput}, {"JOBMSGQFL", d.LogFullAction},
	} {
		report.Row(row...)
	}
	return report.Show(f, args, "QPRTJOBD")
}
