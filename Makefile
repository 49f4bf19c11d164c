ADDR ?= 127.0.0.1:8080

MKSITE := go run ./server/cmd/mksite

.PHONY: run dist sizes

run:
	$(MKSITE) -quick -out build/site -serve $(ADDR)

dist:
	$(MKSITE) -out dist

sizes:
	$(MKSITE) -sizes
