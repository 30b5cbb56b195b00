//! Which columns of an edge list may hold the two ends.

use foldhash::HashSet;

use crate::table::body::{Body, Pair};
use crate::table::column::{Column, Kind};
use crate::table::headings::Headings;

/// Fewer rows than this show nothing by being all different.
const TELLING_ROWS: usize = 8;

pub(crate) struct Ends {
    /// The header calls them source and target, or the like.
    pub(crate) named: Option<Pair>,
    /// The first two columns that are not an index, a score or punctuation; failing that, the
    /// first two.
    pub(crate) leading: Pair,
    /// Each first cell reads like `a-b`, with one stock of names on both sides of the dash.
    pub(crate) has_pairs_in_cells: bool,
    /// There are only two columns.
    pub(crate) is_forced: bool,
    /// Fewer than two columns hold what could be names.
    pub(crate) lacks_names: bool,
    pub(crate) is_wide: bool,
    pub(crate) has_scores: bool,
    /// Pairs such as `IID1,IID2` that claim a leading column, and tell the most rows apart.
    pub(crate) twins: Vec<Pair>,
    /// The leading columns draw on one stock of names.
    pub(crate) is_joined: bool,
    /// Other pairs that draw on one stock of names, and tell the most rows apart.
    pub(crate) rivals: Vec<Pair>,
    /// Whether the first leading column may be a key, and the two after it the ends.
    pub(crate) key: Option<Key>,
    /// A leading column has few values, as a kind or a group does, or a value for each row.
    pub(crate) has_odd_leader: bool,
    /// A third column that draws on the same names as the first.
    pub(crate) third: Option<usize>,
    /// Each row starts with a vertex of its own, and three or more other vertices follow.
    pub(crate) may_be_lists: bool,
    /// The second leading column has few values, and this one is like the first.
    pub(crate) after_relation: Option<usize>,
    /// A score or a date stands before the leading columns' end, and they are of different kinds.
    pub(crate) is_mismatched: bool,
}

/// Each has the two columns that follow the key.
#[derive(Clone, Copy)]
pub(crate) enum Key {
    /// The leading columns look less like an edge than those two.
    Likely(Pair),
    /// It is as likely to be each vertex in turn, as in a tree with weights.
    Possible(Pair),
}

impl Ends {
    pub(crate) fn of(body: &Body, headings: &Headings) -> Ends {
        let table = Table { body, headings, twins: headings.twins() };
        let (columns, usable) = (&body.columns, table.usable());
        let leading = usable.first_chunk().copied().unwrap_or(body.first_two());
        let [first, second] = leading.map(|column| &columns[column]);
        let (is_joined, further) = (body.joins(leading), usable.get(2..).unwrap_or_default());
        let key = further.first().and_then(|&third| table.key(leading, third));
        let is_few = |column: &Column| 3 * column.distinct() <= body.rows.len().max(3);
        let is_like_first = |&column: &usize| columns[column].joins(first);
        let is_measure =
            |column: usize| columns.get(column).is_some_and(|c| c.kind == Kind::Measures);
        Ends {
            named: headings
                .named_ends
                .filter(|&pair| !pair.into_iter().all(is_measure) || pair == leading),
            leading,
            has_pairs_in_cells: has_pairs_in_cells(body, leading),
            is_forced: columns.len() == body.margin + 2,
            lacks_names: usable.len() < 2,
            is_wide: columns.len() > body.margin + 3,
            has_scores: (0..columns.len()).any(is_measure),
            twins: table.leading_twins(&usable, leading),
            is_joined,
            rivals: table.rivals(&usable, leading, key.is_some()),
            key,
            has_odd_leader: [first, second].into_iter().any(is_few) || first.is_unique(),
            third: further
                .iter()
                .copied()
                .find(is_like_first)
                .filter(|_| first.kind == Kind::Names),
            may_be_lists: is_joined
                && first.is_unique()
                && further.len() > 1
                && further.iter().all(is_like_first)
                && further.iter().all(|&column| body.loops_in([leading[0], column]) == 0),
            after_relation: further.first().copied().filter(|&third| {
                let third = &columns[third];
                let has_relations = second.kind == Kind::Names && second.distinct() <= 3;
                has_relations && third.kind == first.kind && third.distinct() >= TELLING_ROWS
            }),
            is_mismatched: first.kind != second.kind && (0..leading[1]).any(is_measure),
        }
    }

