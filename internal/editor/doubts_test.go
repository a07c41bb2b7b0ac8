package editor

import (
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/hdnet"
)

const weights = "from,to,weight\nS,a,4\na,D,6\nS,D,1\n"

func mustAnswer(t *testing.T, text string) *Answer {
	t.Helper()
	answer, err := new(Session).answer([]byte(text), none{}, func(*Answer) {})
	if err != nil {
		t.Fatal(err)
	}
	return answer
}

func TestAGuessQualifiesTheAnswerUntilItIsConfirmed(t *testing.T) {
	var s Session
	text := mustImport(t, weights, format.Options{}).Network.Text
	before := s.Read(text, "").Reading
	if len(before.Doubts) != 1 || !before.Doubts[0].Revisable {
		t.Fatalf("doubts are %+v", before.Doubts)
	}
	if got := mustAnswer(t, text).Doubt; got != "Best only if larger numbers mean better links." {
		t.Errorf("the answer says %q", got)
	}

	confirmed, err := s.Edit(text, []hdnet.Edit{{Op: hdnet.ConfirmGuess, Name: before.Doubts[0].About}})
	if _, rest, _ := strings.Cut(text, "\n"); err != nil || confirmed != rest {
		t.Fatalf("confirming gives %q, %v", confirmed, err)
	}
	if after := s.Read(confirmed, "").Reading; after.Doubts != nil || after.ProblemID == before.ProblemID || mustAnswer(t, confirmed).Doubt != "" {
		t.Errorf("the doubt outlives its comment: %+v", after)
	}
}

func TestADoubtThatNeedsTheOriginalNamesAField(t *testing.T) {
	doubts := new(Session).Read("# guessed merge (--merge): Why.\nS -> D 1\n", "").Reading.Doubts
	want := Doubt{About: "merge", Cause: "Why.", Otherwise: "If that is wrong, open the original file again and set “Repeated links”."}
	if !slices.Equal(doubts, []Doubt{want}) {
		t.Errorf("got %+v", doubts)
	}
}

func TestAFileWithAGuessIsNotPlainUntilItIsConfirmed(t *testing.T) {
	for _, c := range []struct{ about, text, kept string }{
		{"direction", "Site A,Site B,rate\nS,a,4\na,D,6\n", "S -> a 4"},
		{"metric", "# guessed metric (--metric): Why.\n# mine\nS -> D 1\n", "# mine"},
		{"merge", "# guessed merge (--merge): Why.\n# mine\nS -> D 1\n", "# mine"},
	} {
		if got := mustImport(t, c.text, format.Options{}).Network; got.Plain || !strings.Contains(got.Text, "# guessed "+c.about) {
			t.Errorf("%s: plain is %v for %q", c.about, got.Plain, got.Text)
		}
		imported, err := Import([]byte(c.text), ImportRequest{Confirmed: []string{c.about}})
		if err != nil {
			t.Fatal(err)
		}
		if got := imported.Network; len(got.Summary.Guesses) > 0 || strings.Contains(got.Text, "guessed") || !strings.Contains(got.Text, c.kept) {
			t.Errorf("%s: confirming gives %q, with %v", c.about, got.Text, got.Summary.Guesses)
		}
	}
}
