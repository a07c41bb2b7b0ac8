package main

import (
	"bytes"
	"errors"
	"runtime"
	"strings"
	"testing"
	"testing/fstest"
)

func TestNoticesCoverWhatIsBundled(t *testing.T) {
	repository := fstest.MapFS{
		"package-lock.json": {Data: []byte(`{"packages": {
			"": {}, "node_modules/@a/b": {"version": "1.2.3"}, "node_modules/tool": {"version": "9.0.0", "dev": true}}}`)},
		"node_modules/@a/b/MIT-License.txt":    {Data: []byte("its own terms")},
		"node_modules/@a/b/licenses/font":      {Data: []byte("a font's terms")},
		"node_modules/@a/b/license-update.mjs": {Data: []byte("unwanted script")},
		"node_modules/@a/b/src/LICENSE":        {Data: []byte("unwanted copy")},
		"node_modules/tool/LICENSE":            {Data: []byte("unwanted tool")},
	}
	all := components{}
	if err := all.addPackages(repository); err != nil {
		t.Fatal(err)
	}
	var text bytes.Buffer
	if err := all.write(&text); err != nil {
		t.Fatal(err)
	}
	for part, want := range map[string]bool{"@a/b 1.2.3": true, "its own terms": true, "a font's terms": true, "unwanted": false} {
		if strings.Contains(text.String(), part) != want {
			t.Errorf("%q should be there: %v, in\n%s", part, want, &text)
		}
	}

	all["unlicensed 1.0"] = fstest.MapFS{"README": {}}
	if err := all.write(&text); err == nil || !strings.Contains(err.Error(), "unlicensed 1.0") {
		t.Errorf("a component without a licence gave %v", err)
	}
}

func TestNoticesCoverFontsAndPackagesWithTheirOwnTerms(t *testing.T) {
	saved := commands
	t.Cleanup(func() { commands = saved })
	commands = map[string]string{"png": "github.com/hdroute/hdroute/internal/render/png"}
	all := components{}
	var text bytes.Buffer
	if err := errors.Join(all.addGo(target{runtime.GOOS, runtime.GOARCH}), all.write(&text)); err != nil {
		t.Fatal(err)
	}
	for _, part := range []string{"SIL Open Font License", "Bitstream Vera", "typesetting/harfbuzz v", "srwiley/rasterx v"} {
		if !strings.Contains(text.String(), part) {
			t.Errorf("%q is missing", part)
		}
	}
}
