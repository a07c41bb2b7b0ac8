package server

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"time"

	"github.com/hdroute/hdroute/internal/engine"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/formula"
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
	// Report is for visitors without scripts.
	Report *engine.Report
	// Playground is an engine.Preview, or empty.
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
	// A busy gate leaves the general description.
	_ = s.previewing.Do(ctx, func() error {
		if cached() {
			return nil
		}
		limited, cancel := context.WithTimeout(ctx, previewTime)
		defer cancel()
		result.fill(limited, doc)
		// What was cut short may only have met a busy moment.
		if data, err := json.Marshal(result); err == nil && limited.Err() == nil {
			s.previews.Put(key, data)
		}
		return nil
	})
	return result
}

func (p *preview) fill(ctx context.Context, doc *share.Document) {
	if doc.Kind == share.KindFormula {
		if f, err := formula.Parse(doc.Text); err == nil {
			p.Description = fmt.Sprintf("A formula of %s and %s, reduced stage by stage to a half-duplex routing problem.",
				phrase.Count(len(f.Names), "variable"), phrase.Count(len(f.Clauses), "clause"))
		}
		return
	}
	file, problems := format.ReadNative(doc.Text)
	if len(problems) > 0 {
		return
	}
	p.Description = fmt.Sprintf("A network of %s and %s.", phrase.Count(len(file.Network.Nodes()), "node"), phrase.Count(len(file.Network.Links()), "link"))
	if report, err := engine.Solve(ctx, file, engine.Query{}); err == nil {
		p.Report, p.Description = report, p.Description+" "+templates.Verdict(report)
	}
	if len(doc.Text) <= maxPreviewedBytes && ctx.Err() == nil {
		if playground := engine.NewPreview(ctx, doc.Text); playground != nil {
			// Should it not marshal, the browser does the work.
			p.Playground, _ = json.Marshal(playground)
		}
	}
}
