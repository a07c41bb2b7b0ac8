package fault

import (
	"cmp"
	"strings"
)

// Option is a setting that a message points to. Given as an argument of Invalidf or its relatives, it travels with the
// error, so that each front can name it in its own terms.
type Option struct {
	// Name is the command line's flag and the API's parameter, such as "link-type".
	Name string
	// Values are those worth trying, if the message should list any.
	Values []string
}

// Flag returns the Option of that name.
func Flag(name string, values ...string) Option { return Option{name, values} }

// String names the option as a flag: "--metric rssi|snr".
func (o Option) String() string {
	return strings.TrimSpace("--" + o.Name + " " + strings.Join(o.Values, "|"))
}

// asField names the option as a form shows it: "the field “Metric” (rssi or snr)".
func (o Option) asField() string {
	field := "the field “" + FieldLabel(o.Name) + "”"
	if len(o.Values) > 0 {
		field += " (" + strings.Join(o.Values, " or ") + ")"
	}
	return field
}

// FieldLabel returns the label of the form field that stands for an option.
func FieldLabel(option string) string { return cmp.Or(fieldLabels[option], option) }

var fieldLabels = map[string]string{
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
	"media":            "Cables and radios",
	"merge":            "Repeated links",
	"metric":           "Metric",
	"undirected":       "Direction",
	"decimal":          "Decimal mark",
	"layout":           "Layout",
}
