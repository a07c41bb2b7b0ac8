package collect_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/formattest"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

func TestMetrics(t *testing.T) {
	formattest.Check(t, []formattest.Reading{
		{Name: "etx", Text: "a,b,ETX\nS,D,4\nD,S,INFINITE\n", Links: "S>D 0.25", Says: "capacity = 1/cost"},
		{Name: "a commented header", Text: "# FromNodeId\tToNodeId\tetx\n1\t2\t4\n", Links: "1>2 0.25"},
		{Name: "a commented header with other ends", Text: "# u v cost\n1 2 4\n", Links: "1>2 0.25"},
		{Name: "cost by option", Text: "S,D,4\n", Options: format.Options{Metric: "cost"}, Links: "S>D 0.25"},
		{Name: "the metric picks its column", Text: "from,to,rate,snr\nS,D,4,0\n", Options: format.Options{Metric: "snr"}, Links: "S>D 1"},
		{Name: "a rate comes before a cost", Text: "from,to,cost,bandwidth\nS,D,4,9\n", Links: "S>D 9", Says: `and not from "cost"`},
		{Name: "a loss rate is no rate", Text: "from,to,loss_rate,weight\nS,D,0.1,9\n", Links: "S>D 9"},
		{Name: "rssi", Text: "src,dst,meanRSSI\nS,D,−85\nD,S,0\n", Links: "S>D 3.45943", Says: "-95 dBm"},
		{Name: "dBm in the header", Text: "src,dst,Signal (dBm)\nS,D,-85\n", Links: "S>D 3.45943"},
		{Name: "dBm in the cells", Text: "S,D,-90 dBm\n", Options: format.Options{NoiseFloor: new(-100.0)}, Links: "S>D 3.45943"},
		{Name: "snr", Text: "src,dst,SNR (dB)\nS,D,-10\n", Links: "S>D 0.137504"},
		{Name: "per cent", Text: "src,dst,quality\nS,D,85%\n", Links: "S>D 0.85", Says: "link quality"},
		{Name: "a title that names a cost", Text: "ETX on 3 May\nS,D,4\n", Refusal: `line 1: the title speaks of "etx"`},
		{Name: "a comment that names a cost", Text: "# weights are costs\nfrom to weight\nS D 4\n", Refusal: "--metric"},
		{Name: "a corner that names a cost", Text: "cost,S,D\nS,0,4\nD,4,0\n", Refusal: "--metric"},
		{Name: "a title over named rates", Text: "Low-cost mesh\nfrom,to,rate\nS,D,4\n", Links: "S>D 4"},
		{Name: "a header that is short of a name", Text: "u,v,cost\nS,a,4,old\na,D,2,new\n", Refusal: "line 2: the row has 4 cells"},
		{Name: "latency", Text: "from,to,latency_ms\nS,D,4\n", Refusal: "--metric"},
		{Name: "decibels of what", Text: "S,D,4 dB\n", Refusal: "--metric"},
		{Name: "unnamed levels", Text: "S,D,-70\n", Refusal: "--metric rssi"},
		{Name: "rssi above zero", Text: "from,to,rssi\nS,D,70\n", Refusal: "--metric snr"},
		{Name: "negative cost", Text: "from,to,cost\nS,D,-1\n", Refusal: "line 2: cost -1"},
	})
}

func TestLinkTypes(t *testing.T) {
	const mesh = "from,to,rate,type\na,b,1,WiFi\nb,c,2,vpn\nc,d,3,\n"
	formattest.Check(t, []formattest.Reading{
		{Name: "all", Text: mesh, Links: "a>b 1, b>c 2, c>d 3", Says: `Treated 1 link of type "vpn" as half-duplex radio`},
		{Name: "one", Text: mesh, Options: format.Options{LinkType: "wifi"}, Links: "a>b 1", Says: "left out 2 links"},
		{Name: "two", Text: mesh, Options: format.Options{LinkType: "wifi, VPN"}, Links: "a>b 1, b>c 2"},
		{Name: "unknown", Text: mesh, Options: format.Options{LinkType: "radio"}, Refusal: `the file has "wifi" and "vpn"`},
		{Name: "none", Text: "a,b,1\n", Options: format.Options{LinkType: "wifi"}, Refusal: "no types"},
	})
}

func TestQuestionOffersWhatSettlesIt(t *testing.T) {
	const text = "from,to,up,down\na,b,1,2\n"
	_, err := format.Read(strings.NewReader(text), format.Options{})
	q, ok := errors.AsType[*format.Question](err)
	if !ok || q.Option != "capacity" || !slices.Equal(q.Choices, []string{"up", "down"}) {
		t.Fatalf("got %#v", err)
	}
	if got := formattest.LinksOf(formattest.MustRead(t, text, format.Options{Capacity: q.Choices[1]})); got != "a>b 2" {
		t.Errorf("got %s", got)
	}
}

func TestFormatStatesWhatItDefines(t *testing.T) {
	read := func(_ string, c *collect.Collector) *fault.Error {
		c.Note("Read by the test.")
		return c.AddLink(collect.Link{Line: 1, From: "a", To: "b"}, collect.Attribute{Name: "rate", Value: "9"}, collect.Attribute{Name: "TQ", Value: "4"})
	}
	for _, c := range []struct {
		format      collect.Format
		options     collect.Options
		links, unit string
	}{
		{links: "a>b 9"},
		{format: collect.Format{TwoWay: true}, links: "a>b 9, b>a 9"},
		{format: collect.Format{Column: "tq"}, links: "a>b 4"},
		{format: collect.Format{Column: "tq", Metric: vocab.Cost}, links: "a>b 0.25"},
		{format: collect.Format{Column: "tq", Metric: vocab.Rate, Unit: numeral.Megabits}, links: "a>b 4", unit: "Mbit/s"},
		{format: collect.Format{Column: "tq", Metric: vocab.Cost}, options: collect.Options{Metric: vocab.Quality}, links: "a>b 4"},
		{format: collect.Format{Column: "tq", Metric: vocab.Cost, Unit: numeral.Megabits}, options: collect.Options{Capacity: "rate"}, links: "a>b 9"},
	} {
		c.format.Name = "mine"
		collector, err := collect.Run("", c.options, c.format, read)
		if err != nil {
			t.Fatal(err)
		}
		f, errs := collector.Finish()
		if errs != nil {
			t.Fatal(errs)
		}
		if s := f.Summary; formattest.LinksOf(f) != c.links || s.Unit != c.unit || s.Format != "mine" || s.Notes[0] != "Read by the test." {
			t.Errorf("%+v gives %s and %+v", c, formattest.LinksOf(f), s)
		}
	}
}
