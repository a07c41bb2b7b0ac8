package xlsx_test

import (
	"archive/zip"
	"fmt"
	"io"
	"maps"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
	"github.com/hdroute/hdroute/internal/format/xlsx"
	"github.com/hdroute/hdroute/internal/format/xlsx/sheets"
)

func pack(parts map[string]string) string {
	var data strings.Builder
	w := zip.NewWriter(&data)
	for _, name := range slices.Sorted(maps.Keys(parts)) {
		part, _ := w.Create(name)
		_, _ = io.WriteString(part, parts[name])
	}
	_ = w.Close()
	return data.String()
}

// workbook packs sheets, which it names Sheet1 and so on. Style 1 is a date, 2 shows Mbps and 3 Gbps.
func workbook(contents ...string) string {
	parts := map[string]string{
		"_rels/.rels":  `<Relationships><Relationship Id="a" Type="x/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
		"xl/texts.xml": `<sst><si><t>S</t></si><si><r><t>roof</t></r><r><t xml:space="preserve">_x000D_top</t></r><rPh><t>ルーフ</t></rPh></si></sst>`,
		"xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0 &quot;Mbps&quot;"/><numFmt numFmtId="165" formatCode="0.0\ \G\b\p\s"/></numFmts>
			<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>`,
	}
	list, related := "", `<Relationship Id="t" Type="x/sharedStrings" Target="texts.xml"/><Relationship Id="s" Type="x/styles" Target="/xl/styles.xml"/>`
	for i, content := range contents {
		list += fmt.Sprintf(`<sheet name="Sheet%d" r:id="%d"/>`, i+1, i)
		related += fmt.Sprintf(`<Relationship Id="%d" Type="x/worksheet" Target="%[1]d.xml"/>`, i)
		parts[fmt.Sprintf("xl/%d.xml", i)] = "<worksheet>" + content + "</worksheet>"
	}
	parts["xl/workbook.xml"] = "<workbook><sheets>" + list + "</sheets></workbook>"
	parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + related + "</Relationships>"
	return pack(parts)
}

// rows writes cells that commas and line ends separate. One that starts with "<" is XML, and any other an inline text.
func rows(text string) string {
	var sheet strings.Builder
	for line := range strings.SplitSeq(text, "\n") {
		sheet.WriteString("<row>")
		for cell := range strings.SplitSeq(line, ",") {
			if !strings.HasPrefix(cell, "<") {
				cell = `<c t="inlineStr"><is><t>` + cell + `</t></is></c>`
			}
			sheet.WriteString(cell)
		}
		sheet.WriteString("</row>")
	}
	return sheet.String()
}

var (
	links = rows("from,to,rate\nS,a,54\na,D,100.5")
	nodes = rows("name,lat,lon\nS,52.1,13.1\na,52.2,13.2")
)

var sheetReadings = []formattest.Reading{
	{Name: "inline texts", Text: links, Links: formattest.CleanLinks, Says: `Read the sheet "Sheet1"`},
	{Name: "shared texts", Text: rows(`<c t="s"><v>0</v></c>,<c t="s"><v>1</v></c>,<c><v>5</v></c>`), Links: "S>roof top 5"},
	{Name: "formulas", Text: rows(`S,<c t="str"><f>A9</f><v>a</v></c>,<c><f>6*9</f><v>54</v></c>`), Links: "S>a 54"},
	{Name: "a date", Text: rows(`<c s="1"><v>45413</v></c>,<c><v>1</v></c>,<c><v>2</v></c>,<c><v>54</v></c>`), Links: "1>2 54"},
	{Name: "units in formats", Text: rows("S,a," + `<c s="2"><v>54</v></c>` + "\na,D," + `<c s="3"><v>0.1005</v></c>`), Links: formattest.CleanLinks},
	{Name: "numbers beside decimal commas", Text: rows("a,b,<c><v>1.234</v></c>") + `<row><c t="s"><v>0</v></c><c t="str"><v>a</v></c><c t="str"><v>2,5</v></c></row>`, Links: "S>a 2.5, a>b 1.234"},
	{Name: "merged cells", Text: rows("Survey\n,from,to,rate\n,S,a,1\n,,#2,2") + `<mergeCell ref="A1:D1"/><mergeCell ref="B3:B4"/>`, Links: "S>#2 2, S>a 1", Says: "(row 1)"},
	{Name: "a matrix", Text: rows(",S,a,D\nS,,54\na,,,100.5\nD"), Links: formattest.CleanLinks},
	{Name: "pasted into one column", Text: rows("S;a;54\na;D;100.5"), Links: formattest.CleanLinks},
	{Name: "a far cell", Text: links + `<row r="1048576"><c r="XFD1048576" s="2"/></row>`, Links: formattest.CleanLinks},
	{Name: "a hidden row", Text: strings.Replace(links, "</row><row>", `</row><row hidden="1">`, 1), Links: formattest.CleanLinks, Says: "1 row that the sheet hides"},

	{Name: "a word", Text: links + rows("D,b,fast"), Refusal: `sheet "Sheet1", cell C4: capacity "fast"`},
	{Name: "negative", Text: links + rows("D,b,-3"), Refusal: `sheet "Sheet1", cell C4: capacity -3`},
	{Name: "no receiver", Text: links + rows("D,,3"), Refusal: `sheet "Sheet1", cell B4`},
	{Name: "an error for a name", Text: links + rows(`D,<c t="e"><v>#REF!</v></c>,3`), Refusal: `cell B4: "#REF!" is a spreadsheet's error`},
	{Name: "no result", Text: links + rows("D,b,<c><f>1+1</f><v/></c>"), Refusal: "formulas have no stored result"},
	{Name: "a question", Text: rows("from,to,tx_rate,rx_rate\na,b,1,2"), Refusal: `sheet "Sheet1": "tx_rate" and "rx_rate" could each`},
	{Name: "no such text", Text: rows(`<c t="s"><v>2</v></c>`), Refusal: "cell A1 has a value that cannot be read"},
	{Name: "outside the grid", Text: rows(`<c r="XFE1"><v>2</v></c>`), Refusal: "outside the grid"},
	{Name: "broken", Text: "<row><c", Refusal: "damaged"},
	{Name: "empty", Refusal: "the workbook is empty"},
}

