package algo

import "github.com/hdroute/hdroute/internal/network"

// Radio is one row of a schedule: a radio or the end of a cable, which does one thing at a time.
// A full-duplex relay counts as one for receiving and one for sending.
type Radio struct {
	// Place counts the route's nodes from 0. The radio receives on link Place-1, or sends on link Place, or does both in turn.
	Place           int
	Receives, Sends bool
	// Name is "cable" or the radio's name. An unnamed radio has none, unless its node has two rows.
	Name string
}

// Radios lists the radios along a route whose links have these media. shares is asked about the relay at a place.
func Radios(media []network.Medium, shares func(place int) bool) []Radio {
	var radios []Radio
	for place := 0; place <= len(media) && len(media) > 0; place++ {
		var in, out network.Medium
		receives, sends := place > 0, place < len(media)
		if receives {
			in = media[place-1].Reversed()
		}
		if sends {
			out = media[place]
		}
		switch {
		case !sends:
			radios = append(radios, Radio{place, true, false, senderName(in, "")})
		case !receives || shares(place):
			radios = append(radios, Radio{place, receives, true, senderName(out, "")})
		case !in.Cable && !out.Cable && in.From == out.From:
			radios = append(radios, Radio{place, true, false, "in"}, Radio{place, false, true, "out"})
		default:
			radios = append(radios, Radio{place, true, false, senderName(in, "radio")}, Radio{place, false, true, senderName(out, "radio")})
		}
	}
	return radios
}

func senderName(m network.Medium, ifUnnamed string) string {
	switch {
	case m.Cable:
		return "cable"
	case m.From == "":
		return ifUnnamed
	}
	return m.From
}
