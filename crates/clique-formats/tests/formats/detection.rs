use clique_formats::ErrorKind::*;
use clique_formats::Format;

use crate::{assert_refused, open};

#[test]
fn a_signature_wins_over_the_extension_and_that_over_the_shape() {
    assert_eq!(open("x.graph", "p edge 2 1\ne 1 2\n").format(), Format::Dimacs);
    let text = "2 1\n2\n1\n";
    assert_eq!(open("X.GRAPH", text).format(), Format::Metis);
    assert_eq!(open("x.grh.gz", text).format(), Format::Mace);
    assert_refused("x.txt", text, Ambiguous, "--format mace, --format metis or --format edges");
}

#[test]
fn uneven_rows_of_integers_are_in_doubt_however_late() {
    let text = format!("{}1 2 3\n", "1 2\n".repeat(30_000));
    assert_refused("x.csv", &text, Ambiguous, "line 30001");
    assert_eq!(open("x.edges", text).graph().edge_count(), 1);
}

#[test]
fn long_comments_do_not_hide_the_format() {
    let text = format!("{}p edge 2 1\ne 1 2\n", "c some words\n".repeat(20_000));
    assert_eq!(open("-", text).format(), Format::Dimacs);
    let text = format!("{}a;b c\n", "# some words\n".repeat(20_000));
    assert_eq!(open("-", text).names().name(1), "b c");
}

#[test]
fn names_that_are_keywords_are_names() {
    for text in ["p e\ne c\nc n\n", "c d\nc e\n", "graph tree\ntree path\n", "e,1\ne,2\n"] {
        assert_eq!(open("-", text).format(), Format::Edges, "{text}");
    }
}

#[test]
fn other_formats_are_named() {
    for (text, name) in [
        ("<?xml version=\"1.0\"?>\n<svg a b>", "XML"),
        ("<!DOCTYPE html>\n<p>Not found</p>", "a web page"),
        ("nodedef>name VARCHAR\na\n", "GDF"),
        ("version https://git-lfs.github.com/spec/v1\nsize 12\n", "Git LFS"),
        ("a b\0\0\x01 c", "binary"),
        ("\n\n", "found nothing"),
    ] {
        assert_refused("x", text, Syntax, name);
    }
}
