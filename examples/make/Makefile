# Draws each .few file as TikZ, for \input. Try also: make svg, make check.
FEWLINES ?= fewlines
SOURCES := $(wildcard *.few)

all: $(SOURCES:%.few=out/%.tikz)
svg: $(SOURCES:%.few=out/%.svg)

out/%.tikz: %.few | out
	$(FEWLINES) $< -o $@

out/%.svg: %.few | out
	$(FEWLINES) $< -o $@

out:
	mkdir -p $@

# For CI, where the figures are committed: fails unless they are current.
check:
	$(FEWLINES) $(SOURCES) --output-dir out --check

.PHONY: all svg check
