package store

import (
	"database/sql"
	"errors"
	"net/url"
	"path/filepath"
	"strings"
)

// dialect holds what differs from one database to another.
type dialect struct {
	// types spells the column types that schema files write in double braces: {{id}} is an
	// integer primary key that is never reused, and {{bytes}} a byte string.
	types *strings.Replacer
	// tableExists counts the tables that have a given name.
	tableExists string
	// objectReferences lists each table and column that refers to an object.
	objectReferences string
	// rowLock ends a query whose rows no other transaction may change until this one ends.
	rowLock string
}

func sqliteDialect() dialect {
	return dialect{
		types:       strings.NewReplacer("{{id}}", "INTEGER PRIMARY KEY AUTOINCREMENT", "{{bytes}}", "BLOB"),
		tableExists: `SELECT COUNT(*) FROM sqlite_schema WHERE type = 'table' AND name = ?`,
		objectReferences: `SELECT t.name, k."from" FROM sqlite_schema t, pragma_foreign_key_list(t.name) k
			WHERE t.type = 'table' AND k."table" = 'objects'`,
	}
}

// sqliteOptions make a writer wait two minutes for another. With a write-ahead log,
// synchronous(NORMAL) keeps every commit when a process dies, and stays consistent if the power fails.
const sqliteOptions = "_pragma=busy_timeout(120000)&_pragma=foreign_keys(1)" +
	"&_pragma=synchronous(NORMAL)&_pragma=cache_size(-32768)&_pragma=journal_size_limit(67108864)"

const maxConnections = 16

// openSQLite opens the database at an absolute path, or a temporary one if path is empty.
func openSQLite(path string) (*Store, error) {
	// A temporary database belongs to one connection.
	name, most := "file:", 1
	if path != "" {
		location := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}
		name, most = location.String(), maxConnections
	}
	db, err := sql.Open("sqlite", name+"?"+sqliteOptions)
	if err != nil {
		return nil, err
	}
	return &Store{db: db, local: &connections{db: db, busy: make(chan struct{}, most)}, dialect: sqliteDialect()}, nil
}

// useWriteAheadLog lets readers run beside a writer. The setting stays with the file.
func (s *Store) useWriteAheadLog() error {
	return s.read().script(`PRAGMA journal_mode = WAL`)
}

// writeLocally is transact for SQLite. It returns the topics to wake.
func (s *Store) writeLocally(fence ProcessID, change func(tx session) error) (map[Topic]bool, error) {
	s.writing.Lock()
	defer s.writing.Unlock()
	s.turns.await()
	defer s.turns.pass()
	q := session{store: s, notified: map[Topic]bool{}}
	return q.notified, s.local.use(func(c *connection) error {
		q.local = c
		if _, err := q.exec(`BEGIN IMMEDIATE`); err != nil {
			return err
		}
		committed := false
		defer func() {
			if !committed {
				_, _ = q.exec(`ROLLBACK`) // after some failures SQLite has done that itself
			}
		}()
		if fence != 0 {
			if err := q.row(`SELECT id FROM processes WHERE id = ?`, fence).Scan(&fence); errors.Is(err, ErrNotFound) {
				return errFenced
			} else if err != nil {
				return err
			}
		}
		if err := change(q); err != nil {
			return err
		}
		_, err := q.exec(`COMMIT`)
		committed = err == nil
		return err
	})
}
