package editor

import (
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
)

// The body of these is a network as .hdnet text.
var editingCalls = map[string]Call{
	"edit":    onText(func(s *Session, text string, r EditRequest) (string, error) { return s.Edit(text, r.Edits) }),
	"pin":     onText(func(s *Session, text string, _ none) (string, error) { return s.Pin(text) }),
	"arrange": onText(func(s *Session, text string, _ none) (string, error) { return s.Arrange(text) }),

	"copy":      onText(func(s *Session, text string, r NodesRequest) (string, error) { return s.Copy(text, r.Nodes) }),
	"duplicate": onText(func(s *Session, text string, r NodesRequest) (*Pasted, error) { return s.Duplicate(text, r.Nodes) }),
	"paste":     onText(func(s *Session, text string, r PasteRequest) (*Pasted, error) { return s.Paste(text, r.Text, r.At) }),
	// Its body is whatever was pasted.
	"text-kind": onText(func(_ *Session, text string, _ none) (TextKind, error) { return KindOfText(text), nil }),
}

// EditRequest is one gesture on the canvas.
type EditRequest struct {
	Edits []hdnet.Edit `json:"edits"`
}

// NodesRequest names the selected nodes.
type NodesRequest struct {
	Nodes []string `json:"nodes"`
}

// PasteRequest is native text to add, and where its middle should be, if anywhere.
type PasteRequest struct {
	Text string         `json:"text"`
	At   *network.Point `json:"at,omitempty"`
}
