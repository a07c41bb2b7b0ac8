package format

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
)

const (
	rateMetric    = "rate"
	qualityMetric = "quality"
	costMetric    = "cost"
	snrMetric     = "snr"
	rssiMetric    = "rssi"

	defaultNoiseFloor = -95.0
)

var metrics = []string{rateMetric, qualityMetric, costMetric, snrMetric, rssiMetric}

// impliedMetric returns the metric that a column's name implies, if any. A doubtful name implies none, and rules out
// the assumption that larger is better.
func impliedMetric(name string) (metric string, doubtful bool) {
	words, lower := wordsOf(name), strings.ToLower(name)
	switch {
	case strings.Contains(lower, "rssi"):
		return rssiMetric, false
	case strings.Contains(lower, "snr") || slices.Contains(words, "sinr"):
		return snrMetric, false
	case hasAny(words, []string{"etx", "ett", "cost", "costs", "linkcost", "kosten"}):
		return costMetric, false
	case hasAny(words, doubtfulWords):
		return "", true
	case slices.Contains(words, "dbm"):
		return rssiMetric, false
	case hasAny(words, qualityWords):
		return qualityMetric, false
	case hasAny(words, rateWords) || unitIn(name) != noUnit:
		return rateMetric, false
	}
	return "", false
}

// unitIn returns the unit that ends a name such as "tx_rate_kbps" or "Rate (Mbit/s)".
func unitIn(name string) unit {
	name = strings.TrimRight(name, ")] ")
	last := name[strings.LastIndexAny(name, "_-([ .")+1:]
	if u, ok := parseUnit(last); ok && strings.ContainsAny(last, "/pPiI") && last != "bit" && last != "bits" {
		return u
	}
	return noUnit
}

// toCapacity converts a measurement. Zero is a link that carries nothing.
func toCapacity(value float64, metric string, noiseFloor float64) (float64, error) {
	capacity := value
	switch {
	case metric == snrMetric:
		capacity = shannon(value)
	case value == 0 && (metric != rssiMetric || noiseFloor < 0):
		// Routers and scanners write a cost or an RSSI of zero for "not measured".
		return 0, nil
	case metric == rssiMetric && value > 0 && noiseFloor < 0:
		return 0, fault.Invalidf("RSSI %v is not a received level in dBm, which is negative: for decibels above the noise use %v", value, fault.Flag("metric", "snr"))
	case metric == rssiMetric:
		capacity = shannon(value - noiseFloor)
	case metric == costMetric && value < 0:
		return 0, fmt.Errorf("cost %v must be greater than zero", value)
	case metric == costMetric:
		capacity = 1 / value
	case value < 0:
		return 0, fault.Invalidf("%v (for signal levels use %v or snr)", network.CheckCapacity(value), fault.Flag("metric", "rssi"))
	}
	return capacity, network.CheckCapacity(capacity)
}

// shannon returns the bit/s per hertz of a channel with the given signal-to-noise ratio in decibels.
func shannon(decibels float64) float64 {
	return math.Log1p(math.Pow(10, decibels/10)) / math.Ln2
}

func describeMetric(metric string, noiseFloor float64) string {
	switch metric {
	case qualityMetric:
		return "a link quality (larger is better)"
	case costMetric:
		return "a cost (capacity = 1/cost)"
	case snrMetric:
		return "an SNR in dB (capacity = log2(1 + SNR))"
	case rssiMetric:
		return fmt.Sprintf("an RSSI over a noise floor of %v dBm (capacity = log2(1 + SNR))", noiseFloor)
	}
	return "a rate (larger is better)"
}
