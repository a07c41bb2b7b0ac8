package server

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/internal/engine"
	"github.com/hdroute/hdroute/internal/lru"
	"github.com/hdroute/hdroute/internal/render/graphviz"
	"github.com/hdroute/hdroute/internal/server/throttle"
)

const (
	pictureCacheBytes = 32 << 20
	// figureCacheBytes is each lane's own cache, which helps when different texts give one figure.
	figureCacheBytes = 8 << 20
	maxSmallBytes    = 8 << 10
	// A small picture is soon drawn, so many more of them can get their turn in the time that they may wait.
	smallQueue, largeQueue = maxWaiting, 32
)

// A lane turns requests into pictures. Small documents have one to themselves, so that a class stepping through an
// example does not queue behind somebody's city maps.
type lane struct {
	building *throttle.Gate
	graphviz *graphviz.Runner
}

func newLane(options graphviz.Options, queue int) lane {
	options.Queue = cmp.Or(options.Queue, queue)
	options.Timeout, options.CacheBytes = cmp.Or(options.Timeout, maxPictureTime), figureCacheBytes
	return lane{newGate(queuePatience), graphviz.New(options)}
}

// pictureAs draws each request once, however many ask for it together or later.
func (s *server) pictureAs(c echo.Context, request renderRequest) ([]byte, error) {
	request.MaxLinks, request.Read = maxBuiltLinks, withLimits(request.Read)
	key, err := pictureKey(request)
	if err != nil {
		return nil, err
	}
	ctx := c.Request().Context()
	for {
		data, err, _ := s.beingDrawn.Do(string(key[:]), func() (any, error) { return s.draw(ctx, key, request) })
		// The client on whose request it was being drawn has left, but this one has not.
		if errors.Is(err, context.Canceled) && ctx.Err() == nil {
			continue
		}
		if err != nil {
			return nil, err
		}
		return data.([]byte), accountOf(c).hold(len(data.([]byte)))
	}
}

func pictureKey(request renderRequest) (lru.Key, error) {
	hash, body := sha256.New(), request.Body
	request.Body = nil
	err := json.NewEncoder(hash).Encode(request)
	hash.Write(body)
	return lru.Key(hash.Sum(nil)), err
}

func (s *server) draw(ctx context.Context, key lru.Key, request renderRequest) ([]byte, error) {
	if data, found := s.pictures.Get(key); found {
		return data, nil
	}
	lane := s.smallLane
	if len(request.Body) > maxSmallBytes {
		lane = s.largeLane
	}
	var picture *engine.Picture
	var cutShort bool
	err := lane.building.Do(ctx, func() (err error) {
		limited, cancel := context.WithTimeout(ctx, maxPictureSolveTime)
		defer cancel()
		picture, err = engine.Draw(limited, request.PictureRequest)
		cutShort = limited.Err() != nil
		return err
	})
	if err = cmp.Or(ctx.Err(), err); err != nil {
		return nil, err
	}
	data, err := lane.finish(ctx, picture, request.Format)
	// A quieter moment may prove what this picture leaves open.
	if err == nil && !cutShort {
		s.pictures.Put(key, data)
	}
	return data, err
}

func (l lane) finish(ctx context.Context, picture *engine.Picture, format string) ([]byte, error) {
	if format == formatTikZ {
		text, err := picture.TikZ()
		return []byte(text), err
	}
	return picture.SVG(ctx, l.graphviz)
}
