package share

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"io"
	"regexp"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
)

// A self-contained link ends in "#v1." and the document, compressed with zlib, in unpadded base64url.
// Browsers make and read the same with CompressionStream("deflate"). The checksum that ends a zlib stream is what shows
// that a link was cut off.
const fragmentPrefix = "#v1."

// The version is that of the encoding. The document inside has its own.
var selfContained = regexp.MustCompile(`^\s*(?:https?://|/)[^\s#]*#v(\d+)\.(\S*)\s*$`)

var errDamaged = fault.Invalidf("this link is cut off or damaged; ask its sender for the whole link, or for a short one")

// Link returns a self-contained link, as a path from the site's root.
func (d *Document) Link() string {
	// Neither the level nor a write to memory can fail.
	var packed bytes.Buffer
	w, _ := zlib.NewWriterLevel(&packed, zlib.BestCompression)
	_, _ = w.Write(d.Canonical())
	_ = w.Close()
	page := "/"
	if d.Challenge {
		page = "/challenges"
	} else if d.Kind == KindFormula {
		page = "/reduction"
	}
	return page + fragmentPrefix + base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

// IsLink reports whether text is one self-contained link, whole or not, and nothing else.
func IsLink(text []byte) bool { return selfContained.Match(text) }

// ParseLink reads the document in a self-contained link, and refuses to unpack more than maxBytes.
func ParseLink(link []byte, maxBytes int) (*Document, error) {
	parts := selfContained.FindSubmatch(link)
	if parts == nil {
		return nil, errDamaged
	}
	if version := strings.TrimLeft(string(parts[1]), "0"); version == "" {
		return nil, errDamaged
	} else if version != "1" {
		return nil, ErrNewer
	}
	unpacked, err := zlib.NewReader(base64.NewDecoder(base64.RawURLEncoding, bytes.NewReader(parts[2])))
	if err != nil {
		return nil, errDamaged
	}
	data, err := io.ReadAll(io.LimitReader(unpacked, int64(maxBytes)+1))
	if len(data) > maxBytes {
		return nil, fault.TooLargef("the link unpacks to more than the limit of %s", Size(int64(maxBytes)))
	}
	if err != nil {
		return nil, errDamaged
	}
	return Parse(data)
}
