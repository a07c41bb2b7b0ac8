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
    # Imports point down: see docs/architecture.md.
    depguard:
      rules:
        algorithms:
          list-mode: strict
          files: ["**/internal/algo/**", "**/internal/network/**", "!$test"]
          allow:
            - $gostd
            - github.com/hdroute/hdroute/internal/algo
            - github.com/hdroute/hdroute/internal/fault
            - github.com/hdroute/hdroute/internal/formula
            - github.com/hdroute/hdroute/internal/network
            - github.com/hdroute/hdroute/internal/phrase
          deny:
            - pkg: net/http
            - pkg: syscall/js
        webassembly:
          list-mode: lax
          files:
            - "**/wasm/**"
            - "**/internal/{engine,fault,format,formula,generate,layout,textfile}/**"
            - "**/internal/render/*.go"
            - "**/internal/render/{gadgets,story}/**"
            - "!$test"
          deny:
            - pkg: github.com/goccy/go-graphviz
            - pkg: github.com/hdroute/hdroute/internal/render/graphviz
            - pkg: github.com/hdroute/hdroute/internal/server
            - pkg: github.com/hdroute/hdroute/internal/share
            - pkg: github.com/hdroute/hdroute/web
            - pkg: modernc.org/sqlite
            - pkg: net/http
    nolintlint:
      require-explanation: true
      require-specific: true
  exclusions:
    presets:
      - std-error-handling
formatters:
  enable:
    - gofmt
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
