package table_test

import (
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
)

var matrixReadings = []formattest.Reading{
	{Name: "names", Text: ",S,a,D\nS,0,54,0\na,0,0,100.5\nD,0,0,0\n", Links: formattest.CleanLinks, Says: "adjacency matrix"},
	{Name: "a corner, gaps and another order", Text: "Rates\nfrom/to;S;a;D\na;;x;100,5\nD;;;-\nS;-;54;\n", Links: formattest.CleanLinks},
	{Name: "no corner", Text: "\"S\" \"a\" \"D\"\n\"S\" 0 54 0\n\"a\" NA 0 100.5\n\"D\" 0 0 0\n", Links: formattest.CleanLinks},
	{Name: "names on top", Text: "S,a,D\n0,54,0\n0,0,100.5\n0,0,0\n", Links: formattest.CleanLinks},
	{Name: "names on the left", Text: "S,0,54,0\na,0,0,100.5\nD,0,0,0\n", Links: formattest.CleanLinks},
	{Name: "senders by receivers", Text: ",a,D\nS,54,\na,,100.5\n", Links: formattest.CleanLinks, Says: "2 rows and 2 columns for 3 nodes"},
	{Name: "numbers as names", Text: ",1,2,3\n1,0,54,0\n2,0,0,100.5\n3,0,0,0\n", Links: formattest.NumberedLinks},
	{Name: "numbers from zero as names", Text: ",0,1,2\n0,0,54,0\n1,0,0,100.5\n2,0,0,0\n", Links: "0>1 54, 1>2 100.5"},
	{Name: "no names", Text: "0.0e+00 5.4e+01 0\n0 0 100.5\n0 0 0\n", Links: formattest.NumberedLinks, Says: "Named the nodes 1 to 3"},
	{Name: "no names and gaps", Text: ",54,\n,,100.5\n,,\n", Links: formattest.NumberedLinks},
	{Name: "two nodes", Text: "0 5\n6 0\n", Links: "1>2 5, 2>1 6"},
	{Name: "costs", Text: "0 2 inf\ninf 0 4\ninf inf 0\n", Options: format.Options{Metric: "cost"}, Links: "1>2 0.5, 2>3 0.25"},
	{Name: "three links", Text: "1 2 10\n2 3 20\n1 3 5\n", Links: "1>2 10, 1>3 5, 2>3 20", Says: "edge list"},
	{Name: "three links from zero", Text: "u,v,w\n0,1,10\n1,2,20\n0,2,5\n", Links: "0>1 10, 0>2 5, 1>2 20"},
	{Name: "three links, one dead", Text: "1 2 10\n2 3 0\n1 3 5\n", Links: "1>2 10, 1>3 5"},
	{Name: "links with an index", Text: ",u,v,w\n0,1,2,10\n1,2,3,20\n2,1,3,5\n", Links: "1>2 10, 1>3 5, 2>3 20"},
	{Name: "links from S to numbers", Text: "S,1,10\n1,D,20\n", Links: "1>D 20, S>1 10"},
	{Name: "two links to numbers", Text: "S,1,10\na,2,20\n", Links: "S>1 10, a>2 20"},
	{Name: "either", Text: "1 1 2\n3 4 5\n6 7 8\n", Refusal: "--input-format matrix|csv"},
	{Name: "either, settled", Text: "1 1 2\n3 4 5\n6 7 8\n", Options: format.Options{InputFormat: "csv"}, Links: "3>4 5, 6>7 8"},
	{Name: "a word", Text: "0,1,oops,0\n0,0,1,0\n0,0,0,1\n0,0,0,0\n", Refusal: `line 1: capacity "oops"`},
	{Name: "negative", Text: ",a,b\na,0,1\nb,-1,0\n", Refusal: "line 3: capacity -1"},
	{Name: "a short row", Text: "a b c\na 0 1 0\nb 0 1\nc 0 0 0\n", Refusal: "line 3: the row has 2 values"},
	{Name: "a row twice", Text: ",a,b\na,0,1\nb,1,0\na,0,2\n", Refusal: "line 4: the matrix already has a row"},
	{Name: "names on the right", Text: "D,a,S,\n2.5,54,0,S\n100,0,0,a\n0,0,0,D\n", Refusal: "line 1: this names nodes as the top of a matrix does"},
	{Name: "a column of remarks", Text: ",S,a,D,notes\nS,0,54,2.5,old\na,0,0,100,new\nD,0,0,0,new\n", Refusal: "remove the columns that are not nodes"},
	{Name: "sums", Text: ",a,b\na,0,1\nb,1,0\nTotal,1,1\n", Refusal: `line 4: "Total" looks like sums`},
	{Name: "spelled apart", Text: ",A,B\na,0,1\nb,1,0\n", Refusal: "spelled differently"},
	{Name: "cut off", Text: "0,1,0,0\n0,0,1,0\n0,0,0,1\n", Refusal: "matrix"},
}

func TestMatrices(t *testing.T) { formattest.Check(t, matrixReadings) }

func FuzzMatrix(f *testing.F) { formattest.Fuzz(f, "matrix", matrixReadings) }
