//! A vertex with several neighbours: adjacency lists, SIF and LGL.

use clique_formats::ErrorKind::*;
use clique_formats::Format::{Adjacency, Lgl, Sif};
use clique_formats::ReadOptions;

use crate::{assert_reads_as, assert_refused, condition, open, open_with, outline, warnings};

#[test]
fn lists_with_a_layout_of_their_own() {
    for text in [
        "a: b, c\nb: c\nd:\n",
        "a : b c\nb : c\nd :\n",
        "a: ['b', 'c']\nb: ['c']\nd: []\n",
        "a -> b, c\nb -> c\nd ->\n",
        "#script.py\n# GMT Mon Jan  1 00:00:00 2024\n# \na b c\nb c\nc\nd\n",
        "a 2\nb {}\nc {'weight': 2}\nb 1\nc {}\nd 0\n",
        "a [b, c]\nb [c]\nc []\nd []\n",
        "name,friends\na,b;c\nb,c\nc,a\nd,\n",
        ",0\na,\"['b', 'c']\"\nb,['c']\nc,[]\nd,[]\n",
        "a 2\nb {'x': 1, 'y': 2}\nc {'x': 1, 'y': 2}\nb 1\nc {'x': 1, 'y': 2}\nd 0\n",
        "a b c\nb a c\nc a b\nd\n",
    ] {
        assert_reads_as(Adjacency, text, "a-b a-c b-c d");
    }
    assert_reads_as(Adjacency, "a: b #c\n#c: b\nb:\n", "a-b a-#c b-#c");
    crate::assert_warns("a: b c\n#d: a\nb: c\n", "a-b a-c b-c", "line 2");
    crate::assert_reads("a,b\nb,c\nc,a\nd,\"Lee, A\"\n", "a-b a-c b-c d-Lee, A");
    assert_refused("x", "a 2\nb {}\n", CutShort, "2 neighbours of `a`");
}

#[test]
fn rows_of_many_lengths_need_a_choice() {
    for (text, expected) in [
        ("1 2 3 4\n2 3\n3\n", "1-2 1-3 1-4 2-3"),
        ("a,b,c,d\nb,c,,\nc,d,,\n", "a-b a-c a-d b-c c-d"),
    ] {
        assert_refused("x", text, Ambiguous, "--format adjacency");
        assert_eq!(outline(&open_with("x", text, ReadOptions::new().format(Adjacency))), expected);
        assert_eq!(outline(&open("x.adjlist", text)), expected);
    }
}

#[test]
fn sif_has_a_relation_before_its_targets() {
    let text = "a pp b c\nb pd c\nc pp d\nd pp a\ne\nc pp a\n";
    assert_refused("x", "a pp b c\nb pd c\nc pp a\n", Ambiguous, "--format sif");
    assert_reads_as(Sif, text, "a-b a-c a-d b-c c-d e");
    assert_eq!(outline(&open_with("x.sif", text, condition("type = pd"))), "b-c a d e");
    assert_eq!(
        outline(&open("x.sif", "New York\tnear by\tLa Paz\nSan Jose\n")),
        "New York-La Paz San Jose"
    );
    assert_refused("x.sif", "a pp b\nb pp\n", Syntax, "line 2");
}

#[test]
fn lgl_has_a_block_for_each_vertex() {
    assert_reads_as(Lgl, "# a\nb\nc\n# b\nc\n# d\n", "a-b a-c b-c d");
    let weighted = "# 1\n2 5\n3 1\n# 2\n3 7\n";
    assert_reads_as(Lgl, weighted, "1-2 1-3 2-3");
    assert_eq!(outline(&open_with("x", weighted, condition("weight > 1"))), "1-2 2-3");
    assert_refused("x.lgl", "# a\nb c\n", Syntax, "line 2");
}

#[test]
fn a_no_break_space_that_may_part_two_names_is_warned_of() {
    for (name, text) in [
        ("x.sif", "a pp b\nb pp c\u{a0}d\n"),
        ("x.sif", "a\tpp\tb\nb\u{a0}pp\u{a0}c\n"),
        ("x.adjlist", "a b c\nb\u{a0}c\n"),
        ("x.txt", "a b\nb\u{a0}c\nc d\n"),
    ] {
        assert!(warnings(&open(name, text)).contains("no-break space on line 2"), "{text}");
    }
    for text in ["a pp b\nb pp \"c\u{a0}d\"\n", "a\tpp\tb\nb\tpp\tc\u{a0}d\n"] {
        assert_eq!(warnings(&open("x.sif", text)), "");
    }
}

#[test]
fn a_markdown_fence_is_no_vertex() {
    for (name, rows) in [
        ("x.sif", "a pp b\nb pp c\n"),
        ("x.adjlist", "a b\nb c\n"),
        ("x.csv", "source,target\na,b\nb,c\n"),
        ("x.txt", "a b\nb c\n"),
    ] {
        for (opening, closing) in [("```\n", "```\n"), ("```text\n", "```"), ("", "~~~\r\n")] {
            assert_eq!(outline(&open(name, [opening, rows, closing].concat())), "a-b b-c");
        }
    }
}
