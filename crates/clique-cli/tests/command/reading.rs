//! The flags that say how a file is read.

use crate::folder::Folder;

#[test]
fn each_graph_of_a_stream_has_its_line() {
    let folder = Folder::new();
    folder.write("all.g6", "Bw\n?\nC~\n:Fa@x^\n");
    assert_eq!(folder.output("max all.g6 --each"), "0 1 2\n\n0 1 2 3\n0 1 2\n");
    assert_eq!(folder.output("count all.g6 --each"), "1\n0\n1\n4\n");
    let described = folder.output("info all.g6 --each --json");
    let order = |line| serde_json::from_str::<serde_json::Value>(line).unwrap()["vertices"].clone();
    assert_eq!(described.lines().map(order).collect::<Vec<_>>(), [3, 0, 4, 7]);
    folder.run("max all.g6").fails(1, "--each");
}

#[test]
fn a_fault_in_a_stream_keeps_the_answers_before_it() {
    let run = Folder::new().feed("max - --each", "Bw\nB\nBw\n").exits(1).says("line 2");
    assert_eq!(run.stdout, "0 1 2\n");
}

#[test]
fn flags_choose_the_ends_and_the_rows() {
    let folder = Folder::new();
    folder.write("votes.csv", "room,who,whom,n\nx,a,b,5\nx,b,a,1\ny,b,c,5\ny,a,c,5\n");
    let list = |flags| folder.lines(&format!("list votes.csv --columns who,whom {flags}"));
    assert_eq!(list("--where n>2"), ["a b c"]);
    assert_eq!(list("--where n>2 --where room=x"), ["a b", "c"]);
    assert_eq!(list("--mutual"), ["a b", "c"]);
}
