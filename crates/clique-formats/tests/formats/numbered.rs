//! The formats that number their vertices, and GraphBase.

use clique_formats::ErrorKind::*;
use clique_formats::{Format, ReadOptions};

use crate::{assert_refused, open, open_with, outline, warnings, written};

#[test]
fn dimacs_counts_may_be_low_or_double() {
    for declared in [0, 2, 4] {
        let text = format!("c hello\np col 4 {declared}\nd 1\nv 1 2\nx y\ne 1 2\ne 3 2\n");
        let file = open("-", text);
        assert_eq!((&*outline(&file), &*warnings(&file)), ("1-2 2-3 4", ""));
    }
    let short = "p edge 3 3\ne 1 2\n";
    assert_refused("x", short, CutShort, "line 1: expected the 3 edges declared here, found 1");
    assert_eq!(outline(&open_with("x", short, ReadOptions::new().ignore_counts(true))), "1-2 3");
}

#[test]
fn dimacs_faults() {
    assert_refused("x", "p edge 3 1\ne 1 4\n", UnknownVertex, "line 2: vertex 4");
    assert_refused("x", "p edge 3 1\ne 0 1\n", UnknownVertex, "expected 1 to 3");
    assert_refused("x", "p edge 3 1\ne 1 b\n", Syntax, "found `b`");
    assert_refused("x", "e 1 2\np edge 3 1\n", Syntax, "line 1");
    assert_refused("x.clq", "p edge 3 0\np edge 4 0\n", Syntax, "line 2");
    assert_refused("x.clq", "", Syntax, "p edge");
    assert!(warnings(&open("-", "p edge 2 1\nq 1\ne 1 2\n")).contains("line 2: `q 1`"));
}

#[test]
fn binary_dimacs_is_the_lower_triangle() {
    let bytes = b"11\np edge 3 2\n\x00\x80\x40";
    assert_eq!(outline(&open("x.clq", bytes)), "1-2 2-3");
    assert_eq!(written(&open("-", bytes), Format::DimacsBinary, ""), bytes);
    assert_refused("x", &bytes[..bytes.len() - 1], CutShort, "row 3 of 3");
}

#[test]
fn mace_lines_are_vertices() {
    assert_eq!(outline(&open("x.grh", "1,2  \n0:2\n\n\n")), "0-1 0-2 1-2 3");
    assert_eq!(outline(&open("x.grh", "3")), "0-3 1 2");
    assert_refused("x.grh", "1\nsee above\n", Syntax, "line 2");
    assert_refused("x.grh", "My graph\n\n0\n", Ambiguous, "title");
}

#[test]
fn empty_lines_at_the_end_of_a_mace_file_get_a_warning() {
    let warnings = |text: &str| {
        let file = open("x.grh", text);
        let warnings = file.notes().iter().filter(|note| note.is_warning());
        warnings.map(ToString::to_string).collect::<Vec<_>>()
    };
    assert_eq!(warnings("1\n\n\n \n"), ["2 empty lines at the end: each is an isolated vertex"]);
    assert!(warnings("1 2\n\n\n").is_empty());
}

#[test]
fn metis_has_every_format_code() {
    for (code, rows, weights) in [
        ("", "2\n1 3\n2\n\n", None),
        ("0", "2\n% note\n1 3\n2\n", None),
        ("1", "2 9\n1 9 3 9\n2 9\n\n", None),
        ("10", "5 2\n6 1 3\n7 2\n8\n", Some([5, 6, 7, 8])),
        ("011", "5 2 9\n6 1 9 3 9\n7 2 9\n8\n", Some([5, 6, 7, 8])),
        ("100", "4 2\n4 1 3\n4 2\n4\n", None),
        ("101", "4 2 9\n4 1 9 3 9\n4 2 9\n4\n", None),
        ("110", "4 5 2\n4 6 1 3\n4 7 2\n4 8\n", Some([5, 6, 7, 8])),
        ("111 2", "4 5 1 2 9\n4 6 1 1 9 3 9\n4 7 1 2 9\n4 8 1\n", Some([5, 6, 7, 8])),
    ] {
        let file = open("x.graph", format!("% note\n4 2 {code}\n{rows}"));
        assert_eq!(outline(&file), "1-2 2-3 4", "{code}");
        assert_eq!(file.graph().weights(), weights.as_ref().map(|weights| &weights[..]));
    }
    assert_refused("x.graph", "3 2\n2\n1 3\n", CutShort, "3 vertices");
    assert_refused("x.graph", "2 1\n2\n1\n1\n", Syntax, "line 4");
    assert_refused("x.graph", "2 1\n3\n1\n", UnknownVertex, "line 2");
    assert_refused("x.graph", "2 1 1\n2\n1 1\n", Syntax, "weight of the last edge");
    assert_refused("x.graph", "2 1 2\n2\n1\n", Syntax, "format code");
}

