package dialect_test

import (
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
)

const (
	txtinfoOthers = "Table: Links\nLocal IP\tRemote IP\tHyst.\tLQ\tNLQ\tCost\na\tx\t0.00\t1.000\t1.000\t1.000\n\n" +
		"Table: Routes\nDestination\tGateway IP\tMetric\tETX\tInterface\nb/32\tb\t1\t1.000\twlan0\n\n"
	txtinfoTopology = "Table: Topology\nDest. IP\tLast hop IP\tLQ\tNLQ\tCost\nb\ta\t1.000\t0.500\t2.000\nc\tb\t0.500\t0.500\t4.000\n"
	txtinfoLinks    = "a>b 0.5, b>c 0.25"
	k7Top           = `{"location": "orchard", "channels": [11, 12]}` + "\ndatetime,src,dst,channel,mean_rssi,pdr,tx_count\n"
)

var txtinfoReadings = []formattest.Reading{
	{Name: "all tables", Text: "HTTP/1.1 200 OK\r\nContent-Type: text/plain\r\n\r\n" + txtinfoOthers + txtinfoTopology + "\nTable: HNA\nDestination\tGateway\n0.0.0.0/0\ta\n", Links: txtinfoLinks, Says: "olsrd"},
	{Name: "a dead link", Text: txtinfoTopology + "a\tc\t0.000\t0.100\tINFINITE\n", Links: txtinfoLinks, Says: "line 5"},
	{Name: "from a terminal", Text: "Dest. IP    Last hop IP  LQ     NLQ    Cost   VTime\nb   a   1.000  0.500  2.000  281.3\nc   b   0.500  0.500  4.000  12.0\n", Links: txtinfoLinks},
	{Name: "an old version", Text: "Table: Topology\nDestination IP\tLast hop IP\tLQ\tILQ\tETX\nb\ta\t1.00\t0.50\t2.00\nc\tb\t0.50\t0.50\t4.00\n", Links: txtinfoLinks},
	{Name: "another column", Text: txtinfoTopology, Options: format.Options{Capacity: "LQ"}, Links: "a>b 1, b>c 0.5"},
	{Name: "no topology", Text: txtinfoOthers, Refusal: "/topology"},
	{Name: "two dumps", Text: txtinfoTopology + txtinfoTopology, Refusal: "line 6: a second graph"},
}

var k7Readings = []formattest.Reading{
	{Name: "samples", Text: k7Top + "2024-05-01 10:00:00,1,2,11,-70,0.2,100\n2024-05-01 10:01:00,1,2,12,-71,1.0,100\n2024-05-01 10:02:00,1,2,,,0.0,100\n", Links: "1>2 0.4", Says: "k7"},
	{Name: "the strongest", Text: k7Top + "2024-05-01,1,2,11,-70,0.2\n2024-05-01,1,2,12,-71,1.0\n", Options: format.Options{Merge: "max"}, Links: "1>2 1"},
	{Name: "a row about all links", Text: k7Top + "2024-05-01,,,11,-70,0.7,100\n2024-05-01,1,2,11,-70,0.5,100\n", Links: "1>2 0.5", Says: "without a sender or a receiver (line 3)"},
	{Name: "a word", Text: k7Top + "2024-05-01,1,2,11,-70,0.5,100\n2024-05-01,2,3,11,-70,good,100\n", Refusal: "line 4"},
}

func TestTxtinfo(t *testing.T) { formattest.Check(t, txtinfoReadings) }

func TestK7(t *testing.T) { formattest.Check(t, k7Readings) }

func FuzzTxtinfo(f *testing.F) { formattest.Fuzz(f, "txtinfo", txtinfoReadings) }

func FuzzK7(f *testing.F) { formattest.Fuzz(f, "k7", k7Readings) }
