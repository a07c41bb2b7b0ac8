package format_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
	"github.com/hdroute/hdroute/internal/network"
)

// mediaOf spells a network as "a>b 5 cable; b>c 7 on x; c full-duplex".
func mediaOf(net *network.Network) string {
	var parts, marks []string
	for id, l := range net.Links() {
		parts = append(parts, strings.TrimSpace(fmt.Sprintf("%s>%s %v %v", net.Node(l.From).Name, net.Node(l.To).Name, l.Capacity, net.Medium(network.LinkID(id)))))
	}
	for id, node := range net.Nodes() {
		// A table has no place for a node without links.
		if len(net.Out(network.NodeID(id)))+len(net.In(network.NodeID(id))) == 0 {
			continue
		}
		if node.FullDuplex {
			marks = append(marks, node.Name+" full-duplex")
		}
		if node.Gateway {
			marks = append(marks, node.Name+" gateway")
		}
	}
	slices.Sort(marks)
	return strings.Join(append(parts, marks...), "; ")
}

func TestNativeMedia(t *testing.T) {
	for text, want := range map[string]string{
		"a <-> b 1 Gbps cable":                            "a>b 1000 cable; b>a 1000 cable",
		"a <-> b 5 on x y # note":                         "a>b 5 on x y; b>a 5 on y x",
		"a -> b 5 ON 5GHz\na -> b 6\na -> b 7 on 5GHz":    "a>b 7 on 5GHz; a>b 6",
		`a -> b 5 on "" "cable"`:                          `a>b 5 on "" "cable"`,
		`a -> b 5 on ""`:                                  "a>b 5",
		"a b 5 cable\nb c 4 on 36":                        "a>b 5 cable; b>c 4 on 36",
		"a -> b 5\nnode a gateway at 1 2 full-duplex":     "a>b 5; a full-duplex; a gateway",
		"a -> b 5\nnode b full-duplex\nnode b gateway":    "a>b 5; b full-duplex; b gateway",
		"cable -> on 5\non gateway 3\nnode gateway":       "cable>on 5; on>gateway 3",
		"full-duplex -> b 5\nnode b label gateway":        "full-duplex>b 5",
		"unit a 20 cable\nnode a label cable full-duplex": "unit>a 20 cable; a full-duplex",
	} {
		if f := formattest.MustRead(t, text, format.Options{}); mediaOf(f.Network) != want || f.Summary.HasMedia {
			t.Errorf("%q gives %s, want %s", text, mediaOf(f.Network), want)
		}
	}
}

func TestNativeMediaMistakes(t *testing.T) {
	for line, want := range map[string]string{
		"a -> b 5 fibre":            `2, column 10: unexpected "fibre": only cable, or on`,
		"a -> b 5 cable on x":       "2, column 16: a cable has no radio",
		"a -> b 5 on x cable":       "2, column 15: a cable has no radio",
		"a -> b 5 on x y cable":     "2, column 17: a cable has no radio",
		"a -> b 5 on":               "2, column 12: on needs a radio's name",
		"a -> b 5 on 5 GHz":         `2, column 15: "GHz" would be taken for a radio's name`,
		"a -> b 5 on x y z":         `2, column 17: unexpected "z": a link has one medium`,
		"a -> b 5 cable cable":      `2, column 16: unexpected "cable": a link has one medium`,
		"a -> b 5 full-duplex":      "2, column 10: full-duplex is said of a node",
		"a -> b 5 on x full-duplex": `2, column 15: "full-duplex" would be taken`,
		"node a fullduplex":         `2, column 8: unexpected "fullduplex": only at, geo, label, full-duplex and gateway`,
	} {
		if _, err := format.Read(strings.NewReader("S -> a 1\n"+line), format.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %s", line, err, want)
		}
	}
}

