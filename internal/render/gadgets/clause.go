package gadgets

import (
	"github.com/hdroute/hdroute/internal/algo/reduction"
)

// A partner's box has room for its title on one side of the wire that enters it.
const (
	partnerHalf, partnerGap = 64, 4
	partnerHead             = 20
)

// drawClause draws one clause whole, and of each partner only the slot that they share, in a small box of its own.
// Partners in earlier clauses stand above and those in later ones below, in one tier for each of the clause's literals.
func (s *builder) drawClause(p part) {
	clause := s.Focus.Index
	b := newRows(tightDimensions(s.r, s.Stage, middleNames))
	own := p.literals[clause]
	earlier, later := make([][]reduction.Place, len(own)), make([][]reduction.Place, len(own))
	half := max(partnerHalf, b.slotHalf+partnerGap)
	tier := map[reduction.Place]bool{}
	for j, literal := range own {
		for _, index := range s.r.Chain(literal) {
			// A literal that is written twice shares its partners, which keep the first one's tier.
			switch partner := s.r.Pairs[index].Partner(literal); {
			case tier[partner]:
			case partner.Clause < clause:
				earlier[j], tier[partner] = append(earlier[j], partner), true
			default:
				later[j], tier[partner] = append(later[j], partner), true
			}
		}
	}
	top := b.addGutters(b.addTiers(earlier, 0), s.Stage)
	b.addTiers(later, b.addGutters(b.addClause(clause, own, top), s.Stage))

	b.placePairs(s.r, p.pairs, func(literal reduction.Place) float64 {
		if literal.Clause == clause {
			return b.slotHalf
		}
		return half
	})
	for _, index := range p.pairs {
		s.putPair(b, index)
		s.framePartner(b, index, half-partnerGap)
	}
	s.putUnpaired(b, own)
	s.frameClause(b, clause, own)
	for _, other := range p.clauses {
		for _, literal := range p.literals[other] {
			if other != clause {
				s.linkChain(b, literal)
			}
		}
	}
}

// addGutters adds the room between the clause and its partners, from a height on, and returns the height below it.
// So many f-nodes are best staggered.
func (b *rows) addGutters(y float64, stage reduction.Stage) float64 {
	const margin = 14
	if b.addGutter(y + margin + b.size/2); stage != reduction.Merged {
		return y + 2*margin
	}
	b.addGutter(y + margin + 1.6*b.size)
	return y + 2*margin + 2.1*b.size
}

// addTiers adds a lane for each group of partners, from a height on, and returns the height below them.
func (b *rows) addTiers(tiers [][]reduction.Place, y float64) float64 {
	for _, partners := range tiers {
		if len(partners) > 0 {
			b.addLane(y+partnerHead+b.lane/2, partners...)
			y += partnerHead + b.lane + boxPadding + 2*partnerGap
		}
	}
	return y
}

func (s *builder) framePartner(b *rows, index int, half float64) {
	partner := s.r.Pairs[index].First
	if partner.Clause == s.Focus.Index {
		partner = s.r.Pairs[index].Second
	}
	x, y := b.columns[index], b.laneHeight(partner)
	top := y - b.lane/2 - partnerHead
	s.box(partner.Clause, point{X: x - half, Y: top}, point{X: x + half, Y: y + b.lane/2 + boxPadding})
	s.write(reduction.ClauseLabel(partner.Clause), point{X: x - half + 8, Y: top + 12}, clauseKeys(partner.Clause))
	s.writeLiteral(partner, 5, point{X: x + 18, Y: top + 12})
}
