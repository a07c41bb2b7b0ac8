package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/solve"
)

// readFlags are taken by every command that reads a network.
type readFlags struct {
	Capacity        string   `group:"read" placeholder:"COLUMN" help:"The column or attribute that holds the capacities."`
	Metric          string   `group:"read" placeholder:"METRIC" help:"What that column measures: rate, quality, cost, snr or rssi."`
	NoiseFloor      *float64 `group:"read" placeholder:"DBM" help:"The noise level under an RSSI. The default is -95."`
	Undirected      bool     `group:"read" help:"Let every link serve both ways."`
	LinkType        string   `group:"read" placeholder:"TYPE" help:"Keep only links of this type, such as wifi. Separate several by commas."`
	Media           bool     `group:"read" help:"Take cables and radios from the file's link types, interfaces and channels."`
	Merge           string   `group:"read" placeholder:"HOW" help:"What counts of a link that is listed more than once: max, mean, min or last. The default is max."`
	DefaultCapacity float64  `group:"read" placeholder:"C" help:"The capacity of links that have none."`
	SourceColumn    string   `group:"read" placeholder:"COLUMN" help:"A table's column of senders."`
	TargetColumn    string   `group:"read" placeholder:"COLUMN" help:"A table's column of receivers."`
	Decimal         string   `group:"read" placeholder:"MARK" help:"The decimal mark: point or comma."`
	Encoding        string   `group:"read" placeholder:"NAME" help:"One of ${encodings}."`
	InputFormat     string   `group:"read" placeholder:"FORMAT" help:"One of ${readable}. The default is told from the content."`
}

func (f readFlags) options() format.Options {
	return format.Options{
		Capacity: f.Capacity, Metric: f.Metric, NoiseFloor: f.NoiseFloor, Undirected: f.Undirected, LinkType: f.LinkType,
		Media: f.Media, Merge: f.Merge, DefaultCapacity: f.DefaultCapacity, SourceColumn: f.SourceColumn, TargetColumn: f.TargetColumn,
		Decimal: f.Decimal, Encoding: f.Encoding, InputFormat: f.InputFormat,
	}
}

// endFlags choose a route's ends.
type endFlags struct {
	From string `placeholder:"NODE" help:"The source's name or label. The default is the file's own, or S."`
	To   string `placeholder:"NODE" help:"The destination's name or label. The default is the file's own, or D."`
}

// read hands a file, or standard input for "-", to a function. It puts the file's name before any error.
func read[T any](c *console, path string, parse func(io.Reader) (T, error)) (content T, err error) {
	r, name := c.stdin, "standard input"
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return content, badPath(path, err)
		}
		defer file.Close()
		if info, err := file.Stat(); err == nil && info.IsDir() {
			return content, fault.Invalidf("%s: this is a folder, not a file", path)
		}
		r, name = file, path
	}
	content, err = parse(r)
	switch {
	case errors.Is(err, format.ErrFormula):
		return content, fmt.Errorf("%s: %w: use sat, reduce, or render --view gadgets", name, err)
	case err != nil:
		return content, fmt.Errorf("%s: %w", name, err)
	}
	return content, nil
}

// readWithFlags is read for a network. The content tells the format, except that links such as "a b 5 cable", which a table
// may have too, are native text in a file that is named as such.
func readWithFlags[T any](c *console, path string, flags readFlags, parse func(io.Reader, format.Options) (T, error)) (T, error) {
	const sampleBytes = 1 << 16
	return read(c, path, func(r io.Reader) (T, error) {
		options := flags.options()
		if options.InputFormat == "" && strings.EqualFold(filepath.Ext(path), ".hdnet") {
			buffered := bufio.NewReaderSize(r, sampleBytes)
			start, _ := buffered.Peek(sampleBytes) // A shorter file is no error, and parse meets any other again.
			if r = buffered; format.MentionsMedia(string(start)) {
				options.InputFormat = "hdnet"
			}
		}
		return parse(r, options)
	})
}

// badPath blames the user's path for an error of the file system.
func badPath(path string, err error) error {
	if onPath, ok := errors.AsType[*fs.PathError](err); ok {
		err = onPath.Err
	}
	return fault.Invalidf("%s: %v", path, err)
}

// readNetwork reads a network, and says on standard error what it has read and what is in doubt.
func (c *console) readNetwork(path string, flags readFlags, ends endFlags) (*format.File, error) {
	file, err := readWithFlags(c, path, flags, format.Read)
	if err != nil {
		return nil, err
	}
	c.noteInput(file.Summary.Description, file.Summary.Notes)
	for _, guess := range file.Summary.Guesses {
		c.warn(guess.Warning)
	}
	for _, warning := range solve.EndWarnings(file.Network, ends.From, ends.To) {
		c.warn(warning)
	}
	return file, nil
}

func (c *console) noteInput(description string, notes []string) {
	for _, note := range append([]string{description}, notes...) {
		c.note("%s", note)
	}
}

func (c *console) warn(warning string) { c.note("Warning: %s", warning) }
