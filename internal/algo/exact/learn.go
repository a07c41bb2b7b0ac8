package exact

import (
	"github.com/hdroute/hdroute/internal/algo/internal/sat"
	"github.com/hdroute/hdroute/internal/algo/internal/turns"
)

// learner is the clause-learning half of a search. It asks one question at a time: does some route keep within target?
type learner struct {
	target   float64
	question *turns.Question
	solver   *sat.Solver

	formulas, conflicts int
}

// learn works on the open question for a short while. A yes gives a better route, and a no a better bound.
func (s *search) learn() {
	l := &s.learner
	if l.solver == nil || l.target < s.bound || l.target > s.ceiling() {
		l.formulas++
		l.target, l.question, l.solver = s.nextTarget(), nil, nil // The old ones may go before the new are built.
		l.question = turns.Ask(s.net, s.ends, l.target, &s.meter)
		l.solver = sat.New(&l.question.Formula, &s.meter)
	}
	before := l.solver.Conflicts
	verdict := l.solver.Run()
	l.conflicts += l.solver.Conflicts - before
	switch verdict {
	case sat.Satisfiable:
		s.offer(l.question.Walk(l.solver.Holds))
	case sat.Unsatisfiable:
		s.refute(l.target)
	case sat.Unknown:
	}
}

// nextTarget halves the gap between the bounds, unless the caller has a target of their own.
func (s *search) nextTarget() float64 {
	if s.goal > 0 {
		return s.goal
	}
	return (s.bound + s.ceiling()) / 2
}
