package store

import (
	"context"
	"database/sql/driver"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"
)

const (
	longestRetryPause = 250 * time.Millisecond
	// receiptLife is how long a receipt is relied on. It is kept for twice as long.
	receiptLife = 5 * time.Minute
	// sweepInterval is about how many transactions pass between two deletions of old receipts.
	sweepInterval = 501
	// writeLock is the key of the advisory lock that every transaction takes. Its first half spells "clsh".
	writeLock = `(1668051816, 1)`
)

// retry runs attempt until it does not fail with an [interruption], or the outage has outlasted the patience.
func (v *server) retry(attempt func() error) error {
	for pause := 5 * time.Millisecond; ; pause = min(2*pause, longestRetryPause) {
		err := attempt()
		lost, ok := errors.AsType[interruption](err)
		if !ok {
			v.downSince.Store(nil)
			return err
		}
		now := time.Now()
		v.downSince.CompareAndSwap(nil, &now)
		if since := v.downSince.Load(); since != nil && now.Sub(*since) >= time.Duration(v.patience.Load()) {
			return fmt.Errorf("%w: %w", ErrUnreachable, lost.error)
		}
		time.Sleep(pause)
	}
}

// StopRetrying makes every call fail at once while the server cannot be reached, for a process that is to end.
func (s *Store) StopRetrying() {
	if s.server != nil {
		s.server.patience.Store(0)
	}
}

// onServer runs one statement. Outside a transaction, where it only reads, it is tried again after an interruption.
func (q session) onServer(statement func(context.Context, runner) error) error {
	once := func(on runner) error { return classifyServer(statement(context.Background(), on)) }
	if q.conn != nil {
		return once(q.conn)
	}
	return q.store.server.retry(func() error { return once(q.store.db) })
}

func (q session) serverExec(query string, values []any) (changed int64, err error) {
	if query, values, err = bind(query, values); err != nil {
		return 0, err
	}
	err = q.onServer(func(ctx context.Context, on runner) error {
		result, err := on.ExecContext(ctx, query, values...)
		if err == nil {
			changed, err = result.RowsAffected()
		}
		return err
	})
	return changed, err
}

func serverCollect[T any](q session, scan func(scanner) (T, error), query string, values []any) (all []T, err error) {
	if query, values, err = bind(query, values); err != nil {
		return nil, err
	}
	err = q.onServer(func(ctx context.Context, on runner) error {
		rows, err := on.QueryContext(ctx, query, values...)
		if err == nil {
			all, err = scanAll(rows, scan)
		}
		return err
	})
	return all, err
}

// bind numbers the marks of a statement, and gives each the type of its value.
func bind(query string, values []any) (string, []any, error) {
	var text strings.Builder
	bound := make([]any, len(values))
	for i, value := range values {
		plain, err := driver.DefaultParameterConverter.ConvertValue(value)
		if err != nil {
			return "", nil, err
		}
		cast := ""
		switch v := plain.(type) {
		case string:
			plain, cast = append([]byte{}, v...), "::bytea"
		case []byte:
			cast = "::bytea"
		case int64:
			cast = "::bigint"
		case bool:
			cast = "::boolean"
		}
		var before string
		before, query, _ = strings.Cut(query, "?")
		text.WriteString(before + "$" + strconv.Itoa(i+1) + cast)
		bound[i] = plain
	}
	return text.String() + query, bound, nil
}

// serverWrite is one transaction, with all the attempts at it.
type serverWrite struct {
	store  *Store
	mode   writeMode
	fence  ProcessID
	change func(session) error
	token  int64
	// doubted is when a commit was sent that got no answer, if one was. It is wall time, which counts a machine's sleep.
	doubted  time.Time
	notified map[Topic]bool
}

// run commits the change exactly once, or not at all, unless the error is [ErrInDoubt].
func (w *serverWrite) run() error {
	w.token = randomID()
	err := w.store.server.retry(w.attempt)
	if err != nil && !w.doubted.IsZero() {
		return fmt.Errorf("%w: %w", ErrInDoubt, err)
	}
	return err
}

func (w *serverWrite) attempt() error {
	conn, err := w.store.db.Conn(context.Background())
	if err != nil {
		return classifyServer(err)
	}
	// The pool discards a connection that comes back in a transaction.
	defer conn.Close()
	tx := session{store: w.store, conn: conn, mode: w.mode}
	if err = w.attemptIn(tx); err != nil && !errors.As(err, new(interruption)) {
		_ = tx.script(`ROLLBACK`)
	}
	return err
}

func (w *serverWrite) attemptIn(tx session) error {
	if !w.doubted.IsZero() {
		if committed, err := w.findReceipt(tx); committed || err != nil {
			return err
		}
	}
	w.notified = map[Topic]bool{}
	tx.notified = w.notified
	if begun, err := tx.serverExec(w.opening(), nil); err != nil {
		return err
	} else if begun == 0 {
		return errFenced
	}
	if err := w.change(tx); err != nil {
		return err
	}
	_, err := tx.serverExec(w.closing(), nil)
	if errors.As(err, new(interruption)) && w.mode != creating {
		w.doubted = time.Now().Round(0)
	}
	return err
}

const beginTransaction = `BEGIN ISOLATION LEVEL READ COMMITTED; SELECT pg_advisory_xact_lock`

// opening takes the lock, and then writes the receipt unless the process has been evicted.
func (w *serverWrite) opening() string {
	text := beginTransaction
	if w.mode == byRows {
		text += `_shared`
	}
	if text += writeLock; w.mode == creating {
		return text
	}
	text += fmt.Sprintf(`; INSERT INTO receipts (token) SELECT %d`, w.token)
	if w.fence != 0 {
		text += fmt.Sprintf(` FROM processes WHERE id = %d`, w.fence)
	}
	return text
}

// closing starts with a statement that fails if the transaction has, where COMMIT alone would roll back in silence.
func (w *serverWrite) closing() string {
	var text strings.Builder
	text.WriteString(`SELECT 1`)
	for topic := range w.notified {
		fmt.Fprintf(&text, `, pg_notify('%s', '%s %x')`, channel, w.store.server.sender, string(topic))
	}
	if w.token%sweepInterval == 0 && w.mode != creating {
		fmt.Fprintf(&text, `; DELETE FROM receipts WHERE made < now() - interval '%.0f s'`, 2*receiptLife.Seconds())
	}
	return text.String() + `; COMMIT`
}

// findReceipt settles the doubt. The lock makes it wait for the end of the transaction that is in question.
func (w *serverWrite) findReceipt(tx session) (committed bool, err error) {
	if err = tx.script(beginTransaction + writeLock); err == nil {
		err = tx.row(`SELECT EXISTS (SELECT 1 FROM receipts WHERE token = ?)`, w.token).Scan(&committed)
	}
	if err == nil {
		err = tx.script(`ROLLBACK`)
	}
	if err != nil {
		return false, err
	} else if !committed && time.Since(w.doubted) > receiptLife {
		return false, errors.New("it is too long ago to find out")
	}
	w.doubted = time.Time{}
	return committed, nil
}
