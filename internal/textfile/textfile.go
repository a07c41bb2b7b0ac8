// Package textfile turns a file's bytes into UTF-8 text, however it was packed and encoded.
package textfile

import (
	"bufio"
	"compress/gzip"
	"fmt"
	"io"
	"iter"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
)

// MaxBytes is the default limit on a file's size after unpacking.
const MaxBytes = 128 << 20

// File is decoded text, and how it was stored.
type File struct {
	// Text is valid UTF-8 without a byte-order mark. Its line ends are as they were: see Lines.
	Text     string
	Encoding string
	// Guessed says that the file is not Unicode and that nobody named its encoding.
	Guessed bool
}

// Unpack returns a file's bytes, gunzipped if need be. It stops reading as soon as the file is past the size limit, for
// which zero stands for MaxBytes. An error of r itself is wrapped, and every other error is a *fault.Error.
func Unpack(r io.Reader, limit int64) (string, error) {
	if limit <= 0 {
		limit = MaxBytes
	}
	data, err := readUpTo(r, limit)
	if err == nil && strings.HasPrefix(data, "\x1f\x8b") {
		return gunzip(data, limit)
	}
	return data, err
}

// TooLarge is the error for a file that unpacks to more than a limit.
func TooLarge(limit int64) *fault.Error {
	return fault.TooLargef("the file is larger than the limit of %s after unpacking", byteSize(limit))
}

// readUpTo reads in blocks and joins them at the end, so a refused file costs no more memory than the limit.
func readUpTo(r io.Reader, limit int64) (string, error) {
	const smallestBlock, largestBlock = 4 << 10, 1 << 20
	var blocks []string
	var size int64
	for r = bufio.NewReader(r); ; {
		var block strings.Builder
		want := min(max(size, smallestBlock), largestBlock, limit+1-size)
		block.Grow(int(want))
		n, err := io.Copy(&block, io.LimitReader(r, want))
		if err != nil {
			return "", fmt.Errorf("reading the file: %w", err)
		}
		blocks = append(blocks, block.String())
		if size += n; size > limit {
			return "", TooLarge(limit)
		}
		if n < want {
			return strings.Join(blocks, ""), nil
		}
	}
}

func gunzip(packed string, limit int64) (string, error) {
	var data string
	r, err := gzip.NewReader(strings.NewReader(packed))
	if err == nil {
		data, err = readUpTo(r, limit)
	}
	if _, tooLarge := fault.From(err); err != nil && !tooLarge {
		return "", fault.Invalidf("the gzip file is damaged or cut off")
	}
	return data, err
}

func byteSize(n int64) string {
	if n%(1<<20) == 0 {
		return fmt.Sprintf("%d MB", n>>20)
	}
	return fmt.Sprintf("%d bytes", n)
}

// CutLine splits text at its first line end, which is LF, CRLF or a bare CR.
func CutLine(text string) (line, end, rest string) {
	for i := range len(text) {
		if c := text[i]; c == '\n' || c == '\r' {
			next := i + 1
			if c == '\r' && next < len(text) && text[next] == '\n' {
				next++
			}
			return text[:i], text[i:next], text[next:]
		}
	}
	return text, "", ""
}

// Lines yields each line's number, from 1, and its text without the line end.
func Lines(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for number, rest := 1, text; rest != ""; number++ {
			var line string
			if line, _, rest = CutLine(rest); !yield(number, line) {
				return
			}
		}
	}
}

// LineAt returns the number of the line that holds a byte offset.
func LineAt(text string, offset int) int {
	before := text[:min(max(offset, 0), len(text))]
	return 1 + strings.Count(before, "\n") + strings.Count(before, "\r") - strings.Count(before, "\r\n")
}
