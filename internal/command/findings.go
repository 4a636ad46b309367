package command

import (
	"errors"
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/messages"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/objects"
)

// SyntaxFindings turns an error of package cl into findings. It returns nil for a nil error.
func SyntaxFindings(file *source.File, err error) source.Findings {
	if err == nil {
		return nil
	}
	var list cl.ErrorList
	if !errors.As(err, &list) {
		one := &cl.Error{Code: "CLS1005", Text: err.Error()}
		errors.As(err, &one)
		list = cl.ErrorList{one}
	}
	findings := make(source.Findings, len(list))
	for i, e := range list {
		findings[i] = source.Finding{Pos: file.At(e.Line, e.Col), Code: e.Code, Text: e.Text, Values: e.Values}
	}
	return findings
}

// NotFound returns the warning for a command that is not among those named.
func NotFound(pos source.Pos, name objects.Name, among []string) source.Finding {
	if name.Library == "" {
		name.Library = objects.LibraryList
	}
	finding := messages.Finding(pos, "CPD0030", name.Object, name.Library)
	finding.Severity = source.Warning
	return finding.WithHint(didYouMean(name.Object, among))
}

// Nearest returns the one of among that word is most likely a slip for, or "" if none is close.
func Nearest(word string, among []string) string {
	// A cost of 2 is one edit. Swapped or misplaced letters cost less, since they are the commonest slip.
	best, lowest := "", 3
	if len(word) > 5 {
		lowest = 5
	}
	for _, candidate := range among {
		if candidate == word || len(candidate) > len(word)+2 || len(candidate) < len(word)-2 {
			continue
		}
		cost := 2 * levenshtein.ComputeDistance(word, candidate)
		if cost == 4 && sameLetters(word, candidate) {
			cost = 1
		}
		if cost < lowest && cost < 2*len(word) {
			best, lowest = candidate, cost
		}
	}
	return best
}

func sameLetters(a, b string) bool {
	for _, letter := range a {
		if strings.Count(a, string(letter)) != strings.Count(b, string(letter)) {
			return false
		}
	}
	return len(a) == len(b)
}

func didYouMean(word string, among []string) string {
	if nearest := Nearest(word, among); nearest != "" {
		return "Did you mean " + nearest + "?"
	}
	return ""
}

// report collects the findings about a command.
type report struct {
	// keyword is that of the parameter being looked at.
	keyword  string
	findings source.Findings
}

// fail adds an error about the current parameter. As in IBM's messages, the keyword is &2 and values start at &3.
func (r *report) fail(pos source.Pos, id string, values ...string) {
	r.findings = append(r.findings, messages.Finding(pos, id, append([]string{"", r.keyword}, values...)...))
}

// hint adds advice to the last finding.
func (r *report) hint(advice string) { r.findings[len(r.findings)-1].Hint = advice }

// quote shows a value in a message, cut short if it is long.
func quote(text string) string {
	const limit = 40
	text = source.Abbreviate(text, limit)
	return "'" + text + "'"
}

func at(file *source.File, pos cl.Pos) source.Pos { return file.At(pos.Line, pos.Col) }
