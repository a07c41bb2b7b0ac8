// Command shrinkwasm rewrites Go's WebAssembly files in place, so that they compress an eighth smaller and run as before.
// "make web" runs it. A crash's stack trace then names functions but no lines: for those, leave this step out.
package main

import (
	"log"
	"os"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("shrinkwasm: ")
	for _, name := range os.Args[1:] {
		module, err := os.ReadFile(name)
		if err == nil {
			module, err = joinData(module, dropLineNumbers)
		}
		if err == nil {
			err = os.WriteFile(name, module, 0o644)
		}
		if err != nil {
			log.Fatalf("%s: %v", name, err)
		}
	}
}
