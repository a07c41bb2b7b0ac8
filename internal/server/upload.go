package server

import (
	"bytes"
	"cmp"
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/share"
	"github.com/hdroute/hdroute/internal/solve"
	"github.com/hdroute/hdroute/internal/textfile"
)

// An upload says how to make a document of a file.
type upload struct {
	kind, title, focus, layout, from, to string
	read                                 format.Options
	network                              share.NetworkView
	formula                              share.FormulaView
	// notes say afterwards how a network was converted, and warnings what is in doubt.
	notes, warnings []string
}

func newUpload() *upload {
	return &upload{network: *share.NewNetwork("", "").NetworkView, formula: *share.NewFormula("", "").FormulaView}
}

func (u *upload) parameters() parameters {
	return parameters{
		"kind": &u.kind, "title": &u.title, "from": &u.from, "to": &u.to, "view": &u.network.View, "step": &u.network.Step,
		"stage": &u.formula.Stage, "z": &u.formula.Z, "epsilon": &u.formula.Epsilon, "focus": &u.focus, "layout": &u.layout,
	}.withReading(&u.read)
}

func (s *server) importDocument(c echo.Context, u *upload, file []byte) (doc *document, err error) {
	err = s.importing.Do(c.Request().Context(), func() error {
		doc, err = u.document(file)
		return err
	})
	if err != nil {
		return nil, err
	}
	// A small packed file can make a large document.
	return doc, memoryOf(c).hold(len(doc.Text))
}

// document reads a document, a self-contained link, a network or a formula, recognised by content.
func (u *upload) document(file []byte) (*document, error) {
	content, err := format.Decode(bytes.NewReader(file), withLimits(u.read))
	if err != nil {
		return nil, err
	}
	if shared, err := sharedDocument(content.File); shared != nil || err != nil {
		return &document{Document: shared}, err
	}
	read := map[share.Kind]func() (*format.Imported, error){
		"": content.Import, share.KindNetwork: content.ImportNetwork, share.KindFormula: content.ImportFormula,
	}[share.Kind(u.kind)]
	if read == nil {
		return nil, refuse(http.StatusBadRequest, "kind must be network or formula")
	}
	imported, err := read()
	if question, ok := errors.AsType[*format.Question](err); ok && question.Formula != nil {
		imported, err = question.Formula, nil
	}
	if err != nil {
		return nil, err
	}
	if imported.Formula != nil {
		doc := &document{Document: u.newDocument(share.KindFormula, imported.Text), formula: imported.Formula}
		return doc, doc.Check()
	}
	if summary := imported.File.Summary; imported.Converted {
		u.notes = append([]string{summary.Description}, summary.Notes...)
	}
	for _, guess := range imported.File.Summary.Guesses {
		u.warnings = append(u.warnings, guess.Warning)
	}
	doc := &document{Document: u.newDocument(share.KindNetwork, imported.Text), file: imported.File}
	warnings, err := doc.setEnds(u.from, u.to)
	u.warnings = append(u.warnings, warnings...)
	return doc, cmp.Or(err, doc.Check())
}

// sharedDocument returns nil for a file that is neither a document nor a self-contained link.
func sharedDocument(decoded textfile.File) (*share.Document, error) {
	switch data := []byte(decoded.Text); {
	case share.IsLink(data):
		return share.ParseLink(data, maxBodyBytes)
	case !share.IsDocument(data):
		return nil, nil
	case decoded.Guessed:
		return nil, fault.Invalidf("the document is damaged: it is not in UTF-8")
	default:
		return share.Parse(data)
	}
}

func (u *upload) newDocument(kind share.Kind, text string) *share.Document {
	doc := &share.Document{Version: share.Version, Kind: kind, Title: u.title, Text: text, Focus: u.focus, Layout: u.layout}
	if kind == share.KindFormula {
		doc.FormulaView = &u.formula
	} else {
		doc.NetworkView = &u.network
	}
	return doc
}

// setEnds writes the ends that are named into a network's text, and warns of a name that could mean two nodes.
// After an error the document is as it was.
func (d *document) setEnds(from, to string) (warnings []string, err error) {
	if d.Kind != share.KindNetwork || from == "" && to == "" {
		return nil, nil
	}
	if err := d.parse(); err != nil {
		return nil, err
	}
	net := d.file.Network
	ends, err := solve.ChooseEnds(net, d.file.Ends, from, to)
	if err != nil {
		return nil, err
	}
	text, err := hdnet.ApplyEnds(net, d.Text, []hdnet.Edit{
		{Op: hdnet.SetSource, Name: net.Node(ends.Source).Name},
		{Op: hdnet.SetDestination, Name: net.Node(ends.Destination).Name},
	})
	if err != nil {
		return nil, err
	}
	d.Text, d.file.Ends = text, ends
	return solve.EndWarnings(net, from, to), nil
}