func TestSheets(t *testing.T) {
	readings := slices.Clone(sheetReadings)
	for i := range readings {
		readings[i].Text = workbook(readings[i].Text)
	}
	formattest.Check(t, readings)
}

func TestWorkbooks(t *testing.T) {
	formattest.Check(t, []formattest.Reading{
		{Name: "links after nodes", Text: workbook(rows("Read me"), nodes, "", links), Links: formattest.CleanLinks, Says: `"Sheet4" of the workbook, and passed over "Sheet1" and "Sheet2"`},
		{Name: "two networks", Text: workbook(links, rows("x,y,1\ny,z,2")), Links: formattest.CleanLinks, Says: `"Sheet2" could be the network as well`},
		{Name: "cut off", Text: workbook(links)[:300], Refusal: "cut off"},
		{Name: "another format by option", Text: workbook(links), Options: format.Options{InputFormat: "dot"}, Refusal: "Excel workbook"},
		{Name: "zip", Text: pack(map[string]string{"links.csv": "a,b,1"}), Refusal: "this is a zip archive"},
		{Name: "Word", Text: pack(map[string]string{"word/document.xml": ""}), Refusal: "Word"},
	})
}

// The files are what openpyxl and XlsxWriter make of the same survey, by testdata/write.py.
func TestWorkbooksOfOtherPrograms(t *testing.T) {
	for _, name := range []string{"openpyxl", "xlsxwriter"} {
		data, err := os.ReadFile("testdata/" + name + ".xlsx")
		if err != nil {
			t.Fatal(err)
		}
		file := formattest.MustRead(t, string(data), format.Options{})
		if got := formattest.LinksOf(file); got != "7>D 100.5, S>7 54, S>Café 0.333333" || file.Network.Links()[1].Capacity != 1.0/3 {
			t.Errorf("%s: got %s", name, got)
		}
	}
}

func TestEncodedSheetsReadAsTheWorkbookDoes(t *testing.T) {
	data := workbook(nodes, links)
	list, problem := xlsx.Read(data, 0)
	encoded, err := sheets.Encode(list)
	if problem != nil || err != nil {
		t.Fatal(problem, err)
	}
	var results []string
	for _, file := range []string{data, encoded} {
		imported, err := format.Import([]byte(file), format.Options{})
		if err != nil {
			t.Fatal(err)
		}
		results = append(results, fmt.Sprint(imported.Text, imported.File.Summary.Notes))
	}
	if results[0] != results[1] {
		t.Errorf("got %q", results)
	}
}

func TestLimits(t *testing.T) {
	const limit = 4 << 20
	for name, data := range map[string]string{
		"a zip bomb":     workbook(strings.Repeat("<row/>", limit)),
		"far cells":      workbook(links + farRows(1000)),
		"a vast merge":   workbook(`<c r="A1"><v>1</v></c><c r="A1048576"><v>1</v></c><mergeCell ref="A1:XFD1048576"/>`),
		"deep nesting":   workbook(strings.Repeat("<a>", 1000)),
		"an endless tag": workbook("<row" + strings.Repeat(" ", 2<<20)),
		"many sheets":    workbook(make([]string, sheets.MaxSheets+1)...),
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := xlsx.Read(data, limit)
		runtime.ReadMemStats(&after)
		if used := after.TotalAlloc - before.TotalAlloc; err == nil || err.Kind != fault.TooLarge || used > 10*limit {
			t.Errorf("%s: got %v after %d bytes", name, err, used)
		}
	}
}

func farRows(count int) (sheet string) {
	for i := range count {
		sheet += fmt.Sprintf(`<c r="XFD%d"><v>1</v></c>`, i+10)
	}
	return sheet
}

// FuzzWorkbook tries each text as a sheet, since few changes to a whole workbook get past its checksums, and as a file.
func FuzzWorkbook(f *testing.F) {
	for _, r := range sheetReadings {
		f.Add(r.Text)
	}
	f.Add(workbook(links))
	f.Add("\x00hdroute sheets\n" + `[{"name":"a","text":"a\tb\t1"}]`)
	f.Fuzz(func(t *testing.T, text string) {
		for _, data := range []string{workbook(text), text} {
			_, err := format.Read(strings.NewReader(data), format.Options{MaxBytes: 1 << 16, MaxLinks: 2000})
			if _, isFault := fault.From(err); err != nil && !isFault {
				t.Fatalf("not a fault: %v", err)
			}
		}
	})
}
