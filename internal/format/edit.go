package format

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
)

// Edit is one change made on the canvas. Op says which of the other fields count:
//
//	add-node         Name, and At if it has a place
//	move-node        Name, At
//	rename-node      Name, NewName
//	label-node       Name, and the label in NewName; an empty one removes it
//	remove-node      Name; its links and its source or destination line go too
//	set-link         From, To, Capacity, TwoWay; it adds or changes, and adds nodes that are new
//	remove-link      From, To, TwoWay; its nodes stay
//	set-source       Name; naming the destination swaps the ends
//	set-destination  Name; naming the source swaps the ends
//
// Without TwoWay the opposite link stays as it is.
type Edit struct {
	Op       string         `json:"op"`
	Name     string         `json:"name,omitempty"`
	NewName  string         `json:"new_name,omitempty"`
	At       *network.Point `json:"at,omitempty"`
	From     string         `json:"from,omitempty"`
	To       string         `json:"to,omitempty"`
	Capacity float64        `json:"capacity,omitempty"`
	TwoWay   bool           `json:"two_way,omitempty"`
}

// ChoosesEnd reports whether the edit leaves the network itself as it is.
func (e Edit) ChoosesEnd() bool { return e.Op == "set-source" || e.Op == "set-destination" }

// Apply makes edits to .hdnet text, in order and all or nothing, in time linear in the text and the edits.
// Comments, the order of lines, and every line that no edit touches stay byte for byte. Positions are rounded to whole
// pixels. An error is a *fault.Error.
func Apply(text string, edits []Edit) (string, error) {
	if !utf8.ValidString(text) {
		return "", fault.Invalidf("the text is not UTF-8")
	}
	m, err := parseManuscript(text, func(string) bool { return true })
	for i := 0; err == nil && i < len(edits); i++ {
		err = m.apply(edits[i])
	}
	if err != nil {
		return "", err
	}
	m.declareLoneNodes()
	return m.String(), nil
}

func (m *manuscript) apply(e Edit) *fault.Error {
	for _, name := range [...]string{e.Name, e.NewName, e.From, e.To} {
		if strings.ContainsRune(name, 0) || !utf8.ValidString(name) {
			return fault.Invalidf("a name must be UTF-8 without a zero byte")
		}
	}
	switch e.Op {
	case "add-node":
		return m.addNode(e)
	case "set-link":
		return m.setLink(e)
	case "remove-link":
		return m.removeLink(e)
	case "move-node":
		return m.withNode(e.Name, func(n *textNode) *fault.Error { return m.move(n, e.At) })
	case "rename-node":
		return m.withNode(e.Name, func(n *textNode) *fault.Error { return m.rename(n, e.NewName) })
	case "label-node":
		return m.withNode(e.Name, func(n *textNode) *fault.Error { return m.label(n, e.NewName) })
	case "remove-node":
		return m.withNode(e.Name, m.removeNode)
	case "set-source":
		return m.setEnd(e.Name, sourceStatement, destinationStatement)
	case "set-destination":
		return m.setEnd(e.Name, destinationStatement, sourceStatement)
	}
	return fault.Invalidf("unknown edit %s", quote(e.Op))
}

// existing returns the node of that name, or nil.
func (m *manuscript) existing(name string) *textNode {
	if node := m.byName[name]; node != nil && node.exists {
		return node
	}
	return nil
}

func (m *manuscript) withNode(name string, change func(*textNode) *fault.Error) *fault.Error {
	if node := m.existing(name); node != nil {
		return change(node)
	}
	return fault.Invalidf("there is no node named %s", quote(name))
}

func (m *manuscript) checkNewName(name string) *fault.Error {
	if name == "" {
		return fault.Invalidf("a name cannot be empty")
	}
	if m.existing(name) != nil {
		return fault.Invalidf("there is already a node named %s", quote(name))
	}
	return nil
}

func (m *manuscript) addNode(e Edit) *fault.Error {
	if err := m.checkNewName(e.Name); err != nil {
		return err
	}
	node := m.named(e.Name)
	if node.exists = true; e.At == nil {
		return nil
	}
	return m.move(node, e.At)
}

func (m *manuscript) move(node *textNode, to *network.Point) *fault.Error {
	if to == nil || !isPlace(*to) {
		return fault.Invalidf("node %s needs a position", quote(node.name))
	}
	if node.placed == nil {
		m.declare(node)
	}
	// Adding zero turns -0 into 0.
	at := network.Point{X: math.Round(to.X) + 0, Y: math.Round(to.Y) + 0}
	if line := node.placed; line.Position == nil || *line.Position != at {
		line.Position, line.changed = &at, true
	}
	return nil
}

func (m *manuscript) label(node *textNode, label string) *fault.Error {
	if node.placed == nil {
		m.declare(node)
	}
	labelled := false
	for _, line := range node.lines {
		if line.kind == nodeStatement && line.Label != "" {
			line.Label, line.changed, labelled = label, true, true
		}
	}
	if !labelled {
		node.placed.Label, node.placed.changed = label, true
	}
	return nil
}

func (m *manuscript) declare(node *textNode) {
	m.add(cmp.Or(m.lastNode, m.tail), statement{kind: nodeStatement, Node: network.Node{Name: node.name}})
}

// declareLoneNodes gives a line to each node that no link or node line mentions any more.
func (m *manuscript) declareLoneNodes() {
	mentions := func(l *textLine) bool { return !l.removed && (l.kind == linkStatement || l.kind == nodeStatement) }
	for _, node := range m.nodes {
		if node.exists && !slices.ContainsFunc(node.lines, mentions) {
			m.declare(node)
		}
	}
}

func (m *manuscript) rename(node *textNode, name string) *fault.Error {
	if name == node.name {
		return nil
	}
	if err := m.checkNewName(name); err != nil {
		return err
	}
	// A node that is an end only by being named S or D stays that end.
	for _, kind := range [...]statementKind{sourceStatement, destinationStatement} {
		if m.end(kind) == node {
			m.stateEnd(kind, node)
		}
	}
	delete(m.byName, node.name)
	node.name, m.byName[name] = name, node
	return nil
}

func (m *manuscript) removeNode(node *textNode) *fault.Error {
	for _, line := range node.lines {
		// A source or destination line may have passed to another node since.
		if line.node == node || line.peer == node {
			line.removed = true
		}
	}
	node.exists = false
	delete(m.byName, node.name)
	return nil
}
