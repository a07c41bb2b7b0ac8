package graphml

import (
	"math"
	"strings"

	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// freifunkSigns recognises a Freifunk graph.json that was saved as GraphML. Its "tq" is the cost 255/TQ, whereas a TQ
// proper is a fraction of 1 or a whole number.
type freifunkSigns struct{ bidirect, belowOne, fractional bool }

func (s *freifunkSigns) see(attributes []collect.Attribute) {
	for _, a := range attributes {
		s.bidirect = s.bidirect || a.Name == "bidirect"
		if a.Name != "tq" {
			continue
		}
		if tq, ok := numeral.ParseDecimal(strings.TrimSpace(a.Value)); ok && tq > 0 {
			s.belowOne, s.fractional = s.belowOne || tq < 1, s.fractional || tq != math.Trunc(tq)
		}
	}
}

func (s *freifunkSigns) apply(f *collect.Format) {
	if s.bidirect && s.fractional && !s.belowOne {
		f.Column, f.Metric = "tq", vocab.Cost
		f.Basis = `Beside "bidirect", a "tq" from 1 upwards is Freifunk's cost 255/TQ.`
	}
}
