package dialect

import (
	"fmt"
	"math"
	"strings"

	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/jsongraph"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// guessLargerIsBetter gives the format's column, which should be a cost, another metric, and declares that a guess.
func guessLargerIsBetter(c *collect.Collector, metric, reason string) {
	c.Format.Metric, c.Format.Basis = metric, ""
	if asked := c.Options.Capacity; asked != "" && !strings.EqualFold(asked, c.Format.Column) {
		return
	}
	c.Guess(collect.Guess{
		About: collect.AboutMetric, Option: "metric", Taken: metric,
		Choices:  []collect.Choice{{Value: metric, Label: "Yes, larger is better"}, {Value: vocab.Cost, Label: "No, it is a cost"}},
		Cause:    fmt.Sprintf("Took a larger %s to be better, since %s.", scan.Quote(c.Format.Column), reason),
		Question: "Is a larger number better here?",
	})
}

// checkInverseTQ tests that the format's column holds batman-adv's 255/TQ, which is at least 1 and mostly near it.
// Some maps put the TQ itself there, as a fraction or up to 255.
func checkInverseTQ(g *jsongraph.Graph, c *collect.Collector) {
	const poorest = 32
	count, large, whole := 0, 0, true
	for item := range g.Links.Items() {
		value, ok := item.Member(c.Format.Column).Number()
		if !ok || value == 0 {
			continue
		}
		if value > 0 && value < 1 {
			guessLargerIsBetter(c, vocab.Quality, "some values are below 1, which batman-adv's cost 255/TQ cannot be")
			return
		}
		if count++; value >= poorest {
			large++
		}
		whole = whole && value == math.Trunc(value) && value <= 255
	}
	if whole && 2*large > count {
		guessLargerIsBetter(c, vocab.Quality, "the values look like batman-adv's TQ itself, and not like its cost 255/TQ")
	}
}
