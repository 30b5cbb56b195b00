//! Rows such as `a: b, c`, in which one sign follows the vertex and another divides its neighbours.

use foldhash::HashSet;
use memchr::memmem;

use crate::text::{Cell, Row, Sample, Separator};

const SIGNS: [&str; 6] = [":", "->", "\t", ",", ";", " "];

#[derive(Clone, Copy)]
pub(crate) struct Keyed {
    sign: &'static str,
    between: Separator,
}

impl Keyed {
    /// How the rows of `sample` are keyed, if they are lists at all.
    pub(crate) fn of(sample: &Sample) -> Option<Keyed> {
        let rows = without_title(sample);
        SIGNS.into_iter().find_map(|sign| {
            let keyed = Keyed { sign, between: Separator::Blanks };
            let halves: Vec<_> =
                rows.iter().filter_map(|row| keyed.halves(row.line.text)).collect();
            let divides = |mark: &u8| halves.iter().any(|(_, list)| list.contains(mark));
            let mark = b",;|".iter().copied().find(divides);
            let has_plain_heads = halves.iter().all(|(head, _)| {
                !head.iter().any(|byte| b",;\t{".contains(byte)) && !Cell::bare(head).is_torn()
            });
            // A colon or a tab in any other place is part of a name, or divides columns.
            let is_sign = match sign {
                ":" => rows.iter().all(|row| {
                    has_loose_colon(row.line.text)
                        || !row.line.text.iter().any(u8::is_ascii_alphabetic)
                        || !row.line.text.contains(&b':')
                }),
                "->" => true,
                " " => halves.iter().all(|(_, list)| matches!(list, [b'[', .., b']'])),
                _ => {
                    let cells = |row: &Row| {
                        Row::new(row.line, Separator::Mark(sign.as_bytes()[0])).cells.len()
                    };
                    mark.is_some() && rows.iter().all(|row| cells(row) <= 2)
                }
            };
            let is_once = || {
                keyed.has_two_columns()
                    || !halves.iter().all(|(_, list)| memmem::find(list, sign.as_bytes()).is_some())
                    || has_loose_colon(rows[0].line.text)
            };
            let between = mark.map_or(Separator::Blanks, Separator::Mark);
            (4 * halves.len() > 3 * rows.len() && has_plain_heads && is_sign && is_once())
                .then_some(Keyed { sign, between })
        })
    }

    /// Whether the sign is a separator, so that each list is the cell of a table.
    fn has_two_columns(self) -> bool {
        !matches!(self.sign, ":" | "->")
    }

    /// Whether the rows, read this way, are lists beyond doubt: each vertex has one, of vertices.
    pub(crate) fn fits(self, sample: &Sample) -> bool {
        let list = |row: &Row<'_>| -> Vec<Vec<u8>> {
            let cells = self.split(row.line.text).take(1000).filter(|cell| !cell.is_empty());
            cells.map(|cell| cell.text.to_vec()).collect()
        };
        let lists: Vec<_> =
            without_title(sample).iter().map(list).filter(|list| !list.is_empty()).collect();
        let heads: HashSet<_> = lists.iter().map(|list| &list[0]).collect();
        let lengths: HashSet<_> = lists.iter().map(Vec::len).collect();
        let has_heads = |list: &Vec<_>| list[1..].iter().any(|item| heads.contains(item));
        // A name with a comma in it makes a longer list too, but not one of vertices.
        let items = || lists.iter().filter(|list| list.len() > 2).flat_map(|list| &list[1..]);
        let are_known =
            3 * items().filter(|item| heads.contains(item)).count() >= 2 * items().count();
        let are_numbers = lists.iter().flatten().flatten().all(u8::is_ascii_digit);
        let are_lists = match self.sign {
            ":" | " " => lists.iter().any(has_heads) || lengths.len() > 1,
            _ if items().next().is_none() => false,
            "->" if are_numbers || self.between != Separator::Blanks => {
                lengths.len() > 1 || are_known
            }
            "," | ";" => are_known,
            _ => are_known || lengths.len() > 4,
        };
        heads.len() == lists.len() && are_lists
    }

    /// The vertex and the text of its list.
    pub(crate) fn halves(self, row: &[u8]) -> Option<(&[u8], &[u8])> {
        // A name such as `GO:0001` may hold the sign too, but not before a space.
        let spaced = memmem::find_iter(row, self.sign)
            .find(|&at| row.get(at + self.sign.len()).is_none_or(u8::is_ascii_whitespace))
            .filter(|_| !self.has_two_columns());
        let at = spaced.or_else(|| memmem::find(row, self.sign.as_bytes()))?;
        Some((&row[..at], row[at + self.sign.len()..].trim_ascii()))
    }

    /// The vertex of a row, then its neighbours.
    pub(crate) fn split(self, row: &[u8]) -> impl Iterator<Item = Cell<'_>> {
        let (head, list) = self.halves(row).unwrap_or((row, b""));
        let list = match list {
            [b'"', inside @ .., b'"'] if self.has_two_columns() && !inside.contains(&b'"') => {
                inside
            }
            _ => list,
        };
        let list = list.strip_suffix(b",").or(list.strip_suffix(b";")).unwrap_or(list);
        let has_brackets = matches!(list, [b'[' | b'{' | b'(', .., b']' | b'}' | b')']);
        let between = if has_brackets { Separator::Tuple } else { self.between };
        let is_quoted = matches!(head.trim_ascii(), [b'"' | b'\'', ..]);
        let head =
            if is_quoted { Separator::Tuple.split(head).next() } else { Some(Cell::bare(head)) };
        head.into_iter().chain(between.split(list))
    }
}

fn without_title<'a>(sample: &'a Sample) -> &'a [Row<'a>] {
    &sample.rows[usize::from(sample.rows.len() > 3)..]
}

/// Whether a colon ends a word of `row`.
fn has_loose_colon(row: &[u8]) -> bool {
    row.split(u8::is_ascii_whitespace).any(|word| word.ends_with(b":"))
}
