package codecache

import (
	"fmt"
	"hash/crc32"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"strings"
	"time"
)

// A folder is filled under a name of its own, and then renamed to one that ends in its checksum. It never changes after
// that, so processes need no lock.
const (
	unfinishedPrefix = "unfinished-"
	// libraryFolder is what go-graphviz makes in the temporary folder.
	libraryFolder = "go-graphviz"
	// codeBytes is a little more than the compiled code takes.
	codeBytes = 8 << 20
)

// choose returns an intact folder in one of the roots, and has one filled if need be. Without one it returns os.DevNull.
func choose(roots []string, fill func(folder string)) string {
	for _, root := range roots {
		if folder := findIntact(root); folder != "" {
			return folder
		}
	}
	for _, root := range roots {
		if os.MkdirAll(root, 0o700) != nil || !isPrivate(root) {
			continue
		}
		unfinished, err := os.MkdirTemp(root, unfinishedPrefix)
		if err != nil {
			continue
		}
		if hasRoom(unfinished) {
			fill(unfinished)
		}
		_ = os.RemoveAll(unfinished)
		if folder := findIntact(root); folder != "" {
			return folder
		}
	}
	return os.DevNull
}

// findIntact returns this build's folder in a root, or "". It removes a damaged one, and what killed processes left.
func findIntact(root string) (intact string) {
	if !isPrivate(root) {
		return ""
	}
	entries, _ := os.ReadDir(root)
	prefix := buildPrefix()
	for _, entry := range entries {
		folder := filepath.Join(root, entry.Name())
		if claimed, ours := strings.CutPrefix(entry.Name(), prefix); ours {
			if sum, err := checksum(folder); err == nil && sum == claimed {
				intact = folder
			} else {
				_ = os.RemoveAll(folder)
			}
		} else if strings.HasPrefix(entry.Name(), unfinishedPrefix) {
			if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > time.Hour {
				_ = os.RemoveAll(folder)
			}
		}
	}
	return intact
}

// publish gives a filled folder its final name. That fails, and does no harm, if another process was quicker.
func publish(folder string) {
	if made, _ := os.ReadDir(filepath.Join(folder, libraryFolder)); len(made) == 0 {
		return
	}
	if sum, err := checksum(folder); err == nil {
		_ = os.Rename(folder, filepath.Join(filepath.Dir(folder), buildPrefix()+sum))
	}
}

// buildPrefix differs between builds that cannot use each other's code, since the library would then write its own.
func buildPrefix() string {
	prefix := "graphviz-" + runtime.GOOS + "-" + runtime.GOARCH
	if build, ok := debug.ReadBuildInfo(); ok {
		for _, module := range build.Deps {
			if module.Path == "github.com/goccy/go-graphviz" || module.Path == "github.com/tetratelabs/wazero" {
				prefix += "-" + module.Version
			}
		}
	}
	return prefix + "_"
}

// checksum covers every name and byte in a folder. wazero's own covers the code, but not where its functions start.
func checksum(folder string) (string, error) {
	sum, tree := crc32.NewIEEE(), os.DirFS(folder)
	err := fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		fmt.Fprintln(sum, name, entry.Type())
		if !entry.Type().IsRegular() {
			return nil
		}
		file, err := tree.Open(name)
		if err != nil {
			return err
		}
		defer file.Close()
		_, err = io.Copy(sum, file)
		return err
	})
	return fmt.Sprintf("%08x", sum.Sum32()), err
}

// hasRoom saves compiling code that could not be kept.
func hasRoom(folder string) bool {
	probe := filepath.Join(folder, "probe")
	defer os.Remove(probe)
	return os.WriteFile(probe, make([]byte, codeBytes), 0o600) == nil
}

// isPrivate reports whether a folder is this user's own, and closes it to others if it is open.
func isPrivate(folder string) bool {
	info, err := os.Lstat(folder)
	return err == nil && info.IsDir() && ownedByUser(info) && (info.Mode().Perm()&0o077 == 0 || os.Chmod(folder, 0o700) == nil)
}
