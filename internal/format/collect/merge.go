package collect

import (
	"cmp"

	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
)

// The ways to merge the rows of one link. The Builder keeps the strongest by itself, and samples does the others.
const (
	mergeMax  = "max"
	mergeMean = "mean"
	mergeMin  = "min"
	mergeLast = "last"
)

var (
	merges     = []string{mergeMax, mergeMean, mergeMin, mergeLast}
	mergedInto = map[string]string{mergeMax: "the strongest", mergeMean: "the mean of those", mergeMin: "the weakest", mergeLast: "the last"}
)

func (c *Collector) merge() string { return cmp.Or(c.Options.Merge, c.Format.Merge, mergeMax) }

// linkKey is what the rows of one link have in common.
type linkKey struct {
	from, to network.NodeID
	medium   network.Medium
}

// samples gathers the rows of each link, one direction at a time.
type samples struct {
	index  map[linkKey]int
	links  []linkSamples
	merged int
}

type linkSamples struct {
	linkKey
	// measured counts the rows that have a value, and live those of them that are not dead. sum is of the live values.
	measured, live int32
	sum            float64
	// weakest and last are capacities. Until a row has a value, they are the default capacity.
	weakest, last float64
}

// add takes a row that is dead, or has a capacity. One with the default capacity gives way to any that was measured.
func (all *samples) add(key linkKey, r reading) {
	i, seen := all.index[key]
	if seen {
		all.merged++
	} else {
		i = len(all.links)
		all.index[key] = i
		all.links = append(all.links, linkSamples{linkKey: key, weakest: r.capacity, last: r.capacity})
	}
	if r.kind == missingValue {
		return
	}
	l := &all.links[i]
	if l.measured++; l.measured == 1 || r.capacity < l.weakest {
		l.weakest = r.capacity
	}
	if l.last = r.capacity; r.capacity > 0 {
		l.live, l.sum = l.live+1, l.sum+r.value
	}
}

// capacity is zero for a link that comes out dead. A mean is that of the file's own numbers, such as dBm or ETX, and
// then counts for the share of the rows in which the link was alive.
func (l linkSamples) capacity(how string, s scale) float64 {
	switch {
	case how == mergeMin:
		return l.weakest
	case how == mergeLast || l.measured <= 1 || l.live == 0:
		return l.last
	}
	// The mean of values that each gave a capacity can leave the range only by rounding.
	capacity, _ := toCapacity(l.sum/float64(l.live), s.metric, s.noiseFloor)
	return min(max(capacity*(float64(l.live)/float64(l.measured)), network.MinCapacity), network.MaxCapacity)
}

// connectSamples hands the merged links to the builder.
func (c *Collector) connectSamples(all *samples, s scale) {
	dead := 0
	for _, l := range all.links {
		if capacity := l.capacity(c.merge(), s); capacity > 0 {
			c.builder.AddLinkOn(l.from, l.to, capacity, l.medium)
		} else {
			dead++
		}
	}
	if c.noteMerged(all.merged); dead > 0 {
		c.Note("Left out %s.", phrase.Count(c.asListed(dead), "dead link"))
	}
}

func (c *Collector) noteMerged(links int) {
	same := "ends"
	if c.links.media.ofRow != nil {
		same = "ends and medium"
	}
	if links > 0 {
		c.Note("Merged %s into %s with the same %s.", phrase.Count(c.asListed(links), "parallel link"), mergedInto[c.merge()], same)
	}
}

// asListed counts one-way links as the description does: in pairs, if all links are two-way.
func (c *Collector) asListed(links int) int {
	if c.links.twoWay == c.links.count {
		return links / 2
	}
	return links
}