func TestEveryExportReadsBackWithMedia(t *testing.T) {
	odd := formattest.MustRead(t, "unit kbit/s\n"+`a <-> b 1 on "x, \"y\" <&> \\ #" "=1"`+"\n"+`b -> c 2 on "\n\u0001" "GHz"`+"\nc -> a 3", format.Options{})
	files := []*format.File{odd}
	for seed := range 150 {
		if net, ends := algotest.Mixed(seed); len(net.Links()) > 0 {
			files = append(files, &format.File{Network: net, Ends: ends})
		}
	}
	for i, file := range files {
		for _, name := range format.Writable() {
			var text strings.Builder
			if err := format.Write(&text, file, name); err != nil {
				t.Fatal(err)
			}
			back := formattest.MustRead(t, text.String(), format.Options{Media: i%2 == 1})
			if mediaOf(back.Network) != mediaOf(file.Network) || len(back.Summary.Guesses) > 0 || back.Summary.HasMedia {
				t.Fatalf("%s\nreads back as\n%s\n%+v\nwant\n%s", &text, mediaOf(back.Network), back.Summary, mediaOf(file.Network))
			}
		}
	}
}

const (
	meshviewer = `{"nodes": [{"node_id": "a", "is_gateway": true}, {"node_id": "b", "gateway": "a"}, {"node_id": "c"}], "links": [
		{"type": "vpn", "source": "a", "target": "b", "source_tq": 1, "target_tq": 0.5, "source_addr": "a0", "target_addr": "b0"},
		{"type": "wifi", "source": "a", "target": "b", "source_tq": 0.2, "target_tq": 0.3, "source_addr": "a1", "target_addr": "b1"},
		{"type": "wifi", "source": "b", "target": "c", "source_tq": 0.6, "target_tq": 0.7, "source_addr": "b2", "target_addr": "c1"}]}`
	batadvDOT = `digraph { subgraph "cluster_02:00:00:00:00:01" { "02:00:00:00:00:01"; "02:00:00:00:00:02" }
		"02:00:00:00:00:03" -> "02:00:00:00:00:01" [label="1.000"]; "02:00:00:00:00:02" -> "02:00:00:00:00:04" [label="2.000"] }`
	batadvJSON = `{"vis": [{"primary": "p", "neighbors": [{"router": "p", "neighbor": "q", "metric": "1.000"}, {"router": "p2", "neighbor": "r", "metric": "2.000"}]}]}`
)

