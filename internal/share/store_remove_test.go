package share

import (
	"bytes"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// onDisk reports whether any file in a store's folder holds a text.
func onDisk(t *testing.T, folder, text string) bool {
	t.Helper()
	for _, name := range []string{DatabaseName, DatabaseName + "-wal"} {
		content, err := os.ReadFile(filepath.Join(folder, name))
		if err != nil {
			t.Fatal(err)
		}
		if bytes.Contains(content, []byte(text)) {
			return true
		}
	}
	return false
}

// startReading holds on to the database's present state, as a backup does.
func startReading(t *testing.T, store *Store) *sql.Rows {
	t.Helper()
	rows, err := store.readers.Query(`SELECT id FROM links`)
	if err != nil || !rows.Next() {
		t.Fatalf("reading gave no row: %v", err)
	}
	t.Cleanup(func() { rows.Close() })
	return rows
}

func TestRemovalBesideAReaderSaysWhatIsLeftAndCanBeFinished(t *testing.T) {
	for _, place := range []string{"log", "database"} {
		folder := t.TempDir()
		server, operator := open(t, folder, 1<<20), open(t, folder, 0)
		id := put(t, server, NewNetwork("", "a private address"))
		if place == "database" {
			execute(t, server, `PRAGMA wal_checkpoint(TRUNCATE)`)
		}
		reader := startReading(t, server)
		ctx, giveUp := context.WithCancel(t.Context())
		result := make(chan error)
		go func() { result <- operator.Remove(ctx, id) }()
		waitUntilRemoved(t, server, id)
		put(t, server, NewNetwork("stored while the removal waits", ""))
		giveUp()
		if err := <-result; !errors.Is(err, ErrNotErased) || !onDisk(t, folder, "private address") {
			t.Errorf("with the text in the %s, got %v", place, err)
		}
		reader.Close()
		if err := operator.Remove(t.Context(), id); err != nil || onDisk(t, folder, "private address") {
			t.Errorf("the second removal left the text in the %s: %v", place, err)
		}
	}
}

func waitUntilRemoved(t *testing.T, store *Store, id string) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(time.Millisecond) {
		if _, err := store.Get(t.Context(), id); errors.Is(err, ErrRemoved) {
			return
		}
	}
	t.Fatal("the link still opens")
}

func TestRemovalWaitsForAReader(t *testing.T) {
	folder := t.TempDir()
	server, operator := open(t, folder, 1<<20), open(t, folder, 0)
	id := put(t, server, NewNetwork("", "a private address"))
	reader := startReading(t, server)
	result := make(chan error)
	go func() { result <- operator.Remove(t.Context(), id) }()
	waitUntilRemoved(t, server, id)
	time.Sleep(300 * time.Millisecond) // past the first attempt
	reader.Close()
	if err := <-result; err != nil || onDisk(t, folder, "private address") {
		t.Errorf("the text is left: %v", err)
	}
}

// Each removal makes SQLite move other documents between pages, and no copy of those may stay behind.
func TestRemovalLeavesNoCopyAmongManyLinks(t *testing.T) {
	random, folder := rand.New(rand.NewPCG(1, 1)), t.TempDir()
	store := open(t, folder, 1<<30)
	execute(t, store, `PRAGMA synchronous = OFF`)
	secret := func(i int) string { return fmt.Sprintf("secret-%03d ", i) }
	ids := make([]string, 150)
	for i := range ids {
		ids[i] = put(t, store, NewNetwork("", strings.Repeat(secret(i), 1+random.IntN(1<<random.IntN(10)))))
	}
	for _, i := range random.Perm(len(ids)) {
		if err := store.Remove(t.Context(), ids[i]); err != nil || onDisk(t, folder, secret(i)) {
			t.Errorf("document %d is left: %v", i, err)
		}
	}
}
