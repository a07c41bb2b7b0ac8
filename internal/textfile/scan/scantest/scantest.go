// Package scantest makes texts on which to compare a scan.Match with the regular expression that says what it means.
package scantest

import (
	"math/rand/v2"
	"slices"
)

// Near returns the samples and some thousand seeded variants, each with up to three pieces cut out or taken from another sample.
func Near(samples ...string) []string {
	const variants = 4000
	random, texts := rand.New(rand.NewPCG(1, 2)), slices.Clone(samples)
	sample := func() []rune { return []rune(samples[random.IntN(len(samples))]) }
	piece := func(text []rune) (from, to int) {
		from = random.IntN(len(text) + 1)
		return from, min(len(text), from+random.IntN(3))
	}
	for range variants {
		text := sample()
		for range 1 + random.IntN(3) {
			other := sample()
			from, to := piece(text)
			otherFrom, otherTo := piece(other)
			text = slices.Replace(text, from, to, other[otherFrom:otherTo]...)
		}
		if len(text) > 0 {
			texts = append(texts, string(text))
		}
	}
	return texts
}