func TestMediaOption(t *testing.T) {
	for _, c := range []struct {
		text       string
		o          format.Options
		want, says string
	}{
		{text: "from,to,rate,type\na,b,5,Fibre\na,b,6,wifi\nb,c,7,VPN tunnel\nc,d,8,other wireless", want: "a>b 5 cable; a>b 6; b>c 7 cable; c>d 8", says: `1 link of type "fibre" and 1 link`},
		{text: "from,to,rate,type\na,b,5,other\nb,c,6,vpn", want: "a>b 5 cable; b>c 6 cable", says: "No link is called wifi"},
		{text: "from,to,rate,medium\na,b,5,2.4 GHz\nb,c,6,on x y\nc,d,7,cable", want: "a>b 5 on 2.4GHz; b>c 6 on x y; c>d 7 cable", says: "1 node with several radios, going by the links' types"},
		{text: "from,to,rate,radio\na,b,5,\nb,c,6,5GHz", want: "a>b 5; b>c 6 on 5GHz", says: `1 node with several radios, going by "radio"`},
		{text: "from,to,rate,band\nx,y,1,\na,b,5,\nb,c,6,5GHz", want: "x>y 1; a>b 5; b>c 6 on 5GHz", says: "Gave 1 link without a radio's name (line 3)"},
		{text: "from,to,weight,radio\na,b,5,0\nb,c,6,1", want: "a>b 5 on 0; b>c 6 on 1"},
		{text: "from,to,rate,Frequency (MHz)\na,b,5,2412\nb,c,6,5180.0\nc,d,7,5180", want: "a>b 5 on 2412; b>c 6 on 5180; c>d 7 on 5180", says: "each channel as a radio"},
		{text: "from,to,rate,radio,channel\na,b,5,x,1\nb,c,6,y,1", want: "a>b 5 on x; b>c 6 on y"},
		{text: "from,to,rate,channel,radio\na,b,5,1,x\nb,c,6,1,y", want: "a>b 5 on x; b>c 6 on y"},
		{text: "src,dst,rate,srcIface,dst_iface\na,b,5,p,q\nb,c,6,r,s", o: format.Options{Undirected: true}, want: "a>b 5 on p q; b>a 5 on q p; b>c 6 on r s; c>b 6 on s r"},
		{text: "src,dst,rate,src_radio,dst_radio\na,b,5,p,q\nb,c,6,r,s", o: format.Options{SourceColumn: "dst", TargetColumn: "src"}, want: "b>a 5 on q p; c>b 6 on s r"},
		{text: "from,to,rate,Radio A,Radio B,direction\na,b,5,p,q,<-\nb,c,6,r,s,->", want: "b>a 5 on q p; b>c 6 on r s"},
		{text: "from,to,rate,interface\na,b,5,wlan0\nb,a,6,wlan1\nb,c,7,wlan2\nc,d,8,eth0", want: "a>b 5 on wlan0 wlan1; b>a 6 on wlan1 wlan0; b>c 7 on wlan2; c>d 8 cable", says: "wired interfaces"},
		{text: "from,to,rate,interface\na,b,5,x\nb,a,6,x\na,b,7,y\nb,a,8,y", want: "a>b 5 on x; b>a 6 on x; a>b 7 on y; b>a 8 on y"},
		{text: "from,to,rate,interface,type\na,b,5,eth0,wifi\nb,c,6,eth1,wifi", want: "a>b 5 on eth0; b>c 6 on eth1"},
		{text: "from,to,rate,radio\na,b,4,x\na,b,8,x\na,b,1,y", o: format.Options{Merge: "mean"}, want: "a>b 6 on x; a>b 1 on y", says: "same ends and medium"},
		{text: "digraph { a -> b [capacity=5, source_radio=p, target_radio=q, dir=back]; b -> c [capacity=6, type=ethernet] }", want: "b>a 5 on q p; b>c 6 cable"},
		{text: `graph [ directed 1 node [ id 1 is_gateway 1 ] node [ id 2 gateway 1 ] edge [ source 1 target 2 capacity 5 LinkType "Fiber" ] ]`, want: "1>2 5 cable; 1 gateway", says: "No link is called wifi"},
		{
			text: `<graphml><key id="c" for="edge" attr.name="capacity"/><key id="t" for="edge" attr.name="type"/><graph edgedefault="directed">
				<edge source="a" target="b"><data key="c">5</data><data key="t">wired</data></edge></graph></graphml>`,
			want: "a>b 5 cable", says: "No link is called wifi",
		},
		{
			text: `{"type": "NetworkGraph", "nodes": [{"id": "a", "properties": {"gateway": true}}], "links": [
				{"source": "a", "target": "b", "cost": 1, "properties": {"type": "ethernet"}}, {"source": "b", "target": "a", "cost": 2, "properties": {"type": "wireless"}}]}`,
			want: "a>b 1 cable; b>a 1 cable; b>a 0.5; a>b 0.5; a gateway",
		},
		{text: "from,to,rate,type\na,b,5,W-LAN\nb,c,6,Cat6\nc,d,7,1000BASE-T\nd,e,8,L2TP\ne,f,9,802.11 LAN", want: "a>b 5; b>c 6 cable; c>d 7 cable; d>e 8 cable; e>f 9"},
		{text: "from,to,rate,type,iface\na,b,5,WiFi,eth0\nb,c,6,TenGigEthernet,eth1", want: "a>b 5 on eth0; b>c 6 cable", says: `1 link of type "tengigethernet" as cable`},
		{text: "from,to,rate,type,Connection Type\na,b,5,backhaul,Fibre\nb,c,6,backhaul,PtP", want: "a>b 5 cable; b>c 6", says: `1 link that "Connection Type" calls wired as cable (line 2)`},
		{text: "from,to,rate,is_wired\na,b,5,TRUE\nb,c,6,FALSE", want: "a>b 5 cable; b>c 6"},
		{text: "from,to,rate,wireless\na,b,5,no\nb,c,6,yes\nc,d,7,", want: "a>b 5 cable; b>c 6; c>d 7"},
		{text: "a,b,5,fibre\nb,c,6,5 GHz\nc,d,7,no cable yet", want: "a>b 5 cable; b>c 6 on 5GHz; c>d 7"},
		{text: "a b 5 cable\nb c 6 cable", want: "a>b 5 cable; b>c 6 cable"},
		{text: "a b 5 on x\nb c 6 on y", want: "a>b 5 on x; b>c 6 on y"},
		{text: "from,to,rate,band\na,b,5,2.4GHz\nb,c,6,\"2,4 ghz\"\nc,d,7,2.4\nd,e,8,5G\ne,f,9,5 GHz", want: "a>b 5 on 2.4GHz; b>c 6 on 2.4GHz; c>d 7 on 2.4GHz; d>e 8 on 5G; e>f 9 on 5G", says: "1 node with"},
		{text: "from,to,rate,type\na,b,5,5GHz\nb,c,6,5 ghz\nc,d,7,60GHz", want: "a>b 5 on 5GHz; b>c 6 on 5GHz; c>d 7 on 60GHz"},
		{text: "from,to,rate,A-end radio,B-end radio\na,b,5,p,q\nb,c,6,r,s", want: "a>b 5 on p q; b>c 6 on r s"},
		{text: "Site A,Site Z,rate,Site A Interface,Site Z Interface\na,b,5,p,q\nb,c,6,r,s", o: format.Options{SourceColumn: "Site Z", TargetColumn: "Site A"}, want: "b>a 5 on q p; c>b 6 on s r"},
		{text: "digraph { b [full_duplex=true]; a -> b [capacity=5] }", want: "a>b 5; b full-duplex"},
		{text: "from,to,rate,Target Full Duplex\na,b,5,yes", want: "a>b 5; b full-duplex"},
		{text: meshviewer, want: `a>b 1 cable; b>a 0.5 cable; a>b 0.2 on "" b1; b>a 0.3 on b1 ""; b>c 0.6 on b2 ""; c>b 0.7 on "" b2; a gateway`, says: "interface addresses"},
		{text: batadvDOT, want: `02:00:00:00:00:03>02:00:00:00:00:01 1 on "" 02:00:00:00:00:01; 02:00:00:00:00:01>02:00:00:00:00:04 0.5 on 02:00:00:00:00:02 ""`},
		{text: batadvJSON, want: `p>q 1 on p ""; p>r 0.5 on p2 ""`},
	} {
		plain := formattest.MustRead(t, c.text, c.o)
		if !plain.Network.Plain() || !plain.Summary.HasMedia || !strings.Contains(strings.Join(plain.Summary.Notes, " "), "--media") {
			t.Errorf("without the option, %q gives %s with notes %q", c.text, mediaOf(plain.Network), plain.Summary.Notes)
		}
		c.o.Media = true
		f := formattest.MustRead(t, c.text, c.o)
		if notes := strings.Join(f.Summary.Notes, " "); mediaOf(f.Network) != c.want || !strings.Contains(notes, c.says) || strings.Contains(notes, "not from") ||
			strings.Contains(notes, "No link is called") != (c.says == "No link is called wifi") {
			t.Errorf("%q gives\n%s\nwant\n%s\nwith notes %q", c.text, mediaOf(f.Network), c.want, notes)
		}
		if !slices.Equal(plain.Network.Gateways(), f.Network.Gateways()) {
			t.Errorf("%q has other gateways without the option", c.text)
		}
	}
}

