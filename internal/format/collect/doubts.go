package collect

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

func metricGuess(cause string) Guess {
	return Guess{
		About: AboutMetric, Option: "metric", Taken: vocab.Rate, Cause: cause, Question: "Is a larger number better here?",
		Choices: []Choice{{vocab.Rate, "Yes, it is a rate"}, {vocab.Quality, "Yes, it is a link quality"}, {vocab.Cost, "No, it is a cost"}},
	}
}

func directionGuess(cause string) Guess {
	return Guess{
		About: AboutDirection, Option: "undirected", Taken: "false", Cause: cause, Question: "Does each link work both ways?",
		Choices: []Choice{{"true", "Yes, both ways"}, {"false", "No, only as listed"}},
	}
}

// doubtMetric is for numbers that nothing shows to be rates.
func (c *Collector) doubtMetric(col *column) {
	// Rows of a sender, a receiver and a number are links as the native text has them.
	plainRows := c.Format.Positional && len(c.columns) == 1 && col.name == "column 3"
	// Where all links are alike, every metric gives the same route.
	if plainRows || !col.varies || col.spelledUnit || c.titleSaysRate {
		return
	}
	what := "the numbers"
	if !c.defines(col) {
		what += " under " + scan.Quote(col.name)
	}
	c.Guess(metricGuess(fmt.Sprintf("Took %s as rates, but the file does not say that larger is better: for costs, another route may be best.", what)))
}

// doubtColumn is for a column that won by a name that says nothing, over others that may be the measure.
func (c *Collector) doubtColumn(col *column) {
	if rank := c.rank(col); rank != weightRank && rank != labelRank {
		return
	}
	var rivals []string
	for _, other := range c.columns {
		if _, doubtful := vocab.ImpliedMetric(other.name); other != col && !doubtful && other.isNumeric() && c.rank(other) <= numericRank {
			rivals = append(rivals, other.name)
		}
	}
	if rivals != nil {
		c.Guess(Guess{
			About: AboutColumn, Option: "capacity", Taken: col.name, Choices: Choices(append([]string{col.name}, rivals...)...),
			Cause:    fmt.Sprintf("Took the capacities from %s, but they could as well be under %s.", scan.Quote(col.name), scan.QuoteAll(rivals)),
			Question: "Which numbers say how good a link is?",
		})
	}
}

// doubtDirection follows up on DoubtDirection. A file that lists some link both ways means its rows to be one-way.
func (c *Collector) doubtDirection(net *network.Network) {
	if !c.directionOpen || c.directionStated || c.links.twoWay > 0 || len(net.Links()) == 0 {
		return
	}
	if !slices.ContainsFunc(net.Links(), func(l network.Link) bool { return net.Between(l.To, l.From) != network.NoLink }) {
		c.Guess(directionGuess("Took each link as one-way, but the file does not say so, and lists none in both directions."))
	}
}

// doubtRepeats is for rows of one link that look like samples, of which the strongest is only the luckiest: they have
// times, or a table has several for each link. A few repeats are rather a router's several radios.
func (c *Collector) doubtRepeats(net *network.Network) {
	dropped, links := c.builder.Dropped(), len(net.Links())
	if c.Format.Native || c.Format.Merge != "" || dropped.Unequal == 0 {
		return
	}
	repeats := dropped.Parallel
	if c.Options.Undirected {
		// The two directions of a link are no repeats.
		repeats = (repeats - links) / 2
	}
	timed := slices.ContainsFunc(c.columns, func(col *column) bool {
		return col != c.kept && col.varies && vocab.HasAny(vocab.Words(col.name), vocab.SampleWords)
	})
	if timed && repeats > 0 && c.Format.Metric == "" || c.Format.Positional && repeats >= 2*links && len(c.types.seen) < 2 {
		c.Guess(Guess{
			About: AboutMerge, Option: "merge", Taken: mergeMax, Question: "Links are listed more than once. Which value counts?",
			Cause:   "Took the strongest of each link's rows, but they look like samples, of which that is only the luckiest.",
			Choices: []Choice{{mergeMax, "The strongest"}, {mergeMean, "Their mean"}, {mergeMin, "The weakest"}, {mergeLast, "The last"}},
		})
	}
}

// restoreGuesses declares the guesses that native text has kept. Options can still settle the direction, and the metric
// if the numbers are the file's own. For the others the user can only confirm, or go back to the original file.
func (c *Collector) restoreGuesses() {
	const orConfirm = ` If it is right, delete the line "# guessed `
	for _, kept := range c.carried {
		converted := c.stated.Score == network.InverseCost || c.stated.Unit == network.SpectralEfficiency
		switch {
		case kept.About == AboutMetric && !converted:
			c.Guess(metricGuess(kept.Cause))
		case kept.About == AboutDirection && kept.Flag == "undirected":
			c.Guess(directionGuess(kept.Cause))
		case !c.hasGuess(kept.About):
			g := Guess{About: kept.About, Cause: kept.Cause, Warning: kept.Cause, Question: "Is that right?", Choices: []Choice{{"", "Yes, it is"}}, flag: kept.Flag}
			if kept.Flag != "" {
				g.Warning += orConfirm + kept.About + `"; if not, convert the original file with --` + kept.Flag + "."
			}
			c.summary.Guesses = append(c.summary.Guesses, g)
		}
	}
}

// otherMeasures lists the numeric columns that were passed over, and could have been meant.
func (c *Collector) otherMeasures() []string {
	return slices.DeleteFunc(c.numericColumns(), func(name string) bool {
		return name == c.kept.name || c.isAboutMedia(c.column(name)) || vocab.HasAny(vocab.Words(name), vocab.BookkeepingWords) || strings.EqualFold(name, "label")
	})
}
