// Package examples holds the gallery: networks and formulas as ordinary files, which the command line reads too.
//
// A file starts with two comment lines: its title, and one sentence on what to notice. To add an example, write such a
// file, list it in the gallery below, and test every number that it states.
package examples

import (
	"embed"
	"path"
	"strings"
)

// Opening names the example that the playground starts with, and OpeningFormula that of the reduction page.
const (
	Opening        = "fd-is-not-hd"
	OpeningFormula = "running-example"
)

// Topic is a heading in the gallery.
type Topic string

// The topics.
const (
	Basics    Topic = "Why half duplex is different"
	Hardness  Topic = "Why the best route is hard to find"
	Media     Topic = "Cables, radios and upgrades"
	Meshes    Topic = "Larger networks"
	Reduction Topic = "Formulas that become networks"
)

// Example is one file of the gallery.
type Example struct {
	// Name is the file's name without its extension. It is part of a public address, so it must never change.
	Name   string
	Topic  Topic
	Title  string
	Notice string
	// Text is the whole file: a formula if Formula is set, and otherwise a network in the native format.
	Text    string
	Formula bool
	// Rebuilt marks a network made to fit the numbers in the paper's text. Say so wherever it is shown.
	Rebuilt bool
}

// RebuiltNote is what to say of a Rebuilt example.
const RebuiltNote = "Rebuilt from the numbers in the paper's text."

//go:embed *.hdnet *.formula
var files embed.FS

var gallery = []Example{
	load(Basics, "fd-is-not-hd.hdnet"),
	load(Basics, "near-double.hdnet"),
	load(Basics, "order-matters.hdnet"),
	load(Basics, "long-way-round.hdnet"),
	load(Basics, "direct-link.hdnet"),
	load(Basics, "fast-last-link.hdnet"),
	load(Hardness, "misleading-cycle.hdnet"),
	load(Hardness, "line-digraph.hdnet"),
	load(Hardness, "clique.hdnet"),
	load(Media, "cable.hdnet"),
	load(Media, "second-radio.hdnet"),
	load(Media, "what-to-upgrade.hdnet"),
	load(Meshes, "layered.hdnet"),
	load(Meshes, "grid.hdnet"),
	load(Meshes, "radio-mesh.hdnet"),
	load(Reduction, "running-example.formula"),
	load(Reduction, "unsatisfiable.formula"),
	load(Reduction, "tea-or-coffee.formula"),
}

func load(topic Topic, file string) Example {
	data, err := files.ReadFile(file)
	if err != nil {
		panic(err) // the list above names a file that is not embedded
	}
	// A checkout on Windows may have changed the line ends.
	text := strings.ReplaceAll(string(data), "\r\n", "\n")
	lines := strings.SplitN(text, "\n", 3)
	return Example{
		Name:    strings.TrimSuffix(file, path.Ext(file)),
		Topic:   topic,
		Title:   strings.TrimPrefix(lines[0], "# "),
		Notice:  strings.TrimPrefix(lines[1], "# "),
		Text:    text,
		Formula: path.Ext(file) == ".formula",
		Rebuilt: strings.Contains(text, RebuiltNote),
	}
}

// All returns the examples in the gallery's order, those of one topic together. Callers must not change them.
func All() []Example { return gallery }

// Find returns the example of that name.
func Find(name string) (Example, bool) {
	for _, example := range gallery {
		if example.Name == name {
			return example, true
		}
	}
	return Example{}, false
}
