package format

import (
	"bytes"
	"errors"
	"math"
	"regexp"
	"strings"

	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
)

var (
	// formulaSign keeps a list of bare names or numbers, which the formula parser would also take, from passing for one.
	formulaSign  = regexp.MustCompile(`(?im)^\s*p\s+cnf\b|[(&∨∧]|\s(or|and)\s`)
	formulaStart = regexp.MustCompile(`^\s*[(!~¬]|(?m)^\s*p\s+cnf\b`)
)

// Import reads a network or else a formula. Every front that turns a file into a document calls it.
func Import(data []byte, o Options) (*Imported, error) {
	stored, err := decode(bytes.NewReader(data), o)
	if err != nil {
		return nil, err
	}
	file, err := readText(stored, o)
	if err == nil {
		return importNetwork(file, stored.Text, o)
	}
	signed := formulaSign.MatchString(stored.Text)
	if !signed && !strings.Contains(stored.Text, "|") {
		return nil, err
	}
	found, formulaErr := importFormula(stored.Text)
	question, asked := errors.AsType[*Question](err)
	switch {
	case formulaErr == nil && asked && !signed:
		question.Formula = found
	case formulaErr == nil:
		return found, nil
	case formulaStart.MatchString(stored.Text) && !asked:
		// Names may hold those signs too, so a formula's error is reported only for what starts like one.
		return nil, formulaErr
	}
	return nil, err
}

// ImportNetwork is Import for a file that must be a network.
func ImportNetwork(data []byte, o Options) (*Imported, error) {
	stored, err := decode(bytes.NewReader(data), o)
	if err != nil {
		return nil, err
	}
	file, err := readText(stored, o)
	if err != nil {
		return nil, err
	}
	return importNetwork(file, stored.Text, o)
}

// ImportFormula is Import for a file that must be a formula.
func ImportFormula(data []byte, o Options) (*Imported, error) {
	stored, err := decode(bytes.NewReader(data), o)
	if err != nil {
		return nil, err
	}
	return importFormula(stored.Text)
}

func importFormula(text string) (*Imported, error) {
	f, err := formula.Parse(text)
	if err != nil {
		return nil, err
	}
	return &Imported{Text: text, Formula: f}, nil
}

func importNetwork(file *File, text string, o Options) (*Imported, error) {
	// Native text keeps its comments and its order, unless an option has changed what it says.
	harmless := Options{Encoding: o.Encoding, InputFormat: o.InputFormat, MaxBytes: o.MaxBytes, MaxLinks: o.MaxLinks}
	if file.Summary.Format == "hdnet" && o == harmless && unfence(text) == text {
		return &Imported{Text: text, File: file}, nil
	}
	ScalePositions(file)
	var native strings.Builder
	if unit := file.Summary.Unit; unit != "" {
		native.WriteString("# Capacities are in " + unit + ".\n")
	}
	if err := Write(&native, file, "hdnet"); err != nil {
		return nil, err
	}
	return &Imported{Text: native.String(), File: file, Converted: true}, nil
}

// ScalePositions brings positions in another tool's units, such as NetworkX's 0 to 1, to the pixels of native text.
func ScalePositions(file *File) {
	const limit = 1e9
	factor := layout.Scale(file.Network)
	scale := func(v float64) float64 { return max(-limit, min(math.Round(v*factor), limit)) }
	for _, node := range file.Network.Nodes() {
		if at := node.Position; at != nil && factor != 1 {
			*at = network.Point{X: scale(at.X), Y: scale(at.Y)}
		}
	}
}
