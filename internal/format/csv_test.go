package format

import "testing"

const cleanLinks = "S>a 54, a>D 100.5"

var tableReadings = []reading{
	{name: "clean", text: "source,target,capacity\nS,a,54\na,D,100.5\n", links: cleanLinks, says: `3 nodes and 2 one-way links. Took "capacity" as a rate`},
	{name: "no header", text: "S,a,54\na,D,100.5", links: cleanLinks},
	{name: "bare CR and blank rows", text: "From,To,Rate\r\r,,\rS,a,54\r \ra,D,100.5\r", links: cleanLinks},
	{name: "tabs", text: "SRC\tDST\tweight\r\nS\ta\t54\r\na\tD\t100.5\r\n", links: cleanLinks},
	{name: "blanks", text: "% made by hand\n  S   a  54 # slow\na\tD 100.5\n", links: cleanLinks},
	{name: "blanks after commas", text: "S, a, 54\n\"a\" , \"D\" , 100.5\n", links: cleanLinks},
	{name: "decimal commas", text: "von;nach;Kapazität\nS;a;54\na;D;100,5\n", links: cleanLinks, says: "decimal comma"},
	{name: "decimal commas, no header", text: "S;a;54,0\na;D;100,5\n", links: cleanLinks},
	{name: "decimal commas and blanks", text: "S a 54,0\na D 100,5\n", links: cleanLinks},
	{name: "quoted decimal commas", text: "source,target,capacity\nS,a,54\na,D,\"100,5\"\n", links: cleanLinks},
	{name: "sep", text: "sep=;\nS;a;54\na;D;100,5\n", links: cleanLinks},
	{name: "titles", text: "Survey,,\nExported,2024-01-02,12\n\nsource,target,capacity\nS,a,54\na,D,100.5\n", links: cleanLinks, says: "2 lines above the table"},
	{name: "title without header", text: "Links from the roof to the street 2024\nS a 54\na D 100.5\n", links: cleanLinks, says: "1 line above"},
	{name: "title and unknown header", text: "My mesh\nnode1,node2,mbps\nS,a,54\na,D,100.5\n", links: cleanLinks, says: `from "node1" to "node2"`},
	{name: "title with an arrow", text: "S -> D survey\nsource,target,capacity\nS,a,54\na,D,100.5\n", links: cleanLinks},
	{name: "title that starts like a keyword", text: "Source data\nsource,target,capacity\nS,a,54\na,D,100.5\n", links: cleanLinks},
	{name: "title that starts like a graph", text: "Graph of links\nsource,target,capacity\nS,a,54\na,D,100.5\n", links: cleanLinks},
	{name: "header with blanks", text: "source target capacity\nS a 54\na D 100.5\n", links: cleanLinks},
	{name: "columns in any order", text: ",id,Note,Rate (Mbit/s),ToNodeId,FromNodeId,channel\n0,7,\"x, y\",54,a,S,6\n1,8,,100.5,D,a,11\n", links: cleanLinks, says: "in Mbit/s"},
	{name: "an id before unknown ends", text: "id,u,v,w\n1,S,a,54\n2,a,D,100.5\n", links: cleanLinks},
	{name: "away from the corner", text: "Title\n,,S,a,54\n,,a,D,100.5\n", links: cleanLinks},
	{name: "Markdown", text: "| From | To | Rate |\n|---|---|--:|\n| S | a | 54 |\n| a | D | 100.5 |\n", links: cleanLinks},
	{name: "fenced", text: "```csv\nS,a,54\na,D,100.5\n```\n", links: cleanLinks},
	{name: "joined files", text: "source,target,capacity\nS,a,54\n\ufeffsource,target,capacity\na,D,100.5\n", links: cleanLinks},
	{name: "NetworkX", text: "S a {'weight': 54, 'type': 'wifi'}\na D {'type': 'wifi', 'weight': np.float64(100.5)}\n", links: cleanLinks},
	{name: "remarks on some rows", text: "S,a,54\na,D,100.5,new mast\nS,a,1\n", links: cleanLinks},
	{name: "mixed units", text: "S,a,54 Mbps\na,D,0.1005 Gbps\n", links: cleanLinks, says: "Converted all rates to Mbit/s"},
	{name: "units after blanks", text: "from to Rate (Mbps)\nS a 54\na D 100500 kbit/s\n", links: cleanLinks},
	{name: "units in a column", text: "from,to,rate,unit\nS,a,54,M\na,D,0.1005,Gbps\n", links: cleanLinks},
	{name: "units in an unnamed column", text: "S,a,6.75,MB/s\na,D,100.5,Mbps\n", links: cleanLinks},
	{name: "one unit stays", text: "S,a,54kbps\na,D,100.5 kbps\n", links: cleanLinks, says: "in kbit/s"},
	{name: "quoted names", text: "\"a, \"\"b\"\"\",\"two\nlines\",1\n\"Big\" mast,東京,2\n", links: "\"Big\" mast>東京 2, a, \"b\">two\nlines 1"},
	{name: "names with blanks", text: "roof top 1,town hall 2,5\nmast 3 4,roof top 1,6\n", links: "mast 3 4>roof top 1 6, roof top 1>town hall 2 5"},
	{name: "names like markup", text: "<script>,[x],1\n", links: "<script>>[x] 1"},
	{name: "grouped digits", text: "a;b;1.234,5\nb;c;2.000\nc;d;3 000\n", links: "a>b 1234.5, b>c 2000, c>d 3000", says: `Read "2.000" on line 2 as 2000`},
	{name: "three decimals", text: "a,b,1.234\n", links: "a>b 1.234"},
	{name: "three decimals after a comma", text: "a;b;1,234\n", links: "a>b 1.234"},
	{name: "settled thousands", text: "a,b,\"1,234\"\n", options: Options{Decimal: "point"}, links: "a>b 1234"},
	{name: "Gephi's types", text: "Source,Target,Type,Id,Weight\na,b,Undirected,0,2\nb,c,Directed,1,3\n", links: "a>b 2, b>a 2, b>c 3"},
	{name: "a flag for direction", text: "from,to,bidirectional,x2\na,b,1,2\n", options: Options{Capacity: "X2"}, links: "a>b 2, b>a 2"},
	{name: "undirected", text: "a,b,2\nb,a,3\n", options: Options{Undirected: true}, links: "a>b 3, b>a 3", says: "Merged 1 parallel link"},
	{name: "left out", text: "a,b,2\na,a,1\nb,c,0\nc,d,\nd,e,n/a\n", links: "a>b 2", says: "2 links without a capacity (the first on line 4). Left out 1 dead link with capacity zero (line 3). Left out 1 link from a node to itself (line 2)"},
	{name: "lookalike names", text: "S,Roof,2\nroof,D,1\n", links: "S>Roof 2, roof>D 1", says: "nearly match"},
	{name: "commented out", text: "a,b,2\n#b,c,3\n", links: "a>b 2", says: "1 comment in the shape of a link (line 2)"},
	{name: "unweighted", text: "1 2\n2 3\n", options: Options{DefaultCapacity: 1}, links: "1>2 1, 2>3 1"},
	{name: "columns by option", text: "w,p,q\n5,a,b\n", options: Options{SourceColumn: "q", TargetColumn: "p"}, links: "b>a 5"},

	{name: "a mistake in the first link", text: "S,a,fast\na,D,1\n", refusal: `line 1: capacity "fast" is not a number`},
	{name: "only mistakes", text: "S,D,fast\n", refusal: `line 1: capacity "fast" is not a number`},
	{name: "NaN in a first link of its own", text: "x,y,NaN\na,D,1\n", refusal: `line 1: capacity "NaN" is not a number`},
	{name: "a line after a long cell", text: "\"a\r\nb\",c,1\r\nc,d,-2\r\n", refusal: "line 3: capacity -2 must be greater than zero"},
	{name: "hexadecimal", text: "a,b,1\nb,c,0x10\n", refusal: `line 2: capacity "0x10" is not a number`},
	{name: "out of range", text: "a,b,1e300\n", refusal: "must lie between"},
	{name: "unquoted decimal comma", text: "source,target,capacity\nS,a,12,5\n", refusal: "line 2: the row has 4 cells"},
	{name: "unquoted decimal comma, no header", text: "S,a,12\na,b,13\nb,D,12,5\n", refusal: "line 3: the row has 4 cells"},
	{name: "unquoted blank", text: "S a 1\na b 1\nroof top D 5\n", refusal: "line 3: the row has 4 cells"},
	{name: "another separator", text: "S,a,1\na,b,1\nb;D;5\n", refusal: "line 3: expected a link"},
	{name: "open quote", text: "a,b,1\n\"b,c,2\n", refusal: "line 2: a quote is never closed"},
	{name: "comment or link", text: "a,#2,1\n#2,b,1\n", refusal: "line 2: this is either a comment or a link"},
	{name: "link above the header", text: "S,a,1\nfrom,to,rate\na,D,1\n", refusal: "line 1: this looks like a link"},
	{name: "thousands or decimals", text: "a,b,\"1,234\"\n", refusal: "--decimal"},
	{name: "a point among semicolons", text: "a;b;39.000\n", refusal: "--decimal"},
	{name: "a unit is missing", text: "a,b,54\nb,c,1 Gbps\n", refusal: `line 1: capacity "54" has no unit`},
	{name: "two rates", text: "from,to,tx_rate,rx_rate\na,b,1,2\n", refusal: `"tx_rate" and "rx_rate" could each hold the capacity; choose one with --capacity`},
	{name: "two columns of one name", text: "from,to,rate,rate\na,b,1,2\n", refusal: "--capacity"},
	{name: "unknown column", text: "from,to,rate\na,b,1\n", options: Options{Capacity: "speed"}, refusal: `no "speed"`},
	{name: "only ids", text: "from,to,id\na,b,1\n", refusal: "--capacity"},
	{name: "no capacities", text: "from,to\na,b\n", refusal: "--default-capacity"},
	{name: "only a header", text: "from,to,rate\n", refusal: "empty"},
	{name: "prose", text: "hello\n", refusal: "line 1"},
	{name: "Matrix Market", text: "%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 5\n", refusal: "Matrix Market"},
}

