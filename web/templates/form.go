package templates

import (
	"cmp"
	"fmt"
	"html"
	"regexp"
	"strings"

	"github.com/a-h/templ"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/engine"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/share"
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
	// Problems are sentences on what failed, and Notes on how a file was read.
	Problems, Notes []string
	Answer          templ.Component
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

// optionLabels names the fields that stand for the command line's flags.
var optionLabels = map[string]string{
	"from":             "Source",
	"to":               "Destination",
	"capacity":         "Capacity column",
	"link-type":        "Link type to keep",
	"source-column":    "Source column",
	"target-column":    "Target column",
	"default-capacity": "Default capacity",
	"noise-floor":      "Noise floor in dBm",
	"encoding":         "Encoding",
	"input-format":     "Input format",
	"metric":           "Metric",
	"undirected":       "Direction",
	"decimal":          "Decimal mark",
}

var flagName = regexp.MustCompile(`--[a-z][a-z-]*`)

// withFieldNames points to the form's fields where a message names a flag.
func withFieldNames(message string) string {
	return flagName.ReplaceAllStringFunc(message, func(flag string) string {
		if label, found := optionLabels[flag[2:]]; found {
			return "the field “" + label + "”"
		}
		return flag
	})
}

type choice struct{ value, label string }

var (
	viewChoices  = []choice{{"draw", "Network"}, {"line", "Line digraph"}, {"steps", "A step of the paper's algorithm"}}
	focusChoices = []choice{{"", "As usual"}, {share.FocusRoute, "The routes only"}, {share.FocusWhole, "The whole line digraph"}}
	stageChoices = []choice{{"gadgets", "1. Gadgets"}, {"split", "2. Split"}, {"padded", "3. Padded"}, {"merged", "4. Merged, with capacities"}}

	directionChoices = []choice{{"", "As the file says"}, {"true", "Every link both ways"}}
	decimalChoices   = []choice{{"", "As the file shows"}, {"point", "Point: 1.5"}, {"comma", "Comma: 1,5"}}
	metricChoices    = []choice{
		{"", "As the file says"}, {"rate", "Rate"}, {"quality", "Link quality"}, {"cost", "Cost, such as ETX"},
		{"snr", "SNR in dB"}, {"rssi", "RSSI in dBm"},
	}
)

// Verdict puts a report into one sentence.
func Verdict(r *engine.Report) string {
	between := fmt.Sprintf("from %.40s to %.40s", r.Source, r.Destination)
	best := "The best half-duplex route " + between + " carries "
	switch {
	case r.Status == algo.NoRoute:
		return fmt.Sprintf("There is no route %s: the source reaches %s.", between, phrase.Count(r.Reach.Count, "other node"))
	case r.Status != algo.Optimal:
		return best + "between " + phrase.Number(r.Capacity) + " and " + phrase.Number(r.UpperBound) + "."
	case r.Gain == 0:
		return best + phrase.Number(r.Capacity) + ", as does the widest route."
	default:
		return best + phrase.Number(r.Capacity) + ": " + percent(r.Gain) + " more than the widest route."
	}
}

func percent(fraction float64) string {
	if fraction > 0 && fraction < 0.01 {
		return "under 1%"
	}
	return fmt.Sprintf("%.0f%%", 100*fraction)
}

func routeText(nodes []string) string { return strings.Join(nodes, " → ") }
