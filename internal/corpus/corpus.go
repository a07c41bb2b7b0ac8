// Package corpus finds the real networks and formulas that tests and benchmarks read. They are other people's data, so
// they are kept outside the repository: in the folder named by HDROUTE_CORPUS, or else in shared/corpus beside it.
package corpus

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"testing"
)

// SkipReason is what a test says when it skips for want of the corpus, in the browser tests too.
const SkipReason = "needs the corpus: set HDROUTE_CORPUS"

// Dir returns the corpus folder, and whether it exists.
func Dir() (string, bool) {
	dir := os.Getenv("HDROUTE_CORPUS")
	if dir == "" {
		dir = filepath.Join(moduleRoot(), "..", "shared", "corpus")
	}
	_, err := os.Stat(dir)
	return dir, err == nil
}

// moduleRoot looks upwards from the working directory, which for a test is its package's folder.
func moduleRoot() string {
	dir, _ := os.Getwd()
	for {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil || filepath.Dir(dir) == dir {
			return dir
		}
		dir = filepath.Dir(dir)
	}
}

// Path returns the path of a corpus file, such as "networks/berlin-rates.csv". It skips the test if there is no corpus.
func Path(tb testing.TB, name string) string {
	tb.Helper()
	dir, ok := Dir()
	if !ok {
		tb.Skip(SkipReason)
	}
	return filepath.Join(dir, filepath.FromSlash(name))
}

// Query is one call of "hdroute solve" with the answer that an independent solver gave.
type Query struct {
	File       string   `json:"file"`
	Args       []string `json:"args"`
	From       string   `json:"from"`
	To         string   `json:"to"`
	Capacity   float64  `json:"capacity"`
	FDCapacity float64  `json:"fd_capacity"`
}

// Queries reads the expected answers in a corpus folder.
func Queries(dir string) ([]Query, error) {
	data, err := os.ReadFile(filepath.Join(dir, "expected.jsonl"))
	if err != nil {
		return nil, err
	}
	var queries []Query
	for decoder := json.NewDecoder(bytes.NewReader(data)); decoder.More(); {
		var query Query
		if err := decoder.Decode(&query); err != nil {
			return nil, fmt.Errorf("expected answer %d: %w", len(queries)+1, err)
		}
		queries = append(queries, query)
	}
	return queries, nil
}
