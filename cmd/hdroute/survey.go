package main

import (
	"cmp"
	"context"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/planning"
	"github.com/hdroute/hdroute/internal/planning/report"
	"github.com/hdroute/hdroute/internal/solve"
)

type surveyCommand struct {
	File string   `arg:"" help:"A network in any readable format, or - for standard input."`
	To   []string `sep:"none" placeholder:"NODE" help:"A destination's name or label. Repeat it for several. The default is the file's gateways."`
	timeoutFlag
	JSON bool `help:"Print the survey as JSON instead of CSV."`
	outputFlag
	readFlags
}

func (surveyCommand) Help() string {
	return `Each node gets its best route to any of the destinations. A node without a route has capacity 0.

Examples:

	hdroute survey meshviewer.json --media -o routers.csv
	hdroute survey links.csv --to roof --to "town hall" --json`
}

func (s *surveyCommand) Run(ctx context.Context, c *console) error {
	if err := cmp.Or(s.check(), s.refuseExtensions("CSV or JSON", ".xlsx", ".xls", ".ods")); err != nil {
		return err
	}
	file, err := c.readNetwork(s.File, s.readFlags, endFlags{})
	if err != nil {
		return err
	}
	destinations, err := planning.ChooseDestinations(file.Network, s.To)
	if err != nil {
		return err
	}
	for _, name := range s.To {
		for _, warning := range solve.EndWarnings(file.Network, "", name) {
			c.warn(warning)
		}
	}

	ctx, stop := interruptible(ctx, s.Timeout)
	defer stop()
	done := c.showElapsed("surveying")
	survey := planning.SurveyNetwork(ctx, file.Network, destinations, nil)
	done()

	c.note("%s", wordsFor(file.Network).Survey(survey))
	if caveats := file.Network.Caveats(); caveats != "" {
		c.note("%s", caveats)
	}
	result := report.NewSurvey(file, survey, s.To)
	if s.wantsJSON(s.JSON) {
		err = s.writeJSON(c, result)
	} else {
		err = s.writeBytes(c, []byte(result.CSV()))
	}
	if err == nil && result.Status == algo.Stopped {
		return exitStopped
	}
	return err
}
