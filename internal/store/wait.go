package store

import (
	"context"
	"strconv"
	"sync"
	"time"
)

// Topic names something that can be waited on. Any short text will do.
type Topic string

// ObjectTopic is the topic for an object's contents. Deleting the object notifies it too.
func ObjectTopic(id int64) Topic { return Topic("object " + strconv.FormatInt(id, 10)) }

// everyTopic wakes all who wait.
const everyTopic Topic = ""

// pollInterval is how soon a waiter sees what another process has committed.
const pollInterval = 4 * time.Millisecond

// Wait calls done until it reports true: once at first, and again after each commit that notifies topic,
// in this process or another. done may also be called when nothing has changed, so it should read before it writes.
//
// Wait reports false when the deadline passes; the zero time means never. Its error is that of done or of ctx.
func (s *Store) Wait(ctx context.Context, topic Topic, deadline time.Time, done func() (bool, error)) (bool, error) {
	if ok, err := done(); ok || err != nil {
		return ok, err
	}
	var expired <-chan time.Time
	if !deadline.IsZero() {
		left := time.Until(deadline)
		if left <= 0 {
			return false, nil
		}
		expired = time.After(left)
	}
	wake, err := s.subscribe(topic)
	if err != nil {
		return false, err
	}
	defer s.waiters.remove(wake)
	for {
		if ok, err := done(); ok || err != nil {
			return ok, err
		}
		select {
		case <-wake:
		case <-expired:
			return done()
		case <-ctx.Done():
			return false, ctx.Err()
		}
	}
}

// notify wakes those who wait on topic, once the transaction has been committed.
func (q session) notify(topic Topic) { q.notified[topic] = true }

// waiters are the calls of Wait in this process.
type waiters struct {
	mu     sync.Mutex
	topics map[chan struct{}]Topic
	// polling says that a goroutine watches for the commits of other processes.
	polling bool
}

func (s *Store) subscribe(topic Topic) (chan struct{}, error) {
	w := &s.waiters
	w.mu.Lock()
	defer w.mu.Unlock()
	if !w.polling && s.server != nil {
		w.polling = true
		go s.listen()
	}
	// No other process can open a temporary store.
	if !w.polling && s.dir != "" {
		if err := s.startPolling(); err != nil {
			return nil, classify(err)
		}
		w.polling = true
	}
	if w.topics == nil {
		w.topics = map[chan struct{}]Topic{}
	}
	wake := make(chan struct{}, 1)
	w.topics[wake] = topic
	return wake, nil
}

func (w *waiters) remove(wake chan struct{}) {
	w.mu.Lock()
	defer w.mu.Unlock()
	delete(w.topics, wake)
}

func (w *waiters) wake(topic Topic) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for wake, wanted := range w.topics {
		if topic == wanted || topic == everyTopic {
			select {
			case wake <- struct{}{}:
			default:
			}
		}
	}
}

// keepPolling reports whether anyone still waits. If not, the poller must end.
func (w *waiters) keepPolling() bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.polling = len(w.topics) > 0
	return w.polling
}

// startPolling reads the first version before it returns, so that no later commit can be missed.
func (s *Store) startPolling() error {
	conn, err := s.local.connect()
	if err != nil {
		return err
	}
	seen, err := s.dataVersion(conn)
	if err != nil {
		_ = conn.close()
		return err
	}
	go func() {
		defer func() { _ = conn.close() }()
		for time.Sleep(pollInterval); s.waiters.keepPolling(); time.Sleep(pollInterval) {
			// After a failure the waiters meet it in their own reads, and report it.
			if version, err := s.dataVersion(conn); version != seen || err != nil {
				seen = version
				s.waiters.wake(everyTopic)
			}
		}
	}()
	return nil
}

// dataVersion returns a number that changes when any connection other than conn commits.
func (s *Store) dataVersion(conn *connection) (int64, error) {
	return scanValue[int64](session{store: s, local: conn}.row(`PRAGMA data_version`))
}
