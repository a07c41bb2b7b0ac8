package editor

import (
	"encoding/binary"
	"hash/fnv"
	"math"
	"strconv"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
)

// fingerprints hashes what the answer depends on, and what the drawing depends on. Both hold the nodes, links, media
// and measure; the first adds the ends and the guesses, and the second the places.
func fingerprints(file *format.File) (problem, drawing string) {
	var graph, places record
	graph.text(file.Network.Measure().Unit)
	graph.text(file.Network.Measure().Score)
	for _, node := range file.Network.Nodes() {
		graph.text(node.Name)
		graph.text(node.Label)
		graph.flags(node.FullDuplex, node.Gateway)
		if at := node.Position; at != nil {
			places.numbers(1, at.X, at.Y)
		}
		if at := node.Coordinates; at != nil {
			places.numbers(2, at.Latitude, at.Longitude)
		}
		places.numbers(0)
	}
	for id, link := range file.Network.Links() {
		graph.numbers(float64(link.From), float64(link.To), link.Capacity)
		medium := file.Network.Medium(network.LinkID(id))
		graph.flags(medium.Cable)
		graph.text(medium.From)
		graph.text(medium.To)
	}
	var question record
	question.numbers(float64(file.Ends.Source), float64(file.Ends.Destination))
	for _, guess := range file.Summary.Guesses {
		question.text(guess.About)
		question.text(guess.Warning)
	}
	shared := graph.hash()
	return shared + "-" + question.hash(), shared + "-" + places.hash()
}

// record is bytes to be hashed.
type record []byte

func (r *record) text(s string) {
	*r = append(binary.AppendUvarint(*r, uint64(len(s))), s...)
}

func (r *record) numbers(values ...float64) {
	for _, value := range values {
		*r = binary.LittleEndian.AppendUint64(*r, math.Float64bits(value))
	}
}

func (r *record) flags(values ...bool) {
	var bits byte
	for _, value := range values {
		if bits <<= 1; value {
			bits++
		}
	}
	*r = append(*r, bits)
}

func (r *record) hash() string {
	hash := fnv.New64a()
	hash.Write(*r)
	return strconv.FormatUint(hash.Sum64(), 36)
}
