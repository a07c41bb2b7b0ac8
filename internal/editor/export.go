package editor

import (
	"strings"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/picture"
	"github.com/hdroute/hdroute/internal/solve"
)

// Exported is a network as the text of a file.
type Exported struct {
	Text string `json:"text"`
	// Omitted says what the format had no place for, if anything.
	Omitted string `json:"omitted,omitempty"`
}

// Export writes a network in one of format.Writable.
func Export(file *format.File, name string) (Exported, error) {
	var text strings.Builder
	if err := format.Write(&text, file, name); err != nil {
		return Exported{}, err
	}
	return Exported{Text: text.String(), Omitted: format.Omitted(file, name)}, nil
}

// ScheduleRequest names a route that has been found already, so that its picture needs no second search.
type ScheduleRequest struct {
	Route    []string `json:"route"`
	Unproven bool     `json:"unproven"`
}

// ExportSchedule draws a route's timeline as SVG.
func ExportSchedule(file *format.File, request ScheduleRequest) (string, error) {
	net := file.Network
	var route network.Route
	for i := 1; i < len(request.Route); i++ {
		link := linkNamed(net, request.Route[i-1], request.Route[i])
		if link == network.NoLink {
			return "", fault.Invalidf("the network has no link from %q to %q", request.Route[i-1], request.Route[i])
		}
		route = append(route, link)
	}
	if route == nil {
		return "", fault.Invalidf("there is no schedule, because there is no route")
	}
	result := &solve.Result{Network: net, Ends: file.Ends, Result: algo.Result{Route: route}}
	if request.Unproven {
		result.Status = algo.Stopped
	}
	schedule, err := picture.OfResult(result, picture.Options{View: picture.ViewSchedule})
	if err != nil {
		return "", err
	}
	return string(schedule.SVG()), nil
}
