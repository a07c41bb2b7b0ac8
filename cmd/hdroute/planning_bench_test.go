package main

import (
	"testing"

	"github.com/hdroute/hdroute/internal/corpus"
)

// BenchmarkPlanning times whole commands on the largest real map. solve shows what reading the file costs.
func BenchmarkPlanning(b *testing.B) {
	aachen := corpus.Path(b, "networks/aachen.meshviewer.json")
	for _, reading := range [][]string{{"--media=false"}, {"--media"}} {
		for _, command := range [][]string{
			{"solve", aachen, "--from", "n2048", "--to", "n0085"},
			{"upgrades", aachen, "--from", "n2048", "--to", "n0085"},
			{"survey", aachen},
		} {
			b.Run(command[0]+" "+reading[0], func(b *testing.B) {
				for b.Loop() {
					if got := runOn(b.Context(), console{}, "", append(command, reading...)...); got.status != 0 {
						b.Fatal(got.stderr)
					}
				}
			})
		}
	}
}
