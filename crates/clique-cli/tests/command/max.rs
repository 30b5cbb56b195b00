use cliques::{Algorithm, Question};
use serde_json::json;

use crate::folder::Folder;

#[test]
fn the_clique_is_the_data_and_the_summary_is_apart() {
    let run = Folder::new().run("max cities.csv").exits(0);
    assert_eq!(run.stdout, "Oslo \"New York\" 東京\n");
    let run = run.says("edges, 4 vertices, 4 edges, read in").says("size 3, proven optimal");
    run.says("node").says("searched in");
}

#[test]
fn quiet_leaves_only_the_data() {
    let run = Folder::new().run("max weighted.clq --quiet").exits(0);
    assert_eq!((&*run.stdout, &*run.stderr), ("4 5\n", ""));
}

#[test]
fn json_gives_weights_in_the_units_of_the_file() {
    let best = Folder::new().json("max weighted.clq");
    let fields = ["size", "weight", "vertices", "optimal", "upper_bound"].map(|key| &best[key]);
    assert_eq!(json!(fields), json!([2, 3.5, [4, 5], true, 3.5]));
    assert!(best["nodes"].is_u64() && best["seconds"].is_f64() && best["algorithm"].is_string());
}

#[test]
fn every_algorithm_finds_every_optimum() {
    let folder = Folder::new();
    for algorithm in Algorithm::answering(Question::MaximumSize) {
        let found =
            folder.lines(&format!("max weighted.clq --unweighted --all --algorithm {algorithm}"));
        assert_eq!(found, ["1 2 3", "2 3 4"], "{algorithm}");
    }
    assert_eq!(folder.lines("max kite.clq --all --limit 1").len(), 1);
    assert_eq!(
        folder.json("max weighted.clq --all"),
        json!({"size": 2, "weight": 3.5, "vertices": [4, 5]})
    );
}

#[test]
fn containing_and_complement_change_the_question() {
    let folder = Folder::new();
    assert_eq!(folder.output("max kite.clq --containing 5"), "4 5\n");
    assert_eq!(folder.output("max kite.clq --containing 4 --containing 2"), "2 3 4\n");
    assert_eq!(folder.output("max kite.clq --complement --containing 4"), "1 4 6\n");
}

#[test]
fn at_least_gives_the_best_clique_or_nothing() {
    let folder = Folder::new();
    assert_eq!(folder.output("max weighted.clq --at-least 3.5"), "4 5\n");
    assert_eq!(folder.lines("max kite.clq --at-least 2 --all"), ["1 2 3", "2 3 4"]);
    for request in [
        "weighted.clq --at-least 3.51",
        "kite.clq --at-least 3 --containing 5",
        "kite.clq --at-least 1e30",
    ] {
        assert_eq!(
            folder.run(&format!("max {request}")).exits(0).says("or more, proven").stdout,
            ""
        );
        assert_eq!(folder.output(&format!("max {request} --all")), "");
        let best = folder.json(&format!("max {request}"));
        assert_eq!(json!([best["size"], best["optimal"]]), json!([0, true]));
    }
}

#[test]
fn weights_can_come_from_another_file() {
    let folder = Folder::new();
    folder.write("weights.csv", "Lima,2.5\n\"New York\",1.25\n");
    let best = folder.json("max cities.csv --weights weights.csv");
    assert_eq!(json!([best["weight"], best["vertices"]]), json!([3.5, ["東京", "Lima"]]));
    folder.feed("max cities.csv --weights -", "Oslo,1\nRome,2\n").fails(1, "Rome").says("line 2");
}

#[test]
fn no_clique_is_no_output() {
    let folder = Folder::new();
    for request in ["max empty.clq", "max kite.clq --containing 1 --containing 4"] {
        assert_eq!(folder.output(request), "");
        assert_eq!(folder.output(&format!("{request} --all")), "");
        let best = folder.json(request);
        assert_eq!(json!([best["size"], best["vertices"], best["optimal"]]), json!([0, [], true]));
    }
}

#[test]
fn a_clique_of_thousands_needs_no_deep_stack() {
    let folder = Folder::new();
    folder.write("pairs.clq", "p edge 2000 3\ne 1 2\ne 3 4\ne 5 6\n");
    assert_eq!(folder.json("max pairs.clq --complement")["size"], 1997);
    assert_eq!(folder.output("count pairs.clq --complement --by-size"), "1997\t8\n");
}

#[test]
fn verbose_tells_of_each_reduction_and_search() {
    let folder = Folder::new();
    folder.output("generate uniform 200 0.6 -o g.clq");
    let told = folder.run("max g.clq --verbose --threads 1").exits(0).says("cores: 200 of 200");
    told.says("tabu-search: admitted").says("branch-and-bound: work").says(", finished");
    folder
        .run("independent kite.clq --algorithm branch-reduce -v")
        .exits(0)
        .says("reductions: 0 of");
}
