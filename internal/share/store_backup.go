package share

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// Backup writes a consistent copy of the database to a new file, while the store stays in use.
// The file appears only once it is whole, so no failure leaves something that passes for a backup or blocks the next.
func (s *Store) Backup(ctx context.Context, path string) error {
	err := s.copyTo(ctx, path)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s exists already; choose a new name", path)
	}
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err // without the name of the unfinished copy
	}
	if err != nil {
		return fmt.Errorf("%s was not written: %w", path, err)
	}
	return nil
}

func (s *Store) copyTo(ctx context.Context, path string) error {
	if _, err := os.Lstat(path); err == nil {
		return fs.ErrExist
	}
	// A folder also takes in the journal that SQLite makes beside the copy.
	folder, err := os.MkdirTemp(filepath.Dir(path), "unfinished-backup-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	unfinished := filepath.Join(folder, DatabaseName)
	if _, err := s.writer.ExecContext(ctx, `VACUUM INTO ?`, unfinished); err != nil {
		return err
	}
	// Unlike renaming, linking never replaces a file that has appeared meanwhile. Some file systems cannot link.
	if err := os.Link(unfinished, path); err == nil || errors.Is(err, fs.ErrExist) {
		return err
	}
	return os.Rename(unfinished, path)
}
