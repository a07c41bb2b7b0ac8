// Package codecache keeps go-graphviz's compiled code safe, and keeps a bad cache from ending the program.
//
// That library compiles Graphviz while it is initialised, before main, and keeps the machine code under the temporary
// folder for the next start. It panics if the file there is damaged or cannot be written, and in a shared /tmp another
// user could plant code. So while the library starts, this package points the temporary folder at one of two places:
//
//   - A private folder whose checksum is right, in which the library has nothing to write. If there is none, a process of
//     its own makes one, because nothing can recover from a panic before main.
//   - Failing that, a path under which no folder can be made. The library then compiles in memory, at every start.
//
// Go initialises the packages that are ready in order of import path. This one needs only what the library's compiler,
// github.com/tetratelabs/wazero, needs too, and sorts before it. Keep its imports that few: os/exec is one too many.
package codecache

import (
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
)

const (
	// rootsVariable hands the parent's roots to its child processes, one a line.
	rootsVariable = "HDROUTE_GRAPHVIZ_ROOTS"
	// fillVariable names an empty folder, and makes a process do nothing but fill it.
	fillVariable = "HDROUTE_GRAPHVIZ_FILL"
)

var (
	roots            = findRoots()
	original, wasSet = os.LookupEnv(tempVariable())
)

func init() {
	folder := os.Getenv(fillVariable)
	if folder == "" {
		folder = choose(roots, fillInNewProcess)
	}
	_ = os.Setenv(tempVariable(), folder) // fails only for a malformed name
}

// LibraryStarted must be called once go-graphviz is initialised. It gives the process its temporary folder back.
func LibraryStarted() {
	if folder := os.Getenv(fillVariable); folder != "" {
		publish(folder)
		os.Exit(0)
	}
	if wasSet {
		_ = os.Setenv(tempVariable(), original)
	} else {
		_ = os.Unsetenv(tempVariable())
	}
}

// ChildEnvironment returns the setting that makes a child process use the same cache.
func ChildEnvironment() string { return rootsVariable + "=" + strings.Join(roots, "\n") }

func tempVariable() string {
	if runtime.GOOS == "windows" {
		return "TMP"
	}
	return "TMPDIR"
}

// findRoots returns the folders that may hold the cache, best first.
func findRoots() (found []string) {
	if inherited := os.Getenv(rootsVariable); inherited != "" {
		return strings.Split(inherited, "\n")
	}
	if cache, err := os.UserCacheDir(); err == nil {
		found = append(found, filepath.Join(cache, "hdroute"))
	}
	return append(found, filepath.Join(os.TempDir(), "hdroute-"+strconv.Itoa(os.Getuid())))
}

// fillInNewProcess runs this program again, with its output discarded. What it has published tells how it went.
func fillInNewProcess(folder string) {
	self, err := Executable()
	if err != nil {
		return
	}
	null, err := os.OpenFile(os.DevNull, os.O_RDWR, 0)
	if err != nil {
		return
	}
	defer null.Close()
	settings := &os.ProcAttr{Env: append([]string{fillVariable + "=" + folder}, os.Environ()...), Files: []*os.File{null, null, null}}
	if process, err := os.StartProcess(self, []string{self}, settings); err == nil {
		_, _ = process.Wait()
	}
}

// Executable returns a path to the running program. On Linux it holds even after an upgrade has replaced the file.
func Executable() (string, error) {
	const running = "/proc/self/exe"
	if _, err := os.Stat(running); err == nil && runtime.GOOS == "linux" {
		return running, nil
	}
	return os.Executable()
}
