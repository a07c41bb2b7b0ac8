package render

import (
	"bytes"
	"cmp"
	"encoding/json"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/hdroute/hdroute/internal/fault"
)

// The limits of a figure from outside, each beyond what any view makes. Tooltips, keys, the title and the description are
// only copied into the picture, so maxFigureBytes is limit enough for them.
const (
	maxFigureBytes       = 8 << 20
	maxNodes             = 3 * MaxLinks
	maxObjects           = 200_000
	maxLegend, maxFooter = 20, 20
	maxLine, maxCaption  = 200, 2000
	maxCurvePoints       = 64
	maxPlace, maxSize    = 2_000_000, 2000
	maxZoom, maxWeight   = 200, 100
)

// isKey reports whether a class is "k", a word and one or two numbers, joined by hyphens.
func isKey(class string) bool {
	madeOf := func(part, characters string, most int) bool {
		return within(len(part), 1, most) && strings.Trim(part, characters) == ""
	}
	parts := strings.Split(class, "-")
	return within(len(parts), 3, 4) && parts[0] == "k" && madeOf(parts[1], "abcdefghijklmnopqrstuvwxyz", 20) &&
		!slices.ContainsFunc(parts[2:], func(part string) bool { return !madeOf(part, "0123456789", 10) })
}

// ParseFigure reads a figure's JSON, as a browser sends it for Graphviz to draw. What it accepts is safe to draw in every
// output. Its errors are *fault.Error.
func ParseFigure(data []byte) (*Figure, error) {
	// An empty object takes two bytes here and two hundred in memory.
	if len(data) > maxFigureBytes || bytes.Count(data, []byte("{")) > maxObjects {
		return nil, fault.TooLargef("the figure is past the limit of %d MB or %d parts", maxFigureBytes>>20, maxObjects)
	}
	if !json.Valid(data) {
		return nil, fault.Invalidf("the figure cannot be read: it is not JSON")
	}
	decoder, figure := json.NewDecoder(bytes.NewReader(data)), new(Figure)
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(figure); err != nil {
		return nil, fault.Invalidf("the figure cannot be read: %.100s", err)
	}
	if err := figure.check(); err != nil {
		return nil, err
	}
	return figure, nil
}

func (f *Figure) check() error {
	if len(f.Nodes) > maxNodes || max(len(f.Edges), len(f.Boxes)) > MaxLinks {
		return fault.TooLargef("the figure is past the limit of %d nodes, %d edges or %[2]d boxes", maxNodes, MaxLinks)
	}
	c := checker{nodes: len(f.Nodes), boxed: map[int]bool{}}
	_, engine := engineLimits[f.Layout]
	c.want(engine || !f.Layout.IsEngine(), "layout")
	c.want(utf8.RuneCountInString(f.Caption) <= maxCaption, "caption")
	c.want(len(f.Legend) <= maxLegend && within(f.FooterLines, 0, maxFooter), "footer")
	for _, entry := range f.Legend {
		c.want(entry.Role.known() && within(entry.Sample, LineSample, SquareNodeSample), "legend")
		c.lines(entry.Text)
	}
	for _, n := range f.Nodes {
		c.node(n)
	}
	for _, e := range f.Edges {
		c.edge(e)
	}
	for _, b := range f.Boxes {
		c.box(b)
	}
	if c.wrong != "" {
		return fault.Invalidf("the figure has a bad %s", c.wrong)
	}
	return f.Engine().CheckSize(len(f.Nodes), len(f.Edges))
}

// checker remembers the first thing that is wrong with a figure.
type checker struct {
	wrong string
	nodes int
	boxed map[int]bool
}

func within[T cmp.Ordered](value, least, most T) bool { return value >= least && value <= most }

func (r Role) known() bool {
	_, drawn := pens[r]
	return drawn || r == Plain || r == Text
}

func (c *checker) want(holds bool, what string) {
	if !holds && c.wrong == "" {
		c.wrong = what
	}
}

func (c *checker) lines(texts ...string) {
	for _, text := range texts {
		c.want(utf8.RuneCountInString(text) <= maxLine, "length of text")
	}
}

func (c *checker) places(points ...point) {
	for _, p := range points {
		c.want(max(math.Abs(p.X), math.Abs(p.Y)) <= maxPlace, "place")
	}
}

func (c *checker) look(l Look) {
	c.want(l.Role.known(), "role")
	c.want(l.Zoom <= maxZoom, "zoom")
	c.want(!slices.ContainsFunc(l.Keys, func(key string) bool { return !isKey(key) }), "key")
}

func (c *checker) node(n Node) {
	c.look(n.Look)
	c.lines(n.Label, n.Note, n.Value)
	c.places(n.At, *cmp.Or(n.LabelBy, &point{}))
	c.want(n.Ring.known(), "ring")
	c.want((n.Size == 0 || within(n.Size, 1, maxSize)) && within(n.MinWidth, 0, maxSize), "size")
	c.want(n.Pin == "" || n.Pin == PinLeft || n.Pin == PinRight, "pin")
}

func (c *checker) edge(e Edge) {
	c.look(e.Look)
	c.lines(e.Label, e.Note)
	c.places(e.Curve...)
	if e.LabelAt != nil {
		c.places(*e.LabelAt)
	}
	c.want(within(e.From, 0, c.nodes-1) && within(e.To, 0, c.nodes-1), "end of an edge")
	c.want(e.Arrows == Forward || e.Arrows == BothWays || e.Arrows == NoArrows, "choice of arrows")
	c.want(e.Curve == nil || within(len(e.Curve), 4, maxCurvePoints) && len(e.Curve)%3 == 1, "curve")
	c.want(within(e.Weight, 0, maxWeight), "weight")
	c.want(within(e.Lane, 0, MaxLinks), "lane")
}

func (c *checker) box(b Box) {
	c.look(b.Look)
	c.lines(b.Title)
	c.places(b.Min, b.Max)
	c.want(b.Min.X <= b.Max.X && b.Min.Y <= b.Max.Y, "box")
	for _, v := range b.Members {
		c.want(within(v, 0, c.nodes-1) && !c.boxed[v], "member of a box")
		c.boxed[v] = true
	}
}
