package format

import (
	"github.com/hdroute/hdroute/internal/format/dot"
	"github.com/hdroute/hdroute/internal/format/gml"
	"github.com/hdroute/hdroute/internal/format/graphml"
)

// graphReaders read the languages that are made for graphs.
var graphReaders = []reader[string]{
	{dot.Format, dot.Detect, dot.Read},
	{graphml.Format, graphml.Detect, graphml.Read},
	{gml.Format, gml.Detect, gml.Read},
}
