//go:build js && wasm

// Command xlsx opens workbooks in the browser. It is a program of its own, which the page loads only for a file that
// starts with "PK", so that it does not weigh on a first visit.
//
// It defines one global function, hdrouteXlsx(bytes), which returns {sheets} or {error}. The error is a message for the
// user. The string sheets, encoded as UTF-8, takes the place of the file in the main program's "import".
package main

import (
	"syscall/js"

	"github.com/hdroute/hdroute/internal/format/xlsx"
	"github.com/hdroute/hdroute/internal/format/xlsx/sheets"
)

func main() {
	js.Global().Set("hdrouteXlsx", js.FuncOf(func(_ js.Value, args []js.Value) any {
		data := make([]byte, args[0].Length())
		js.CopyBytesToGo(data, args[0])
		text, err := convert(data)
		if err != nil {
			return map[string]any{"error": err.Error()}
		}
		return map[string]any{"sheets": text}
	}))
	select {}
}

func convert(data []byte) (string, error) {
	list, err := xlsx.Read(string(data), 0)
	if err != nil {
		return "", err
	}
	return sheets.Encode(list)
}
