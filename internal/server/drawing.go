package server

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/internal/lru"
	"github.com/hdroute/hdroute/internal/picture"
	"github.com/hdroute/hdroute/internal/picture/export"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/png"
)

// A pictureJob is one picture to be drawn. Equal jobs are drawn once, however many ask for them together or later.
type pictureJob struct {
	format string
	png    png.Options
	// input and options are all that the picture depends on.
	input   []byte
	options any
	// large jobs wait in a queue of their own.
	large bool
	// build may solve. Its context ends when the picture should show the best route so far.
	build func(context.Context) (*picture.Picture, error)
}

// figureJob draws a figure that is already made.
func figureJob(figure *render.Figure) pictureJob {
	return pictureJob{
		format: export.SVG, options: figure, large: max(len(figure.Nodes), len(figure.Edges)) > maxSmallEdges,
		build: func(context.Context) (*picture.Picture, error) { return &picture.Picture{Figure: figure}, nil },
	}
}

func (job pictureJob) key() (lru.Key, error) {
	hash := sha256.New()
	err := json.NewEncoder(hash).Encode([]any{job.format, job.png, job.options})
	hash.Write(job.input)
	return lru.Key(hash.Sum(nil)), err
}

// drawFor draws a picture, and counts it among the bytes that the request holds.
func (s *server) drawFor(c echo.Context, job pictureJob) ([]byte, error) {
	data, err := s.draw(c.Request().Context(), job)
	if err != nil {
		return nil, err
	}
	return data, memoryOf(c).hold(len(data))
}

// draw is the one cache and the one queue before Graphviz.
func (s *server) draw(ctx context.Context, job pictureJob) ([]byte, error) {
	key, err := job.key()
	if err != nil {
		return nil, err
	}
	for {
		data, err, _ := s.beingDrawn.Do(string(key[:]), func() (any, error) { return s.drawOnce(ctx, key, job) })
		// The client on whose request it was being drawn has left, but this one has not.
		if !errors.Is(err, context.Canceled) || ctx.Err() != nil {
			return data.([]byte), err
		}
	}
}

func (s *server) drawOnce(ctx context.Context, key lru.Key, job pictureJob) (data []byte, err error) {
	// A bad figure is then an error for all who wait for it.
	defer panicToError(&err)
	if data, found := s.pictures.Get(key); found {
		return data, nil
	}
	queue := s.smallPictures
	if job.large {
		queue = s.largePictures
	}
	err = queue.Do(ctx, func() error {
		limited, cancel := context.WithTimeout(ctx, maxPictureSolveTime)
		defer cancel()
		built, err := job.build(limited)
		cutShort := limited.Err() != nil
		if err = cmp.Or(ctx.Err(), err); err != nil {
			return err
		}
		exporter := export.Exporter{Graphviz: s.graphviz, PNG: job.png}
		// A quieter moment may prove what a picture that was cut short leaves open.
		if data, err = exporter.As(ctx, job.format, built); err == nil && !cutShort {
			s.pictures.Put(key, data)
		}
		return err
	})
	return data, err
}
