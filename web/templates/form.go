package templates

import (
	"cmp"
	"fmt"
	"html"

	"github.com/a-h/templ"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/share"
	"github.com/hdroute/hdroute/internal/solve"
)

// The values of a form's "action" field, besides the default, which solves and draws.
const (
	ActionShare    = "share"
	ActionDownload = "download"
)

// FormState is a document as the server shows it without scripts. All but the document may be missing.
type FormState struct {
	Document *share.Document
	// Unapplied holds, by name, the ends and reading options that were sent and could not be written into the text.
	Unapplied map[string]string
	// Problems are sentences on what failed, Warnings on ends that could mean two nodes, and Notes on how a file was read.
	Problems, Warnings, Notes []string
	Answer                    templ.Component
	// SVG is the picture, which must come from package render. PictureURL is its address, if it is not drawn yet.
	SVG, PictureURL string
	// ShortLink and SelfContainedLink are absolute addresses.
	ShortLink, SelfContainedLink string
	// CanvasAvailable says that this binary has its scripts.
	CanvasAvailable bool
}

func (f FormState) isFormula() bool { return f.Document.Kind == share.KindFormula }

func (f FormState) path() string {
	if f.isFormula() {
		return string(SectionReduction)
	}
	return string(SectionPlayground)
}

// hasReadingOptions says whether the fields that are folded away hold anything.
func (f FormState) hasReadingOptions() bool {
	for name := range f.Unapplied {
		if name != "from" && name != "to" {
			return true
		}
	}
	return false
}

// iframe is the HTML that embeds the short link.
func (f FormState) iframe() string {
	return fmt.Sprintf(`<iframe src="%s/embed" title="%s" width="100%%" height="560" loading="lazy"></iframe>`,
		html.EscapeString(f.ShortLink), html.EscapeString(cmp.Or(f.Document.Title, "hdroute")))
}

type choice struct{ value, label string }

var (
	viewChoices   = []choice{{"draw", "Network"}, {"graphviz", "Network, in the chosen layout"}, {"line", "Line digraph"}, {"steps", "A step of the paper's algorithm"}}
	focusChoices  = []choice{{"", "As usual"}, {share.FocusRoute, "The routes only"}, {share.FocusWhole, "The whole line digraph"}}
	layoutChoices = []choice{{"", "Automatic"}, {"dot", "dot: layers"}, {"neato", "neato: springs"}, {"circo", "circo: circles"}, {"twopi", "twopi: rings"}, {"sfdp", "sfdp: large graphs"}}
	stageChoices  = []choice{{"gadgets", "1. Gadgets"}, {"split", "2. Split"}, {"padded", "3. Padded"}, {"merged", "4. Merged, with capacities"}}

	directionChoices = []choice{{"", "As the file says"}, {"true", "Every link both ways"}}
	mediaChoices     = []choice{{"", "One radio for each node"}, {"true", "As the file says"}}
	mergeChoices     = []choice{{"", "As suits the file"}, {"max", "The strongest"}, {"mean", "Their mean"}, {"min", "The weakest"}, {"last", "The last"}}
	decimalChoices   = []choice{{"", "As the file shows"}, {"point", "Point: 1.5"}, {"comma", "Comma: 1,5"}}
	metricChoices    = []choice{
		{"", "As the file says"}, {"rate", "Rate"}, {"quality", "Link quality"}, {"cost", "Cost, such as ETX"},
		{"snr", "SNR in dB"}, {"rssi", "RSSI in dBm"},
	}
)

func routeText(nodes []string) string { return solve.RouteText(nodes, nil) }

// howToSettle tells the form's user what to do about a guess. The form shows the converted text, to which only the
// metric and the direction can still be applied.
func howToSettle(guess format.Guess) string {
	confirm := "If that is right, delete the line “# guessed " + guess.About + "” from the text."
	switch flag := guess.Kept().Flag; {
	case flag == "":
		return ""
	case guess.Option == "metric" && guess.Taken == "rate", guess.Option == "undirected":
		return confirm + " If not, set “" + fault.FieldLabel(flag) + "” under “How to read the file”."
	default:
		return confirm + " If not, choose the original file again and set “" + fault.FieldLabel(flag) + "” under “How to read the file”."
	}
}
