package format

import (
	"io"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/table"
	"github.com/hdroute/hdroute/internal/format/xlsx/sheets"
	"github.com/hdroute/hdroute/internal/textfile"
)

// Read reads a network in any format, gzipped or not, in time linear in its size.
// Bad input gives a *fault.Error, inside a *Question if an option would settle it.
func Read(r io.Reader, o Options) (*File, error) {
	stored, err := Decode(r, o)
	if err != nil {
		return nil, err
	}
	file, err := stored.read()
	if err != nil {
		if found, _ := formulaInstead(stored.Text, err); found != nil {
			return nil, ErrFormula
		}
		return nil, err
	}
	// Import leaves this out, since a preview asks for media without the user's doing.
	if s := &file.Summary; o.Media && file.Network.Plain() && s.Format != native.Name {
		s.Notes = append(s.Notes, "Found no cable and no second radio: "+fault.Flag("media").String()+" looks for columns such as type, radio, interface and channel.")
	}
	return file, nil
}

// Content is what a file holds: text, or else the sheets of a workbook.
type Content struct {
	textfile.File
	sheets  []sheets.Sheet
	options Options
}

// Decode is the first step of reading, for a caller that wants to look at the text before it is imported.
func Decode(r io.Reader, o Options) (Content, error) {
	if err := o.Check(Readable()); err != nil {
		return Content{}, err
	}
	data, err := textfile.Unpack(r, o.MaxBytes)
	stored := Content{options: o}
	var problem *fault.Error
	switch {
	case err != nil:
	case textfile.IsZip(data):
		stored.sheets, problem = openWorkbook(data, o.MaxBytes)
	case sheets.IsEncoded(data):
		stored.sheets, problem = sheets.Decode(data)
	default:
		stored.File, err = textfile.Decode(data, o.Encoding)
	}
	if problem != nil {
		return stored, problem
	}
	return stored, err
}

func (stored Content) read() (*File, error) {
	o := stored.options
	if stored.sheets != nil {
		return readWorkbook(stored.sheets, o)
	}
	text := unfence(stored.Text)
	if strings.TrimSpace(text) == "" {
		return nil, fault.AtLine(1, "the file is empty")
	}
	if err := refuseForeign(text); err != nil && o.InputFormat != native.Name {
		return nil, err
	}
	// Under the header that we write, each cell is one name, whatever other layout its words suggest.
	if o.InputFormat == "" && table.HasOwnHeader(text) {
		o.InputFormat = table.EdgeList.Name
	}
	file, err := readText(text, o)
	switch problem, ok := fault.From(err); {
	case !stored.Guessed:
	case err == nil:
		file.Summary.Notes = append(file.Summary.Notes, "Read the text as Windows-1252, since it is not UTF-8. If names look wrong, choose another encoding or save the file as UTF-8.")
	case ok && problem.Kind == fault.Invalid:
		problem.Append(" (the file is not UTF-8, and was read as Windows-1252)")
	}
	return file, err
}

func readWith(text string, o Options, r reader[string]) (*File, error) {
	c, problem := collect.Run(text, o, r.format, r.read)
	if problem != nil {
		return nil, c.Explain(problem)
	}
	file, problems := c.Finish()
	if problems != nil {
		return nil, c.Explain(problems[0])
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
