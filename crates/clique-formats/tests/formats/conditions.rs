//! Which rows and cells are edges.

use clique_formats::ErrorKind::*;
use clique_formats::{Condition, ReadOptions};

use crate::{
    assert_reads, assert_refused, assert_refused_with, assert_warns, condition, open_with, outline,
    warnings,
};

const SCORES: &str = "x,y,r,kind\na,b,-0.9,kin\nb,c,0.5,work\nc,d,NA,kin\nd,e,1e0,\n";

#[test]
fn each_operator_tests_a_column_and_failing_rows_keep_their_vertices() {
    for (test, expected) in [
        ("r > 0.5", "d-e a b c"),
        ("r>=0.5", "b-c d-e a"),
        ("3 < 0.5", "a-b c d e"),
        ("R <= 0.5", "a-b b-c d e"),
        ("abs(r) >= 0.7", "a-b d-e c"),
        ("r = 1", "d-e a b c"),
        ("r != 1", "a-b b-c d e"),
        ("kind = kin", "a-b c-d e"),
        ("kind != 'kin'", "b-c a d e"),
    ] {
        assert_eq!(outline(&open_with("x", SCORES, condition(test))), expected, "{test}");
    }
    let both = condition("r < 1").condition("kind = kin".parse().unwrap());
    assert_eq!(outline(&open_with("x", SCORES, both)), "a-b c d e");
    let attributes = "a b {'weight': 2, 'x': 1}\nb c {'weight': 1}\n";
    assert_eq!(outline(&open_with("x", attributes, condition("weight > 1"))), "a-b c");
}

#[test]
fn a_test_that_cannot_be_made_is_refused() {
    assert_refused_with("x", SCORES, condition("p < 1"), NotFound, "no column is `p`");
    assert_refused_with("x", SCORES, condition("kind < 1"), Syntax, "line 2: expected a number");
    assert_refused_with("x", "p edge 1 0\n", condition("value < 1"), NotFound, "no values");
    assert!(warnings(&open_with("x", SCORES, condition("r > 5"))).contains("no pair passes"));
    for text in ["r", "> 1", "r >", "r <> 1", "r > high", "abs(r) = kin"] {
        assert!(text.parse::<Condition>().is_err(), "{text}");
    }
}

#[test]
fn a_table_of_every_pair_needs_a_test() {
    let pairs = (1..6).flat_map(|u| (u + 1..6).map(move |v| format!("v{u},v{v},{}.5\n", v - u)));
    let text = "x,y,km\n".to_owned() + &pairs.collect::<String>();
    assert_refused("x", &text, Ambiguous, "--where 'km < VALUE'");
    assert_eq!(outline(&open_with("x", text, condition("km < 2"))), "v1-v2 v2-v3 v3-v4 v4-v5");
    assert_reads("a b 0.5\nb c 0.7\na c 0.2\n", "a-b a-c b-c");
}

#[test]
fn a_zero_in_a_column_gets_a_warning_however_late() {
    assert_warns("x,y,linked\na,b,True\nb,c,False\n", "a-b b-c", "--where 'linked != 0'");
    let text = "1 2 5\n".repeat(100_000) + "2 3 0\n";
    assert_warns(&text, "1-2 2-3", "--where '3 != 0'");
    assert_eq!(outline(&open_with("x", text, condition("3 != 0"))), "1-2 3");
}

#[test]
fn a_matrix_without_zeros_needs_a_test() {
    let correlations = ",a,b,c\na,1.0,-0.8,0.1\nb,-0.8,1.0,0.9\nc,0.1,0.9,1.0\n";
    assert_refused("x", correlations, Ambiguous, "--where 'abs(value) >= VALUE'");
    assert_eq!(outline(&open_with("x", correlations, condition("abs(value) >= 0.7"))), "a-b b-c");
    assert_refused_with("x", correlations, condition("r > 0"), NotFound, "expected `value`");
    for distances in ["0 5 7\n5 0 2\n7 2 0\n", "0\n5.0 0\n7.5 2 0\n", "0 5 7\n0 0 2\n0 0 0\n"] {
        assert_refused("x", distances, Ambiguous, "--where 'value < VALUE'");
        assert_eq!(outline(&open_with("x", distances, condition("value < 6"))), "1-2 2-3");
    }
}

#[test]
fn mutual_keeps_the_pairs_that_are_given_both_ways() {
    for text in [
        "1,2\n1,2\n2,1\n2,3\n2,3\n3,3\n",
        "0 1 0\n1 0 1\n0 0 0\n",
        "1: 2\n2: 1 3\n3:\n",
        "%%MatrixMarket matrix coordinate pattern general\n3 3 3\n1 2\n2 1\n2 3\n",
        "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 1\n2 1\n",
        "*Vertices 3\n*Edges\n1 2\n*Arcs\n2 3\n",
        "digraph { 1 -> 2 -> 3; 2 -> 1 }",
        "graph { 1 -- 2; 3 }",
    ] {
        assert_eq!(
            outline(&open_with("x", text, ReadOptions::new().mutual(true))),
            "1-2 3",
            "{text}"
        );
    }
    let one_way = open_with("x", "a,b\nb,c\n", ReadOptions::new().mutual(true));
    assert!(warnings(&one_way).contains("leaves no edge"));
}
