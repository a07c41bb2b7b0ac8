package numeral

import (
	"math/rand/v2"
	"strconv"
	"testing"
)

func TestShortNumbersAreExact(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		digits := strconv.FormatInt(random.Int64N(1e14)>>random.IntN(46), 10)
		point := random.IntN(len(digits) + 1)
		text := digits[:point] + "." + digits[point:]
		want, _ := strconv.ParseFloat(text, 64)
		if got, ok := parseShort(text); !ok || got.Value != want || got.Ambiguous != mayGroup(text) {
			t.Fatalf("%s gives %+v, want %v", text, got, want)
		}
	}
}
