package share

import (
	"bytes"
	"encoding/json"
	"errors"
	"strings"
	"unicode/utf8"

	"github.com/hdroute/hdroute/internal/fault"
)

// envelope is what all versions have in common.
type envelope struct {
	Version *int            `json:"version"`
	Kind    json.RawMessage `json:"kind"`
}

// present notes that a field is there, without holding its value.
type present bool

func (p *present) UnmarshalJSON([]byte) error {
	*p = true
	return nil
}

// IsDocument reports whether data claims to be a document, of any version, and not one of the networks that are JSON too.
func IsDocument(data []byte) bool {
	var has struct{ Version, Kind, Nodes present }
	return json.Unmarshal(data, &has) == nil && bool(has.Version && has.Kind && !has.Nodes)
}

// Parse reads and checks a document. Fields that it lacks take their defaults.
func Parse(data []byte) (*Document, error) {
	var e envelope
	if json.Unmarshal(data, &e) != nil || e.Version == nil || *e.Version < 1 || !utf8.Valid(data) {
		return nil, fault.Invalidf("the document is damaged: it is not JSON in UTF-8 with a whole number for its version")
	}
	if *e.Version > Version {
		return nil, ErrNewer
	}
	var doc *Document
	switch Kind(strings.Trim(string(e.Kind), `"`)) {
	case KindNetwork:
		doc = NewNetwork("", "")
	case KindFormula:
		doc = NewFormula("", "")
	default:
		return nil, fault.Invalidf(`the document's kind must be "network" or "formula"`)
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	// To drop a field in silence would make a link that shows something else than its author saw.
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(doc); err != nil {
		if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
			field := wrong.Field[strings.LastIndex(wrong.Field, ".")+1:]
			return nil, fault.Invalidf("the document's %.60s has the wrong type", field)
		}
		return nil, fault.Invalidf("the document has an %.80s", strings.TrimPrefix(err.Error(), "json: "))
	}
	if doc.FormulaView != nil && doc.Assignment == nil {
		doc.Assignment = map[string]bool{}
	}
	if err := doc.Check(); err != nil {
		return nil, err
	}
	return doc, nil
}
