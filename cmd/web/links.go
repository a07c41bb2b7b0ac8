package main

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/hdroute/hdroute/internal/share"
)

type removeCommand struct {
	Link string `arg:"" help:"The link's id, or its whole address."`
}

func (r *removeCommand) Run(ctx context.Context, s *settings) error {
	id := r.Link
	if address, err := url.Parse(id); err == nil {
		id, _, _ = strings.Cut(path.Base(strings.TrimSuffix(strings.TrimRight(address.Path, "/"), "/embed")), ".")
	}
	err := s.withExistingStore(ctx, "removed "+id, func(store *share.Store) error { return store.Remove(ctx, id) })
	if errors.Is(err, share.ErrNotErased) {
		return fmt.Errorf("%w; when that is over, run this command again", err)
	}
	return err
}

type backupCommand struct {
	File string `arg:"" help:"The copy to write. It must not exist yet." type:"path"`
}

func (b *backupCommand) Run(ctx context.Context, s *settings) error {
	return s.withExistingStore(ctx, "wrote "+b.File, func(store *share.Store) error { return store.Backup(ctx, b.File) })
}

// withExistingStore never creates a database: a mistyped --data must not pass for a backup.
func (s *settings) withExistingStore(ctx context.Context, success string, work func(*share.Store) error) error {
	folder, err := s.dataFolder()
	if err != nil {
		return err
	}
	if _, err := os.Stat(filepath.Join(folder, share.DatabaseName)); err != nil {
		return fmt.Errorf("%w; give the server's own --data", err)
	}
	store, err := share.Open(ctx, folder, s.Quota)
	if err != nil {
		return err
	}
	if err := errors.Join(work(store), store.Close()); err != nil {
		return err
	}
	fmt.Println(success)
	return nil
}

// dataFolder does not depend on the working folder, so that links still open when the server is started from another.
func (s *settings) dataFolder() (string, error) {
	if s.Data != "" {
		return s.Data, nil
	}
	parent, err := userDataFolder()
	if err != nil {
		return "", fmt.Errorf("%w; name a folder for short links with --data", err)
	}
	return filepath.Join(parent, "hdroute"), nil
}

func userDataFolder() (string, error) {
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" {
		return os.UserConfigDir()
	}
	if folder := os.Getenv("XDG_DATA_HOME"); folder != "" {
		return folder, nil
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, ".local", "share"), err
}
