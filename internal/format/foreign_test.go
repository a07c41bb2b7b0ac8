package format_test

import (
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
)

func TestForeignTextsAreRefusedByName(t *testing.T) {
	formattest.Check(t, []formattest.Reading{
		{Name: "Pajek", Text: "% masts\n\n*Network grove\n*vertices 2\n*arcs\n1 2 5\n", Refusal: "line 3: Pajek"},
		{Name: "Matrix Market", Text: "\n% from a script\n%%MatrixMarket matrix coordinate real general\n2 2 1\n2 1 5\n", Refusal: "line 3: Matrix Market"},
		{Name: "UCINET", Text: "DL N=2\nformat = fullmatrix\ndata:\n0 1\n1 0\n", Refusal: "UCINET"},
		{Name: "GDF", Text: "nodedef>name VARCHAR\na\nedgedef>node1,node2,weight\na,b,1\n", Refusal: "GDF"},
		{Name: "Mermaid", Text: "```mermaid\ngraph LR\n a -->|5| b\n```", Refusal: "Mermaid"},
		{Name: "a DOT graph named LR", Text: "graph LR\n{ a -- b [label=5] }", Links: "a>b 5, b>a 5"},
		{Name: "a node named like a keyword", Text: "*network -> dl 5", Links: "*network>dl 5"},
		{Name: "a node named like a mark", Text: "GIF89a,b,5", Links: "GIF89a>b 5"},
	})
}

func TestBinaryFilesAreRefusedByName(t *testing.T) {
	for name, data := range map[string]string{
		"xz": "\xfd7zXZ\x00", "bzip2": "BZh91AY&SY\xc3", "zstd": "\x28\xb5\x2f\xfd", "7z": "7z\xbc\xaf\x27\x1c", ".xls": "\xd0\xcf\x11\xe0",
		"tar": "a.csv" + strings.Repeat("\x00", 252) + "ustar\x0000", "PDF": "%PDF-1.7", "PNG": "\x89PNG\r\n", "JPEG": "\xff\xd8\xff\xe0",
		"pickle": "\x80\x04\x95", ".mat": "MATLAB 5.0 MAT-file\x00", "SQLite": "SQLite format 3\x00", "Parquet": "PAR1\x15\x00", "pcap": "\xd4\xc3\xb2\xa1",
	} {
		_, asNetwork := format.Read(strings.NewReader(data), format.Options{})
		_, asFormula := format.ImportFormula(strings.NewReader(data), format.Options{})
		for _, err := range []error{asNetwork, asFormula} {
			if err == nil || !strings.Contains(err.Error(), name) {
				t.Errorf("%s: got %v", name, err)
			}
		}
	}
}
