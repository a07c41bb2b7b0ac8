package share

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/fault"
)

func open(t *testing.T, folder string, quota Size) *Store {
	t.Helper()
	store, err := Open(t.Context(), folder, quota)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { store.Close() })
	return store
}

func put(t *testing.T, store *Store, doc *Document) string {
	t.Helper()
	id, err := store.Put(t.Context(), doc)
	if err != nil {
		t.Fatal(err)
	}
	return id
}

func wantStored(t *testing.T, store *Store, id string, doc *Document) {
	t.Helper()
	if got, err := store.Get(t.Context(), id); err != nil || !bytes.Equal(got, doc.Canonical()) {
		t.Errorf("%s gave %.200s, %v", id, got, err)
	}
}

func execute(t *testing.T, store *Store, statement string) {
	t.Helper()
	if _, err := store.writer.Exec(statement); err != nil {
		t.Fatal(err)
	}
}

// ofSize returns a document whose canonical form has exactly that size.
func ofSize(title string, size Size) *Document {
	return NewNetwork(title, strings.Repeat("#", int(size)-len(NewNetwork(title, "").Canonical())))
}

func TestStoreSurvivesReopeningInAnyFolder(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "new", "50% of #links")
	doc := NewNetwork(`'); DROP TABLE links; --`, "S -> D 1\x00")
	store := open(t, folder, 1<<20)
	id := put(t, store, doc)
	store.Close()
	wantStored(t, open(t, folder, 1<<20), id, doc)
	if _, err := os.Stat(filepath.Join(folder, DatabaseName)); err != nil {
		t.Error(err)
	}
}

func TestCommitsAreFlushed(t *testing.T) {
	const full = 2
	var level int
	if err := open(t, t.TempDir(), 0).writer.QueryRow(`PRAGMA synchronous`).Scan(&level); err != nil || level != full {
		t.Errorf("synchronous is %d, %v", level, err)
	}
}

func TestDocumentLimit(t *testing.T) {
	store := open(t, t.TempDir(), 1<<30)
	put(t, store, ofSize("", MaxStoredBytes))
	_, err := store.Put(t.Context(), ofSize("", MaxStoredBytes+1))
	wantFault(t, err, fault.TooLarge, "2 MB")
}

func TestFullStoreRefusesAndKeepsWhatItHas(t *testing.T) {
	store := open(t, t.TempDir(), 1000)
	first := ofSize("first", 600)
	id := put(t, store, first)
	if _, err := store.Put(t.Context(), ofSize("second", 401)); !errors.Is(err, ErrFull) {
		t.Fatalf("one byte past the quota gave %v", err)
	}
	second := put(t, store, ofSize("second", 400))
	if again := put(t, store, first); again != id {
		t.Errorf("sharing again gave %s, want %s", again, id)
	}
	wantStored(t, store, id, first)
	if err := store.Remove(t.Context(), second); err != nil {
		t.Fatal(err)
	}
	put(t, store, ofSize("in the freed room", 400))
}

func TestFullDiskIsAFullStore(t *testing.T) {
	store := open(t, t.TempDir(), 1<<30)
	doc := NewNetwork("kept", "")
	id := put(t, store, doc)
	execute(t, store, `PRAGMA max_page_count = 10`)
	if _, err := store.Put(t.Context(), ofSize("", 1<<20)); !errors.Is(err, ErrFull) {
		t.Errorf("got %v", err)
	}
	wantStored(t, store, id, doc)
}

func TestRemovalByAnotherProcessErasesForGood(t *testing.T) {
	folder := t.TempDir()
	store, operator := open(t, folder, 1<<20), open(t, folder, 0)
	doc := NewNetwork("", strings.Repeat("a private address ", 1000))
	id := put(t, store, doc)
	if err := operator.Remove(t.Context(), id); err != nil {
		t.Fatal(err)
	}
	if _, err := store.Get(t.Context(), id); !errors.Is(err, ErrRemoved) {
		t.Errorf("opening gave %v", err)
	}
	if _, err := store.Put(t.Context(), doc); !errors.Is(err, ErrRemoved) {
		t.Errorf("storing again gave %v", err)
	}
	for _, name := range []string{DatabaseName, DatabaseName + "-wal"} {
		if content, err := os.ReadFile(filepath.Join(folder, name)); err != nil || bytes.Contains(content, []byte("private address")) {
			t.Errorf("%s still holds the document (%v)", name, err)
		}
	}
}

func TestMissingLinksAreToldApart(t *testing.T) {
	store := open(t, t.TempDir(), 1<<20)
	id := put(t, store, NewNetwork("", ""))
	for missing, want := range map[string]error{id[:15]: ErrMalformedID, id + ")": ErrMalformedID, "aaaaaaaaaaaaaaaa": ErrNotFound} {
		if _, err := store.Get(t.Context(), missing); !errors.Is(err, want) {
			t.Errorf("opening %s gave %v", missing, err)
		}
		if err := store.Remove(t.Context(), missing); !errors.Is(err, want) {
			t.Errorf("removing %s gave %v", missing, err)
		}
	}
	for _, damage := range []string{`UPDATE links SET document = x'7b7d'`, `DROP TABLE links`} {
		execute(t, store, damage)
		if _, err := store.Get(t.Context(), id); err == nil || errors.Is(err, ErrNotFound) {
			t.Errorf("after %s, got %v", damage, err)
		}
	}
}

func TestNewerDatabaseIsLeftAlone(t *testing.T) {
	folder := t.TempDir()
	execute(t, open(t, folder, 0), fmt.Sprintf(`PRAGMA user_version = %d`, len(migrations)+1))
	if _, err := Open(t.Context(), folder, 0); err == nil || !strings.Contains(err.Error(), "newer") {
		t.Errorf("got %v", err)
	}
}

func TestBackupOpensAsAStore(t *testing.T) {
	store, doc, restored := open(t, t.TempDir(), 1<<20), NewFormula("", "a | b"), t.TempDir()
	id := put(t, store, doc)
	if err := store.Backup(t.Context(), filepath.Join(restored, DatabaseName)); err != nil {
		t.Fatal(err)
	}
	wantStored(t, open(t, restored, 1<<20), id, doc)
}
