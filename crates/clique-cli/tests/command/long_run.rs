use std::path::Path;
use std::process::Stdio;
use std::time::Duration;
use std::{fs, thread};

use serde_json::json;

use crate::folder::Folder;

fn with_graph(recipe: &str) -> Folder {
    let folder = Folder::new();
    folder.output(&format!("generate {recipe} -o g.clq"));
    folder
}

/// Kills the command a dozen times, each soon after it has saved, and then lets it finish.
fn after_kills(folder: &Folder, request: &str) -> String {
    let (saving, state) =
        (format!("{request} --checkpoint state"), || fs::read(folder.path("state")).ok());
    let mut kills = 0;
    for round in 0..12 {
        let mut command =
            folder.command(&format!("{saving} --checkpoint-every 1ms --threads {}", 1 + round % 3));
        let (before, mut child) =
            (state(), command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap());
        while state() == before && child.try_wait().unwrap().is_none() {
            thread::sleep(Duration::from_millis(1));
        }
        thread::sleep(Duration::from_micros(700 * (round * 5 % 12)));
        child.kill().unwrap();
        kills += usize::from(!child.wait().unwrap().success());
    }
    let answer = folder.output(&saving);
    assert!(kills > 0 && state().is_none(), "{request}");
    answer
}

#[test]
fn a_search_that_is_killed_again_and_again_ends_with_the_whole_answer() {
    for (recipe, request) in
        [("uniform 220 0.8", "max g.clq"), ("uniform 170 0.06", "independent g.clq")]
    {
        let folder = with_graph(recipe);
        let size = |line: String| line.split_whitespace().count();
        assert_eq!(size(after_kills(&folder, request)), size(folder.output(request)));
    }
    let folder = with_graph("uniform 130 0.65");
    for request in ["count g.clq --by-size", "count g.clq --kind all --by-size"] {
        assert_eq!(after_kills(&folder, request), folder.output(request));
    }
    after_kills(&folder, "list g.clq --min-size 10 -o out.txt");
    let mut lines: Vec<_> = folder.read("out.txt").lines().map(String::from).collect();
    lines.sort();
    assert!(
        lines == folder.lines("list g.clq --min-size 10")
            && !folder.path("out.txt.partial").exists()
    );
}

#[test]
fn a_time_limit_saves_and_another_search_is_refused() {
    let folder = with_graph("uniform 400 0.9");
    folder.run("max g.clq --checkpoint state --time-limit 1").exits(3);
    folder.run("max g.clq --checkpoint state --time-limit 1").exits(3).says("going on from state");
    let saved = folder.read("state");
    for request in [
        "independent g.clq",
        "count g.clq",
        "max kite.clq",
        "max g.clq --at-least 3",
        "max g.clq --containing 1",
    ] {
        folder
            .run(&format!("{request} --checkpoint state"))
            .fails(1, "state is the checkpoint of another");
    }
    assert_eq!(folder.read("state"), saved);
    let newer = saved.replacen("checkpoint 1", "checkpoint 2", 1);
    let faults = [
        (&saved[..saved.len() - 9], "is damaged"),
        (&saved.replace("held", "hold"), "is damaged"),
        ("", "is damaged"),
        (&newer, "is a checkpoint of version 2"),
    ];
    for (text, fault) in faults {
        folder.write("other", text);
        folder.run("max g.clq --checkpoint other").fails(1, &format!("other {fault}"));
        assert_eq!(folder.read("other"), text);
    }
    folder.run("max g.clq --checkpoint missing/state").fails(1, "missing/state");
}

#[test]
fn a_listing_keeps_its_output_until_it_is_whole() {
    let folder = with_graph("uniform 400 0.9");
    let request = "list g.clq --checkpoint state -o out.txt --min-size 30 --time-limit";
    folder.run(&format!("{request} 1")).exits(3).says("out.txt.partial");
    let first = folder.read("out.txt.partial");
    folder.run(&format!("{request} 0")).exits(3);
    assert!(!first.is_empty() && folder.read("out.txt.partial").starts_with(&first));
    folder.run(&format!("{request} 5 --json")).fails(1, "another question");
    folder.write("out.txt.partial", "");
    folder.run(&format!("{request} 5")).fails(1, "lacks cliques");
    folder.run("list g.clq --checkpoint state").fails(2, "--output");
}

fn in_parts(folder: &Folder, request: &str, count: usize) {
    for part in 1..=count {
        folder.output(&format!("{request} --part {part}/{count} --json -o {part}.json"));
    }
}

