package main

import (
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"log"
	"path/filepath"
	"reflect"
	"strconv"
)

// source is what reflection cannot tell of a package: its constants and variables.
type source struct {
	// values holds each one's expression by its name, and enums the values of the string constants by their type's.
	values map[string]ast.Expr
	enums  map[string][]string
}

// sourceOf reads the package that declares t.
func sourceOf(t reflect.Type) source {
	pkg, err := build.Import(t.PkgPath(), ".", 0)
	if err != nil {
		log.Fatal(err)
	}
	s := source{map[string]ast.Expr{}, map[string][]string{}}
	for _, name := range pkg.GoFiles {
		file, err := parser.ParseFile(token.NewFileSet(), filepath.Join(pkg.Dir, name), nil, parser.SkipObjectResolution)
		if err != nil {
			log.Fatal(err)
		}
		ast.Inspect(file, func(node ast.Node) bool {
			if spec, ok := node.(*ast.ValueSpec); ok {
				s.add(spec)
			}
			_, isFunction := node.(*ast.FuncDecl)
			return !isFunction
		})
	}
	return s
}

func (s source) add(spec *ast.ValueSpec) {
	for i, value := range spec.Values {
		s.values[spec.Names[i].Name] = value
		typeName, typed := spec.Type.(*ast.Ident)
		if literal, ok := value.(*ast.BasicLit); ok && typed && literal.Kind == token.STRING {
			s.enums[typeName.Name] = append(s.enums[typeName.Name], s.text(value))
		}
	}
}

// list returns the strings of a variable that is written as a slice of literals and constants.
func (s source) list(name string) (texts []string) {
	literal, ok := s.values[name].(*ast.CompositeLit)
	if !ok {
		log.Fatalf("%s is not written as a list", name)
	}
	for _, element := range literal.Elts {
		texts = append(texts, s.text(element))
	}
	return texts
}

func (s source) text(value ast.Expr) string {
	switch value := value.(type) {
	case *ast.Ident:
		return s.text(s.values[value.Name])
	case *ast.BasicLit:
		if text, err := strconv.Unquote(value.Value); err == nil {
			return text
		}
	}
	log.Fatalf("%v is not a plain string", value)
	return ""
}
