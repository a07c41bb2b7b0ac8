package vocab

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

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

// NamesStatus reports whether a column says if a link is up.
func NamesStatus(name string) bool {
	return slices.Contains([]string{"status", "state", "linkstatus", "linkstate", "operstatus", "up", "isup", "online", "enabled"}, strings.Join(Words(name), ""))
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
	case HasAny(words, doubtfulWords) || MeansLoss(name):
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

// HintedMetric is ImpliedMetric for less common words: "lqi", or "delivery_rate", which is no rate.
func HintedMetric(name string) string {
	switch words := Words(name); {
	case UnitIn(name) != numeral.NoUnit:
	case HasAny(words, qualityHints):
		return Quality
	case HasAny(words, rateHints):
		return Rate
	}
	return ""
}

// MeansLoss reports whether a name is that of a loss or an error rate. "PER" is one, but not in "bits per second".
func MeansLoss(name string) bool {
	words := Words(name)
	i := slices.Index(words, "per")
	return HasAny(words, lossWords) || i >= 0 && (i == len(words)-1 || slices.Contains([]string{"rate", "pct", "percent", "mean", "avg"}, words[i+1]))
}

// NamesIdentity reports whether a name ends as that of an id or a date does, whatever comes first: "rate_id".
func NamesIdentity(name string) bool {
	words := Words(name)
	return len(words) > 1 && slices.Contains([]string{"id", "index", "idx", "date", "timestamp", "updated"}, words[len(words)-1])
}

// unitInside finds units that are not a name's last word, or are not set off from it: "mbps_down", "txRateKbps".
func unitInside(name string) string {
	previous := ' '
	for i, r := range name {
		for _, unit := range [...]string{"kbps", "mbps", "gbps", "tbps", "bps", "kbit", "mbit", "gbit", "tbit"} {
			text := name[i:min(len(name), i+len(unit))]
			if !strings.EqualFold(text, unit) {
				continue
			}
			next, _ := utf8.DecodeRuneInString(name[i+len(unit):])
			capitalised := unit != "bps" && unicode.IsUpper(r) && (text[1:] == unit[1:] || text[1:] == "Bps")
			if !unicode.IsLetter(previous) && !unicode.IsLetter(next) || capitalised && unicode.IsLower(previous) && !unicode.IsLower(next) {
				return text
			}
		}
		previous = r
	}
	return ""
}

// UnitIn returns the unit in a name such as "tx_rate_kbps" or "Rate (Mbit/s)".
func UnitIn(name string) numeral.Unit {
	name = strings.TrimRight(name, ")] ")
	text := name[strings.LastIndexAny(name, "_-([ .")+1:]
	if u, ok := numeral.ParseUnit(text); ok && numeral.SpellsRate(text) && text != "bit" && text != "bits" {
		return u
	}
	if text = unitInside(name); strings.EqualFold(name, "LinkSpeedRaw") || strings.EqualFold(name, "bits_per_second") {
		// These are the Topology Zoo's and iperf's.
		text = "bit/s"
	}
	u, _ := numeral.ParseUnit(text)
	return u
}
