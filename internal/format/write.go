package format

import (
	"bufio"
	"io"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/dot"
	"github.com/hdroute/hdroute/internal/format/graphml"
	"github.com/hdroute/hdroute/internal/format/jsongraph"
	"github.com/hdroute/hdroute/internal/format/table"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

var writers = []struct {
	name  string
	write func(*bufio.Writer, *File)
	// check, if there is one, refuses what the format cannot hold.
	check func(*File) *fault.Error
}{
	{name: "hdnet", write: writeNative},
	{name: "csv", write: table.Write},
	{name: "dot", write: dot.Write},
	{name: "graphml", write: graphml.Write, check: graphml.Check},
	{name: "json", write: jsongraph.Write},
}

func writeNative(w *bufio.Writer, f *File) {
	var guesses []hdnet.Guess
	for _, guess := range f.Summary.Guesses {
		guesses = append(guesses, guess.Kept())
	}
	hdnet.Write(w, f.Network, f.Ends, guesses)
}

// Writable lists the formats that Write takes.
func Writable() (names []string) {
	for _, writer := range writers {
		names = append(names, writer.name)
	}
	return names
}

// Write writes f's network, measure and ends in one of the Writable formats. What it writes reads back as the same nodes and
// links in the same order, but for what Omitted says.
func Write(w io.Writer, f *File, name string) error {
	i := slices.Index(Writable(), name)
	if i < 0 {
		return fault.Invalidf("unknown format %s: use one of %s", scan.Quote(name), strings.Join(Writable(), ", "))
	}
	if check := writers[i].check; check != nil {
		if err := check(f); err != nil {
			return err
		}
	}
	buffered := bufio.NewWriterSize(w, 64<<10)
	writers[i].write(buffered, f)
	return buffered.Flush()
}

// Omitted says in a sentence what a format has no place for in this file, or returns nothing. Only CSV omits anything.
func Omitted(f *File, name string) string {
	if name != "csv" {
		return ""
	}
	net := f.Network
	lone, labels, places := 0, false, false
	for id, node := range net.Nodes() {
		if len(net.Out(network.NodeID(id)))+len(net.In(network.NodeID(id))) == 0 {
			lone++
		}
		labels, places = labels || node.Label != "", places || node.Position != nil || node.Coordinates != nil
	}
	var omitted []string
	if f.Ends != (network.Ends{Source: net.Lookup(hdnet.DefaultSource), Destination: net.Lookup(hdnet.DefaultDestination)}) && f.Ends != network.NoEnds() {
		omitted = append(omitted, "the choice of ends")
	}
	if labels {
		omitted = append(omitted, "labels")
	}
	if places {
		omitted = append(omitted, "positions")
	}
	if lone > 0 {
		omitted = append(omitted, phrase.Count(lone, "node")+" without links")
	}
	if omitted == nil {
		return ""
	}
	return "CSV holds only links, so it leaves out " + phrase.List(omitted) + "."
}
