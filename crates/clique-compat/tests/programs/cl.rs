//! What `cl` does where the original is no guide, or is not installed.

use std::io::{BufRead, BufReader, Read};
use std::process::Stdio;
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use clique_formats::Format;
use clique_testing::{Random, reference};
use cliques::{Graph, Query};

use crate::sandbox::{Sandbox, as_sets};

const KITE: &str = "p edge 4 99\nn 1 +3\ne 1 2\ne 1 3\ne 2 3\ne 3 4\n";

#[test]
fn results_have_the_original_form() {
    for (arguments, expected) in [
        ("", "size=3, weight=5:   1 2 3\n"),
        ("-0", "size=3, weight=5:   0 1 2\n"),
        ("-u", "size=3, weight=5:   1 2 3\n"),
        ("-x -M 4", "size=2, weight=2:   3 4\n"),
        ("-r NONE", "size=3, weight=5:   1 2 3\n"),
        ("-m 6", ""),
        ("-w", "Heaviest clique: 5\n"),
        ("-w -u", "Largest clique: 3\n"),
    ] {
        let run = Sandbox::new().pipe(KITE, &format!("cl -q -q {arguments} -"));
        assert_eq!(run.err, "", "{arguments}");
        assert_eq!(run.success(), expected, "{arguments}");
    }
}

#[test]
fn weights_pass_32_bits() {
    let graph = "p edge 3 1\nn 1 2000000000\nn 2 5000000000\nn 3 6000000000\ne 1 2\n";
    for arguments in ["", "-a", "-m 6000000001", "-r default"] {
        let out = Sandbox::new().pipe(graph, &format!("cl {arguments} -")).success();
        assert_eq!(out, "size=2, weight=7000000000:   1 2\n", "{arguments}");
    }
}

#[test]
fn errors_name_their_cause() {
    let sandbox = Sandbox::new();
    sandbox.run("cl missing.clq").assert_fails(2, "cannot open missing.clq");
    sandbox.pipe(KITE, "cl -m 3 -M 2 -").assert_fails(1, "--min 3 is more than --max 2");
    sandbox.pipe("p edge 2 1\ne 1 3\n", "cl -").assert_fails(1, "line 2");
    sandbox.pipe("p edge 2 0\nn 2 0\n", "cl -").assert_fails(1, "0 for vertex 2");
    let sandbox = sandbox.with_variable("CLIQUE_THREADS", "many");
    sandbox.pipe(KITE, "cl -").assert_fails(1, "CLIQUE_THREADS");
}

#[test]
fn threads_keep_their_lines_whole() {
    let graph = Random::new(3).graph(150, 0.35);
    let sandbox = Sandbox::new().with_variable("CLIQUE_THREADS", "3");
    let out = sandbox.write_graph("g", &graph, Format::Dimacs).run("cl -a -0 -m 2 g").success();
    let cliques = as_sets(out.lines().map(|line| line.split_once(':').unwrap().1));
    assert_eq!(cliques, reference::cliques(&graph, &Query::all().min_size(2)));
}

#[test]
fn a_closed_pipe_ends_an_endless_listing_quietly() {
    let sandbox = Sandbox::new();
    sandbox.write_graph("g", &Random::new(0).graph(100, 1.0), Format::Dimacs);
    let mut command = sandbox.command("cl -q -q -a -m 1 g");
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 100]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &*output.stderr), (Some(141), &b""[..]));
}

#[test]
fn a_clique_goes_down_a_pipe_while_the_search_goes_on() {
    // The first 100 vertices are the only such clique, which no search of the others can prove.
    let clique = (0..100).flat_map(|u| (0..u).map(move |v| (u, v)));
    let hard = Random::new(0).graph(1200, 0.9);
    let edges = clique.chain(hard.edges().map(|(u, v)| (u + 100, v + 100)));
    let sandbox = Sandbox::new();
    sandbox.write_graph("g", &Graph::from_edges(1300, edges).unwrap(), Format::Dimacs);

    let mut child =
        sandbox.command("cl -q -q -r none -a -m 100 g").stdout(Stdio::piped()).spawn().unwrap();
    let (mut lines, (sender, first)) =
        (BufReader::new(child.stdout.take().unwrap()).lines(), mpsc::channel());
    thread::spawn(move || sender.send(lines.next()));
    // Only a line that is held back takes this long.
    let line = first.recv_timeout(Duration::from_secs(60));
    let is_searching = child.try_wait().unwrap().is_none();
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(line.unwrap().unwrap().unwrap().starts_with("size=100,") && is_searching);
}

#[test]
fn messages_spell_out_control_characters() {
    Sandbox::new().run("cl a\u{202e}\x1b[2J").assert_fails(2, r"a\u{202e}\u{1b}[2J");
}
