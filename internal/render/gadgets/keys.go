package gadgets

import (
	"slices"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/render"
)

func clauseKeys(clause int) []string { return []string{render.Key("clause", clause)} }

func subKey(kind string, major, minor int) string {
	return render.Key(render.Key(kind, major)[len("k-"):], minor)
}

func literalKey(literal reduction.Place) string {
	return subKey("literal", literal.Clause, literal.Position)
}

func (s *builder) variableKey(literal reduction.Place) string {
	return render.Key("variable", s.r.Literal(literal).Variable)
}

func (s *builder) literalKeys(literal reduction.Place) []string {
	return []string{literalKey(literal), render.Key("clause", literal.Clause), s.variableKey(literal)}
}

// wholeLiteralKeys are for an element that stands for a literal in all of its pairs.
func (s *builder) wholeLiteralKeys(literal reduction.Place) []string {
	keys := s.literalKeys(literal)
	if len(s.r.Pairs) <= maxKeyedPairs {
		for _, pair := range s.r.Chain(literal) {
			keys = append(keys, render.Key("pair", pair))
		}
	}
	return keys
}

// maxKeyedPairs keeps an overview's keys from outweighing its drawing.
const maxKeyedPairs = 10_000

func (s *builder) pairKeys(index int) []string {
	pair := s.r.Pairs[index]
	return []string{render.Key("pair", index), literalKey(pair.First), literalKey(pair.Second), s.variableKey(pair.First)}
}

func (s *builder) numberKey(v reduction.Vertex) string { return render.Key("vertex", s.r.Number(v)) }

func (s *builder) vertexKeys(v reduction.Vertex) []string {
	switch {
	case v.Kind == reduction.Source || v.Kind == reduction.Destination:
		return nil
	case v.Kind == reduction.Entry:
		return clauseKeys(v.Clause)
	case v.Kind == reduction.Exit:
		return append(clauseKeys(v.Clause), render.Key("exit", v.Clause))
	case v.Kind == reduction.Shared:
		return s.pairKeys(v.Pair)
	case v.Pair == reduction.NoPair:
		return s.wholeLiteralKeys(v.Place)
	default:
		return append(s.literalKeys(v.Place), render.Key("pair", v.Pair))
	}
}

func (s *builder) edgeKeys(e reduction.Edge) []string {
	if e.Stretch == reduction.Approach(e.Stretch.Clause) {
		return nil
	}
	keys := []string{literalKey(e.Stretch.Place), s.variableKey(e.Stretch.Place)}
	for _, end := range []reduction.Vertex{e.From, e.To} {
		if end.Kind != reduction.Shared {
			continue
		}
		keys = slices.Insert(keys, 0, render.Key("pair", end.Pair))
		for t, turn := range s.r.Turns(end.Pair) {
			if turn.In == e || turn.Out == e {
				keys = append(keys, subKey("turn", end.Pair, t))
			}
		}
	}
	return keys
}
