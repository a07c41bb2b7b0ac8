package textfile

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"runtime"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"

	"github.com/hdroute/hdroute/internal/fault"
)

func pack(text string) string {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, _ = io.WriteString(w, text)
	w.Close()
	return packed.String()
}

func inUTF16(order unicode.Endianness, mark unicode.BOMPolicy) string {
	encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(sample)
	return encoded
}

const sample = "Zürich,東京 😀,5\r\n"

var savedFiles = []struct{ name, data, encoding, want string }{
	{"UTF-8", sample, "", sample},
	{"a mark, twice, and Ctrl-Z", "\ufeff\ufeff" + sample + "\x1a", "", sample},
	{"UTF-16LE", inUTF16(unicode.LittleEndian, unicode.UseBOM), "", sample},
	{"UTF-16BE", inUTF16(unicode.BigEndian, unicode.UseBOM), "", sample},
	{"UTF-16LE without a mark", inUTF16(unicode.LittleEndian, unicode.IgnoreBOM), "", sample},
	{"UTF-16BE without a mark, gzipped", pack(inUTF16(unicode.BigEndian, unicode.IgnoreBOM)), "", sample},
	{"Windows-1252", "Z\xfcrich \x80", "", "Zürich €"},
	{"named", "\xcc\xe8\xf0", "Windows-1251", "Мир"},
	{"declared", "<?xml encoding='windows-1251'?>\xcc", "", "<?xml encoding='windows-1251'?>М"},
	{"mixed", "Zürich\nZ\xfcrich", "", "error: line 2: byte 0xFC is not UTF-8"},
	{"unknown encoding", "a", "ebcdic", "error: unknown encoding"},
	{"half a character", "\xff\xfea", "", "error: the UTF-16 file is cut off"},
	{"cut-off gzip", pack(sample)[:20], "", "error: the gzip file is damaged"},
	{"a workbook", "PK\x03\x04", "", "error: this is a zip archive"},
	{"binary", "a\rb\x00cdefghijklmnop", "", "error: line 2: this is not a text file"},
}

func read(r io.Reader, limit int64, encoding string) (File, error) {
	data, err := Unpack(r, limit)
	if err != nil {
		return File{}, err
	}
	return Decode(data, encoding)
}

func TestRead(t *testing.T) {
	for _, c := range savedFiles {
		file, err := read(iotest.HalfReader(strings.NewReader(c.data)), 0, c.encoding)
		if err != nil && !strings.HasPrefix("error: "+err.Error(), c.want) || err == nil && file.Text != c.want {
			t.Errorf("%s: got %q, %v", c.name, file.Text, err)
		}
		if file.Guessed != (c.name == "Windows-1252") {
			t.Errorf("%s: Guessed is %v", c.name, file.Guessed)
		}
	}
}

func TestSizeLimit(t *testing.T) {
	const limit = 1 << 20
	atLimit := strings.Repeat("a", limit)
	for _, data := range []string{atLimit, pack(atLimit)} {
		if file, err := read(strings.NewReader(data), limit, ""); file.Text != atLimit {
			t.Errorf("a file at the limit gives %v", err)
		}
	}
	// Members of a gzip file are joined, so this unpacks to 500 times the limit.
	bomb := strings.Repeat(pack(atLimit), 500)
	for _, data := range []string{atLimit + "a", pack(atLimit + "a"), bomb} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := read(strings.NewReader(data), limit, "")
		runtime.ReadMemStats(&after)
		if problem, ok := fault.From(err); !ok || problem.Kind != fault.TooLarge || !strings.Contains(problem.Message, "1 MB") {
			t.Errorf("a file past the limit gives %v", err)
		}
		if used := after.TotalAlloc - before.TotalAlloc; used > 4*limit {
			t.Errorf("the refusal took %d bytes", used)
		}
	}
}

func TestReaderErrorIsNoFault(t *testing.T) {
	_, err := read(iotest.ErrReader(io.ErrClosedPipe), 0, "")
	if _, isFault := fault.From(err); isFault || !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}

func TestLines(t *testing.T) {
	const text = "a\nb\r\nc\r\rd"
	for number, line := range Lines(text) {
		if want := []string{"a", "b", "c", "", "d"}[number-1]; line != want || line != "" && LineAt(text, strings.Index(text, line)) != number {
			t.Errorf("line %d is %q", number, line)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, c := range savedFiles {
		f.Add(c.data)
	}
	f.Fuzz(func(t *testing.T, data string) {
		file, err := read(strings.NewReader(data), 1<<16, "")
		if _, isFault := fault.From(err); err != nil && !isFault || !utf8.ValidString(file.Text) {
			t.Fatalf("got %q, %v", file.Text, err)
		}
	})
}
