//! The cells of a square table, on their way to edges.

use clique_core::Vertex;

use crate::draft::Draft;
use crate::error::{AtLine, Result, excerpt};
use crate::message::Advise;
use crate::note::counted;
use crate::{Error, ErrorKind, Note, ReadOptions, Setting, memory, value};

pub(crate) struct Grid<'a> {
    options: &'a ReadOptions,
    pub(crate) labels: Vec<String>,
    above: Side,
    below: Side,
    /// The line on which each row was first seen.
    lines: Vec<u64>,
    /// Whether a cell is something other than 0 or 1.
    has_weights: bool,
    has_negatives: bool,
    /// Whether the diagonal has a value other than 0, as that of similarities has.
    has_diagonal: bool,
}

/// One side of the diagonal.
#[derive(Default)]
struct Side {
    /// The row and the column of each cell that is an edge, in ascending order.
    edges: Vec<[Vertex; 2]>,
    zeros: u64,
    nonzeros: u64,
    /// Cells such as `NA`. Empty ones are not counted.
    unknowns: u64,
}

impl Side {
    /// Whether this side only fills up the triangle on the `other`.
    fn is_filler(&self, other: &Side) -> bool {
        self.nonzeros == 0 && (other.nonzeros > 0 || self.zeros == 0)
    }
}

impl<'a> Grid<'a> {
    pub(crate) fn new(options: &'a ReadOptions) -> Grid<'a> {
        let (labels, above, below, lines) = Default::default();
        Grid {
            options,
            labels,
            above,
            below,
            lines,
            has_weights: false,
            has_negatives: false,
            has_diagonal: false,
        }
    }

    /// Takes the cells row by row, from the left. The diagonal is ignored.
    #[inline]
    pub(crate) fn set(
        &mut self,
        row: Vertex,
        column: Vertex,
        text: &[u8],
        line: u64,
    ) -> Result<()> {
        if self.lines.len() <= row as usize {
            self.lines.resize(row as usize + 1, line);
        }
        if row == column {
            self.has_diagonal |= value::number(text).is_some_and(|number| number != 0.0);
            return Ok(());
        }
        let side = if row < column { &mut self.above } else { &mut self.below };
        let Some(number) = value::number(text) else {
            side.unknowns += u64::from(!text.is_empty());
            if value::is_missing(text) || matches!(text, b"-" | b"--" | b".") {
                return Ok(());
            }
            let expected = format!("a number in {}", self.place([row, column]));
            return Err(Error::expected(expected, text).at(line));
        };
        *(if number == 0.0 { &mut side.zeros } else { &mut side.nonzeros }) += 1;
        self.has_weights |= number != 0.0 && number != 1.0;
        self.has_negatives |= number < 0.0;
        let is_edge = match self.options.conditions.is_empty() {
            true => number != 0.0,
            false => self.options.accepts(text).at(line)?,
        };
        if is_edge { memory::push(&mut side.edges, [row, column]) } else { Ok(()) }
    }

    /// Gives the edges to `draft`, and returns the labels.
    pub(crate) fn finish(mut self, draft: &mut Draft) -> Result<Vec<String>> {
        // With --mutual, a triangle of zeros says that no arc is returned.
        let is_unused =
            |side: &Side, other| side.is_filler(other) && !(self.options.mutual && side.zeros > 0);
        let side = if is_unused(&self.below, &self.above) {
            std::mem::take(&mut self.above)
        } else if is_unused(&self.above, &self.below) {
            std::mem::take(&mut self.below)
        } else {
            self.both_sides(&mut draft.notes)?
        };
        if self.options.conditions.is_empty() {
            self.check_zeros(&side, &mut draft.notes)?;
        }
        if side.unknowns > 0 {
            let values = counted(side.unknowns, "missing value");
            draft.notes.push(Note::warning(format!("took {values} as no edge")));
        }
        (draft.edges, draft.is_undirected) = (side.edges, true);
        Ok(self.labels)
    }

    /// The edges that are on both sides. Any other is an error, unless `--mutual` drops it.
    fn both_sides(&mut self, notes: &mut Vec<Note>) -> Result<Side> {
        let (above, mut below) = (std::mem::take(&mut self.above), std::mem::take(&mut self.below));
        let given = above.edges.len() + below.edges.len();
        // For each row, the first of its edges above the diagonal that no later row has passed.
        let rows = 0..self.lines.len() as Vertex;
        let mut next: Vec<_> =
            rows.map(|row| above.edges.partition_point(|edge| edge[0] < row)).collect();
        let mut lone = None;
        below.edges.retain(|&[row, column]| {
            let next = &mut next[column as usize];
            while let Some(&passed) = above.edges.get(*next).filter(|&&edge| edge < [column, row]) {
                lone.get_or_insert(passed);
                *next += 1;
            }
            let is_mirrored = above.edges.get(*next) == Some(&[column, row]);
            *next += usize::from(is_mirrored);
            if !is_mirrored {
                lone.get_or_insert([row, column]);
            }
            is_mirrored
        });
        let left_over = |(row, &next): (Vertex, &usize)| {
            above.edges.get(next).copied().filter(|edge| edge[0] == row)
        };
        match lone.or_else(|| (0..).zip(&next).find_map(left_over)) {
            Some(cell) if !self.options.mutual => return Err(self.asymmetry(cell)),
            Some(_) => {
                let pairs = counted((given - 2 * below.edges.len()) as u64, "pair");
                notes.push(Note::remark(format!("dropped {pairs} given in one direction only")));
            }
            None => {}
        }
        let (zeros, nonzeros) = (above.zeros + below.zeros, above.nonzeros + below.nonzeros);
        Ok(Side { edges: below.edges, zeros, nonzeros, unknowns: above.unknowns + below.unknowns })
    }

    /// Correlations, distances and kinship are zero only by chance, so zero cannot mark the gaps.
    fn check_zeros(&self, side: &Side, notes: &mut Vec<Note>) -> Result<()> {
        let test = if self.has_negatives { "abs(value) >= VALUE" } else { "value > VALUE" };
        let remedy = "say which cells are edges, as in {} or {}";
        let tests = [test, "value < VALUE"].map(|test| Setting::Where(test.into()));
        if self.has_weights && side.zeros == 0 {
            let fault = "the table has no zeros, so each pair with a value would be an edge: ";
            return Err(Error::new(ErrorKind::Ambiguous, fault.naming(remedy, tests)));
        }
        if self.has_weights
            && (self.has_negatives || self.has_diagonal || side.nonzeros > 3 * side.zeros)
        {
            let note = Note::warning("took each cell that is not zero as an edge");
            notes.push(note.with_remedy(remedy, tests));
        }
        Ok(())
    }

    fn asymmetry(&self, [row, column]: [Vertex; 2]) -> Error {
        let (edge, gap) = (self.place([row, column]), self.place([column, row]));
        let fault =
            if self.options.conditions.is_empty() { "is 0 or missing" } else { "fails the test" };
        let message = format!("the table is not symmetric: {gap} {fault}, unlike {edge}")
            .remedy("{} keeps the pairs that are given both ways", [Setting::Mutual]);
        let line = self.lines.get(row.max(column) as usize).or(self.lines.last());
        Error::new(ErrorKind::Asymmetric, message).at(line.copied().unwrap_or(1))
    }

    fn place(&self, [row, column]: [Vertex; 2]) -> String {
        let name = |index: Vertex| match self.labels.get(index as usize) {
            Some(label) => excerpt(label.as_bytes()),
            None => (index + 1).to_string(),
        };
        format!("row {}, column {}", name(row), name(column))
    }
}
