package server

import (
	"context"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/internal/challenge"
	"github.com/hdroute/hdroute/internal/picture"
	"github.com/hdroute/hdroute/internal/share"
	"github.com/hdroute/hdroute/web/templates"
)

// challengesPage is the same for every task, so that it can be stored for use offline: the browser reads the address.
func (s *server) challengesPage(c echo.Context) error {
	page := s.page(c)
	page.Title, page.Description = "Challenges", "Puzzles about half-duplex routing in three levels, marked by the solver in your browser."
	return sendChallenges(c, page)
}

func sendChallenges(c echo.Context, page templates.Page) error {
	var kinds []templates.ChallengeKind
	for _, kind := range challenge.Kinds {
		kinds = append(kinds, templates.ChallengeKind{Name: kind.Name, Title: kind.Title, Summary: kind.Summary, Levels: kind.Levels[:]})
	}
	return sendPage(c, http.StatusOK, templates.Challenges(page, kinds))
}

// openChallenge sends the page for a document that hides its answer. Its title stays out too, since that may tell.
func (s *server) openChallenge(c echo.Context, o opening) error {
	page, untitled := s.page(c), *o.doc
	untitled.Title = ""
	page.Opening = &templates.Opening{Origin: o.origin, Document: &untitled}
	page.Title, page.Description = "A challenge", "Can you find the best half-duplex route through this network?"
	if o.doc.Kind == share.KindFormula {
		page.Description = "Can you find a route through this formula, or show that there is none?"
	}
	page.URL, page.Image = s.absoluteURL(c, o.path), s.absoluteURL(c, o.path+".png")
	return sendChallenges(c, page)
}

func (d *document) challengePicture(ctx context.Context) (*picture.Picture, error) {
	task, err := d.task()
	if err != nil {
		return nil, err
	}
	scene, err := task.Draw(ctx, challenge.TaskView{})
	if err != nil {
		return nil, err
	}
	return &picture.Picture{Figure: scene.Figure}, nil
}

func (d *document) task() (challenge.Task, error) {
	if d.Kind == share.KindFormula {
		reduced, err := d.reduce()
		return challenge.OfFormula(reduced), err
	}
	if err := d.parse(); err != nil {
		return nil, err
	}
	return challenge.OfNetwork(d.file.Network, d.file.Ends)
}