#[test]
fn the_parts_are_the_whole() {
    let folder = with_graph("uniform 200 0.75 --max-weight 9");
    folder.output("generate uniform 60 0.6 -o small.clq");
    folder.write("pairs.clq", "p edge 200 1\ne 1 2\n");
    for request in [
        "max weighted.clq",
        "max cities.csv",
        "max empty.clq",
        "count small.clq",
        "count cities.csv --per-vertex",
        "count pairs.clq --complement --kind all",
    ] {
        in_parts(&folder, request, 3);
        assert_eq!(
            folder.output("merge 3.json 1.json 2.json"),
            folder.output(request),
            "{request}"
        );
    }
    assert_eq!(
        folder.output("merge 1.json 2.json 3.json --by-size"),
        folder.output("count pairs.clq --complement --kind all --by-size")
    );
    for request in ["max g.clq", "independent g.clq"] {
        in_parts(&folder, request, 3);
        let (merged, whole) = (folder.json("merge 1.json 2.json 3.json"), folder.json(request));
        assert_eq!(json!([merged["weight"], merged["optimal"]]), json!([whole["weight"], true]));
    }
    let mut lines: Vec<_> =
        (1..=5).flat_map(|part| folder.lines(&format!("list small.clq --part {part}/5"))).collect();
    lines.sort();
    assert_eq!(lines, folder.lines("list small.clq"));
}

#[test]
fn merge_says_which_part_is_wrong() {
    let folder = with_graph("uniform 40 0.5");
    in_parts(&folder, "count g.clq", 3);
    folder.output("count g.clq --kind all --part 2/3 --json -o all.json");
    folder.output("count g.clq --json -o whole.json");
    folder.write("cut.json", &folder.read("2.json").replace("true", "false"));
    folder.write("empty.json", "");
    for (second, fault) in [
        ("", "missing: part 2"),
        ("1.json", "part 1 is repeated"),
        ("cut.json", "cut.json: part 2 is unfinished"),
        ("empty.json", "empty.json: it is empty"),
        ("all.json", "all.json: part 2/3 is foreign"),
        ("whole.json", "whole.json: it is not the result of a --part"),
        ("g.clq", "g.clq: expected"),
    ] {
        folder.run(&format!("merge 1.json {second} 3.json")).fails(1, fault);
    }
    for flags in
        ["--part 0/3", "--part 4/3", "--part 1/2 --stable", "--part 1/2 --algorithm bbmc-classic"]
    {
        folder.run(&format!("max g.clq {flags}")).fails(2, "--part");
    }
}

/// The files were written in the middle of each search, and never change.
#[test]
fn checkpoints_of_version_1_go_on() {
    let folder = with_graph("uniform 190 0.85");
    let stored = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/checkpoints");
    for (name, request, field) in
        [("max", "max g.clq", "size"), ("count", "count g.clq --kind all --max-size 5", "total")]
    {
        fs::copy(stored.join(format!("{name}-1.state")), folder.path("state")).unwrap();
        let resumed =
            folder.run(&format!("{request} --json --checkpoint state")).exits(0).says("going on");
        assert_eq!(resumed.json()[field], folder.json(request)[field]);
    }
}

#[test]
fn a_checkpoint_changes_nothing_in_a_search() {
    for (recipe, requests) in [
        (
            "uniform 250 0.6",
            &["max", "independent", "max --algorithm bbmc", "cover --algorithm tavares"][..],
        ),
        ("uniform 110 0.06", &["independent", "cover --algorithm branch-reduce"]),
        ("uniform 80 0.5", &["count --algorithm tomita", "count --kind all --algorithm kclist"]),
        (
            "uniform 120 0.7 --max-weight 100",
            &["count --kind all --min-weight 850", "count --containing 3"],
        ),
    ] {
        let folder = with_graph(recipe);
        for request in requests {
            let run = |flags| {
                let mut answer = folder.json(&format!("{request} g.clq --threads 1 {flags}"));
                answer["seconds"] = json!(0);
                answer
            };
            assert_eq!(run("--checkpoint state"), run(""), "{request}");
        }
    }
}

#[test]
fn every_optimum_is_listed_in_parts_and_after_kills() {
    for (recipe, request) in [
        ("moon-moser 33", "max g.clq --all"),
        ("uniform 400 0.45", "max g.clq --all --algorithm bbmc"),
        ("uniform 110 0.1", "cover g.clq --all"),
    ] {
        let folder = with_graph(recipe);
        let whole = folder.lines(request);
        let part = |number| folder.lines(&format!("{request} --part {number}/3"));
        let mut joined: Vec<_> = (1..=3).flat_map(part).collect();
        joined.sort();
        assert!(joined == whole && whole.len() > 1, "{request}");
        after_kills(&folder, &format!("{request} -o out.txt"));
        let mut lines: Vec<_> = folder.read("out.txt").lines().map(String::from).collect();
        lines.sort();
        assert!(lines == whole, "{request}");
    }
}

#[test]
fn the_parts_of_a_cover_merge() {
    let folder = with_graph("uniform 120 0.1 --max-weight 9");
    in_parts(&folder, "cover g.clq", 3);
    let (merged, whole) = (folder.json("merge 1.json 2.json 3.json"), folder.json("cover g.clq"));
    assert_eq!((&merged["weight"], &merged["lower_bound"]), (&whole["weight"], &whole["weight"]));
}
