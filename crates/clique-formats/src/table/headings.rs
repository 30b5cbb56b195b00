//! The names in a header, and what they say of their columns.

use super::body::{COLUMNS, Pair};
use crate::encoding::decode;
use crate::error::{Result, excerpt};
use crate::text::{Cell, Row, keyword, named_columns};
use crate::{Columns, Error, Setting};

/// Words that head a column of vertices far more often than they name a vertex.
const ENDS: &str = "actor author character child city country end first follower followee \
    friend gene head id item left member name neighbor neighbour node object parent partner \
    person protein right second start subject tail user vertex word de nach von vers quelle ziel";

/// Words above the numbers or the keys of the rows.
const KEYS: &str = "id index level0 idx key pk row rowid rownumber rownames no nr num number n x eid \
    edge edgeid edgeno link linkid pair pairid recordid interactionid relationid suid uuid";

/// Words above numbers that measure an edge.
const MEASURES: &str = "weight weights score value count distance dist time timestamp date year \
    rating cost length freq frequency rank confidence similarity strength";

/// Words above what an end belongs to.
const GROUPS: &str = "fid fam famid family pop population chr chrom chromosome species organism";

/// How the names of two like columns differ, and how a third in the series would.
const SERIES: [[char; 3]; 5] =
    [['1', '2', '3'], ['a', 'b', 'c'], ['0', '1', '2'], ['x', 'y', 'z'], ['i', 'j', 'k']];

/// A name for each column, or none at all.
#[derive(Clone, Default)]
pub(crate) struct Headings {
    names: Vec<String>,
    /// The columns that are called source and target, or the like.
    pub(crate) named_ends: Option<Pair>,
}

impl Headings {
    /// `lacks_first` says that the rows start with a name of their own, which has no heading.
    pub(crate) fn new(cells: &[Cell], lacks_first: bool) -> Headings {
        let shift = usize::from(lacks_first);
        let names = cells.iter().map(|cell| decode(&cell.name()).into_owned());
        Headings {
            names: std::iter::repeat_n(String::new(), shift).chain(names).collect(),
            named_ends: named_columns(cells).map(|ends| ends.map(|column| column + shift)),
        }
    }

    /// The column that a flag calls `text`, in a table of this `width`.
    pub(crate) fn find(&self, text: &str, width: usize) -> Option<usize> {
        let positions = 1..=width.max(self.names.len());
        let position = text.parse().ok().filter(|position| positions.contains(position));
        position.map(|position| position - 1).or_else(|| self.find_name(text))
    }

    pub(crate) fn find_name(&self, text: &str) -> Option<usize> {
        let plain = |name: &str| name.trim_start_matches(['#', '%']).to_lowercase();
        let alike = || self.names.iter().position(|name| plain(name) == plain(text));
        self.names.iter().position(|name| name == text).or_else(alike)
    }

    pub(crate) fn find_ends(&self, Columns(ends): &Columns, width: usize) -> Result<Pair> {
        // No position is 0, so `0,1` are the names that pandas gives.
        let are_names = ends.iter().any(|end| end == "0");
        let find = |end: &String| {
            let found = if are_names { self.find_name(end) } else { self.find(end, width) };
            found.ok_or_else(|| self.unknown("columns", end, width))
        };
        let pair = [find(&ends[0])?, find(&ends[1])?];
        if pair[0] == pair[1] {
            return Err(Error::not_found("columns", "this names one column twice"));
        }
        Ok(pair)
    }

    pub(crate) fn unknown(&self, option: &'static str, text: &str, width: usize) -> Error {
        let names = self.names.iter().filter(|name| !name.is_empty()).take(COLUMNS);
        let names: String = names.map(|name| excerpt(name.as_bytes()) + ", ").collect();
        let (text, width) = (excerpt(text.as_bytes()), width.max(self.names.len()));
        let or = if names.is_empty() { "" } else { "or " };
        let expected = format!("{names}{or}a position from 1 to {width}");
        Error::not_found(option, &format!("no column is {text}: expected {expected}"))
    }

    /// What a flag would call the column: its name where that is safe, or else its position.
    pub(crate) fn label(&self, column: usize) -> String {
        let is_safe = |name: &&String| {
            name.starts_with(char::is_alphabetic)
                && name.chars().all(|c| c.is_alphanumeric() || "_-. ".contains(c))
                && self.find_name(name) == Some(column)
        };
        self.names
            .get(column)
            .filter(is_safe)
            .map_or_else(|| (column + 1).to_string(), Clone::clone)
    }

