//! The other programs: how each is called, and where its answer is.

use std::env;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clique_core::{Graph, Vertex};
use clique_formats::Format::{Mace, MatrixMarket, Pace};
use regex_lite::Regex;

use super::call::{Call, Clock, Readiness, Reading};
use super::input::{DIMACS, Inputs, Layout};
use super::task::Task::{self, All, Independent, Max, Maximal};

#[derive(Debug)]
pub(super) struct Peer {
    pub(super) name: &'static str,
    program: &'static str,
    layout: Layout,
    /// The arguments for each task that it can do. `{}` stands for the input.
    calls: &'static [(Task, &'static str)],
    /// Patterns whose group is the answer; the first that matches counts.
    answer: &'static [&'static str],
    quirks: &'static [Quirk],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Quirk {
    /// It heeds vertex weights, which the others ignore.
    Weights,
    /// It exits with 1 when it succeeds.
    ExitsWithOne,
    /// It reads ready arrays, so searches are compared. The pattern finds its microseconds.
    TimesItself(&'static str),
    /// Python is slow to build its model, so the seconds that it prints count, against our whole run.
    BuildsModel,
    /// It gives the size of a vertex cover.
    Covers,
    /// It loads a table of binomials first, and counts in doubles, the empty set included.
    Binomials,
    /// It fills tables of a fixed size first.
    FillsTables,
    /// It leaves out the vertices that have no edge.
    SkipsIsolated,
    /// It prints a count for each size and no total, and knows no vertex past the last with an edge.
    BySize,
    /// It is a Python library, called by [`IGRAPH`]. Starting Python is not counted.
    Python,
}

const SLOW_STARTS: [Quirk; 3] = [Quirk::Binomials, Quirk::FillsTables, Quirk::Python];

const IGRAPH: &str = "
import sys, igraph
numbers = list(map(int, open(sys.argv[2]).read().split()))
graph = igraph.Graph(numbers[0], list(zip(numbers[2::2], numbers[3::2])))
if sys.argv[1] == 'max':
    print(graph.clique_number())
else:
    print(len(graph.maximal_cliques() if sys.argv[1] == 'maximal' else graph.cliques()))
";

/// CliSAT's own time limit is set out of reach: at that limit it prints its best as if proven.
#[rustfmt::skip]
const PEERS: &[Peer] = &[
    Peer::new("cliquer", "cliquer", DIMACS, &[(Max, "-q -q -w {}")],
        &[r"(?:Heaviest|Largest) clique: (\d+)"]).with(&[Quirk::Weights]),
    Peer::new("glasgow", "glasgow_clique_solver", DIMACS, &[(Max, "--format dimacs {}")],
        &[r"(?m)^omega = (\d+)"]),
    Peer::new("clisat", "CliSAT", DIMACS, &[(Max, "{} 1000000 1")], &[r"omega:(\d+)"]),
    Peer::new("clisat2", "CliSAT", DIMACS, &[(Max, "{} 1000000 2")], &[r"omega:(\d+)"]),
    Peer::new("momc", "momc", DIMACS, &[(Max, "{}")], &[r"Max_CLQ (\d+)"])
        .with(&[Quirk::ExitsWithOne]),
    Peer::new("tsm", "tsm", DIMACS, &[(Max, "{}")], &[r"(?m)^weight (\d+)"])
        .with(&[Quirk::Weights, Quirk::FillsTables]),
    Peer::new("pmc", "pmc", Layout::Standard(MatrixMarket), &[(Max, "-f {} -a 0 -t 1")],
        &[r"Size \(omega\): (\d+)", r"(?s)found clique of size (\d+).*found optimal solution"]),
    Peer::new("mcbrb", "MC-BRB", Layout::Arrays, &[(Max, "MC-BRB {}")],
        &[r"Maximum Clique Size: (\d+),.*Total Time"])
        .with(&[Quirk::TimesItself(r"Maximum Clique Size: .*Total Time: ([\d,]+)")]),
    Peer::new("wgyc", "wgyc", Layout::Standard(Pace), &[(Independent, "{}")],
        &[r"VC size:\s*(\d+)"]).with(&[Quirk::Covers]),
    Peer::new("mwis", "mwis", Layout::WeightedLists, &[(Independent, "-r {} -w -t 1000000")],
        &[r"(\d+)\s*$"]).with(&[Quirk::Weights]),
    Peer::new("cpsat", "cpsat", DIMACS, &[(Max, "{}"), (Independent, "{} --complement")],
        &[r"(?m)^weight (\d+)"]).with(&[Quirk::Weights, Quirk::BuildsModel]),
    Peer::new("naude", "naude", DIMACS, &[(Maximal, "{}")],
        &[r"(?m)^naude,(?:[^,]*,){8}(\d+),"]),
    Peer::new("qc", "qc", Layout::Arcs, &[(Maximal, "--input-file={} --algorithm=degeneracy")],
        &[r"(\d+) maximal cliques"]),
    Peer::new("qc-tomita", "qc", Layout::Arcs, &[(Maximal, "--input-file={} --algorithm=tomita")],
        &[r"(\d+) maximal cliques"]),
    Peer::new("mace", "mace", Layout::Standard(Mace), &[(Maximal, "M {}"), (All, "C {}")],
        &[r"^(\d+)\n"]),
    Peer::new("hbbmc", "hbbmc", Layout::BareEdges, &[(Maximal, "{}")], &[r"#mc = (\d+)"])
        .with(&[Quirk::FillsTables, Quirk::SkipsIsolated]),
    Peer::new("rmce", "rmce", Layout::Arcs, &[(Maximal, "{}")],
        &[r"Number of maximal cliques: (\d+)"]).with(&[Quirk::SkipsIsolated]),
    Peer::new("pivotscale", "pivotscale-sweep", Layout::BareEdges, &[(All, "-s -f {} -m")],
        &[r"(?s)clique count\s+-+(.*)"]).with(&[Quirk::BySize]),
    Peer::new("pivoter", "degeneracy_cliques", Layout::Edges, &[(All, "-i {} -t A -k 0 -d 0")],
        &[r"(\d+)\.\d+ total cliques"]).with(&[Quirk::Binomials]),
    Peer::new("igraph", "python3", Layout::Edges,
        &[(Max, "max {}"), (Maximal, "maximal {}"), (All, "all {}")],
        &[r"^(\d+)\n"]).with(&[Quirk::Python]),
];

