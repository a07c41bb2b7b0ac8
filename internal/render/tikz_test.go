package render_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/gadgets"
)

// compile runs pdflatex on a figure, checks that it gives one page with nothing missing, and returns the PDF's path.
func compile(t *testing.T, figure *render.Figure) string {
	t.Helper()
	if exec.CommandContext(t.Context(), "kpsewhich", "tikz.sty").Run() != nil {
		t.Skip("needs pdflatex with TikZ")
	}
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "figure.tex"), []byte(figure.TikZ()), 0o600); err != nil {
		t.Fatal(err)
	}
	latex := exec.CommandContext(t.Context(), "pdflatex", "-halt-on-error", "-no-shell-escape", "-interaction=nonstopmode", "figure.tex")
	latex.Dir = folder
	if output, err := latex.Output(); err != nil {
		t.Fatalf("%v: %s", err, output[max(0, len(output)-1500):])
	}
	if log := string(must(os.ReadFile(filepath.Join(folder, "figure.log")))); !strings.Contains(log, "(1 page") || strings.Contains(log, "Missing character") {
		t.Errorf("want one page with every character: %s", log[max(0, len(log)-1500):])
	}
	return filepath.Join(folder, "figure.pdf")
}

func TestTikZPrintsNamesAndRunsNoneOfThem(t *testing.T) {
	names := append([]string{`\end{document}`, `^^5cdef`, "Zürich Łódź", "東京", "a\nb", "x₁′ → ∞"}, hostile...)
	pdf := compile(t, solved(t, chain(names...).Build()).Figure(render.MaxLinks))
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("needs pdftotext to read the PDF")
	}
	printed := strings.ReplaceAll(string(must(exec.CommandContext(t.Context(), "pdftotext", "-raw", pdf, "-").Output())), " ", "")
	// TeX draws an underscore as a rule, which is no character.
	wantWords(t, printed, `<script>`, `a"b`, `\N`, `50%`, `=1+1`, `\input{x}`, `\end{document}`, `&lt;`, `--`, "[U+6771]", "bestroute:50")
}

func TestTikZCompilesForEveryLetterAndAnySize(t *testing.T) {
	f := parse(t, twoWays+"node S at 0 0\nnode a at 100 0\nnode b at 100 100\nnode D at 900000000 0\n").Figure(render.MaxLinks)
	var caption strings.Builder
	for _, block := range [][2]rune{{0, 0x180}, {0x391, 0x3ca}, {0x2010, 0x2040}, {0x2080, 0x208c}, {0x2190, 0x2196}, {0x2200, 0x2270}, {0x22ee, 0x22f0}, {0x2605, 0x2606}, {0x2713, 0x2718}} {
		for r := block[0]; r < block[1]; r++ {
			if caption.WriteRune(r); r%8 == 0 {
				caption.WriteRune(' ')
			}
		}
	}
	f.Caption = caption.String()
	compile(t, f)
}

func TestTikZCompilesForEachStageOfTheReduction(t *testing.T) {
	r := must(reduction.New(must(formula.Parse("(!x1 | x_2 | x3) & (x4 | x1 | !x_2) & (!x1 | x3 | !größe)")), reduction.Options{}))
	for _, stage := range reduction.Stages() {
		t.Run(string(stage), func(t *testing.T) { compile(t, must(gadgets.Draw(r, gadgets.View{Stage: stage}))) })
	}
}

func TestTikZLeavesARankedFigureAsItIs(t *testing.T) {
	f := parse(t, twoWays).Figure(render.MaxLinks)
	before := f.DOT()
	wantWords(t, f.TikZ(), "draw=hd-best", "draw=hd-widest", "best route: 13.04")
	if f.Layout != render.Layered || f.DOT() != before {
		t.Error("writing TikZ changed the figure")
	}
}
