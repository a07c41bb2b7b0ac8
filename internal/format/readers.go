package format

import (
	"slices"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/dialect"
	"github.com/hdroute/hdroute/internal/format/dimacs"
	"github.com/hdroute/hdroute/internal/format/table"
)

// reader reads one format from a T, which is the text or what a syntax package has parsed.
type reader[T any] struct {
	format collect.Format
	// detect is nil for a format that has no marks of its own.
	detect func(T) bool
	read   func(T, *collect.Collector) *fault.Error
}

// readers are tried in order, and offered to the user in order.
var readers = slices.Concat(
	[]reader[string]{
		{native, nil, readNative},
		{table.EdgeList, nil, table.Read},
		// A printed matrix and a k7 trace start as JSON does, so they come before it.
		{table.Matrix, table.IsPrinted, table.Read},
		{table.AdjacencyList, nil, table.ReadAdjacencyList},
		{dialect.K7, dialect.IsK7, dialect.ReadK7},
		{dialect.Txtinfo, dialect.IsTxtinfo, dialect.ReadTxtinfo},
	},
	graphReaders,
	jsonReaders,
	[]reader[string]{
		{dimacs.Format, dimacs.Detect, dimacs.Read},
	},
)

// withDialects lists the formats that share a syntax. The first is the plain one, which gives way to the first dialect
// that recognises the parsed content, unless the user has named a format.
func withDialects[T any](detect func(string) bool, parse func(string, *collect.Collector) (T, *fault.Error), formats []reader[T]) []reader[string] {
	list := make([]reader[string], len(formats))
	for i, named := range formats {
		list[i].format = named.format
		list[i].read = func(text string, c *collect.Collector) *fault.Error {
			parsed, err := parse(text, c)
			if err != nil {
				return err
			}
			if r, ok := recognise(formats, parsed); ok && c.Options.InputFormat == "" {
				c.Format = r.format
				return r.read(parsed, c)
			}
			return named.read(parsed, c)
		}
	}
	list[0].detect = detect
	return list
}

func recognise[T any](list []reader[T], content T) (reader[T], bool) {
	for _, r := range list {
		if r.detect != nil && r.detect(content) {
			return r, true
		}
	}
	return reader[T]{}, false
}

// readText uses the reader that the options name, or else the one that recognises the text. Text without the marks of any
// format is native or a table.
func readText(text string, o Options) (*File, error) {
	if o.InputFormat != "" {
		return readWith(text, o, readerNamed(o.InputFormat))
	}
	if r, ok := recognise(readers, text); ok {
		return readWith(text, o, r)
	}
	switch surely, withMedia := looksNative(text); {
	case surely:
		return readWith(text, o, readerNamed(native.Name))
	case withMedia:
		return readBareLinks(text, o)
	}
	return readWith(text, o, readerNamed(table.EdgeList.Name))
}

func readerNamed(name string) reader[string] { return readers[slices.Index(Readable(), name)] }

// Readable lists the formats that Read takes.
func Readable() (names []string) {
	for _, r := range readers {
		names = append(names, r.format.Name)
	}
	return names
}