impl Peer {
    const fn new(
        name: &'static str,
        program: &'static str,
        layout: Layout,
        calls: &'static [(Task, &'static str)],
        answer: &'static [&'static str],
    ) -> Peer {
        Peer { name, program, layout, calls, answer, quirks: &[] }
    }

    const fn with(self, quirks: &'static [Quirk]) -> Peer {
        Peer { quirks, ..self }
    }

    pub(super) fn named(name: &str) -> Result<&'static Peer> {
        PEERS.iter().find(|peer| peer.name == name).with_context(|| {
            let names: Vec<_> = PEERS.iter().map(|peer| peer.name).collect();
            format!("there is no peer named {name}; the names are {}", names.join(", "))
        })
    }

    /// The time of ours that is fair beside its own.
    pub(super) fn our_clock(&self) -> Clock {
        let times_itself = self.quirks.iter().any(|quirk| matches!(quirk, Quirk::TimesItself(_)));
        if times_itself { Clock::Search } else { Clock::Process }
    }

    pub(super) fn readiness(
        &self,
        task: Task,
        inputs: &Inputs,
        folder: Option<&Path>,
    ) -> Result<Readiness> {
        let able = !inputs.graph.is_weighted() || task.is_counted() || self.has(Quirk::Weights);
        let arguments = self.calls.iter().find(|call| able && call.0 == task).map(|call| call.1);
        let Some(arguments) = arguments else { return Ok(Readiness::Absent("cannot answer this")) };
        let Some(program) = self.find(folder) else { return Ok(Readiness::Absent("not found")) };
        let call = |name, graph| {
            inputs
                .file(name, graph, self.layout)
                .map(|input| self.call(&program, arguments, &input))
        };
        let triangle = Graph::from_edges(3, [(0, 1), (0, 2), (1, 2)])?;
        let starts_slowly = self.quirks.iter().any(|quirk| SLOW_STARTS.contains(quirk));
        let start_up = starts_slowly.then(|| call("triangle", &triangle)).transpose()?;
        Ok(Readiness::Ready { call: call("input", &inputs.graph)?, start_up })
    }

    /// The answer in what the peer printed, standard output first. The `seconds` of its process
    /// count, unless it reports its own.
    pub(super) fn read(&self, output: &str, graph: &Graph, mut seconds: f64) -> Option<Reading> {
        let find = |pattern: &str| {
            let pattern = Regex::new(pattern).expect("the patterns are valid");
            Some(pattern.captures(output)?[1].replace(',', ""))
        };
        let mut answer = self.answer.iter().find_map(|pattern| find(pattern))?;
        let is_isolated = |&vertex: &Vertex| graph.degree(vertex) == 0;
        for quirk in self.quirks {
            match quirk {
                Quirk::Binomials => answer = (answer.parse::<f64>().ok()? - 1.0).to_string(),
                Quirk::Covers => {
                    answer = graph.vertex_count().checked_sub(answer.parse().ok()?)?.to_string()
                }
                Quirk::TimesItself(pattern) => seconds = find(pattern)?.parse::<f64>().ok()? / 1e6,
                Quirk::BuildsModel => seconds = find(r"seconds (\S+)")?.parse().ok()?,
                Quirk::SkipsIsolated => {
                    let isolated = graph.vertices().filter(is_isolated).count() as u64;
                    answer = (answer.parse::<u64>().ok()? + isolated).to_string();
                }
                Quirk::BySize => {
                    let counts =
                        answer.split_whitespace().skip(1).step_by(2).map(str::parse::<u128>);
                    let unseen = graph.vertices().rev().take_while(is_isolated).count() as u128;
                    answer = (counts.sum::<Result<u128, _>>().ok()? + unseen).to_string();
                }
                Quirk::Weights | Quirk::ExitsWithOne | Quirk::FillsTables | Quirk::Python => {}
            }
        }
        Some(Reading { answer, seconds, nodes: None })
    }

    /// Whether its `answer` is `expected`, as nearly as it can count.
    pub(super) fn agrees(&self, answer: &str, expected: &str) -> bool {
        const EXACT_IN_A_DOUBLE: f64 = (1u64 << 53) as f64;
        let rounded = |(found, expected): (f64, f64)| {
            expected > EXACT_IN_A_DOUBLE && (found / expected - 1.0).abs() < 1e-9
        };
        let as_doubles = answer.parse().ok().zip(expected.parse().ok());
        answer == expected || self.has(Quirk::Binomials) && as_doubles.is_some_and(rounded)
    }

    pub(super) fn success_code(&self) -> i32 {
        self.has(Quirk::ExitsWithOne).into()
    }

    fn has(&self, quirk: Quirk) -> bool {
        self.quirks.contains(&quirk)
    }

    fn find(&self, folder: Option<&Path>) -> Option<PathBuf> {
        let path = env::var_os("PATH").unwrap_or_default();
        let folders = folder.map(Path::to_owned).into_iter().chain(env::split_paths(&path));
        let found = folders.map(|folder| folder.join(self.program)).find(|file| file.is_file())?;
        std::path::absolute(found).ok()
    }

    fn call(&self, program: &Path, arguments: &str, input: &Path) -> Call {
        let fill = |argument: &str| argument.replace("{}", &input.to_string_lossy()).into();
        let script = if self.has(Quirk::Python) { &["-c", IGRAPH][..] } else { &[] };
        let arguments = script.iter().copied().chain(arguments.split(' ')).map(fill).collect();
        Call { program: program.to_owned(), arguments, cpu: None }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn answers_are_found_in_what_peers_print() -> Result<()> {
        let cases = [
            ("pmc", "Heuristic found clique of size 16 in 1 s\nSize (omega): 17\n", Some("17")),
            ("pmc", "found clique of size 9 in 1 s\nHeuristic found optimal solution.", Some("9")),
            ("pmc", "Heuristic found clique of size 16 in 1 s\n", None),
            (
                "naude",
                "naude,g.clq,200,9876,43.3,12,912706,279844,11437,431586,0.1",
                Some("431586"),
            ),
            ("wgyc", "VC size: 3\n", Some("7")),
            ("mwis", "reduced to 12\n345\n", Some("345")),
            ("mace", "6\n0\n0\n6\niters=6\n", Some("6")),
            ("pivoter", "1, 3.000000\n8.000000 total cliques\n", Some("7")),
            ("hbbmc", "#mc = 2, runtime = 0.1 ms\n", Some("8")),
            ("rmce", "***Number of maximal cliques: 2\n", Some("8")),
            (
                "pivotscale",
                "   k |   clique count\n-----\n   1    6\n   2    4\n   3    1\n",
                Some("15"),
            ),
        ];
        let graph = Graph::from_edges(10, [(0, 1), (4, 5)])?;
        for (name, output, expected) in cases {
            let answer = Peer::named(name)?.read(output, &graph, 9.0).map(|reading| reading.answer);
            assert_eq!(answer.as_deref(), expected, "{name}");
        }
        let output = "Maximum Clique Size: 17, Max Depth: 0, Total Time: 1,500,000";
        assert_eq!(
            Peer::named("mcbrb")?.read(output, &graph, 9.0).map(|reading| reading.seconds),
            Some(1.5)
        );
        Ok(())
    }

    #[test]
    fn only_a_count_past_53_bits_may_be_rounded() -> Result<()> {
        let (pivoter, mace) = (Peer::named("pivoter")?, Peer::named("mace")?);
        assert!(pivoter.agrees("243964372507993200", "243964372507993193"));
        assert!(!mace.agrees("243964372507993200", "243964372507993193"));
        assert!(!pivoter.agrees("265000970844", "265000970843"));
        Ok(())
    }
}
