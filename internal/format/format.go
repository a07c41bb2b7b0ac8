// Package format reads and writes networks as files.
//
// Read recognises a format by its content. Each reader only parses: it hands nodes, and links with their attributes as
// text, to a draft. The draft then does what is the same for every format: it picks the capacity column, reads its
// numbers, applies the metric, leaves out dead links, and writes the Summary. Where a file has two readings, Read
// refuses it and names the option that settles it.
//
// The native format, .hdnet, also has ReadNative and Apply, which serve an editor.
package format

import (
	"math"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
)

// Limits on what is read. The limit on a file's size is textfile.MaxBytes.
const (
	maxLinks   = 5_000_000
	maxDepth   = 200
	maxColumns = 20_000
)

// Nodes with these names are the ends of a file that states none.
const (
	defaultSource      = "S"
	defaultDestination = "D"
)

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

// File is a network with what its file says about it.
type File struct {
	Network *network.Network
	// Ends are as the file states them, else the nodes named S and D, else NoNode.
	Ends    network.Ends
	Summary Summary
}

// Question is the error for a file that can be read in more than one way. It wraps a *fault.Error.
type Question struct {
	// Cause says what is open, without the advice to pass a flag that the wrapped message ends in.
	Cause string `json:"cause"`
	// Option is the JSON name of the field of Options that settles it. Choices are its values; a number has none.
	Option  string   `json:"option"`
	Choices []string `json:"choices"`
	// Formula is set by Import if the text, such as "a|b", is a formula too. A front that cannot ask takes it.
	Formula *Imported `json:"-"`
	fault   *fault.Error
}

func (q *Question) Error() string { return q.fault.Error() }
func (q *Question) Unwrap() error { return q.fault }

var decimalMarks = []string{"point", "comma"}

func (o Options) check() *fault.Error {
	for _, choice := range []struct {
		what, value string
		allowed     []string
	}{{"metric", o.Metric, metrics}, {"decimal mark", o.Decimal, decimalMarks}, {"input format", o.InputFormat, Readable()}} {
		if choice.value != "" && !slices.Contains(choice.allowed, choice.value) {
			return fault.Invalidf("unknown %s %s: use one of %s", choice.what, quote(choice.value), strings.Join(choice.allowed, ", "))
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
