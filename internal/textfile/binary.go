package textfile

import (
	"strings"
	"unicode/utf8"

	"github.com/hdroute/hdroute/internal/fault"
)

const (
	unpackFirst = ": unpack it first, since only gzip is unpacked here"
	exportLinks = ": export the links as CSV or GraphML"
	saveSheet   = ": save it as .xlsx or CSV"
	picture     = ": a picture of a network cannot be read, only a list of its links"
)

// binaryKinds are the files that are not text, by the bytes at an offset.
var binaryKinds = []struct {
	offset      int
	mark, words string
}{
	{0, "\xfd7zXZ\x00", "compressed with xz" + unpackFirst},
	{0, "\x5d\x00\x00", "compressed with lzma" + unpackFirst},
	{4, "1AY&SY", "compressed with bzip2" + unpackFirst},
	{0, "\x28\xb5\x2f\xfd", "compressed with zstd" + unpackFirst},
	{0, "\x04\x22\x4d\x18", "compressed with lz4" + unpackFirst},
	{0, "LZIP\x01", "compressed with lzip" + unpackFirst},
	{0, "\x1f\x9d", "compressed with compress (.Z)" + unpackFirst},
	{0, "\x1f\x8b", "compressed with gzip twice: unpack it first"},
	{0, "7z\xbc\xaf\x27\x1c", "a 7z archive" + unpackFirst},
	{0, "Rar!\x1a\x07", "a RAR archive" + unpackFirst},
	{257, "ustar\x00", "a tar archive: take the file out of it"},
	{257, "ustar  \x00", "a tar archive: take the file out of it"},
	{0, "\xd0\xcf\x11\xe0", "an old Office document (.xls), or a workbook with a password: save the sheet as CSV, or as .xlsx without a password"},
	{0, "\x89PNG", "a PNG image" + picture},
	{0, "\xff\xd8\xff", "a JPEG image" + picture},
	{0, "GIF87a", "a GIF image" + picture},
	{0, "GIF89a", "a GIF image" + picture},
	{8, "WEBPVP8", "a WebP image" + picture},
	{0, "II*\x00", "a TIFF image" + picture},
	{0, "MM\x00*", "a TIFF image" + picture},
	{6, "\x00\x00\x00\x006\x00\x00\x00", "a BMP image" + picture},
	{4, "ftyphei", "a HEIC image" + picture},
	{4, "ftypavif", "an AVIF image" + picture},
	{0, "\x80\x02", "a Python pickle" + exportLinks},
	{0, "\x80\x03", "a Python pickle" + exportLinks},
	{0, "\x80\x04", "a Python pickle" + exportLinks},
	{0, "\x80\x05", "a Python pickle" + exportLinks},
	{0, "\x93NUMPY", "a NumPy array (.npy): save it with numpy.savetxt"},
	{0, "MATLAB 5.0 MAT", "a MATLAB .mat file: save the matrix with writematrix"},
	{0, "MATLAB 7.3 MAT", "a MATLAB .mat file: save the matrix with writematrix"},
	{0, "Octave-1-", "an Octave binary file: save the matrix with csvwrite"},
	{0, "RDX2\n", "R data (.RData): save the table with write.csv"},
	{0, "RDX3\n", "R data (.RData): save the table with write.csv"},
	{0, "X\n\x00\x00\x00", "R data (.rds): save the table with write.csv"},
	{0, "\x89HDF", "an HDF5 file" + exportLinks},
	{0, "SQLite format 3\x00", "an SQLite database" + exportLinks},
	{0, "PAR1\x15", "a Parquet file" + exportLinks},
	{0, "ARROW1\x00", "an Arrow or Feather file" + exportLinks},
	{0, "\xd4\xc3\xb2\xa1", capture},
	{0, "\xa1\xb2\xc3\xd4", capture},
	{0, "\x4d\x3c\xb2\xa1", capture},
	{0, "\xa1\xb2\x3c\x4d", capture},
	{0, "\x0a\x0d\x0d\x0a", capture},
	{0, "\x7fELF", "a program, not a text file"},
}

const capture = "a packet capture (pcap): it lists packets, so sum them up as a table of links first"

// zipKinds are told by the name of a member, which a zip archive stores unpacked.
var zipKinds = []struct{ member, words string }{
	{"application/vnd.oasis.opendocument.spreadsheet", "an OpenDocument spreadsheet (.ods)" + saveSheet},
	{"application/vnd.oasis.opendocument", "an OpenDocument file" + exportLinks},
	{"word/document.xml", "a Word document: copy its table into a CSV file"},
	{"ppt/presentation.xml", "a PowerPoint presentation" + picture},
	{"xl/workbook.bin", "a binary Excel workbook (.xlsb)" + saveSheet},
	{"xl/workbook.xml", "an Excel workbook (.xlsx), which is read only as a network"},
	{"Index/Document.iwa", "an Apple Numbers or Pages document" + saveSheet},
	{".npy", "a zip archive of NumPy arrays (.npz): save the matrix with numpy.savetxt"},
}

// IsZip reports whether data is a zip archive, as a workbook is.
func IsZip(data string) bool {
	return strings.HasPrefix(data, "PK\x03\x04") || strings.HasPrefix(data, "PK\x05\x06")
}

// RefuseBinary names a file that is of a known kind other than text. It returns nil for any other.
func RefuseBinary(data string) *fault.Error {
	if words := binaryKind(data); words != "" {
		return fault.Invalidf("this is %s", words)
	}
	return nil
}

func binaryKind(data string) string {
	if IsZip(data) {
		for _, kind := range zipKinds {
			if strings.Contains(data, kind.member) {
				return kind.words
			}
		}
		return "a zip archive" + unpackFirst
	}
	if strings.HasPrefix(data, "%PDF-") {
		return "a PDF document, not a text file: copy its table into a CSV file"
	}
	for _, kind := range binaryKinds {
		// Some marks are letters, with which a text may begin too.
		if strings.HasPrefix(data[min(kind.offset, len(data)):], kind.mark) && (strings.Contains(data, "\x00") || !utf8.ValidString(data)) {
			return kind.words
		}
	}
	return ""
}
