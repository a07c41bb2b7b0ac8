package server

import (
	"bytes"
	"context"
	"fmt"
	"net/http"
	"time"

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

// planningRequest is what ranking upgrades and surveying have in common.
type planningRequest struct {
	read    format.Options
	timeout time.Duration
}

// with adds the common parameters to a route's own.
func (r *planningRequest) with(own parameters) parameters {
	r.timeout, own["timeout"], own["json"] = maxSolveTime, &r.timeout, new(bool)
	return own.withReading(&r.read)
}

// noteLimit says so if it was the server's limit that stopped a search.
func (r *planningRequest) noteLimit(status algo.Status, reading *report.Reading) {
	if status == algo.Stopped && r.timeout >= maxSolveTime {
		reading.Notes = append(reading.Notes, fmt.Sprintf("The server stops searching at its limit of %v. The command line has no such limit.", maxSolveTime))
	}
}

// plan reads a request's network, and answers with what a search makes of it within the limits for solving.
func (s *server) plan(c echo.Context, r *planningRequest, p parameters, search func(context.Context, *format.File) (any, error)) error {
	body, err := readRequest(c, p)
	if err != nil {
		return err
	}
	var result any
	ctx := c.Request().Context()
	err = s.solving.Do(ctx, func() error {
		file, err := format.Read(bytes.NewReader(body), withLimits(r.read))
		if err != nil {
			return err
		}
		limited, cancel := context.WithTimeout(ctx, min(r.timeout, maxSolveTime))
		defer cancel()
		result, err = search(limited, file)
		return err
	})
	if err != nil {
		return err
	}
	return sendJSON(c, http.StatusOK, result)
}

type upgradesRequest struct {
	planningRequest
	from, to string
	factor   float64
}

func (r *upgradesRequest) parameters() parameters {
	return r.with(parameters{"from": &r.from, "to": &r.to, "factor": &r.factor})
}

func (s *server) upgrades(c echo.Context) error {
	r := &upgradesRequest{factor: planning.DefaultFactor}
	return s.plan(c, &r.planningRequest, r.parameters(), func(ctx context.Context, file *format.File) (any, error) {
		if err := planning.CheckFactor(r.factor); err != nil {
			return nil, err
		}
		ends, err := solve.ChooseEnds(file.Network, file.Ends, r.from, r.to)
		if err != nil {
			return nil, err
		}
		result := report.NewUpgrades(file, planning.RankUpgrades(ctx, file.Network, ends, r.factor, nil), r.from, r.to)
		r.noteLimit(result.Status, &result.Reading)
		return result, nil
	})
}

type surveyRequest struct {
	planningRequest
	to []string
}

func (r *surveyRequest) parameters() parameters { return r.with(parameters{"to": &r.to}) }

func (s *server) survey(c echo.Context) error {
	r := new(surveyRequest)
	return s.plan(c, &r.planningRequest, r.parameters(), func(ctx context.Context, file *format.File) (any, error) {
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
		r.noteLimit(result.Status, &result.Reading)
		return result, nil
	})
}
