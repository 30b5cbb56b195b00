//! The options that the readers' messages name, as keywords of `cliques.read`.

use clique_formats::Setting;
use pyo3::prelude::*;
use pyo3::types::PyString;

pub(crate) fn spell(py: Python, setting: &Setting) -> String {
    // `Debug` gives Python's own `repr`.
    let text = |text: &str| format!("{:?}", PyString::new(py, text));
    let column =
        |label: &str| if label.parse::<usize>().is_ok() { label.into() } else { text(label) };
    match setting {
        Setting::Named(flag) => format!("{}=...", flag.replace('-', "_")),
        Setting::Format(format) => format!("format={}", text(format.name())),
        Setting::Header(header) => format!("header={}", if *header { "True" } else { "False" }),
        Setting::Columns([a, b]) => format!("columns=({}, {})", column(a), column(b)),
        Setting::Where(test) => format!("where={}", text(test)),
        Setting::Sheet(name) => format!("sheet={}", text(name)),
        Setting::WeightAttribute(name) => format!("weight_attribute={}", text(name)),
        Setting::Mutual => "mutual=True".into(),
        Setting::IgnoreCounts => "ignore_counts=True".into(),
        Setting::Each => "only the `clique` command".into(),
        Setting::All(all) => Vec::from_iter(all.iter().map(|one| spell(py, one))).join(", "),
    }
}
