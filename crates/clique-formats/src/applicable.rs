//! Refuses an option that a format cannot heed, since to ignore it would give another graph.

use crate::Format::{
    self, Dot, Edges, Gexf, Gml, GraphMl, Json, Lgl, Matrix, MatrixMarket, Pajek, Sif,
};
use crate::error::{Result, excerpt};
use crate::{Error, ErrorKind, ReadOptions};

pub(crate) fn check(options: &ReadOptions, format: Format, is_workbook: bool) -> Result<()> {
    let has_attributes = matches!(format, GraphMl | Gexf | Gml | Dot | Json);
    let message = match options
        .conditions
        .iter()
        .map(|condition| &condition.column)
        .find(|column| !has_column(format, column))
    {
        _ if options.sheet.is_some() && !is_workbook => {
            "--sheet: this is not a workbook".to_owned()
        }
        _ if options.columns.is_some() && format != Edges => {
            format!(
                "--columns: {format} has no columns to choose (--format edges reads a table of pairs)"
            )
        }
        _ if options.weight_attribute.is_some() && !has_attributes => {
            format!(
                "--weight-attribute: {format} has no node attributes (--weights takes a file of weights)"
            )
        }
        Some(column) if !has_attributes && format != Edges => match value_names(format) {
            [] => format!("--where: {format} has no values on its edges to test"),
            [name, ..] => format!(
                "--where: expected `{name}` for {format}, found {}",
                excerpt(column.as_bytes())
            ),
        },
        _ => return Ok(()),
    };
    Err(Error::new(ErrorKind::NotFound, message))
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
