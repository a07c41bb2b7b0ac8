package picture

import (
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/render"
)

// Picture is a view that is ready for any output.
type Picture struct {
	// Figure is what Graphviz can draw. A schedule has none.
	Figure *render.Figure
	// Stopped says that the picture shows the best route so far, and no proven one.
	Stopped bool

	schedule []byte
	// smaller, if set, makes the figure again with at most so many links.
	smaller func(maxLinks int) *render.Figure
}

// SVG draws the picture at once, without Graphviz.
func (p *Picture) SVG() []byte {
	if p.Figure == nil {
		return p.schedule
	}
	return p.Figure.SVG()
}

// DOT writes what Graphviz is given.
func (p *Picture) DOT() (string, error) {
	if p.Figure == nil {
		return "", fault.Invalidf("the schedule has no DOT form: ask for SVG")
	}
	return p.Figure.DOT(), nil
}

// TikZ writes the picture as a LaTeX document. Of a network that TeX cannot hold, it has the route and its surroundings.
// An engine's layout takes Graphviz, and so package export: here it is refused.
func (p *Picture) TikZ() (string, error) {
	// pdflatex takes 2.2 words of memory for each byte, and has 3 million to spare. Any fewLinks links fit.
	const maxBytes, fewLinks = 1_100_000, 1000
	if p.Figure == nil {
		return "", fault.Invalidf("the schedule has no TikZ form: ask for SVG")
	}
	if p.Figure.Layout.IsEngine() {
		return "", fault.Invalidf("TikZ in the %s layout needs Graphviz, which the server and the command line have: or use %v", p.Figure.Layout, fault.Flag("layout", "auto"))
	}
	text := p.Figure.TikZ()
	if len(text) > maxBytes && p.smaller != nil {
		text = p.smaller(fewLinks).TikZ()
	}
	if len(text) > maxBytes {
		return "", fault.TooLargef("this picture is past the limit of 1.1 MB of TikZ, which is what pdflatex can hold: ask for SVG, or choose a focus")
	}
	return text, nil
}
