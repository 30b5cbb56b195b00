//! The ways in which a text may give each vertex with a list of its neighbours.

mod keyed;

use foldhash::HashSet;

pub(crate) use self::keyed::Keyed;
use crate::text::{Row, Sample, Separator, integer, is_blank, lines_of};

/// The number of lines of neighbours that `row` announces, in NetworkX's lists of several lines.
pub(crate) fn announced(row: &Row) -> Option<u64> {
    integer(row.cell(1).text).filter(|_| row.cells.len() == 2)
}

/// Whether each vertex has a row with its degree, then a row for each neighbour: `b {}`.
pub(crate) fn is_multiline(sample: &Sample) -> bool {
    let is_neighbour = |row: &Row| row.cells.len() == 1 || row.cell(1).text.starts_with(b"{");
    let (mut rows, mut neighbours) = (sample.rows.iter(), 0);
    while let Some(row) = rows.next() {
        let Some(degree) = announced(row) else { return false };
        for row in rows.by_ref().take(degree as usize) {
            if !is_neighbour(row) {
                return false;
            }
            neighbours += 1;
        }
    }
    let has_attributes = sample.rows.iter().any(|row| row.cell(1).text.starts_with(b"{"));
    has_attributes || neighbours > 3
}

/// Whether the comments are those that NetworkX puts above adjacency lists, and only above those.
pub(crate) fn is_from_networkx(sample: &Sample) -> bool {
    sample.comments.iter().any(|line| line.text.to_ascii_uppercase().starts_with(b"# GMT "))
}

/// The vertex that a line of LGL starts a block for: `# a`.
pub(crate) fn block_head(line: &[u8]) -> Option<&[u8]> {
    line.trim_ascii_start().strip_prefix(b"#")
}

/// Whether `text` is blocks of a line `# a` and the neighbours of `a`, each perhaps with a weight.
pub(crate) fn is_in_blocks(text: &[u8]) -> bool {
    let (mut heads, mut neighbours, mut head) = (HashSet::default(), Vec::new(), None);
    let mut is_weighted = false;
    for line in lines_of(text).filter(|line| !is_blank(line)).take(1000) {
        let mut cells = Separator::Blanks.split(block_head(line).unwrap_or(line));
        match (block_head(line), cells.next(), cells.next(), cells.next()) {
            (Some(_), Some(name), None, _) if heads.insert(name.text) => head = Some(name.text),
            (None, Some(name), weight, None)
                if head.is_some_and(|head| head != name.text)
                    && weight.is_none_or(|weight| weight.is_numeral())
                    && !name.text.iter().any(|byte| b",;|".contains(byte)) =>
            {
                is_weighted |= weight.is_some();
                neighbours.push(name.text);
            }
            _ => return false,
        }
    }
    // Pairs under a comment or two are an edge list, unless the comments name its vertices.
    let named = heads.iter().filter(|head| neighbours.contains(head)).count();
    heads.len() > 1 && !neighbours.is_empty() && (!is_weighted || 3 * named >= heads.len())
}
