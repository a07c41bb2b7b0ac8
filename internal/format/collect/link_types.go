package collect

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// LinkType is a medium that a file gives its links, such as wifi or vpn, in lower case.
type LinkType struct {
	Name  string `json:"name"`
	Links int    `json:"links"`
	// Radio says that the name is a known one for a wireless link.
	Radio bool `json:"radio"`
}

// linkTypes counts links by type, and filters them.
type linkTypes struct {
	wanted []string
	// seen lists only the first few types: a file with more uses the column for something else.
	seen               []LinkType
	admitted, rejected int
	// wired has those of them that are cables. That goes by the file's own spelling, whose capitals may part its words.
	wired []string
	// isType remembers which attributes hold a type.
	isType map[string]bool
	kinds  map[string]typeKind
}

// typeKind is what a link's type says of its medium. radio says that it is a known word for a wireless link.
type typeKind struct {
	medium network.Medium
	radio  bool
}

func (k typeKind) tells() bool { return k != typeKind{} }

// kindOf understands the words for cables, a band such as 5GHz, and the words of the native text.
func (t *linkTypes) kindOf(name string) typeKind {
	if name == "" {
		return typeKind{}
	}
	kind, known := t.kinds[name]
	if known {
		return kind
	}
	kind.radio = vocab.IsWireless(name)
	switch medium, err := hdnet.ParseMedium(name); {
	case err == nil:
		kind.medium = medium
	case vocab.IsWired(name):
		kind.medium.Cable = true
	case vocab.IsBand(name):
		kind.medium = network.Radio(strings.Join(strings.Fields(name), ""))
	}
	if len(t.kinds) < scan.MaxColumns {
		t.kinds[name] = kind
	}
	return kind
}

func newLinkTypes(option string) linkTypes {
	types := linkTypes{seen: []LinkType{}, isType: map[string]bool{}, kinds: map[string]typeKind{}}
	for name := range strings.SplitSeq(strings.ToLower(option), ",") {
		if name = strings.TrimSpace(name); name != "" {
			types.wanted = append(types.wanted, name)
		}
	}
	return types
}

// of finds a link's type as the survey would.
func (t *linkTypes) of(attributes []Attribute) string {
	var facts linkFacts
	for _, a := range attributes {
		isType, known := t.isType[a.Name]
		if !known {
			if isType = vocab.RoleOf(a.Name) == vocab.TypeRole; len(t.isType) < scan.MaxColumns {
				t.isType[a.Name] = isType
			}
		}
		if isType {
			facts.learn(vocab.TypeRole, strings.TrimSpace(a.Value))
		}
	}
	return facts.linkType
}

func (t *linkTypes) wants(name string) bool {
	return t.wanted == nil || slices.Contains(t.wanted, name)
}

func (t *linkTypes) admit(name string) bool {
	const mostTypes = 32
	if name != "" {
		spelled := name
		name = strings.ToLower(name)
		if i := slices.IndexFunc(t.seen, func(seen LinkType) bool { return seen.Name == name }); i >= 0 {
			t.seen[i].Links++
		} else if len(t.seen) < mostTypes {
			t.seen = append(t.seen, LinkType{name, 1, slices.Contains(vocab.RadioTypes, strings.ReplaceAll(name, "-", ""))})
			if t.kindOf(spelled).medium.Cable {
				t.wired = append(t.wired, name)
			}
		}
	}
	if !t.wants(name) {
		t.rejected++
		return false
	}
	t.admitted++
	return true
}

// reportTypes notes what the filter left out and which wired links it let in. A filter that matches nothing is an error.
func (c *Collector) reportTypes() *fault.Error {
	t := &c.types
	var names, wired []string
	advice := ""
	for _, seen := range t.seen {
		names = append(names, seen.Name)
		if seen.Radio {
			advice = " Link type " + scan.Quote(seen.Name) + " keeps only the radio links."
		} else if t.wants(seen.Name) && slices.Contains(t.wired, seen.Name) {
			wired = append(wired, phrase.Count(seen.Links, "link")+" of type "+scan.Quote(seen.Name))
		}
	}
	switch {
	case t.rejected > 0 && len(names) == 0:
		return fault.Invalidf("the links have no types, so %v would leave none", fault.Flag("link-type"))
	case t.rejected > 0 && t.admitted == 0:
		return c.Ask("link_type", names, 0, "no link is of type %s; the file has %s", scan.QuoteAll(t.wanted), scan.QuoteAll(names))
	case t.rejected > 0:
		c.Note("Kept only type %s, which left out %s.", scan.QuoteAll(t.wanted), phrase.Count(t.rejected, "link"))
	}
	c.reportMedia(c.settleMedia(), wired, advice)
	c.summary.LinkTypes = t.seen
	return nil
}
