//go:build !unix

package codecache

import "io/fs"

// ownedByUser holds on Windows, where each user has cache and temporary folders of their own.
func ownedByUser(fs.FileInfo) bool { return true }
