package collect

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/hdnet"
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
	// Option is the JSON name of the field of Options that settles it, as in a Question. It is empty for a guess that
	// native text has kept and that only the original file can undo. Its one Choice then confirms it.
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

	// flag settles it for the original file, even where Option cannot.
	flag string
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
	if c.Options.has(g.Option) || c.hasGuess(g.About) {
		return
	}
	g.flag = strings.ReplaceAll(g.Option, "_", "-")
	flag, advice := fault.Flag(g.flag), " Say which with "
	switch g.Option {
	case "undirected":
		advice = " If they work both ways, add "
	case "metric", "merge":
		for _, choice := range g.Choices {
			flag.Values = append(flag.Values, choice.Value)
		}
	}
	g.Warning = g.Cause + advice + flag.String() + "."
	c.summary.Guesses = append(c.summary.Guesses, g)
}

func (c *Collector) hasGuess(about string) bool {
	return slices.ContainsFunc(c.summary.Guesses, func(g Guess) bool { return g.About == about })
}

// Kept returns the guess as native text keeps it, and as CarryGuess takes it back.
func (g Guess) Kept() hdnet.Guess { return hdnet.Guess{About: g.About, Flag: g.flag, Cause: g.Cause} }

// CarryGuess passes on a guess that was made when the text was converted from another file.
func (c *Collector) CarryGuess(g hdnet.Guess) { c.carried = append(c.carried, g) }

// DoubtDirection says that the names of the ends, such as "Site A" and "Site B", do not tell a sender from a receiver.
// That becomes a Guess unless the links state their direction, or some are listed both ways.
func (c *Collector) DoubtDirection() { c.directionOpen = true }
