package textfile

import (
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/hdroute/hdroute/internal/fault"
)

// Encodings lists the names that Decode takes.
func Encodings() []string {
	names := []string{"utf-8", "utf-16le", "utf-16be"}
	for _, page := range codePages {
		names = append(names, page.name)
	}
	return names
}

var codePages = []struct {
	name  string
	table *charmap.Charmap
}{
	{"windows-1252", charmap.Windows1252},
	{"windows-1250", charmap.Windows1250},
	{"windows-1251", charmap.Windows1251},
	{"iso-8859-2", charmap.ISO8859_2},
	{"macintosh", charmap.Macintosh},
	{"cp850", charmap.CodePage850},
}

// signatures are the first bytes that settle a text's encoding. UTF-32LE's mark begins with UTF-16LE's, so it is first.
var signatures = []struct{ prefix, encoding, refusal string }{
	{prefix: "\xff\xfe\x00\x00", refusal: "the file is in UTF-32: save it as UTF-8"},
	{prefix: "\x00\x00\xfe\xff", refusal: "the file is in UTF-32: save it as UTF-8"},
	{prefix: "\xef\xbb\xbf", encoding: "utf-8"},
	{prefix: "\xff\xfe", encoding: "utf-16le"},
	{prefix: "\xfe\xff", encoding: "utf-16be"},
}

// Decode turns unpacked bytes into text. The encoding, if given, applies to a file that has no byte-order mark.
func Decode(data, encoding string) (File, error) {
	if err := RefuseBinary(data); err != nil {
		return File{}, err
	}
	for _, s := range signatures {
		if rest, ok := strings.CutPrefix(data, s.prefix); ok {
			if s.refusal != "" {
				return File{}, fault.Invalidf("%s", s.refusal)
			}
			data, encoding = rest, s.encoding
			break
		}
	}
	file := File{Encoding: strings.ToLower(encoding)}
	if encoding == "" {
		file.Encoding = detect(data)
		if file.Encoding == "" {
			file.Encoding, file.Guessed = declared(data)
		}
	}
	text, err := toUTF8(data, file.Encoding)
	if err != nil {
		return File{}, err
	}
	if at := strings.IndexByte(text, 0); at >= 0 {
		return File{}, fault.AtLine(LineAt(text, at), "this is not a text file: it holds a zero byte")
	}
	// A file that was saved twice can have two marks, and DOS tools end a file with Ctrl-Z.
	file.Text = strings.TrimSuffix(strings.TrimLeft(text, "\ufeff"), "\x1a")
	return file, nil
}

// detect tells UTF-16 by the zero bytes of its ASCII characters, which all fall on one side.
// It returns nothing for a file that is not Unicode.
func detect(data string) string {
	sample := data[:min(len(data), 4096)]
	var zeros [2]int
	for i := range len(sample) {
		if sample[i] == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case zeros[1] > len(sample)/8+4*zeros[0]:
		return "utf-16le"
	case zeros[0] > len(sample)/8+4*zeros[1]:
		return "utf-16be"
	case utf8.ValidString(data) || mostlyUTF8(data):
		return "utf-8"
	}
	return ""
}

// declared returns the code page that an XML declaration names, or else the usual one as a guess.
func declared(data string) (encoding string, guessed bool) {
	if head, _, _ := strings.Cut(data[:min(len(data), 200)], "?>"); strings.HasPrefix(head, "<?xml") {
		for _, page := range codePages {
			if strings.Contains(strings.ToLower(head), page.name) {
				return page.name, false
			}
		}
	}
	return "windows-1252", true
}

// mostlyUTF8 recognises damaged or mixed UTF-8. Read as a code page, one name would silently become two.
func mostlyUTF8(data string) bool {
	balance := 0
	for _, r := range data {
		if r == utf8.RuneError {
			balance--
		} else if r >= utf8.RuneSelf {
			balance++
		}
	}
	return balance >= 0
}

func toUTF8(data, encoding string) (string, error) {
	switch encoding {
	case "utf-8":
		return data, checkUTF8(data)
	case "utf-16le":
		return fromUTF16(data, 0)
	case "utf-16be":
		return fromUTF16(data, 1)
	}
	for _, page := range codePages {
		if page.name == encoding {
			var text strings.Builder
			text.Grow(len(data))
			for i := range len(data) {
				text.WriteRune(page.table.DecodeByte(data[i]))
			}
			return text.String(), nil
		}
	}
	return "", fault.Invalidf("unknown encoding %q: use one of %s", encoding, strings.Join(Encodings(), ", "))
}

func checkUTF8(data string) error {
	if utf8.ValidString(data) {
		return nil
	}
	at := 0
	for {
		r, size := utf8.DecodeRuneInString(data[at:])
		if r == utf8.RuneError && size == 1 {
			return fault.AtLine(LineAt(data, at), "byte 0x%02X is not UTF-8: save the file as UTF-8, or name its encoding with %v", data[at], fault.Flag("encoding"))
		}
		at += size
	}
}

// fromUTF16 decodes code units whose low byte is at index low.
func fromUTF16(data string, low int) (string, error) {
	if len(data)%2 != 0 {
		return "", fault.Invalidf("the UTF-16 file is cut off in the middle of a character")
	}
	unit := func(i int) rune { return rune(data[i+low]) | rune(data[i+1-low])<<8 }
	var text strings.Builder
	text.Grow(len(data) / 2)
	for i := 0; i < len(data); i += 2 {
		r := unit(i)
		if utf16.IsSurrogate(r) && i+2 < len(data) {
			if pair := utf16.DecodeRune(r, unit(i+2)); pair != utf8.RuneError {
				r, i = pair, i+2
			}
		}
		text.WriteRune(r)
	}
	return text.String(), nil
}
