package format

import (
	"bytes"
	"math"
	"strings"

	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile"
)

// Import reads a network or else a formula. Every front that turns a file into a document calls it.
func Import(data []byte, o Options) (*Imported, error) { return importOr(data, o, formulaInstead) }

// ImportNetwork is Import for a file that must be a network.
func ImportNetwork(data []byte, o Options) (*Imported, error) {
	return importOr(data, o, func(_ string, err error) (*Imported, error) { return nil, err })
}

// importOr leaves a text that is no network, with the reason, to another function.
func importOr(data []byte, o Options, otherwise func(text string, networkErr error) (*Imported, error)) (*Imported, error) {
	stored, err := decode(bytes.NewReader(data), o)
	if err != nil {
		return nil, err
	}
	file, err := readText(stored, o)
	if err != nil {
		return otherwise(stored.Text, err)
	}
	return importNetwork(file, stored.Text, o)
}

// ImportFormula is Import for a file that must be a formula.
func ImportFormula(data []byte, o Options) (*Imported, error) {
	if err := o.Check(Readable()); err != nil {
		return nil, err
	}
	stored, err := textfile.Read(bytes.NewReader(data), textfile.Options{MaxBytes: o.MaxBytes, Encoding: o.Encoding})
	if err != nil {
		return nil, err
	}
	return importFormula(stored.Text)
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
