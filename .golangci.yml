version: "2"
linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - errorlint
    - gocritic
    - intrange
    - nolintlint
    - revive
    - unconvert
    - unparam
    - usestdlibvars
  settings:
    # Imports point down: see docs/architecture.md. Each layer lists all that it may import.
    depguard:
      rules:
        # What the public package and the WebAssembly are made of links neither Graphviz, the rasteriser nor HTTP.
        portable:
          list-mode: lax
          files:
            - "${base-path}/*.go"
            - "${base-path}/{internal,wasm}/**"
            - "!${base-path}/internal/{picture/export,render/graphviz,render/png,server}/**"
            - "!$test"
          deny:
            - pkg: github.com/hdroute/hdroute/internal/picture/export
            - pkg: github.com/hdroute/hdroute/internal/render/graphviz
            - pkg: github.com/hdroute/hdroute/internal/render/png
            - pkg: net/http
        only-wasm-calls-scripts:
          list-mode: lax
          files: ["${base-path}/*.go", "${base-path}/internal/**"]
          deny:
            - pkg: syscall/js
        basics:
          list-mode: strict
          files: ["${base-path}/internal/{fault,lru,network,phrase,textfile,version}/**", "!$test"]
          allow:
            - $gostd
            - github.com/hdroute/hdroute/internal/fault
            - github.com/hdroute/hdroute/internal/network
            - github.com/hdroute/hdroute/internal/phrase
            - github.com/hdroute/hdroute/internal/textfile
            - golang.org/x/text
        models:
          list-mode: strict
          files: ["${base-path}/internal/{formula,generate,hdnet,layout}/**", "!$test"]
          allow:
            - $gostd
            - github.com/hdroute/hdroute/internal/fault
            - github.com/hdroute/hdroute/internal/network
            - github.com/hdroute/hdroute/internal/phrase
            - github.com/hdroute/hdroute/internal/textfile
        algorithms:
          list-mode: strict
          files: ["${base-path}/internal/algo/**", "!$test"]
          allow:
            - $gostd
            - github.com/hdroute/hdroute/internal/algo
            - github.com/hdroute/hdroute/internal/fault
            - github.com/hdroute/hdroute/internal/formula
            - github.com/hdroute/hdroute/internal/network
            - github.com/hdroute/hdroute/internal/phrase
        format:
          list-mode: strict
          files: ["${base-path}/internal/format/**", "!$test"]
          allow:
            - $gostd
            - github.com/hdroute/hdroute/internal/fault
            - github.com/hdroute/hdroute/internal/format
            - github.com/hdroute/hdroute/internal/formula
            - github.com/hdroute/hdroute/internal/hdnet
            - github.com/hdroute/hdroute/internal/layout
            - github.com/hdroute/hdroute/internal/network
            - github.com/hdroute/hdroute/internal/phrase
            - github.com/hdroute/hdroute/internal/textfile
        solve:
          list-mode: strict
          files: ["${base-path}/internal/solve/**", "!$test"]
          allow:
            - $gostd
            - github.com/hdroute/hdroute/internal/algo
            - github.com/hdroute/hdroute/internal/fault
            - github.com/hdroute/hdroute/internal/formula
            - github.com/hdroute/hdroute/internal/network
            - github.com/hdroute/hdroute/internal/phrase
            - github.com/hdroute/hdroute/internal/textfile
        planning:
          list-mode: strict
          files: ["${base-path}/internal/planning/*.go", "!$test"]
          allow:
            - $gostd
            - github.com/hdroute/hdroute/internal/algo
            - github.com/hdroute/hdroute/internal/fault
            - github.com/hdroute/hdroute/internal/network
            - github.com/hdroute/hdroute/internal/phrase
            - github.com/hdroute/hdroute/internal/solve
        planning-report:
          list-mode: strict
          files: ["${base-path}/internal/planning/report/**", "!$test"]
          allow:
            - $gostd
            - github.com/hdroute/hdroute/internal/algo
            - github.com/hdroute/hdroute/internal/fault
            - github.com/hdroute/hdroute/internal/format
            - github.com/hdroute/hdroute/internal/hdnet
            - github.com/hdroute/hdroute/internal/network
            - github.com/hdroute/hdroute/internal/phrase
            - github.com/hdroute/hdroute/internal/planning
            - github.com/hdroute/hdroute/internal/solve
            - github.com/hdroute/hdroute/internal/textfile
        render:
          list-mode: strict
          files: ["${base-path}/internal/render/*.go", "${base-path}/internal/render/{gadgets,linedigraph,paint,routes,schedule}/**", "!$test"]
          allow:
            - $gostd
            - github.com/hdroute/hdroute/internal/algo
            - github.com/hdroute/hdroute/internal/fault
            - github.com/hdroute/hdroute/internal/formula
            - github.com/hdroute/hdroute/internal/layout
            - github.com/hdroute/hdroute/internal/network
            - github.com/hdroute/hdroute/internal/phrase
            - github.com/hdroute/hdroute/internal/render
            - github.com/hdroute/hdroute/internal/textfile
        public:
          list-mode: strict
          files: ["${base-path}/*.go", "${base-path}/internal/reporting/**", "!$test"]
          allow:
            - $gostd
            - github.com/hdroute/hdroute/internal/algo
            - github.com/hdroute/hdroute/internal/fault
            - github.com/hdroute/hdroute/internal/format
            - github.com/hdroute/hdroute/internal/formula
            - github.com/hdroute/hdroute/internal/network
            - github.com/hdroute/hdroute/internal/phrase
            - github.com/hdroute/hdroute/internal/reporting
            - github.com/hdroute/hdroute/internal/solve
            - github.com/hdroute/hdroute/internal/textfile
        picture:
          list-mode: strict
          files: ["${base-path}/internal/picture/*.go", "!$test"]
          allow:
            - $gostd
            - github.com/hdroute/hdroute/internal/algo
            - github.com/hdroute/hdroute/internal/fault
            - github.com/hdroute/hdroute/internal/formula
            - github.com/hdroute/hdroute/internal/network
            - github.com/hdroute/hdroute/internal/phrase
            - github.com/hdroute/hdroute/internal/render
            - github.com/hdroute/hdroute/internal/solve
            - github.com/hdroute/hdroute/internal/textfile
        challenge:
          list-mode: strict
          files: ["${base-path}/internal/challenge/**", "!$test"]
          allow:
            - $gostd
            - github.com/hdroute/hdroute/internal/algo
            - github.com/hdroute/hdroute/internal/fault
            - github.com/hdroute/hdroute/internal/formula
            - github.com/hdroute/hdroute/internal/layout
            - github.com/hdroute/hdroute/internal/network
            - github.com/hdroute/hdroute/internal/phrase
            - github.com/hdroute/hdroute/internal/planning
            - github.com/hdroute/hdroute/internal/render
            - github.com/hdroute/hdroute/internal/solve
        editor:
          list-mode: strict
          files: ["${base-path}/internal/editor/**", "!$test"]
          allow:
            - $gostd
            - github.com/hdroute/hdroute$
            - github.com/hdroute/hdroute/internal/algo
            - github.com/hdroute/hdroute/internal/challenge
            - github.com/hdroute/hdroute/internal/fault
            - github.com/hdroute/hdroute/internal/format
            - github.com/hdroute/hdroute/internal/formula
            - github.com/hdroute/hdroute/internal/generate
            - github.com/hdroute/hdroute/internal/hdnet
            - github.com/hdroute/hdroute/internal/layout
            - github.com/hdroute/hdroute/internal/network
            - github.com/hdroute/hdroute/internal/phrase
            - github.com/hdroute/hdroute/internal/picture
            - github.com/hdroute/hdroute/internal/planning
            - github.com/hdroute/hdroute/internal/render
            - github.com/hdroute/hdroute/internal/reporting
            - github.com/hdroute/hdroute/internal/solve
            - github.com/hdroute/hdroute/internal/textfile
        exports:
          list-mode: strict
          files: ["${base-path}/internal/render/{graphviz,png}/**", "${base-path}/internal/picture/export/**", "!$test"]
          allow:
            - $gostd
            - codeberg.org/go-fonts
            - github.com/flopp/go-findfont
            - github.com/go-text
            - github.com/goccy/go-graphviz
            - github.com/hdroute/hdroute/internal/fault
            - github.com/hdroute/hdroute/internal/picture
            - github.com/hdroute/hdroute/internal/render
            - github.com/srwiley/rasterx
            - golang.org/x/image
        share:
          list-mode: strict
          files: ["${base-path}/internal/share/**", "!$test"]
          allow:
            - $gostd
            - github.com/hdroute/hdroute/internal/fault
            - github.com/hdroute/hdroute/internal/render$
            - modernc.org/sqlite
        pages:
          list-mode: strict
          files: ["${base-path}/examples/**", "${base-path}/web/**", "!$test"]
          allow:
            - $gostd
            - github.com/a-h/templ
            - github.com/hdroute/hdroute/examples
            - github.com/hdroute/hdroute/internal/algo
            - github.com/hdroute/hdroute/internal/editor
            - github.com/hdroute/hdroute/internal/fault
            - github.com/hdroute/hdroute/internal/format
            - github.com/hdroute/hdroute/internal/formula
            - github.com/hdroute/hdroute/internal/network
            - github.com/hdroute/hdroute/internal/phrase
            - github.com/hdroute/hdroute/internal/render/linedigraph
            - github.com/hdroute/hdroute/internal/share
            - github.com/hdroute/hdroute/internal/solve
            - github.com/hdroute/hdroute/internal/textfile
        server:
          list-mode: strict
          files: ["${base-path}/internal/server/**", "!$test"]
          allow:
            - $gostd
            - github.com/a-h/templ
            - github.com/hdroute/hdroute$
            - github.com/hdroute/hdroute/examples
            - github.com/hdroute/hdroute/internal/algo
            - github.com/hdroute/hdroute/internal/challenge
            - github.com/hdroute/hdroute/internal/editor
            - github.com/hdroute/hdroute/internal/fault
            - github.com/hdroute/hdroute/internal/format
            - github.com/hdroute/hdroute/internal/formula
            - github.com/hdroute/hdroute/internal/hdnet
            - github.com/hdroute/hdroute/internal/lru
            - github.com/hdroute/hdroute/internal/network
            - github.com/hdroute/hdroute/internal/phrase
            - github.com/hdroute/hdroute/internal/picture
            - github.com/hdroute/hdroute/internal/planning
            - github.com/hdroute/hdroute/internal/render
            - github.com/hdroute/hdroute/internal/server
            - github.com/hdroute/hdroute/internal/share
            - github.com/hdroute/hdroute/internal/solve
            - github.com/hdroute/hdroute/internal/textfile
            - github.com/hdroute/hdroute/web
            - github.com/labstack/echo
            - golang.org/x/sync
            - golang.org/x/time
        webassembly:
          list-mode: strict
          files: ["${base-path}/wasm/**", "!$test"]
          allow:
            - $gostd
            - github.com/hdroute/hdroute/internal/editor
            - github.com/hdroute/hdroute/internal/format/xlsx
        command-line:
          list-mode: strict
          files: ["${base-path}/cmd/hdroute/**", "!$test"]
          allow:
            - $gostd
            - github.com/alecthomas/kong
            - github.com/hdroute/hdroute$
            - github.com/hdroute/hdroute/internal/algo
            - github.com/hdroute/hdroute/internal/fault
            - github.com/hdroute/hdroute/internal/format
            - github.com/hdroute/hdroute/internal/formula
            - github.com/hdroute/hdroute/internal/generate
            - github.com/hdroute/hdroute/internal/hdnet
            - github.com/hdroute/hdroute/internal/network
            - github.com/hdroute/hdroute/internal/phrase
            - github.com/hdroute/hdroute/internal/picture
            - github.com/hdroute/hdroute/internal/planning
            - github.com/hdroute/hdroute/internal/render
            - github.com/hdroute/hdroute/internal/solve
            - github.com/hdroute/hdroute/internal/textfile
            - github.com/hdroute/hdroute/internal/version
            - golang.org/x/term
        server-program:
          list-mode: strict
          files: ["${base-path}/cmd/web/**", "!$test"]
          allow:
            - $gostd
            - github.com/alecthomas/kong
            - github.com/hdroute/hdroute/internal/render/graphviz
            - github.com/hdroute/hdroute/internal/server
            - github.com/hdroute/hdroute/internal/share
            - github.com/hdroute/hdroute/internal/version
            - github.com/hdroute/hdroute/web
        # A new package can import nothing of ours until it has a layer above.
        unassigned:
          list-mode: strict
          files:
            - "${base-path}/*/**"
            - "!${base-path}/{bench,cmd/hdroute,cmd/web,examples,tools,wasm,web}/**"
            - "!${base-path}/internal/{algo,challenge,editor,fault,format,formula,generate,hdnet,layout,lru,network,phrase,planning,reporting,server,share,solve,textfile,version}/**"
            - "!${base-path}/internal/{picture,render}/*.go"
            - "!${base-path}/internal/{picture,render}/{export,gadgets,graphviz,linedigraph,paint,png,routes,schedule}/**"
            - "!$test"
          allow:
            - $gostd
    nolintlint:
      require-explanation: true
      require-specific: true
  exclusions:
    # The templates' imports are held too. Nothing else in their generated code is ours to mend.
    generated: disable
    rules:
      - path: _templ\.go$
        linters: [gocritic, ineffassign, revive, staticcheck, unparam]
    presets:
      - std-error-handling
formatters:
  enable:
    - gofmt
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
