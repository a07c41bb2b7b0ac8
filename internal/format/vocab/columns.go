package vocab

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// Role is what a column says about a link.
type Role uint8

// Only a ValueRole column can hold capacities.
const (
	ValueRole Role = iota
	// A TypeRole column holds a link's medium or, as Gephi has it, its direction.
	TypeRole
	DirectionRole
	directedRole
	UndirectedRole
	UnitRole
)

// RoleOf tells a column's role by its name.
func RoleOf(name string) Role {
	switch joined := strings.Join(Words(name), ""); joined {
	case "type", "linktype", "edgetype", "medium":
		return TypeRole
	case "direction":
		return DirectionRole
	case "directed", "oneway":
		return directedRole
	case "undirected", "bidirectional", "bidirect", "twoway", "symmetric":
		return UndirectedRole
	default:
		if strings.HasSuffix(joined, "unit") || strings.HasSuffix(joined, "units") {
			return UnitRole
		}
		return ValueRole
	}
}

// What a column can measure.
const (
	Rate    = "rate"
	Quality = "quality"
	Cost    = "cost"
	SNR     = "snr"
	RSSI    = "rssi"
)

// Metrics lists them for the user.
var Metrics = []string{Rate, Quality, Cost, SNR, RSSI}

// ImpliedMetric returns the metric that a column's name implies, if any. A doubtful name implies none, and rules out
// the assumption that larger is better.
func ImpliedMetric(name string) (metric string, doubtful bool) {
	words, lower := Words(name), strings.ToLower(name)
	switch {
	case strings.Contains(lower, "rssi"):
		return RSSI, false
	case strings.Contains(lower, "snr") || slices.Contains(words, "sinr"):
		return SNR, false
	case HasAny(words, []string{"etx", "ett", "cost", "costs", "linkcost", "kosten"}):
		return Cost, false
	case HasAny(words, doubtfulWords):
		return "", true
	case slices.Contains(words, "dbm"):
		return RSSI, false
	case HasAny(words, qualityWords):
		return Quality, false
	case HasAny(words, rateWords) || UnitIn(name) != numeral.NoUnit:
		return Rate, false
	}
	return "", false
}

// UnitIn returns the unit that ends a name such as "tx_rate_kbps" or "Rate (Mbit/s)".
func UnitIn(name string) numeral.Unit {
	name = strings.TrimRight(name, ")] ")
	last := name[strings.LastIndexAny(name, "_-([ .")+1:]
	if u, ok := numeral.ParseUnit(last); ok && strings.ContainsAny(last, "/pPiI") && last != "bit" && last != "bits" {
		return u
	}
	return numeral.NoUnit
}
