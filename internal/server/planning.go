package server

import (
	"context"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/planning"
	"github.com/hdroute/hdroute/internal/planning/report"
	"github.com/hdroute/hdroute/internal/solve"
)

const (
	// maxSurveyNodes limits an answer, which can be many times the size of its file.
	maxSurveyNodes = 100_000
	// maxNamedDestinations limits the searches for labels, each of which reads every node.
	maxNamedDestinations = 500
)

type upgradesRequest struct {
	searchRequest
	from, to string
	factor   float64
}

func (r *upgradesRequest) parameters() parameters {
	return r.with(parameters{"from": &r.from, "to": &r.to, "factor": &r.factor})
}

func (s *server) upgrades(c echo.Context) error {
	r := &upgradesRequest{factor: planning.DefaultFactor}
	return search(s, c, &r.searchRequest, r.parameters(), format.Read, func(ctx context.Context, file *format.File) (any, error) {
		if err := planning.CheckFactor(r.factor); err != nil {
			return nil, err
		}
		ends, err := solve.ChooseEnds(file.Network, file.Ends, r.from, r.to)
		if err != nil {
			return nil, err
		}
		result := report.NewUpgrades(file, planning.RankUpgrades(ctx, file.Network, ends, r.factor, nil), r.from, r.to)
		r.noteLimit(&result.Notes, result.Status == algo.Stopped, "searching")
		return result, nil
	})
}

type surveyRequest struct {
	searchRequest
	to []string
}

func (r *surveyRequest) parameters() parameters { return r.with(parameters{"to": &r.to}) }

func (s *server) survey(c echo.Context) error {
	r := new(surveyRequest)
	return search(s, c, &r.searchRequest, r.parameters(), format.Read, func(ctx context.Context, file *format.File) (any, error) {
		if nodes := len(file.Network.Nodes()); nodes > maxSurveyNodes {
			return nil, fault.TooLargef("the server surveys at most %s nodes, and this network has %s: use the command line",
				phrase.Grouped(maxSurveyNodes), phrase.Grouped(nodes))
		}
		if len(r.to) > maxNamedDestinations {
			return nil, fault.TooLargef("%v may be given at most %d times: mark more destinations as gateways in the file", fault.Flag("to"), maxNamedDestinations)
		}
		destinations, err := planning.ChooseDestinations(file.Network, r.to)
		if err != nil {
			return nil, err
		}
		result := report.NewSurvey(file, planning.SurveyNetwork(ctx, file.Network, destinations, nil), r.to)
		r.noteLimit(&result.Notes, result.Status == algo.Stopped, "searching")
		return result, nil
	})
}
