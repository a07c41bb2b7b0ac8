package sat

// propagate makes true the last open literal of every clause whose others are false. It returns a clause that has
// become false, or noClause.
func (s *Solver) propagate() clauseID {
	for s.propagated < len(s.trail) {
		falsified := s.trail[s.propagated].Not()
		s.propagated++
		s.meter.Add(1 + len(s.watches[falsified])/4)
		if conflict := s.visitWatches(falsified); conflict != noClause {
			return conflict
		}
	}
	return noClause
}

// visitWatches lets each clause that watches a literal which has become false watch another. A clause that has no other
// is true, implies its first literal, or is the conflict.
func (s *Solver) visitWatches(falsified Lit) clauseID {
	values, watches, kept := s.values, s.watches[falsified], 0
clauses:
	for i, w := range watches {
		if values[w.blocker] != isTrue {
			lits := s.lits(w.clause)
			first := lits[0] ^ lits[1] ^ falsified
			w.blocker = first
			if values[first] != isTrue {
				lits[0] = first
				for j := 2; j < len(lits); j++ {
					if other := lits[j]; values[other] != isFalse {
						lits[1], lits[j] = other, falsified
						s.watches[other] = append(s.watches[other], w)
						continue clauses
					}
				}
				lits[1] = falsified
				if values[first] == isFalse {
					s.watches[falsified] = append(watches[:kept], watches[i:]...)
					return w.clause
				}
				s.assign(first, w.clause)
			}
		}
		watches[kept] = w
		kept++
	}
	s.watches[falsified] = watches[:kept]
	return noClause
}