    /// The likeliest ends, before it is known whether there is a header.
    pub(crate) fn likely(&self) -> Pair {
        let rival = self.rivals.first().filter(|_| !self.is_joined);
        rival.copied().unwrap_or(self.leading)
    }
}

fn has_pairs_in_cells(body: &Body, leading: Pair) -> bool {
    let cells = match body.rows[..] {
        [row] => row.cells.clone(),
        _ if body.joins(leading) || !body.columns[leading[1]].kind.is_numeric() => return false,
        _ => body.rows.iter().map(|row| row.cell(leading[0])).collect(),
    };
    let pairs = cells.iter().map(|cell| {
        let mut pieces =
            cell.text.split(|byte| b"->".contains(byte)).filter(|piece| !piece.is_empty());
        let pair = (pieces.next()?.trim_ascii(), pieces.next()?.trim_ascii());
        pieces.next().is_none().then_some(pair)
    });
    let sides: Option<(HashSet<_>, HashSet<_>)> = pairs.collect();
    sides.is_some_and(|(left, right)| cells.len() > 2 && !left.is_disjoint(&right))
}

struct Table<'a> {
    body: &'a Body<'a>,
    headings: &'a Headings,
    twins: Vec<Pair>,
}

impl Table<'_> {
    /// The columns that are not empty, an index, a key, a score or punctuation.
    fn usable(&self) -> Vec<usize> {
        let Table { body, headings, .. } = *self;
        let may_hold_names = |&index: &usize| match body.columns[index].kind {
            Kind::Missing | Kind::Punctuation => false,
            Kind::Measures => body.first_two().contains(&index) && self.has_decimal_ids(),
            Kind::Integers => !headings.says_measure(index) && !self.is_index(index),
            Kind::Names => !self.is_index(index),
        };
        let mut usable: Vec<_> = (body.margin..body.columns.len()).filter(may_hold_names).collect();
        let is_key = |column: usize| headings.says_key(column) && body.columns[column].is_unique();
        while let [key, a, b, ..] = usable[..]
            && is_key(key)
            && (is_key(a) && usable.len() > 3 || self.stand_without(key, [a, b]))
        {
            usable.remove(0);
        }
        usable
    }

    /// Whether the first two columns are ids such as arXiv's `704.0001`, with no likelier ones.
    fn has_decimal_ids(&self) -> bool {
        let Body { columns, .. } = self.body;
        let [first, second] = self.body.first_two().map(|column| &columns[column]);
        first.shared_with(second) > 0 && !columns.iter().any(|column| column.kind == Kind::Names)
    }

    /// A column without a name is an index, unless its names are those of another column too.
    fn is_index(&self, index: usize) -> bool {
        let columns = &self.body.columns;
        let joins = |other: usize| {
            let is_level = self.headings.is_unnamed(other) && !columns[index].is_unique();
            other != index
                && (columns[index].kind == Kind::Names || is_level)
                && self.body.joins([index, other])
        };
        self.headings.is_unnamed(index) && !(0..columns.len()).any(joins)
    }

    /// Whether `pair` makes better ends than it would with the `key` before it.
    fn stand_without(&self, key: usize, pair: Pair) -> bool {
        let Table { body, headings, twins } = self;
        let are_names = pair.iter().all(|&column| body.columns[column].kind == Kind::Names);
        let is_an_end = body.joins([key, pair[0]]);
        twins.contains(&pair)
            || are_names && !is_an_end
            || pair.iter().all(|&column| headings.says_end(column)) && !is_an_end
            || body.joins(pair) && body.loops_in(pair) == 0
    }

    fn key(&self, leading: Pair, third: usize) -> Option<Key> {
        let (body, next) = (self.body, [leading[1], third]);
        let [key, a, b] = [leading[0], leading[1], third].map(|column| &body.columns[column]);
        let is_numbered = key.is_counter() || key.is_unique() && self.headings.says_key(leading[0]);
        let shares_ids = key.shared_with(a) > 0;
        // In a large graph, ends rarely meet in a sample. They still have one range.
        let is_as_large = |one: &Column, other: &Column| {
            one.largest().abs_diff(other.largest()) <= one.largest() / 8
        };
        let is_foreign = key.is_unique()
            && [a, b]
                .iter()
                .all(|end| end.kind == Kind::Integers && 2 * end.distinct() > body.rows.len())
            && body.rows.len() >= 100
            && is_as_large(a, b)
            && !is_as_large(a, key);
        if is_foreign || key.kind != Kind::Integers {
            return is_foreign.then_some(Key::Likely(next));
        }
        if a.kind == Kind::Names {
            let kind = if b.kind == Kind::Names { Key::Likely } else { Key::Possible };
            return is_numbered.then_some(kind(next));
        }
        let is_simple = body.loops_in(next) == 0;
        let is_graph = body.rows.len() >= TELLING_ROWS && body.joins(next) && is_simple;
        let is_path = a.is_unique() && body.joins(leading);
        let are_values = b.kind != a.kind || b.distinct() <= 2 || b.largest() < a.largest() / 4;
        if is_path || are_values {
            return None;
        }
        if !(is_numbered || is_graph && (key.is_unique() || !shares_ids)) {
            let is_apart = !shares_ids && is_simple && a.shared_with(b) > 1;
            return is_apart.then_some(Key::Possible(next));
        }
        let is_tree = shares_ids && body.loops_in(leading) == 0;
        let is_weak = !is_simple || body.rows.len() < TELLING_ROWS && !body.joins(next);
        Some(if is_tree && is_weak { Key::Possible(next) } else { Key::Likely(next) })
    }

    fn leading_twins(&self, usable: &[usize], leading: Pair) -> Vec<Pair> {
        let is_usable = |pair: &Pair| pair.iter().all(|column| usable.contains(column));
        let twins: Vec<_> = self.twins.iter().copied().filter(is_usable).collect();
        match leading.iter().filter(|column| twins.as_flattened().contains(column)).count() {
            _ if twins.contains(&leading) => vec![leading],
            2 => self.finest(twins),
            1 if !self.body.joins(leading) => self.finest(twins),
            _ => Vec::new(),
        }
    }

    fn rivals(&self, usable: &[usize], leading: Pair, has_key: bool) -> Vec<Pair> {
        let (body, rows) = (self.body, self.body.rows.len());
        if usable.len() < 3 {
            return Vec::new();
        }
        let [first, second] = leading.map(|column| &body.columns[column]);
        // Properties of the ends, such as their countries, tell far fewer rows apart than the ends.
        let needed = body.pairs_in(leading) * if first.is_unique() { 5 } else { 9 } / 10;
        let is_finer =
            |pair| rows >= TELLING_ROWS && 4 * body.pairs_in(pair) >= 5 * body.pairs_in(leading);
        let is_rival = |&pair: &Pair| {
            let is_plausible = match body.columns[pair[0]].kind {
                Kind::Names => 4 * body.loops_in(pair) <= rows,
                _ => {
                    (has_key || first.kind != second.kind || is_finer(pair))
                        && body.loops_in(pair) == 0
                }
            };
            pair != leading && is_plausible && body.joins(pair) && body.pairs_in(pair) >= needed
        };
        let pairs = usable.iter().flat_map(|&a| usable.iter().map(move |&b| [a, b]));
        self.finest(pairs.filter(|[a, b]| a < b).filter(is_rival).collect())
    }

    /// Those of `pairs` that tell the most rows apart. Families yield to their members.
    fn finest(&self, mut pairs: Vec<Pair>) -> Vec<Pair> {
        let is_of_groups = |pair: &Pair| self.headings.says_group(pair[0]);
        if !pairs.iter().all(is_of_groups) {
            pairs.retain(|pair| !is_of_groups(pair));
        }
        let most = pairs.iter().map(|&pair| self.body.pairs_in(pair)).max();
        pairs.retain(|&pair| Some(self.body.pairs_in(pair)) == most);
        pairs
    }
}
