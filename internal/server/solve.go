package server

import (
	"bytes"
	"context"
	"fmt"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute"
	"github.com/hdroute/hdroute/internal/format"
)

type solveRequest struct {
	read    format.Options
	query   hdroute.Query
	timeout time.Duration
}

func newSolveRequest() *solveRequest {
	return &solveRequest{timeout: maxSolveTime, query: hdroute.Query{Compare: true, MaxTurns: maxBuiltLinks}}
}

func (r *solveRequest) parameters() parameters {
	return parameters{
		"from": &r.query.From, "to": &r.query.To, "algorithm": &r.query.Algorithm, "at-least": &r.query.AtLeast,
		"stats": &r.query.Stats, "timeout": &r.timeout,
		// The report is JSON anyway, but a command line's flags should carry over as they are.
		"json": new(bool),
	}.withReading(&r.read)
}

func (s *server) solve(c echo.Context) error {
	request := newSolveRequest()
	body, err := readRequest(c, request.parameters())
	if err != nil {
		return err
	}
	report, err := s.solveFile(c.Request().Context(), request, body)
	if err != nil {
		return err
	}
	return sendJSON(c, http.StatusOK, report)
}

func (s *server) solveFile(ctx context.Context, request *solveRequest, body []byte) (report *hdroute.Report, err error) {
	err = s.solving.Do(ctx, func() error {
		net, err := hdroute.Read(bytes.NewReader(body), hdroute.ReadOptions(withLimits(request.read)))
		if err != nil {
			return err
		}
		limited, cancel := context.WithTimeout(ctx, min(request.timeout, maxSolveTime))
		defer cancel()
		if report, err = net.Solve(limited, request.query); err != nil {
			return err
		}
		if report.Status == hdroute.Stopped && limited.Err() != nil && request.timeout >= maxSolveTime {
			report.Notes = append(report.Notes, fmt.Sprintf("The server stops solving at its limit of %v. The command line has no such limit.", maxSolveTime))
		}
		return nil
	})
	return report, err
}
