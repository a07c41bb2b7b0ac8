package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// program needs the tables that stay: it grows its stack, collects garbage and recovers.
const program = `package main

import "runtime"

func deep(n int, kept *int) int {
	if n == 0 {
		runtime.GC()
		panic("bottom")
	}
	return deep(n-1, new(int)) + *kept
}

func main() {
	defer func() {
		pc, _, line, _ := runtime.Caller(0)
		println(recover().(string), runtime.FuncForPC(pc).Name(), line)
	}()
	deep(2000, nil)
}
`

func TestAProgramRunsAsBeforeButKnowsNoLines(t *testing.T) {
	dir := t.TempDir()
	run := func(name string, args ...string) string {
		cmd := exec.Command(name, args...)
		cmd.Dir, cmd.Env = dir, []string{"PATH=" + os.Getenv("PATH")} // The module's loader has little room for variables.
		if name == "go" {
			cmd.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
		}
		out, err := cmd.CombinedOutput()
		if err != nil {
			t.Fatalf("%s: %v\n%s", name, err, out)
		}
		return strings.TrimSpace(string(out))
	}
	write := func(name string, content []byte) {
		if err := os.WriteFile(filepath.Join(dir, name), content, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	write("main.go", []byte(program))
	run("go", "build", "-trimpath", "-o", "built.wasm", "main.go")
	module, err := os.ReadFile(filepath.Join(dir, "built.wasm"))
	if err == nil {
		module, err = joinData(module, dropLineNumbers)
	}
	if err != nil {
		t.Fatal(err)
	}
	write("shrunk.wasm", module)
	loader := filepath.Join(run("go", "env", "GOROOT"), "lib", "wasm", "wasm_exec_node.js")
	for name, want := range map[string]string{"built.wasm": "bottom main.main.func1 15", "shrunk.wasm": "bottom main.main.func1 0"} {
		if got := run("node", loader, name); got != want {
			t.Errorf("%s prints %q, want %q", name, got, want)
		}
	}
}
