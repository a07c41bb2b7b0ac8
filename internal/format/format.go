// Package format is the one way from a file to a network and back.
//
// Read recognises a format by its content, and Import also makes the native text that a document keeps. ReadNative and
// Reread serve an editor of that text, and Write exports. The work is done in sub-packages:
//
//   - table, dot, graphml, gml, jsongraph and dimacs each parse one syntax. Package hdnet parses the native one.
//   - dialect knows what mesh tools mean by what they write in those syntaxes.
//   - collect takes the nodes and links that any of them finds, and chooses ends, column, metric and unit.
//   - vocab has the words by which columns are understood, and output what the writers share.
//
// A format is one line in readers.go, and one in write.go if it is written too.
package format

import "github.com/hdroute/hdroute/internal/format/collect"

type (
	// Options settle what a file leaves open. The zero value reads most files.
	Options = collect.Options
	// File is a network with what its file says about it.
	File = collect.File
	// Summary says what was read, and how.
	Summary = collect.Summary
	// LinkType is a medium that a file gives its links.
	LinkType = collect.LinkType
	// Guess is a choice that the file gave no evidence for.
	Guess = collect.Guess
	// Choice is one answer to a Guess's question.
	Choice = collect.Choice
	// Question is the error for a file that can be read in more than one way.
	Question = collect.Question
	// Imported is a file as a document holds it.
	Imported = collect.Imported
)
