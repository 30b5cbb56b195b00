//! What all text formats share: line ends, separators, cells and numbers.

mod cells;
mod columns;
mod lines;
mod marks;
mod numbers;
mod row;
mod sample;
mod separator;
mod words;

pub(crate) use cells::{Cell, Separator, keyword, quoted};
pub(crate) use columns::named_columns;
pub(crate) use lines::{Line, Lines, lines_of, split_line};
pub(crate) use marks::{Marks, is_tagged};
pub(crate) use numbers::{Pair, list, pair, plain_number};
pub(crate) use row::Row;
pub(crate) use sample::Sample;
pub(crate) use words::{Words, integer, is_blank, is_comment, whole_number};
