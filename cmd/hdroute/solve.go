package main

import (
	"context"
	"io"

	"github.com/hdroute/hdroute"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
)

type solveCommand struct {
	File string `arg:"" help:"A network in any readable format, or - for standard input."`
	endFlags
	Algorithm string   `default:"exact" enum:"exact,paper,widest,exhaustive" help:"One of exact, paper, widest, exhaustive."`
	AtLeast   *float64 `placeholder:"Z" help:"Decide only whether some route reaches this capacity."`
	timeoutFlag
	JSON  bool `help:"Print the report as JSON."`
	Stats bool `help:"Add the time and work that the algorithm took."`
	outputFlag
	readFlags
}

func (solveCommand) Help() string {
	return `Examples:

	hdroute solve network.hdnet
	hdroute solve links.csv --from roof --to "town hall" --json
	hdroute solve olsr.csv --metric cost --undirected --from 12 --to 40
	hdroute solve hard.hdnet --at-least 1 --timeout 30s`
}

func (s *solveCommand) Run(ctx context.Context, c *console) error {
	query := hdroute.Query{From: s.From, To: s.To, Compare: true, Algorithm: s.Algorithm, Stats: s.Stats}
	if s.AtLeast != nil {
		if query.AtLeast = *s.AtLeast; query.AtLeast == 0 {
			return fault.Invalidf("--at-least must be greater than zero")
		}
	}
	if err := s.check(); err != nil {
		return err
	}
	net, err := readWithFlags(c, s.File, s.readFlags, func(r io.Reader, o format.Options) (*hdroute.Network, error) {
		return hdroute.Read(r, hdroute.ReadOptions(o))
	})
	if err != nil {
		return err
	}
	input := net.Input()
	c.noteInput(input.Description, input.Notes)
	for _, guess := range input.Guesses {
		c.warn(guess.Warning)
	}

	ctx, stop := interruptible(ctx, s.Timeout)
	defer stop()
	query.Progress = c.progress()
	report, err := net.Solve(ctx, query)
	if err != nil {
		return err
	}
	// The report's notes start with those on the input. The rest are about the ends, but for one that the answer has.
	for _, note := range report.Notes[len(input.Notes)+len(input.Guesses):] {
		if note != measureOf(report).Caveat() {
			c.warn(note)
		}
	}

	if s.wantsJSON(s.JSON) {
		err = s.writeJSON(c, report)
	} else {
		err = s.writeBytes(c, []byte(answer{report, query.AtLeast}.String()))
	}
	if err == nil && report.Status == hdroute.Stopped {
		return exitStopped
	}
	return err
}
