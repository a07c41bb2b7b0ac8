package hdnet

import (
	"cmp"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/textfile"
)

// editor is .hdnet text under edit: a linked list of lines, indexed by node and by pair of nodes.
// Lines point to nodes and are spelled only at the end, so a rename costs the same however often the node is mentioned.
type editor struct {
	head    textLine
	newline string
	nodes   []*textNode
	byName  map[string]*textNode
	// between holds the link lines of each pair of nodes, in either direction.
	between map[[2]int][]*textLine
	// New lines go after these. preamble is the last line before any statement.
	preamble, unitLine, lastLink, lastNode, tail *textLine
	units                                        textUnits
	// ends holds the source and destination lines, by statement kind.
	ends map[StatementKind]*textLine
}

type textLine struct {
	Statement
	text, end  string
	node, peer *textNode
	changed    bool
	// A removed line stays in the list, so that it can still mark a place.
	removed bool
	next    *textLine
}

type textNode struct {
	name  string
	index int
	lines []*textLine
	// placed is the node line that a move changes.
	placed *textLine
	// exists is false for a name that only a source or destination line gives.
	exists bool
}

// newEditor leaves unparsed the lines that matters rejects. They must be links or nodes, and stay as they are.
func newEditor(text string, matters func(line string) bool) (*editor, *fault.Error) {
	ed := &editor{byName: map[string]*textNode{}, between: map[[2]int][]*textLine{}, ends: map[StatementKind]*textLine{}}
	ed.preamble, ed.tail = &ed.head, &ed.head
	for number := 1; text != ""; number++ {
		line := &textLine{}
		line.text, line.end, text = textfile.CutLine(text)
		ed.newline = cmp.Or(ed.newline, line.end)
		if !matters(line.text) {
			ed.insert(ed.tail, line)
			continue
		}
		var err *fault.Error
		if line.Statement, err = ParseStatement(number, line.text); err != nil {
			return nil, err
		}
		if line.Kind == NoStatement && ed.preamble == ed.tail {
			ed.preamble = line
		}
		ed.insert(ed.tail, line)
		if ed.units.learn(line); line.Kind == LinkStatement {
			ed.lastLink = line
		}
	}
	ed.newline = cmp.Or(ed.newline, "\n")
	return ed, nil
}

// named returns the node of that name, which need not exist yet.
func (ed *editor) named(name string) *textNode {
	node := ed.byName[name]
	if node == nil {
		node = &textNode{name: name, index: len(ed.nodes)}
		ed.nodes, ed.byName[name] = append(ed.nodes, node), node
	}
	return node
}

func pairOf(a, b *textNode) [2]int { return [2]int{min(a.index, b.index), max(a.index, b.index)} }

// add writes a new statement after a line.
func (ed *editor) add(after *textLine, st Statement) *textLine {
	line := &textLine{Statement: st, changed: true, end: ed.newline}
	if after.Kind == st.Kind {
		line.indent = after.indent
	}
	ed.insert(after, line)
	if st.Kind == LinkStatement && (ed.lastLink == nil || ed.lastLink == after) {
		ed.lastLink = line
	}
	return line
}

func (ed *editor) insert(after, line *textLine) {
	line.next, after.next = after.next, line
	if after == ed.tail {
		ed.tail = line
	}
	if line.Kind == UnitStatement {
		ed.unitLine = line
	}
	if line.Kind == NoStatement || line.Kind == UnitStatement {
		return
	}
	node := ed.named(line.Name)
	line.node, node.lines = node, append(node.lines, line)
	switch line.Kind {
	case LinkStatement:
		peer := ed.named(line.To)
		line.peer, peer.lines = peer, append(peer.lines, line)
		node.exists, peer.exists = true, true
		pair := pairOf(node, peer)
		ed.between[pair] = append(ed.between[pair], line)
	case NodeStatement:
		node.exists, ed.lastNode = true, line
		if node.placed == nil || line.Position != nil {
			node.placed = line
		}
	default:
		ed.ends[line.Kind] = line
	}
}

func (ed *editor) String() string {
	var text strings.Builder
	missingEnd := ""
	for line := ed.head.next; line != nil; line = line.next {
		if spelled, ok := line.spell(); ok {
			text.WriteString(missingEnd)
			text.WriteString(spelled)
			text.WriteString(line.end)
			if missingEnd = ""; line.end == "" {
				missingEnd = ed.newline
			}
		}
	}
	return text.String()
}

// spell returns the line's text, if it has any left. A removed line leaves its comment behind.
func (l *textLine) spell() (string, bool) {
	if l.removed {
		comment := strings.TrimSpace(l.comment)
		return l.indent + comment, comment != ""
	}
	st := l.Statement
	if l.node != nil {
		st.Name = l.node.name
	}
	if l.peer != nil {
		st.To = l.peer.name
	}
	if !l.changed && st.Name == l.Name && st.To == l.To {
		return l.text, true
	}
	return st.String(), true
}
