//! The counts that PACE, SNAP, KONECT and their like declare.

use clique_formats::ErrorKind::*;
use clique_formats::Format::{Dimacs, Pace};
use clique_formats::ReadOptions;

use crate::{
    assert_reads, assert_reads_as, assert_refused, assert_warns, condition, open, open_with,
    outline,
};

#[test]
fn a_file_that_lost_rows_is_refused() {
    for header in [
        "c made by hand\np td 4 3\n",
        "# Undirected graph\n# Nodes: 4 Edges: 3\n# FromNodeId\tToNodeId\n",
        "% sym unweighted\n% 3 4 4\n",
        "4\n1 1\n2 2\n3 2\n4 1\n",
    ] {
        let cut = format!("{header}1 2\n2 3\n");
        assert_eq!(outline(&open("x", format!("{cut}3 4\n"))), "1-2 2-3 3-4");
        assert_refused("x", &cut, CutShort, "--ignore-counts");
        let accepted = open_with("x", cut, ReadOptions::new().ignore_counts(true));
        assert_eq!(accepted.graph().edge_count(), 2);
    }
}

#[test]
fn a_problem_line_is_no_title() {
    assert_reads_as(Pace, "p tw 3 1\nc note\n1 2\n", "1-2 3");
    assert_reads_as(Pace, "p cep 2 0\n", "1 2");
    assert_refused("x", "p ds 2 1\n1 3\n", UnknownVertex, "line 2");
    assert_refused("x.gr", "p ocr 2 2 1\n1 3\n", Syntax, "line 1");
    assert_eq!(outline(&open("x.gr", "1 2\n2 3\n")), "1-2 2-3");
}

#[test]
fn dimacs_may_lack_its_edge_count_and_sign_its_numbers() {
    assert_reads_as(Dimacs, "p edge 3\ne 1 2\n", "1-2 3");
    let file = open("x", "p edge +2 +1\nn 1 +4\ne +1 +2\n");
    assert_eq!((&*outline(&file), file.graph().weights()), ("1-2", Some(&[4, 1][..])));
}

#[test]
fn a_dynamic_network_is_taken_in_its_last_state() {
    let text = "% sym dynamic\n1 2 +1 10\n2 3 +1 11\n2 1 -1 12\n";
    assert_warns(text, "2-3 1", "--where '3 > 0'");
    assert_eq!(outline(&open_with("x", text, condition("3 > 0"))), "1-2 2-3");
    assert_reads("% sym positive\n% 2 3 3\n1\t2 5\n2 3\t7\n", "1-2 2-3");
}
