package editor

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/picture"
	"github.com/hdroute/hdroute/internal/solve"
)

// stageWords are the words that each stage brings in. Its explanation has the first of them.
var stageWords = map[reduction.Stage][]string{
	reduction.Split:  {`chain`, `G°`},
	reduction.Padded: {`\bpads?\b`, `\b(in|out)₁`, `G★`},
	reduction.Merged: {`f-node`, `\bf[₀-₉]`, `\bZ\b`, `ε`, `G•`, `capacit`, `\bcarr(y|ies)`, `weak`, `strong`, `slow`, `jump`, `\bturns?\b`, `relay`, `merge`, `\blimit `},
}

func TestAStageUsesOnlyWordsThatItHasShown(t *testing.T) {
	outcomes := map[solve.Outcome]bool{}
	for _, text := range []string{
		"(!x1 | x2 | x3) & (x4 | x1 | !x2) & (!x1 | x3 | !x5)", "(p | q) & (!p | !q)", "(p | q) & (!p | q) & (p | !q) & (!p | !q)", "p & () & !p",
		"p & !p" + strings.Repeat(" & q", 15),
	} {
		r, err := new(Session).reduce(text, FormulaRequest{Z: 2, Epsilon: 0.5})
		if err != nil {
			t.Fatal(err)
		}
		verdicts := allVerdicts(t, r)
		for _, verdict := range verdicts {
			outcomes[verdict.Outcome] = true
		}
		stages := reduction.Stages()
		for i, stage := range stages {
			if words := stageWords[stage]; words != nil && !regexp.MustCompile(words[0]).MatchString(NewOutline(r).Stages[stage].What) {
				t.Errorf("%s does not bring in %s", stage, words[0])
			}
			var later []string
			for _, next := range stages[i+1:] {
				later = append(later, stageWords[next]...)
			}
			if len(later) == 0 {
				continue
			}
			if found := regexp.MustCompile(`.{0,40}(` + strings.Join(later, "|") + `).{0,40}`).FindString(allSaid(t, r, stage, verdicts)); found != "" {
				t.Errorf("%s of %s says %q", stage, text, found)
			}
		}
	}
	if len(outcomes) != 4 {
		t.Errorf("the outcomes tried are %v", outcomes)
	}
}

func allVerdicts(t *testing.T, r *reduction.Reduction) []*solve.FormulaVerdict {
	stopped, stop := context.WithCancel(t.Context())
	stop()
	verdicts := []*solve.FormulaVerdict{solve.Try(r, "x1,x5,p"), solve.Try(r, "x3,x4,!p")}
	for _, ctx := range []context.Context{t.Context(), stopped} {
		verdict, err := solve.Formula(ctx, r, solve.FormulaQuery{Optimise: true})
		if err != nil {
			t.Fatal(err)
		}
		verdicts = append(verdicts, verdict)
	}
	return verdicts
}

// allSaid collects what the page can say at a stage: its explanation, verdicts, pictures, pairs and tried routes.
func allSaid(t *testing.T, r *reduction.Reduction, stage reduction.Stage, verdicts []*solve.FormulaVerdict) string {
	var said strings.Builder
	fmt.Fprintln(&said, NewOutline(r).Stages[stage])
	for _, verdict := range verdicts {
		fmt.Fprintln(&said, verdict.Headline, verdict.DetailAt(stage))
		if verdict.DetailAt(stage) == "" {
			t.Errorf("%s has no words for %s", stage, verdict.Outcome)
		}
		for _, focus := range []string{"", "clause:1", "variable:" + r.Formula.Names[0]} {
			p, err := picture.OfReduction(r, verdict, picture.Options{Stage: string(stage), Focus: focus})
			if err != nil {
				t.Fatal(err)
			}
			fmt.Fprintln(&said, p.Figure.Description, p.Figure.Caption)
			for _, entry := range p.Figure.Legend {
				fmt.Fprintln(&said, entry.Text)
			}
			for _, node := range p.Figure.Nodes {
				fmt.Fprintln(&said, node.Label, node.Note, node.Tooltip)
			}
			for _, edge := range p.Figure.Edges {
				fmt.Fprintln(&said, edge.Label, edge.Tooltip)
			}
		}
	}
	for pair := range r.Pairs {
		fmt.Fprintln(&said, NewJunction(r, pair).Conflict)
	}
	trial := solve.NewFormulaTrial(r, stage)
	for open := [][]solve.Hop{nil}; len(open) > 0; open = open[1:] {
		tried := trial.Judge(open[0], solve.NoPick)
		fmt.Fprintln(&said, tried.CapacityText, tried.Heading, tried.Sentence, tried.Comparison, tried.Nodes, tried.Next)
		fmt.Fprintln(&said, trial.Judge(open[0], r.Number(r.EntryOf(len(r.Formula.Clauses)))).Refusal)
		for _, next := range tried.Next {
			open = append(open, append(slices.Clone(tried.Hops), next.Hop))
		}
	}
	return said.String()
}
