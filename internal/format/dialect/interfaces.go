package dialect

import (
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// interfaceOwners gathers which router each address belongs to, so that the interfaces of one router become one node.
type interfaceOwners struct {
	collector *collect.Collector
	addresses []string
	// routers has the empty name for an address that several claim.
	routers map[string]string
}

func newInterfaceOwners(c *collect.Collector) *interfaceOwners {
	return &interfaceOwners{collector: c, routers: map[string]string{}}
}

func (o *interfaceOwners) claim(address, router string) *fault.Error {
	switch owner, claimed := o.routers[address]; {
	case address == "" || router == "" || address == router:
	case !claimed:
		o.routers[address], o.addresses = router, append(o.addresses, address)
	case owner != router:
		o.routers[address] = ""
	}
	if limit := 2 * o.collector.Options.MaxLinks; len(o.addresses) > limit {
		return fault.TooLargef("the file has more than the limit of %s", phrase.Count(limit, "interface"))
	}
	return nil
}

// alias comes after the routers are added, and before the links. An address that two routers claim, or that names a
// router of its own, stands for itself: to merge by it would join routers that may be far apart.
func (o *interfaceOwners) alias() {
	var shared []string
	for _, address := range o.addresses {
		if router := o.routers[address]; router == "" || o.collector.HasNode(address) {
			shared = append(shared, address)
		} else {
			o.collector.Alias(address, router)
		}
	}
	if len(shared) > 0 {
		o.collector.Note("Merged no nodes by %s, since more than one router has that address.", scan.QuoteAll(shared))
	}
}
