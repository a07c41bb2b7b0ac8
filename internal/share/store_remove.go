package share

import (
	"context"
	"errors"
	"fmt"
	"time"
)

// ErrNotErased means that a link is removed, but its document is still on disk. Removing it again finishes the job.
var ErrNotErased = errors.New("the link no longer opens, but its text may still be in " + DatabaseName + " and " + DatabaseName + "-wal")

var errInUse = errors.New("another program, such as a backup or an SQLite shell, is still using the database")

// eraseTime is how long Remove waits for other users of the database.
const eraseTime = 10 * time.Second

// Remove erases a link's document. Its id stays, so that the link says what happened and cannot be stored again.
func (s *Store) Remove(ctx context.Context, id string) error {
	if !idPattern.MatchString(id) {
		return ErrMalformedID
	}
	result, err := s.writer.ExecContext(ctx, `UPDATE links SET document = NULL WHERE id = ?`, id)
	if err != nil {
		return fmt.Errorf("the link was not removed: %w", err)
	}
	if changed, err := result.RowsAffected(); err != nil {
		return err
	} else if changed == 0 {
		return ErrNotFound
	}
	if err := s.emptyLog(ctx); err != nil {
		return fmt.Errorf("%w: %w", ErrNotErased, err)
	}
	return nil
}

// emptyLog writes the latest pages over the old ones in the database, and cuts the write-ahead log to nothing.
// SQLite can do neither while someone reads an older state.
func (s *Store) emptyLog(ctx context.Context) error {
	// A checkpoint keeps writers out while it waits. Short attempts let a running server store links in between.
	const attempt, pause = 100 * time.Millisecond, 200 * time.Millisecond
	db, err := connect(s.path, 1, attempt, durable...)
	if err != nil {
		return err
	}
	defer db.Close()
	waiting, cancel := context.WithTimeout(ctx, eraseTime)
	defer cancel()
	for {
		var busy, frames, copied int
		err := db.QueryRowContext(context.WithoutCancel(ctx), `PRAGMA wal_checkpoint(TRUNCATE)`).Scan(&busy, &frames, &copied)
		if err != nil || busy == 0 {
			return err
		}
		select {
		case <-waiting.Done():
			return errInUse
		case <-time.After(pause):
		}
	}
}
