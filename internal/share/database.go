package share

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	"modernc.org/sqlite"
	codes "modernc.org/sqlite/lib"
)

// DatabaseName is the file that a Store keeps in its folder.
const DatabaseName = "links.db"

const (
	readerConnections = 4
	// lockTime is how long a statement waits for another process's lock.
	lockTime = 5 * time.Second
)

// durable flushes the log at every commit, so that an acknowledged link survives even a power cut.
var durable = []string{"synchronous(FULL)", "fullfsync(ON)"}

// migrations[i] takes the schema from version i to i+1. Add to the list, and never change a released entry.
var migrations = []string{`
	CREATE TABLE links (
		id       TEXT PRIMARY KEY,
		created  INTEGER NOT NULL DEFAULT (unixepoch()),
		document BLOB -- NULL once the operator has removed it
	) STRICT;

	-- One row, so that checking the quota does not read every link.
	CREATE TABLE usage (bytes INTEGER NOT NULL) STRICT;
	INSERT INTO usage VALUES (0);
	CREATE TRIGGER count_stored AFTER INSERT ON links BEGIN
		UPDATE usage SET bytes = bytes + ifnull(length(new.document), 0);
	END;
	CREATE TRIGGER count_removed AFTER UPDATE OF document ON links BEGIN
		UPDATE usage SET bytes = bytes + ifnull(length(new.document), 0) - ifnull(length(old.document), 0);
	END;
	CREATE TRIGGER count_deleted AFTER DELETE ON links BEGIN
		UPDATE usage SET bytes = bytes - ifnull(length(old.document), 0);
	END;`,
}

// Open opens the store in a folder, and creates both if need be. The quota limits the sum of the documents' sizes.
func Open(ctx context.Context, folder string, quota Size) (*Store, error) {
	path, err := filepath.Abs(filepath.Join(folder, DatabaseName))
	if err != nil {
		return nil, err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return nil, err
	}
	store, err := openShared(ctx, path)
	if failure, ok := errors.AsType[*sqlite.Error](err); ok &&
		(failure.Code() == codes.SQLITE_IOERR_SHMOPEN || failure.Code() == codes.SQLITE_IOERR_SHMSIZE) {
		store, err = openAlone(ctx, path)
	}
	if err != nil {
		return nil, fmt.Errorf("opening %s: %w", path, err)
	}
	store.path, store.quota = path, quota
	return store, nil
}

func openShared(ctx context.Context, path string) (*Store, error) {
	writer, err := connectWriter(ctx, path, "journal_mode(WAL)")
	if err != nil {
		return nil, err
	}
	readers, err := connect(path, readerConnections, lockTime, "query_only(ON)")
	if err != nil {
		return nil, errors.Join(err, writer.Close())
	}
	return &Store{writer: writer, readers: readers}, nil
}

// openAlone is for a disk too full for the file through which connections share the log's index. A single connection
// that locks out all others keeps the index in memory, so links still open and a backup can still go to another disk.
func openAlone(ctx context.Context, path string) (*Store, error) {
	db, err := connectWriter(ctx, path, "locking_mode(EXCLUSIVE)")
	return &Store{writer: db, readers: db}, err
}

// connectWriter also brings the schema up to date.
func connectWriter(ctx context.Context, path, mode string) (*sql.DB, error) {
	db, err := connect(path, 1, lockTime, append([]string{mode, "secure_delete(ON)"}, durable...)...)
	if err != nil {
		return nil, err
	}
	if err := transact(ctx, db, func(tx *sql.Tx) error { return migrate(ctx, tx) }); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return db, nil
}

func connect(path string, connections int, wait time.Duration, pragmas ...string) (*sql.DB, error) {
	timeout := fmt.Sprintf("busy_timeout(%d)", wait.Milliseconds())
	options := url.Values{"_txlock": {"immediate"}, "_pragma": append([]string{timeout}, pragmas...)}
	// As a URL, the path may hold "?" and "#". A Windows drive letter needs a slash before it.
	address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"), RawQuery: options.Encode()}
	db, err := sql.Open("sqlite", address.String())
	if err != nil {
		return nil, err
	}
	db.SetMaxOpenConns(connections)
	db.SetMaxIdleConns(connections)
	return db, nil
}

func migrate(ctx context.Context, tx *sql.Tx) error {
	var version int
	if err := tx.QueryRowContext(ctx, `PRAGMA user_version`).Scan(&version); err != nil {
		return err
	}
	if version < 0 || version > len(migrations) {
		return fmt.Errorf("its schema version is %d and this release knows up to %d; use a newer hdroute-web", version, len(migrations))
	}
	for i := version; i < len(migrations); i++ {
		if _, err := tx.ExecContext(ctx, fmt.Sprintf("%s; PRAGMA user_version = %d", migrations[i], i+1)); err != nil {
			return err
		}
	}
	return nil
}

func transact(ctx context.Context, db *sql.DB, work func(*sql.Tx) error) error {
	tx, err := db.BeginTx(ctx, nil)
	if err != nil {
		return err
	}
	if err := work(tx); err != nil {
		// The first error is the one that matters, and SQLite has often rolled back by itself.
		_ = tx.Rollback()
		return err
	}
	return tx.Commit()
}
