package format

import "testing"

const numberedLinks = "1>2 54, 2>3 100.5"

var matrixReadings = []reading{
	{name: "names", text: ",S,a,D\nS,0,54,0\na,0,0,100.5\nD,0,0,0\n", links: cleanLinks, says: "adjacency matrix"},
	{name: "a corner, gaps and another order", text: "Rates\nfrom/to;S;a;D\na;;x;100,5\nD;;;-\nS;-;54;\n", links: cleanLinks},
	{name: "no corner", text: "\"S\" \"a\" \"D\"\n\"S\" 0 54 0\n\"a\" NA 0 100.5\n\"D\" 0 0 0\n", links: cleanLinks},
	{name: "names on top", text: "S,a,D\n0,54,0\n0,0,100.5\n0,0,0\n", links: cleanLinks},
	{name: "names on the left", text: "S,0,54,0\na,0,0,100.5\nD,0,0,0\n", links: cleanLinks},
	{name: "senders by receivers", text: ",a,D\nS,54,\na,,100.5\n", links: cleanLinks, says: "2 rows and 2 columns for 3 nodes"},
	{name: "numbers as names", text: ",1,2,3\n1,0,54,0\n2,0,0,100.5\n3,0,0,0\n", links: numberedLinks},
	{name: "numbers from zero as names", text: ",0,1,2\n0,0,54,0\n1,0,0,100.5\n2,0,0,0\n", links: "0>1 54, 1>2 100.5"},
	{name: "no names", text: "0.0e+00 5.4e+01 0\n0 0 100.5\n0 0 0\n", links: numberedLinks, says: "Named the nodes 1 to 3"},
	{name: "no names and gaps", text: ",54,\n,,100.5\n,,\n", links: numberedLinks},
	{name: "two nodes", text: "0 5\n6 0\n", links: "1>2 5, 2>1 6"},
	{name: "costs", text: "0 2 inf\ninf 0 4\ninf inf 0\n", options: Options{Metric: "cost"}, links: "1>2 0.5, 2>3 0.25"},
	{name: "three links", text: "1 2 10\n2 3 20\n1 3 5\n", links: "1>2 10, 1>3 5, 2>3 20", says: "edge list"},
	{name: "three links from zero", text: "u,v,w\n0,1,10\n1,2,20\n0,2,5\n", links: "0>1 10, 0>2 5, 1>2 20"},
	{name: "three links, one dead", text: "1 2 10\n2 3 0\n1 3 5\n", links: "1>2 10, 1>3 5"},
	{name: "links with an index", text: ",u,v,w\n0,1,2,10\n1,2,3,20\n2,1,3,5\n", links: "1>2 10, 1>3 5, 2>3 20"},
	{name: "links from S to numbers", text: "S,1,10\n1,D,20\n", links: "1>D 20, S>1 10"},
	{name: "two links to numbers", text: "S,1,10\na,2,20\n", links: "S>1 10, a>2 20"},
	{name: "either", text: "1 1 2\n3 4 5\n6 7 8\n", refusal: "--input-format matrix|csv"},
	{name: "either, settled", text: "1 1 2\n3 4 5\n6 7 8\n", options: Options{InputFormat: "csv"}, links: "3>4 5, 6>7 8"},
	{name: "a word", text: "0,1,oops,0\n0,0,1,0\n0,0,0,1\n0,0,0,0\n", refusal: `line 1: capacity "oops"`},
	{name: "negative", text: ",a,b\na,0,1\nb,-1,0\n", refusal: "line 3: capacity -1"},
	{name: "a short row", text: "a b c\na 0 1 0\nb 0 1\nc 0 0 0\n", refusal: "line 3: the row has 2 values"},
	{name: "a row twice", text: ",a,b\na,0,1\nb,1,0\na,0,2\n", refusal: "line 4: the matrix already has a row"},
	{name: "names on the right", text: "D,a,S,\n2.5,54,0,S\n100,0,0,a\n0,0,0,D\n", refusal: "line 1: this names nodes as the top of a matrix does"},
	{name: "a column of remarks", text: ",S,a,D,notes\nS,0,54,2.5,old\na,0,0,100,new\nD,0,0,0,new\n", refusal: "remove the columns that are not nodes"},
	{name: "sums", text: ",a,b\na,0,1\nb,1,0\nTotal,1,1\n", refusal: `line 4: "Total" looks like sums`},
	{name: "spelled apart", text: ",A,B\na,0,1\nb,1,0\n", refusal: "spelled differently"},
	{name: "cut off", text: "0,1,0,0\n0,0,1,0\n0,0,0,1\n", refusal: "matrix"},
}

func TestMatrices(t *testing.T) { checkReadings(t, matrixReadings) }
