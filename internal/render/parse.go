package render

import (
	"bytes"
	"encoding/json"

	"github.com/hdroute/hdroute/internal/fault"
)

// ParseFigure reads a figure's JSON, as a browser sends it for Graphviz to draw.
func ParseFigure(data []byte) (*Figure, error) {
	decoder, figure := json.NewDecoder(bytes.NewReader(data)), new(Figure)
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(figure); err != nil {
		return nil, fault.Invalidf("the figure cannot be read: %.100s", err)
	}
	return figure, nil
}
