# Go, Node and make are the only prerequisites. Each target installs whatever else it needs.
PREFIX ?= /usr/local
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)
# Tests and builds use the same settings, so that they share Go's build cache.
export CGO_ENABLED = 0
GO_BUILD = go build -trimpath -ldflags "-s -w -X main.version=$(VERSION)"
BUILT = web/static/built
NPM_STAMP = node_modules/.package-lock.json
GOLANGCI = .tools/golangci-lint
ESBUILD = node_modules/.bin/esbuild --bundle --log-level=warning
BUNDLE = $(ESBUILD) --minify --target=es2022 --entry-names=[name] --outdir=$(BUILT)
CLASSIC_SCRIPTS = web/src/pages/site.ts web/src/pages/service-worker.ts web/src/worker/worker.ts
UNIT_TESTS = $(shell find web/src -name '*.test.ts')
UNIT_BUILT = .tools/unit-tests
RACE_PACKAGES = ./cmd/web/... ./internal/server/... ./internal/render/graphviz/...

# In CI, each runner also leaves a JUnit report for tools/skips, and Go replays no result from its cache.
ifdef CI
REPORTS = test-results/reports
GOTESTSUM = .tools/gotestsum
GO_TEST = $(GOTESTSUM) --format pkgname --junitfile $(REPORTS)/$@.xml -- -trimpath -count=1
NODE_REPORT = --test-reporter=junit --test-reporter-destination=$(REPORTS)/$@.xml
else
GO_TEST = go test -trimpath
endif
NODE_TEST = node --enable-source-maps --test --test-reporter=spec --test-reporter-destination=stdout $(NODE_REPORT)

# The WebAssembly is most of a first visit. Inlining only where speed matters makes it a twentieth smaller.
INLINED = runtime internal/... math/... slices cmp unicode/utf8 ./internal/algo/... ./internal/network ./internal/layout
WASM_INLINING = -gcflags=all=-l $(INLINED:%=-gcflags=%=)

.PHONY: run build web generate test test-unit test-go test-browser test-other-browsers test-race lint typecheck bench screenshots install dist clean prerequisites

run: web
	$(GO_BUILD) -o bin/hdroute-web ./cmd/web
	bin/hdroute-web

build: web
	$(GO_BUILD) -o bin/hdroute-web ./cmd/web
	$(GO_BUILD) -o bin/hdroute ./cmd/hdroute

# site.ts tells old browsers that they are too old, so it must parse in them.
# The WebAssembly does not name its commit, so that it is compressed again only when its code has changed.
web: $(NPM_STAMP)
	rm -rf $(BUILT)
	$(BUNDLE) --format=esm --splitting --chunk-names=part-[hash] $(filter-out $(CLASSIC_SCRIPTS),$(wildcard web/src/pages/*.ts))
	$(BUNDLE) --format=iife $(filter-out %/site.ts,$(CLASSIC_SCRIPTS))
	$(BUNDLE) --format=iife --target=es2015 web/src/pages/site.ts
	GOOS=js GOARCH=wasm go build -trimpath -buildvcs=false -ldflags "-s -w" $(WASM_INLINING) -o $(BUILT)/hdroute.wasm ./wasm
	GOOS=js GOARCH=wasm go build -trimpath -buildvcs=false -ldflags "-s -w" $(WASM_INLINING) -o $(BUILT)/xlsx.wasm ./wasm/xlsx
	go run -trimpath ./tools/shrinkwasm $(BUILT)/hdroute.wasm $(BUILT)/xlsx.wasm
	cat "$$(go env GOROOT)/lib/wasm/wasm_exec.js" > $(BUILT)/wasm_exec.js
	go run -trimpath ./tools/compress $(BUILT)

generate:
	go tool templ generate
	go generate ./...

# Each part leaves a core idle at times, so they run side by side.
test: $(NPM_STAMP)
	$(MAKE) -j2 test-unit test-go test-browser

# Node 20 cannot read TypeScript, so each test is bundled with what it imports.
test-unit: $(NPM_STAMP) | $(REPORTS)
	rm -rf $(UNIT_BUILT)
	$(ESBUILD) $(UNIT_TESTS) --platform=node --format=esm --packages=external --sourcemap=inline --outdir=$(UNIT_BUILT)
	$(NODE_TEST) $$(find $(UNIT_BUILT) -name '*.js')

test-go: web $(GOTESTSUM) | $(REPORTS)
	$(GO_TEST) ./...

# The test that is left out must compile Graphviz within the time limit of a picture, which the race detector uses up.
test-race: web $(GOTESTSUM) | $(REPORTS)
	CGO_ENABLED=1 $(GO_TEST) -race -skip '^TestTheServerStartsAndDrawsOnAFullDisk$$' $(RACE_PACKAGES)

test-browser: build
	tools/ensure-browser
	npx playwright test

test-other-browsers: build
	npx playwright test -c e2e/other-browsers

lint: $(NPM_STAMP) $(GOLANGCI)
	$(GOLANGCI) run ./...
	GOOS=js GOARCH=wasm $(GOLANGCI) run ./wasm/...
	npx biome ci --error-on-warnings .

typecheck: $(NPM_STAMP)
	npx tsc
	npx tsc -p tsconfig.test.json

bench: build | test-results/reports
	tools/ensure-browser
	go run ./bench -plot test-results/performance.svg
	go test ./internal/format -run '^$$' -bench 'Read$$' -benchtime 1x
	go test ./internal/layout -run '^$$' -bench RealMaps/aachen -benchtime 10x
	go test ./cmd/hdroute -run '^$$' -bench . -benchtime 3x
	go test ./cmd/web -run '^$$' -bench Load -benchtime 1x
	E2E_BENCH=1 npx playwright test

screenshots: build
	tools/ensure-browser
	E2E_SHOTS=1 npx playwright test
	dot -Tsvg docs/images/architecture.dot -o docs/images/architecture.svg

install: build
	install -d "$(DESTDIR)$(PREFIX)/bin"
	install bin/hdroute bin/hdroute-web "$(DESTDIR)$(PREFIX)/bin"

dist: web
	go run ./tools/dist -version "$(VERSION)" $(DIST_FLAGS)

clean:
	rm -rf bin dist test-results .tools $(BUILT)

prerequisites:
	@tools/check-prerequisites

$(NPM_STAMP): package-lock.json | prerequisites
	npm ci --ignore-scripts
	touch $@

$(GOLANGCI): tools/lint/go.mod | prerequisites
	go build -C tools/lint -trimpath -o ../../$@ github.com/golangci/golangci-lint/v2/cmd/golangci-lint

.tools/gotestsum: tools/gotestsum/go.mod | prerequisites
	go build -C tools/gotestsum -trimpath -o ../../$@ gotest.tools/gotestsum

test-results/reports:
	mkdir -p $@
