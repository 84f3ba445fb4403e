version: "2"

run:
  tests: true

linters:
  default: standard
  enable:
    - errname
    - errorlint
    - exhaustive
    - funlen
    - gocritic
    - misspell
    - nolintlint
    - revive
    - unconvert
    - unparam
    - usetesting
  settings:
    exhaustive:
      default-signifies-exhaustive: true
    gocritic:
      disabled-checks:
        - mapKey # tests use blank input as a key
    funlen:
      lines: 80
      statements: -1
    misspell:
      locale: UK
      mode: restricted
    nolintlint:
      require-explanation: true
      require-specific: true
  exclusions:
    presets:
      - std-error-handling

formatters:
  enable:
    - gofmt
