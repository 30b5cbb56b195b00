//! `info`, `convert`, `generate`, and the flags that read and write files.

use clique_formats::Format;
use serde_json::json;

use crate::folder::Folder;

#[test]
fn info_describes_the_graph() {
    let folder = Folder::new();
    let expected = json!({
        "format": "dimacs", "vertices": 6, "edges": 6, "density": 0.4,
        "min_degree": 0, "mean_degree": 2, "max_degree": 3, "isolated": 1, "degeneracy": 2,
        "weighted": true, "min_weight": 0, "max_weight": 2.5, "total_weight": 5.75,
    });
    assert_eq!(folder.json("info weighted.clq"), expected);
    assert_eq!(folder.json("info empty.clq")["mean_degree"], 0);
    assert!(folder.output("info kite.clq --complement").contains("\nedges         9\n"));
}

#[test]
fn every_format_keeps_the_graph_plain_or_gzipped() {
    let folder = Folder::new();
    folder.output("generate uniform 30 0.5 --output random.clq");
    let expected = folder.output("count random.clq --kind all --by-size");
    for format in Format::ALL {
        for suffix in ["", ".gz"] {
            let name = format!("copy.{}{suffix}", format.extensions()[0]);
            assert_eq!(folder.output(&format!("convert random.clq {name}")), "");
            assert_eq!(folder.json(&format!("info {name}"))["format"], format.name());
            assert_eq!(folder.output(&format!("count {name} --kind all --by-size")), expected);
        }
    }
    assert!(std::fs::read(folder.path("copy.clq.gz")).unwrap().starts_with(b"\x1f\x8b"));
}

#[test]
fn convert_says_what_is_lost() {
    let folder = Folder::new();
    folder.run("convert weighted.clq out.g6 --quiet").exits(0).says("warning").says("weights");
    folder.run("convert cities.csv out.clq --quiet").exits(0).says("warning");
    folder.run("convert kite.clq out.unknown").fails(2, "--to");
}

#[test]
fn generate_follows_its_seed_and_modifiers() {
    let folder = Folder::new();
    let graph = |seed| folder.output(&format!("generate uniform 50 0.1 --plant 9 --seed {seed}"));
    assert!(graph(1) == graph(1) && graph(1) != graph(2));
    assert_eq!(folder.feed("max - --json", &graph(1)).json()["size"], 9);
    for (kind, vertices, edges) in [("power-law 100 300", 100, 300), ("hamming 6 4", 64, 704)] {
        folder.output(&format!("generate {kind} --max-weight 3 --shuffle --output made.graph"));
        let info = folder.json("info made.graph");
        let facts = ["format", "vertices", "edges", "max_weight"].map(|key| &info[key]);
        assert_eq!(json!(facts), json!(["metis", vertices, edges, 3]));
    }
    folder.run("generate uniform 10 1.5").fails(2, "1.5");
}

#[test]
fn flags_override_detection() {
    let folder = Folder::new();
    let short = "p edge 3 3\ne 1 2\n";
    folder.feed("count -", short).fails(1, "standard input");
    assert_eq!(folder.feed("count - --ignore-counts", short).stdout, "2\n");
    assert_eq!(folder.json("info cities.csv --header no")["edges"], 5);
    assert_eq!(folder.feed("max - --format mace", "1 2\n2\n\n").stdout, "0 1 2\n");
}

#[test]
fn bad_input_is_named_with_its_line() {
    let folder = Folder::new();
    folder.write("bad.clq", "p edge 3 1\ne 1 9\n");
    folder.run("max bad.clq --json").fails(1, "bad.clq: line 2");
    folder.run("list missing.clq").fails(1, "missing.clq");
    folder.feed("count - --complement", "p edge 1000000 0\n").fails(1, "complement");
}

#[test]
fn output_replaces_a_file_only_on_success() {
    let folder = Folder::new();
    folder.write("answer.txt", "old\n");
    let files = folder.file_count();
    folder.run("max missing.clq --output answer.txt").exits(1);
    assert_eq!(folder.read("answer.txt"), "old\n");
    assert_eq!(folder.output("count kite.clq --output answer.txt"), "");
    assert_eq!(folder.read("answer.txt"), "4\n");
    assert_eq!(folder.file_count(), files);
    folder.run("max kite.clq --output no/such/folder").fails(1, "cannot write no/such/folder");
}

#[test]
fn a_file_can_be_converted_onto_itself() {
    let folder = Folder::new();
    folder.output("convert kite.clq kite.clq --complement");
    assert_eq!(folder.json("info kite.clq")["edges"], 9);
}

#[cfg(unix)]
#[test]
fn output_keeps_a_link_and_the_permissions() {
    use std::fs::{Permissions, metadata, set_permissions};
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = Folder::new();
    folder.write("real", "old\n");
    set_permissions(folder.path("real"), Permissions::from_mode(0o640)).unwrap();
    symlink("real", folder.path("link")).unwrap();
    folder.output("count kite.clq --output link");
    assert_eq!(folder.read("real"), "4\n");
    assert_eq!(metadata(folder.path("real")).unwrap().permissions().mode() & 0o777, 0o640);
    symlink("new", folder.path("dangling")).unwrap();
    folder.output("count kite.clq --output dangling");
    assert_eq!(folder.read("new"), "4\n");
    assert_eq!(folder.output("count kite.clq --output /dev/stdout"), "4\n");
}

#[test]
fn generating_under_an_unknown_extension_is_warned_of() {
    let folder = Folder::new();
    let warnings = |name| folder.feed(&format!("generate moon-moser 6 -q -o {name}"), "").stderr;
    assert!(warnings("x.svg").contains("writing dimacs"));
    assert_eq!([warnings("x.clq"), warnings("x")], ["", ""]);
}

#[test]
fn no_clique_reaches_a_weight_past_the_range() {
    let heaviest = format!("p edge 1 0\nn 1 {}\n", u64::MAX);
    assert_eq!(Folder::new().feed("count - --min-weight 1e30", &heaviest).stdout, "0\n");
}
