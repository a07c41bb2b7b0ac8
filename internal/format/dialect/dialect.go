// Package dialect reads what mesh tools export in a general syntax, a file for each tool.
//
// A dialect has three parts: a collect.Format, which states what the tool's numbers mean; a function that recognises the
// tool in what a syntax package has parsed; and one that hands its nodes and links to the Collector. They make one line
// in package format's list of readers. A dialect does no parsing that its syntax package can do, and no arithmetic that
// a metric can.
package dialect
