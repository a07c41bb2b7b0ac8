package main

import "github.com/hdroute/hdroute/internal/solve"

type convertCommand struct {
	File string `arg:"" help:"A network in any readable format, or - for standard input."`
	networkOutput
	endFlags
	readFlags
}

func (convertCommand) Help() string {
	return `The links are written with their capacities, after any metric and filter. With --from and --to the file names its ends.

Examples:

	hdroute convert network.gml --format csv
	hdroute convert meshviewer.json --link-type wifi --from a --to b -o radio.hdnet`
}

func (v *convertCommand) Run(c *console) error {
	file, err := c.readNetwork(v.File, v.readFlags, v.endFlags)
	if err == nil && v.endFlags != (endFlags{}) {
		file.Ends, err = solve.ChooseEnds(file.Network, file.Ends, v.From, v.To)
	}
	if err != nil {
		return err
	}
	return v.writeNetwork(c, file)
}
