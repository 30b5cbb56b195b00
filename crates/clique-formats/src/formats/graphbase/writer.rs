use std::io::{self, Write};

use super::checksum;
use crate::GraphFile;
use crate::output::Output;

const LINE: usize = 79;
const LONGEST_STRING: usize = 4095;
const LONGEST_ID: usize = 154;

/// The spare vertex records that programs of the GraphBase count on.
const SPARE_VERTICES: usize = 4;

/// Whether `name` can be written as it is.
pub(crate) fn holds(name: &str) -> bool {
    name.len() <= LONGEST_STRING && name.chars().all(is_allowed)
}

fn is_allowed(character: char) -> bool {
    matches!(character, ' '..='~') && !matches!(character, '"' | '\\')
}

/// Edge `i` is the arcs `2i` and `2i + 1`, the first from the smaller end, as the GraphBase pairs
/// them. Each arc links to the previous one from its vertex.
pub(crate) fn write(file: &GraphFile, output: &mut Output) -> io::Result<()> {
    let graph = &file.graph;
    let (order, arc_count) = (graph.vertex_count(), 2 * graph.edge_count());
    let arcs = || graph.edges().flat_map(|(u, v)| [(u as usize, v), (v as usize, u)]).enumerate();
    let link = |arc: Option<usize>| arc.map_or("0".to_owned(), |arc| format!("A{arc}"));
    // The GraphBase cannot allocate a block of no arcs.
    let (vertex_records, arc_records) = (order + SPARE_VERTICES, arc_count.max(1));
    writeln!(
        output,
        "* GraphBase graph (util_types ZZZZZZZZZZZZZZ,{vertex_records}V,{arc_records}A)"
    )?;
    let mut writer = Writer { output, checksum: 0 };
    writer.record(file.id().unwrap_or("graph"), LONGEST_ID, &format!("{order},{arc_count}"))?;

    writer.output.text("* Vertices\n")?;
    let mut last_arcs = vec![None; vertex_records];
    arcs().for_each(|(arc, (from, _))| last_arcs[from] = Some(arc));
    for (vertex, last) in (0..).zip(&mut last_arcs) {
        writer.record(&file.names.original(vertex), LONGEST_STRING, &link(last.take()))?;
    }

    writer.output.text("* Arcs\n")?;
    for (arc, (from, tip)) in arcs() {
        writer.line(&format!("V{tip},{},1", link(last_arcs[from].replace(arc))))?;
    }
    if arc_count == 0 {
        writer.line("0,0,0")?;
    }
    writeln!(writer.output, "* Checksum {}", writer.checksum)
}

struct Writer<'a, 'b> {
    output: &'a mut Output<'b>,
    checksum: u32,
}

impl Writer<'_, '_> {
    /// A record of a string, cut to `longest` characters, and further `fields`.
    fn record(&mut self, string: &str, longest: usize, fields: &str) -> io::Result<()> {
        let allowed =
            string.chars().map(|character| if is_allowed(character) { character } else { '?' });
        let quoted = format!("\"{}\",", allowed.take(longest).collect::<String>());
        let mut rest = &quoted[..];
        while rest.len() > LINE {
            // The closing quote and its comma stay together.
            let (part, after) = rest.split_at(LINE - 1);
            self.line(&format!("{part}\\"))?;
            rest = after;
        }
        if rest.len() + fields.len() > LINE {
            self.line(std::mem::take(&mut rest))?;
        }
        self.line(&format!("{rest}{fields}"))
    }

    fn line(&mut self, line: &str) -> io::Result<()> {
        self.checksum = checksum::with_line(self.checksum, line.as_bytes());
        writeln!(self.output, "{line}")
    }
}
