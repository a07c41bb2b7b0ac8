// Command compress writes a Brotli copy beside each file in a folder. "make web" runs it on the built files.
//
// The best quality takes too long for a server's start, and for every build too, so copies are cached by content.
// HDROUTE_BROTLI_QUALITY, from 0 to 11, trades a larger first visit for a quicker build.
package main

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strconv"

	"github.com/andybalholm/brotli"
	"golang.org/x/sync/errgroup"
)

const (
	cacheFolder = ".tools/brotli"
	suffix      = ".br"
	// windowBits is the most that browsers accept.
	windowBits = 24
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("compress: ")
	if len(os.Args) != 2 {
		log.Fatal("name one folder")
	}
	quality, err := strconv.Atoi(cmp.Or(os.Getenv("HDROUTE_BROTLI_QUALITY"), strconv.Itoa(brotli.BestCompression)))
	if err != nil || quality < brotli.BestSpeed || quality > brotli.BestCompression {
		log.Fatalf("HDROUTE_BROTLI_QUALITY must be from %d to %d", brotli.BestSpeed, brotli.BestCompression)
	}
	if err := compressFolder(os.Args[1], cacheFolder, quality); err != nil {
		log.Fatal(err)
	}
}

func compressFolder(folder, cache string, quality int) error {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(cache, 0o755); err != nil {
		return err
	}
	var files errgroup.Group
	for _, entry := range entries {
		if name := entry.Name(); filepath.Ext(name) != suffix {
			files.Go(func() error { return compressFile(filepath.Join(folder, name), cache, quality) })
		}
	}
	return files.Wait()
}

func compressFile(path, cache string, quality int) error {
	content, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	packed, err := compressOnce(content, filepath.Join(cache, fmt.Sprintf("%s.%d", filepath.Base(path), quality)), quality)
	if err != nil {
		return err
	}
	return os.WriteFile(path+suffix, packed, 0o644)
}

// compressOnce keeps its last result in a file, after the hash of the content that it was made from.
func compressOnce(content []byte, kept string, quality int) ([]byte, error) {
	sum := sha256.Sum256(content)
	if last, err := os.ReadFile(kept); err == nil && bytes.HasPrefix(last, sum[:]) {
		return last[len(sum):], nil
	}
	record := bytes.NewBuffer(sum[:])
	w := brotli.NewWriterOptions(record, brotli.WriterOptions{Quality: quality, LGWin: windowBits})
	_, err := w.Write(content)
	if err := errors.Join(err, w.Close()); err != nil {
		return nil, err
	}
	// An interrupted build must not leave half a result under the final name.
	if err := os.WriteFile(kept+".part", record.Bytes(), 0o644); err != nil {
		return nil, err
	}
	return record.Bytes()[len(sum):], os.Rename(kept+".part", kept)
}
