package editor

import "github.com/hdroute/hdroute/internal/format"

// The body of these is a network as .hdnet text.
var canvasCalls = map[string]Call{
	"excerpt": onNetwork(func(file *format.File, r ExcerptRequest) (*Drawing, error) { return Excerpt(file, r.Routes), nil }),
}

// ExcerptRequest lists routes, each by its nodes' names.
type ExcerptRequest struct {
	Routes [][]string `json:"routes"`
}
