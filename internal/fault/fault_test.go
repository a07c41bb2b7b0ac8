package fault_test

import (
	"testing"

	"github.com/hdroute/hdroute/internal/fault"
)

func TestEachFrontNamesAnOptionInItsOwnTerms(t *testing.T) {
	inner := fault.Invalidf("%q is no rate: say which with %v", "--metric", fault.Flag("metric", "rssi", "snr"))
	err := fault.AtLine(3, "%v", inner)
	err.Append(".")
	if want := `line 3: "--metric" is no rate: say which with --metric rssi|snr.`; err.Error() != want || err.Option != "metric" {
		t.Errorf("got %q with the option %q, want %q", err, err.Option, want)
	}
	// The user's own text stays as it is, even where it looks like a flag.
	if want := `line 3: "--metric" is no rate: say which with the field “Metric” (rssi or snr).`; err.ForForm().Error() != want {
		t.Errorf("got %q, want %q", err.ForForm(), want)
	}
}
