package cl

import (
	"errors"
	"fmt"
)

// ErrIncomplete matches, by [errors.Is], the error for text that ends in a continuation mark or inside a
// string, comment or parenthesis. A prompt can read another line and parse again.
var ErrIncomplete = errors.New("incomplete command")

// Error is one syntax error. Code is its message ID.
type Error struct {
	Pos
	Code, Text string
	// Values are the substitution values of the message.
	Values []string

	incomplete bool
}

func (e *Error) Error() string { return fmt.Sprintf("%d:%d: %s: %s", e.Line, e.Col, e.Code, e.Text) }

// Is reports whether target is [ErrIncomplete] and more text could mend e.
func (e *Error) Is(target error) bool { return e.incomplete && target == ErrIncomplete }

// ErrorList is every syntax error of a text, in order. It is never empty.
type ErrorList []*Error

func (l ErrorList) Error() string {
	if len(l) == 1 {
		return l[0].Error()
	}
	return fmt.Sprintf("%s (and %d more errors)", l[0], len(l)-1)
}

// Unwrap returns the errors, for [errors.Is] and [errors.As].
func (l ErrorList) Unwrap() []error {
	errs := make([]error, len(l))
	for i, e := range l {
		errs[i] = e
	}
	return errs
}

// problem is a kind of syntax error. The texts repeat the message catalogue, which this package lies below.
type problem struct{ code, format string }

var (
	unmatchedParenthesis = problem{"CPD0013", "A matching parenthesis not found."}
	unmatchedApostrophe  = problem{"CPD0014", "A matching apostrophe not found."}
	badCharacterInString = problem{"CPD0018", "String '%s' contains a character that is not valid."}
	badCharacterAfter    = problem{"CPD0020", "Character '%s' not valid following string '%s'."}
	unclosedComment      = problem{"CLS1001", "Comment is not closed. End it with */, or continue it with +."}
	danglingContinuation = problem{"CLS1002", "The last line ends in a continuation mark."}
	commandTooLong       = problem{"CLS1003", "Command is longer than the limit of %s characters."}
	nestedTooDeep        = problem{"CLS1004", "Parentheses are nested deeper than the limit of %s."}
	badCommandName       = problem{"CLS1005", "Command name expected, found '%s'."}
	badHex               = problem{"CLS1006", "Hexadecimal constant %s needs pairs of the digits 0-9 and A-F."}
	badLabel             = problem{"CLS1007", "Label '%s' is not a name of up to 10 characters."}
	missingOperand       = problem{"CLS1008", "Operand missing %s '%s' in expression."}
	missingOperator      = problem{"CLS1009", "Operator missing before '%s' in expression."}
	emptyExpression      = problem{"CLS1010", "Expression expected between the parentheses."}
	badPromptMarker      = problem{"CLS1011", "Prompt characters %s must stand directly before a keyword."}
)

func (p problem) at(pos Pos, values ...string) *Error {
	args := make([]any, len(values))
	for i := range values {
		values[i] = abbreviate(values[i])
		args[i] = values[i]
	}
	return &Error{Pos: pos, Code: p.code, Text: fmt.Sprintf(p.format, args...), Values: values}
}

// abbreviate keeps a runaway token from filling a message.
func abbreviate(text string) string {
	const limit = 40
	count := 0
	for i := range text {
		if count++; count > limit {
			return text[:i] + "..."
		}
	}
	return text
}
