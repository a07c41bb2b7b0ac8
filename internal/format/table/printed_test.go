package table_test

import (
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
)

const (
	named    = formattest.CleanLinks
	numbered = formattest.NumberedLinks
	fromZero = "0>1 54, 1>2 100.5"
)

var (
	asSNR  = format.Options{Metric: "snr"}
	asCost = format.Options{Metric: "cost"}
)

var printedReadings = []formattest.Reading{
	{Name: "MATLAB literal", Text: "% rates\nC = [0 54 0;\n0 0 100.5; % best\n0 0 0];\n", Links: numbered, Says: "adjacency matrix"},
	{Name: "MATLAB literal under a title", Text: "Rates of May\n\nC = [0 54 0;\n0 0 100.5;\n0 0 0];\n", Links: numbered},
	{Name: "mat2str", Text: "[0 54 0;0 0 100.5;0 0 0]", Links: numbered},
	{Name: "MATLAB literal, continued", Text: ">> C = [ ...\r\n0, 54, ...\r\n 0\r\n0, NaN, 100.5\r\n0, 0, 0\r\n]", Links: numbered},
	{Name: "MATLAB display", Text: ">> C\n\nC =\n\n         0   54.0000         0\n         0         0  100.5000\n         0         0         0\n\n>> ", Links: numbered},
	{Name: "MATLAB, scaled and wrapped", Text: "C =\n\n   1.0e+03 *\n\n  Columns 1 through 2\n\n  0  0.0540\n  0  0\n  NaN  0\n\n  Column 3\n\n  0\n  0.1005\n  0\n", Links: numbered, Says: "factor 1e+03"},
	{Name: "MATLAB, typed and shown", Text: ">> C = [0 54 0; 0 0 100.5; 0 0 0]\nC =\n 0 54 0\n 0 0 100.5\n 0 0 0\n", Links: numbered},
	{Name: "MATLAB logical", Text: "A =\n\n  2×2 logical array\n\n   0   1\n   1   0\n", Links: "1>2 1, 2>1 1"},
	{Name: "MATLAB sparse", Text: "C =\n\n   (1,2)      54.0000\n   (2,3)     100.5000\n", Links: numbered},
	{Name: "Octave, wrapped", Text: "octave:2> C\nC =\n\n Columns 1 and 2:\n\n 0 54\n 0 0\n 0 0\n\n Column 3:\n\n 0\n 100.5\n 0\n", Links: numbered},
	{Name: "Octave's save", Text: "# Created by Octave 9\n# name: C\n# type: matrix\n# rows: 3\n# columns: 3\n 0 54 0\n 0 0 100.5\n 0 0 0\n\n\n", Links: numbered},
	{Name: "writetable", Text: "Row,Var1,Var2,Var3\nS,0,54,0\na,0,0,100.5\nD,0,0,0\n", Links: named},
	{Name: "list", Text: "[[0, 54, 0], [0, 0, 100.5], [0, 0, 0]]", Links: numbered},
	{Name: "indented JSON", Text: "[\n [\n  0,\n  54,\n  null\n ],\n [0,0,100.5],\n [0,0,0]\n]", Links: numbered},
	{Name: "Python source", Text: "import numpy as np\n\nC = np.array([\n  [0, 54, np.nan],  # S\n  [None, 0, np.float64(100.5)],\n  [0, 0, 0],\n], dtype=float)\n", Links: numbered},
	{Name: "NumPy print", Text: "[[  0.   54.\n    0. ]\n [  0.    0.  100.5]\n [  0.    nan   0. ]]\n", Links: numbered},
	{Name: "NumPy repr", Text: ">>> c\narray([[0.000e+00, 5.400e+01, 0.000e+00],\n       [0.000e+00, 0.000e+00, 1.005e+02],\n       [0.000e+00, 0.000e+00, 0.000e+00]], dtype=float32)\n>>> ", Links: numbered},
	{Name: "savetxt", Text: "nan 5.400000000000000000e+01 nan\nnan nan 1.005000000000000000e+02\nnan nan nan\n", Links: numbered},
	{Name: "infinite costs", Text: "[[0, 2, float('inf')], [math.inf, 0, 4], [inf, Infinity, 0]]", Options: asCost, Links: "1>2 0.5, 2>3 0.25"},
	{Name: "SciPy", Text: "<Compressed Sparse Row sparse array of dtype 'float64'\n\twith 2 stored elements and shape (3, 3)>\n  Coords\tValues\n  (0, 1)\t54.0\n  (1, 2)\t100.5\n", Links: fromZero},
	{Name: "an array of links", Text: "[[  1.    2.   54. ]\n [  2.    3.  100.5]]", Links: numbered, Says: "edge list"},
	{Name: "pandas", Text: "     S     a      D\nS  NaN  54.0    NaN\na  NaN   NaN  100.5\nD  NaN   NaN    NaN\n", Links: named},
	{Name: "pandas, numbered", Text: "   0   1      2\n0  0  54    0.0\n1  0   0  100.5\n2  0   0    0.0\n\n[3 rows x 3 columns]\n", Links: fromZero},
	{Name: "pandas, wrapped", Text: "   S   a  \\\nS  0  54   \na  0   0   \nD  0   0   \n\n       D  \nS    0.0  \na  100.5  \nD    0.0  \n", Links: named},
	{Name: "pandas pivot", Text: "target      D     a\nsource             \nS         NaN  54.0\na       100.5   NaN\n", Links: named},
	{Name: "pandas, blanks in names", Text: "        mast 1  mast 2\nmast 1       0       5\nmast 2       6       0\n", Links: "mast 1>mast 2 5, mast 2>mast 1 6"},
	{Name: "pandas, a corner", Text: "node    mast 1  \\\nmast 1       0\nmast 2       6\n\nnode    mast 2\nmast 1       5\nmast 2       0\n", Links: "mast 1>mast 2 5, mast 2>mast 1 6"},
	{Name: "pandas, columns named", Text: ",S,a,D\n0,0,54,0\n1,0,0,100.5\n2,0,0,0\n", Links: named},
	{Name: "pandas, rows named", Text: ",0,1,2\nS,0,54,0\na,0,0,100.5\nD,0,0,0\n", Links: named},
	{Name: "pandas, links", Text: "  source target  capacity\n0      S      a      54.0\n1      a      D     100.5\n", Links: named},
	{Name: "pandas, numbered links", Text: "   u  v   rate\n0  0  1   54.0\n1  1  2  100.5\n", Links: fromZero},
	{Name: "R", Text: "> m\n     [,1] [,2]  [,3]\n[1,]    0   54    NA\n[2,]    0    0 100.5\n[3,]    0    0   0.0\n> ", Links: numbered},
	{Name: "R, pasted without its indent", Text: "[,1] [,2]  [,3]\n[1,]    0   54    NA\n[2,]    0    0 100.5\n[3,]    0    0   0.0\n", Links: numbered},
	{Name: "R, wrapped", Text: "##   S  a\n## S 0 54\n## a 0  0\n## D 0  0\n##       D\n## S   0.0\n## a 100.5\n## D   0.0\n", Links: named},
	{Name: "R, rows named", Text: "  [,1] [,2]  [,3]\nS    0   54   0.0\na    0    0 100.5\nD    0    0   0.0\n", Links: named},
	{Name: "R, columns named", Text: "     S  a     D\n[1,] 0 54   0.0\n[2,] 0  0 100.5\n[3,] 0  0   0.0\n", Links: named},
	{Name: "R, sparse", Text: "3 x 3 sparse Matrix of class \"dgCMatrix\"\n               \n[1,] . 54   .  \n[2,] .  . 100.5\n[3,] .  .   .  \n", Links: numbered},
	{Name: "R, sparse and named", Text: "3 x 3 sparse Matrix of class \"dgCMatrix\"\n  S  a     D\nS . 54   .  \na .  . 100.5\nD .  .   .  \n", Links: named},
	{Name: "write.csv", Text: "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,54,0\n\"2\",NA,0,100.5\n\"3\",0,0,0\n", Links: numbered},
	{Name: "write.table", Text: "\"V1\" \"V2\" \"V3\"\n\"1\" 0 54 0\n\"2\" 0 0 100.5\n\"3\" 0 0 0\n", Links: numbered},
	{Name: "write.table, links", Text: "\"from\" \"to\" \"rate\"\n\"1\" \"S\" \"a\" 54\n\"2\" \"a\" \"D\" 100.5\n", Links: named},
	{Name: "receivers in rows", Text: "rx\\tx,S,a,D\nS,0,0,0\na,54,0,0\nD,0,100.5,0\n", Links: named, Says: "each column as a sender"},
	{Name: "0 dB among gaps", Text: ",a,b,c\na,0,0,\nb,,,0\nc,,,\n", Options: asSNR, Links: "a>b 1, b>c 1", Says: "a zero as 0 dB"},
	{Name: "0 dB among NaN", Text: "[[nan, 0], [nan, nan]]", Options: asSNR, Links: "1>2 1"},
	{Name: "zero for no signal", Text: ",a,b\na,,0\nb,10,\n", Options: asSNR, Links: "b>a 3.45943"},

	{Name: "Inf", Text: "0 2 Inf\nInf 0 4\nInf Inf 0\n", Refusal: "--metric cost"},
	{Name: "named for costs", Text: "cost = [0 2; 3 0]", Refusal: "--metric"},
	{Name: "NumPy, elided", Text: "[[0 1 2 ... 7 8 9]\n ...\n [0 1 2 ... 7 8 9]]", Refusal: "line 1: the matrix or table was printed with rows or columns left out"},
	{Name: "pandas, elided", Text: "    0  1  ...  9\n0   0  5  ...  0\n..  .. ..  ... ..\n9   0  0  ...  0\n\n[10 rows x 10 columns]\n", Refusal: "left out"},
	{Name: "pandas, links elided", Text: "   source target  rate\n0       S      a    54\n..    ...    ...   ...\n99      a      D    12\n\n[100 rows x 3 columns]\n", Refusal: "left out"},
	{Name: "R, elided", Text: "     [,1] [,2]\n[1,]    0   54\n [ reached getOption(\"max.print\") -- omitted 1 row ]\n", Refusal: "left out"},
	{Name: "a block is missing", Text: "C =\n Columns 1 and 2:\n 0 1\n 1 0\n Column 4:\n 1\n 1\n", Refusal: "line 6: this block"},
	{Name: "ragged", Text: "[[0, 1, 2],\n [1, 0]]", Refusal: "line 2: the row has 2 values"},
	{Name: "not square", Text: "C = [0 1 2 3; 1 0 2 3]", Refusal: "2 rows and 4 columns"},
	{Name: "transposed", Text: "C = [0 1; 2 0]'", Refusal: "goes on after the matrix"},
	{Name: "never closed", Text: "[[0, 1], [2, 0]", Refusal: "cut off"},
	{Name: "a word", Text: "C = [0 1\nx 0]", Refusal: `line 2: capacity "x"`},
}

func TestPrintedMatrices(t *testing.T) { formattest.Check(t, printedReadings) }

func FuzzPrinted(f *testing.F) { formattest.Fuzz(f, "matrix", printedReadings) }
