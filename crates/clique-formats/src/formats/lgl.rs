//! LGL: a line `# vertex`, then a line for each neighbour, perhaps with the weight of the edge.

use crate::draft::Draft;
use crate::error::{AtLine, Result};
use crate::ids::Ids;
use crate::table::lists::block_head;
use crate::text::{Cell, Line, Lines, Words, is_blank};
use crate::{Error, Format, GraphFile};

pub(crate) fn read(mut lines: Lines) -> Result<GraphFile> {
    let (mut ids, mut head) = (Ids::new(Draft::new(lines.options)), None);
    while let Some(line) = lines.next()? {
        if !is_blank(line.text) {
            read_line(line, &mut head, &mut ids).at(line.number)?;
        }
    }
    ids.finish(Format::Lgl)
}

/// `head` is the vertex whose block this is.
fn read_line(line: Line, head: &mut Option<Vec<u8>>, ids: &mut Ids) -> Result<()> {
    let text = Words::new(block_head(line.text).unwrap_or(line.text)).rest();
    let gap = text.iter().position(u8::is_ascii_whitespace).unwrap_or(text.len());
    let (name, weight) = (Cell::bare(&text[..gap]).text, Cell::bare(&text[gap..]));
    match (block_head(line.text), &head) {
        (Some(_), _) if name.is_empty() || !weight.is_empty() => {
            Err(Error::expected("one name after `#`", line.text))
        }
        (Some(_), _) => ids.add_vertex(head.insert(name.to_vec()), line.number),
        (None, None) => Err(Error::expected("a line `# VERTEX` first", line.text)),
        (None, _) if !weight.is_empty() && !weight.is_numeral() => {
            Err(Error::expected("a name, and perhaps a weight", line.text))
        }
        (None, Some(head)) if ids.draft.options.accepts(weight.text)? => {
            ids.add_edge([head, name], line.number)
        }
        (None, Some(_)) => ids.add_vertex(name, line.number),
    }
}