func TestEdgeLists(t *testing.T) { checkReadings(t, tableReadings) }

func TestMetrics(t *testing.T) {
	checkReadings(t, []reading{
		{name: "etx", text: "a,b,ETX\nS,D,4\nD,S,INFINITE\n", links: "S>D 0.25", says: "capacity = 1/cost"},
		{name: "a commented header", text: "# FromNodeId\tToNodeId\tetx\n1\t2\t4\n", links: "1>2 0.25"},
		{name: "a commented header with other ends", text: "# u v cost\n1 2 4\n", links: "1>2 0.25"},
		{name: "cost by option", text: "S,D,4\n", options: Options{Metric: "cost"}, links: "S>D 0.25"},
		{name: "the metric picks its column", text: "from,to,rate,snr\nS,D,4,0\n", options: Options{Metric: "snr"}, links: "S>D 1"},
		{name: "a rate comes before a cost", text: "from,to,cost,bandwidth\nS,D,4,9\n", links: "S>D 9", says: `and not from "cost"`},
		{name: "a loss rate is no rate", text: "from,to,loss_rate,weight\nS,D,0.1,9\n", links: "S>D 9"},
		{name: "rssi", text: "src,dst,meanRSSI\nS,D,−85\nD,S,0\n", links: "S>D 3.45943", says: "-95 dBm"},
		{name: "dBm in the header", text: "src,dst,Signal (dBm)\nS,D,-85\n", links: "S>D 3.45943"},
		{name: "dBm in the cells", text: "S,D,-90 dBm\n", options: Options{NoiseFloor: new(-100.0)}, links: "S>D 3.45943"},
		{name: "snr", text: "src,dst,SNR (dB)\nS,D,-10\n", links: "S>D 0.137504"},
		{name: "per cent", text: "src,dst,quality\nS,D,85%\n", links: "S>D 0.85", says: "link quality"},
		{name: "latency", text: "from,to,latency_ms\nS,D,4\n", refusal: "--metric"},
		{name: "decibels of what", text: "S,D,4 dB\n", refusal: "--metric"},
		{name: "unnamed levels", text: "S,D,-70\n", refusal: "--metric rssi"},
		{name: "rssi above zero", text: "from,to,rssi\nS,D,70\n", refusal: "--metric snr"},
		{name: "negative cost", text: "from,to,cost\nS,D,-1\n", refusal: "line 2: cost -1"},
	})
}

func TestLinkTypes(t *testing.T) {
	const mesh = "from,to,rate,type\na,b,1,WiFi\nb,c,2,vpn\nc,d,3,\n"
	checkReadings(t, []reading{
		{name: "all", text: mesh, links: "a>b 1, b>c 2, c>d 3", says: `Treated 1 link of type "vpn" as half-duplex radio`},
		{name: "one", text: mesh, options: Options{LinkType: "wifi"}, links: "a>b 1", says: "left out 2 links"},
		{name: "two", text: mesh, options: Options{LinkType: "wifi, VPN"}, links: "a>b 1, b>c 2"},
		{name: "unknown", text: mesh, options: Options{LinkType: "radio"}, refusal: `the file has "wifi" and "vpn"`},
		{name: "none", text: "a,b,1\n", options: Options{LinkType: "wifi"}, refusal: "no types"},
	})
}
