// Package store keeps a system's objects in SQLite or PostgreSQL. It is the only package with SQL.
//
// To add a kind of data, add a file schema/NN-name.sql with its tables and a Go file with its
// methods on [Store]. Run statements through Store.read and Store.write, with ? for each value.
// They must suit both databases. On PostgreSQL a TEXT column holds bytes, and a BOOLEAN takes no number.
// A table of an object's contents refers to objects (id) ON DELETE CASCADE.
// To let jobs wait for a change, call session.notify in its transaction; they call [Store.Wait].
package store

import (
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"sync"

	"github.com/gofrs/flock"
)

// FileName is the name of the database in a system's folder.
const FileName = "system.db"

// lockSuffix names the file whose lock makes processes create the database, and write to it, in turn.
const lockSuffix = ".lock"

// Store is an open database. It is safe for concurrent use, also by several processes.
type Store struct {
	db      *sql.DB
	dialect dialect
	// local is set for a store on SQLite.
	local *connections
	// dir is set for a store in a folder, and server for one on PostgreSQL.
	dir    string
	server *server
	// writing queues this process's writers, which is fairer and faster than SQLite's polling.
	writing  sync.Mutex
	turns    *turns
	waiters  waiters
	presence presence
}

// Open opens the store in a folder or at a postgres:// URL. On first use it creates the store, holding the seed objects.
// It changes nothing if the error is [ErrNotStore], [ErrSchemaInUse] or a [*FormatError]. No error shows a password.
func Open(location string, seed []Object) (*Store, error) {
	if !IsFolder(location) {
		return openServer(location, seed)
	}
	s, err := openFolder(location, seed)
	if err != nil {
		return nil, fmt.Errorf("system %s: %w", location, classify(err))
	}
	return s, nil
}

func openFolder(dir string, seed []Object) (*Store, error) {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	path := filepath.Join(dir, FileName)
	if _, err = os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		err = createFile(path, seed)
	}
	if err != nil {
		return nil, err
	}
	s, err := openSQLite(path)
	if err != nil {
		return nil, err
	}
	s.dir = dir
	if err := s.checkSchema(); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	s.turns = openTurns(path + lockSuffix)
	return s, nil
}

// createFile builds the database under another name, so that no process ever sees half of one.
func createFile(path string, seed []Object) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	lock := flock.New(path + lockSuffix)
	if err := lock.Lock(); err != nil {
		return err
	}
	defer lock.Close()
	if _, err := os.Stat(path); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	draft := path + ".new"
	// The log of a database that was deleted must not be replayed into this one.
	for _, leftover := range []string{draft, draft + "-journal", draft + "-wal", draft + "-shm", path + "-wal", path + "-shm"} {
		if err := os.Remove(leftover); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	s, err := openSQLite(draft)
	if err != nil {
		return err
	}
	if err = s.initialize(seed); err == nil {
		err = s.useWriteAheadLog()
	}
	if err := errors.Join(err, s.Close()); err != nil {
		return err
	}
	return os.Rename(draft, path)
}

// OpenTemporary returns a private store that vanishes when it is closed or the process dies.
func OpenTemporary(seed ...Object) (*Store, error) {
	s, err := openSQLite("")
	if err != nil {
		return nil, err
	}
	if err := s.initialize(seed); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}

// Close closes the database.
func (s *Store) Close() error {
	s.Leave()
	if s.server != nil {
		s.server.stop()
		return classify(s.db.Close())
	}
	s.turns.close()
	return classify(errors.Join(s.local.close(), s.db.Close()))
}
