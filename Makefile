GO ?= go
BIN := build/bin

.PHONY: all tangler tangle build html

all: build html

tangler:
	@$(GO) build -o $(BIN)/tangle ./tangle/cmd/tangle

tangle: tangler
	$(BIN)/tangle book

build: tangle
	$(GO) build -o $(BIN)/ $(addprefix ./,$(wildcard weave/cmd/weave)) $$(test -d gen/cmd/pentad && echo ./gen/cmd/pentad) ./tangle/cmd/tangle

html: build
	$(BIN)/weave -o build/html book
