package main

import (
	"bytes"
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
)

// insideGraphviz holds the licences of the C code that go-graphviz carries as WebAssembly, and does not ship itself.
//
//go:embed licenses
var insideGraphviz embed.FS

// graphvizModule is the release that those licences were checked against.
const graphvizModule = "github.com/goccy/go-graphviz v0.2.10"

var (
	licenceName = regexp.MustCompile(`(?i)licen[cs]e|^(copying|notice|patents)`)
	sourceName  = regexp.MustCompile(`\.(go|m?js)$`)
)

// components maps the name and version of other people's work to the folder that holds its licence.
type components map[string]fs.FS

// notices returns the licences of all that is inside one target's binaries.
func notices(t target) ([]byte, error) {
	all := components{}
	if err := errors.Join(all.addGo(t), all.addPackages(os.DirFS("."))); err != nil {
		return nil, err
	}
	if all[graphvizModule] == nil {
		return nil, errors.New("go-graphviz has changed: check tools/dist/licenses against it, then update graphvizModule")
	}
	var text bytes.Buffer
	text.WriteString("hdroute and hdroute-web contain the following work of others, under these licences.\n")
	if err := all.write(&text); err != nil {
		return nil, err
	}
	err := writeLicences(&text, "inside "+graphvizModule, insideGraphviz)
	return text.Bytes(), err
}

// addGo adds Go itself and the modules that the commands import. The WebAssembly solver uses no others.
func (all components) addGo(t target) error {
	toolchain, err := runGo(t, "env", "GOVERSION", "GOROOT")
	if err != nil {
		return err
	}
	version, root, _ := strings.Cut(toolchain, "\n")
	all[version] = os.DirFS(root)

	const layout = "{{if and .Module (not .Module.Main)}}{{.Module.Path}}\t{{.Module.Version}}\t{{.Module.Dir}}\t{{.ImportPath}}\t{{.Dir}}{{end}}"
	packages, err := runGo(t, slices.AppendSeq([]string{"list", "-deps", "-f", layout}, maps.Values(commands))...)
	for line := range strings.SplitSeq(packages, "\n") {
		if fields := strings.Split(line, "\t"); len(fields) == 5 {
			all[fields[0]+" "+fields[1]] = os.DirFS(fields[2])
			all.addIfLicensed(fields[3]+" "+fields[1], os.DirFS(fields[4]))
		}
	}
	return err
}

// addIfLicensed adds a package that has terms of its own beside its module's, as go-text's port of HarfBuzz has.
func (all components) addIfLicensed(name string, folder fs.FS) {
	if writeLicences(new(bytes.Buffer), name, folder) == nil {
		all[name] = folder
	}
}

// addPackages adds the npm packages that the scripts may bundle: all but the development tools.
func (all components) addPackages(repository fs.FS) error {
	var lock struct {
		Packages map[string]struct {
			Version string
			Dev     bool
		}
	}
	data, err := fs.ReadFile(repository, "package-lock.json")
	if err != nil {
		return err
	}
	if err := json.Unmarshal(data, &lock); err != nil {
		return err
	}
	for folder, p := range lock.Packages {
		if name, found := strings.CutPrefix(folder, "node_modules/"); found && !p.Dev {
			if all[name+" "+p.Version], err = fs.Sub(repository, folder); err != nil {
				return err
			}
		}
	}
	return nil
}

func (all components) write(text *bytes.Buffer) error {
	for _, name := range slices.Sorted(maps.Keys(all)) {
		if err := writeLicences(text, name, all[name]); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	return nil
}

// writeLicences copies the licence files at the top of a tree, and those in a top folder with such a name.
func writeLicences(text *bytes.Buffer, component string, tree fs.FS) error {
	before := text.Len()
	err := fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		wanted := name == "." || path.Dir(name) != "." || licenceName.MatchString(name)
		switch {
		case err != nil:
			return err
		case entry.IsDir() && !wanted:
			return fs.SkipDir
		case entry.IsDir() || !wanted || sourceName.MatchString(name):
			return nil
		}
		licence, err := fs.ReadFile(tree, name)
		fmt.Fprintf(text, "\n%s\n%s: %s\n%[1]s\n\n%[4]s\n", strings.Repeat("=", 80), component, name, bytes.TrimSpace(licence))
		return err
	})
	if err == nil && text.Len() == before {
		return errors.New("no licence file was found")
	}
	return err
}
