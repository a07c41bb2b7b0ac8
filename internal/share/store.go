package share

import (
	"bytes"
	"context"
	"database/sql"
	"errors"
	"fmt"

	"modernc.org/sqlite"
	codes "modernc.org/sqlite/lib"

	"github.com/hdroute/hdroute/internal/fault"
)

// MaxStoredBytes limits the canonical form of one stored document.
const MaxStoredBytes Size = 2 << 20

// Any other error from a Store, unless it is a fault.Error, is a failure of the storage and says nothing of the link.
var (
	ErrMalformedID = errors.New("this link is cut off or mistyped: a short link ends in 16 letters and digits")
	ErrNotFound    = errors.New("this server has no such link; it may be mistyped, or made on another server")
	ErrRemoved     = errors.New("this link was removed by the server's operator")
	ErrFull        = errors.New("the server's storage for short links is full; existing links still open, and a self-contained link needs no storage")
)

// Store holds the documents behind short links. It is safe for concurrent use, by several processes too.
type Store struct {
	path string
	// SQLite takes one writer at a time. With a single connection, writers queue here instead of polling there.
	writer, readers *sql.DB
	quota           Size
}

// Put stores a document and returns its id. When it returns, the document is on disk.
// A document that is already there gets its old id, even when the store is full.
func (s *Store) Put(ctx context.Context, doc *Document) (string, error) {
	if err := doc.Check(); err != nil {
		return "", err
	}
	canonical := doc.Canonical()
	if Size(len(canonical)) > MaxStoredBytes {
		return "", fault.TooLargef("the document is larger than the limit of %s for a short link; send it as a file", MaxStoredBytes)
	}
	id := idOf(canonical)
	err := transact(ctx, s.writer, func(tx *sql.Tx) error { return s.insert(ctx, tx, id, canonical) })
	if failure, ok := errors.AsType[*sqlite.Error](err); ok && failure.Code() == codes.SQLITE_FULL {
		return "", ErrFull
	}
	if err != nil {
		return "", err
	}
	return id, nil
}

func (s *Store) insert(ctx context.Context, tx *sql.Tx, id string, canonical []byte) error {
	stored, err := lookUp(ctx, tx, id)
	if err == nil && !bytes.Equal(stored, canonical) {
		return fault.Invalidf("another document has the same id; change the title and share again")
	}
	if !errors.Is(err, ErrNotFound) {
		return err
	}
	var used Size
	if err := tx.QueryRowContext(ctx, `SELECT bytes FROM usage`).Scan(&used); err != nil {
		return err
	}
	if used+Size(len(canonical)) > s.quota {
		return ErrFull
	}
	_, err = tx.ExecContext(ctx, `INSERT INTO links (id, document) VALUES (?, ?)`, id, canonical)
	return err
}

// Get returns a document's bytes, exactly as they were stored.
func (s *Store) Get(ctx context.Context, id string) ([]byte, error) {
	return lookUp(ctx, s.readers, id)
}

type querier interface {
	QueryRowContext(ctx context.Context, query string, args ...any) *sql.Row
}

func lookUp(ctx context.Context, db querier, id string) ([]byte, error) {
	if !idPattern.MatchString(id) {
		return nil, ErrMalformedID
	}
	var canonical []byte
	err := db.QueryRowContext(ctx, `SELECT document FROM links WHERE id = ?`, id).Scan(&canonical)
	switch {
	case errors.Is(err, sql.ErrNoRows):
		return nil, ErrNotFound
	case err != nil:
		return nil, fmt.Errorf("reading a link: %w", err)
	case canonical == nil:
		return nil, ErrRemoved
	case idOf(canonical) != id:
		return nil, errors.New("a stored document does not match its id: the database is damaged")
	}
	return canonical, nil
}

// Close waits for running queries and closes the database.
func (s *Store) Close() error {
	return errors.Join(s.readers.Close(), s.writer.Close())
}
