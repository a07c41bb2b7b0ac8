package editor

import (
	"cmp"
	"encoding/json"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/picture"
	"github.com/hdroute/hdroute/internal/solve"
)

// Output is a form in which a page gets a picture.
type Output string

// OutputFigure is the JSON that the server's Graphviz draws. The others are drawn here.
const (
	OutputFigure Output = "figure"
	OutputSVG    Output = "svg"
	OutputTikZ   Output = "tikz"
)

// Wanted is the form in which a picture is wanted.
type Wanted struct {
	Output Output `json:"output"`
	// Graphviz is the server's SVG of the same figure, from which OutputTikZ takes an engine's places.
	Graphviz string `json:"graphviz,omitempty"`
}

// Found is a result as it travels from the worker that searched to the one that draws. Routes are lists of node names.
type Found struct {
	Status  algo.Status `json:"status"`
	Best    []string    `json:"best,omitempty"`
	Widest  []string    `json:"widest,omitempty"`
	Fewest  []string    `json:"fewest,omitempty"`
	Airtime []string    `json:"airtime,omitempty"`
	// Media tells parallel links apart. It has, under the JSON name of each route, the medium of each hop.
	Media map[string][]string `json:"media,omitempty"`
}

func newFound(result *solve.Result) Found {
	net, names := result.Network, result.Network.NamesOf
	found := Found{result.Status, names(result.Route), names(result.Widest), names(result.Fewest), names(result.Airtime), nil}
	if net.HasMedia() {
		found.Media = map[string][]string{}
		for role, route := range map[string]network.Route{"best": result.Route, "widest": result.Widest, "fewest": result.Fewest, "airtime": result.Airtime} {
			if len(route) > 0 {
				found.Media[role] = net.MediaOf(route)
			}
		}
	}
	return found
}

// result rebuilds what was found without a search.
func (f *Found) result(file *format.File) (*solve.Result, error) {
	net := file.Network
	result := &solve.Result{Network: net, Ends: file.Ends}
	if f == nil {
		// Two ends without a route between them would say that there is none.
		if file.Ends.Chosen() {
			result.Ends = network.NoEnds()
		}
		return result, nil
	}
	var errs [4]error
	result.Route, errs[0] = routeNamed(net, f.Best, f.Media["best"])
	result.Widest, errs[1] = routeNamed(net, f.Widest, f.Media["widest"])
	result.Fewest, errs[2] = routeNamed(net, f.Fewest, f.Media["fewest"])
	result.Airtime, errs[3] = routeNamed(net, f.Airtime, f.Media["airtime"])
	result.Status, result.Capacity = f.Status, algo.Capacity(net, result.Route)
	return result, cmp.Or(errs[:]...)
}

func routeNamed(net *network.Network, names, media []string) (route network.Route, _ error) {
	for i := 1; i < len(names); i++ {
		link := linkNamed(net, names[i-1], names[i])
		if link != network.NoLink && i <= len(media) {
			link = net.FindByWords(net.Link(link).From, net.Link(link).To, media[i-1])
		}
		if link == network.NoLink {
			return nil, fault.Invalidf("the network has no link from %q to %q", names[i-1], names[i])
		}
		route = append(route, link)
	}
	return route, nil
}

// PictureRequest asks for a view of a network.
type PictureRequest struct {
	picture.Options
	Wanted
	// Found is the answer on show, if there is one. The views of the paper's algorithm need none.
	Found *Found `json:"found,omitempty"`
}

func (s *Session) networkPicture(text string, request PictureRequest) (string, error) {
	if request.View != picture.ViewNetwork && request.View != picture.ViewSchedule {
		trace, err := s.record(text)
		if err != nil {
			return "", err
		}
		return request.write(picture.OfTrace(trace, request.Options))
	}
	file, err := s.Open(text)
	if err != nil {
		return "", err
	}
	if request.View == picture.ViewSchedule && request.Found == nil {
		return "", fault.Invalidf("there is no schedule, because there is no route")
	}
	result, err := request.Found.result(file)
	if err != nil {
		return "", err
	}
	return request.write(picture.OfResult(result, request.Options))
}

// FormulaPictureRequest asks for a stage of a reduction, with the solver's route or else that of the assignment.
type FormulaPictureRequest struct {
	picture.Options
	FormulaRequest
	Wanted
	// Route and Outcome are those of the solver's verdict.
	Route   string        `json:"route,omitempty"`
	Outcome solve.Outcome `json:"outcome,omitempty"`
}

func (s *Session) formulaPicture(text string, request FormulaPictureRequest) (string, error) {
	r, err := s.reduce(text, request.FormulaRequest)
	if err != nil {
		return "", err
	}
	verdict := solve.Try(r, solve.AssignmentText(request.Assignment))
	if request.Route != "" {
		path, err := reduction.ParsePath(request.Route)
		if err != nil {
			return "", err
		}
		verdict = &solve.FormulaVerdict{Outcome: request.Outcome, Path: &path}
	}
	return request.write(picture.OfReduction(r, verdict, request.Options))
}

func (w Wanted) write(p *picture.Picture, err error) (string, error) {
	if err == nil && w.Graphviz != "" && p.Figure != nil {
		p.Figure, err = p.Figure.AsFinished([]byte(w.Graphviz))
	}
	switch {
	case err != nil:
		return "", err
	case w.Output == OutputTikZ:
		return p.TikZ()
	case w.Output == OutputFigure:
		data, err := json.Marshal(p.Figure)
		return string(data), err
	}
	return string(p.SVG()), nil
}
