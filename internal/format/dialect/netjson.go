package dialect

import (
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/jsongraph"
	"github.com/hdroute/hdroute/internal/format/vocab"
)

// NetJSON is netjson.org's NetworkGraph.
var NetJSON = collect.Format{Name: "netjson", Title: "a NetJSON graph", Column: "cost", Metric: vocab.Cost}

// IsNetJSON goes by the document's type.
func IsNetJSON(g *jsongraph.Graph) bool { return g.Type.String() == "NetworkGraph" }

// ReadNetJSON lets each link serve both ways, unless its reverse is listed too.
func ReadNetJSON(g *jsongraph.Graph, _ *collect.Collector) *fault.Error {
	if err := g.AddNodes(); err != nil {
		return err
	}
	return g.AddUnlessReversed()
}
