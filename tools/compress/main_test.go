package main

import (
	"bytes"
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/andybalholm/brotli"
)

func TestACopyIsAlwaysOfThePresentContent(t *testing.T) {
	folder, cache := t.TempDir(), t.TempDir()
	file := filepath.Join(folder, "solver.wasm")
	for _, content := range []string{"first release", "first release", "later release"} {
		if err := errors.Join(os.WriteFile(file, []byte(content), 0o644), compressFolder(folder, cache, 5)); err != nil {
			t.Fatal(err)
		}
		packed, readErr := os.ReadFile(file + suffix)
		got, err := io.ReadAll(brotli.NewReader(bytes.NewReader(packed)))
		if err := errors.Join(readErr, err); err != nil || string(got) != content {
			t.Errorf("the copy holds %q, want %q: %v", got, content, err)
		}
	}
	if entries, err := os.ReadDir(folder); err != nil || len(entries) != 2 {
		t.Errorf("want a file and its copy, got %v, %v", entries, err)
	}
}
