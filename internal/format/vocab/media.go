package vocab

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// The attributes in which hdroute's own exports keep what the native text says of media. Those that change an answer have
// names that no other tool's file has, so they need no option. A table has the last two for each end of a link, as in
// source_is_gateway.
const (
	// MediumAttribute holds the words of the native text.
	MediumAttribute     = "hdroute_medium"
	FullDuplexAttribute = "hdroute_full_duplex"
	GatewayAttribute    = "is_gateway"
)

// MediaKind is what a link's attribute says about media.
type MediaKind uint8

// Of the kinds that name a radio, a later one counts for more.
const (
	NoMedia MediaKind = iota
	ChannelKind
	// An interface belongs to one node, and so is the sender's unless its column says otherwise.
	InterfaceKind
	RadioKind
	// A TechnologyKind holds words such as a link's type does. A WiredKind and a WirelessKind hold a yes or a no.
	TechnologyKind
	WiredKind
	WirelessKind
	FullDuplexKind
	// The rest are read without an option.
	OwnFullDuplexKind
	GatewayKind
	MediumKind
)

// End is an end of a link, as an index.
type End int8

// A column that names no end is about BothEnds.
const (
	BothEnds End = iota - 1
	Sender
	Receiver
)

// MediaRole is a MediaKind with the end that it is about.
type MediaRole struct {
	Kind MediaKind
	End  End
}

// NamesRadio reports whether the attribute tells one radio from another.
func (r MediaRole) NamesRadio() bool { return r.Kind >= ChannelKind && r.Kind <= RadioKind }

// mediaNames lists each kind's names, with their words joined and without those for an end or a unit.
var mediaNames = [...]string{
	ChannelKind:       " channel chan ch kanal canal band freq frequency frequenz frequencyband freqband radioband radiochannel ",
	InterfaceKind:     " interface iface intf if ifname nic netdev schnittstelle ",
	RadioKind:         " radio phy radiointerface ",
	TechnologyKind:    " media mediatype mediumtype medium connection connectiontype technology tech kind transport interfacetype iftype typ verbindung technik ",
	WiredKind:         " wired cable cabled ethernet fibre fiber vpn tunnel ",
	WirelessKind:      " wireless wifi ",
	FullDuplexKind:    " fullduplex ",
	OwnFullDuplexKind: " hdroutefullduplex ",
	GatewayKind:       " isgateway ",
	MediumKind:        " hdroutemedium ",
}

// mediaFillers may stand beside those names.
var mediaFillers = strings.Fields("name id number no link node site router end side wifi wi fi wlan wireless mhz ghz m g hz")

// MediaRoleOf understands names such as "radio", "src_iface", "Site B Interface" and "Frequency (MHz)".
func MediaRoleOf(name string) MediaRole {
	const longest = 40
	words := Words(name[:min(len(name), longest)])
	role, core := MediaRole{End: endIn(words)}, ""
	for _, word := range words {
		if !slices.Contains(mediaFillers, word) && endIn([]string{word}) == BothEnds {
			core += word
		}
	}
	if kind := kindNamed(strings.TrimPrefix(strings.Join(words, ""), "is")); kind == WiredKind || kind == WirelessKind {
		return MediaRole{kind, BothEnds}
	}
	switch role.Kind = kindNamed(core); role.Kind {
	case WiredKind, WirelessKind:
		return MediaRole{}
	case TechnologyKind, MediumKind:
		if role.End != BothEnds {
			return MediaRole{}
		}
	case FullDuplexKind, OwnFullDuplexKind, GatewayKind:
		if role.End == BothEnds {
			return MediaRole{}
		}
	}
	return role
}

func kindNamed(name string) MediaKind {
	return MediaKind(max(0, slices.IndexFunc(mediaNames[:], func(names string) bool { return strings.Contains(names, " "+name+" ") })))
}

// EndNamed returns the end that a name such as "src_iface", "Site B" or "A-end radio" is about.
func EndNamed(name string) End { return endIn(Words(name)) }

func endIn(words []string) End {
	// "End" is the opposite of "start" only where no other word tells.
	end := BothEnds
	for _, word := range words {
		switch {
		case word == "end" && end != BothEnds:
		case slices.Contains([]string{"a", "1", "near", "out", "outgoing", "egress"}, word) || slices.Contains(SenderWords, word):
			end = Sender
		case slices.Contains([]string{"b", "z", "2", "far", "in", "incoming", "ingress"}, word) || slices.Contains(ReceiverWords, word):
			end = Receiver
		}
	}
	return end
}

// The words of a link's type. These come on top of WiredTypes and RadioTypes, but do not tell a remark from a node's name.
var (
	moreWiredTypes = strings.Fields(`cat utp stp gige gbe ge fastethernet gigabitethernet baset basetx poe ftth fttb gpon lwl adsl vdsl sdsl
		docsis kupfer wg tinc zerotier tailscale tunneldigger gretap pppoe`)
	moreRadioTypes = strings.Fields("funk richtfunk microwave")
)

// typeWords returns the words of a link's type, and each joined to the next two: "Wi-Fi", "W-LAN" and "L2TP" are one word each.
func typeWords(linkType string) []string {
	words := Words(linkType)
	for i, count := 0, len(words); i+1 < count; i++ {
		words = append(words, words[i]+words[i+1], strings.Join(words[i:min(i+3, count)], ""))
	}
	return words
}

// IsWireless reports whether a link's type is a known word for a radio link.
func IsWireless(linkType string) bool {
	words := typeWords(linkType)
	return HasAny(words, RadioTypes) || HasAny(words, moreRadioTypes) || slices.Contains(words, "80211")
}

// IsWired reports whether a link's type is one that shares time with nothing: a cable, or a tunnel through one.
func IsWired(linkType string) bool {
	words := typeWords(linkType)
	return (HasAny(words, WiredTypes) || HasAny(words, moreWiredTypes) || slices.Contains(words, "l2tp")) && !IsWireless(linkType) && !IsBand(linkType)
}

var wiredInterfaces = strings.Fields("enp eno ens enx ether igb gi xe bond wan tun tap")

// IsWiredInterface recognises the usual names of Ethernet ports and tunnels, such as eth0, enp3s0 and wg0.
func IsWiredInterface(name string) bool {
	words := Words(name)
	return IsWired(name) || len(words) > 0 && slices.Contains(wiredInterfaces, words[0])
}

// IsBand recognises a link's type that is a radio's band, such as 5GHz.
func IsBand(linkType string) bool { return strings.HasSuffix(strings.ToLower(linkType), "ghz") }

// FoldRadio takes away what a hand or a spreadsheet varies in a radio's name: "2,4 GHz" and "2.4ghz" are both "2.4".
func FoldRadio(name string) string {
	name = strings.ReplaceAll(strings.Join(strings.Fields(strings.ToLower(name)), ""), ",", ".")
	if number := strings.TrimPrefix(strings.TrimRight(name, "gmhz"), "ch"); numeral.Valid(number) {
		if value, ok := numeral.ParseDecimal(number); ok {
			return numeral.Format(value)
		}
	}
	return name
}
