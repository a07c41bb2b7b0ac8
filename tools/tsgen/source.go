package main

import (
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"go/types"
	"log"
	"path/filepath"
	"reflect"
)

// constantsOf returns the literals of a string type's constants. Reflection cannot tell them, so it reads the source.
func constantsOf(t reflect.Type) (literals []string) {
	pkg, err := build.Import(t.PkgPath(), ".", 0)
	if err != nil {
		log.Fatal(err)
	}
	for _, name := range pkg.GoFiles {
		file, err := parser.ParseFile(token.NewFileSet(), filepath.Join(pkg.Dir, name), nil, parser.SkipObjectResolution)
		if err != nil {
			log.Fatal(err)
		}
		ast.Inspect(file, func(node ast.Node) bool {
			if spec, ok := node.(*ast.ValueSpec); ok && types.ExprString(spec.Type) == t.Name() {
				for _, value := range spec.Values {
					if literal, ok := value.(*ast.BasicLit); ok {
						literals = append(literals, literal.Value)
					}
				}
			}
			_, isFunction := node.(*ast.FuncDecl)
			return !isFunction
		})
	}
	return literals
}
