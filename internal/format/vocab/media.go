package vocab

import (
	"slices"
	"strings"
)

// The attributes in which hdroute's own exports keep what the native text says of media. A table has the last two for
// each end of a link, as in source_full_duplex.
const (
	// MediumAttribute holds the words of the native text. Its name is one that no other tool's file has, so it needs no option.
	MediumAttribute     = "hdroute_medium"
	FullDuplexAttribute = "full_duplex"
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
	MediumKind
	FullDuplexKind
	GatewayKind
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

// mediaKinds is by a name's words, joined, without those for its end and its unit.
var mediaKinds = map[string]MediaKind{
	"channel": ChannelKind, "chan": ChannelKind, "kanal": ChannelKind, "band": ChannelKind, "freq": ChannelKind, "frequency": ChannelKind,
	"interface": InterfaceKind, "iface": InterfaceKind, "intf": InterfaceKind, "if": InterfaceKind, "ifname": InterfaceKind, "nic": InterfaceKind,
	"radio": RadioKind, "phy": RadioKind,
	"fullduplex": FullDuplexKind, "isgateway": GatewayKind,
}

// MediaRoleOf understands names such as "radio", "src_iface", "Interface B" and "Frequency (MHz)".
func MediaRoleOf(name string) MediaRole {
	const longest = 40
	words := Words(name[:min(len(name), longest)])
	if strings.Join(words, "_") == MediumAttribute {
		return MediaRole{MediumKind, BothEnds}
	}
	role, core := MediaRole{End: BothEnds}, ""
	for _, word := range words {
		switch {
		case word == "a" || word == "1" || slices.Contains(SenderWords, word):
			role.End = Sender
		case word == "b" || word == "2" || slices.Contains(ReceiverWords, word):
			role.End = Receiver
		case !slices.Contains([]string{"name", "id", "number", "no", "wifi", "link", "mhz", "ghz", "m", "g", "hz"}, word):
			core += word
		}
	}
	if role.Kind = mediaKinds[core]; role.Kind >= FullDuplexKind && role.End == BothEnds {
		return MediaRole{}
	}
	return role
}

// IsWired reports whether a link's type is one that shares time with nothing: a cable, or a tunnel through one.
func IsWired(linkType string) bool {
	words := Words(linkType)
	return HasAny(words, WiredTypes) && !HasAny(words, RadioTypes)
}

// IsWiredInterface recognises the usual names of Ethernet ports and tunnels, such as eth0, enp3s0 and wg0.
func IsWiredInterface(name string) bool {
	words := Words(name)
	return IsWired(name) || len(words) > 0 && slices.Contains([]string{"enp", "eno", "ens", "ether", "wan", "tun", "tap", "wg"}, words[0])
}

// IsBand recognises a link's type that is a radio's band, such as 5GHz.
func IsBand(linkType string) bool { return strings.HasSuffix(strings.ToLower(linkType), "ghz") }
