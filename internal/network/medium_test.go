package network_test

import (
	"testing"

	"github.com/hdroute/hdroute/internal/network"
)

func TestParallelLinksOnDifferentMediaStayApart(t *testing.T) {
	var b network.Builder
	u, v := b.AddNode("u"), b.AddNode("v")
	cable, pair := network.Medium{Cable: true}, network.Medium{From: "wlan0", To: "wlan 1"}
	b.AddLink(u, v, 1)
	b.AddLinkOn(u, u, 9, pair)
	b.AddLink(u, v, 2)
	b.AddLinkOn(u, v, 5, cable)
	b.AddLinkOn(u, v, 3, pair)
	b.AddLinkOn(u, v, 6, cable)
	b.AddLinkOn(v, u, 3, pair)
	b.AddLinkOn(v, u, 3, pair.Reversed())
	b.AddLink(v, u, 7)
	net := b.Build()

	want := []struct {
		capacity   float64
		words      string
		back, twin network.LinkID
	}{{2, "", 5, -1}, {6, "cable", -1, -1}, {3, `on wlan0 "wlan 1"`, 4, 4}, {3, `on wlan0 "wlan 1"`, -1, -1}, {3, `on "wlan 1" wlan0`, 2, 2}, {7, "", 0, -1}}
	if len(net.Links()) != len(want) || net.Plain() || b.Dropped() != (network.Dropped{SelfLoops: 1, Parallel: 2, Unequal: 2}) {
		t.Fatalf("got %v, and dropped %+v", net.Links(), b.Dropped())
	}
	for i, w := range want {
		id, link := network.LinkID(i), net.Links()[i]
		if link.Capacity != w.capacity || net.FindByWords(link.From, link.To, w.words) != id || net.Back(id) != w.back || net.Twin(id) != w.twin || !net.HasParallel(id) {
			t.Errorf("link %d is %v %q with back %d and twin %d, want %+v", id, link, net.Medium(id), net.Back(id), net.Twin(id), w)
		}
	}
	if got := net.Between(u, v); got != 1 {
		t.Errorf("Between gives link %d, not the fastest", got)
	}
}

func TestOnlyMediaAndFullDuplexEndPlainness(t *testing.T) {
	var b network.Builder
	b.Connect("u", "v", 1)
	b.Node(1).Gateway = true
	net := b.Build()
	if !net.Plain() || net.WithFullDuplex(0).Plain() || net.Node(0).FullDuplex || len(net.Gateways()) != 1 {
		t.Error("a gateway must leave a network plain, and a full-duplex node must not")
	}
}