    /// The setting that chooses these columns.
    pub(crate) fn setting(&self, pair: Pair) -> Setting {
        Setting::Columns(pair.map(|column| self.label(column)))
    }

    fn is_among(&self, column: usize, words: &str) -> bool {
        self.names.get(column).is_some_and(|name| is_among(&keyword(name.as_bytes()), words))
    }

    /// Whether the column has no name, as pandas and R leave that of their index.
    pub(crate) fn is_unnamed(&self, column: usize) -> bool {
        let is_blank =
            |name: &String| matches!(&**name, "" | "#" | "...1") || name.starts_with("Unnamed: ");
        self.names.get(column).is_some_and(is_blank)
    }

    pub(crate) fn says_key(&self, column: usize) -> bool {
        self.is_among(column, KEYS)
    }

    pub(crate) fn says_measure(&self, column: usize) -> bool {
        self.is_among(column, MEASURES)
    }

    pub(crate) fn says_group(&self, column: usize) -> bool {
        self.names.get(column).is_some_and(|name| is_among_stems(&stem(name.as_bytes()), GROUPS))
    }

    pub(crate) fn says_end(&self, column: usize) -> bool {
        self.names.get(column).is_some_and(|name| is_among_stems(&stem(name.as_bytes()), ENDS))
    }

    /// The pairs of columns whose names differ as `IID1` and `IID2`, or `user_a` and `user_b`, do.
    pub(crate) fn twins(&self) -> Vec<Pair> {
        let names = &self.names[..self.names.len().min(COLUMNS)];
        let twin = |name: &str| {
            let find = |at: usize, own: char, mark: char| {
                let mark = if own.is_uppercase() { mark.to_ascii_uppercase() } else { mark };
                let other = format!("{}{mark}{}", &name[..at], &name[at + 1..]);
                names.iter().position(|name| *name == other)
            };
            let mut places =
                name.char_indices().take(100).filter(|&(at, _)| stands_apart(name, at));
            places.find_map(|(at, own)| {
                let [_, second, third] = SERIES.iter().find(|s| own.eq_ignore_ascii_case(&s[0]))?;
                let is_inside_series = own == '1' && find(at, own, '0').is_some();
                find(at, own, *second)
                    .filter(|_| find(at, own, *third).is_none() && !is_inside_series)
            })
        };
        names.iter().enumerate().filter_map(|(column, name)| Some([column, twin(name)?])).collect()
    }
}

/// Whether the character at `at` is a digit, or a letter that is no part of a word.
fn stands_apart(name: &str, at: usize) -> bool {
    let (before, mut rest) = (name[..at].chars().next_back(), name[at..].chars());
    let (own, after) = (rest.next().unwrap_or_default(), rest.next());
    let starts_word =
        before.is_none_or(|c| !c.is_alphabetic() || c.is_lowercase() && own.is_uppercase());
    own.is_ascii_digit() || starts_word && !after.is_some_and(char::is_alphabetic)
}

fn is_among(word: &str, words: &str) -> bool {
    words.split(' ').any(|other| other == word)
}

fn stem(name: &[u8]) -> String {
    keyword(name).trim_end_matches(char::is_numeric).to_owned()
}

/// Also with `id`, `a`, `b` or `s` after it.
fn is_among_stems(stem: &str, words: &str) -> bool {
    let short = stem.strip_suffix("id").or(stem.strip_suffix(['a', 'b', 's'])).unwrap_or(stem);
    is_among(stem, words) || is_among(short, words)
}

/// Whether two cells of `top` read like `person,friend` or `gene_a,gene_b`, and unlike the names
/// in the rows `below`.
pub(crate) fn read_like_headings(top: &Row, ends: Pair, below: &[&Row]) -> bool {
    let [first, second] = ends.map(|column| top.cell(column).keyword());
    let shared = [('1', '2'), ('a', 'b')].into_iter().find_map(|(one, two)| {
        first.strip_suffix(one).filter(|&stem| Some(stem) == second.strip_suffix(two))
    });
    let mut names = below.iter().flat_map(|row| ends.map(|column| row.cell(column)));
    match shared.filter(|stem| stem.chars().any(char::is_alphabetic)) {
        Some(shared) => !names.any(|name| name.keyword().starts_with(shared)),
        None => {
            let stems = [first, second].map(|word| stem(word.as_bytes()));
            stems.iter().all(|stem| is_among_stems(stem, ENDS))
                && !names.any(|name| stems.contains(&stem(name.text)))
        }
    }
}
