// Package xlsx turns an Excel workbook into a text for each of its sheets.
//
// It streams the few parts that hold values, and keeps only the cells that have one. Excelize, the usual library, fills
// the gap before a far cell with empty ones once it is asked for merged cells, so a small file could take gigabytes.
package xlsx

import (
	"cmp"
	"encoding/xml"
	"path"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/xlsx/sheets"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile"
)

// workbook has what the sheets share.
type workbook struct {
	*archive
	texts  []string
	styles []style
	// from1904 says that dates count from 1904, and recalculate that the writer asks for formulas to be worked out anew.
	from1904, recalculate bool
	// textLeft is what the sheets' texts may still take up.
	textLeft int64
}

// Read returns the sheets that have cells, of which there is at least one. Neither the unpacked parts nor the sheets'
// texts may add up to more than maxBytes, where zero is textfile.MaxBytes. Another kind of zip archive is refused by name.
func Read(data string, maxBytes int64) ([]sheets.Sheet, *fault.Error) {
	if maxBytes <= 0 {
		maxBytes = textfile.MaxBytes
	}
	a, err := openArchive(data, maxBytes)
	if err != nil {
		return nil, err
	}
	main := a.relations("").ofKind("officeDocument")
	if name := path.Base(main); !strings.HasPrefix(name, "workbook") || path.Ext(name) != ".xml" {
		if strings.Contains(data, "xl/workbook.xml") {
			a.damaged("its list of parts names no workbook")
		}
		return nil, cmp.Or(a.err, textfile.RefuseBinary(data), fault.Invalidf("this is not a workbook"))
	}
	w := &workbook{archive: a, textLeft: maxBytes}
	related := a.relations(main)
	w.readTexts(related.ofKind("sharedStrings"))
	w.readStyles(related.ofKind("styles"))
	var filled []sheets.Sheet
	for _, entry := range w.listSheets(main) {
		if to := related[entry.id]; to.kind == "worksheet" {
			if w.readSheet(to.part, &entry.Sheet); entry.Text != "" {
				filled = append(filled, entry.Sheet)
			}
		}
	}
	if len(filled) == 0 {
		a.fail(fault.Invalidf("the workbook is empty"))
	}
	if a.err != nil {
		return nil, a.err
	}
	return filled, nil
}

type sheetEntry struct {
	sheets.Sheet
	id string
}

func (w *workbook) listSheets(part string) (list []sheetEntry) {
	active := 0
	for e := range w.open(part).elements() {
		switch e.Name.Local {
		case "workbookPr":
			w.from1904 = w.from1904 || isSet(e, "date1904")
		case "calcPr":
			w.recalculate = isSet(e, "fullCalcOnLoad")
		case "workbookView":
			active, _ = strconv.Atoi(attribute(e, "activeTab"))
		case "sheet":
			if len(list) == sheets.MaxSheets {
				w.fail(fault.TooLargef("the workbook has more than the limit of %s", phrase.Count(sheets.MaxSheets, "sheet")))
			}
			hidden := cmp.Or(attribute(e, "state"), "visible") != "visible"
			list = append(list, sheetEntry{sheets.Sheet{Name: attribute(e, "name"), Active: len(list) == active, Hidden: hidden}, attribute(e, "id")})
		}
	}
	return list
}

func (w *workbook) readTexts(name string) {
	if name == "" {
		return
	}
	p := w.open(name)
	for e := range p.elements() {
		if e.Name.Local == "si" {
			w.texts = append(w.texts, p.richText())
		}
	}
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func isSet(e xml.StartElement, name string) bool {
	value := attribute(e, name)
	return value == "1" || value == "true"
}
