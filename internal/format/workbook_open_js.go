package format

import (
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/xlsx/sheets"
	"github.com/hdroute/hdroute/internal/textfile"
)

// openWorkbook only refuses in the browser, where the program wasm/xlsx opens workbooks before they come here.
func openWorkbook(data string, _ int64) ([]sheets.Sheet, *fault.Error) {
	if strings.Contains(data, "xl/workbook.xml") {
		return nil, fault.Invalidf("this Excel workbook cannot be opened here: unpack it if it is gzipped, or save the sheet as CSV")
	}
	return nil, textfile.RefuseBinary(data)
}
