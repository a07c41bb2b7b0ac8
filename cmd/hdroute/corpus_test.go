package main

import (
	"math"
	"testing"

	"github.com/hdroute/hdroute/internal/corpus"
)

func TestCorpusAnswers(t *testing.T) { checkCorpus(t, ".") }

func TestCorpusAnswersWithMedia(t *testing.T) { checkCorpus(t, "media") }

// checkCorpus checks the widest route only where its capacity is given.
func checkCorpus(t *testing.T, folder string) {
	queries, err := corpus.Queries(corpus.Path(t, folder))
	if err != nil || len(queries) == 0 {
		t.Fatalf("%d queries: %v", len(queries), err)
	}
	agrees := func(got, want float64) bool { return math.Abs(got-want) <= 1e-9*want }
	for _, q := range queries {
		t.Run(q.File, func(t *testing.T) {
			args := append([]string{"solve", corpus.Path(t, q.File), "--from", q.From, "--to", q.To, "--json"}, q.Args...)
			report := invoke(t, "", args...).expect(t, 0).report(t)
			if report.Status != "optimal" || !agrees(report.Capacity, q.Capacity) || q.FDCapacity != 0 && !agrees(report.Widest.FDCapacity, q.FDCapacity) {
				t.Errorf("%v: %s %v with widest %v, want %v with %v", args[2:], report.Status, report.Capacity, report.Widest.FDCapacity, q.Capacity, q.FDCapacity)
			}
		})
	}
}