func TestMediaOptionLeavesOneRadioAlone(t *testing.T) {
	for _, text := range []string{
		"from,to,rate,type\na,b,5,wifi\nb,c,6,mesh",
		"{\"location\": \"x\"}\nsrc,dst,channel,pdr\na,b,11,0.5\na,b,12,0.7\nb,c,11,0.5",
		strings.NewReplacer(`"vpn"`, `"wifi"`, "a0", "a1", "b0", "b1", "b2", "b1").Replace(meshviewer),
	} {
		plain, f := formattest.MustRead(t, text, format.Options{}), formattest.MustRead(t, text, format.Options{Media: true})
		if !f.Network.Plain() || f.Summary.HasMedia || mediaOf(f.Network) != mediaOf(plain.Network) {
			t.Errorf("%q gives %s", text, mediaOf(f.Network))
		}
	}
}

func TestBareLinksHaveMediaUnlessTheyAreATable(t *testing.T) {
	const both = "a b 5 cable\nb c 6 cable\n"
	for text, want := range map[string]string{
		both:                "a>b 5; b>c 6",
		"source a\n" + both: "a>b 5 cable; b>c 6 cable",
		strings.Repeat("a b 5\n", 200) + "b c 6\tCABLE\n": "a>b 5; b>c 6 cable",
	} {
		if got := mediaOf(formattest.MustRead(t, text, format.Options{}).Network); got != want {
			t.Errorf("%q gives %s, want %s", text, got, want)
		}
	}
}

