package format

import (
	"io"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/textfile"
)

// Read reads a network in any format, gzipped or not, in time linear in its size.
// Bad input gives a *fault.Error, inside a *Question if an option would settle it.
func Read(r io.Reader, o Options) (*File, error) {
	stored, err := decode(r, o)
	if err != nil {
		return nil, err
	}
	file, err := readText(stored, o)
	if err != nil {
		if found, _ := formulaInstead(stored.Text, err); found != nil {
			return nil, ErrFormula
		}
	}
	return file, err
}

func decode(r io.Reader, o Options) (textfile.File, error) {
	if err := o.Check(Readable()); err != nil {
		return textfile.File{}, err
	}
	return textfile.Read(r, textfile.Options{MaxBytes: o.MaxBytes, Encoding: o.Encoding})
}

func readText(stored textfile.File, o Options) (*File, error) {
	text := unfence(stored.Text)
	if strings.TrimSpace(text) == "" {
		return nil, fault.AtLine(1, "the file is empty")
	}
	r := readerFor(text, o.InputFormat)
	c, problem := collect.Run(text, o, r.format, r.read)
	if problem != nil {
		if stored.Guessed && problem.Kind == fault.Invalid {
			problem.Append(" (the file is not UTF-8, and was read as Windows-1252)")
		}
		return nil, c.Explain(problem)
	}
	if stored.Guessed {
		c.Note("Read the text as Windows-1252, since it is not UTF-8. If names look wrong, choose another encoding or save the file as UTF-8.")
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
