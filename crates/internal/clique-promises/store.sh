#!/usr/bin/env bash
# store.sh RELEASE: has the `clique` on PATH write RELEASE/stored from RELEASE/inputs.
set -euo pipefail
mkdir -p "$1/stored"
cd "$1/stored"

clique() {
    command clique --quiet "$@"
}

for extension in s6 gr graphml json; do
    for graph in plain.clq weighted.clq named.csv; do
        clique convert "../inputs/$graph" "written-${graph%.*}.$extension"
    done
done

# With the two weighted ones, the first slice of a search misses the optimum. So a resumed search
# that drops its tasks gives a wrong answer.
clique generate uniform 170 0.88 --max-weight 1000 --seed 15 --output dense-weighted.b
clique generate uniform 170 0.08 --max-weight 1000 --seed 9 --output sparse-weighted.b
clique generate uniform 170 0.85 --seed 14 --output dense.g6
clique generate uniform 160 0.12 --seed 10 --output sparse.g6
clique generate uniform 190 0.05 --seed 3 --output reducible.g6
clique generate uniform 100 0.7 --output medium.g6
clique generate uniform 60 0.5 --output small.g6

# interrupt NAME PATTERN COMMAND...: leaves an unfinished NAME.state that matches PATTERN.
interrupt() {
    local state=$1.state pattern=$2 code
    shift 2
    for microseconds in $(seq 500 20 40000); do
        rm -f "$state"
        code=0
        clique "$@" --checkpoint "$state" --threads 1 --time-limit "${microseconds}e-6" \
            >/dev/null 2>&1 || code=$?
        [ $code = 3 ] && grep -qsE "$pattern" "$state" && return
    done
    echo "no time limit stops this halfway: $*" >&2 && false
}
has_searched='"nodes":[1-9]'
has_counted='"by_size":\[[^]]*[1-9][0-9]{3}'
interrupt max "$has_searched" max dense.g6
interrupt max-weighted "$has_searched" max dense-weighted.b
interrupt independent "$has_searched" independent sparse.g6
interrupt cover "$has_searched" cover sparse-weighted.b
interrupt count "$has_counted" count medium.g6
interrupt count-per-vertex "$has_counted" count medium.g6 --kind all --per-vertex
interrupt count-part "$has_counted" count medium.g6 --part 2/3
interrupt list '"position":[1-9]' list medium.g6 --min-size 14 --output listed.txt

# parts NAME COMMAND...
parts() {
    for part in 1 2 3; do
        clique "${@:2}" --part $part/3 --json --output "part-$1-$part.json"
    done
}
parts max max ../inputs/plain.clq
parts heaviest max dense-weighted.b
parts named max ../inputs/named.csv --weights ../inputs/weights.csv
parts count count medium.g6
parts per-vertex count ../inputs/named.csv --kind all --per-vertex
