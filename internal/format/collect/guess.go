package collect

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
)

// What a Guess can be about.
const (
	AboutEnds      = "ends"
	AboutDirection = "direction"
	AboutColumn    = "column"
	AboutMetric    = "metric"
	AboutUnit      = "unit"
	AboutMerge     = "merge"
)

// Guess is a choice that the file gave no evidence for, and that may change which route is best.
type Guess struct {
	// About is ends, direction, column, metric, unit or merge.
	About string `json:"about"`
	// Option is the JSON name of the field of Options that settles it, as in a Question.
	Option string `json:"option"`
	// Taken is the value of Option that the file was read by. It is one of the Choices.
	Taken   string   `json:"taken"`
	Choices []Choice `json:"choices"`
	// Cause is a sentence that says what was assumed and why that is open. It names no flag.
	Cause string `json:"cause"`
	// Warning is Cause, followed by the flag that settles it. Collector.Guess writes it.
	Warning string `json:"warning"`
	// Question asks for one of the Choices in plain words: "Is a larger number better here?"
	Question string `json:"question"`
}

// Choice is one answer to a Guess's question.
type Choice struct {
	// Value is for the Guess's option. That of "undirected" is "true" or "false".
	Value string `json:"value"`
	Label string `json:"label"`
}

// Choices labels each value with itself, as suits the names of columns.
func Choices(values ...string) (choices []Choice) {
	for _, value := range values {
		choices = append(choices, Choice{value, value})
	}
	return choices
}

// Guess declares a choice made without evidence. It is dropped if the user gave its option, or if one about the same
// thing has been declared.
func (c *Collector) Guess(g Guess) {
	if c.Options.has(g.Option) || slices.ContainsFunc(c.summary.Guesses, func(other Guess) bool { return other.About == g.About }) {
		return
	}
	g.Warning = g.Cause + " Say which with " + g.flag().String() + "."
	c.summary.Guesses = append(c.summary.Guesses, g)
}

func (g Guess) flag() fault.Option { return fault.Flag(strings.ReplaceAll(g.Option, "_", "-")) }

// DoubtDirection says that the names of the ends, such as "Site A" and "Site B", do not tell a sender from a receiver.
// That becomes a Guess unless the links state their direction, or some are listed both ways.
func (c *Collector) DoubtDirection() { c.directionOpen = true }
