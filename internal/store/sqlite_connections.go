package store

import (
	"context"
	"database/sql"
	"errors"
	"sync"
)

// connection is one to SQLite, with the statements that have been prepared on it.
type connection struct {
	*sql.Conn
	prepared map[string]*sql.Stmt
}

func (c *connection) statement(query string) (*sql.Stmt, error) {
	if stmt, ok := c.prepared[query]; ok {
		return stmt, nil
	}
	stmt, err := c.PrepareContext(context.Background(), query) //nolint:sqlclosecheck // It is closed with the connection.
	if err == nil {
		c.prepared[query] = stmt
	}
	return stmt, err
}

func (c *connection) close() error {
	var err error
	for _, stmt := range c.prepared {
		err = errors.Join(err, stmt.Close())
	}
	return errors.Join(err, c.Close())
}

// connections keeps SQLite's connections out of the pool of database/sql, so that a transaction is just statements on
// one of them. A [sql.Tx] starts goroutines for each query, which cost more than most queries do.
type connections struct {
	db *sql.DB
	// busy has an entry for each connection in use.
	busy chan struct{}

	mu     sync.Mutex
	idle   []*connection
	closed bool
}

// use lends work a connection: the last one that was used, whose page cache is the freshest.
func (p *connections) use(work func(*connection) error) error {
	p.busy <- struct{}{}
	defer func() { <-p.busy }()
	c, err := p.take()
	if err != nil {
		return classify(err)
	}
	defer p.put(c)
	return work(c)
}

func (p *connections) take() (*connection, error) {
	p.mu.Lock()
	if last := len(p.idle) - 1; last >= 0 {
		defer p.mu.Unlock()
		c := p.idle[last]
		p.idle = p.idle[:last]
		return c, nil
	}
	p.mu.Unlock()
	return p.connect()
}

func (p *connections) connect() (*connection, error) {
	conn, err := p.db.Conn(context.Background())
	return &connection{conn, map[string]*sql.Stmt{}}, err
}

func (p *connections) put(c *connection) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.closed {
		_ = c.close() // nobody is left to tell
	} else {
		p.idle = append(p.idle, c)
	}
}

// close closes the idle connections, and the others as they come back.
func (p *connections) close() (err error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, c := range p.idle {
		err = errors.Join(err, c.close())
	}
	p.idle, p.closed = nil, true
	return err
}
