package network

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/phrase"
)

// Measure says what a network's capacities are. The zero value stands for rates in an unknown unit.
type Measure struct {
	// Unit is such as "kbit/s", or empty if it is unknown.
	Unit string `json:"unit,omitempty"`
	// Score is "quality" or "cost" if the capacities were made from those. They then rank routes, and are no rates.
	Score string `json:"score,omitempty"`
}

// The values of Measure.Score, and the Measure.Unit of capacities that were made from signal levels.
const (
	Quality            = "quality"
	InverseCost        = "cost"
	SpectralEfficiency = "bit/s/Hz"
)

// prefixed lists the units that differ by factors of a thousand.
var prefixed = [][]string{{"bit/s", "kbit/s", "Mbit/s", "Gbit/s", "Tbit/s"}, {"B/s", "kB/s", "MB/s", "GB/s", "TB/s"}}

// Text writes a capacity for a sentence, with the prefix that suits it: "6.16 Mbit/s" for 6157.89 kbit/s.
func (m Measure) Text(capacity float64) string {
	if m.Unit == "" {
		return phrase.Number(capacity)
	}
	for _, units := range prefixed {
		if i := slices.Index(units, m.Unit); i >= 0 && capacity > 0 {
			// The bounds are those at which rounding reaches 1000 and 1.
			for ; capacity >= 999.995 && i < len(units)-1; i++ {
				capacity /= 1000
			}
			for ; capacity < 0.999995 && i > 0; i-- {
				capacity *= 1000
			}
			return phrase.Number(capacity) + " " + units[i]
		}
	}
	return phrase.Number(capacity) + " " + m.Unit
}

// Label is Text for a link in a picture, where millions and more of an unknown unit take a prefix.
func (m Measure) Label(capacity float64) string {
	if m.Unit == "" {
		return phrase.ShortNumber(capacity)
	}
	return m.Text(capacity)
}

// Caveat says that the capacities are no rates, or is empty.
func (m Measure) Caveat() string {
	switch m.Score {
	case "":
		return ""
	case InverseCost:
		return "These numbers are 1/cost, not rates: they only rank the routes."
	}
	return "These numbers are link " + m.Score + ", not rates: they only rank the routes."
}

// Measure returns what the capacities are.
func (n *Network) Measure() Measure { return n.measure }

// WithMeasure returns the same nodes and links under another measure.
func (n *Network) WithMeasure(m Measure) *Network {
	measured := *n
	measured.measure = m
	return &measured
}

// Caveats are the sentences that every picture of the network must carry: that its numbers are no rates, or a guess.
func (n *Network) Caveats() string { return strings.TrimSpace(n.measure.Caveat() + " " + n.Doubt()) }
