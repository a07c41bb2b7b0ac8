package engine

import (
	"bytes"
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile"
)

// Imported is what became of a file that was given to an editor. It has one of Network, Question, Formula and Error.
type Imported struct {
	Network  *ImportedNetwork `json:"network,omitempty"`
	Question *format.Question `json:"question,omitempty"`
	// Formula is the file's text, if it holds a formula and not a network.
	Formula string       `json:"formula,omitempty"`
	Error   *fault.Error `json:"error,omitempty"`
	// Formats and Encodings are the values that those options take.
	Formats   []string `json:"formats"`
	Encodings []string `json:"encodings"`
}

// ImportedNetwork is a network as .hdnet text, with what a preview shows of it.
type ImportedNetwork struct {
	Text    string         `json:"text"`
	Summary format.Summary `json:"summary"`
	// Plain says that the file left nothing to choose and nothing to report, so that it needs no preview.
	Plain  bool         `json:"plain"`
	Sample []SampleLink `json:"sample"`
}

// SampleLink is one of a network's first links, with its ends by title.
type SampleLink struct {
	From     string  `json:"from"`
	To       string  `json:"to"`
	Capacity float64 `json:"capacity"`
}

const sampleLinks = 4

// Import reads a file for an editor. The error is never the input's fault: that is in the result.
func Import(data []byte, options format.Options) (*Imported, error) {
	result := &Imported{Formats: format.Readable(), Encodings: textfile.Encodings()}
	file, err := format.Read(bytes.NewReader(data), options)
	if err == nil {
		result.Network, err = importNetwork(data, file, options)
		return result, err
	}
	problem, ok := fault.From(err)
	if !ok {
		return nil, err
	}
	if problem.Kind == fault.Invalid && options == (format.Options{}) {
		result.Formula = FormulaText(data)
	}
	if result.Formula == "" && !errors.As(err, &result.Question) {
		result.Error = problem
		// An editor has fields where the command line has flags.
		problem.Message = strings.NewReplacer("use --metric", "set the metric to", "with --encoding", "under More options").Replace(problem.Message)
	}
	return result, nil
}

func importNetwork(data []byte, file *format.File, options format.Options) (*ImportedNetwork, error) {
	net := file.Network
	imported := &ImportedNetwork{Summary: file.Summary, Plain: isPlain(file.Summary), Sample: []SampleLink{}}
	for _, link := range net.Links()[:min(len(net.Links()), sampleLinks)] {
		imported.Sample = append(imported.Sample, SampleLink{net.Node(link.From).Title(), net.Node(link.To).Title(), link.Capacity})
	}
	// A .hdnet file keeps its comments and its order, unless an option has changed what it says.
	if file.Summary.Format == "hdnet" && options == (format.Options{Encoding: options.Encoding, InputFormat: options.InputFormat}) {
		stored, err := textfile.Read(bytes.NewReader(data), textfile.Options{Encoding: options.Encoding})
		if err != nil {
			return nil, err
		}
		if _, errs := format.ReadNative(stored.Text); errs == nil {
			imported.Text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(stored.Text)
			return imported, nil
		}
	}
	scalePositions(net)
	exported, err := Export(file, "hdnet")
	if imported.Text = exported.Text; file.Summary.Unit != "" {
		imported.Text = "# Capacities are in " + file.Summary.Unit + ".\n" + imported.Text
	}
	return imported, err
}

// scalePositions brings positions in another tool's units, such as NetworkX's 0 to 1, to the canvas's pixels.
func scalePositions(net *network.Network) {
	const farthest = 1e9
	factor := layout.Scale(net)
	scale := func(v float64) float64 { return max(-farthest, min(math.Round(v*factor), farthest)) }
	for _, node := range net.Nodes() {
		if at := node.Position; at != nil && factor != 1 {
			*at = network.Point{X: scale(at.X), Y: scale(at.Y)}
		}
	}
}

// isPlain holds only if the file itself says that its numbers are rates, or has no names for its columns at all.
func isPlain(s format.Summary) bool {
	saysRate := s.Unit != "" || slices.Contains([]string{"capacity", "rate", "bandwidth", "column 3"}, strings.ToLower(s.Capacity))
	return len(s.Notes) == 0 && (s.Format == "hdnet" || s.Format == "csv" && s.Metric == "rate" && saysRate && len(s.LinkTypes) < 2)
}

// formulaMarks keep a list of bare names or numbers, which the formula parser would also take, from passing for one.
var formulaMarks = []string{"cnf", "&", "∧", "∨", "(", " and ", " or "}

// FormulaText returns the text of a file that holds a formula, and otherwise "".
func FormulaText(data []byte) string {
	stored, err := textfile.Read(bytes.NewReader(data), textfile.Options{})
	if err != nil {
		return ""
	}
	if !slices.ContainsFunc(formulaMarks, func(mark string) bool { return strings.Contains(stored.Text, mark) }) {
		return ""
	}
	if _, err := formula.Parse(stored.Text); err != nil {
		return ""
	}
	return stored.Text
}
