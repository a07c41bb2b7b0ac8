// Package scratch gives go-graphviz a private folder for its compiled code.
//
// That library compiles Graphviz while it is initialised, before main, and keeps the machine code under the temporary
// folder for the next start. In a shared /tmp another user could plant code there, or make the folder unwritable, which
// costs every picture 1.6 s. So this package points the temporary folder at a private one while the library starts.
//
// Go initialises the packages that are ready in order of import path. This one needs only what the library's compiler,
// github.com/tetratelabs/wazero, needs too, and sorts before it. Keep its imports that few.
package scratch

import (
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
)

// childVariable hands the parent's folder to its child processes.
const childVariable = "HDROUTE_GRAPHVIZ_SCRATCH"

var (
	dir              = choose()
	original, wasSet = os.LookupEnv(variable())
)

func init() {
	if dir != "" {
		_ = os.Setenv(variable(), dir) // fails only for a malformed name
	}
}

// Restore gives the process its own temporary folder back, once go-graphviz has started.
func Restore() {
	if wasSet {
		_ = os.Setenv(variable(), original)
	} else {
		_ = os.Unsetenv(variable())
	}
}

// ChildEnvironment returns the setting that makes a child process use the same folder.
func ChildEnvironment() string { return childVariable + "=" + dir }

func variable() string {
	if runtime.GOOS == "windows" {
		return "TMP"
	}
	return "TMPDIR"
}

// choose returns a folder that only this user can enter, or "" if none can be made.
func choose() string {
	if inherited := os.Getenv(childVariable); inherited != "" {
		return inherited
	}
	if cache, err := os.UserCacheDir(); err == nil && claim(filepath.Join(cache, "hdroute")) {
		return filepath.Join(cache, "hdroute")
	}
	if named := filepath.Join(os.TempDir(), "hdroute-"+strconv.Itoa(os.Getuid())); claim(named) {
		return named
	}
	fresh, _ := os.MkdirTemp("", "hdroute-")
	return fresh
}

// claim makes a private folder, and reports whether it is this user's own and can be changed.
func claim(path string) bool {
	const private fs.FileMode = 0o700
	if os.MkdirAll(path, private) != nil {
		return false
	}
	info, err := os.Lstat(path)
	return err == nil && info.IsDir() && ownedByUser(info) && os.Chmod(path, private) == nil
}
