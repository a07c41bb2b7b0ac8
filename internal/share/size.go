package share

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Size is a number of bytes, written as the limits are: 1 KB is 1024 bytes.
type Size int64

var units = []struct {
	name string
	size Size
}{{"TB", 1 << 40}, {"GB", 1 << 30}, {"MB", 1 << 20}, {"KB", 1 << 10}, {"B", 1}}

func (s Size) String() string {
	for _, unit := range units {
		if s >= unit.size && s%unit.size == 0 {
			return fmt.Sprintf("%d %s", s/unit.size, unit.name)
		}
	}
	return "0 B"
}

// UnmarshalText reads "500MB", "2 GB" or a plain number of bytes.
func (s *Size) UnmarshalText(text []byte) error {
	digits, scale := strings.ToUpper(string(text)), Size(1)
	for _, unit := range units {
		if rest, found := strings.CutSuffix(digits, unit.name); found {
			digits, scale = rest, unit.size
			break
		}
	}
	count, err := strconv.ParseInt(strings.TrimSpace(digits), 10, 64)
	if err != nil || count < 0 || Size(count) > math.MaxInt64/scale {
		return fmt.Errorf("%q is not a size such as 500MB or 2GB", text)
	}
	*s = Size(count) * scale
	return nil
}
