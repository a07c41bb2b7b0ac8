package main

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
)

// outputFlag says where a command's result goes.
type outputFlag struct {
	Output string `short:"o" placeholder:"FILE" help:"Write to this file instead of standard output."`
}

func (o outputFlag) toFile() bool { return o.Output != "" && o.Output != "-" }

// refuseExtensions keeps a result out of a file whose name promises a format that the command does not write.
func (o outputFlag) refuseExtensions(writes string, extensions ...string) error {
	if extension := strings.ToLower(filepath.Ext(o.Output)); slices.Contains(extensions, extension) {
		return fault.Invalidf("cannot write a %s file: this command writes %s", extension, writes)
	}
	return nil
}

// write gives produce the place for the result. A file is replaced only once its new content is complete.
func (o outputFlag) write(c *console, produce func(io.Writer) error) error {
	c.clearStatus()
	switch {
	case o.toFile():
		return replaceFile(o.Output, produce)
	case !c.stdoutIsTerminal:
		return produce(c.stdout)
	}
	var result strings.Builder
	if err := produce(&result); err != nil {
		return err
	}
	_, err := io.WriteString(c.stdout, printable(result.String(), "\n\t"))
	return err
}

func (o outputFlag) writeBytes(c *console, data []byte) error {
	return o.write(c, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// check finds out before a long search, and not after it, that the result would have nowhere to go.
func (o outputFlag) check() error {
	if info, err := os.Stat(o.Output); !o.toFile() || err == nil && !info.Mode().IsRegular() && !info.IsDir() {
		return nil
	}
	trial := errors.New("only a trial")
	if err := replaceFile(o.Output, func(io.Writer) error { return trial }); !errors.Is(err, trial) {
		return err
	}
	return nil
}

// chooseFormat returns the format asked for, else the one that the output's extension stands for, else the first.
func (o outputFlag) chooseFormat(asked string, formats []string) (string, error) {
	extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(o.Output), "."))
	if synonym, ok := map[string]string{"gv": "dot", "tex": "tikz", "xml": "graphml", "txt": formats[0]}[extension]; ok {
		extension = synonym
	}
	name := cmp.Or(asked, extension, formats[0])
	if !slices.Contains(formats, name) {
		return "", fault.Invalidf("cannot write the format %q: use --format with one of %s", name, strings.Join(formats, ", "))
	}
	return name, nil
}

func replaceFile(path string, produce func(io.Writer) error) error {
	target := path
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	old, err := os.Stat(target)
	exists := err == nil
	if exists {
		// Opening it also refuses a folder, and a file that its owner has made read-only.
		file, err := os.OpenFile(target, os.O_WRONLY, 0)
		if err != nil {
			return badPath(path, err)
		}
		if !old.Mode().IsRegular() {
			return errors.Join(produce(file), file.Close())
		}
		file.Close()
	}

	// Ctrl-C waits until the temporary file is gone.
	ctx, stop := interruptible(context.Background(), 0)
	defer stop()
	temporary := filepath.Join(filepath.Dir(target), ".hdroute-"+rand.Text())
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return badPath(path, err)
	}
	defer os.Remove(temporary)
	if exists {
		err = file.Chmod(old.Mode().Perm())
	}
	if err == nil {
		err = produce(stoppableWriter{ctx.Done(), file})
	}
	if err = cmp.Or(err, file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(temporary, target)
}

type stoppableWriter struct {
	stop <-chan struct{}
	to   io.Writer
}

func (w stoppableWriter) Write(p []byte) (int, error) {
	select {
	case <-w.stop:
		return 0, errors.New("interrupted: the output file was not written")
	default:
		return w.to.Write(p)
	}
}

// networkOutput says where and in which format a network is written.
type networkOutput struct {
	Format string `placeholder:"FORMAT" help:"One of ${writable}. The default goes by the output's extension, or is hdnet."`
	outputFlag
}

func (o networkOutput) writeNetwork(c *console, file *format.File) error {
	name, err := o.chooseFormat(o.Format, format.Writable())
	if err != nil {
		return err
	}
	if omitted := format.Omitted(file, name); omitted != "" {
		c.note("%s", omitted)
	}
	return o.write(c, func(w io.Writer) error { return format.Write(w, file, name) })
}
