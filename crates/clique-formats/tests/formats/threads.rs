//! Files that are long enough for threads to share.

use std::fmt::Write;

use super::*;

const ROWS: u64 = 1_200_000;

/// Rows that start with `prefix`. Now and then one is a comment, or spaced unusually.
fn rows(prefix: &str, line_end: &str) -> String {
    let mut text = String::new();
    for row in 1..=ROWS {
        let (u, v) = (100_000 + row * 7919 % 50_021, 200_000 + row * row % 70_001);
        let between = if row.is_multiple_of(370_001) { "  " } else { " " };
        let prefix = if row.is_multiple_of(510_007) { "% " } else { prefix };
        write!(text, "{prefix}{u}{between}{v}{line_end}").unwrap();
    }
    text
}

#[test]
fn threads_read_the_same_graph_and_blame_the_same_line() {
    let entries = ROWS - 2;
    let banner = "%%MatrixMarket matrix coordinate pattern general";
    for (name, header, rows) in [
        ("x.edges", String::new(), rows("", "\r\n")),
        ("x.clq", format!("p edge 300000 {entries}\n"), rows("e ", "\n")),
        ("x.mtx", format!("{banner}\n300000 300000 {entries}\n"), rows("", "\r")),
    ] {
        let (lines, text) = (header.lines().count() as u64 + ROWS, header + &rows);
        let [one, three] = [1, 3].map(|threads| ReadOptions::new().threads(threads));
        let (alone, shared) = (open_with(name, &text, one), open_with(name, &text, three.clone()));
        assert!(alone.graph() == shared.graph() && alone.notes() == shared.notes(), "{name}");

        let damaged = text + "e,\"\n";
        let error = read(damaged.as_bytes(), name, &three).unwrap_err();
        assert_eq!(error.line(), Some(lines + 1), "{error}");
    }
}
