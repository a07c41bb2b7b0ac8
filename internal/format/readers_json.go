package format

import (
	"github.com/hdroute/hdroute/internal/format/dialect"
	"github.com/hdroute/hdroute/internal/format/jsongraph"
)

// jsonReaders read JSON and its dialects.
var jsonReaders = withDialects(jsongraph.Detect, jsongraph.Parse, []reader[*jsongraph.Graph]{
	{jsongraph.Format, nil, jsongraph.Read},
	{jsongraph.ByPosition, nil, jsongraph.Read},
	{dialect.NetJSON, dialect.IsNetJSON, dialect.ReadNetJSON},
	{dialect.Meshviewer, dialect.IsMeshviewer, dialect.ReadMeshviewer},
	{dialect.FFMap, dialect.IsFFMap, dialect.ReadFFMap},
	{dialect.JSONInfo, dialect.IsJSONInfo, dialect.ReadJSONInfo},
	{dialect.BatadvJSON, dialect.IsBatadvJSON, dialect.ReadBatadvJSON},
	{dialect.ZigbeeJSON, dialect.IsZigbeeJSON, dialect.ReadZigbeeJSON},
	{dialect.Cytoscape, dialect.IsCytoscape, dialect.ReadCytoscape},
})
