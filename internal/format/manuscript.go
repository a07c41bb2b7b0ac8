package format

import (
	"cmp"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/textfile"
)

// manuscript is .hdnet text under edit: a linked list of lines, indexed by node and by pair of nodes.
// Lines point to nodes and are spelled only at the end, so a rename costs the same however often the node is mentioned.
type manuscript struct {
	head    textLine
	newline string
	nodes   []*textNode
	byName  map[string]*textNode
	// between holds the link lines of each pair of nodes, in either direction.
	between map[[2]int][]*textLine
	// New lines go after these. preamble is the last line before any statement.
	preamble, lastLink, lastNode, tail *textLine
	// ends holds the source and destination lines, by statement kind.
	ends map[statementKind]*textLine
}

type textLine struct {
	statement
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

// parseManuscript leaves unparsed the lines that matters rejects. They must be links or nodes, and stay as they are.
func parseManuscript(text string, matters func(line string) bool) (*manuscript, *fault.Error) {
	m := &manuscript{byName: map[string]*textNode{}, between: map[[2]int][]*textLine{}, ends: map[statementKind]*textLine{}}
	m.preamble, m.tail = &m.head, &m.head
	for number := 1; text != ""; number++ {
		line := &textLine{}
		line.text, line.end, text = textfile.CutLine(text)
		m.newline = cmp.Or(m.newline, line.end)
		if !matters(line.text) {
			m.insert(m.tail, line)
			continue
		}
		var err *fault.Error
		if line.statement, err = parseStatement(number, line.text); err != nil {
			return nil, err
		}
		if line.kind == noStatement && m.preamble == m.tail {
			m.preamble = line
		}
		m.insert(m.tail, line)
		if line.kind == linkStatement {
			m.lastLink = line
		}
	}
	m.newline = cmp.Or(m.newline, "\n")
	return m, nil
}

// named returns the node of that name, which need not exist yet.
func (m *manuscript) named(name string) *textNode {
	node := m.byName[name]
	if node == nil {
		node = &textNode{name: name, index: len(m.nodes)}
		m.nodes, m.byName[name] = append(m.nodes, node), node
	}
	return node
}

func pairOf(a, b *textNode) [2]int { return [2]int{min(a.index, b.index), max(a.index, b.index)} }

// add writes a new statement after a line.
func (m *manuscript) add(after *textLine, st statement) *textLine {
	line := &textLine{statement: st, changed: true, end: m.newline}
	if after.kind == st.kind {
		line.indent = after.indent
	}
	m.insert(after, line)
	if st.kind == linkStatement && (m.lastLink == nil || m.lastLink == after) {
		m.lastLink = line
	}
	return line
}

func (m *manuscript) insert(after, line *textLine) {
	line.next, after.next = after.next, line
	if after == m.tail {
		m.tail = line
	}
	if line.kind == noStatement {
		return
	}
	node := m.named(line.Name)
	line.node, node.lines = node, append(node.lines, line)
	switch line.kind {
	case linkStatement:
		peer := m.named(line.to)
		line.peer, peer.lines = peer, append(peer.lines, line)
		node.exists, peer.exists = true, true
		pair := pairOf(node, peer)
		m.between[pair] = append(m.between[pair], line)
	case nodeStatement:
		node.exists, m.lastNode = true, line
		if node.placed == nil || line.Position != nil {
			node.placed = line
		}
	default:
		m.ends[line.kind] = line
	}
}

func (m *manuscript) String() string {
	var text strings.Builder
	owed := ""
	for line := m.head.next; line != nil; line = line.next {
		if spelled, ok := line.spell(); ok {
			text.WriteString(owed)
			text.WriteString(spelled)
			text.WriteString(line.end)
			if owed = ""; line.end == "" {
				owed = m.newline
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
	st := l.statement
	if l.node != nil {
		st.Name = l.node.name
	}
	if l.peer != nil {
		st.to = l.peer.name
	}
	if !l.changed && st.Name == l.Name && st.to == l.to {
		return l.text, true
	}
	return st.String(), true
}
