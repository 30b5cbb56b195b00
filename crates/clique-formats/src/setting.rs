//! The options that a message can name.

use crate::Format;

/// An option of the readers, as an error or a note names it. Each front end has its own spelling.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Setting {
    /// The option with this flag, such as `where`, whatever its value.
    Named(&'static str),
    /// Reads this format.
    Format(Format),
    /// Takes the first row as a header, or as data.
    Header(bool),
    /// Takes the ends from these columns, each a name or a position from 1.
    Columns([String; 2]),
    /// Takes as edges only the rows that pass this test.
    Where(String),
    /// Reads this sheet.
    Sheet(String),
    /// Takes the vertex weights from this attribute.
    WeightAttribute(&'static str),
    /// Keeps the pairs that are given in both directions.
    Mutual,
    /// Accepts fewer edges than are declared.
    IgnoreCounts,
    /// Reads a stream of graphs.
    Each,
    /// Several settings at once.
    All(Vec<Setting>),
}

impl Setting {
    /// The spelling of the `clique` command, which `Display` uses.
    pub(crate) fn flag(&self) -> String {
        match self {
            Setting::Named(name) => format!("--{name}"),
            Setting::Format(format) => format!("--format {format}"),
            Setting::Header(header) => format!("--header {}", if *header { "yes" } else { "no" }),
            Setting::Columns(ends) => format!("--columns {}", shell_word(&ends.join(","))),
            Setting::Where(test) => format!("--where {}", shell_word(test)),
            Setting::Sheet(name) => format!("--sheet {}", shell_word(name)),
            Setting::WeightAttribute(name) => format!("--weight-attribute {name}"),
            Setting::Mutual => "--mutual".into(),
            Setting::IgnoreCounts => "--ignore-counts".into(),
            Setting::Each => "--each".into(),
            Setting::All(all) => Vec::from_iter(all.iter().map(Setting::flag)).join(" "),
        }
    }
}

/// `text` as one word of a command line.
fn shell_word(text: &str) -> String {
    let is_plain = text.chars().all(|c| c.is_alphanumeric() || "_-.,".contains(c));
    if is_plain {
        text.to_owned()
    } else {
        format!("'{}'", clique_escape::line(text).replace('\'', "'\\''"))
    }
}
