//! No cell of a `.csv` or `.tsv` result can run as a formula, and its names are read back.

use serde_json::{Value, json};

use crate::folder::Folder;

/// Each is joined to `hub`.
const NAMES: [&str; 11] = [
    "=cmd()", "'=cmd()", "+1+1", "-2+3", "@SUM(A1)", "= 1", "a,=b", "a;@b", "a\t=b", "a\n=b",
    "a,\"=b",
];

fn with_star() -> Folder {
    let edge = |name: &str| {
        // An edge list takes one apostrophe off.
        let guard = if name.starts_with('\'') { "'" } else { "" };
        format!("\"{guard}{}\",hub\n", name.replace('"', "\"\""))
    };
    let folder = Folder::new();
    folder.write("star.csv", &format!("source,target\n{}", NAMES.map(edge).concat()));
    folder
}

/// Whether a formula starts a cell, whichever separator is taken, and even if no quote holds.
fn has_formula(text: &str) -> bool {
    let mut cells = text.split([',', ';', '\t', '\n']);
    cells.any(|cell| cell.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']))
}

#[test]
fn lines_of_names_are_guarded_and_checked_as_they_were_meant() {
    let folder = with_star();
    assert!(has_formula(&folder.output("list star.csv")));
    for target in ["out.csv", "out.tsv", "OUT.CSV"] {
        folder.output(&format!("list star.csv --kind all --size 1 -o {target}"));
        assert!(!has_formula(&folder.read(target)), "{}", folder.read(target));

        let report = folder.feed("check star.csv - --kind maximal --json", &folder.read(target));
        let first_name = |line| serde_json::from_str::<Value>(line).unwrap()["vertices"][0].clone();
        let read_back: Vec<_> = report.stdout.lines().map(first_name).collect();
        assert!(NAMES.iter().all(|name| read_back.contains(&json!(name))), "{read_back:?}");
    }
    assert_eq!(folder.json("max star.csv --containing '+1+1")["vertices"], json!(["hub", "+1+1"]));
}

#[test]
fn every_command_guards_its_result() {
    let folder = with_star();
    folder.write("pairs", "a,=b a;@b\n");
    for request in ["max star.csv --containing a,=b", "max star.csv --all", "check star.csv pairs"]
    {
        for json in ["", "--json"] {
            assert!(has_formula(&folder.run(&format!("{request} {json}")).stdout));
            folder.run(&format!("{request} {json} -o out.csv"));
            let written = folder.read("out.csv");
            assert!(written.contains("a,") && !has_formula(&written), "{request}: {written}");
        }
    }
    folder.output("count star.csv --per-vertex --json -o out.csv");
    assert!(!has_formula(&folder.read("out.csv")));
    let written: Value = serde_json::from_str(&folder.read("out.csv")).unwrap();
    assert_eq!(written["per_vertex"], folder.json("count star.csv --per-vertex")["per_vertex"]);
}

#[test]
fn counts_for_each_vertex_are_guarded_and_serve_as_weights() {
    let folder = with_star();
    folder.output("count star.csv --kind all --per-vertex -o counts.tsv");
    let rows = "'=cmd()\t2\nhub\t12\n''=cmd()\t2\n'+1+1\t2\n'-2+3\t2\n'@SUM(A1)\t2\n\"'= 1\"\t2\n\
                \"a,=b\"\t2\n\"a;@b\"\t2\n\"a\t=b\"\t2\n\"a\n=b\"\t2\n\"a,\"\"=b\"\t2\n";
    assert_eq!(folder.read("counts.tsv"), rows);
    assert_eq!(folder.json("info star.csv --weights counts.tsv")["total_weight"], 12 + 2 * 11);

    folder.feed("count - --per-vertex -o numbers.tsv", "-1 -2\n").exits(0);
    assert_eq!(folder.read("numbers.tsv"), "-2\t1\n-1\t1\n");
}
