package graphml

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

func newDecoder(text string) *xml.Decoder {
	decoder := xml.NewDecoder(strings.NewReader(text))
	// The text is UTF-8 by now, whatever its declaration says.
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	decoder.Entity = xml.HTMLEntity
	return decoder
}

func (p *parser) line() int { return p.lines.LineAt(int(p.decoder.InputOffset())) }

func (p *parser) check(err *fault.Error) { p.err = cmp.Or(p.err, err) }

// content reads to the end of the open element and returns its own text. visit must read each child's content.
func (p *parser) content(visit func(child xml.StartElement)) string {
	var text []byte
	if p.depth > scan.MaxDepth {
		p.check(scan.TooDeep(p.line()))
	}
	for p.err == nil {
		token, err := p.decoder.Token()
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			p.check(fault.AtLine(p.line(), "the XML is broken: %s", scan.Quote(syntax.Msg)))
		} else if err != nil && !errors.Is(err, io.EOF) {
			p.check(fault.AtLine(p.line(), "the XML is broken: %s", scan.Quote(err.Error())))
		}
		switch token := token.(type) {
		case nil, xml.EndElement:
			return string(text)
		case xml.CharData:
			text = append(text, token...)
		case xml.StartElement:
			p.depth++
			visit(token)
			p.depth--
		}
	}
	return ""
}

func (p *parser) skip(xml.StartElement) { p.content(p.skip) }

func xmlAttribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// Detect recognises XML, so that other kinds are refused by name. It passes over the likes of "<script>,a,5".
func Detect(text string) bool {
	text = scan.SkipComments(text)
	for _, prefix := range [...]string{"<?xml", "<!", "<graph", "<gexf", "<html", "<svg "} {
		if len(text) >= len(prefix) && strings.EqualFold(text[:len(prefix)], prefix) {
			return true
		}
	}
	return false
}
