// Command dist builds the release archives. "make dist" runs it from the repository's root, after building the scripts.
package main

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/hdroute/hdroute/web"
)

const allTargets = "linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64"

// commands maps each binary's name to its package.
var commands = map[string]string{"hdroute": "./cmd/hdroute", "hdroute-web": "./cmd/web"}

// alongside is what an archive holds besides the binaries and the notices, where the repository has it.
var alongside = []string{"README.md", "LICENSE", "docs", "examples"}

type target struct{ os, arch string }

func (t target) environment() []string {
	return []string{"GOOS=" + t.os, "GOARCH=" + t.arch, "CGO_ENABLED=0"}
}

func main() {
	log.SetFlags(0)
	log.SetPrefix("dist: ")
	version := flag.String("version", "devel", "the release's version")
	folder := flag.String("out", "dist", "the folder for the archives")
	targets := flag.String("targets", allTargets, "the systems to build for")
	flag.Parse()
	if err := release(*version, *folder, strings.Fields(*targets)); err != nil {
		log.Fatal(err)
	}
}

func release(version, folder string, targets []string) error {
	if assets, err := web.Embedded(); err != nil || !assets.Built() {
		return errors.Join(err, errors.New(`the scripts are not built; run "make dist"`))
	}
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	var sums bytes.Buffer
	for _, text := range targets {
		system, arch, found := strings.Cut(text, "/")
		if !found {
			return fmt.Errorf("%q is not a target such as linux/amd64", text)
		}
		name, archive, err := pack(version, target{system, arch})
		if err != nil {
			return fmt.Errorf("%s: %w", text, err)
		}
		if err := os.WriteFile(filepath.Join(folder, name), archive, 0o644); err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(filepath.Join(folder, name))
	}
	return os.WriteFile(filepath.Join(folder, "SHA256SUMS"), sums.Bytes(), 0o644)
}

// pack returns one target's archive, which unpacks into a single folder of the same name.
func pack(version string, t target) (name string, archive []byte, err error) {
	stage, err := os.MkdirTemp("", "hdroute-dist")
	if err != nil {
		return "", nil, err
	}
	defer os.RemoveAll(stage)
	name = fmt.Sprintf("hdroute-%s-%s-%s", version, t.os, t.arch)
	if err := fill(filepath.Join(stage, name), version, t); err != nil {
		return "", nil, err
	}
	extension, write := ".tar.gz", writeTar
	if t.os == "windows" {
		extension, write = ".zip", writeZip
	}
	var packed bytes.Buffer
	err = write(&packed, os.DirFS(stage))
	return name + extension, packed.Bytes(), err
}

func fill(folder, version string, t target) error {
	for name, source := range commands {
		if t.os == "windows" {
			name += ".exe"
		}
		_, err := runGo(t, "build", "-trimpath", "-ldflags=-s -w -X main.version="+version, "-o", filepath.Join(folder, name), source)
		if err != nil {
			return err
		}
	}
	for _, name := range alongside {
		if err := copyTree(folder, name); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	text, err := notices(t)
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(folder, "THIRD-PARTY-NOTICES.txt"), text, 0o644)
}

// copyTree copies a file or a folder, without the Go source that embeds or tests it.
func copyTree(folder, root string) error {
	return filepath.WalkDir(root, func(name string, entry fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(name) == ".go" {
			return err
		}
		if entry.IsDir() {
			return os.Mkdir(filepath.Join(folder, name), 0o755)
		}
		content, err := os.ReadFile(name)
		if err != nil {
			return err
		}
		return os.WriteFile(filepath.Join(folder, name), content, 0o644)
	})
}

func runGo(t target, args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Env, command.Stderr = append(os.Environ(), t.environment()...), os.Stderr
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", args[0], err)
	}
	return strings.TrimSpace(string(output)), nil
}
