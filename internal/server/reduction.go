package server

import (
	"github.com/hdroute/hdroute/internal/engine"
	"github.com/hdroute/hdroute/internal/share"
)

// formulaPicture asks for the stage that a formula's author saw.
func formulaPicture(doc *share.Document) engine.PictureRequest {
	return engine.PictureRequest{
		View: engine.ViewGadgets, Body: []byte(doc.Text), Stage: doc.Stage, Z: doc.Z, Epsilon: doc.Epsilon, Focus: doc.Focus,
	}
}
