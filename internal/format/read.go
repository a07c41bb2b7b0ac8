package format

import (
	"encoding/csv"
	"io"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/textfile"
)

// Read reads a network in any format, gzipped or not. Bad input gives a *fault.Error.
func Read(r io.Reader, o Options) (*File, error) {
	file, err := textfile.Read(r, textfile.Options{MaxBytes: o.MaxBytes, Encoding: o.Encoding})
	if err != nil {
		return nil, err
	}
	if strings.TrimSpace(file.Text) == "" {
		return nil, fault.AtLine(1, "the file is empty")
	}
	d, read := newDraft(o), readNative
	d.summary.Format = "hdnet"
	if first, _, _ := textfile.CutLine(file.Text); strings.Count(first, ",") >= 2 && first[0] != '#' {
		d.summary.Format, read = "csv", readCSV
	}
	if err := read(file.Text, d); err != nil {
		return nil, err
	}
	f, problem := d.finish()
	if problem != nil {
		return nil, problem
	}
	return f, nil
}

func readCSV(text string, d *draft) *fault.Error {
	rows, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	if err != nil {
		return fault.Invalidf("%v", err)
	}
	for i, row := range rows {
		if _, numeric := parseDecimal(row[2]); i == 0 && !numeric {
			continue
		}
		if err := d.addLink(link{line: i + 1, from: row[0], to: row[1]}, attribute{"capacity", row[2]}); err != nil {
			return err
		}
	}
	return nil
}
