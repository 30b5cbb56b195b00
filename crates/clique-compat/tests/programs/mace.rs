use clique_formats::Format;
use clique_testing::{Random, reference, small_graphs};
use cliques::{Query, Vertex};

use crate::sandbox::{Sandbox, as_sets, sorted_lines};

/// A triangle with a tail, and a vertex alone.
const KITE: &str = "1,2\n2\n3\n\n\n";

fn with_kite() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("g", KITE);
    sandbox
}

fn count_lines(cliques: &[Vec<Vertex>]) -> String {
    let Some(largest) = cliques.iter().map(Vec::len).max() else { return String::new() };
    let of_size = |size| cliques.iter().filter(|clique| clique.len() == size).count();
    let counts = [cliques.len()].into_iter().chain((0..=largest).map(of_size));
    counts.map(|count| format!("{count}\n")).collect()
}

#[test]
fn cliques_and_counts_match_the_reference() {
    let sandboxes = [Sandbox::new(), Sandbox::new().with_variable("CLIQUE_THREADS", "2")];
    for (graph, sandbox) in small_graphs(4, 24).zip(sandboxes.iter().cycle()) {
        sandbox.write_graph("g", &graph, Format::Mace);
        for (request, query) in [
            ("M", Query::maximal()),
            ("C", Query::all()),
            ("M -l 2 -u 3", Query::maximal().min_size(2).max_size(3)),
            ("C -u 4 -l 3", Query::all().min_size(3).max_size(4)),
        ] {
            let expected = reference::cliques(&graph, &query);
            let counts = count_lines(&expected);
            assert_eq!(sandbox.run(&format!("mace {request} g")).success(), counts);
            assert_eq!(sandbox.run(&format!("mace {request} g out")).success(), counts);
            assert_eq!(as_sets(sandbox.read("out").lines()), expected, "{request}");
        }
    }
}

#[test]
fn letters_choose_what_is_said() {
    let sandbox = with_kite();
    let counts = "3\n0\n1\n1\n1\n";
    for (letters, out, err) in [
        ("M", counts, "mace: searching 5 vertices and 4 edges\n"),
        ("CMq", counts, ""),
        ("M_", "", ""),
        ("Mq%", counts, "mace: finished after 3 cliques\n"),
        ("MqS", counts, "mace: finished after 3 cliques\n"),
        ("MqV", counts, "mace: warning: the letter 'V' is ignored\n"),
    ] {
        let run = sandbox.run(&format!("mace {letters} g"));
        assert_eq!(run.err, err, "{letters}");
        assert_eq!(run.success(), out, "{letters}");
    }
}

#[test]
fn output_is_separated_renumbered_and_appended() {
    let sandbox = with_kite();
    sandbox.write("table", "10,11\n12 13 5000000000\n").write("out", "old\n");
    let out = sandbox.run("mace M -l 3 -, ; -Q table g -").success();
    assert_eq!(out, "10;11;12\n1\n0\n0\n0\n1\n");
    sandbox.run("mace M+ -u 1 -Q table g out").success();
    assert_eq!(sandbox.read("out"), "old\n5000000000\n");
    sandbox.run("mace M -u 1 g out").success();
    assert_eq!(sandbox.read("out"), "4\n");
}

#[test]
fn a_limit_fails_only_if_it_leaves_cliques_out() {
    for sandbox in [with_kite(), with_kite().with_variable("CLIQUE_THREADS", "2")] {
        for (limit, printed, code) in [(1, 1, 1), (9, 9, 1), (10, 10, 0), (11, 10, 0), (0, 10, 0)] {
            let run = sandbox.run(&format!("mace C -# {limit} g out"));
            let cliques = as_sets(sandbox.read("out").lines());
            assert_eq!((cliques.len(), run.code), (printed, Some(code)), "{limit}");
            assert_eq!(run.out, count_lines(&cliques));
        }
    }
}

#[test]
fn the_letter_s_stops_after_a_million() {
    let sandbox = Sandbox::new();
    let run =
        sandbox.write_graph("g", &Random::new(0).graph(60, 1.0), Format::Mace).run("mace Cs g");
    assert_eq!((run.out.lines().next(), run.code), (Some("1000000"), Some(1)));
}

#[test]
fn every_spelling_of_a_graph_is_read() {
    let sandbox = Sandbox::new();
    for (letters, text) in [
        ("M_", "\n2 3\n3\n4\n\n"),
        ("M_", "\n2;3\n1 3\n1x2x4\n3\n"),
        ("M_", "\r\n2,3\r\n3\r\n4"),
        ("Me_", "1 2\n2 3\n1 3\n3 4\n"),
        ("Me_", "\u{feff}# 9 9\r\n1,2,7\r\n\r\n2 1\r3\t2\n1 3\n3 3\n4 3"),
    ] {
        let out = sandbox.write("g", text).run(&format!("mace {letters} g -")).success();
        assert_eq!(sorted_lines(&out), ["0", "1 2 3", "3 4"], "{text:?}");
    }
}

#[test]
fn bad_input_leaves_the_output_alone() {
    let sandbox = with_kite();
    sandbox.write("out", "kept").write("short", "1 2").write("half", "0 1\n2\n");
    sandbox.write("huge", "99999999999\n").write("wide", b"\xff\xfe0\0 \x001\0");
    for (arguments, cause) in [
        ("M missing", "missing"),
        ("M huge", "line 1"),
        ("Me half", "half: line 2: expected the numbers of two vertices"),
        ("Me wide", "UTF-16"),
        ("M -Q short g", "each of 5 vertices, found 2"),
        ("M -Q missing g", "cannot read missing"),
        ("M -l x g", "-l: expected a whole number"),
        ("M -z 1 g", "no option \"-z\""),
        ("q g", "M or C"),
    ] {
        sandbox.run(&format!("mace {arguments} out")).assert_fails(1, cause);
        assert_eq!(sandbox.read("out"), "kept");
    }
    sandbox.run("mace").assert_fails(1, "usage");
    sandbox.run("mace M -l").assert_fails(1, "needs a value");
    sandbox.run("mace M g missing/out").assert_fails(1, "cannot write missing/out");
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    with_kite().run("mace M g /dev/full").assert_fails(1, "cannot write /dev/full");
}

#[cfg(target_os = "linux")]
#[test]
fn a_vertex_number_that_memory_cannot_hold_is_refused_before_any_is_taken() {
    let last = cliques::Graph::MAX_VERTICES as u64 - 1;
    let Err(refusal) = clique_formats::GraphFile::afford(24 * (last + 1) + 8) else {
        return crate::sandbox::say_skipped("this machine has the memory for any graph");
    };
    let sandbox = Sandbox::new();
    // Should the check be missing, the limit spares the machine, and the message has another size.
    let script = format!("ulimit -v 1000000; exec {} Me edges", env!("CARGO_BIN_EXE_mace"));
    sandbox.write("edges", format!("0 {last}\n")).write("run", script);
    sandbox.run("sh run").assert_fails(1, &refusal.to_string());
}
