//! The examples at the end of `--help`.

pub(super) const TOP: &str = "\
A clique is a group of vertices that are all adjacent to each other. The format
of a graph file is detected: edge lists (CSV, TSV, SNAP), DIMACS, METIS, Matrix
Market and more, gzipped or not.

Examples:
  clique max friends.csv                    The largest group who all know each other
  clique list friends.csv --containing Ada  Every such group with Ada that cannot grow
  clique count graph.clq --kind all         The number of all cliques
  clique max --help                         The flags of a command

Exit codes:
  0    The answer is complete, or --limit was reached
  1    Bad input, a failed read or write, or a failed check
  2    Usage error
  3    Time limit; what was found is printed
  130  Ctrl-C; what was found is printed";

pub(super) const MAX: &str = "\
Examples:
  clique max friends.csv                    The largest group who all know each other
  clique max friends.csv --all              Every group of that size
  clique max bids.csv --weights prices.csv  The group of the greatest total weight
  clique max code.clq --at-least 21         A clique of 21 or more, if there is one
  clique max hard.clq --time-limit 10m      The best clique found in ten minutes";

pub(super) const INDEPENDENT: &str = "\
Examples:
  clique independent relatives.csv                    The most samples with no two related
  clique independent relatives.csv --containing Ada   The most that keep Ada
  clique independent overlaps.csv --weights rank.csv  The map labels of the greatest total rank";

pub(super) const COVER: &str = "\
Examples:
  clique cover relatives.csv           The fewest samples to drop, to leave no two related
  clique cover relatives.csv --stable  The same ones, whatever the order of the rows";

pub(super) const LIST: &str = "\
Examples:
  clique list friends.csv                      Every group that cannot grow
  clique list friends.csv --containing Ada     Those with Ada in them
  clique list friends.csv --min-size 5 --json  Those of five or more, as JSON lines
  clique list graph.clq --kind all --size 3    Every triangle";

pub(super) const COUNT: &str = "\
Examples:
  clique count graph.clq                                   Maximal cliques
  clique count graph.clq --kind all --by-size              All cliques, for each size
  clique count graph.clq --kind all --size 3 --per-vertex  The triangles at each vertex";

pub(super) const CHECK: &str = "\
Examples:
  clique check graph.clq answers.txt                 Exit 1 unless every line is a clique
  clique check graph.clq answers.txt --kind maximal  And none can grow
  clique max graph.clq | clique check graph.clq -    Check standard input";

pub(super) const INFO: &str = "\
Examples:
  clique info network.txt.gz                See how a file is read
  clique info table.csv --header no --json  Take its first row as an edge, and print JSON";

pub(super) const CONVERT: &str = "\
Examples:
  clique convert friends.csv friends.clq        An edge list to DIMACS
  clique convert graph.clq graph.mtx.gz         Matrix Market, gzipped
  clique convert graph.clq - --to graph6        To standard output
  clique convert in.clq out.clq --complement    The complement";

pub(super) const GENERATE: &str = "\
Examples:
  clique generate uniform 200 0.9 --seed 7 --output random.clq
  clique generate power-law 100000 1000000 --plant 40 --output network.csv.gz
  clique generate hamming 8 4 | clique max -";

pub(super) const COMPLETIONS: &str = "\
Examples:
  clique completions bash > ~/.local/share/bash-completion/completions/clique
  clique completions fish > ~/.config/fish/completions/clique.fish
  clique completions zsh > ~/.zfunc/_clique";
