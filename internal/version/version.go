// Package version names the release that a binary was built from.
package version

import "runtime/debug"

// Of returns the version that the linker set in a command's main package, or else the one that "go install" recorded.
func Of(linked string) string {
	if linked != "" {
		return linked
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
