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

	// streak counts the last verdicts that were the same: up for yes, and down for no.
	streak int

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
		s.giveHint()
	}
	before := l.solver.Conflicts
	verdict := l.solver.Run()
	l.conflicts += l.solver.Conflicts - before
	switch verdict {
	case sat.Satisfiable:
		l.streak = max(l.streak, 0) + 1
		s.offer(l.question.Walk(l.solver.Holds))
	case sat.Unsatisfiable:
		l.streak = min(l.streak, 0) - 1
		s.refute(l.target)
	case sat.Unknown:
	}
}

// giveHint lets the solver start from a walk that keeps within the target. Clause learning is poor at finding its way
// through a mesh, and is then left with the places where that walk cheats.
func (s *search) giveHint() {
	l, w := &s.learner, &s.walker
	w.start(s.ends, l.target)
	if w.next(l.target, &s.meter) == nil {
		l.question.Suggest(w.walk, l.solver.Prefer)
	}
}

// nextTarget halves the gap between the bounds, unless the caller has a target of their own. When two verdicts in a row
// move the same bound, the other is often the answer, so it asks that outright.
func (s *search) nextTarget() float64 {
	switch streak := s.learner.streak; {
	case s.goal > 0:
		return s.goal
	case streak > 0 && streak%2 == 0:
		return s.bound
	case streak < 0 && streak%2 == 0:
		return s.ceiling()
	}
	return (s.bound + s.ceiling()) / 2
}
