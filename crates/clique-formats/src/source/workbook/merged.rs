//! Cells that are merged down a column, as pandas writes an outer index. Only the first has a value.

use foldhash::HashMap;

#[derive(Default)]
pub(super) struct Merged {
    /// The last row of each range, by the row and the column of its first cell.
    ranges: HashMap<[u64; 2], u64>,
    /// For each column, the last row and the text of the range that has begun in it.
    open: Vec<(u64, String)>,
}

impl Merged {
    /// Takes a range such as `A2:A7`. One that spans columns is a title.
    pub(super) fn add(&mut self, range: &str) {
        let place = |text: &str| {
            let row = text.trim_start_matches(char::is_alphabetic).parse().ok()?;
            Some([row, column_number(text)])
        };
        if let Some((first, last)) = range.split_once(':')
            && let (Some(first), Some(last)) = (place(first), place(last))
            && first[1] == last[1]
        {
            self.ranges.insert(first, last[0]);
        }
    }

    /// Fills the merged `cells` of this `row`, and returns the number of bytes that it adds.
    pub(super) fn fill(&mut self, row: u64, cells: &mut [String]) -> u64 {
        self.open.resize(self.open.len().max(cells.len()), Default::default());
        let mut added = 0;
        for ((cell, (last, text)), column) in cells.iter_mut().zip(&mut self.open).zip(1..) {
            if let Some(&end) = self.ranges.get(&[row, column]) {
                (*last, *text) = (end, cell.clone());
            } else if row <= *last {
                cell.clone_from(text);
                added += text.len() as u64;
            }
        }
        added
    }
}

/// 28 for `AB7`.
pub(super) fn column_number(place: &str) -> u64 {
    let letters = place.bytes().take_while(u8::is_ascii_uppercase).take(8);
    letters.fold(0, |number, letter| 26 * number + u64::from(letter - b'A' + 1))
}
