package server

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"time"

	"github.com/a-h/templ"

	"github.com/hdroute/hdroute/internal/editor"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/share"
	"github.com/hdroute/hdroute/web/templates"
)

// A page never waits long for its preview, and does without one when the document is heavy or the server busy.
const (
	previewTime       = 500 * time.Millisecond
	maxDescribedBytes = 512 << 10
	// maxPreviewedBytes is lower because a preview holds a layout, which cannot be interrupted.
	maxPreviewedBytes = 16 << 10
	previewCacheBytes = 8 << 20
)

// A preview is what the server works out about a document before the browser does.
type preview struct {
	// Description is for chat programs and search engines.
	Description string
	// AnswerHTML is for visitors without scripts.
	AnswerHTML string
	// Playground is an editor.Preview, or empty.
	Playground json.RawMessage `json:",omitempty"`
}

func (s *server) previewOf(ctx context.Context, doc *share.Document) preview {
	result := preview{Description: "A wireless network, with its best half-duplex route."}
	if doc.Kind == share.KindFormula {
		result.Description = "A formula, reduced stage by stage to a half-duplex routing problem."
	}
	if len(doc.Text) > maxDescribedBytes {
		return result
	}
	key := sha256.Sum256([]byte(string(doc.Kind) + doc.Text))
	cached := func() bool {
		data, found := s.previews.Get(key)
		return found && json.Unmarshal(data, &result) == nil
	}
	if cached() {
		return result
	}
	// A busy queue leaves the general description.
	_ = s.previewing.Do(ctx, func() error {
		if cached() {
			return nil
		}
		limited, cancel := context.WithTimeout(ctx, previewTime)
		defer cancel()
		result.fill(limited, &document{Document: doc})
		// What was cut short may only have met a busy moment.
		if data, err := json.Marshal(result); err == nil && limited.Err() == nil {
			s.previews.Put(key, data)
		}
		return nil
	})
	return result
}

func (p *preview) fill(ctx context.Context, doc *document) {
	if doc.parse() != nil {
		return
	}
	if f := doc.formula; f != nil {
		p.Description = fmt.Sprintf("A formula of %s and %s, reduced stage by stage to a half-duplex routing problem.",
			phrase.Count(len(f.Names), "variable"), phrase.Count(len(f.Clauses), "clause"))
		return
	}
	summary := doc.file.Summary
	p.Description = fmt.Sprintf("A network of %s and %s.", phrase.Count(summary.Nodes, "node"), phrase.Count(summary.Links, "link"))
	// A network without ends has no result. Whatever else fails here, the browser does itself.
	result, err := doc.solve(ctx)
	if err == nil {
		html, _ := templ.ToGoHTML(context.WithoutCancel(ctx), templates.RouteAnswer(result, summary.Guesses))
		p.AnswerHTML, p.Description = string(html), p.Description+" "+result.Verdict().Sentence()
	} else if len(summary.Guesses) > 0 {
		p.Description += " " + doc.file.Network.Doubt()
	}
	if len(doc.Text) <= maxPreviewedBytes && ctx.Err() == nil {
		p.Playground, _ = json.Marshal(editor.NewPreview(doc.file, result))
	}
}
