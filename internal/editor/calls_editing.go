package editor

import "github.com/hdroute/hdroute/internal/hdnet"

// The body of these is a network as .hdnet text.
var editingCalls = map[string]Call{
	"edit":    onText(func(s *Session, text string, r EditRequest) (string, error) { return s.Edit(text, r.Edits) }),
	"pin":     onText(func(s *Session, text string, _ none) (string, error) { return s.Pin(text) }),
	"arrange": onText(func(s *Session, text string, _ none) (string, error) { return s.Arrange(text) }),
}

// EditRequest is one gesture on the canvas.
type EditRequest struct {
	Edits []hdnet.Edit `json:"edits"`
}
