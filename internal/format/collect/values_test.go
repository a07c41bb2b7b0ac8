package collect_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
	"github.com/hdroute/hdroute/internal/network"
)

func TestMerge(t *testing.T) {
	merge := func(how string) format.Options { return format.Options{Merge: how} }
	const mixed = "from,to,rate,type\na,b,10,undirected\na,b,20,directed\nb,a,40,directed\n"
	formattest.Check(t, []formattest.Reading{
		{Name: "max", Text: samples, Options: merge("max"), Links: "S>D 1", Says: "into the strongest"},
		{Name: "a sample of zero counts", Text: samples, Options: merge("mean"), Links: "S>D 0.4", Says: "Merged 3 parallel links into the mean"},
		{Name: "min", Text: samples, Options: merge("min"), Says: "Left out 1 dead link"},
		{Name: "last", Text: samples, Options: merge("last"), Links: "S>D 0.4"},
		{Name: "a two-way row counts both ways", Text: mixed, Options: merge("mean"), Links: "a>b 15, b>a 25"},
		{Name: "the last of each direction", Text: mixed, Options: merge("last"), Links: "a>b 20, b>a 40"},
		{Name: "undirected", Text: "a,b,10\nb,a,20\n", Options: format.Options{Merge: "min", Undirected: true}, Links: "a>b 10, b>a 10", Says: "Merged 1 "},
		{Name: "the mean of costs", Text: "from,to,etx\na,b,1\na,b,3\na,b,0\n", Options: merge("mean"), Links: "a>b 0.5"},
		{Name: "dead half the time", Text: "from,to,etx\na,b,2\na,b,inf\n", Options: merge("mean"), Links: "a>b 0.25"},
		{Name: "the weakest has the greatest cost", Text: "from,to,etx\na,b,1\na,b,4\n", Options: merge("min"), Links: "a>b 0.25"},
		{Name: "the mean in dBm", Text: "from,to,rssi\na,b,-80\na,b,-90\n", Options: merge("mean"), Links: "a>b 3.45943"},
		{Name: "a default gives way", Text: "from,to,rate\na,b,\na,b,4\nb,c,\n", Options: format.Options{Merge: "min", DefaultCapacity: 1}, Links: "a>b 4, b>c 1"},
		{Name: "unknown", Text: samples, Options: merge("sum"), Refusal: "max, mean, min, last"},
	})
}

func TestMeasure(t *testing.T) {
	for text, want := range map[string]network.Measure{
		"from,to,rate\nS,D,1\n":                            {},
		"from,to,rate_kbps\nS,D,1\n":                       {Unit: "kbit/s"},
		"from,to,txRateMBps\nS,D,1\n":                      {Unit: "MB/s"},
		"from,to,mbps_down\nS,D,1\n":                       {Unit: "Mbit/s"},
		"from,to,LinkSpeedRaw\nS,D,1\n":                    {Unit: "bit/s"},
		"from,to,delivery_rate\nS,D,1\n":                   {Score: network.Quality},
		"from,to,etx\nS,D,1\n":                             {Score: network.InverseCost},
		"from,to,snr\nS,D,1\n":                             {Unit: network.SpectralEfficiency},
		"S -> a 1 Gbps\na -> D 54 kbps\n":                  {Unit: "Mbit/s"},
		"S -> a 1 Gbps\na -> D 54\n":                       {},
		"unit 1/cost\nnode a\n":                            {Score: network.InverseCost},
		`digraph { unit="kbps"; S -> D [rate=1] }`:         {Unit: "kbit/s"},
		`digraph { unit="kbps"; S -> D [rate_mbps=1] }`:    {Unit: "Mbit/s"},
		`digraph { unit="kbps"; S -> D [etx=1] }`:          {Score: network.InverseCost},
		`digraph { unit="metres"; S -> D [capacity="1"] }`: {},
	} {
		if got := formattest.MustRead(t, text, format.Options{}).Network.Measure(); got != want {
			t.Errorf("%q gives %+v, want %+v", text, got, want)
		}
	}
}

