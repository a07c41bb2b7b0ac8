package collect

import (
	"fmt"
	"math"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/network"
)

const defaultNoiseFloor = -95.0

// toCapacity converts a measurement. Zero is a link that carries nothing.
func toCapacity(value float64, metric string, noiseFloor float64) (float64, error) {
	capacity := value
	switch {
	case metric == vocab.SNR:
		capacity = shannon(value)
	case value == 0 && (metric != vocab.RSSI || noiseFloor < 0):
		// Routers and scanners write a cost or an RSSI of zero for "not measured".
		return 0, nil
	case metric == vocab.RSSI && value > 0 && noiseFloor < 0:
		return 0, fault.Invalidf("RSSI %v is not a received level in dBm, which is negative: for decibels above the noise use %v", value, fault.Flag("metric", "snr"))
	case metric == vocab.RSSI:
		capacity = shannon(value - noiseFloor)
	case metric == vocab.Cost && value < 0:
		return 0, fmt.Errorf("cost %v must be greater than zero", value)
	case metric == vocab.Cost:
		capacity = 1 / value
	}
	return capacity, network.CheckCapacity(capacity)
}

// shannon returns the bit/s per hertz of a channel with the given signal-to-noise ratio in decibels.
func shannon(decibels float64) float64 {
	return math.Log1p(math.Pow(10, decibels/10)) / math.Ln2
}

func describeMetric(metric string, noiseFloor float64) string {
	switch metric {
	case vocab.Quality:
		return "a link quality (larger is better)"
	case vocab.Cost:
		return "a cost (capacity = 1/cost)"
	case vocab.SNR:
		return "an SNR in dB (capacity = log2(1 + SNR))"
	case vocab.RSSI:
		return fmt.Sprintf("an RSSI over a noise floor of %v dBm (capacity = log2(1 + SNR))", noiseFloor)
	}
	return "a rate (larger is better)"
}
