package store

import (
	"context"
	"database/sql"
	"strings"
)

// session runs statements, alone or in a transaction. Every statement goes through it, so that
// it alone deals with the driver. Its errors are classified: no row, or a broken foreign key, is
// ErrNotFound, and a duplicate key is ErrExists.
type session struct {
	store *Store
	// A transaction has local on SQLite, and conn on PostgreSQL, where mode may be other than alone.
	local *connection
	conn  *sql.Conn
	mode  writeMode
	// notified holds the topics to wake after the commit.
	notified map[Topic]bool
}

// scanner reads the columns of a row.
type scanner interface{ Scan(columns ...any) error }

// read returns a session in which each statement sees all that has been committed.
func (s *Store) read() session { return session{store: s} }

// locally gives work the connection of the transaction on SQLite, or else any.
func (q session) locally(work func(*connection) error) error {
	if q.local != nil {
		return classify(work(q.local))
	}
	return classify(q.store.local.use(work))
}

// withStatement is locally for a query, which is prepared once for each connection.
func (q session) withStatement(query string, work func(*sql.Stmt) error) error {
	return q.locally(func(c *connection) error {
		stmt, err := c.statement(query) //nolint:sqlclosecheck // The statement is kept for reuse.
		if err != nil {
			return err
		}
		return work(stmt)
	})
}

// script runs statements that take no values and are used once.
func (q session) script(statements string) error {
	statements = q.store.dialect.types.Replace(statements)
	if q.store.server != nil {
		_, err := q.serverExec(statements, nil)
		return err
	}
	return q.locally(func(c *connection) error {
		_, err := c.ExecContext(context.Background(), statements)
		return err
	})
}

// exec runs a statement and returns the number of rows that it changed.
func (q session) exec(query string, values ...any) (changed int64, err error) {
	if q.store.server != nil {
		return q.serverExec(query, values)
	}
	err = q.withStatement(query, func(stmt *sql.Stmt) error {
		result, err := stmt.Exec(values...)
		if err == nil {
			changed, err = result.RowsAffected()
		}
		return err
	})
	return changed, err
}

// row returns a query for one row.
func (q session) row(query string, values ...any) scanner { return oneRow{q, query, values} }

// oneRow is a query that runs when it is scanned, so that it holds no connection and can be tried again.
type oneRow struct {
	session
	query  string
	values []any
}

func (r oneRow) Scan(columns ...any) error {
	if r.store.server == nil {
		return r.withStatement(r.query, func(stmt *sql.Stmt) error { return stmt.QueryRow(r.values...).Scan(columns...) })
	}
	found, err := serverCollect(r.session, func(row scanner) (bool, error) { return true, row.Scan(columns...) }, r.query, r.values)
	if err == nil && len(found) == 0 {
		return ErrNotFound
	}
	return err
}

// collect runs a query and returns what scan makes of each row. scan must not use the store.
func collect[T any](q session, scan func(scanner) (T, error), query string, values ...any) (all []T, err error) {
	if q.store.server != nil {
		return serverCollect(q, scan, query, values)
	}
	err = q.withStatement(query, func(stmt *sql.Stmt) error {
		rows, err := stmt.Query(values...)
		if err == nil {
			all, err = scanAll(rows, scan)
		}
		return err
	})
	return all, err
}

// scanAll reads and closes rows.
func scanAll[T any](rows *sql.Rows, scan func(scanner) (T, error)) (all []T, err error) {
	defer rows.Close()
	for rows.Next() {
		item, err := scan(rows)
		if err != nil {
			return nil, err
		}
		all = append(all, item)
	}
	return all, rows.Err()
}

// scanValue reads a row of one column, for collect.
func scanValue[T any](row scanner) (T, error) {
	var value T
	err := row.Scan(&value)
	return value, err
}

// placeholders returns the marks for a list of n values, where n is at least 1.
func placeholders(n int) string { return "?" + strings.Repeat(", ?", n-1) }
