package templates

import (
	"strings"

	"github.com/hdroute/hdroute/examples"
)

// Illustration is a picture of an example, with the address at which a visitor can play with what it shows.
type Illustration struct {
	examples.Example
	// SVG comes from package render, which has escaped all text. It is put into the page, so that it follows the theme.
	SVG string
	// Narrow, unless empty, takes its place on a phone.
	Narrow string
	// Link is a path from the site's root.
	Link string
}

// TopicCards is one section of the gallery.
type TopicCards struct {
	Topic examples.Topic
	Cards []Illustration
}

// ExamplePath returns an example's stable address.
func ExamplePath(example examples.Example) string {
	return string(SectionExamples) + "/" + example.Name
}

func (s TopicCards) id() string {
	return strings.ToLower(strings.ReplaceAll(string(s.Topic), " ", "-"))
}
