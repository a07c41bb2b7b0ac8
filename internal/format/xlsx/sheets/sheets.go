// Package sheets is a workbook as text: what package xlsx makes of it, and what the import reads.
//
// It stands apart from package xlsx so that the browser's main program need not hold that parser. There a second
// program sends the sheets through Encode, and the import takes the result in place of the workbook.
package sheets

import (
	"encoding/json"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
)

// MaxSheets is the limit on a workbook's sheets.
const MaxSheets = 1000

// Sheet is one sheet that has cells.
type Sheet struct {
	Name string `json:"name"`
	// Text has row n on line n, with tabs between its cells.
	Text string `json:"text"`
	// Active marks the sheet that was in front when the workbook was saved.
	Active bool `json:"active,omitempty"`
	Hidden bool `json:"hidden,omitempty"`
	// Notes are sentences for whoever reads this sheet.
	Notes []string `json:"notes,omitempty"`
}

// Uncalculated stands in a cell whose formula has no stored result. It has the shape of a spreadsheet's own errors.
const Uncalculated = "#UNCALCULATED!"

// mark starts encoded sheets. No text file holds its zero byte.
const mark = "\x00hdroute sheets\n"

// Encode returns the sheets as one text.
func Encode(list []Sheet) (string, error) {
	data, err := json.Marshal(list)
	return mark + string(data), err
}

// IsEncoded recognises what Encode returns.
func IsEncoded(data string) bool { return strings.HasPrefix(data, mark) }

// Decode undoes Encode.
func Decode(data string) ([]Sheet, *fault.Error) {
	var list []Sheet
	decoder := json.NewDecoder(strings.NewReader(strings.TrimPrefix(data, mark)))
	_, err := decoder.Token()
	for err == nil && len(list) < MaxSheets && decoder.More() {
		var sheet Sheet
		err = decoder.Decode(&sheet)
		list = append(list, sheet)
	}
	if err != nil || decoder.More() || len(list) == 0 {
		return nil, fault.Invalidf("the workbook is damaged")
	}
	return list, nil
}

// CellName gives a place as a spreadsheet does, such as C7. Column and row count from 1.
func CellName(column, row int) string {
	name := strconv.Itoa(row)
	for ; column > 0; column = (column - 1) / 26 {
		name = string(rune('A'+(column-1)%26)) + name
	}
	return name
}
