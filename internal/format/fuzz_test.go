package format

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/hdroute/hdroute/internal/fault"
)

// fuzzReader checks that any text is either refused with a fault, or read as a network that survives being written.
func fuzzReader(f *testing.F, format string, seeds ...[]reading) {
	for _, r := range slices.Concat(seeds...) {
		f.Add(r.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		file, err := Read(strings.NewReader(text), Options{InputFormat: format, MaxLinks: 2000, MaxBytes: 1 << 16})
		if err != nil {
			if _, ok := fault.From(err); !ok {
				t.Fatalf("not a fault: %v", err)
			}
			return
		}
		for _, name := range Writable() {
			if len(file.Network.Links()) == 0 || name == "graphml" && checkXML(file) != nil {
				continue
			}
			if back := mustRead(t, written(t, file, name), Options{}); !sameLinks(file.Network, back.Network) {
				t.Fatalf("%s turns %q into %q", name, linksOf(file), linksOf(back))
			}
		}
	})
}

func FuzzNative(f *testing.F)   { fuzzReader(f, "hdnet", nativeReadings) }
func FuzzEdgeList(f *testing.F) { fuzzReader(f, "csv", tableReadings) }
func FuzzMatrix(f *testing.F)   { fuzzReader(f, "matrix", matrixReadings) }
func FuzzDOT(f *testing.F)      { fuzzReader(f, "dot", dotReadings) }
func FuzzGraphML(f *testing.F)  { fuzzReader(f, "graphml", graphMLReadings) }
func FuzzGML(f *testing.F)      { fuzzReader(f, "gml", gmlReadings) }
func FuzzJSON(f *testing.F)     { fuzzReader(f, "json", jsonReadings) }
func FuzzDIMACS(f *testing.F)   { fuzzReader(f, "dimacs", dimacsReadings) }

// FuzzAnyFormat also covers recognition by content.
func FuzzAnyFormat(f *testing.F) {
	fuzzReader(f, "", nativeReadings, tableReadings, matrixReadings, dotReadings, graphMLReadings, gmlReadings, jsonReadings, dimacsReadings)
}

// FuzzApply checks that an edit leaves sound text sound, and no edit leaves it as it was.
func FuzzApply(f *testing.F) {
	for i, op := range strings.Fields("add-node rename-node remove-node set-link remove-link set-source set-destination") {
		f.Add("# x\r\nsource a\na <-> b 1 # y\nb D 2\nnode a at 1 2", op, "a", "b c", i%2 == 0)
	}
	f.Fuzz(func(t *testing.T, text, op, name, other string, twoWay bool) {
		if _, errs := ReadNative(text); errs != nil || !utf8.ValidString(text) {
			return
		}
		if same, err := Apply(text, nil); err != nil || same != text {
			t.Fatalf("no edits give %q, %v", same, err)
		}
		edited, err := Apply(text, []Edit{{Op: op, Name: name, NewName: other, From: name, To: other, Capacity: 3, TwoWay: twoWay}})
		if _, errs := ReadNative(edited); err == nil && errs != nil {
			t.Fatalf("%v in %q", errs, edited)
		}
	})
}
