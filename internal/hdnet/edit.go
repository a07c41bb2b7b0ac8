package hdnet

import (
	"strings"
	"unicode/utf8"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// Op is a kind of Edit.
type Op string

// The edits, each with the fields of Edit that count.
const (
	AddNode        Op = "add-node"        // Name, and At if it has a place
	MoveNode       Op = "move-node"       // Name, At
	RenameNode     Op = "rename-node"     // Name, NewName
	LabelNode      Op = "label-node"      // Name, and the label in NewName; an empty one removes it
	RemoveNode     Op = "remove-node"     // Name; its links and its source or destination line go too
	SetLink        Op = "set-link"        // From, To, Medium, Capacity or CapacityText, TwoWay; it adds or changes, and adds nodes that are new
	RemoveLink     Op = "remove-link"     // From, To, Medium, TwoWay; its nodes stay
	SetMedium      Op = "set-medium"      // From, To, Medium, NewMedium, TwoWay
	SetFullDuplex  Op = "set-full-duplex" // Name, On
	SetGateway     Op = "set-gateway"     // Name, On
	SetSource      Op = "set-source"      // Name; naming the destination swaps the ends
	SetDestination Op = "set-destination" // Name; naming the source swaps the ends
	ConfirmGuess   Op = "confirm-guess"   // Name is what the Guess is about; its comment goes
)

// Edit is one change made on the canvas. Without TwoWay, the opposite link stays as it is.
type Edit struct {
	Op       Op             `json:"op"`
	Name     string         `json:"name,omitempty"`
	NewName  string         `json:"new_name,omitempty"`
	At       *network.Point `json:"at,omitempty"`
	From     string         `json:"from,omitempty"`
	To       string         `json:"to,omitempty"`
	Capacity float64        `json:"capacity,omitempty"`
	TwoWay   bool           `json:"two_way,omitempty"`
	// CapacityText, unless empty, stands for Capacity as a person types it: "54", which like Capacity is in the network's
	// unit, or "54 Mbps".
	CapacityText string `json:"capacity_text,omitempty"`
	// Medium says which of the links from From to To is meant, and NewMedium what it becomes. Both are in the words of the
	// text, with From's radio first: "", "cable", "on 5GHz" or "on wlan0 wlan1".
	Medium    string `json:"medium,omitempty"`
	NewMedium string `json:"new_medium,omitempty"`
	On        bool   `json:"on,omitempty"`
}

// ChoosesEnd reports whether the edit leaves the network itself as it is.
func (e Edit) ChoosesEnd() bool { return e.Op == SetSource || e.Op == SetDestination }

// Apply makes edits to .hdnet text, in order and all or nothing, in time linear in the text and the edits.
// Comments, the order of lines, and every line that no edit touches stay byte for byte. Positions are rounded to whole
// pixels. An error is a *fault.Error.
func Apply(text string, edits []Edit) (string, error) {
	if !utf8.ValidString(text) {
		return "", fault.Invalidf("the text is not UTF-8")
	}
	ed, err := newEditor(text, func(string) bool { return true })
	for i := 0; err == nil && i < len(edits); i++ {
		err = ed.apply(edits[i])
	}
	if err != nil {
		return "", err
	}
	ed.declareLoneNodes()
	return ed.String(), nil
}

func (ed *editor) apply(e Edit) *fault.Error {
	for _, name := range [...]string{e.Name, e.NewName, e.From, e.To, e.Medium, e.NewMedium} {
		if strings.ContainsRune(name, 0) || !utf8.ValidString(name) {
			return fault.Invalidf("a name must be UTF-8 without a zero byte")
		}
	}
	medium, err := ParseMedium(e.Medium)
	if err != nil {
		return err
	}
	switch e.Op {
	case AddNode:
		return ed.addNode(e)
	case SetLink:
		return ed.setLink(e, medium)
	case RemoveLink:
		return ed.removeLink(e, medium)
	case SetMedium:
		return ed.setMedium(e, medium)
	case SetFullDuplex:
		return ed.setMark(e, func(n *network.Node) *bool { return &n.FullDuplex })
	case SetGateway:
		return ed.setMark(e, func(n *network.Node) *bool { return &n.Gateway })
	case ConfirmGuess:
		ed.confirm(e.Name)
		return nil
	case MoveNode:
		return ed.withNode(e.Name, func(n *textNode) *fault.Error { return ed.move(n, e.At) })
	case RenameNode:
		return ed.withNode(e.Name, func(n *textNode) *fault.Error { return ed.rename(n, e.NewName) })
	case LabelNode:
		return ed.withNode(e.Name, func(n *textNode) *fault.Error { return ed.label(n, e.NewName) })
	case RemoveNode:
		return ed.withNode(e.Name, ed.removeNode)
	case SetSource:
		return ed.setEnd(e.Name, SourceStatement, DestinationStatement)
	case SetDestination:
		return ed.setEnd(e.Name, DestinationStatement, SourceStatement)
	}
	return fault.Invalidf("unknown edit %s", scan.Quote(string(e.Op)))
}

// existing returns the node of that name, or nil.
func (ed *editor) existing(name string) *textNode {
	if node := ed.byName[name]; node != nil && node.exists {
		return node
	}
	return nil
}

func (ed *editor) withNode(name string, change func(*textNode) *fault.Error) *fault.Error {
	if node := ed.existing(name); node != nil {
		return change(node)
	}
	return fault.Invalidf("there is no node named %s", scan.Quote(name))
}
