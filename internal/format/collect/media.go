package collect

import (
	"cmp"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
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
	// spellings gives, for a radio's name as it stands or folded, the first way in which the file spells it.
	spellings map[string]string
	// columns are those that named a radio, and channels says that one of them holds channels.
	columns  []string
	channels bool
	// addresses says that the radios are known by Link.Interfaces.
	addresses bool
	// wireless counts the links that are no cables.
	wireless int
	// wiredInterfaces are the cables that are known only by an interface's name, and wiredByColumn those known by
	// an attribute other than their type, the first of which is wiredColumn.
	wiredInterfaces, wiredByColumn Tally
	wiredColumn                    string
	// unnamed are the links that name no radio, at a node where others do.
	unnamed Tally
	// fullDuplex says that another tool's attribute calls some node that.
	fullDuplex bool
}

func (c *Collector) mediaRole(name string) vocab.MediaRole {
	role, known := c.media.roles[name]
	if known {
		return role
	}
	if role = vocab.MediaRoleOf(name); c.isUnnamed(name) {
		role = vocab.MediaRole{Kind: vocab.TechnologyKind, End: vocab.BothEnds}
	}
	if len(c.media.roles) < scan.MaxColumns {
		c.media.roles[name] = role
	}
	return role
}

// isUnnamed reports whether a column comes after the ends and the capacity in a table without a header.
func (c *Collector) isUnnamed(name string) bool {
	number, ok := strings.CutPrefix(name, "column ")
	return ok && c.Format.Positional && (len(number) > 1 || number > "3")
}

// spelling keeps "5 GHz" and "5ghz" from becoming two radios, which would overrate their node.
func (m *mediaSurvey) spelling(radio string) string {
	first, known := m.spellings[radio]
	if !known {
		folded := vocab.FoldRadio(radio)
		first = cmp.Or(m.spellings[folded], radio)
		m.spellings[radio], m.spellings[folded] = first, first
	}
	return first
}

// takesFullDuplex reports whether another tool's attribute makes a node full duplex.
func (c *Collector) takesFullDuplex(value string) bool {
	c.media.fullDuplex = c.media.fullDuplex || isYes(value)
	return c.Options.Media && isYes(value)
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
		switch role := c.mediaRole(a.Name); role.Kind {
		case vocab.MediumKind:
			medium, err := hdnet.ParseMedium(a.Value)
			if err != nil && !vocab.IsMissing(strings.TrimSpace(a.Value)) {
				return false, fault.AtLine(l.Line, "%s", err.Message)
			}
			if l.Medium, stated = medium, true; l.Turned {
				l.Medium = medium.Reversed()
			}
		case vocab.FullDuplexKind, vocab.OwnFullDuplexKind:
			if role.Kind == vocab.OwnFullDuplexKind && isYes(a.Value) || c.takesFullDuplex(a.Value) {
				c.builder.Node(l.IDs[l.endOf(role)]).FullDuplex = true
			}
		case vocab.GatewayKind:
			if isYes(a.Value) {
				c.builder.Node(l.IDs[l.endOf(role)]).Gateway = true
			}
		}
	}
	return stated, nil
}

// mediumSource is the attribute that told a link's medium, unless that was its type.
type mediumSource struct {
	column string
	kind   vocab.MediaKind
}

// findMedium reads another tool's link: its type first, then its interfaces, then its attributes.
func (c *Collector) findMedium(l *Link, linkType string, attributes []Attribute) (rowMedium, mediumSource) {
	kind, told := c.findKind(linkType, attributes)
	if kind.medium.Cable {
		return rowMedium{Medium: kind.medium}, told
	}
	if l.Interfaces != [2]string{} {
		return rowMedium{Medium: network.Medium{From: l.Interfaces[0], To: l.Interfaces[1]}}, mediumSource{}
	}
	names, source := c.findRadios(l, attributes)
	from, to := cmp.Or(names[0], names[1]), cmp.Or(names[1], names[0])
	switch {
	case from == "" && kind.medium != network.Medium{}:
		return rowMedium{Medium: network.Medium{From: c.media.spelling(kind.medium.From), To: c.media.spelling(kind.medium.To)}}, told
	case from == "":
		return rowMedium{}, mediumSource{}
	case !kind.radio && vocab.IsWiredInterface(from) && vocab.IsWiredInterface(to):
		return rowMedium{Medium: network.Medium{Cable: true}}, source
	}
	return rowMedium{Medium: network.Medium{From: from, To: to}, senderOnly: names[1] == ""}, source
}

// findKind goes by a link's type or, where that is no known word, by the first attribute that tells a cable from a radio.
func (c *Collector) findKind(linkType string, attributes []Attribute) (typeKind, mediumSource) {
	kind := c.types.kindOf(linkType)
	if kind.tells() {
		return kind, mediumSource{}
	}
	for _, a := range attributes {
		role, value := c.mediaRole(a.Name), strings.TrimSpace(a.Value)
		switch role.Kind {
		case vocab.TechnologyKind:
			// Several words in a column without a name may be a remark, such as "no cable yet".
			if !numeral.Valid(value) && (!c.isUnnamed(a.Name) || !strings.Contains(value, " ") || vocab.IsBand(value)) {
				kind = c.types.kindOf(value)
			}
		case vocab.WiredKind, vocab.WirelessKind:
			if yes, ok := vocab.ParseYesNo(strings.TrimSuffix(value, ".0")); ok {
				kind.medium.Cable, kind.radio = yes == (role.Kind == vocab.WiredKind), yes && role.Kind == vocab.WirelessKind
			}
		}
		if kind.tells() {
			return kind, mediumSource{a.Name, vocab.TechnologyKind}
		}
	}
	return kind, mediumSource{}
}

// findRadios returns the name that the attributes give the radio at each end, if any.
func (c *Collector) findRadios(l *Link, attributes []Attribute) (names [2]string, source mediumSource) {
	for _, a := range attributes {
		role, name := c.mediaRole(a.Name), strings.TrimSpace(a.Value)
		if !role.NamesRadio() || role.Kind < source.kind || vocab.IsMissing(name) {
			continue
		}
		// A "frequency" may as well count something, and be asked for as the capacity.
		if role.Kind == vocab.ChannelKind && c.Format.OneRadio || strings.EqualFold(strings.TrimSpace(a.Name), strings.TrimSpace(c.Options.Capacity)) {
			continue
		}
		if role.Kind > source.kind {
			names, source = [2]string{}, mediumSource{a.Name, role.Kind}
		}
		// A spreadsheet or a data frame writes channel 36 as 36.0 in some rows.
		name = c.media.spelling(strings.TrimSuffix(strings.ReplaceAll(name, "\x00", ""), ".0"))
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

func (m *mediaSurvey) count(l *Link, found rowMedium, source mediumSource) {
	if found.Cable {
		if source.kind == vocab.TechnologyKind {
			m.wiredByColumn.Add(l.Line)
			m.wiredColumn = cmp.Or(m.wiredColumn, source.column)
		} else if source.column != "" {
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
