package main

import (
	"cmp"
	"fmt"
	"log"
	"maps"
	"reflect"
	"slices"
	"strings"
)

// declarations collects an interface for each struct, and a union for each string type that has constants.
type declarations struct {
	types map[string]reflect.Type
	texts map[string]string
}

func newDeclarations() *declarations {
	return &declarations{map[string]reflect.Type{}, map[string]string{}}
}

// typeOf returns the type of the JSON that encoding/json makes of t, provided that no pointer, slice or map is nil
// unless its field is omitted when empty.
func (d *declarations) typeOf(t reflect.Type) string {
	switch kind := t.Kind(); {
	case kind == reflect.Pointer:
		return d.typeOf(t.Elem())
	case kind == reflect.Bool:
		return "boolean"
	case kind >= reflect.Int && kind <= reflect.Float64:
		return "number"
	case kind == reflect.Slice:
		return d.typeOf(t.Elem()) + "[]"
	case kind == reflect.Array:
		return "[" + strings.Join(slices.Repeat([]string{d.typeOf(t.Elem())}, t.Len()), ", ") + "]"
	case kind == reflect.Map:
		return fmt.Sprintf("Record<%s, %s>", d.typeOf(t.Key()), d.typeOf(t.Elem()))
	case kind == reflect.String && t.PkgPath() == "":
		return "string"
	case kind == reflect.String:
		return d.declare(t, d.union)
	case kind == reflect.Struct && t.NumField() == 0:
		return "Record<string, never>"
	case kind == reflect.Struct:
		return d.declare(t, d.object)
	}
	log.Fatalf("%v has no TypeScript type", t)
	return ""
}

func (d *declarations) declare(t reflect.Type, write func(name string, t reflect.Type) string) string {
	name := cmp.Or(renamed[t.String()], t.Name())
	if other, taken := d.types[name]; !taken {
		d.types[name] = t
		d.texts[name] = fmt.Sprintf("\n/** %v */\nexport %s\n", t, write(name, t))
	} else if other != t {
		log.Fatalf("%v and %v would both be called %s: add one to the renamed types", t, other, name)
	}
	return name
}

func (d *declarations) union(name string, t reflect.Type) string {
	return fmt.Sprintf("type %s = %s;", name, cmp.Or(strings.Join(constantsOf(t), " | "), "string"))
}

func (d *declarations) object(name string, t reflect.Type) string {
	var bases, lines []string
	for field := range t.Fields() {
		key, optional, ok := jsonName(field)
		switch {
		case !ok:
		case field.Anonymous && field.Type.Kind() == reflect.Pointer:
			// Its fields are there or not as a whole, so the scripts combine the two types.
			d.typeOf(field.Type)
		case field.Anonymous:
			bases = append(bases, d.typeOf(field.Type))
		case declared[name+"."+key] != "":
			lines = append(lines, "  "+key+declared[name+"."+key]+";\n")
		case optional:
			lines = append(lines, "  "+key+"?: "+d.typeOf(field.Type)+";\n")
		default:
			lines = append(lines, "  "+key+": "+d.typeOf(field.Type)+";\n")
		}
	}
	if bases != nil {
		name += " extends " + strings.Join(bases, ", ")
	}
	return "interface " + name + " {\n" + strings.Join(lines, "") + "}"
}

// jsonName says how encoding/json writes a field, if it does.
func jsonName(field reflect.StructField) (name string, optional, ok bool) {
	name, options, _ := strings.Cut(field.Tag.Get("json"), ",")
	return cmp.Or(name, field.Name), strings.Contains(options, "omit"), field.IsExported() && name != "-"
}

func (d *declarations) String() string {
	var out strings.Builder
	for _, name := range slices.Sorted(maps.Keys(d.texts)) {
		out.WriteString(d.texts[name])
	}
	return out.String()
}
