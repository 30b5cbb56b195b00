//! Excel workbooks.

use clique_formats::ErrorKind::*;
use clique_formats::{Format, ReadOptions};
use clique_testing::small_graphs;

use crate::packed::zipped;
use crate::{assert_refused, assert_refused_with, condition, open, open_with, outline};

/// A workbook of these names and rows. Its shared texts are `from`, `to` and `Lee, A`.
fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let link =
        |id, kind, part| format!("<Relationship Id='{id}' Type='x/{kind}' Target='{part}'/>");
    let (mut links, mut names) = (link("texts", "sharedStrings", "texts"), String::new());
    let texts = "<si><t>from</t></si><si><t>to</t></si><si><r><t>Lee,</t></r><r><t> A</t></r></si>";
    let mut parts = vec![("xl/texts".to_owned(), format!("<sst>{texts}</sst>"))];
    for (name, rows) in sheets {
        links += &link(name, "worksheet", name);
        names += &format!("<sheet name='{name}' r:id='{name}'/>");
        parts.push((
            format!("xl/{name}"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        ));
    }
    parts
        .push(("xl/workbook.xml".into(), format!("<workbook><sheets>{names}</sheets></workbook>")));
    parts.push((
        "xl/_rels/workbook.xml.rels".into(),
        format!("<Relationships>{links}</Relationships>"),
    ));
    zipped(&parts.iter().map(|(name, text)| (&**name, text.as_bytes())).collect::<Vec<_>>())
}

const ROWS: &str = "
<row r='2'><c r='B2' t='s'><v>0</v></c><c r='C2' t='s'><v>1</v></c></row>
<row r='3'><c r='B3' t='s'><v>2</v></c><c r='C3'><v>7</v></c><c r='D3'><v>0.69999999999999996</v></c></row>
<row r='5'><c r='B5'><f>C3</f><v>7</v></c><c r='C5' t='inlineStr'><is><t>#b</t></is></c></row>";

#[test]
fn cells_of_every_type_are_read() {
    let bytes = workbook(&[("Empty", ""), ("Pairs", ROWS)]);
    let file = open("x", &bytes);
    assert_eq!((file.format(), &*outline(&file)), (Format::Xlsx, "Lee, A-7 7-#b"));
    assert_eq!(outline(&open_with("x", bytes, condition("4 = 0.7"))), "Lee, A-7 #b");
    assert_refused("x", workbook(&[("A", &ROWS.replace("</f><v>7</v>", "</f>"))]), Syntax, "`B5`");
    assert_refused("x", workbook(&[("A", &ROWS.replace("D3", "ZZZZ3"))]), Limit, "columns");
}

#[test]
fn a_merged_cell_stands_for_each_of_its_rows() {
    let rows = "<row><c><v>1</v></c><c><v>5</v></c></row><row><c r='B2'><v>6</v></c></row>\
                <mergeCell ref='A1:A2'/>";
    assert_eq!(outline(&open("x", workbook(&[("A", rows)]))), "1-5 1-6");
}

#[test]
fn several_sheets_need_a_choice() {
    let bytes = workbook(&[("May", ROWS), ("June 1", &ROWS.replace(">7<", ">8<"))]);
    let sheet = |name| ReadOptions::new().sheet(name);
    assert_refused("x", &bytes, Ambiguous, "--sheet May or --sheet 'June 1'");
    assert_eq!(outline(&open_with("x", &bytes, sheet("june 1"))), "Lee, A-8 8-#b");
    assert_refused_with("x", bytes, sheet("July"), NotFound, "--sheet May");
    assert_refused_with("x", "a,b\n", sheet("May"), NotFound, "not a workbook");
}

#[test]
fn a_sheet_may_hold_any_graph_as_a_matrix() {
    for graph in small_graphs(1, 60).filter(|graph| graph.vertex_count() > 2) {
        let cell = |u, v| format!("<c t='b'><v>{}</v></c>", u8::from(graph.has_edge(u, v)));
        let row =
            |u| format!("<row>{}</row>", graph.vertices().map(|v| cell(u, v)).collect::<String>());
        let bytes = workbook(&[("Ties", &graph.vertices().map(row).collect::<String>())]);
        assert_eq!(open("x", bytes).graph(), &graph);
    }
}
