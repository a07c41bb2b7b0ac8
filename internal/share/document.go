// Package share keeps what a visitor saw: the versioned document, the self-contained link that carries it, and the
// store behind short links.
//
// Links outlive releases. Whatever this package has once written, it must go on reading: testdata pins a sample of each.
package share

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/render"
)

// Version is the newest document version that this release reads, and the one it writes.
const Version = 1

const maxTitleLength = 200

// ErrNewer tells a document from a later release apart from a damaged one.
var ErrNewer = fault.Invalidf("this document was made by a newer version of hdroute; open it there, or update this one")

// Kind says what a document's text is.
type Kind string

const (
	// KindNetwork text is in the .hdnet format, which holds positions and ends too.
	KindNetwork Kind = "network"
	// KindFormula text is a typed formula or DIMACS CNF.
	KindFormula Kind = "formula"
)

// The focuses that a network can have. Each concerns its own view, and means nothing in the others.
const (
	// FocusRoute makes the Graphviz view show the routes alone.
	FocusRoute = "route"
	// FocusWhole draws all of a large line digraph, which is otherwise kept to its path's surroundings.
	FocusWhole = "whole"
)

// Document is all that its author saw. Its text need not be free of errors: people share those too.
// Of the two embedded views, only its kind's is set.
type Document struct {
	Version int    `json:"version"`
	Kind    Kind   `json:"kind"`
	Title   string `json:"title"`
	Text    string `json:"text"`
	// Focus is empty, or else FocusRoute or FocusWhole for a network, and a part such as "clause:3" for a formula.
	Focus string `json:"focus,omitempty"`
	// Layout is the Graphviz engine that the author chose. Empty means auto, and is how auto is stored.
	Layout string `json:"layout,omitempty"`
	// Tried is a route that the author picked, from the source on. Empty, unlike nil, says that one is about to be picked.
	Tried []TriedHop `json:"tried,omitzero"`
	// Challenge makes a short link open as a task, with neither the answer nor the title.
	Challenge bool `json:"challenge,omitempty"`
	*NetworkView
	*FormulaView
}

// TriedHop names the next node of a tried route and, among parallel links, the medium of the one that leads there.
// The network need not have either: the page then shows the route as far as it goes.
type TriedHop struct {
	To     string `json:"to"`
	Medium string `json:"medium,omitempty"`
}

// NetworkView is the state of the playground.
type NetworkView struct {
	View string `json:"view"`
	Step int    `json:"step"`
}

// FormulaView is the state of the reduction page.
type FormulaView struct {
	Stage      string          `json:"stage"`
	Z          float64         `json:"z"`
	Epsilon    float64         `json:"epsilon"`
	Assignment map[string]bool `json:"assignment"`
	// Solve shows the solver's answer in place of the assignment.
	Solve bool `json:"solve,omitempty"`
}

// The views of the playground.
const (
	ViewDraw     = "draw"
	ViewGraphviz = "graphviz"
	ViewLine     = "line"
	ViewSteps    = "steps"
)

// Views and stages are the values of View and Stage, each with its default first.
var (
	Views  = []string{ViewDraw, ViewGraphviz, ViewLine, ViewSteps}
	stages = []string{"gadgets", "split", "padded", "merged"}
)

// NewNetwork returns a document that opens on the canvas.
func NewNetwork(title, text string) *Document {
	return &Document{Version: Version, Kind: KindNetwork, Title: title, Text: text, NetworkView: &NetworkView{View: Views[0]}}
}

// NewFormula returns a document that opens on the reduction's first stage, with the paper's capacities.
func NewFormula(title, text string) *Document {
	view := &FormulaView{Stage: stages[0], Z: 1, Epsilon: 0.5, Assignment: map[string]bool{}}
	return &Document{Version: Version, Kind: KindFormula, Title: title, Text: text, FormulaView: view}
}

// Check says what keeps a document from being shared, or returns nil.
func (d *Document) Check() error {
	switch {
	case utf8.RuneCountInString(d.Title) > maxTitleLength:
		return fault.TooLargef("the title is longer than the limit of %d characters", maxTitleLength)
	case d.Layout != "" && !slices.Contains(render.Layouts, d.Layout):
		return checkChoice("layout", d.Layout, render.Layouts)
	case d.NetworkView != nil && d.FormulaView != nil:
		return fault.Invalidf("the document mixes a network's fields with a formula's")
	case d.Kind == KindNetwork && d.Focus != "" && d.Focus != FocusRoute && d.Focus != FocusWhole:
		return fault.Invalidf("a network's focus must be empty, %s or %s", FocusRoute, FocusWhole)
	case d.Kind == KindNetwork:
		return d.NetworkView.check()
	default:
		return d.FormulaView.check()
	}
}

func (v *NetworkView) check() error {
	if v.Step < 0 {
		return fault.Invalidf("the step must not be negative")
	}
	return checkChoice("view", v.View, Views)
}

func (v *FormulaView) check() error {
	// The reduction judges their range. This keeps out only what JSON cannot hold.
	if _, err := json.Marshal([]float64{v.Z, v.Epsilon}); err != nil {
		return fault.Invalidf("z and epsilon must be finite")
	}
	return checkChoice("stage", v.Stage, stages)
}

func checkChoice(field, value string, choices []string) error {
	if slices.Contains(choices, value) {
		return nil
	}
	return fault.Invalidf("the %s must be one of %s", field, strings.Join(choices, ", "))
}

// Canonical returns the one form in which a checked document is stored and hashed.
func (d *Document) Canonical() []byte {
	canonical := *d
	if d.Layout == render.Layouts[0] {
		canonical.Layout = ""
	}
	var data bytes.Buffer
	encoder := json.NewEncoder(&data)
	// Every link of a network has a ">", which would otherwise take six bytes of the limit.
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(canonical); err != nil {
		panic("share: a document was not checked: " + err.Error())
	}
	return bytes.TrimSuffix(data.Bytes(), []byte("\n"))
}
