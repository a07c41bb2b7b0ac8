package formattest

import (
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/graphml"
)

// Fuzz checks that any text is either refused with a fault, or read as a network that survives being written.
// It reads each text as the named format, and as whatever it is recognised to be.
func Fuzz(f *testing.F, name string, seeds []Reading) {
	for _, r := range seeds {
		f.Add(r.Text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, input := range slices.Compact([]string{name, ""}) {
			file, err := format.Read(strings.NewReader(text), format.Options{InputFormat: input, MaxLinks: 2000, MaxBytes: 1 << 16})
			if err == nil {
				checkWritten(t, file)
			} else if _, ok := fault.From(err); !ok {
				t.Fatalf("not a fault: %v", err)
			}
		}
	})
}

func checkWritten(t *testing.T, file *format.File) {
	for _, name := range format.Writable() {
		if len(file.Network.Links()) == 0 || name == "graphml" && graphml.Check(file) != nil {
			continue
		}
		if back := MustRead(t, Written(t, file, name), format.Options{}); !SameLinks(file.Network, back.Network) {
			t.Fatalf("%s turns %q into %q", name, LinksOf(file), LinksOf(back))
		} else if was, is := file.Network.Measure(), back.Network.Measure(); was != is {
			t.Fatalf("%s turns %+v into %+v", name, was, is)
		}
	}
}
