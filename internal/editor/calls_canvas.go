package editor

import "github.com/hdroute/hdroute/internal/format"

// The body of these is a network as .hdnet text, but geometry needs none.
var canvasCalls = map[string]Call{
	"excerpt": onNetwork(func(file *format.File, r RoutesRequest) (*Drawing, error) { return Excerpt(file, r.Routes), nil }),
	"playback": onNetwork(func(file *format.File, r RoutesRequest) (*Playback, error) {
		return NewPlayback(file.Network, r.Routes)
	}),
	"geometry": onBytes(func(_ []byte, r GeometryRequest) (Geometry, error) { return r.route(), nil }),
}

// RoutesRequest lists routes, the best first.
type RoutesRequest struct {
	Routes []NamedRoute `json:"routes"`
}
