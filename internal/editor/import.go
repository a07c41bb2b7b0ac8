package editor

import (
	"errors"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile"
)

// ImportRequest says how to read a file.
type ImportRequest struct {
	format.Options
	// Media takes the place of the option of that name, which is on here unless it is turned off.
	Media *bool `json:"media,omitempty"`
	// Confirmed lists what the guesses are about that the user has called right, for those that no option can confirm.
	Confirmed []string `json:"confirmed,omitempty"`
}

// Imported is what became of a file that was given to an editor. It has one of Network, Question, Formula and Error.
type Imported struct {
	Network  *ImportedNetwork `json:"network,omitempty"`
	Question *format.Question `json:"question,omitempty"`
	// Formula is the file's text, if it holds a formula and not a network.
	Formula string       `json:"formula,omitempty"`
	Error   *fault.Error `json:"error,omitempty"`
	// Formats and Encodings are the values that those options take.
	Formats   []format.Choice `json:"formats"`
	Encodings []string        `json:"encodings"`
}

// ImportedNetwork is a network as .hdnet text, with what a preview shows of it.
type ImportedNetwork struct {
	Text    string         `json:"text"`
	Summary format.Summary `json:"summary"`
	// Caution is a note that the cables and radios may be misread, as in a map that calls no link wifi. The summary does not repeat it.
	Caution string `json:"caution,omitempty"`
	// Plain says that the file left nothing to choose and nothing to report, so that it needs no preview.
	Plain  bool         `json:"plain"`
	Sample []SampleLink `json:"sample"`
	// SampleHeading says what the sample's numbers are.
	SampleHeading string `json:"sample_heading"`
}

// SampleLink is one of a network's first links, with its ends by title and its capacity as the canvas shows it.
type SampleLink struct {
	From     string `json:"from"`
	To       string `json:"to"`
	Capacity string `json:"capacity"`
	Medium   string `json:"medium,omitempty"`
}

const sampleLinks = 4

// Import reads a file for an editor. The error is never the input's fault: that is in the result.
func Import(data []byte, request ImportRequest) (*Imported, error) {
	result := &Imported{Formats: formatChoices(), Encodings: textfile.Encodings()}
	request.Options.Media = request.Media == nil || *request.Media
	imported, err := format.Import(data, request.Options)
	if err == nil && imported.File != nil {
		err = confirmGuesses(imported, request.Confirmed)
	}
	problem, inputToBlame := fault.From(err)
	switch {
	case err == nil && imported.File == nil:
		result.Formula = imported.Text
	case err == nil:
		result.Network = describeImport(imported)
	case !inputToBlame:
		return nil, err
	case !errors.As(err, &result.Question):
		result.Error = problem.ForForm()
	}
	return result, nil
}

// lineEnds makes a text's line ends those of the text pane.
var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func describeImport(imported *format.Imported) *ImportedNetwork {
	net, summary := imported.File.Network, imported.File.Summary
	result := &ImportedNetwork{Text: lineEnds.Replace(imported.Text), Summary: summary, Plain: isPlain(summary), Sample: []SampleLink{}}
	result.Summary.Notes = []string{}
	for _, note := range summary.Notes {
		if note = format.NoteForForm(note); collect.DoubtsMedia(note) {
			result.Caution = note
		} else {
			result.Summary.Notes = append(result.Summary.Notes, note)
		}
	}
	for id, link := range net.Links()[:min(len(net.Links()), sampleLinks)] {
		medium := net.Medium(network.LinkID(id)).String()
		result.Sample = append(result.Sample, SampleLink{net.Node(link.From).Title(), net.Node(link.To).Title(), net.Measure().Label(link.Capacity), medium})
	}
	switch net.Measure().Score {
	case network.Quality:
		result.SampleHeading = "Quality"
	case network.InverseCost:
		result.SampleHeading = "1/cost"
	default:
		result.SampleHeading = "Capacity"
	}
	return result
}

// isPlain holds only if the file itself says that its numbers are rates, or has no names for its columns at all.
func isPlain(s format.Summary) bool {
	saysRate := s.Unit != "" || slices.Contains([]string{"capacity", "rate", "bandwidth", "column 3"}, strings.ToLower(s.Capacity))
	return len(s.Notes) == 0 && len(s.Guesses) == 0 && !s.HasMedia && (s.Format == "hdnet" || s.Format == "csv" && s.Metric == "rate" && saysRate && len(s.LinkTypes) < 2)
}
