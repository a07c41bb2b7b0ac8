package main

import (
	"encoding/json"
	"io"
	"path/filepath"
	"strings"
)

// wantsJSON reports whether --json was given, or the output is a .json file.
func (o outputFlag) wantsJSON(flag bool) bool {
	return flag || strings.EqualFold(filepath.Ext(o.Output), ".json")
}

func (o outputFlag) writeJSON(c *console, value any) error {
	return o.write(c, func(w io.Writer) error {
		encoder := json.NewEncoder(w)
		encoder.SetIndent("", "  ")
		return encoder.Encode(value)
	})
}
