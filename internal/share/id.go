package share

import (
	"crypto/sha256"
	"encoding/base32"
	"regexp"
)

// An id is the first 80 bits of a document's SHA-256. It has one length, so that a cut-off id is told from an unknown
// one, and no punctuation for a chat program to trim or read as emphasis.
var (
	idEncoding = base32.NewEncoding("abcdefghijklmnopqrstuvwxyz234567")
	idPattern  = regexp.MustCompile(`^[a-z2-7]{16}$`)
)

func idOf(canonical []byte) string {
	sum := sha256.Sum256(canonical)
	return idEncoding.EncodeToString(sum[:10])
}
