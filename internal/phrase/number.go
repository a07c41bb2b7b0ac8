package phrase

import (
	"math"
	"strconv"
)

// Number writes a capacity for people: at most 2 decimals from 1 up (13.04, 20), and 3 significant digits below (0.0123).
func Number(x float64) string {
	switch size := math.Abs(x); {
	case math.IsInf(x, 1):
		return "∞"
	case size >= 1e15 || size < 1e-4:
		return strconv.FormatFloat(significant(x, 3), 'g', -1, 64)
	case size < 1:
		return strconv.FormatFloat(significant(x, 3), 'f', -1, 64)
	default:
		return Decimal(x)
	}
}

// ShortNumber is Number for a label on a link, where millions and more take a prefix: 45M, 2.5G, 300.7M.
func ShortNumber(x float64) string {
	rounded, unit := significant(x, 4), 1e6
	for _, prefix := range []string{"M", "G", "T"} {
		if x >= 1e6 && rounded < 1000*unit {
			return strconv.FormatFloat(significant(rounded/unit, 4), 'f', -1, 64) + prefix
		}
		unit *= 1000
	}
	return Number(x)
}

func significant(x float64, digits int) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', digits-1, 64), 64)
	return rounded
}

// Decimal writes x with at most 2 decimals and no exponent.
func Decimal(x float64) string {
	// Adding zero turns -0 into 0.
	return strconv.FormatFloat(math.Round(x*100)/100+0, 'f', -1, 64)
}

// Percent writes a fraction with two significant digits below 10%, and else with no decimals. Between 50% and 100% it
// rounds the rest instead, so that the two add up: 38% and 62%, 5.4% and 94.6%. Nothing but an error of rounding is
// written as 0% or 100%.
func Percent(fraction float64) string {
	// Without its errors of rounding, a part is the same whether it is given or found from its rest.
	exact := func(part float64) float64 { return math.Round(part*1e12) / 1e10 }
	rounded := func(percent float64) float64 {
		if percent < 9.95 {
			return significant(percent, 2)
		}
		return math.Round(percent)
	}
	switch percent, rest := exact(fraction), exact(1-fraction); {
	case percent <= 0:
		return "0%"
	case percent < 0.001:
		return "under 0.001%"
	case rest > 0 && rest < 0.5:
		return ">99%"
	case rest > 0 && rest < 50:
		return Decimal(100-rounded(rest)) + "%"
	default:
		return strconv.FormatFloat(rounded(percent), 'f', -1, 64) + "%"
	}
}
