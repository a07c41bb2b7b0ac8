package editor

import (
	"slices"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/hdnet"
)

// Doubt is a guess that the text has kept, as it stands beside the answer.
type Doubt struct {
	// About names the guess to the edit that confirms it.
	About string `json:"about"`
	Cause string `json:"cause"`
	// Revisable says that importing the text itself asks the question again. If not, Otherwise may say what to do.
	Revisable bool   `json:"revisable"`
	Otherwise string `json:"otherwise,omitempty"`
}

func newDoubts(guesses []format.Guess) (doubts []Doubt) {
	for _, guess := range guesses {
		doubt := Doubt{About: guess.About, Cause: guess.Cause, Revisable: guess.Option != ""}
		if flag := guess.Kept().Flag; !doubt.Revisable && flag != "" {
			doubt.Otherwise = "If that is wrong, open the original file again and set “" + fault.FieldLabel(flag) + "”."
		}
		doubts = append(doubts, doubt)
	}
	return doubts
}

// confirmGuesses takes the guesses about some things out of an imported network's summary and text.
func confirmGuesses(imported *format.Imported, abouts []string) (err error) {
	var edits []hdnet.Edit
	summary := &imported.File.Summary
	summary.Guesses = slices.DeleteFunc(summary.Guesses, func(guess format.Guess) bool {
		confirmed := slices.Contains(abouts, guess.About)
		if confirmed {
			edits = append(edits, hdnet.Edit{Op: hdnet.ConfirmGuess, Name: guess.About})
		}
		return confirmed
	})
	if edits != nil {
		imported.Text, err = hdnet.Apply(imported.Text, edits)
	}
	return err
}
