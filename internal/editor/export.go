package editor

import (
	"strings"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
)

// ExportRequest names one of format.Writable.
type ExportRequest struct {
	Format string `json:"format"`
}

// Exported is a network as the text of a file.
type Exported struct {
	Text string `json:"text"`
	// Omitted says what the format had no place for, if anything.
	Omitted string `json:"omitted,omitempty"`
}

func export(file *format.File, request ExportRequest) (Exported, error) {
	var text strings.Builder
	if err := format.Write(&text, file, request.Format); err != nil {
		return Exported{}, err
	}
	return Exported{Text: text.String(), Omitted: format.Omitted(file, request.Format)}, nil
}

func nativeText(net *network.Network, ends network.Ends) (string, error) {
	exported, err := export(&format.File{Network: net, Ends: ends}, ExportRequest{"hdnet"})
	return exported.Text, err
}

type generator interface {
	Generate() (*network.Network, network.Ends, error)
}

func generated[G generator](_ []byte, g G) (string, error) {
	net, ends, err := g.Generate()
	if err != nil {
		return "", err
	}
	return nativeText(net, ends)
}
