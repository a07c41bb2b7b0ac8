package share

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestAFailedBackupLeavesNothingAndCanBeTriedAgain(t *testing.T) {
	store, doc, copies := open(t, t.TempDir(), 1<<20), NewFormula("", "a | b"), t.TempDir()
	id, path := put(t, store, doc), filepath.Join(copies, DatabaseName)
	interrupted, cancel := context.WithCancel(t.Context())
	cancel()
	if err := store.Backup(interrupted, path); err == nil || !strings.Contains(err.Error(), path+" was not written") {
		t.Errorf("got %v", err)
	}
	if left, _ := os.ReadDir(copies); len(left) > 0 {
		t.Errorf("it left %v", left)
	}
	if err := store.Backup(t.Context(), path); err != nil {
		t.Fatal(err)
	}
	if written, _ := os.ReadDir(copies); len(written) != 1 {
		t.Errorf("it wrote %v", written)
	}
	wantStored(t, open(t, copies, 1<<20), id, doc)
}

func TestBackupReplacesNothingAndNamesItsFile(t *testing.T) {
	store, taken := open(t, t.TempDir(), 1<<20), filepath.Join(t.TempDir(), "taken")
	if err := os.WriteFile(taken, []byte("kept"), 0o600); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]string{taken: " exists already", filepath.Join(t.TempDir(), "no", "folder"): " was not written"} {
		if err := store.Backup(t.Context(), path); err == nil || !strings.HasPrefix(err.Error(), path+want) || strings.Contains(err.Error(), "unfinished-") {
			t.Errorf("%s gave %v", path, err)
		}
	}
	if content, _ := os.ReadFile(taken); string(content) != "kept" {
		t.Errorf("the file now holds %q", content)
	}
}
