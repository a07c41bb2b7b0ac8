package server

import (
	"encoding/json"
	"maps"
	"net/http"
	"path"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute"
	"github.com/hdroute/hdroute/internal/planning/report"
	"github.com/hdroute/hdroute/internal/share"
)

type schema struct {
	Ref        string `json:"$ref"`
	Type       string
	Items      *schema
	Properties map[string]*schema
}

type parameter struct {
	Ref      string `json:"$ref"`
	Name, In string
	Schema   schema
}

var description = sync.OnceValue(func() (api struct {
	Paths map[string]map[string]struct {
		Parameters []parameter
		Responses  map[string]any
	}
	Components struct {
		Parameters map[string]parameter
		Schemas    map[string]*schema
	}
}) {
	if err := json.Unmarshal(openAPI, &api); err != nil {
		panic(err)
	}
	return api
})

// wantDocumented sees every response in this package's tests, so a status cannot be tested without being described.
func (r reply) wantDocumented(request *http.Request) {
	described := regexp.MustCompile(`^(/s|/api/v1/links)/\w+`).ReplaceAllString(request.URL.Path, "$1/{id}")
	operation, found := description().Paths[described][strings.ToLower(request.Method)]
	if found && operation.Responses[strconv.Itoa(r.Code)] == nil {
		r.t.Errorf("%s: openapi.json lacks status %d", r.request, r.Code)
	}
}

func TestOpenAPIListsExactlyTheRoutes(t *testing.T) {
	s := newSite(t, Config{})
	s.get("/api/v1/openapi.json").want(http.StatusOK, `"openapi"`)
	// The pictures share their route with the link's page.
	served, described := []string{"GET /s/{id}.svg", "GET /s/{id}.png"}, []string{}
	for _, route := range s.handler.(*echo.Echo).Routes() {
		if route.Method != http.MethodHead && (strings.HasPrefix(route.Path, "/api/") || route.Path == healthRoute) {
			served = append(served, route.Method+" "+strings.ReplaceAll(route.Path, ":id", "{id}"))
		}
	}
	for path, operations := range description().Paths {
		for method := range operations {
			described = append(described, strings.ToUpper(method)+" "+path)
		}
	}
	slices.Sort(served)
	if slices.Sort(described); !slices.Equal(served, described) {
		t.Errorf("served    %q\ndescribed %q", served, described)
	}
}

func TestOpenAPIListsExactlyTheParameters(t *testing.T) {
	for route, taken := range map[string]parameters{
		"/api/v1/solve": new(solveRequest).parameters(), "/api/v1/render": new(renderRequest).parameters(), "/api/v1/links": newUpload().parameters(),
		"/api/v1/upgrades": new(upgradesRequest).parameters(), "/api/v1/survey": new(surveyRequest).parameters(),
	} {
		served, described := map[string]string{}, map[string]string{}
		for name, target := range taken {
			served[name] = jsonType(reflect.TypeOf(target))
		}
		for _, p := range description().Paths[route]["post"].Parameters {
			if p.Ref != "" {
				p = description().Components.Parameters[path.Base(p.Ref)]
			}
			described[p.Name] = p.Schema.Type
		}
		if !maps.Equal(served, described) {
			t.Errorf("%s\nserved    %v\ndescribed %v", route, served, described)
		}
	}
}

func TestOpenAPIListsExactlyTheFields(t *testing.T) {
	for name, value := range map[string]any{
		"Report": hdroute.Report{}, "Upgrades": report.Upgrades{}, "Survey": report.Survey{},
		"Document": share.Document{}, "Link": shortLink{}, "Error": problem{},
	} {
		checkSchema(t, name, &schema{Ref: name}, reflect.TypeOf(value))
	}
}

func checkSchema(t *testing.T, where string, s *schema, goType reflect.Type) {
	if s != nil && s.Ref != "" {
		s = description().Components.Schemas[path.Base(s.Ref)]
	}
	if s == nil || s.Type != jsonType(goType) {
		t.Errorf("%s is a %s, but described as %+v", where, jsonType(goType), s)
		return
	}
	switch goType.Kind() {
	case reflect.Pointer:
		checkSchema(t, where, s, goType.Elem())
	case reflect.Slice:
		checkSchema(t, where, s.Items, goType.Elem())
	case reflect.Struct:
		fields := slices.DeleteFunc(reflect.VisibleFields(goType), func(f reflect.StructField) bool { return f.Anonymous || !f.IsExported() })
		for _, field := range fields {
			name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
			checkSchema(t, where+"."+name, s.Properties[name], field.Type)
		}
		if len(fields) != len(s.Properties) {
			t.Errorf("%s has %d fields, but %d are described", where, len(fields), len(s.Properties))
		}
	}
}

func jsonType(goType reflect.Type) string {
	for goType.Kind() == reflect.Pointer {
		goType = goType.Elem()
	}
	if goType == reflect.TypeFor[time.Duration]() {
		return "string"
	}
	return map[reflect.Kind]string{
		reflect.String: "string", reflect.Bool: "boolean", reflect.Int: "integer", reflect.Float64: "number",
		reflect.Slice: "array", reflect.Struct: "object", reflect.Map: "object",
	}[goType.Kind()]
}
