package hdroute_test

import (
	"bytes"
	"compress/gzip"
	"slices"
	"testing"

	"github.com/hdroute/hdroute"
)

func TestReduceUnpacksAndDecodes(t *testing.T) {
	var file bytes.Buffer
	packer := gzip.NewWriter(&file)
	if _, err := packer.Write([]byte("\xff\xfe\xac\x00a\x00")); err != nil || packer.Close() != nil {
		t.Fatal("cannot pack")
	}
	reduced, err := hdroute.Reduce(&file, hdroute.ReduceOptions{})
	if err != nil {
		t.Fatal(err)
	}
	if got := reduced.Variables(); !slices.Equal(got, []string{"a"}) {
		t.Errorf("¬a in UTF-16 has the variables %q", got)
	}
	if got, err := reduced.Decide(t.Context()); err != nil || !slices.Equal(got.Values, []bool{false}) {
		t.Errorf("¬a in UTF-16 is decided as %+v, %v", got, err)
	}
}
