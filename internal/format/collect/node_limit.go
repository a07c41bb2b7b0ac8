package collect

import (
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/phrase"
)

// TooManyNodes is the error for a file with more nodes than Options.MaxLinks can join.
func (c *Collector) TooManyNodes() *fault.Error {
	return fault.TooLargef("the file has more than the limit of %s", phrase.Count(2*c.Options.MaxLinks, "node"))
}