#[test]
fn matrix_market_entries_are_edges() {
    let text = |kind, rest| format!("%%MatrixMarket matrix {kind}\n% note\n{rest}");
    let read = |kind, rest| outline(&open("-", text(kind, rest)));
    assert_eq!(read("coordinate pattern symmetric", "3 3 1\n2 1\n"), "1-2 3");
    assert_eq!(read("coordinate real general", "3 3 3\n1 2 -.5\n2 1 1e0\n3 1 0.0e1\n"), "1-2 3");
    assert_eq!(read("coordinate complex hermitian", "2 2 1\n2 1 0 1\n"), "1-2");
    assert_refused("x", text("coordinate pattern general", "2 3 1\n1 1\n"), NotSquare, "2 by 3");
    assert_refused("x", text("coordinate pattern general", "3 3 2\n1 2\n"), CutShort, "line 3");
    assert_eq!(read("array real general", "3 3\n0\n2\n0\n2\n0\n0\n0\n0\n0\n"), "1-2 3");
    assert_eq!(read("array integer symmetric", "3 3\n0\n0\n1\n0\n0\n0\n"), "1-3 2");
    assert_eq!(read("coordinate real symmetric", "3 3 2\n2 1 0.1D+01\n3 1 0.0D+00\n"), "1-2 3");
    assert_refused("x", text("array real general", "2 2\n0\n1\n"), CutShort, "2 columns");
    assert_refused(
        "x",
        text("coordinate pattern general", "2 2 1\n0 1\n"),
        UnknownVertex,
        "1 to 2",
    );
}

#[test]
fn graph6_holds_one_graph() {
    assert_eq!(outline(&open("-", ">>graph6<<Ch\n")), "0-1 1-2 2-3");
    assert_eq!(written(&open("-", "Ch"), Format::Graph6, ""), b"Ch\n");
    assert_refused("x", "Ch\nC~\n", Syntax, "line 2: expected one graph, found several");
    assert_refused("x.g6", "Dh\n", CutShort, "5 vertices");
    assert_refused("x.g6", "&C?@?\n", Syntax, "digraph6");
    assert_eq!(outline(&open("x.g6", ":Cdv\n")), "0-1 1-2 2-3");
    assert_eq!(written(&open("-", "Ch"), Format::Sparse6, ""), b":Cdv\n");
}

#[test]
fn a_stream_gives_each_graph_up_to_its_first_fault() {
    let (text, options) =
        (">>graph6<<Ch\n\n:Cdv\r\nA_\nDh\nCh\n", clique_formats::ReadOptions::new());
    let graphs = clique_formats::read_each(text.as_bytes(), "x", &options).unwrap();
    let seen: Vec<_> =
        graphs.map(|file| file.map(|file| outline(&file)).map_err(|error| error.line())).collect();
    let (path, edge) = (Ok("0-1 1-2 2-3".to_owned()), Ok("0-1".to_owned()));
    assert_eq!(seen, [path.clone(), path, edge, Err(Some(5))]);
}

const GRAPHBASE: &str = r#"* A comment
* GraphBase graph (util_types IZAZZZZVZZZZSZ,4V,3A)
"a long\
 id",3,
3,"note"
* Vertices
"9",A0,15,A1
"8",0,-9,0
"7",A2,0,0
"",0,0,0
* Arcs
V1,A1,3,V1
V2,0,5,0
V0,0,-8,1
* Checksum -1
Anything
"#;

#[test]
fn graphbase_has_continuations_and_utility_fields() {
    let file = open("-", GRAPHBASE);
    assert_eq!((&*outline(&file), file.id()), ("7-9 8-9", Some("a long id")));
    assert_eq!(outline(&open_with("-", GRAPHBASE, ReadOptions::new().file_order(true))), "9-8 9-7");
}

#[test]
fn graphbase_leaves_every_line_with_a_star_out_of_the_checksum() {
    // The lines `"\` and `0,0` have the codes 93 81 95 and 0 67 0 95.
    let start = "* GraphBase graph (util_types ZZZZZZZZZZZZZZ,0V,0A)\n\"\\\n*\",\n0,0\n";
    let file = open("-", format!("{start}* Vertices\n* Arcs\n* Checksum 10427\n"));
    assert_eq!(file.id(), Some("*"));
}

#[test]
fn graphbase_faults() {
    let refuse =
        |old, new, kind, says| assert_refused("x", GRAPHBASE.replace(old, new), kind, says);
    refuse("Checksum -1", "Checksum 5", Checksum, "line 15");
    refuse("V2,0,5", "V2,A0,5", Syntax, "in a list twice");
    refuse("V2,0,5", "V3,0,5", Syntax, "line 13");
    refuse("V2,0,5", "V2,A3,5", Syntax, "found `A3`");
    refuse("-9,0", "-9", Syntax, "the 4 fields of a vertex");
    refuse("* Checksum -1\nAnything\n", "", CutShort, "Checksum");
}
