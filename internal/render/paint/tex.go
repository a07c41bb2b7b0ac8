package paint

import (
	"fmt"
	"strings"
)

// texLetters are the letters beyond ASCII that LaTeX can set with its default fonts.
const texLetters = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿĀāĂăĆćČčĎďĒēĚěĞğĪīİıŁłŃńŇňŌōŐőŒœŘřŚśŞşŠšŤťŪūŮůŰűŹźŻżŽž–—‘’“”"

// texSigns holds the characters that mean something to TeX, or that its text fonts lack.
var texSigns = map[rune]string{
	'#': `\#`, '%': `\%`, '&': `\&`, '_': `\_`, '$': `{\char36}`, '{': `$\{$`, '}': `$\}$`, '\\': `$\backslash$`,
	'<': `$<$`, '>': `$>$`, '|': `$|$`, '~': `\~{}`, '^': `\^{}`, '"': `{\ttfamily\char34}`,
	// The braces keep -- and !` from becoming ligatures.
	'-': `-{}`, '`': "{}`", '\'': `'{}`,
	'¬': `$\neg$`, '∨': `$\vee$`, '∧': `$\wedge$`, '°': `$^\circ$`, '★': `$^\star$`, '•': `$^\bullet$`, '·': `$\cdot$`,
	'′': `$'$`, '″': `$''$`, '‴': `$'''$`, '…': `\dots{}`, '⋯': `$\cdots$`, '⋮': `$\vdots$`, '→': `$\rightarrow$`, '←': `$\leftarrow$`,
	'↔': `$\leftrightarrow$`, '∞': `$\infty$`, '×': `$\times$`, '−': `$-$`, '≤': `$\leq$`, '≥': `$\geq$`, '≈': `$\approx$`,
	'✓': `$\surd$`, '✗': `$\times$`, '½': `1/2`, '₋': `$_-$`, '₊': `$_+$`, '\u00a0': `~`,
	'α': `$\alpha$`, 'β': `$\beta$`, 'γ': `$\gamma$`, 'δ': `$\delta$`, 'ε': `$\varepsilon$`, 'θ': `$\theta$`, 'λ': `$\lambda$`,
	'μ': `$\mu$`, 'µ': `$\mu$`, 'π': `$\pi$`, 'σ': `$\sigma$`, 'φ': `$\varphi$`, 'ω': `$\omega$`, 'Δ': `$\Delta$`, 'Ω': `$\Omega$`,
}

// texText writes text so that pdflatex prints it, and runs none of it.
func texText(text string) string {
	var b strings.Builder
	for _, r := range runs(Printable(text)) {
		if r.subscript {
			b.WriteString(`$_{\mathsf{` + r.text + `}}$`)
			continue
		}
		for _, c := range r.text {
			switch sign, ok := texSigns[c]; {
			case ok:
				b.WriteString(sign)
			case c <= '~' || strings.ContainsRune(texLetters, c):
				b.WriteRune(c)
			default:
				fmt.Fprintf(&b, `\glyph{%c}{%04X}`, c, c)
			}
		}
	}
	return b.String()
}
