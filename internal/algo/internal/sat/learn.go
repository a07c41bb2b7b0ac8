package sat

import "slices"

// mark is what the analysis of one conflict knows about a variable.
type mark int8

const (
	unmarked mark = iota
	// covered variables are in the lesson, or follow from those that are.
	covered
	// independent variables are known not to follow from the lesson.
	independent
)

// analysis is the scratch memory of learnFrom.
type analysis struct {
	lesson []Lit
	marks  []mark
	marked []Var
	// levelSeenAt is the last conflict whose lesson had a literal of each level.
	levelSeenAt []int
}

// learnFrom turns a conflict into a clause that prevents it, and goes back to the first level where that clause
// implies something.
func (s *Solver) learnFrom(conflict clauseID) {
	if len(s.decisions) == 0 {
		s.contradicted = true
		return
	}
	s.resolve(conflict)
	rest := slices.DeleteFunc(s.lesson[1:], func(l Lit) bool { return s.follows(l.variable(), 0) })
	lesson := s.lesson[:1+len(rest)]
	for _, v := range s.marked {
		s.marks[v] = unmarked
	}
	s.marked = s.marked[:0]
	s.order.decay()

	span, backTo := 1, int32(0)
	for i, lit := range rest {
		level := s.levels[lit.variable()]
		if s.levelSeenAt[level] != s.Conflicts {
			s.levelSeenAt[level] = s.Conflicts
			span++
		}
		if level > backTo { // The second watch must be the literal that became false last.
			backTo, rest[0], rest[i] = level, lit, rest[0]
		}
	}
	s.backtrack(int(backTo))
	reason := noClause
	if len(lesson) > 1 {
		reason = s.add(lesson, span)
	}
	s.assign(lesson[0], reason)
}

// resolve replaces literals of the present level by their reasons until one is left, which goes first in the lesson.
func (s *Solver) resolve(conflict clauseID) {
	s.lesson = append(s.lesson[:0], 0)
	open, at := 0, len(s.trail)
	for clause := conflict; ; clause = s.reasons[s.trail[at].variable()] {
		s.meter.Add(1 + len(s.lits(clause))/2)
		for _, lit := range s.lits(clause) {
			v := lit.variable()
			if s.marks[v] != unmarked || s.levels[v] == 0 {
				continue
			}
			s.setMark(v, covered)
			s.order.bump(v)
			if int(s.levels[v]) == len(s.decisions) {
				open++
			} else {
				s.lesson = append(s.lesson, lit)
			}
		}
		at--
		for s.marks[s.trail[at].variable()] == unmarked {
			at--
		}
		if open--; open == 0 {
			s.lesson[0] = s.trail[at].Not()
			return
		}
	}
}

// follows reports whether the other literals of the lesson imply a variable's value, which the lesson can then omit.
func (s *Solver) follows(v Var, depth int) bool {
	const deepest = 64
	if s.reasons[v] == noClause || depth > deepest {
		return false
	}
	for _, lit := range s.lits(s.reasons[v]) {
		cause := lit.variable()
		if cause == v || s.marks[cause] == covered || s.levels[cause] == 0 {
			continue
		}
		if s.marks[cause] == independent || !s.follows(cause, depth+1) {
			s.setMark(cause, independent)
			return false
		}
		s.setMark(cause, covered)
	}
	return true
}

func (s *Solver) setMark(v Var, m mark) {
	s.marks[v] = m
	s.marked = append(s.marked, v)
}
