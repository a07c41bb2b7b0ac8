package format

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/textfile"
)

type reader struct {
	name, title string
	// read may change the draft's format to a close relative: a table to a matrix, or one kind of JSON to another.
	read func(text string, d *draft) *fault.Error
}

func readers() []reader {
	return []reader{
		{"hdnet", ".hdnet text", readNative},
		{"csv", "an edge list", readTable},
		{"matrix", "an adjacency matrix", readTable},
		{"dot", "a DOT graph", readDOT},
		{"graphml", "a GraphML graph", readGraphML},
		{"gml", "a GML graph", readGML},
		{"json", "node-link JSON", readJSON},
		{"netjson", "a NetJSON graph", readJSON},
		{"meshviewer", "a meshviewer map", readJSON},
		{"dimacs", "a DIMACS max-flow problem", readDIMACS},
	}
}

func readerNamed(name string) reader {
	all := readers()
	return all[slices.IndexFunc(all, func(r reader) bool { return r.name == name })]
}

// Readable lists the formats that Read takes.
func Readable() (names []string) {
	for _, r := range readers() {
		names = append(names, r.name)
	}
	return names
}

// Read reads a network in any format, gzipped or not, in time linear in its size.
// Bad input gives a *fault.Error, inside a *Question if an option would settle it.
func Read(r io.Reader, o Options) (*File, error) {
	stored, err := decode(r, o)
	if err != nil {
		return nil, err
	}
	return readText(stored, o)
}

func decode(r io.Reader, o Options) (textfile.File, error) {
	if err := o.check(); err != nil {
		return textfile.File{}, err
	}
	return textfile.Read(r, textfile.Options{MaxBytes: o.MaxBytes, Encoding: o.Encoding})
}

func readText(stored textfile.File, o Options) (*File, error) {
	text := unfence(stored.Text)
	if strings.TrimSpace(text) == "" {
		return nil, fault.AtLine(1, "the file is empty")
	}
	d, problem := parse(text, o)
	if problem != nil {
		if stored.Guessed && problem.Kind == fault.Invalid {
			problem.Append(" (the file is not UTF-8, and was read as Windows-1252)")
		}
		return nil, d.explain(problem)
	}
	if stored.Guessed {
		d.note("Read the text as Windows-1252, since it is not UTF-8. If names look wrong, choose another encoding or save the file as UTF-8.")
	}
	file, problems := d.finish()
	if problems != nil {
		return nil, d.explain(problems[0])
	}
	return file, nil
}

// unfence takes off the Markdown fence around text that was copied from a chat or a README. Lines keep their numbers.
func unfence(text string) string {
	const fence = "```"
	first, _, _ := textfile.CutLine(text)
	if inside, closed := strings.CutSuffix(strings.TrimSpace(text), fence); closed && strings.HasPrefix(first, fence) && len(inside) > len(first) {
		return inside[len(first):]
	}
	return text
}

func (d *draft) explain(err *fault.Error) error {
	if d.question != nil {
		return d.question
	}
	return err
}

// parse returns a draft that has kept the right column.
func parse(text string, o Options) (*draft, *fault.Error) {
	format := o.InputFormat
	if format == "" {
		format = detect(text)
	}
	d, read := newDraft(text, o, format), readerNamed(format).read
	if err := read(text, d); err != nil {
		return d, err
	}
	if d.nodes == 0 {
		return d, fault.AtLine(1, "the file is empty of nodes and links, read as %s", readerNamed(d.summary.Format).title)
	}
	chosen, err := d.chooseColumn()
	if err == nil && chosen != d.kept {
		d = newDraft(text, o, format)
		d.keep = cmp.Or(chosen, &column{name: "\x00"}).name
		err = read(text, d)
	}
	if err != nil {
		return d, err
	}
	return d, d.reportTypes()
}
