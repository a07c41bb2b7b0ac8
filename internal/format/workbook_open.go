//go:build !js

package format

import (
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/xlsx"
	"github.com/hdroute/hdroute/internal/format/xlsx/sheets"
)

func openWorkbook(data string, maxBytes int64) ([]sheets.Sheet, *fault.Error) {
	return xlsx.Read(data, maxBytes)
}
