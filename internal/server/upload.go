package server

import (
	"bytes"
	"net/http"
	"regexp"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/internal/engine"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/share"
	"github.com/hdroute/hdroute/internal/textfile"
)

// An upload says how to make a document of a file.
type upload struct {
	kind, title, focus, from, to string
	read                         format.Options
	network                      share.NetworkView
	formula                      share.FormulaView
	// notes say afterwards how a network was converted.
	notes []string
}

func newUpload() *upload {
	return &upload{network: *share.NewNetwork("", "").NetworkView, formula: *share.NewFormula("", "").FormulaView}
}

func (u *upload) parameters() parameters {
	return parameters{
		"kind": &u.kind, "title": &u.title, "from": &u.from, "to": &u.to, "view": &u.network.View, "step": &u.network.Step,
		"stage": &u.formula.Stage, "z": &u.formula.Z, "epsilon": &u.formula.Epsilon, "focus": &u.focus,
	}.withReading(&u.read)
}

func (s *server) importDocument(c echo.Context, u *upload, file []byte) (doc *share.Document, err error) {
	err = s.importing.Do(c.Request().Context(), func() error {
		doc, err = u.document(file)
		return err
	})
	if err != nil {
		return nil, err
	}
	// A small packed file can make a large document.
	return doc, accountOf(c).hold(len(doc.Text))
}

// formulaSigns finds a DIMACS header or an operator. Any single word is a formula too, but hardly meant as one.
var formulaSigns = regexp.MustCompile(`(?im)^\s*p\s+cnf\b|[|&∨∧]|\s(or|and)\s`)

// document reads a document, a self-contained link, a network or a formula, recognised by content.
func (u *upload) document(file []byte) (*share.Document, error) {
	decoded, err := textfile.Read(bytes.NewReader(file), textfile.Options{MaxBytes: maxBodyBytes, Encoding: u.read.Encoding})
	if err != nil {
		return nil, err
	}
	switch data := []byte(decoded.Text); {
	case share.IsLink(data):
		return share.ParseLink(data, maxBodyBytes)
	case share.IsDocument(data) && decoded.Guessed:
		return nil, fault.Invalidf("the document is damaged: it is not in UTF-8")
	case share.IsDocument(data):
		return share.Parse(data)
	}
	switch share.Kind(u.kind) {
	case share.KindNetwork:
		return u.networkDocument(file, decoded.Text)
	case share.KindFormula:
		return u.formulaDocument(decoded.Text)
	case "":
		doc, err := u.networkDocument(file, decoded.Text)
		if err == nil || !formulaSigns.MatchString(decoded.Text) {
			return doc, err
		}
		// Names may hold those signs too, so a formula's error is reported only for what starts like one.
		if doc, formulaErr := u.formulaDocument(decoded.Text); formulaErr == nil || formulaStart.MatchString(decoded.Text) {
			return doc, formulaErr
		}
		return nil, err
	default:
		return nil, refuse(http.StatusBadRequest, "kind must be network or formula")
	}
}

var formulaStart = regexp.MustCompile(`^\s*[(!~¬]|(?m)^\s*p\s+cnf\b`)

func (u *upload) newFormula(text string) *share.Document {
	doc := share.NewFormula(u.title, text)
	doc.FormulaView, doc.Focus = &u.formula, u.focus
	return doc
}

func (u *upload) newNetwork(text string) *share.Document {
	doc := share.NewNetwork(u.title, text)
	doc.NetworkView, doc.Focus = &u.network, u.focus
	return doc
}

func (u *upload) formulaDocument(text string) (*share.Document, error) {
	if _, err := formula.Parse(text); err != nil {
		return nil, err
	}
	doc := u.newFormula(text)
	return doc, doc.Check()
}

func (u *upload) networkDocument(file []byte, text string) (*share.Document, error) {
	f, err := format.Read(bytes.NewReader(file), withLimits(u.read))
	if err != nil {
		return nil, err
	}
	// Native text keeps its comments and order, unless an option has changed what it means.
	if plain := (format.Options{Encoding: u.read.Encoding, InputFormat: u.read.InputFormat}); f.Summary.Format != "hdnet" || u.read != plain {
		u.notes = append([]string{f.Summary.Description}, f.Summary.Notes...)
		var native strings.Builder
		if err := format.Write(&native, f, "hdnet"); err != nil {
			return nil, err
		}
		text = native.String()
	}
	if u.from != "" || u.to != "" {
		ends, err := engine.ChooseEnds(f, u.from, u.to)
		if err != nil {
			return nil, err
		}
		if text, err = withEnds(text, f.Network, ends); err != nil {
			return nil, err
		}
	}
	doc := u.newNetwork(text)
	return doc, doc.Check()
}

func withEnds(text string, net *network.Network, ends network.Ends) (string, error) {
	return format.Apply(text, []format.Edit{
		{Op: "set-source", Name: net.Node(ends.Source).Name},
		{Op: "set-destination", Name: net.Node(ends.Destination).Name},
	})
}

// nativeText reads a document's text, which must never be taken for another format.
var nativeText = format.Options{InputFormat: "hdnet"}
