package format

import (
	"bufio"
	"io"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
)

// writers leave errors to the bufio.Writer, which keeps the first one for Flush.
var writers = []struct {
	name  string
	write func(*bufio.Writer, *File)
}{
	{"hdnet", writeNative},
	{"csv", writeCSV},
}

// Writable lists the formats that Write takes.
func Writable() []string {
	var names []string
	for _, writer := range writers {
		names = append(names, writer.name)
	}
	return names
}

// Write writes f's network and ends in one of the Writable formats.
func Write(w io.Writer, f *File, name string) error {
	for _, writer := range writers {
		if writer.name == name {
			buffered := bufio.NewWriter(w)
			writer.write(buffered, f)
			return buffered.Flush()
		}
	}
	return fault.Invalidf("unknown format %s: use one of %s", quote(name), strings.Join(Writable(), ", "))
}
