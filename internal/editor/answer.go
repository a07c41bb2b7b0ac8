package editor

import (
	"context"
	"slices"
	"time"

	"github.com/hdroute/hdroute"
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/picture"
	"github.com/hdroute/hdroute/internal/reporting"
	"github.com/hdroute/hdroute/internal/solve"
)

// Answer is a result as the playground shows it, with every capacity as text.
type Answer struct {
	// Report is only there to be saved.
	Report *hdroute.Report `json:"report"`
	Found  Found           `json:"found"`
	// Heading goes beside the best route's capacity, and Sentence below it.
	Heading  string `json:"heading"`
	Sentence string `json:"sentence"`
	// Caveat says that the capacities are no rates.
	Caveat string `json:"caveat,omitempty"`
	// Doubt takes the place of the claim to a proof, if the network was read with a guess.
	Doubt string `json:"doubt,omitempty"`
	// Bound is set while there is no proof.
	Bound *Bound `json:"bound,omitempty"`
	// Routes and Schedule, the timeline as SVG, are absent when there is no route.
	Routes   *Routes `json:"routes,omitempty"`
	Schedule string  `json:"schedule,omitempty"`
	// Airtime is the route with the least sum of link times. It is absent if it is one of the Routes.
	Airtime *Route `json:"airtime,omitempty"`
	// WidestLoses says that the widest route carries less than the best.
	WidestLoses bool `json:"widest_loses"`
}

// Bound is a capacity that no route exceeds, and the share of it that the best route so far carries.
type Bound struct {
	Capacity string  `json:"capacity"`
	Reached  float64 `json:"reached"`
}

// quietTime is how long a search goes without a word. Most end sooner, and drawing a schedule would only hold them up.
const quietTime = 50 * time.Millisecond

// answer solves a network between its own ends with the exact solver.
func (s *Session) answer(text []byte, _ none, progress func(*Answer)) (*Answer, error) {
	file, err := s.Open(string(text))
	if err != nil {
		return nil, err
	}
	ends, err := solve.ChooseEnds(file.Network, file.Ends, "", "")
	if err != nil {
		return nil, err
	}
	start := time.Now()
	var last algo.Result
	// The page redraws for each report, which a search that is busy with its proof would make for nothing.
	report := func(result *solve.Result) {
		news := result.UpperBound != last.UpperBound || !slices.Equal(result.Route, last.Route)
		if news && time.Since(start) >= quietTime {
			last = algo.Result{Route: slices.Clone(result.Route), UpperBound: result.UpperBound}
			progress(newAnswer(file, result))
		}
	}
	result, err := solve.Network(context.Background(), file.Network, ends, solve.Query{Compare: true, Progress: report})
	if err != nil {
		return nil, err
	}
	return newAnswer(file, result), nil
}

// scheduleWidth is that of the playground's answer pane, in pixels.
const scheduleWidth = 340

func newAnswer(file *format.File, result *solve.Result) *Answer {
	answer := &Answer{Report: reporting.New(file, result).(*hdroute.Report), Found: newFound(result)}
	verdict := result.Verdict()
	answer.Heading, answer.Sentence = verdict.Card()
	answer.Doubt = verdict.Doubt()
	schedule, err := picture.OfResult(result, picture.Options{View: picture.ViewSchedule, Width: scheduleWidth})
	if err != nil {
		return answer
	}
	measure := result.Network.Measure()
	answer.Routes, answer.Airtime = newRoutes(result)
	answer.Schedule = string(schedule.SVG())
	answer.Caveat, answer.WidestLoses = measure.Caveat(), result.Gain() > 0
	if result.Status != algo.Optimal {
		answer.Bound = &Bound{measure.Label(result.UpperBound), result.Capacity / result.UpperBound}
	}
	return answer
}

// Preview is what the playground would work out first. The server sends it with the page, so that the answer is on screen
// before the WebAssembly has loaded.
type Preview struct {
	Reading *Reading `json:"reading"`
	Answer  *Answer  `json:"answer,omitempty"`
}

// NewPreview describes a network and its result, which is nil if it has no ends.
func NewPreview(file *format.File, result *solve.Result) *Preview {
	preview := &Preview{Reading: new(Session).describe(file, "")}
	if result != nil {
		preview.Answer = newAnswer(file, result)
	}
	return preview
}
