package format

import (
	"slices"

	"github.com/hdroute/hdroute/internal/format/dialect"
	"github.com/hdroute/hdroute/internal/format/dot"
	"github.com/hdroute/hdroute/internal/format/gml"
	"github.com/hdroute/hdroute/internal/format/graphml"
)

// graphReaders read the languages that are made for graphs, and the dialects of DOT.
var graphReaders = slices.Concat(
	withDialects(dot.Detect, dot.Parse, []reader[*dot.Graph]{
		{dot.Format, nil, dot.Read},
		{dialect.OlsrdDOT, dialect.IsOlsrdDOT, dialect.ReadOlsrdDOT},
		{dialect.BatadvDOT, dialect.IsBatadvDOT, dialect.ReadBatadvDOT},
		{dialect.ZigbeeDOT, dialect.IsZigbeeDOT, dialect.ReadZigbeeDOT},
	}),
	[]reader[string]{
		{graphml.Format, graphml.Detect, graphml.Read},
		{gml.Format, gml.Detect, gml.Read},
	},
)