func TestTheCapacityColumnNamesNoRadio(t *testing.T) {
	f := formattest.MustRead(t, "from,to,frequency\na,b,5\nb,c,6", format.Options{Media: true, Capacity: "Frequency"})
	if got := mediaOf(f.Network); got != "a>b 5; b>c 6" {
		t.Error(got)
	}
}

func TestGatewaysOfMeshTools(t *testing.T) {
	for text, want := range map[string]string{
		`digraph topology { "10.0.0.1" -> "10.0.0.2" [label="1.000"]; "10.0.0.1" -> "10.1.0.0/24" [label="HNA"]; "10.0.0.2" -> "0.0.0.0/0" [label="HNA"]; }`: "10.0.0.1>10.0.0.2 1; 10.0.0.2 gateway",
		`{"nodes": [{"ieeeAddr": "0x1", "type": "Coordinator"}, {"ieeeAddr": "0x2", "type": "Router"}],
			"links": [{"source": {"ieeeAddr": "0x2"}, "target": {"ieeeAddr": "0x1"}, "lqi": 9}]}`: "0x2>0x1 9; 0x1 gateway",
		"digraph { a [role=gateway]; b [full_duplex=false]; a -> b [capacity=1] }": "a>b 1; a gateway",
	} {
		if got := mediaOf(formattest.MustRead(t, text, format.Options{}).Network); got != want {
			t.Errorf("%q gives %s, want %s", text, got, want)
		}
	}
}

func TestAnExportThatASpreadsheetHasSavedAgain(t *testing.T) {
	f := formattest.MustRead(t, "Source;Target;Capacity;Hdroute Medium;Target Hdroute Full Duplex\na;b;1; on x;TRUE\nb;c;2;NA;FALSE\n", format.Options{})
	if got := mediaOf(f.Network); got != "a>b 1 on x; b>c 2; b full-duplex" {
		t.Error(got)
	}
}

func TestBrokenMediumInAnExport(t *testing.T) {
	_, err := format.Read(strings.NewReader("source,target,capacity,hdroute_medium\na,b,1,cable\nb,c,1,cable on x\n"), format.Options{})
	if err == nil || !strings.Contains(err.Error(), `line 3: medium "cable on x": a cable has no radio`) {
		t.Errorf("got %v", err)
	}
}
