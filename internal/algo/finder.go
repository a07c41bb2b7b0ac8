package algo

import "github.com/hdroute/hdroute/internal/network"

// Finder finds the routes that simple rules choose, by searching from both ends.
type Finder struct {
	Net  *network.Network
	Ends network.Ends
	// Stop, if set, is asked about once a millisecond whether to give up. A search of a small network never asks.
	Stop func() bool

	looked int
	ended  bool
}

// spend counts the links that a search has looked at, and reports whether it must stop.
func (f *Finder) spend(links int) bool {
	const linksPerCheck = 1 << 16
	if f.looked += links; f.looked >= linksPerCheck && !f.ended {
		f.looked, f.ended = 0, f.Stop != nil && f.Stop()
	}
	return f.ended
}

// plant starts a tree at each end, with its root queued at a level.
func (f *Finder) plant(level float64) (forward, backward *tree) {
	forward, backward = newTree(f.Net, f.Ends.Source, level), newTree(f.Net, f.Ends.Destination, level)
	backward.backwards = true
	for _, t := range [...]*tree{forward, backward} {
		t.queue.Reset(level)
		t.queue.PushReady(int32(t.reached[0]))
	}
	return forward, backward
}
