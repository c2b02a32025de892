# book/ is the source: gen/ and build/ are made from it.
# book/manual/40-tangling.md describes the targets.

GO      ?= go
PREFIX  ?= /usr/local
PKG     ?= ./...
RUN     ?=
FUZZTIME ?= 5m
PORT    ?= 8000
PAPER   ?= a4
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)

BIN      := build/bin
TANGLE   := $(BIN)/tangle
WASM     := build/wasm
OVERLAY  := build/overlay.json
COMMANDS := ./gen/cmd/pentad ./tangle/cmd/tangle ./weave/cmd/weave
DIST      = pentad-$(VERSION)-$(shell $(GO) env GOOS)-$(shell $(GO) env GOARCH)

.PHONY: all tangler tangle untangle fmt build wasm html pdf handouts serve test lint cover bench fuzz soak install dist clean
.NOTPARALLEL:

# One run of the weaver makes every edition, so that the examples run only once.
all: build wasm
	$(BIN)/weave --playground $(WASM) -o build/html --paper $(PAPER) --pdf build/pentad.pdf --handouts build/handouts book

# The tangler needs nothing from gen/, which may be stale or missing.
tangler:
	@$(GO) build -o $(TANGLE) ./tangle/cmd/tangle

tangle: tangler
	$(TANGLE) book

untangle: tangler
	$(TANGLE) --untangle book

fmt: tangler
	gofmt -w $(wildcard *.go tangle weave)
	$(TANGLE) --fmt book
	$(TANGLE) book

build: tangle
	$(GO) build -o $(BIN)/ $(COMMANDS)

# The playground's engine, and the script that Go's WebAssembly needs beside it.
wasm: tangle
	GOOS=js GOARCH=wasm $(GO) build -buildvcs=false -ldflags=-s -o $(WASM)/pentad.wasm ./weave/cmd/playground
	cat "$$($(GO) env GOROOT)/lib/wasm/wasm_exec.js" > $(WASM)/wasm_exec.js

html: build wasm
	$(BIN)/weave --playground $(WASM) -o build/html book

pdf: build
	$(BIN)/weave --paper $(PAPER) --pdf build/pentad.pdf book

handouts: build
	$(BIN)/weave --paper $(PAPER) --handouts build/handouts book

serve: build wasm
	$(BIN)/weave --playground $(WASM) --serve --port $(PORT) book

test: tangler
	$(TANGLE) --overlay $(OVERLAY) book
	$(GO) test -overlay $(OVERLAY) $(if $(RUN),-run '$(value RUN)') $(TESTFLAGS) $(PKG)

lint: tangler
	$(TANGLE) --check book
	$(TANGLE) --fmt --check book
	@files=$$(gofmt -l $(wildcard *.go gen tangle weave)) && test -z "$$files" || \
		{ echo "gofmt would change:" $$files; exit 1; }
	$(GO) vet $(PKG)
	GOOS=js GOARCH=wasm $(GO) vet ./weave/cmd/playground
	staticcheck $(PKG)

bench: tangle
	$(GO) test -run '^$$' -bench . -benchtime 1x -timeout 60m .

# The counts of every test, and of the command that they run, go into one folder.
cover: tangle
	rm -rf build/cover && mkdir -p build/cover
	$(GO) test -timeout 60m -coverpkg ./... ./... -args -test.gocoverdir='$(CURDIR)/build/cover'
	$(GO) tool covdata textfmt -i build/cover -o build/cover.txt
	@awk -F '[ /]' 'NR > 1 { all[$$2] += $$(NF-1); if ($$NF) reached[$$2] += $$(NF-1) } \
		END { for (d in all) printf "%s/\t%.1f%% of statements\n", d, 100 * reached[d] / all[d] }' build/cover.txt | sort

# Go fuzzes one target at a time. Left to itself, it spends most of that time
# shrinking inputs that did not fail.
fuzz: tangle
	@set -e; for pkg in $$($(GO) list $(PKG)); do \
		for target in $$($(GO) test -list '^Fuzz' $$pkg | grep '^Fuzz' | grep -E '$(or $(value RUN),.)'); do \
			echo "$$pkg $$target"; \
			$(GO) test -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 1s $$pkg; \
		done; \
	done

soak: tangle
	$(GO) test -run TestRandom -timeout 0 . -random.count 20000 -random.rivals 1

install: build
	install -d '$(DESTDIR)$(PREFIX)/bin'
	install $(BIN)/pentad $(BIN)/tangle $(BIN)/weave '$(DESTDIR)$(PREFIX)/bin'

dist: all
	rm -rf build/dist/$(DIST)
	mkdir -p build/dist/$(DIST)
	cp -R $(BIN) $(WASM) build/html $(wildcard README.md LICEN[CS]E* build/pentad.pdf build/handouts) build/dist/$(DIST)
	tar -C build/dist -czf build/dist/$(DIST).tar.gz $(DIST)
	rm -rf build/dist/$(DIST)

clean:
	rm -rf build
