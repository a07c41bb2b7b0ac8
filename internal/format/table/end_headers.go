package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// Pairs of words that tell the headers of two ends apart. Any of vocab's sender words also pairs with any receiver word,
// but less surely.
var (
	orderedWords = wordPairs(`source/target source/destination source/dest source/sink src/dst src/dest src/tgt from/to
		sender/receiver sender/recipient sending/receiving transmitter/receiver transmitting/receiving tx/rx start/end
		origin/destination orig/dest local/remote von/nach quelle/ziel origen/destino`)
	unorderedWords = wordPairs("a/b 1/2 0/1 a/z u/v i/j left/right first/second one/two")
	// looseWords also head what is no end: rates sent and received, or the start and the end of a measurement.
	looseWords = []string{"tx", "start", "local"}
	// propertyWords make a header that of something about an end.
	propertyWords = strings.Fields(`lat latitude lon lng longitude alt altitude height x y z port time date timestamp channel freq
		frequency band type gain count packets bytes azimuth antenna model weight value`)
)

func wordPairs(list string) (pairs [][2]string) {
	for pair := range strings.FieldsSeq(list) {
		first, second, _ := strings.Cut(pair, "/")
		pairs = append(pairs, [2]string{first, second})
	}
	return pairs
}

// headerPair is two columns whose headers differ in one telling word, as src_zone and dst_zone do.
type headerPair struct {
	from, to int
	// stem is the words that the headers share.
	stem []string
	// ordered says that the words tell who sends, and loose that they may as well head two numbers.
	ordered, loose bool
	// rank orders the pairs by how surely their headers name nodes.
	rank int
}

// widestHeader bounds the columns among which pairs are looked for.
const widestHeader = 64

// headerPairs returns the pairs among some headers, the surest first.
func headerPairs(names []string) (pairs []headerPair) {
	const longest = 60
	words := make([][]string, min(len(names), widestHeader))
	for i := range words {
		if len(names[i]) <= longest && !numeral.Valid(names[i]) && !namesMeasure(names[i]) {
			words[i] = vocab.Words(names[i])
		}
	}
	for from := range words {
		for to := range words {
			if p, ok := pairOf(words[from], words[to]); ok {
				p.from, p.to = from, to
				pairs = append(pairs, p)
			}
		}
	}
	slices.SortStableFunc(pairs, func(a, b headerPair) int { return cmp.Compare(a.rank, b.rank) })
	return pairs
}

// unfamiliarRank is added for a stem that is not known to mean a node.
const unfamiliarRank = 2

func pairOf(from, to []string) (p headerPair, ok bool) {
	at := 0
	for at < min(len(from), len(to)) && from[at] == to[at] {
		at++
	}
	if len(from) != len(to) || at == len(from) || !slices.Equal(from[at+1:], to[at+1:]) {
		return p, false
	}
	telling := [2]string{from[at], to[at]}
	p.stem, p.loose = slices.Concat(from[:at], from[at+1:]), slices.Contains(looseWords, from[at])
	switch {
	case vocab.HasAny(p.stem, propertyWords):
		return p, false
	case slices.Contains(orderedWords, telling):
		p.ordered = true
	case slices.Contains(vocab.SenderWords, from[at]) && slices.Contains(vocab.ReceiverWords, to[at]):
		p.ordered, p.rank = true, 4*unfamiliarRank
	case slices.Contains(unorderedWords, telling):
		p.rank = 2 * unfamiliarRank
	default:
		return p, false
	}
	if vocab.EndRank("source "+strings.Join(p.stem, " "), vocab.SenderWords) < 0 {
		p.rank += unfamiliarRank
	} else if len(p.stem) > 0 {
		p.rank++
	}
	return p, true
}

// namesMeasure reports whether a header is that of a rate, a cost or the like.
func namesMeasure(name string) bool {
	metric, doubtful := vocab.ImpliedMetric(name)
	// A hop is a node in "from_hop", though "hops" alone are counted.
	return (metric != "" || doubtful) && !slices.Contains(vocab.Words(name), "hop")
}

// namesSender and namesReceiver look for the word anywhere in a header.
func namesSender(name string) bool { return vocab.HasAny(vocab.Words(name), vocab.SenderWords) }

func namesReceiver(name string) bool { return vocab.HasAny(vocab.Words(name), vocab.ReceiverWords) }

// isPairedHeader recognises a header such as "Site A, Site B" in a table that has no numbers to set it apart.
// It must be the only row with such names, since "node1,node2" may well be a link.
func isPairedHeader(header row, body []row) bool {
	pairs := headerPairs(header.cells)
	if len(pairs) == 0 || len(pairs[0].stem) == 0 || len(body) == 0 {
		return false
	}
	p := pairs[0]
	return !slices.ContainsFunc(body, func(r row) bool {
		return vocab.HasAny(vocab.Words(r.cell(p.from)+" "+r.cell(p.to)), p.stem) && !p.ordered ||
			vocab.HasAny(r.cells, []string{header.cells[p.from], header.cells[p.to]})
	})
}
