//! What the comments above an edge list declare, as SNAP and KONECT write them.

use crate::error::Result;
use crate::text::{Cell, Line, Sample, Words, integer, keyword};
use crate::{Error, ErrorKind};

#[derive(Default)]
pub(crate) struct Declared {
    pub(crate) rows: Option<Count>,
    pub(crate) vertices: Option<u64>,
    pub(crate) is_directed: bool,
    /// Whether a row with -1 in its third column takes its edge away again.
    pub(crate) is_dynamic: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Count {
    pub(crate) number: u64,
    pub(crate) line: u64,
}

impl Declared {
    pub(super) fn in_comments(comments: &[Line]) -> Result<Declared> {
        let (mut declared, mut follows_konect) = (Declared::default(), false);
        for line in comments {
            let text = line.text.trim_ascii();
            let words: Vec<_> = Words::new(&text[1..]).take(8).collect();
            let keywords: Vec<_> = words.iter().map(|word| keyword(word)).collect();
            let keywords: Vec<_> = keywords.iter().map(String::as_str).collect();
            let count =
                |index: usize| Some(Count { number: integer(words[index])?, line: line.number });
            let is_konect = text[0] == b'%' && matches!(keywords[..], ["sym" | "asym" | "bip", ..]);
            match keywords[..] {
                ["bip", ..] if is_konect => {
                    let message =
                        "expected one range of ids, found `% bip`: a bipartite graph with two";
                    return Err(Error::new(ErrorKind::NotSquare, message).at(line.number));
                }
                [direction, ..] if is_konect => {
                    declared.is_dynamic = keywords.get(1) == Some(&"dynamic");
                    declared.is_directed = direction == "asym";
                }
                [_] | [_, _, _] if follows_konect => declared.rows = count(0),
                ["nodes" | "vertices", _, "edges", _] => {
                    (declared.vertices, declared.rows) = (integer(words[1]), count(3));
                }
                _ => {}
            }
            follows_konect = is_konect;
        }
        Ok(declared)
    }
}

/// The cells of the last comment above the rows, if it has one for each of `width` columns.
pub(super) fn commented_header<'a>(sample: &Sample<'a>, width: usize) -> Option<Vec<Cell<'a>>> {
    let text = sample.comments.last()?.text.trim_ascii();
    let cells = |text| {
        let mut cells: Vec<_> = sample.separator.split(text).take(width + 64).collect();
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        let has_words = cells.iter().all(|cell| !cell.is_numeral());
        (cells.len() == width && has_words).then_some(cells)
    };
    cells(&text[1..]).or_else(|| cells(text[1..].trim_ascii_start()))
}