func TestRowsWithoutASay(t *testing.T) {
	wifi := func(other string) string { return "from,to,type,rate,directed\nS,D,wifi,1.500,yes\n" + other + "\n" }
	only := format.Options{LinkType: "wifi"}
	formattest.Check(t, []formattest.Reading{
		{Name: "filtered units", Text: wifi("a,b,cable,1 Gbps,yes"), Options: only, Links: "S>D 1.5"},
		{Name: "filtered decimal marks", Text: wifi(`a,b,cable,"2,5",yes`), Options: only, Links: "S>D 1.5"},
		{Name: "filtered mistakes", Text: wifi("a,b,cable,fast,maybe"), Options: only, Links: "S>D 1.5"},
		{Name: "filtered columns", Text: "from,to,type,capacity,tq\na,b,cable,1000,\nS,D,wifi,,0.5\n", Options: only, Links: "S>D 0.5"},
		{Name: "markers", Text: "from,to,etx\nS,D,2\nS,x,HNA\nS,y,TT\nS,z,down\n", Links: "S>D 0.5", Says: "Left out 3 rows"},
		{Name: "a marker gets no default", Text: "from,to,rate\nS,D,2\nS,z,down\n", Options: format.Options{DefaultCapacity: 9}, Links: "S>D 2"},
		{Name: "a status", Text: "from,to,rate,Link Status\nS,D,2,up\nS,z,9,DOWN\n", Links: "S>D 2", Says: "1 link whose status is down"},
		{Name: "no reading", Text: "from,to,rssi\nS,D,-85\nD,S,127\n", Links: "S>D 3.45943", Says: "Left out 1 row"},
		{Name: "a dead link under an unknown name", Text: "from,to,w\nS,D,2\nD,S,INFINITE\n", Links: "S>D 2", Says: "--metric"},
		{Name: "an infinite rate is no dead link", Text: "from,to,rate\nS,D,2\nD,S,INFINITE\n", Refusal: "line 3"},
		{Name: "a level's unit in a column", Text: "from,to,value,unit\nS,D,-95,dBm\n", Links: "S>D 1"},
		{Name: "two measures in a unit column", Text: "from,to,capacity,unit\nS,a,1,quality\na,D,1,1/cost\n", Refusal: "only one unit"},
		{Name: "a rate among qualities", Text: "from,to,capacity,unit\nS,a,1,quality\na,D,1,Mbps\n", Refusal: "quality"},
		{Name: "a measure beside any name", Text: "from,to,value,unit\nS,a,1,1/cost\na,D,2,1/cost\n", Links: "S>a 1, a>D 2", Says: "as 1/cost"},
		{Name: "unknown units that differ", Text: "from,to,rate,unit\nS,a,1,MiB/s\na,D,2,KiB/s\n", Links: "S>a 1, a>D 2", Says: "their units differ"},
		{Name: "a direction backwards", Text: "from,to,rate,direction\nS,a,1,->\nD,a,2,<-\n", Links: "S>a 1, a>D 2", Says: "Turned 1 link round"},
		{Name: "other words for down", Text: "from,to,rate,status,up\nS,a,1,inactive,true\na,D,2,active,false\nS,D,3,active,true\n", Links: "S>D 3", Says: "2 links whose status"},
		{Name: "a direction that says nothing", Text: "from,to,rate,bidirect\nS,D,2,undef\n", Links: "S>D 2"},
	})
}

func TestNumbersThatAreNoRates(t *testing.T) {
	for _, name := range []string{"loss", "PER", "failure_rate", "retransmissionRate", "bler", "delays"} {
		formattest.Check(t, []formattest.Reading{{Name: name, Text: "from,to," + name + "\nS,D,0.1\n", Refusal: "--metric"}})
	}
	for _, name := range []string{"installDate", "created", "rate_id", "altitude", "osmid"} {
		formattest.Check(t, []formattest.Reading{{Name: name, Text: "from,to," + name + "\nS,D,17\n", Refusal: "--default-capacity"}})
	}
	formattest.Check(t, []formattest.Reading{
		{Name: "dates by their values", Text: "from,to,built,w\nS,a,20240501,2\na,D,1714557612,3\n", Links: "S>a 2, a>D 3"},
		{Name: "round rates are no dates", Text: "from,to,w\nS,a,1000000000\na,D,2000000000\n", Links: "S>a 1e+09, a>D 2e+09"},
		{Name: "a unit outranks a weight", Text: "from,to,weight,note\nS,D,1,54 Mbps\n", Links: "S>D 54"},
	})
}

// with sets an option by its flag or its JSON name.
func with(t *testing.T, o format.Options, option, value string) format.Options {
	t.Helper()
	if option = strings.ReplaceAll(option, "-", "_"); option != "default_capacity" {
		value = fmt.Sprintf("%q", value)
	}
	if err := json.Unmarshal(fmt.Appendf(nil, "{%q: %s}", option, value), &o); err != nil {
		t.Fatal(err)
	}
	return o
}

var suggestedValues = regexp.MustCompile(`--metric ([a-z|]+)(?: or (\w+))?`)

// follow takes each value of the option that a refusal suggests, until the text is read. It counts the refusals.
func follow(t *testing.T, text string, o format.Options, given []string) (refusals int) {
	_, err := format.Read(strings.NewReader(text), o)
	problem, refused := fault.From(err)
	switch {
	case !refused, problem.Option == "" && given == nil:
		return 0
	case problem.Option == "" || slices.Contains(given, problem.Option):
		t.Errorf("%q with %+v, as suggested, gives: %v", text, o, err)
		return 1
	}
	values := []string{"1"}
	if q, ok := errors.AsType[*format.Question](err); ok && q.Choices != nil {
		values = q.Choices
	} else if parts := suggestedValues.FindStringSubmatch(problem.Message); parts != nil {
		values = strings.Fields(parts[1] + " " + parts[2])
	}
	for _, value := range values {
		refusals += follow(t, text, with(t, o, problem.Option, value), append(slices.Clone(given), problem.Option))
	}
	return refusals + 1
}

func TestSuggestedOptionsWork(t *testing.T) {
	names := []string{"rate", "w", "latency", "loss", "rssi", "snr", "etx", "id", "width", "installDate", "label", "gain_db"}
	values := [][2]string{{"2", "3"}, {"-70", "-80"}, {"-3", "8"}, {"0", "0.5"}, {"1,234", "2,345"}, {"4 dB", "6 dB"}, {"-60 dBm", "-70 dBm"}, {"", ""}}
	refusals := 0
	for _, name := range names {
		for _, v := range values {
			refusals += follow(t, fmt.Sprintf("from\tto\t%s\nS\ta\t%s\na\tD\t%s\n", name, v[0], v[1]), format.Options{}, nil)
			refusals += follow(t, fmt.Sprintf("from\tto\t%s\tother\nS\ta\t%s\t1\na\tD\t%s\t2\n", name, v[0], v[1]), format.Options{}, nil)
			refusals += follow(t, fmt.Sprintf(`[{"from": "S", "to": "a", %q: %q}, {"from": "a", "to": "D", %[1]q: %[3]q}]`, name, v[0], v[1]), format.Options{}, nil)
		}
	}
	if refusals < 100 {
		t.Errorf("only %d refusals were followed", refusals)
	}
}
