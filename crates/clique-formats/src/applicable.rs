//! Refuses an option that a format cannot heed, since to ignore it would give another graph.

use crate::Format::{
    self, Dot, Edges, Gexf, Gml, GraphMl, Json, Lgl, Matrix, MatrixMarket, Pajek, Sif,
};
use crate::error::{Result, excerpt};
use crate::{Error, ReadOptions, Setting};

pub(crate) fn check(options: &ReadOptions, format: Format, is_workbook: bool) -> Result<()> {
    let has_attributes = matches!(format, GraphMl | Gexf | Gml | Dot | Json);
    let mut columns = options.conditions.iter().map(|condition| &condition.column);
    Err(match columns.find(|column| !has_column(format, column)) {
        _ if options.sheet.is_some() && !is_workbook => {
            Error::not_found("sheet", "this is not a workbook")
        }
        _ if options.columns.is_some() && format != Edges => {
            Error::not_found("columns", &format!("{format} has no columns to choose"))
                .with_remedy("{} reads a table of pairs", [Setting::Format(Edges)])
        }
        _ if options.weight_attribute.is_some() && !has_attributes => {
            Error::not_found("weight-attribute", &format!("{format} has no node attributes"))
                .with_remedy("{} takes a file of weights", [Setting::Named("weights")])
        }
        Some(column) if !has_attributes && format != Edges => {
            let found = excerpt(column.as_bytes());
            let fault = match value_names(format) {
                [] => format!("{format} has no values on its edges to test"),
                [name, ..] => format!("expected `{name}` for {format}, found {found}"),
            };
            Error::not_found("where", &fault)
        }
        _ => return Ok(()),
    })
}

fn has_column(format: Format, column: &str) -> bool {
    value_names(format).iter().any(|name| name.eq_ignore_ascii_case(column))
}

/// What `--where` may call the one value that a format gives an edge.
fn value_names(format: Format) -> &'static [&'static str] {
    match format {
        Matrix => &["value"],
        MatrixMarket | Pajek => &["value", "weight", "3"],
        Lgl => &["value", "weight", "2"],
        Sif => &["value", "type", "interaction", "2"],
        _ => &[],
    }
}
