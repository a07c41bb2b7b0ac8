// Package vocab has the words by which a column or attribute is understood: as an end, a measure, a direction, or
// nothing of interest. A name is split by Words, so that "txRate" and "tx_rate" are alike.
package vocab

import (
	"slices"
	"strings"
	"unicode"

	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// The words by which a column or attribute is understood.
var (
	// Of several columns that name an end, the one with the earliest word counts.
	SenderWords   = strings.Fields("source src from sender transmitter origin tx start local von quelle origen")
	ReceiverWords = strings.Fields("target dst dest destination to receiver sink rx end remote neighbor neighbour peer nach ziel destino")
	// endFillers may stand beside those, as in FromNodeId.
	endFillers = strings.Fields("id node name label host hostname ip mac addr address router station site vertex index device")

	// CapacityNames are whole names, in order of preference. rateWords count inside a longer name.
	CapacityNames = strings.Fields("capacity rate bandwidth linkspeedraw")
	rateWords     = strings.Fields("capacity cap rate bandwidth bw throughput goodput bitrate datarate txrate rxrate speed")
	qualityWords  = strings.Fields("quality tq lq nlq pdr prr")
	// doubtfulWords mark numbers for which larger may well be worse, so that their metric has to be given.
	doubtfulWords = strings.Fields(`latency delay rtt ping jitter airtime duration ms distance dist length km meters metres miles
		loss pathloss attenuation error errors ber drop retry retries hop hops metric price penalty noise power txpower
		db mhz ghz load utilization utilisation`)
	// TitleWarnings above a table keep numbers that have no telling name from being taken for rates.
	TitleWarnings = strings.Fields("etx ett cost costs snr rssi latency latencies delay delays rtt distance distances")
	// BookkeepingWords mark numbers that measure nothing. Such a column is used only when asked for.
	BookkeepingWords = strings.Fields(`id key index idx unnamed row no nr timestamp time date year channel freq frequency port vlan
		lat latitude lon lng longitude x y width penwidth len minlen fontsize arrowsize labelfontsize labelangle
		labeldistance color colour pos lp`)

	WiredTypes = strings.Fields("vpn tunnel other cable wired ethernet eth lan fibre fiber copper dsl wireguard fastd")
	RadioTypes = strings.Fields("wifi wireless radio wlan")
)

// Words splits a name such as "txRate_kbps (avg)" into its words, in lower case.
func Words(name string) []string {
	var spaced strings.Builder
	previous := ' '
	for _, r := range name {
		if unicode.IsLower(previous) && unicode.IsUpper(r) || unicode.IsDigit(previous) != unicode.IsDigit(r) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(unicode.ToLower(r))
		previous = r
	}
	// Decibels are the one common word with a capital inside.
	text := strings.ReplaceAll(" "+spaced.String(), "d b", "db")
	if !strings.Contains(name, "dB") {
		text = spaced.String()
	}
	return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// HasAny reports whether one of the words is wanted.
func HasAny(words, wanted []string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(wanted, word) })
}

// EndRank says how surely a name is that of a link's end: 0 is surest, and -1 is not at all.
func EndRank(name string, endWords []string) int {
	const longest = 40
	if len(name) > longest {
		return -1
	}
	words := Words(name)
	core := slices.DeleteFunc(slices.Clone(words), func(word string) bool { return slices.Contains(endFillers, word) })
	if len(core) != 1 || !slices.Contains(endWords, core[0]) {
		return -1
	}
	return 2*slices.Index(endWords, core[0]) + min(len(words)-1, 1)
}

// IsMissing recognises the ways in which tools write "no value".
func IsMissing(value string) bool {
	if value == "" || numeral.IsDigit(value[0]) {
		return value == ""
	}
	switch strings.ToLower(value) {
	case "-", "–", "—", "?", "na", "n/a", "#n/a", "null", "none", "nil", `\n`:
		return true
	}
	return false
}

// ParseYesNo reads a flag.
func ParseYesNo(value string) (yes, ok bool) {
	switch strings.ToLower(value) {
	case "1", "true", "yes", "y":
		return true, true
	case "0", "false", "no", "n":
		return false, true
	}
	return false, false
}

// ParseDirection reads a word for a link's direction.
func ParseDirection(value string) (twoWay, ok bool) {
	switch strings.ToLower(value) {
	case "undirected", "mutual", "both", "bidirectional", "two-way", hdnet.TwoWayArrow:
		return true, true
	case "directed", "forward", "unidirectional", "one-way", hdnet.OneWayArrow:
		return false, true
	}
	return false, false
}
