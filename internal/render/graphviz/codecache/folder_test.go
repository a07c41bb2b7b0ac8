package codecache

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"testing"
	"time"
)

func TestMain(m *testing.M) {
	LibraryStarted()
	os.Exit(m.Run())
}

const code = "machine code"

func codeIn(folder string) string { return filepath.Join(folder, libraryFolder, "wazero", "key") }

// compile stands in for the process in which the library fills a folder.
func compile(folder string) {
	if os.MkdirAll(filepath.Dir(codeIn(folder)), 0o700) == nil && os.WriteFile(codeIn(folder), []byte(code), 0o600) == nil {
		publish(folder)
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantCode(t *testing.T, folder, root string) {
	t.Helper()
	if got, err := os.ReadFile(codeIn(folder)); string(got) != code || filepath.Dir(folder) != root {
		t.Errorf("%s holds %q (%v), want the code in a folder of %s", folder, got, err, root)
	}
}

func wantEntries(t *testing.T, root string, count int) {
	t.Helper()
	if entries, err := os.ReadDir(root); err != nil || len(entries) != count {
		t.Errorf("the root holds %v (%v), want %d entries", entries, err, count)
	}
}

func TestAnIntactFolderInAnyRootIsNotFilledAgain(t *testing.T) {
	first, second := t.TempDir(), t.TempDir()
	choose([]string{second}, compile)
	wantCode(t, choose([]string{first, second}, func(string) { t.Error("it was filled again") }), second)
}

func TestADamagedFolderIsReplaced(t *testing.T) {
	for name, damage := range map[string]func(file string) error{
		"cut off":      func(file string) error { return os.Truncate(file, 5) },
		"empty":        func(file string) error { return os.Truncate(file, 0) },
		"changed byte": func(file string) error { return os.WriteFile(file, []byte("machine cove"), 0o600) },
		"missing":      os.Remove,
		"renamed":      func(file string) error { return os.Rename(file, file+"2") },
		"a folder":     func(file string) error { return errors.Join(os.Remove(file), os.Mkdir(file, 0o700)) },
		"a file for a folder": func(file string) error {
			return errors.Join(os.RemoveAll(filepath.Dir(file)), os.WriteFile(filepath.Dir(file), nil, 0o600))
		},
	} {
		t.Run(name, func(t *testing.T) {
			root := t.TempDir()
			must(t, damage(codeIn(choose([]string{root}, compile))))
			wantCode(t, choose([]string{root}, compile), root)
			wantEntries(t, root, 1)
		})
	}
}

func TestAFailedFillLeavesNothingAndGivesNoFolder(t *testing.T) {
	for name, fill := range map[string]func(string){
		"it panicked":      func(folder string) { must(t, os.MkdirAll(filepath.Dir(codeIn(folder)), 0o700)) },
		"it wrote nothing": publish,
	} {
		root := t.TempDir()
		if got := choose([]string{root}, fill); got != os.DevNull {
			t.Errorf("%s, and got %s", name, got)
		}
		wantEntries(t, root, 0)
	}
}

func TestARootThatCannotBeMadeIsPassedOver(t *testing.T) {
	file, next := filepath.Join(t.TempDir(), "file"), filepath.Join(t.TempDir(), "not", "yet")
	must(t, os.WriteFile(file, nil, 0o600))
	wantCode(t, choose([]string{file, filepath.Join(file, "below"), next}, compile), next)
}

func TestARootIsPrivate(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has no such permissions")
	}
	root, link := t.TempDir(), filepath.Join(t.TempDir(), "link")
	must(t, errors.Join(os.Chmod(root, 0o777), os.Symlink(root, link)))
	wantCode(t, choose([]string{root}, compile), root)
	if info, err := os.Stat(root); err != nil || info.Mode().Perm() != 0o700 {
		t.Errorf("the root is %v, %v", info.Mode(), err)
	}
	if got := choose([]string{link}, compile); got != os.DevNull {
		t.Errorf("a symbolic link led to %s", got)
	}
}

func TestStartsAtOnceShareOneFolder(t *testing.T) {
	const starts = 4
	root := t.TempDir()
	var filling, done sync.WaitGroup
	filling.Add(starts)
	for range starts {
		done.Go(func() {
			wantCode(t, choose([]string{root}, func(folder string) {
				filling.Done()
				filling.Wait()
				compile(folder)
			}), root)
		})
	}
	done.Wait()
	wantEntries(t, root, 1)
}

func TestOnlyAbandonedFoldersAreClearedAway(t *testing.T) {
	root, longAgo := t.TempDir(), time.Now().Add(-2*time.Hour)
	for name, changed := range map[string]time.Time{
		unfinishedPrefix + "killed": longAgo, unfinishedPrefix + "running": time.Now(), "graphviz-of-another-release_0": longAgo,
	} {
		must(t, errors.Join(os.Mkdir(filepath.Join(root, name), 0o700), os.Chtimes(filepath.Join(root, name), changed, changed)))
	}
	findIntact(root)
	wantEntries(t, root, 2)
	if _, err := os.Stat(filepath.Join(root, unfinishedPrefix+"killed")); err == nil {
		t.Error("the abandoned folder is still there")
	}
}
