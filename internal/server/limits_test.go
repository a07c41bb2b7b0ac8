package server

import (
	"fmt"
	"io"
	"net/http"
	"net/netip"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/hdroute/hdroute/internal/server/throttle"
	"github.com/hdroute/hdroute/internal/share"
)

func paddedTo(size int) string { return twoWays + strings.Repeat("#", size-len(twoWays)) }

func TestBodyLimit(t *testing.T) {
	s := newSite(t, Config{})
	most, past := paddedTo(16<<20), paddedTo(16<<20+1)
	s.post("/api/v1/solve", most).want(http.StatusOK)
	s.post("/api/v1/solve", gzipped(most)).want(http.StatusOK)
	packed := gzipped(past)
	for _, route := range []string{"/api/v1/solve", "/api/v1/links", "/api/v1/render", "/api/v1/render?view=gadgets"} {
		s.post(route, past).want(http.StatusRequestEntityTooLarge, "16 MB")
		s.post(route, packed).want(http.StatusRequestEntityTooLarge, "16 MB")
		ofUnknownLength := io.MultiReader(strings.NewReader(past))
		s.do(http.MethodPost, route, ofUnknownLength).want(http.StatusRequestEntityTooLarge, "16 MB")
	}
	s.post("/api/v1/links", share.NewNetwork("", past).Link()).want(http.StatusRequestEntityTooLarge, "16 MB")
}

func TestStoredLinkLimit(t *testing.T) {
	s := newSite(t, Config{})
	room := 2<<20 - len(share.NewNetwork("", twoWays).Canonical()) + len(twoWays)
	s.share("", paddedTo(room))
	s.post("/api/v1/links", paddedTo(room+1)).want(http.StatusRequestEntityTooLarge, "2 MB")
}

func TestMemoryForBodiesIsBoundedAndGivenBack(t *testing.T) {
	s := newSite(t, Config{})
	s.memory = throttle.NewBudget(100_000)
	for range 3 {
		s.post("/api/v1/solve", paddedTo(100_001)).want(http.StatusServiceUnavailable, "busy").wantHeader("Retry-After", "2")
		s.post("/api/v1/solve", paddedTo(100_000)).want(http.StatusOK)
	}
}

func TestLongSolvesHoldUpNothingElse(t *testing.T) {
	s := newSite(t, Config{})
	s.solving = throttle.NewQueue(0, 0, time.Hour)
	s.post("/api/v1/solve", twoWays).want(http.StatusServiceUnavailable, "busy").wantHeader("Retry-After", "2")
	s.get("/s/"+s.share("", twoWays)).want(http.StatusOK, "carries 13.04")

	s.previewing = s.solving
	s.get("/s/"+s.share("", "S -> D 1")).want(http.StatusOK, "A wireless network")
}

// In a synctest bubble the clock stands still, so an allowance does not refill while it is being spent.
func TestEachRateEndsOnePastItsBurst(t *testing.T) {
	const factor = 0.01
	for _, c := range []struct {
		rate    throttle.Rate
		request func(*site) reply
	}{
		{pageRate, func(s *site) reply { return s.get("/") }},
		{workRate, func(s *site) reply { return s.post("/api/v1/solve", twoWays) }},
		{linkRate, func(s *site) reply { return s.post("/api/v1/links", twoWays) }},
	} {
		synctest.Test(t, func(t *testing.T) {
			s := newSite(t, Config{RateFactor: factor})
			for range c.rate.Burst / 100 {
				c.request(s).want(http.StatusOK)
			}
			wait, err := time.ParseDuration(c.request(s).want(http.StatusTooManyRequests, "from this address").Header().Get("Retry-After") + "s")
			if err != nil {
				t.Fatal(err)
			}
			s.get("/healthz").want(http.StatusOK)
			time.Sleep(wait)
			c.request(s).want(http.StatusOK)
		})
	}
}

func TestOneClientCannotFillTheStoreAtOnce(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newSite(t, Config{RateFactor: 1.0 / 128})
		s.share("", paddedTo(1<<20-200))
		s.post("/api/v1/links", paddedTo(200)).want(http.StatusTooManyRequests, "large links")
	})
}

func TestALectureHallIsOneWelcomeClient(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newSite(t, Config{RateFactor: 1})
		id := s.share("", twoWays)
		for student := range 500 {
			s.get("/s/" + id).want(http.StatusOK)
			s.get("/api/v1/links/" + id).want(http.StatusOK)
			s.post("/api/v1/solve", twoWays).want(http.StatusOK)
			s.share("", fmt.Sprintf("S -> D %d", 1+student%10))
		}
	})
}

func TestForwardedAddressesCountOnlyFromTrustedProxies(t *testing.T) {
	// Requests in these tests come from 192.0.2.1.
	for _, c := range []struct {
		trusted, second string
		status          int
	}{
		{"", "203.0.113.2", http.StatusTooManyRequests},
		{"10.0.0.0/8", "203.0.113.2", http.StatusTooManyRequests},
		{"192.0.2.0/24", "203.0.113.2", http.StatusOK},
		{"192.0.2.0/24", "203.0.113.2, 203.0.113.1", http.StatusTooManyRequests},
	} {
		config := Config{RateFactor: 1e-9}
		if c.trusted != "" {
			config.TrustedProxies = []netip.Prefix{netip.MustParsePrefix(c.trusted)}
		}
		s := newSite(t, config)
		s.get("/", "X-Forwarded-For: 203.0.113.1").want(http.StatusOK)
		s.get("/", "X-Forwarded-For: "+c.second, "X-Real-IP: 203.0.113.3").want(c.status)
	}
}

// fan writes count lines, each with its number in place of %d.
func fan(line string, count int) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, line+"\n", i)
	}
	return text.String()
}

func TestLimitOnWhatIsBuilt(t *testing.T) {
	s := newSite(t, Config{})
	// 738 × 271 turns at the hub, one from S′ and one to D′ make 200,000.
	most := "source in0\ndestination out0\n" + fan("in%d -> hub 1", 738) + fan("hub -> out%d 1", 271)
	s.post("/api/v1/solve?algorithm=paper", most).want(http.StatusOK, "optimal")
	for _, route := range []string{"/api/v1/solve?algorithm=paper", "/api/v1/render?view=line", "/api/v1/render?view=steps"} {
		s.post(route, most+"extra -> in1 1").want(http.StatusRequestEntityTooLarge, "200,001", "200,000")
	}
	manyPairs := fan("(a | b%d) &", 300) + fan("(!a | c%d) &", 300) + "d"
	s.post("/api/v1/render?view=gadgets", manyPairs).want(http.StatusRequestEntityTooLarge, "200,000")
	s.submit("/reduction", fields{"text": manyPairs}).want(http.StatusRequestEntityTooLarge, "200,000").wantText(manyPairs)
}

func TestLimitOnLinksRead(t *testing.T) {
	s := newSite(t, Config{})
	million := "digraph { edge [capacity=1] {" + fan("a%d", 1000) + "} -> {" + fan("b%d", 1000) + "}"
	s.post("/api/v1/solve?from=a0&to=b0", million+"}").want(http.StatusOK)
	s.post("/api/v1/solve?from=a0&to=b0", million+" c -> d }").want(http.StatusRequestEntityTooLarge, "links")
}
