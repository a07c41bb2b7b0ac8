package server

import (
	"maps"
	"math"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/hdroute/hdroute/internal/format"
)

// parameters maps the names that a route takes, which are the command line's flags, to where their values go.
type parameters map[string]any

// withReading adds the parameters of every route that reads a network.
func (p parameters) withReading(o *format.Options) parameters {
	maps.Copy(p, parameters{
		"capacity": &o.Capacity, "metric": &o.Metric, "noise-floor": &o.NoiseFloor, "undirected": &o.Undirected,
		"link-type": &o.LinkType, "media": &o.Media, "merge": &o.Merge, "default-capacity": &o.DefaultCapacity, "source-column": &o.SourceColumn,
		"target-column": &o.TargetColumn, "decimal": &o.Decimal, "encoding": &o.Encoding, "input-format": &o.InputFormat,
	})
	return p
}

// bindQuery refuses what it does not know: a mistyped "metric" would otherwise turn the answer upside down in silence.
func (p parameters) bindQuery(request *http.Request) error {
	values, err := url.ParseQuery(request.URL.RawQuery)
	if err != nil {
		return refuse(http.StatusBadRequest, "the query cannot be read: %v", err)
	}
	for _, name := range slices.Sorted(maps.Keys(values)) {
		if p[name] == nil {
			known := strings.Join(slices.Sorted(maps.Keys(p)), ", ")
			return refuse(http.StatusBadRequest, "there is no parameter %.40q; this route takes %s", name, known)
		}
		if list, ok := p[name].(*[]string); ok {
			*list = values[name]
			continue
		}
		if len(values[name]) > 1 {
			return refuse(http.StatusBadRequest, "the parameter %s is given more than once", name)
		}
		if err := p.set(name, values.Get(name)); err != nil {
			return err
		}
	}
	return nil
}

func (p parameters) set(name, text string) error {
	if want, ok := assign(p[name], text); !ok {
		return refuse(http.StatusBadRequest, "%s must be %s, not %.40q", name, want, text)
	}
	return nil
}

// assign reads text into a target, and says what such a target takes.
func assign(target any, text string) (want string, ok bool) {
	var err error
	switch target := target.(type) {
	case *string:
		*target = text
		return "text", true
	case *bool:
		// As on the command line, the name alone switches it on.
		*target, err = strconv.ParseBool(text)
		*target = *target || text == ""
		return "true or false", err == nil || text == ""
	case *int:
		*target, err = strconv.Atoi(text)
		return "a whole number", err == nil
	case *float64:
		*target, err = strconv.ParseFloat(text, 64)
		return "a number", err == nil && !math.IsNaN(*target) && !math.IsInf(*target, 0)
	case **float64:
		*target = new(float64)
		return assign(*target, text)
	case *time.Duration:
		*target, err = time.ParseDuration(text)
		return "a time such as 500ms or 2s", err == nil && *target > 0
	default:
		panic("server: a parameter has a type that cannot be read")
	}
}
