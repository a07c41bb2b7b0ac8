package xlsx

import (
	"archive/zip"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"iter"
	"path"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/textfile"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// maxTokenBytes bounds one tag or run of text, which the XML decoder holds whole. A cell has 32,767 characters at most.
const maxTokenBytes = 1 << 20

// archive is a zip file of XML parts. After its first error, every part reads as empty.
type archive struct {
	files           map[string]*zip.File
	limit, unpacked int64
	err             *fault.Error
}

func openArchive(data string, limit int64) (*archive, *fault.Error) {
	r, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, fault.Invalidf("this is a zip archive or a workbook that is damaged or cut off")
	}
	a := &archive{files: map[string]*zip.File{}, limit: limit}
	for _, f := range r.File {
		a.files[partKey(f.Name)] = f
	}
	return a, nil
}

func partKey(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

func (a *archive) fail(err *fault.Error) { a.err = cmp.Or(a.err, err) }

func (a *archive) damaged(format string, args ...any) {
	a.fail(fault.Invalidf("the workbook is damaged: %s", fmt.Sprintf(format, args...)))
}

// relation leads from one part to another, whose kind is such as "worksheet".
type relation struct{ kind, part string }

type relations map[string]relation

// relations returns a part's by their ids. Those of "" are the archive's own.
func (a *archive) relations(from string) relations {
	folder, file := path.Split(from)
	name, found := folder+"_rels/"+file+".rels", relations{}
	if a.files[partKey(name)] == nil {
		return found
	}
	for e := range a.open(name).elements() {
		if target := attribute(e, "Target"); target != "" {
			if !path.IsAbs(target) {
				target = path.Join(folder, target)
			}
			found[attribute(e, "Id")] = relation{path.Base(attribute(e, "Type")), target}
		}
	}
	return found
}

func (list relations) ofKind(kind string) (part string) {
	for _, r := range list {
		if r.kind == kind {
			part = max(part, r.part)
		}
	}
	return part
}

// part is an XML document that is being read.
type part struct {
	*archive
	name    string
	content io.LimitedReader
	decoder *xml.Decoder
	depth   int
}

func (a *archive) open(name string) *part {
	p := &part{archive: a, name: name}
	f := a.files[partKey(name)]
	if f == nil || a.err != nil {
		a.damaged("it lacks the part %s", scan.Quote(name))
		return p
	}
	// Package zip refuses a member that is longer than it says.
	if f.UncompressedSize64 > uint64(a.limit-a.unpacked) {
		a.fail(textfile.TooLarge(a.limit))
		return p
	}
	a.unpacked += int64(f.UncompressedSize64)
	var err error
	if p.content.R, err = f.Open(); err != nil {
		a.damaged("the part %s cannot be unpacked", scan.Quote(name))
	}
	p.decoder = xml.NewDecoder(&p.content)
	return p
}

// token returns nil at the end, and after an error.
func (p *part) token() xml.Token {
	if p.err != nil {
		return nil
	}
	p.content.N = maxTokenBytes
	token, err := p.decoder.RawToken()
	switch token.(type) {
	case xml.StartElement:
		p.depth++
	case xml.EndElement:
		p.depth--
	}
	switch {
	case p.depth > scan.MaxDepth:
		p.fail(scan.TooDeep(0))
	case p.content.N == 0:
		p.fail(fault.TooLargef("the workbook has a tag or text longer than the limit of %d MB", maxTokenBytes>>20))
	case err != nil && (!errors.Is(err, io.EOF) || p.depth != 0):
		p.damaged("the part %s is broken", scan.Quote(p.name))
	}
	return token
}

// elements yields the elements at any depth within the open one, but for those whose content the loop reads itself.
func (p *part) elements() iter.Seq[xml.StartElement] {
	return func(yield func(xml.StartElement) bool) {
		for depth := p.depth; p.depth >= depth; {
			token := p.token()
			if e, ok := token.(xml.StartElement); token == nil || ok && !yield(e) {
				return
			}
		}
	}
}

// text reads to the end of the open element.
func (p *part) text() string {
	var text []byte
	for depth := p.depth; p.depth >= depth; {
		switch token := p.token().(type) {
		case nil:
			return ""
		case xml.CharData:
			text = append(text, token...)
		}
	}
	return string(text)
}

// richText joins the runs of the open element, without the phonetic reading that Japanese text carries along.
func (p *part) richText() string {
	var text strings.Builder
	for e := range p.elements() {
		switch e.Name.Local {
		case "t":
			text.WriteString(p.text())
		case "rPh":
			p.text()
		}
	}
	return unescape(text.String())
}

// unescape reads the _x000D_ by which a workbook spells a character that XML cannot hold.
func unescape(text string) string {
	var plain strings.Builder
	for {
		before, after, found := strings.Cut(text, "_x")
		if plain.WriteString(before); !found {
			return plain.String()
		}
		if code, err := strconv.ParseUint(after[:min(len(after), 4)], 16, 16); err == nil && len(after) > 4 && after[4] == '_' {
			plain.WriteRune(rune(code))
			text = after[5:]
		} else {
			plain.WriteString("_x")
			text = after
		}
	}
}
