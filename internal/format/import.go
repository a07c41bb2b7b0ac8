package format

import (
	"bytes"
	"io"
	"math"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
)

// Import reads a network or else a formula. Every front that turns a file into a document calls it, or Content.Import.
func Import(data []byte, o Options) (*Imported, error) {
	return decodeAnd(Content.Import, bytes.NewReader(data), o)
}

// ImportFormula is Import for a file that must be a formula.
func ImportFormula(r io.Reader, o Options) (*Imported, error) {
	return decodeAnd(Content.ImportFormula, r, o)
}

func decodeAnd(next func(Content) (*Imported, error), r io.Reader, o Options) (*Imported, error) {
	stored, err := Decode(r, o)
	if err != nil {
		return nil, err
	}
	return next(stored)
}

// Import reads a network or else a formula.
func (stored Content) Import() (*Imported, error) {
	imported, err := stored.ImportNetwork()
	if err != nil {
		return formulaInstead(stored.Text, err)
	}
	return imported, nil
}

// ImportNetwork is Import for a file that must be a network.
func (stored Content) ImportNetwork() (*Imported, error) {
	file, err := stored.read()
	if err != nil {
		return nil, err
	}
	return importNetwork(file, stored.Text, stored.options)
}

// ImportFormula is Import for a file that must be a formula.
func (stored Content) ImportFormula() (*Imported, error) {
	if stored.sheets != nil {
		return nil, fault.Invalidf("this is an Excel workbook, not a formula")
	}
	return importFormula(stored.Text)
}

// NoteForForm names the option that a note points to as a form does.
func NoteForForm(note string) string {
	return strings.ReplaceAll(note, fault.Flag("media").String(), "“"+fault.FieldLabel("media")+"”")
}

func importNetwork(file *File, text string, o Options) (*Imported, error) {
	// Native text keeps its comments and its order, unless an option has changed what it says.
	harmless := Options{Media: o.Media, Encoding: o.Encoding, InputFormat: o.InputFormat, MaxBytes: o.MaxBytes, MaxLinks: o.MaxLinks}
	if file.Summary.Format == "hdnet" && o == harmless && unfence(text) == text {
		return &Imported{Text: text, File: file}, nil
	}
	scalePositions(file)
	var native strings.Builder
	if err := Write(&native, file, "hdnet"); err != nil {
		return nil, err
	}
	return &Imported{Text: native.String(), File: file, Converted: true}, nil
}

// scalePositions brings positions in another tool's units, such as NetworkX's 0 to 1, to the pixels of native text.
func scalePositions(file *File) {
	const limit = 1e9
	factor := layout.Scale(file.Network)
	scale := func(v float64) float64 { return max(-limit, min(math.Round(v*factor), limit)) }
	for _, node := range file.Network.Nodes() {
		if at := node.Position; at != nil && factor != 1 {
			*at = network.Point{X: scale(at.X), Y: scale(at.Y)}
		}
	}
}
