package hdroute

import (
	"io"
	"slices"

	"github.com/hdroute/hdroute/internal/algo/lower"
	"github.com/hdroute/hdroute/internal/format"
)

// Network is a directed graph with a capacity on each link. It never changes, and is safe for concurrent use.
type Network struct{ file *format.File }

// ReadOptions settle what a file leaves open. The zero value reads most files.
type ReadOptions struct {
	// Capacity names the column or attribute that capacities come from.
	Capacity string
	// Metric says what that column measures: rate, quality, cost, snr or rssi.
	Metric string
	// NoiseFloor, in dBm, turns an RSSI into an SNR. The default is -95.
	NoiseFloor *float64
	// Undirected makes every link serve both ways.
	Undirected bool
	// LinkType keeps only the links of these types, separated by commas.
	LinkType string
	// Media takes cables and radios from the file's link types, interfaces and channels. Without it every link is on its
	// nodes' one half-duplex radio, except in native text and in hdroute's own exports.
	Media bool
	// Merge says which capacity a link gets that is listed more than once: max, mean, min or last. The default is max,
	// and mean for a k7 file.
	Merge string
	// DefaultCapacity is given to links that have none, which are otherwise left out.
	DefaultCapacity float64
	// SourceColumn and TargetColumn name a table's columns for the sender and the receiver.
	SourceColumn, TargetColumn string
	// Decimal is the decimal mark: point or comma.
	Decimal string
	// Encoding, such as windows-1252, applies to a file that has no byte-order mark.
	Encoding string
	// InputFormat overrides recognition by content. It takes the values of Input.Format.
	InputFormat string
	// MaxBytes and MaxLinks replace the limits of 128 MB, after unpacking, and 5 million links.
	MaxBytes int64
	MaxLinks int
}

// Read reads a network in any format that the command line takes, gzipped or not. It tells the format from the content.
func Read(r io.Reader, options ReadOptions) (*Network, error) {
	file, err := format.Read(r, format.Options(options))
	if err != nil {
		return nil, public(err)
	}
	// Lowering cannot be interrupted, so it is done here and not within a query's deadline.
	lower.Network(file.Network)
	return &Network{file}, nil
}

// Input says what was read, and how.
type Input struct {
	// Description gives the format, the counts, the column and the metric in words.
	Description string `json:"description"`
	// Format is the file's, such as csv or graphml.
	Format string `json:"format"`
	Nodes  int    `json:"nodes"`
	// Links counts a two-way link twice.
	Links int `json:"links"`
	// Capacity is the column that the capacities are from, and Columns are all that hold numbers.
	Capacity string   `json:"capacity,omitempty"`
	Columns  []string `json:"columns"`
	Metric   string   `json:"metric,omitempty"`
	// Unit is the capacities' unit, such as "Mbit/s", if the file gives one.
	Unit string `json:"unit,omitempty"`
	// Direction is one-way, two-way or mixed.
	Direction string `json:"direction"`
	// LinkTypes counts the links of the whole file, before any filter.
	LinkTypes []LinkType `json:"link_types"`
	// Notes are sentences on what was converted, merged or left out, and why.
	Notes []string `json:"notes"`
	// Guesses are the choices that the file gave no evidence for. An answer holds only if they are right.
	Guesses []Guess `json:"guesses,omitempty"`
}

// Guess is a choice made in reading a file that may change which route is best.
type Guess struct {
	// About is ends, direction, column, metric, unit or merge.
	About string `json:"about"`
	// Option is the flag that settles it, as in Error. Choices are values for it, and Taken is the one assumed. All three
	// are empty where converted text has kept a guess that only the original file can undo.
	Option  string   `json:"option,omitempty"`
	Taken   string   `json:"taken,omitempty"`
	Choices []string `json:"choices,omitempty"`
	// Warning says in words what was assumed, and how to settle it.
	Warning string `json:"warning"`
}

// LinkType is a kind of link, such as wifi, and how many of them a file has.
type LinkType struct {
	Name  string `json:"name"`
	Links int    `json:"links"`
	// Radio says that the name is a known one for a wireless link.
	Radio bool `json:"radio"`
}

// Input describes the file that the network came from. It is zero for the network of a Reduction.
func (n *Network) Input() Input {
	if n == nil || n.file == nil || n.file.Summary.Format == "" {
		return Input{}
	}
	// The summary also serves the import preview, and may change with it. Input is the part that is promised.
	s := n.file.Summary
	input := Input{
		Description: s.Description, Format: s.Format, Nodes: s.Nodes, Links: s.Links, Capacity: s.Capacity, Columns: slices.Clone(s.Columns),
		Metric: s.Metric, Unit: s.Unit, Direction: s.Direction, LinkTypes: []LinkType{}, Notes: slices.Clone(s.Notes),
	}
	for _, kind := range s.LinkTypes {
		input.LinkTypes = append(input.LinkTypes, LinkType(kind))
	}
	for _, g := range s.Guesses {
		guess := Guess{About: g.About, Taken: g.Taken, Warning: g.Warning}
		if g.Option != "" {
			guess.Option = g.Kept().Flag
			for _, choice := range g.Choices {
				guess.Choices = append(guess.Choices, choice.Value)
			}
		}
		input.Guesses = append(input.Guesses, guess)
	}
	return input
}
