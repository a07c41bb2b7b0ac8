package gadgets

import (
	"fmt"
	"strings"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/paint"
)

// TurnTitle gives the ruling on a turn in a few words.
func TurnTitle(r *reduction.Reduction, turn reduction.Turn) string {
	from, to, capacity := reduction.ClauseLabel(turn.In.From.Clause), reduction.ClauseLabel(turn.Out.To.Clause), r.InZ(turn.Capacity)
	switch turn.Ruling {
	case reduction.TooSlow:
		return fmt.Sprintf("Too slow: jumps ahead from %s to %s at only %s", from, to, capacity)
	case reduction.Revisits:
		return fmt.Sprintf("Must revisit %s: jumps back from %s to %s", r.Label(r.ExitOf(turn.Out.To.Clause)), from, to)
	default:
		return fmt.Sprintf("Allowed: stays in %s and carries %s", from, capacity)
	}
}

func (s *builder) literalText(literal reduction.Place, longest int) string {
	return paint.Shorten(s.r.Formula.ShowLiteral(s.r.Literal(literal)), longest)
}

func (s *builder) clauseTitle(clause int) string {
	return reduction.ClauseLabel(clause) + " = " + s.r.Formula.ShowClause(clause)
}

// boxTitle spells a clause out if that fits a width.
func (s *builder) boxTitle(clause int, width float64) string {
	if title := s.clauseTitle(clause); paint.TextWidth(title, fontSize)+8 <= width {
		return title
	}
	return reduction.ClauseLabel(clause)
}

func (s *builder) pairSentence(index int) string {
	return "Forbidden pair: " + s.r.LiteralIn(s.r.Pairs[index].First) + " and " + s.r.LiteralIn(s.r.Pairs[index].Second)
}

func (s *builder) tooltip(v reduction.Vertex) string {
	switch v.Kind {
	case reduction.Source, reduction.Destination, reduction.Entry, reduction.Exit:
		return s.r.Label(v)
	case reduction.Shared:
		return s.r.Label(v) + ". " + s.pairSentence(v.Pair)
	case reduction.Before, reduction.After:
		return fmt.Sprintf("%s: a pad of %s. Files call it %s, as the paper does.", s.r.Label(v), s.r.LiteralIn(v.Place), s.r.Name(v))
	default:
		return s.r.Label(v) + ": " + s.r.LiteralIn(v.Place)
	}
}

func (s *builder) describePart(p part) {
	graph, pairs := s.Stage.Symbol(), phrase.Count(len(p.pairs), "forbidden pair")
	switch s.Focus.Kind {
	case OnClause:
		s.Title = fmt.Sprintf("%s around clause %s", graph, reduction.ClauseLabel(s.Focus.Index))
		s.Caption = fmt.Sprintf("%s: its %s, and the clauses that they lead to.", s.Title, pairs)
	case OnVariable:
		s.Title = fmt.Sprintf("%s around variable %.40s", graph, s.r.Formula.ShowVariable(formula.Variable(s.Focus.Index)))
		s.Caption = fmt.Sprintf("%s: its literals in %s, and their %s.", s.Title, phrase.Count(len(p.clauses), "clause"), pairs)
	default:
		s.Title = fmt.Sprintf("%s for %s", graph, phrase.Count(len(p.clauses), "clause"))
		s.Caption = fmt.Sprintf("%s: %s.", s.Title, s.r.SizeText(s.Stage))
	}
	s.Description = s.Caption + s.listParts(p)
	if s.padDots {
		s.Caption += " The smallest circles are pads."
	}
	if s.middleDots {
		s.Caption += " Names are left out."
	}
	if s.Stage == reduction.Merged {
		s.Legend = []render.LegendEntry{
			{Role: render.Plain, Text: "strong link, " + s.r.InZ(s.r.Strong())},
			{Role: render.Weak, Text: "weak link, " + s.r.InZ(s.r.Weak())},
			{Role: render.Forbidden, Sample: render.NodeSample, Text: "f-node: a forbidden pair, merged"},
		}
	} else {
		s.Legend = []render.LegendEntry{{Role: render.Forbidden, Text: "forbidden pair"}}
	}
	s.explainRoute()
}

// listParts spells out a small figure for those who cannot see it.
func (s *builder) listParts(p part) string {
	const longestList = 12
	var text strings.Builder
	for _, clause := range p.clauses[:min(len(p.clauses), longestList)] {
		fmt.Fprintf(&text, " %s.", s.clauseTitle(clause))
	}
	for _, pair := range p.pairs[:min(len(p.pairs), longestList)] {
		fmt.Fprintf(&text, " %s.", s.pairSentence(pair))
	}
	if max(len(p.clauses), len(p.pairs)) > longestList {
		text.WriteString(" And so on.")
	}
	return text.String()
}

func (s *builder) describeOverview(reason string, clauses []int) {
	s.Title = "Overview of " + s.Stage.Symbol()
	s.Caption = fmt.Sprintf("%s%s, which has %s. Each literal's path is drawn as one node, and the pairs are left out.", reason, s.Title, s.r.SizeText(s.Stage))
	if all := len(s.r.Formula.Clauses); len(clauses) < all {
		s.Caption += fmt.Sprintf(" Only clauses %d to %d of %d fit in a picture.", clauses[0]+1, clauses[len(clauses)-1]+1, all)
	}
	s.Description = s.Caption
	s.explainRoute()
}

// explainRoute brings the route to the front, and adds it to the legend and the description.
func (s *builder) explainRoute() {
	if s.Route == nil {
		return
	}
	s.raiseRoute()
	s.Legend = append(s.Legend, render.LegendEntry{Role: render.Best, Text: "route"})
	switch {
	case len(s.Blocked) > 0:
		s.Legend = append(s.Legend, render.LegendEntry{Role: render.Bottleneck, Sample: render.RingSample, Text: "clause with no true literal"})
		s.Description += fmt.Sprintf(" The route is blocked at %s.", s.clauseTitle(s.Blocked[0]))
	case len(s.jumps) > 0 && s.Stage != reduction.Merged:
		s.Legend = append(s.Legend, render.LegendEntry{Role: render.Bottleneck, Text: "cheating: skips clauses"})
		s.Description += fmt.Sprintf(" The route skips clauses, which is cheating. %s.", s.pairSentence(s.Route.Jumps[0]))
	case len(s.jumps) > 0:
		s.Legend = append(s.Legend, render.LegendEntry{Role: render.Bottleneck, Text: "jump ahead, too slow: " + s.r.InZ(s.r.Weak()/2)})
		s.Description += fmt.Sprintf(" The route skips clauses by a turn that is too slow. %s.", s.pairSentence(s.Route.Jumps[0]))
	default:
		s.Description += " A route runs from S to D through one literal of each clause."
	}
}

func (s *builder) describeTurns(index int) {
	s.Title = "The four turns at " + s.r.Label(s.r.SharedNode(index))
	s.Caption = fmt.Sprintf("%s. %s. A relay carries the product of its two links’ capacities over their sum.", s.Title, s.pairSentence(index))
	s.Description = s.Caption
	for _, box := range s.Boxes {
		s.Description += " " + box.Title + "."
	}
	s.Legend = []render.LegendEntry{
		{Role: render.Best, Text: "allowed"},
		{Role: render.Bottleneck, Text: "too slow"},
		{Role: render.Walk, Text: "not a simple route"},
		{Role: render.Elided, Text: "rest of the chain"},
	}
}
