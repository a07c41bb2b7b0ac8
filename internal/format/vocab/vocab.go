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
	// rateHints and qualityHints tell a column's metric, but do not make it outrank one with the words above.
	rateHints    = strings.Fields("tput linkspeed linkrate phyrate bandbreite datenrate durchsatz kapazität débit capacité capacidad")
	qualityHints = strings.Fields("lqi reliability delivery success qualität")
	// lossWords and doubtfulWords mark numbers for which larger may well be worse, so that their metric has to be given.
	lossWords = strings.Fields(`loss losses lost lossrate packetloss pktloss plr error errors err errorrate ber fer bler drop drops dropped
		droprate fail failed failure failures outage collision collisions retry retries retransmission retransmissions retransmits retx
		verlust fehlerrate`)
	doubtfulWords = strings.Fields(`latency latencies delay delays rtt ping jitter airtime duration ms msec distance distances dist length km
		meters metres miles pathloss attenuation hop hops hopcount metric price penalty noise power txpower interference congestion
		db mhz ghz load utilization utilisation latenz entfernung distanz inverse reciprocal`)
	// TitleWarnings above a table keep numbers that have no telling name from being taken for rates. TitleRates vouch for them.
	TitleWarnings = strings.Fields("etx ett cost costs snr rssi latency latencies delay delays rtt distance distances")
	TitleRates    = strings.Fields("capacity capacities bandwidth bandwidths throughput bitrate kbps mbps gbps kbit mbit gbit")
	// IdentityWords mark dates, ids and places, which can never be capacities.
	IdentityWords = strings.Fields(`id uid uuid fid gid osmid objectid key index idx row no nr seq timestamp ts datetime date year month epoch
		created updated modified lastseen firstseen channel freq frequency port vlan asn lat latitude lon lng longitude altitude
		elevation azimuth bearing easting northing x y`)
	// BookkeepingWords mark numbers that measure nothing. Such a column is used only when asked for.
	BookkeepingWords = append(strings.Fields(`unnamed time width penwidth len minlen fontsize arrowsize labelfontsize labelangle
		labeldistance color colour pos lp`), IdentityWords...)
	// SampleWords name a column that tells one measurement of a link from the next.
	SampleWords = strings.Fields("time timestamp ts datetime date epoch sample run trial round iteration seq zeit datum")

	WiredTypes = strings.Fields(`vpn tunnel other cable cabled wire wired ethernet eth lan fibre fiber optical sfp copper coax dsl kabel glasfaser
		wireguard fastd openvpn ipsec gre vxlan`)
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
	case "-", "–", "—", "?", "na", "n/a", "#n/a", "null", "none", "nil", "undef", "undefined", "unknown", `\n`:
		return true
	}
	return false
}

// IsDown recognises the words for a link that does not work.
func IsDown(value string) bool {
	return slices.ContainsFunc(downWords, func(word string) bool { return len(word) == len(value) && strings.EqualFold(word, value) })
}

var downWords = []string{"down", "dead", "offline", "disconnected", "unreachable", "timeout", "no link"}

// IsDownStatus is IsDown for a column that NamesStatus, where more words are clear. A number may be a rate under "up".
func IsDownStatus(value string) bool {
	return IsDown(value) || slices.Contains([]string{"false", "no", "inactive", "disabled", "failed"}, strings.ToLower(value))
}

// IsReversed recognises a direction that runs from a link's second end to its first.
func IsReversed(value string) bool {
	return slices.Contains([]string{"<-", "←", "reverse", "reversed", "backward", "backwards"}, strings.ToLower(value))
}

// IsMarker recognises what tools write in place of a number for a dead link, or for a row that is no link at all:
// olsrd's subnets and batman-adv's clients.
func IsMarker(value string) bool { return value == "HNA" || value == "TT" || IsDown(value) }

// MayBeDate recognises 20240501, and seconds or milliseconds since 1970 that are too odd for a rate.
func MayBeDate(value float64) bool {
	whole := int64(min(max(value, 0), 1e15))
	month, day := whole/100%100, whole%100
	return value >= 1990_00_00 && value < 2100_00_00 && float64(whole) == value && month >= 1 && month <= 12 && day >= 1 && day <= 31 ||
		value >= 1e9 && value < 2.2e9 && whole%10_000 != 0 || value > 1e12 && value < 2.2e12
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
