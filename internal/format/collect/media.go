package collect

import (
	"cmp"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// rowMedium is a link's medium as far as its own row tells.
type rowMedium struct {
	network.Medium
	// senderOnly says that the row names just the sender's radio. To then repeats From, for want of better.
	senderOnly bool
	// optional says that it counts only by Options.Media.
	optional bool
}

// mediaSurvey is what the links show of cables and radios, whether or not Options.Media lets that count.
type mediaSurvey struct {
	roles map[string]vocab.MediaRole
	// columns are those that named a radio, and channels says that one of them holds channels.
	columns  []string
	channels bool
	// addresses says that the radios are known by Link.Interfaces.
	addresses bool
	// wireless counts the links that are no cables. wiredInterfaces are the cables that are known only by an interface's name.
	wireless        int
	wiredInterfaces Tally
}

func (m *mediaSurvey) roleOf(name string) vocab.MediaRole {
	role, known := m.roles[name]
	if !known {
		if role = vocab.MediaRoleOf(name); len(m.roles) < scan.MaxColumns {
			m.roles[name] = role
		}
	}
	return role
}

// endOf gives the end of the link that a role is about.
func (l *Link) endOf(role vocab.MediaRole) vocab.End {
	if l.Turned && role.End != vocab.BothEnds {
		return vocab.Receiver - role.End
	}
	return role.End
}

// mediumOf reads what carries a link. Only a medium in hdroute's own words is not optional.
func (c *Collector) mediumOf(l *Link, facts linkFacts, attributes []Attribute) (rowMedium, *fault.Error) {
	if !facts.mentionsMedia {
		attributes = nil
	}
	if stated, err := c.takeStated(l, attributes); stated || err != nil {
		return rowMedium{Medium: l.Medium}, err
	}
	found, source := c.findMedium(l, facts.linkType, attributes)
	c.media.count(l, found, source)
	found.optional = found.Medium != network.Medium{}
	return found, nil
}

// takeStated applies the attributes of hdroute's own exports to a link and its nodes. It reports whether its medium is settled.
func (c *Collector) takeStated(l *Link, attributes []Attribute) (bool, *fault.Error) {
	stated := c.Format.Native
	for _, a := range attributes {
		switch role := c.media.roleOf(a.Name); role.Kind {
		case vocab.MediumKind:
			medium, err := hdnet.ParseMedium(a.Value)
			if err != nil && !vocab.IsMissing(strings.TrimSpace(a.Value)) {
				return false, fault.AtLine(l.Line, "%s", err.Message)
			}
			if l.Medium, stated = medium, true; l.Turned {
				l.Medium = medium.Reversed()
			}
		case vocab.FullDuplexKind, vocab.GatewayKind:
			if node := c.builder.Node(l.IDs[l.endOf(role)]); isYes(a.Value) {
				node.FullDuplex, node.Gateway = node.FullDuplex || role.Kind == vocab.FullDuplexKind, node.Gateway || role.Kind == vocab.GatewayKind
			}
		}
	}
	return stated, nil
}

// radioSource is the attribute that named a link's radios.
type radioSource struct {
	column string
	kind   vocab.MediaKind
}

// findMedium reads another tool's link: its type first, then its interfaces, then its attributes.
func (c *Collector) findMedium(l *Link, linkType string, attributes []Attribute) (rowMedium, radioSource) {
	kind := c.types.kindOf(linkType)
	if kind.medium.Cable {
		return rowMedium{Medium: kind.medium}, radioSource{}
	}
	if l.Interfaces != [2]string{} {
		return rowMedium{Medium: network.Medium{From: l.Interfaces[0], To: l.Interfaces[1]}}, radioSource{}
	}
	names, source := c.findRadios(l, attributes)
	from, to := cmp.Or(names[0], names[1]), cmp.Or(names[1], names[0])
	switch {
	case from == "":
		return rowMedium{Medium: kind.medium}, radioSource{}
	case !kind.radio && vocab.IsWiredInterface(from) && vocab.IsWiredInterface(to):
		return rowMedium{Medium: network.Medium{Cable: true}}, source
	}
	return rowMedium{Medium: network.Medium{From: from, To: to}, senderOnly: names[1] == ""}, source
}

// findRadios returns the name that the attributes give the radio at each end, if any.
func (c *Collector) findRadios(l *Link, attributes []Attribute) (names [2]string, source radioSource) {
	for _, a := range attributes {
		role, name := c.media.roleOf(a.Name), strings.TrimSpace(a.Value)
		if !role.NamesRadio() || role.Kind < source.kind || vocab.IsMissing(name) {
			continue
		}
		// A "frequency" may as well count something, and be asked for as the capacity.
		if role.Kind == vocab.ChannelKind && c.Format.OneRadio || strings.EqualFold(strings.TrimSpace(a.Name), strings.TrimSpace(c.Options.Capacity)) {
			continue
		}
		if role.Kind > source.kind {
			names, source = [2]string{}, radioSource{a.Name, role.Kind}
		}
		// A spreadsheet or a data frame writes channel 36 as 36.0 in some rows.
		name = strings.TrimSuffix(strings.ReplaceAll(name, "\x00", ""), ".0")
		switch {
		case role.End != vocab.BothEnds:
			names[l.endOf(role)] = name
		case role.Kind == vocab.InterfaceKind:
			first := l.endOf(vocab.MediaRole{End: vocab.Sender})
			names[first] = cmp.Or(names[first], name)
		default:
			names = [2]string{cmp.Or(names[0], name), cmp.Or(names[1], name)}
		}
	}
	return names, source
}

func (m *mediaSurvey) count(l *Link, found rowMedium, source radioSource) {
	if found.Cable {
		if source.column != "" {
			m.wiredInterfaces.Add(l.Line)
		}
		return
	}
	m.wireless++
	if source.column != "" && !slices.Contains(m.columns, source.column) {
		m.columns = append(m.columns, source.column)
	}
	m.channels, m.addresses = m.channels || source.kind == vocab.ChannelKind, m.addresses || l.Interfaces != [2]string{}
}

// SharedMedium returns what a link has in common with its opposite, for a reader that must find out whether that is listed.
// It is the medium as seen from the sender, or the zero value where Options.Media is off or the row does not tell both ends.
func (c *Collector) SharedMedium(l Link, attributes []Attribute) network.Medium {
	if !c.Options.Media {
		return network.Medium{}
	}
	if found, _ := c.findMedium(&l, c.types.of(attributes), attributes); !found.senderOnly {
		return found.Medium
	}
	return network.Medium{}
}

func isYes(value string) bool {
	yes, _ := vocab.ParseYesNo(strings.TrimSuffix(strings.TrimSpace(value), ".0"))
	return yes
}
