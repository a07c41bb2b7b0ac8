// Package templates holds the HTML pages. Run "make generate" after changing a .templ file.
package templates

// Page is what every page needs to know about the server and the request.
type Page struct {
	// Title and Description are for the browser's tab and for link previews. Both may be empty.
	Title, Description string
	// URL and Image are absolute addresses for link previews. Both may be empty.
	URL, Image string
	// Base is the path that the site is served under, without a final slash: "" or "/hdroute".
	Base string
	// Static is the path of the static files, Base and content hash included, without a final slash.
	Static string
	// Nonce lets the canvas and the text pane add their style sheets under the content security policy.
	Nonce string
	// Built says whether this binary holds the scripts and the WebAssembly solver.
	Built bool
	// Imports lists, by each script's file name, the files that it loads at once.
	Imports map[string][]string
	// Embed asks for the compact page that other sites may frame.
	Embed bool
	// Opening is set on the pages that show a document.
	Opening *Opening
}

// Origin says why a page holds the document that it does.
type Origin string

const (
	// OriginDefault is the example that greets a visitor. Their own saved work takes its place.
	OriginDefault Origin = "default"
	// OriginExample is an example that the address names.
	OriginExample Origin = "example"
	// OriginLink is a short link's document.
	OriginLink Origin = "link"
)

// Opening is the document that a page starts with.
type Opening struct {
	Origin Origin `json:"origin"`
	// Document marshals to a share document.
	Document any `json:"document"`
	// Preview, from editor.NewPreview, lets the playground show the answer before the solver has loaded. It may be nil.
	Preview any `json:"preview,omitempty"`
}

// Section is a part of the site, as the navigation lists it.
type Section string

// The sections, each named by its path.
const (
	SectionNone       Section = ""
	SectionPlayground Section = "/"
	SectionReduction  Section = "/reduction"
	SectionExamples   Section = "/examples"
	SectionLearn      Section = "/learn"
	SectionChallenges Section = "/challenges"
)

// Frame is what one kind of page asks of the layout.
type Frame struct {
	Section Section
	// Script names an entry in web/src/pages, and Styles name files in web/static/css, all without extension.
	Script string
	Styles []string
}

// Path returns the address of a page of this site, such as "/learn".
func (p Page) Path(path string) string { return p.Base + path }

func (p Page) fullTitle() string {
	if p.Title == "" {
		return "hdroute: half-duplex routing playground"
	}
	return p.Title + " · hdroute"
}

func (p Page) summary() string {
	if p.Description == "" {
		return "Draw a wireless network and get its provably best half-duplex route."
	}
	return p.Description
}

// ScriptData is what a page tells its scripts.
type ScriptData struct {
	Base    string   `json:"base"`
	Static  string   `json:"static"`
	Nonce   string   `json:"nonce"`
	Embed   bool     `json:"embed"`
	Opening *Opening `json:"opening,omitempty"`
}

func (p Page) scriptData() ScriptData {
	return ScriptData{Base: p.Base, Static: p.Static, Nonce: p.Nonce, Embed: p.Embed, Opening: p.Opening}
}
