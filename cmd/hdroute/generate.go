package main

import (
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/generate"
	"github.com/hdroute/hdroute/internal/network"
)

type generateCommand struct {
	Seed uint64 `default:"1" help:"The same seed and sizes give the same network."`
	networkOutput

	Geometric geometricCommand `cmd:"" help:"A radio mesh: nodes at random places, with capacities from distance."`
	Grid      gridCommand      `cmd:"" help:"A rectangle of nodes, with two-way links at 802.11a rates."`
	Layered   layeredCommand   `cmd:"" help:"Layers of relays, each linked to all of the next."`
	Sites     sitesCommand     `cmd:"" help:"A backhaul: sites of fast links, joined from mast to mast by slow ones."`
}

func (generateCommand) Help() string {
	return `The ends are named S and D, and S can reach D.

Examples:

	hdroute generate geometric --nodes 1000 --seed 3 -o mesh.hdnet
	hdroute generate grid --rows 10 --columns 20 --format csv
	hdroute generate sites --rows 20 --columns 20 --routers 8 --masts 3
	hdroute generate layered --layers 20 --width 50 | hdroute solve -`
}

type generator interface {
	Generate() (*network.Network, network.Ends, error)
}

func (g *generateCommand) generate(c *console, kind generator) error {
	net, ends, err := kind.Generate()
	if err != nil {
		return err
	}
	return g.writeNetwork(c, &format.File{Network: net, Ends: ends})
}

type geometricCommand struct {
	Nodes  int `placeholder:"16" help:"The number of nodes."`
	Degree int `placeholder:"N" help:"The mean number of neighbours. The default is 10, or 7 up to 100 nodes."`
}

func (k *geometricCommand) Run(c *console, g *generateCommand) error {
	return g.generate(c, generate.Geometric{Nodes: k.Nodes, Degree: k.Degree, Seed: g.Seed})
}

type gridCommand struct {
	Rows    int `placeholder:"4" help:"The number of rows."`
	Columns int `placeholder:"5" help:"The number of columns."`
}

func (k *gridCommand) Run(c *console, g *generateCommand) error {
	return g.generate(c, generate.Grid{Rows: k.Rows, Columns: k.Columns, Seed: g.Seed})
}

type layeredCommand struct {
	Layers int `placeholder:"3" help:"The number of layers."`
	Width  int `placeholder:"3" help:"The number of relays in a layer."`
}

func (k *layeredCommand) Run(c *console, g *generateCommand) error {
	return g.generate(c, generate.Layered{Layers: k.Layers, Width: k.Width, Seed: g.Seed})
}

type sitesCommand struct {
	Rows    int  `placeholder:"2" help:"The number of rows of sites."`
	Columns int  `placeholder:"3" help:"The number of columns of sites."`
	Routers int  `placeholder:"4" help:"The number of routers in a site."`
	Masts   int  `placeholder:"2" help:"How many of a site's routers may link to other sites."`
	Cables  bool `help:"Make the links within a site cables."`
}

func (k *sitesCommand) Run(c *console, g *generateCommand) error {
	return g.generate(c, generate.Sites{Rows: k.Rows, Columns: k.Columns, Routers: k.Routers, Masts: k.Masts, Cables: k.Cables, Seed: g.Seed})
}
