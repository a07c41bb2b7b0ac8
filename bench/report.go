package main

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/phrase"
)

// report prints the table row by row, and collects the points of the plot.
type report struct{ plot plot }

func newReport() *report {
	r := new(report)
	r.row("Work", "Against", "Our median", "Result", "Target")
	r.row("---", "---", "---", "---", "---")
	return r
}

func (*report) row(work, against, ours, result, target string) {
	fmt.Printf("| %s |\n", strings.Join([]string{work, against, ours, result, target}, " | "))
}

func (r *report) skip(work, reason string) { r.row(work, "", "", "Skipped: "+reason, "") }

func verdict(target string, met bool) string {
	if met {
		return target + ": met"
	}
	return target + ": **missed**"
}

// sample is one measurement for each query.
type sample []float64

func (s sample) median() float64 {
	sorted := slices.Sorted(slices.Values(s))
	return (sorted[(len(s)-1)/2] + sorted[len(s)/2]) / 2
}

func (s sample) worst() float64 { return slices.Max(s) }

func (s sample) total() (sum float64) {
	for _, x := range s {
		sum += x
	}
	return sum
}

// over divides query by query.
func (s sample) over(other sample) sample {
	ratios := make(sample, len(s))
	for i := range s {
		ratios[i] = s[i] / other[i]
	}
	return ratios
}

// slowdown describes ratios of which the greatest is the worst.
func (s sample) slowdown() string {
	return fmt.Sprintf("Median %s×, worst %s×", number(s.median()), number(s.worst()))
}

// speedup describes how much faster we are than a rival.
func speedup(ours, theirs sample) string {
	ratios := theirs.over(ours)
	return fmt.Sprintf("%s× faster in total; median %s×, worst %s×",
		number(theirs.total()/ours.total()), number(ratios.median()), number(slices.Min(ratios)))
}

// number keeps two significant digits, or all of a whole part, which it groups in threes.
func number[T int | float64](x T) string {
	if x < 10 {
		return strconv.FormatFloat(float64(x), 'g', 2, 64)
	}
	return phrase.Grouped(int(math.Round(float64(x))))
}

func duration(seconds float64) string {
	switch {
	case seconds >= 1:
		return number(seconds) + " s"
	case seconds >= 1e-3:
		return number(seconds*1e3) + " ms"
	default:
		return number(seconds*1e6) + " µs"
	}
}
