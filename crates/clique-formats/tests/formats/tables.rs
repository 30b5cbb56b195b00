use clique_formats::ErrorKind::*;
use clique_formats::{Format, ReadOptions};

use crate::{assert_refused, open, open_with, outline};

#[track_caller]
fn assert_reads(text: &str, expected: &str) {
    let file = open("table.csv", text);
    assert_eq!((file.format(), &*outline(&file)), (Format::Matrix, expected), "{text}");
}

#[test]
fn sizes_may_lead_and_anything_follow() {
    assert_reads("3\n3\n0 1 0\n1 0 1\n0 1 0\nMade by \"hand\n", "1-2 2-3");
    assert_reads("My table\n3 3\n0 1 0\n1 0 1\n0 1 0\n", "1-2 2-3");
    assert_eq!(outline(&open("x.matrix", "2\n2\n0 1 1 0 7")), "1-2");
    assert_refused("x", "3\n3\n0 1 0\n1 0 1\n", CutShort, "3 rows, found 2");
    assert_refused("x.matrix", "2\n3\n0 1 0\n1 0 1\n", NotSquare, "2 by 3");
}

#[test]
fn bare_tables() {
    assert_reads("1,1,0\n1,1,1\n0,1,1\n", "1-2 2-3");
    assert_reads("0.0 1.0e+00 0.0\n1.0e+00 0.0 1.0\n0.0 1.0 0.0\n", "1-2 2-3");
    assert_reads("FALSE;TRUE;FALSE\nTRUE;FALSE;TRUE\nFALSE;TRUE;FALSE\n", "1-2 2-3");
    assert_reads("Who met whom,,\n0,1,0\n1,0,1\n0,1,0\n", "1-2 2-3");
    assert_reads("Who met whom\n0,1,0\n1,0,1\n0,1,0\n", "1-2 2-3");
}

#[test]
fn labelled_tables() {
    for text in [
        ",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n",
        "name;a;b;c\na;0;1;0\nb;1;0;1\nc;0;1;0\n",
        "\"\",\"a\",\"b\",\"c\"\n\"a\",0,1,0\n\"b\",1,0,1\n\"c\",0,1,0\n",
        "  a b c\na 0 1 0\nb 1 0 1\nc 0 1 0\n",
        "a,b,c\n0,1,0\n1,0,1\n0,1,0\n",
        "a,0,1,0\nb,1,0,1\nc,0,1,0\n",
        "Title,,,\n,a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n",
    ] {
        assert_reads(text, "a-b b-c");
    }
    assert_reads(",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0\n", "0-1 1-2");
    assert_reads("0,1,2\n0,1,0\n1,0,1\n0,1,0\n", "0-1 1-2");
    assert_reads(",a,#b,c\na,0,1,0\n#b,1,0,1\nc,0,1,0\n", "a-#b #b-c");
    assert_reads(",a,b\na,0,1\nb,1,0\n", "a-b");
}

#[test]
fn weights_triangles_and_any_diagonal() {
    for text in [
        ",a,b,c,d\na,0,2.5,0,0\nb,2.5,0,7,0\nc,0,7,0,0\nd,0,0,0,0\n",
        ",a,b,c,d\na,NA,1,0,0\nb,1,NA,1,0\nc,0,1,NA,0\nd,0,0,0,NA\n",
        ",a,b,c,d\na,-,1,0,0\nb,1,-,1,0\nc,0,1,-,0\nd,0,0,0,-\n",
        ",a,b,c,d\na,0,1,0,0\nb,0,0,1,0\nc,0,0,0,0\nd,0,0,0,0\n",
        ",a,b,c,d\na,,,,\nb,1.0,,,\nc,0.0,1.0,,\nd,0.0,0.0,0.0,\n",
        ",a,b,c,d\na,,1,,\nb,1,,1,\nc,,1,,\nd,,,,\n",
        "a 0\nb 1 0\nc 0 1 0\nd 0 0 0 0\n",
        "4\na\nb 1\nc 0 1\nd 0 0 0\n",
    ] {
        assert_reads(text, "a-b b-c d");
    }
    assert_reads(
        "\"\",\"X1\",\"a.b\",\"c\"\n\"1\",0,1,0\n\"a b\",1,0,1\n\"c\",0,1,0\n",
        "1-a b a b-c",
    );
}

#[test]
fn faults_name_the_cell() {
    assert_refused("x", "0 1 0\n1 0 1\n0 0 0\n", Asymmetric, "row 3, column 2 is 0");
    assert_refused("x", ",a,b,c\na,0,0,0\nb,1,0,1\nc,0,1,0\n", Asymmetric, "row `b`, column `a`");
    assert_refused("x", "0 1 0\n1 0 1\n0 0 0\n", Asymmetric, "--mutual");
    assert_refused(
        "x.matrix",
        ",a,b,c\na,0,1,0\nb,1,0,x\nc,0,1,0\n",
        Syntax,
        "row `b`, column `c`",
    );
}

#[test]
fn tables_that_are_not_square_are_refused() {
    assert_refused("x", "0 1 0 1\n1 0 1 0\n", NotSquare, "4 rows");
    assert_refused("x", "0 1 0\n1 0 1\n0 1 0\n1 1 1\n", NotSquare, "line 4");
    assert_refused("x", ",x,y,z\na,0,1,0\nb,1,0,1\n", NotSquare, "found `a`");
    assert_refused("x", "who,x,y,z\na,0,1,0\nb,1,0,1\n", NotSquare, "found `a`");
    assert_refused("x", ",a,b,c\na,0,1,0\nb,1,0,1\n", NotSquare, "3 rows");
    assert_refused("x", "0 1 0 0\n1 0 1\n0 1 0 0\n0 0 0 0\n", NotSquare, "line 2");
}

#[test]
fn a_damaged_table_does_not_pass_for_an_edge_list() {
    let table = ",a,b,c,d,e\na,0,1,1,0,0\nb,1,0,1,0,0\nc,1,1,0,1,0\nd,0,0,1,0,1\ne,0,0,0,1,0\n";
    assert_refused("x", table.replace("\nb,1", "\nb,n/a"), Asymmetric, "row `b`, column `a`");
    assert_refused("x", table.replace("\nb,1", "\nb,one"), Syntax, "found `one`");
    assert_refused("x", format!("{table}Total,2,2,3,2,1\n"), NotSquare, "line 7");
    assert_refused("x", table.replace('\n', ",note\n"), Syntax, "--format edges");
    let flags = "a,b,1,0,1,1\nb,c,0,0,1,1\nc,d,1,1,1,0\n";
    assert_eq!(outline(&open("x", flags)), "a-b b-c c-d");
}

#[test]
fn two_rows_of_two_bits_need_a_choice() {
    assert_refused("x", "0 1\n1 0\n", Ambiguous, "--format matrix or --format edges");
    let read = |format| outline(&open_with("x", "0 1\n1 0\n", ReadOptions::new().format(format)));
    assert_eq!([Format::Matrix, Format::Edges].map(read), ["1-2", "0-1"]);
}
