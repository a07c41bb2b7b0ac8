package server

import (
	"math"
	"net/http"
	"net/netip"
	"runtime"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/server/throttle"
)

// What one request may ask for. docs/hosting.md lists every limit.
const (
	// maxBodyBytes applies to a body as it is sent, and again after unpacking.
	maxBodyBytes = 16 << 20
	maxSolveTime = 5 * time.Second
	// maxPictureTime is Graphviz's. Finding the route to draw gets maxPictureSolveTime, and then shows the best so far.
	maxPictureTime      = 5 * time.Second
	maxPictureSolveTime = 2 * time.Second
	// maxReadLinks matters for matrices and DOT, where a few bytes can stand for many links.
	maxReadLinks = 1_000_000
	// maxBuiltLinks limits a reduction or a line digraph, which grow quadratically.
	maxBuiltLinks = 200_000
	// maxFigureBytes is several times the JSON of the largest figure that a browser makes.
	maxFigureBytes = 4 << 20
	// maxPNGPixels keeps the memory for one PNG under 50 MB.
	maxPNGPixels = 6_000_000
)

// What all requests together may use.
const (
	maxHeldBytes = 256 << 20
	maxWorkers   = 8
	maxWaiting   = 256
	maxQueueTime = 5 * time.Second
	// busyRetrySeconds is the Retry-After of a 503.
	busyRetrySeconds  = 2
	pictureCacheBytes = 32 << 20
)

// Small pictures have a queue to themselves, so that a class looking at an example does not wait behind somebody's city
// maps. They are soon drawn, so many more of them can get their turn in the time that they may wait.
const (
	maxSmallBytes, maxSmallEdges = 8 << 10, 300
	maxLargeWaiting              = 32
)

// What one client may use. A client is an address, and that can be a lecture hall: the bursts let 500 people at once
// open ten pages, step through ten pictures, and store a few links each.
var (
	pageRate      = throttle.Rate{Burst: 5000, PerSecond: 500}
	workRate      = throttle.Rate{Burst: 5000, PerSecond: 100}
	linkRate      = throttle.Rate{Burst: 2500, PerSecond: 5}
	linkBytesRate = throttle.Rate{Burst: 128 << 20, PerSecond: 16 << 10}
)

func withLimits(o format.Options) format.Options {
	o.MaxBytes, o.MaxLinks = maxBodyBytes, maxReadLinks
	return o
}

type throttles struct {
	pages, work, links, linkBytes *throttle.Limiter
	// Long solves must not hold up sharing, nor either of them a link's page: each kind of work has its own queue.
	solving, importing, previewing *throttle.Queue
	smallPictures, largePictures   *throttle.Queue
	memory                         *throttle.Budget
}

func newThrottles(rateFactor float64) throttles {
	limiter := func(r throttle.Rate) *throttle.Limiter {
		burst := math.Ceil(min(float64(r.Burst)*rateFactor, math.MaxInt32))
		return throttle.NewLimiter(throttle.Rate{Burst: int(burst), PerSecond: r.PerSecond * rateFactor})
	}
	return throttles{
		pages: limiter(pageRate), work: limiter(workRate), links: limiter(linkRate), linkBytes: limiter(linkBytesRate),
		solving:       newQueue(maxWaiting, maxQueueTime),
		importing:     newQueue(maxWaiting, maxQueueTime),
		previewing:    newQueue(maxWaiting, previewTime),
		smallPictures: newQueue(maxWaiting, maxQueueTime),
		largePictures: newQueue(maxLargeWaiting, maxQueueTime),
		memory:        throttle.NewBudget(maxHeldBytes),
	}
}

func newQueue(waiting int, maxWait time.Duration) *throttle.Queue {
	return throttle.NewQueue(min(runtime.GOMAXPROCS(0), maxWorkers), waiting, maxWait)
}

// limit is middleware that charges each request to its client.
func limit(limiter *throttle.Limiter) echo.MiddlewareFunc {
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			if err := charge(c, limiter, 1, "requests"); err != nil {
				return err
			}
			return next(c)
		}
	}
}

func charge(c echo.Context, limiter *throttle.Limiter, cost int, what string) error {
	// Clients without a readable address share the zero one.
	client, _ := netip.ParseAddr(c.RealIP())
	wait := limiter.Take(client, cost, time.Now())
	if wait == 0 {
		return nil
	}
	seconds := int(math.Ceil(wait.Seconds()))
	p := refuse(http.StatusTooManyRequests, "too many %s from this address; try again in %d s", what, seconds)
	p.retryAfter = seconds
	return p
}
