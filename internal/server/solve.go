package server

import (
	"context"
	"io"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute"
	"github.com/hdroute/hdroute/internal/format"
)

type solveRequest struct {
	searchRequest
	query hdroute.Query
}

func (r *solveRequest) parameters() parameters {
	q := &r.query
	return r.with(parameters{"from": &q.From, "to": &q.To, "algorithm": &q.Algorithm, "at-least": &q.AtLeast, "stats": &q.Stats})
}

func (s *server) solve(c echo.Context) error {
	r := &solveRequest{query: hdroute.Query{Compare: true, MaxTurns: maxBuiltLinks}}
	read := func(file io.Reader, o format.Options) (*hdroute.Network, error) {
		return hdroute.Read(file, hdroute.ReadOptions(o))
	}
	return search(s, c, &r.searchRequest, r.parameters(), read, func(ctx context.Context, net *hdroute.Network) (any, error) {
		report, err := net.Solve(ctx, r.query)
		if err != nil {
			return nil, err
		}
		// The paper's algorithm also stops when it has spent its budget.
		r.noteLimit(&report.Notes, report.Status == hdroute.Stopped && ctx.Err() != nil, "solving")
		return report, nil
	})
}
