//! `cl` against the original, which Debian calls `cliquer`.

use std::env;
use std::process::Command;

use clique_formats::Format;
use clique_testing::{Random, reference};
use cliques::Graph;

use crate::sandbox::{Run, Sandbox, say_skipped, sorted_lines};

const ORDERINGS: [&str; 7] =
    ["none", "reverse", "default", "unweighted-coloring", "weighted-coloring", "degree", "random"];

fn has_cliquer() -> bool {
    // A link from that name to our `cl` would agree with anything.
    let help = Command::new("cliquer").arg("-h").output();
    let found = help.is_ok_and(|help| !String::from_utf8_lossy(&help.stdout).contains("CLIQUE_"));
    if !found {
        let is_required = env::var_os("CLIQUE_REQUIRE_CLIQUER").is_some();
        assert!(!is_required, "CLIQUE_REQUIRE_CLIQUER is set, and cliquer is not installed");
        say_skipped("cl was not compared with cliquer, which is not installed");
    }
    found
}

/// The original's `-0` is broken, and ours stands for its `--from-0`.
fn run_both(sandbox: &Sandbox, input: &[u8], arguments: &str) -> (Run, Run) {
    let mended = format!("cliquer {arguments}").replace(" -0 ", " --from-0 ");
    let (ours, theirs) =
        (sandbox.pipe(input, &format!("cl {arguments}")), sandbox.pipe(input, &mended));
    assert_eq!(ours.code, theirs.code, "cl {arguments}: {ours:?} against {theirs:?}");
    (ours, theirs)
}

/// Every combination of the flags that change the answer. The rest are drawn at random.
fn compare_flags(graph: &Graph, random: &mut Random) {
    let sandbox = Sandbox::new();
    sandbox.write_graph("ascii", graph, Format::Dimacs);
    sandbox.write_graph("binary", graph, Format::DimacsBinary);
    let input = std::fs::read(sandbox.path(["ascii", "binary"][random.below(2)])).unwrap();
    for (unweighted, maximal) in [(false, false), (false, true), (true, false), (true, true)] {
        let searched = if unweighted { graph.without_weights() } else { graph.clone() };
        let best = reference::maximum_weight(&searched);
        let middle = 1 + random.below(best as usize) as u64;
        let bounds = [
            String::new(),
            "-m 0 -M 0".to_owned(),
            format!("-m {middle}"),
            format!("--min {best}"),
            format!("--min={}", best + 1),
            format!("-M{middle}"),
            format!("-m {middle} --max {middle}"),
            format!("-m {} --max={best}", middle.div_ceil(2)),
            format!("-m 0 -M {middle}"),
        ];
        for bounds in bounds {
            let ordering = ORDERINGS[random.below(ORDERINGS.len())];
            let mut pick = |choices: &[&str]| choices[random.below(choices.len())].to_owned();
            let request = [
                if unweighted { pick(&["-u", "--unweighted"]) } else { String::new() },
                if maximal { pick(&["-x", "--maximal"]) } else { String::new() },
                pick(&["", "", &format!("-r {ordering}"), &format!("--reorder {ordering}")]),
                pick(&["", "", "-0", "--from-0"]),
                pick(&["", "-q", "-qq", "--quiet -q"]),
                bounds,
                pick(&["ascii", "binary", "-"]),
            ];
            let both = |mode| run_both(&sandbox, &input, &format!("{mode} {}", request.join(" ")));

            let (ours, every) = both(pick(&["-a", "--all", "-s -a"]));
            assert_eq!(sorted_lines(&ours.out), sorted_lines(&every.out), "-a {request:?}");
            let (ours, theirs) = both(pick(&["-w", "--weight", "-a -w"]));
            assert_eq!(ours.out, theirs.out, "-w {request:?}");
            let (ours, theirs) = both(pick(&["", "-s", "--single", "-a -s"]));
            assert_eq!(ours.out.lines().count(), theirs.out.lines().count(), "{request:?}");
            let meets_request = |line| every.out.lines().any(|other| other == line);
            assert!(ours.out.lines().all(meets_request), "{request:?}: {ours:?}");
        }
    }
}

#[test]
fn flags_agree_without_weights() {
    if has_cliquer() {
        let mut random = Random::new(1);
        for (vertex_count, density) in [(1, 0.0), (9, 0.15), (14, 0.7), (70, 0.2)] {
            compare_flags(&random.graph(vertex_count, density), &mut random);
        }
    }
}

#[test]
fn flags_agree_with_weights() {
    if has_cliquer() {
        let mut random = Random::new(2);
        for (vertex_count, density, weights) in
            [(10, 0.2, 1..=9), (14, 0.7, 1..=3), (12, 0.5, 3..=3), (70, 0.2, 1..=200)]
        {
            let graph = random.graph(vertex_count, density);
            compare_flags(&random.weighted(&graph, weights), &mut random);
        }
    }
}

#[test]
fn odd_arguments_and_files_agree() {
    if !has_cliquer() {
        return;
    }
    let sandbox = Sandbox::new();
    let triangle = "e 1 2\ne 2 3\ne 1 3\n";
    let agree = |text: &str, arguments| {
        let (ours, theirs) = run_both(sandbox.write("g", text), b"", arguments);
        assert_eq!(sorted_lines(&ours.out), sorted_lines(&theirs.out), "{arguments} on {text:?}");
    };
    #[rustfmt::skip]
    let arguments = [
        "g -a", "-- g", "--al --unw g", "-axm2 g", "-a -m 1 -m 3 g", "-a -m 0 -m 2 -M 2 g", "-qqq g",
        "-w -m 3 -M 2 g", "-q", "g g", "missing", ".", "-z g", "--ma 2 g", "-m x g", "-m -1 g",
        "-M 2x g", "g -m", "-r deg g", "-",
        "-r NONE g", "--reorder Weighted-Coloring g", "-a -m +2 -M +2 g",
    ];
    for arguments in arguments {
        agree(&format!("p edge 4 3\n{triangle}"), arguments);
    }
    #[rustfmt::skip]
    let heads = [
        "p edge 4 99\n", "p edge 4 0\n", "c note\n\np col 4 3\ne 2 1\ne 4 4\n", "p edge 4 3\nk 1\n",
        "p edge 4 3\nn 4 7\n", "p edge 4 3\nn 4 0\n", "p edge 4 3\nn 4 -1\n", "p edge 4 3\nn 4 1.5\n",
        "p edge 2 3\n", "p edge 4 3\ne 0 1\n", "p edge 4 3\ne 1\n", "p edge 4 3\nn 5 1\n", "",
        "p edge 4 3\nn 1 +4\n",
    ];
    for head in heads {
        agree(&format!("{head}{triangle}"), "-a g");
    }
    agree("p edge 0 0\n", "g");
    for help in ["", "-h", "--help"] {
        let (ours, _) = run_both(&sandbox, b"", help);
        assert!(ours.out.contains("--maximal"), "{ours:?}");
    }
}
