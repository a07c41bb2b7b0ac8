package main

import (
	"io"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/render/gadgets"
)

type reduceCommand struct {
	File    string  `arg:"" help:"A formula, typed or in DIMACS CNF, or - for standard input."`
	Stage   string  `default:"merged" enum:"gadgets,split,padded,merged" help:"One of ${enum}."`
	Z       float64 `short:"z" default:"1" help:"The capacity that a route reaches exactly when the formula is satisfiable."`
	Epsilon float64 `default:"0.5" help:"Weak links get Z(1+ε) and strong links Z(1+ε)/ε, for 0 < ε < 1."`
	networkOutput
}

func (reduceCommand) Help() string {
	return `Only the merged stage holds the forbidden pairs in its links and capacities. The earlier ones are its scaffolding.

Examples:

	hdroute reduce formula.cnf -o network.hdnet
	hdroute reduce formula.cnf --stage gadgets --format dot
	echo '(a | b) & !a' | hdroute reduce - -z 10 | hdroute solve - --at-least 10`
}

func (d *reduceCommand) Run(c *console) error {
	options, stage := reduction.Options{Z: d.Z, Epsilon: d.Epsilon}, reduction.Stage(d.Stage)
	if err := options.Check(); err != nil {
		return err
	}
	r, err := read(c, d.File, func(file io.Reader) (*reduction.Reduction, error) {
		imported, err := format.ImportFormula(file, format.Options{})
		if err != nil {
			return nil, err
		}
		return reduction.New(imported.Formula, options)
	})
	if err != nil {
		return err
	}
	if c.note("Read %s", r.Describe(stage)); stage != reduction.Merged {
		c.note("The file does not say which pairs are forbidden, and all its links are strong.")
	}
	graph := r.Build(stage, gadgets.Places(r, stage))
	return d.writeNetwork(c, &format.File{Network: graph.Network, Ends: graph.Ends})
}
