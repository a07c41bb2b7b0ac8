package sat

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/hdroute/hdroute/internal/algo/internal/work"
)

func newFormula(vars int) *Formula { return &Formula{vars: vars} }

func satisfies(f *Formula, holds func(Lit) bool) bool {
	for clause := range f.clauses() {
		if !slices.ContainsFunc(clause, holds) {
			return false
		}
	}
	return true
}

func satisfiableByTrial(f *Formula) bool {
	for assignment := range 1 << f.vars {
		if satisfies(f, func(l Lit) bool { return assignment>>l.variable()&1 == 1 != l.negated() }) {
			return true
		}
	}
	return false
}

// decide runs a solver to its verdict, and checks the assignment if there is one.
func decide(t *testing.T, f *Formula, s *Solver) bool {
	t.Helper()
	verdict := Unknown
	for verdict == Unknown {
		verdict = s.Run()
		if learned := len(s.arena) - int(s.firstLearned); verdict == Unknown && learned > s.room {
			t.Fatalf("learned clauses take %d words, with room for %d", learned, s.room)
		}
	}
	if verdict == Satisfiable && !satisfies(f, s.Holds) {
		t.Fatalf("the assignment does not satisfy %v", f)
	}
	return verdict == Satisfiable
}

func TestAgreesWithTryingEveryAssignment(t *testing.T) {
	const formulas = 5000
	var satisfiable, merged, learned int
	for seed := range uint64(formulas) {
		random := rand.New(rand.NewPCG(seed, 0))
		f := newFormula(1 + random.IntN(10))
		// Odd seeds have mostly positive choices and pairs that exclude each other, among which there are twins.
		for range random.IntN(6 * f.vars) {
			clause := make([]Lit, []int{1, 2, 3, 3}[min(3, random.IntN(30))])
			sign := Lit(random.IntN(2))
			for i := range clause {
				if seed%2 == 0 {
					sign = Lit(random.IntN(2))
				}
				clause[i] = Var(random.IntN(f.vars)).Lit() | sign
			}
			if seed%2 == 1 && sign == 1 {
				clause = clause[:min(2, len(clause))]
			}
			f.Add(clause...)
		}
		s := New(f, new(work.Meter))
		got := decide(t, f, s)
		if got != satisfiableByTrial(f) {
			t.Fatalf("seed %d: got %v for %v", seed, got, f)
		}
		if got {
			satisfiable++
		}
		merged += min(1, len(s.renamings[1])-len(s.levels))
		learned += min(1, s.Conflicts)
	}
	if least := min(satisfiable, formulas-satisfiable, merged, learned); least < formulas/20 {
		t.Errorf("too little variety: %d satisfiable, %d with twins, %d with conflicts", satisfiable, merged, learned)
	}
}

func TestPigeonsFitOnlyIfThereAreEnoughHoles(t *testing.T) {
	const holes = 7
	for _, pigeons := range []int{holes, holes + 1} {
		f := new(Formula)
		byHole := make([][]Lit, holes)
		for range pigeons {
			var somewhere []Lit
			for hole := range byHole {
				somewhere = append(somewhere, f.NewVar().Lit())
				byHole[hole] = append(byHole[hole], somewhere[hole])
			}
			f.Add(somewhere...)
		}
		for _, lits := range byHole {
			f.AtMostOne(lits)
		}
		s := New(f, new(work.Meter))
		s.room = 16 // It must forget at once.
		if got := decide(t, f, s); got != (pigeons == holes) || !got && s.room < 2*firstRoom/8 {
			t.Errorf("%d pigeons: got %v, with room for %d words", pigeons, got, s.room)
		}
	}
}

func TestAtMostOneAllowsExactlyThat(t *testing.T) {
	for count := range 11 {
		for assignment := range uint(1) << count {
			f, lits := newFormula(count), make([]Lit, count)
			for v := range Var(count) {
				lits[v] = v.Lit()
				f.Add(v.Lit() ^ Lit(^assignment>>v&1))
			}
			f.AtMostOne(lits)
			if got := decide(t, f, New(f, new(work.Meter))); got != (bits.OnesCount(assignment) <= 1) {
				t.Fatalf("%d literals set as %b: got %v", count, assignment, got)
			}
		}
	}
}
