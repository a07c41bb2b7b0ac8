package main

import (
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"net/http"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/generate"
)

const (
	loadRequests = 5000
	visitors     = 200
	sharedLinks  = 50
	// heavyClients outnumber the places in the queue for large pictures, so some must be turned away.
	heavyClients = 48
	thinkingTime = 2 * time.Second
	heavyNodes   = 1000
	// warmUpPictures, of about 300 KB each, overflow the server's caches, whose filling would otherwise pass for a leak.
	warmUpPictures = 160
	// allowedGrowth is how much the memory of the run's last fifth may exceed that of its second, when all have connected.
	allowedGrowth = 1.15
)

// Every network's best route passes one relay with such a name, by which a wrong answer would show.
var marker = regexp.MustCompile(`mark\d+x`)

func marked(text string, number int) (network, name string) {
	name = fmt.Sprintf("mark%dx", number)
	return fmt.Sprintf("%sS -> %s 1000\n%[2]s -> D 1000\n", text, name), name
}

// A load is one run against one server process.
type load struct {
	b      *testing.B
	client *http.Client
	site   string
	done   atomic.Int64

	mu sync.Mutex
	// seconds holds the time of each answer, under its kind and status.
	seconds map[string][]float64
}

// BenchmarkLoad has visitors open short links while others ask for heavy pictures, on loopback and with the default
// limits. It fails on a wrong picture, on any status but 200 and 503, and on memory that keeps growing.
func BenchmarkLoad(b *testing.B) {
	for b.Loop() {
		server, site := start(b, b.TempDir())
		transport := &http.Transport{MaxIdleConnsPerHost: visitors + heavyClients}
		l := &load{b: b, site: site, client: &http.Client{Transport: transport, Timeout: time.Minute}, seconds: map[string][]float64{}}
		l.warmUp()
		var clients sync.WaitGroup
		l.startVisitors(&clients)
		l.startHeavyClients(&clients)
		memory := l.watchMemory(server.Process.Pid)
		clients.Wait()
		l.report(memory)
	}
}

func (l *load) running() bool { return l.done.Load() < loadRequests && !l.b.Failed() }

func (l *load) warmUp() {
	mesh := l.mesh(heavyNodes, 2)
	for number := range warmUpPictures {
		text, name := marked(mesh, number)
		l.ask("warm-up", http.MethodPost, "/api/v1/render", text, name)
	}
	l.done.Store(0)
}

func (l *load) startVisitors(clients *sync.WaitGroup) {
	ids, names := make([]string, sharedLinks), make([]string, sharedLinks)
	for i := range ids {
		var text string
		text, names[i] = marked(l.mesh(16, i), i)
		ids[i] = shareText(l.site, text)
	}
	for visitor := range visitors {
		clients.Go(func() {
			random := rand.New(rand.NewPCG(1, uint64(visitor)))
			for l.running() {
				time.Sleep(time.Duration(random.Int64N(int64(2 * thinkingTime))))
				i := random.IntN(sharedLinks)
				l.ask("page", http.MethodGet, "/s/"+ids[i], "", names[i])
				l.ask("picture", http.MethodGet, "/s/"+ids[i]+".svg", "", names[i])
			}
		})
	}
}

func (l *load) startHeavyClients(clients *sync.WaitGroup) {
	mesh := l.mesh(heavyNodes, 1)
	for client := range heavyClients {
		clients.Go(func() {
			// No two requests are alike, so none is answered from a cache.
			for number := sharedLinks + client; l.running(); number += heavyClients {
				text, name := marked(mesh, number)
				time.Sleep(l.ask("heavy", http.MethodPost, "/api/v1/render", text, name))
			}
		})
	}
}

func (l *load) mesh(nodes, seed int) string {
	net, ends, err := generate.Geometric{Nodes: nodes, Seed: uint64(seed)}.Generate()
	var text strings.Builder
	if err == nil {
		err = format.Write(&text, &format.File{Network: net, Ends: ends}, "hdnet")
	}
	if err != nil {
		l.b.Fatal(err)
	}
	return text.String()
}

// ask checks one answer, and returns how long the server asks the client to wait.
func (l *load) ask(kind, method, path, body, name string) time.Duration {
	begin := time.Now()
	request, _ := http.NewRequest(method, l.site+path, strings.NewReader(body))
	response, err := l.client.Do(request)
	if err != nil {
		l.b.Error(err)
		return 0
	}
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	seconds := time.Since(begin).Seconds()
	retry, _ := strconv.Atoi(response.Header.Get("Retry-After"))
	shown := slices.Compact(marker.FindAllString(string(answer), -1))
	right := response.StatusCode == http.StatusOK && slices.Equal(shown, []string{name})
	if busy := response.StatusCode == http.StatusServiceUnavailable && retry > 0; err != nil || !right && !busy {
		l.b.Errorf("%s for %s: status %d, shows %v, %v", path, name, response.StatusCode, shown, err)
	}
	l.done.Add(1)
	l.mu.Lock()
	defer l.mu.Unlock()
	outcome := fmt.Sprintf("%s-%d", kind, response.StatusCode)
	l.seconds[outcome] = append(l.seconds[outcome], seconds)
	return time.Duration(retry) * time.Second
}

// watchMemory returns samples of the server's resident megabytes for each fifth of the requests.
func (l *load) watchMemory(pid int) (fifths [5][]float64) {
	for done := l.done.Load(); done < loadRequests && !l.b.Failed(); done = l.done.Load() {
		output, _ := exec.Command("ps", "-o", "rss=", "-p", strconv.Itoa(pid)).Output()
		kilobytes, err := strconv.ParseFloat(strings.TrimSpace(string(output)), 64)
		if err != nil {
			l.b.Errorf("ps does not report the server's memory: %v", err)
		}
		fifth := 5 * done / loadRequests
		fifths[fifth] = append(fifths[fifth], kilobytes/1024)
		time.Sleep(200 * time.Millisecond)
	}
	return fifths
}

func (l *load) report(memory [5][]float64) {
	if l.b.Failed() {
		return
	}
	for _, outcome := range slices.Sorted(maps.Keys(l.seconds)) {
		seconds := l.seconds[outcome]
		l.b.Logf("%-11s %4d answers, median %.3f s, slowest %.3f s", outcome, len(seconds), median(seconds), slices.Max(seconds))
	}
	var megabytes []float64
	for _, samples := range memory {
		megabytes = append(megabytes, median(samples))
	}
	l.b.Logf("median resident MB in each fifth: %.0f", megabytes)
	growth := megabytes[4] / megabytes[1]
	l.b.ReportMetric(growth, "memory-growth")
	if growth > allowedGrowth || len(l.seconds["picture-200"]) == 0 || len(l.seconds["heavy-200"]) == 0 {
		l.b.Errorf("memory grew %.2f times, or one kind of picture was never drawn", growth)
	}
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }
