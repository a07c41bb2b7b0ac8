package collect

import (
	"math"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// MaxLinks is the default for Options.MaxLinks.
const MaxLinks = 5_000_000

// Options settle what a file leaves open. The zero value reads most files.
// Each JSON name is the command line's flag, with underscores for hyphens.
type Options struct {
	// Capacity names the column or attribute that capacities come from.
	Capacity string `json:"capacity,omitempty"`
	// Metric says what that column measures: rate, quality, cost, snr or rssi.
	Metric string `json:"metric,omitempty"`
	// NoiseFloor, in dBm, turns an RSSI into an SNR. The default is -95.
	NoiseFloor *float64 `json:"noise_floor,omitempty"`
	// Undirected makes every link serve both ways.
	Undirected bool `json:"undirected,omitempty"`
	// LinkType keeps only the links of these types, separated by commas.
	LinkType string `json:"link_type,omitempty"`
	// Media takes cables and radios from the file's link types, interfaces and channels.
	Media bool `json:"media,omitempty"`
	// Merge says which capacity a link gets that is listed more than once: max, mean, min or last.
	Merge string `json:"merge,omitempty"`
	// DefaultCapacity is given to links that have none, which are otherwise left out.
	DefaultCapacity float64 `json:"default_capacity,omitempty"`
	// SourceColumn and TargetColumn name a table's columns for the sender and the receiver.
	SourceColumn string `json:"source_column,omitempty"`
	TargetColumn string `json:"target_column,omitempty"`
	// Decimal is the decimal mark: point or comma.
	Decimal string `json:"decimal,omitempty"`
	// Encoding is one of textfile.Encodings.
	Encoding string `json:"encoding,omitempty"`
	// InputFormat overrides recognition by content. It takes the values of Summary.Format.
	InputFormat string `json:"input_format,omitempty"`
	// MaxBytes and MaxLinks replace the default limits. They are the host's settings, so not part of the JSON.
	MaxBytes int64 `json:"-"`
	MaxLinks int   `json:"-"`
}

var decimalMarks = []string{"point", "comma"}

// has reports whether the user gave the option with that JSON name, of those that can settle a Guess.
func (o Options) has(option string) bool {
	return map[string]bool{
		"capacity": o.Capacity != "", "metric": o.Metric != "", "undirected": o.Undirected, "link_type": o.LinkType != "",
		"merge": o.Merge != "", "default_capacity": o.DefaultCapacity != 0, "decimal": o.Decimal != "", "input_format": o.InputFormat != "",
		"source_column": o.SourceColumn != "", "target_column": o.TargetColumn != "", "encoding": o.Encoding != "",
	}[option]
}

// Check refuses values that no option takes. formats are the names that InputFormat may have.
func (o Options) Check(formats []string) *fault.Error {
	for _, choice := range []struct {
		what, value string
		allowed     []string
	}{{"metric", o.Metric, vocab.Metrics}, {"way to merge", o.Merge, merges}, {"decimal mark", o.Decimal, decimalMarks}, {"input format", o.InputFormat, formats}} {
		if choice.value != "" && !slices.Contains(choice.allowed, choice.value) {
			return fault.Invalidf("unknown %s %s: use one of %s", choice.what, scan.Quote(choice.value), strings.Join(choice.allowed, ", "))
		}
	}
	if o.NoiseFloor != nil && !(math.Abs(*o.NoiseFloor) <= 1000) {
		return fault.Invalidf("the noise floor must be a level in dBm, such as -95")
	}
	if err := network.CheckCapacity(o.DefaultCapacity); err != nil && o.DefaultCapacity != 0 {
		return fault.Invalidf("the default %v", err)
	}
	return nil
}
