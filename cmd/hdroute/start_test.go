//go:build unix

package main

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
)

// drawnGraph opens the graph of an SVG. Only the browser draws one without Graphviz.
const drawnGraph = `<g class="graph"`

// drawsAfter runs a shell command, and then the real program in the same shell, with a home and a temporary folder in
// one folder. It must draw a picture with Graphviz, which starts the program a second time.
func drawsAfter(t *testing.T, folder, setUp string) {
	t.Helper()
	command := exec.CommandContext(t.Context(), "sh", "-c", setUp+` && exec "$0" render - --view line`, os.Args[0])
	command.Env = []string{childVariable + "=1", "HOME=" + folder, "TMPDIR=" + folder}
	command.Stdin = strings.NewReader("S -> a 1\na -> D 2\n")
	if output, err := command.CombinedOutput(); err != nil || !strings.Contains(string(output), drawnGraph) {
		t.Errorf("after %q, got %v: %.1000s", setUp, err, output)
	}
}

// filesIn returns the paths of all files in a folder, at any depth.
func filesIn(t *testing.T, folder string) (files []string) {
	t.Helper()
	err := filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files = append(files, path)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func TestDrawingNeedsNoRoomOnDisk(t *testing.T) {
	for _, setUp := range []string{"ulimit -f 500", "unset HOME && TMPDIR=/dev/null"} {
		t.Run(setUp, func(t *testing.T) {
			t.Parallel()
			folder := t.TempDir()
			drawsAfter(t, folder, setUp)
			if left := filesIn(t, folder); len(left) > 0 {
				t.Errorf("it left %v", left)
			}
		})
	}
}

func TestGraphvizsCacheIsMadeByTwoStartsAtOnceAndMendedWhenDamaged(t *testing.T) {
	folder := t.TempDir()
	var starts sync.WaitGroup
	for range 2 {
		starts.Go(func() { drawsAfter(t, folder, "unset HOME") })
	}
	starts.Wait()
	cached := func() (path string, code []byte) {
		files := filesIn(t, folder)
		if len(files) != 1 {
			t.Fatalf("the cache holds %v", files)
		}
		code, err := os.ReadFile(files[0])
		if err != nil {
			t.Fatal(err)
		}
		return files[0], code
	}
	for name, damage := range map[string]func([]byte) []byte{
		"cut off": func(code []byte) []byte { return code[:len(code)/2] },
		// The table of functions comes first, and wazero's own checksum leaves it out.
		"with flipped bytes": func(code []byte) []byte {
			for i := 100; i < 10_000; i++ {
				code[i] ^= 1
			}
			return code
		},
	} {
		path, code := cached()
		damaged := damage(code)
		if err := os.WriteFile(path, damaged, 0o600); err != nil {
			t.Fatal(err)
		}
		drawsAfter(t, folder, "unset HOME")
		if _, mended := cached(); string(mended) == string(damaged) {
			t.Errorf("the file is still %s", name)
		}
	}
}
