#!/usr/bin/env bash
# store.sh RELEASE: has the programs on PATH write RELEASE/stored from RELEASE/inputs.
set -euo pipefail
mkdir -p "$1/stored"
cd "$1/stored"

for extension in clq b gb grh matrix csv tsv txt graph mtx g6; do
    for graph in plain.clq weighted.clq named.csv; do
        clique convert --quiet "../inputs/$graph" "written-${graph%.*}.$extension"
    done
    clique convert --quiet ../inputs/plain.clq "written-plain.$extension.gz"
done
clique list --quiet ../inputs/named.csv --output listed.csv
clique count --quiet ../inputs/named.csv --per-vertex --output counted.tsv
CLIQUE_SEED=1 crgraph crgraph.txt 8 0.5

# Rows that are measured, lack their peer, and time out.
bench() {
    xtask bench --corpus ../inputs --suites-file ../inputs/suites.tsv --save bench.json --runs 1 \
        --clique "$(command -v clique)" "$@"
}
rm -f bench.json
bench
bench --against nothing --timeout 0
