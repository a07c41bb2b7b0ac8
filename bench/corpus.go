package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"log"
	"math"
	"os"
	"path/filepath"
	"strings"

	"github.com/hdroute/hdroute/bench/workload"
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/corpus"
	"github.com/hdroute/hdroute/internal/format"
	solver "github.com/hdroute/hdroute/internal/solve"
)

const noCorpus = "no corpus (set HDROUTE_CORPUS)"

const corpusWork = "Corpus networks"

func corpusRows(r *report) {
	if queries := corpusQueries(r); queries != nil {
		r.dijkstraRow(corpusWork, queries, 2)
	}
}

// corpusQueries checks each answer. Without a corpus it returns nil, and says so in the table.
func corpusQueries(r *report) (queries []workload.Query) {
	dir, ok := corpus.Dir()
	if !ok {
		r.skip(corpusWork, noCorpus)
		return nil
	}
	files := map[string]*format.File{}
	for _, want := range workload.Must(corpus.Queries(dir)) {
		name := fmt.Sprint(want.File, want.Args)
		if files[name] == nil {
			data := workload.Must(os.ReadFile(filepath.Join(dir, want.File)))
			files[name] = workload.Must(format.Read(bytes.NewReader(data), readOptions(want.Args)))
		}
		q := workload.Query{Name: name, Net: files[name].Network, Ends: workload.Must(solver.ChooseEnds(files[name].Network, files[name].Ends, want.From, want.To))}
		if got := proven(q).Capacity; math.Abs(got-want.Capacity) > algo.Tolerance*want.Capacity {
			log.Fatalf("%s from %s to %s: got %v, want %v", name, want.From, want.To, got, want.Capacity)
		}
		queries = append(queries, q)
	}
	return queries
}

// readOptions reads command-line flags by their JSON names, which are the same but for underscores.
func readOptions(args []string) (o format.Options) {
	fields := map[string]any{}
	for i, arg := range args {
		if name, isFlag := strings.CutPrefix(arg, "--"); isFlag {
			fields[strings.ReplaceAll(name, "-", "_")] = true
		} else {
			fields[strings.ReplaceAll(args[i-1][2:], "-", "_")] = arg
		}
	}
	check(json.Unmarshal(workload.Must(json.Marshal(fields)), &o))
	return o
}
