use std::io;

use crate::output::Output;
use crate::text::{Separator, quoted};
use crate::{GraphFile, value};

/// Where blanks separate, the header is a comment, as other readers of such lists expect.
pub(crate) fn write(file: &GraphFile, separator: Separator, output: &mut Output) -> io::Result<()> {
    let between = [separator.byte()];
    let start = if separator == Separator::Blanks { "# source" } else { "source" };
    output.text(start)?.text(between)?.text("target\n")?;
    // Beside no fraction, a bare `3.0` would be read as `3`.
    let mut linked = file.graph.vertices().filter(|&vertex| file.graph.degree(vertex) > 0);
    let has_fractions = linked.any(|vertex| value::is_fraction(file.names.name(vertex).as_bytes()));
    let spell = |vertex| match &*file.names.name(vertex) {
        // Unquoted, it could start a row that repeats the header.
        "source" => quoted("source"),
        name if !has_fractions && value::respelt(name.as_bytes()).is_some() => quoted(name),
        name => separator.spell(name).into_owned(),
    };
    let cells: Vec<String> = file.graph.vertices().map(spell).collect();
    file.graph.edges().try_for_each(|(u, v)| {
        output.text(&cells[u as usize])?.text(between)?.text(&cells[v as usize])?.text("\n")?;
        Ok(())
    })
}
