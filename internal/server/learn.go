package server

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/web/templates"
)

func (s *server) learnPage(c echo.Context) error {
	lesson, err := theLesson()
	if err != nil {
		return err
	}
	page := s.page(c)
	page.Title, page.Description = "Why half-duplex routing is hard", "The idea in five minutes, with figures to predict and to play with."
	page.URL = s.absoluteURL(c, string(templates.SectionLearn))
	return sendPage(c, http.StatusOK, templates.Learn(page, lesson))
}
