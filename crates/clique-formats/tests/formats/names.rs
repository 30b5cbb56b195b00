//! What is a name in an edge list, and what is not.

use clique_formats::{ErrorKind, ReadOptions};

use crate::{assert_reads, assert_refused, assert_warns, open_with, outline};

#[test]
fn a_row_of_data_may_start_with_a_hash() {
    assert_reads("from,to\n#a,#b\n# a note\n#b,c\n", "#a-#b #b-c");
    assert_reads("#a #b\n#b #c\n#a #c\n", "#a-#b #a-#c #b-#c");
    assert_reads("\"#a\",\"b\"\n\"b\",\"c\"\n", "#a-b b-c");
    assert_reads("#source,target\n1,2\n#2,3\n3,1\n", "1-2 1-3");
    assert_warns("a,b\n#go,b\n", "a-b b-#go", "line 2");
    assert_warns("a,b\n#b,c\na,c\n", "a-b a-c", "skipped the comment on line 2");
}

#[test]
fn a_respelt_number_is_that_number() {
    assert_reads("from,to\n1,2.0\n2,3.0\n", "1-2 2-3");
    assert_reads("from,to\n99999,1e+05\n100000,5\n", "5-100000 99999-100000");
    assert_reads("1.000000000000000000e+00 2.000000000000000000e+00\n2.0 3.0\n", "1-2 2-3");
    assert_reads("from,to\n1.5,2.0\n2.0,2\n", "1.5-2.0 2.0-2");
    assert_reads("from,to\n2,\"2.0\"\n", "2-2.0");
}

#[test]
fn a_missing_value_is_no_vertex() {
    for missing in ["NA", "NaN", "NULL", "None", "#N/A", "\\N"] {
        assert_warns(
            &format!("from,to\na,b\nc,{missing}\nd,{missing}\n"),
            "a-b c d",
            "missing value",
        );
    }
    assert_reads("from,to\na,b\nc,\nd,\n", "a-b c d");
    assert_reads("\"from\",\"to\",\"n\"\n\"a\",\"b\",1\n\"c\",\"\",2\n", "a-b c");
    assert_warns("from,to\na,b\n,c\n", "a-b c", "line 3 lacks its first name");
    assert_reads("a b\nb c\nd\n", "a-b b-c d");
    assert_reads("from,to\na,\"NA\"\n", "a-NA");
    assert_reads("from,to\nZA,NA\nNA,AO\n", "ZA-NA NA-AO");
}

#[test]
fn a_single_na_with_a_value_is_a_name_in_doubt() {
    let text = "from,to,n\na,b,1\nb,NA,2\n";
    assert_warns(text, "a-b b-NA", "--where 'to != NA'");
    assert_eq!(outline(&open_with("x", text, crate::condition("to != NA"))), "a-b");
    assert_warns(&format!("{text}a,NA,3\n"), "a-b", "missing value");
    assert_warns("from,to,n\n\"a\",\"b\",1\n\"b\",NA,2\n", "a-b", "missing value");
}

#[test]
fn the_header_of_unnamed_columns_is_no_edge() {
    assert_reads("0,1\na,b\nb,c\n", "a-b b-c");
    assert_reads("0,1,2\n5,6,0.5\n6,7,0.2\n", "5-6 6-7");
    assert_reads("0,1\n0,2\n1,2\n", "0-1 0-2 1-2");
    let star = |ends: [u8; 7]| ends.map(|end| format!("0,{end}\n")).concat();
    let edges = "0-1 0-2 0-3 0-4 0-5 0-6 0-7 0-8";
    assert_reads(&format!("0,1\n{}", star([2, 3, 4, 5, 6, 7, 8])), edges);
    assert_warns(&format!("0,1\n{}", star([8, 3, 4, 5, 6, 7, 2])), edges, "--header yes");
    let text = "0,1\n5,6\n6,7\n";
    assert_refused("x", text, ErrorKind::Ambiguous, "--header yes");
    assert_eq!(outline(&open_with("x", text, ReadOptions::new().header(true))), "5-6 6-7");
    assert_eq!(outline(&open_with("x", "0,1\n0,1\n", ReadOptions::new().header(true))), "0-1");
}

#[test]
fn pairs_may_be_typed_or_printed() {
    for text in [
        "a-b\nb-c\n",
        "a - b\nb - c\n",
        "a->b\nb->c\n",
        "a <-> b;\nb <-> c;\n",
        "('a', 'b')\n('b', 'c')\n",
        "(a,b),\n(b,c)\n",
        "('a', 'b', {'x': 1, 'y': 2})\n('b', 'c', {})\n",
        "a b\t1.5\nb\tc 2.5\n",
    ] {
        assert_reads(text, "a-b b-c");
    }
    assert_reads("a-1 b-1\nb-1 c-1\n", "a-1-b-1 b-1-c-1");
    for text in ["a-b 5\nb-c 7\na-c 5\n", "1-2, 2-3, 1-3\n"] {
        assert_refused("x", text, ErrorKind::Ambiguous, "may hold both ends");
    }
    assert_refused("x", "a-b\nb-c\nc-d-e\n", ErrorKind::Syntax, "line 3");
}
