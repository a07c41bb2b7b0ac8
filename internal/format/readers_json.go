package format

import (
	"github.com/hdroute/hdroute/internal/format/dialect"
	"github.com/hdroute/hdroute/internal/format/jsongraph"
)

// jsonReaders read JSON and its dialects.
var jsonReaders = withDialects(jsongraph.Detect, jsongraph.Parse, []reader[*jsongraph.Graph]{
	{jsongraph.Format, nil, jsongraph.Read},
	{dialect.NetJSON, dialect.IsNetJSON, dialect.ReadNetJSON},
	{dialect.Meshviewer, dialect.IsMeshviewer, dialect.ReadMeshviewer},
})
