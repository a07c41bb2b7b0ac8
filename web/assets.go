// Package web embeds the site's static files.
package web

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"regexp"
	"slices"
	"sync"
)

// The pattern names the folder, not its parts, since static/built exists only after "make web".
//
//go:embed static
var embedded embed.FS

// brotliSuffix marks the copies that tools/compress writes.
const brotliSuffix = ".br"

// staticImport finds the parts that esbuild splits off. The name in a dynamic import follows a bracket.
var staticImport = regexp.MustCompile(`(?:from|import)"\./(part-\w+\.js)"`)

// The system's own table differs between machines, and on Windows is known to call scripts plain text.
var contentTypes = map[string]string{
	".css":  "text/css; charset=utf-8",
	".js":   "text/javascript; charset=utf-8",
	".json": "application/json",
	".png":  "image/png",
	".svg":  "image/svg+xml",
	".txt":  "text/plain; charset=utf-8",
	".wasm": "application/wasm",
}

// Assets is one release's static files.
type Assets struct {
	// Hash covers every file. All of them are served under it, so that they can name each other by relative
	// addresses, and so that a page never meets another release's solver.
	Hash string
	// Imports lists, by each built script's file name, the files that it imports statically.
	Imports map[string][]string
	files   map[string]*File
}

// File is one static file.
type File struct {
	ContentType string
	Content     []byte
	// Gzipped compresses the content on its first call, and returns the same bytes from then on.
	Gzipped func() []byte
	// Brotli is the compressed copy that the build left beside the file, or nil.
	Brotli []byte
}

// Embedded returns the files inside this binary.
func Embedded() (*Assets, error) {
	static, err := fs.Sub(embedded, "static")
	if err != nil {
		return nil, err
	}
	return Load(static)
}

// Load reads a tree that is laid out as web/static is.
func Load(tree fs.FS) (*Assets, error) {
	assets := &Assets{Imports: map[string][]string{}, files: map[string]*File{}}
	hash := sha256.New()
	err := fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || path.Ext(name) == brotliSuffix {
			return err
		}
		content, err := fs.ReadFile(tree, name)
		if err != nil {
			return err
		}
		fmt.Fprintf(hash, "%q %d\n", name, len(content))
		hash.Write(content)
		file := newFile(name, content)
		assets.files[name] = file
		if path.Ext(name) == ".js" {
			for _, match := range staticImport.FindAllSubmatch(content, -1) {
				assets.Imports[path.Base(name)] = append(assets.Imports[path.Base(name)], string(match[1]))
			}
		}
		if file.Brotli, err = fs.ReadFile(tree, name+brotliSuffix); errors.Is(err, fs.ErrNotExist) {
			return nil
		}
		return err
	})
	if err != nil {
		return nil, fmt.Errorf("reading the static files: %w", err)
	}
	assets.Hash = fmt.Sprintf("%x", hash.Sum(nil)[:6])
	return assets, nil
}

func newFile(name string, content []byte) *File {
	contentType, known := contentTypes[path.Ext(name)]
	if !known {
		contentType = "application/octet-stream"
	}
	return &File{ContentType: contentType, Content: content, Gzipped: sync.OnceValue(func() []byte {
		// Neither the level nor a write to memory can fail.
		var packed bytes.Buffer
		w, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression)
		_, _ = w.Write(content)
		_ = w.Close()
		return packed.Bytes()
	})}
}

// File returns the file at a path such as "css/base.css", or nil.
func (a *Assets) File(name string) *File { return a.files[name] }

// Names lists the paths of all files, sorted.
func (a *Assets) Names() []string { return slices.Sorted(maps.Keys(a.files)) }

// Built reports whether the scripts and the WebAssembly solver are there. A plain "go build" leaves them out.
func (a *Assets) Built() bool {
	return a.File("built/playground.js") != nil && a.File("built/hdroute.wasm") != nil
}

// Compress prepares every file's gzipped form, so that the first visitor need not wait for it.
func (a *Assets) Compress() {
	for _, file := range a.files {
		file.Gzipped()
	}
}
