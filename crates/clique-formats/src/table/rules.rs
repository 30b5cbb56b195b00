//! Every rule by which a table is read. There is a list for each question, in the order in which
//! they are asked, and the first rule that fits the evidence decides.

use super::body::Pair;
use super::evidence::{
    Census, Counts, Ends, FirstList, Form, HeldRow, Key, MissingEnd, Suspicion, TaggedRows, Top,
};
use super::headings::Headings;
use super::square::Likeness;
use super::verdict::Verdict::{self, Ask, Read, Warn};
use crate::Format::{self, Adjacency, Edges, Lgl, Mace, Matrix, Metis, Sif};
use crate::Setting;
use crate::message::{Advise, Message};

const HEADER_OR_NOT: [Setting; 2] = [Setting::Header(true), Setting::Header(false)];

const LIST_OR_EDGE: &str = "may be a vertex and its neighbours, or an edge and its values";

/// What kind of table is it, where no flag, signature or extension says?
pub(crate) fn form(form: &Form) -> Verdict<Format> {
    let ask = |doubt: &str, formats: &[Format]| {
        Ask(doubt.choose(formats.iter().copied().map(Setting::Format)))
    };
    match form {
        Form { has_chosen_columns: true, .. } => Read(Edges),
        Form { is_in_blocks: true, .. } => Read(Lgl),
        Form { is_marked_as_lists: true, .. } => Read(Adjacency),
        Form { likeness: Likeness::Table, .. } => Read(Matrix),
        Form { likeness: Likeness::TableOrEdges, .. } => {
            ask("this may be a table of two vertices or a list of two edges", &[Matrix, Edges])
        }
        Form { has_relations: true, repeats_seconds: true, .. } => Read(Sif),
        Form { has_relations: true, .. } => ask(
            "the second cell of each row may be a relation or a vertex",
            &[Sif, Adjacency, Edges],
        ),
        Form { lists_both_ways: true, .. } => Read(Adjacency),
        Form { has_ragged_lists: true, is_integral: true, .. } => Ask(lists_or_edges()),
        Form { has_ragged_lists: true, .. } => {
            ask(&format!("rows differ in length, so each {LIST_OR_EDGE}"), &[Adjacency, Edges])
        }
        _ => Read(Edges),
    }
}

/// What to ask wherever rows of integers turn out to differ in length.
pub(crate) fn lists_or_edges() -> Message {
    let choices = "choose with {} (each row starts with its vertex), {}, {} or {}";
    "rows of integers differ in length, so this may be adjacency lists or an edge list: "
        .naming(choices, [Adjacency, Mace, Metis, Edges].map(Setting::Format))
}

/// What to warn of wherever a first row that may be a header was `taken` as data.
pub(crate) fn may_be_header(taken: String) -> Message {
    taken.remedy("{} skips it, {} confirms it", HEADER_OR_NOT)
}

/// Is the first row of adjacency lists a header or a title?
pub(crate) fn first_list(top: &FirstList) -> Verdict<bool> {
    match *top {
        FirstList { told: Some(told), .. } => Read(told),
        FirstList { has_corner: true, .. } | FirstList { is_apart: true, is_unlike: true, .. } => {
            Read(true)
        }
        FirstList { is_apart: true, is_lone: false, is_all_seen: true, .. } => {
            Warn(false, may_be_header(format!("took {} as a vertex and its neighbours", top.text)))
        }
        _ => Read(false),
    }
}

#[derive(Clone, Copy)]
pub(crate) enum FirstRow {
    Header,
    Data,
    /// Data, with a warning if it turns out to be apart from the rest of the graph.
    DataInDoubt,
    /// Held back, for [`held_row`] to decide.
    Held(Suspicion),
}

/// Is the first row of an edge list a header?
pub(crate) fn first_row(top: &Top) -> Verdict<FirstRow> {
    use FirstRow::{Data, DataInDoubt, Header, Held};
    match *top {
        Top { told: Some(false), .. } => Read(Data),
        Top { counts: Some(counts), .. } => Read(Held(Suspicion::Counts(counts))),
        Top { told: Some(true), .. } => Read(Header),
        Top { names_columns: true, .. } | Top { heads_index: true, .. } => Read(Header),
        Top { is_numbering: true, has_stray_number: true, .. } => Read(Header),
        Top { is_numbering: true, starts_low, is_sorted, .. } => {
            Read(Held(Suspicion::Numbering { starts_low, is_sorted }))
        }
        Top { worded_ends: 2, .. } => Read(Header),
        Top { has_worded_value: true, recurs: false, .. } => Read(Header),
        Top { worded_ends: 1, is_above_integers: true, .. } => Ask(header_or_edge(&top.text)),
        Top { recurs: true, .. } => Read(Data),
        Top { has_numeric_ends: true, has_stray_number: false, .. } => Read(Data),
        Top { reads_like_headings: true, .. } | Top { has_stray_words: true, .. } => {
            Read(Held(Suspicion::Headings))
        }
        _ => Read(DataInDoubt),
    }
}

fn header_or_edge(row: &str) -> Message {
    format!("{row} may be a header or an edge").choose(HEADER_OR_NOT)
}

/// Which two columns hold the ends, where `--columns` does not say?
pub(crate) fn ends(ends: &Ends, headings: &Headings) -> Verdict<Pair> {
    let leading = ends.leading;
    let setting = |pair| headings.setting(pair);
    let ask = |pairs: &[Pair]| {
        let doubt = "it is unclear which columns hold the two ends";
        let doubt = doubt.choose(pairs.iter().copied().take(8).map(setting));
        let rows = ", and with {} if not every row is an edge";
        Ask(if ends.has_scores { doubt.naming(rows, [Setting::Named("where")]) } else { doubt })
    };
    let warn = |taken: Pair, other: Pair| {
        let [a, b] = taken.map(|column| column + 1);
        let doubt = format!("took columns {a} and {b} as the ends, though others may be");
        Warn(taken, doubt.choose([taken, other].map(setting)))
    };
    let no_names =
        || "found no two columns of names; ".naming("{} takes the first two", [setting(leading)]);
    match (ends, &ends.twins[..], &ends.rivals[..]) {
        (&Ends { named: Some(named), .. }, ..) => Read(named),
        (Ends { has_pairs_in_cells: true, .. }, ..) => Ask(
            "a cell such as `a-b` may hold both ends: give each end a column and each edge a row, "
                .naming("or take the cells as names with {}", [setting(leading)]),
        ),
        (Ends { is_forced: true, .. }, ..) => Read(leading),
        (Ends { lacks_names: true, is_wide: true, .. }, ..) => {
            Ask(no_names().naming(", and {} reads a square table", [Setting::Format(Matrix)]))
        }
        (Ends { lacks_names: true, .. }, ..) => Warn(leading, no_names()),
        (_, &[twins], _) => Read(twins),
        (_, several @ [_, ..], _) => ask(several),
        (Ends { may_be_lists: true, .. }, ..) => Ask(format!("each row {LIST_OR_EDGE}")
            .choose([Setting::Format(Adjacency), setting(leading)])),
        (&Ends { key: Some(Key::Likely(next)), is_joined: false, .. }, _, &[rival])
            if rival == next =>
        {
            Read(next)
        }
        (&Ends { key: Some(Key::Likely(next)), .. }, ..) => ask(&[next, leading]),
        (&Ends { key: Some(Key::Possible(next)), .. }, ..) => warn(leading, next),
        (&Ends { is_joined: true, third: Some(third), .. }, ..) => {
            warn(leading, [leading[0], third])
        }
        (Ends { is_joined: true, .. }, ..) => Read(leading),
        (Ends { has_odd_leader: true, .. }, _, &[rival]) => warn(rival, leading),
        (_, _, rivals @ [_, ..]) => ask(&[rivals, &[leading]].concat()),
        (&Ends { after_relation: Some(third), .. }, ..) => ask(&[[leading[0], third], leading]),
        (Ends { is_mismatched: true, .. }, ..) => ask(&[leading, [0, 1]]),
        _ => Read(leading),
    }
}

/// Are the lines that start with `#` or `%` and a word rows of data?
pub(crate) fn tagged_rows(rows: &TaggedRows) -> Verdict<bool> {
    let first = &rows.first;
    match rows {
        TaggedRows { is_only_above: true, has_known_targets: false, .. } => Read(false),
        TaggedRows { has_numeric_ids: true, hides_vertex: true, .. } => Read(false),
        TaggedRows { has_numeric_ids: false, has_tagged_vertex: true, .. } => Read(true),
        TaggedRows { has_numeric_ids: false, hides_vertex: false, is_like_csv: true, .. } => Warn(
            true,
            format!("took as an edge {first} (a space after its mark makes it a comment)").into(),
        ),
        _ => Warn(
            false,
            format!("skipped the comment on {first} (if it is an edge, quote its names)").into(),
        ),
    }
}

/// Is `NA` a name? In one row it can add no more than an edge; in many it would forge a hub.
pub(crate) fn missing_end(end: &MissingEnd) -> Verdict<bool> {
    match end {
        MissingEnd { rows: 1, line, column } => {
            let taken = format!("took `NA` on line {line} as a vertex");
            Warn(true, taken.remedy("{} takes it as a missing value", [condition(column, "!= NA")]))
        }
        _ => Read(false),
    }
}

pub(crate) enum Role {
    Header,
    Counts(Counts),
    Data,
}

/// What was the first row that was held back, now that all others are read?
pub(crate) fn held_row(held: &HeldRow) -> Verdict<Role> {
    let text = &held.text;
    match (held.suspicion, held.is_vertex) {
        (Suspicion::Counts(counts), _) => leading_counts(counts, held),
        (Suspicion::Headings, [false, false]) => Read(Role::Header),
        (Suspicion::Numbering { .. }, _) if held.rows < 2 => Read(Role::Data),
        (Suspicion::Numbering { starts_low: false, .. }, [false, _]) => Ask(header_or_edge(text)),
        (Suspicion::Numbering { starts_low: true, is_sorted: true }, [true, _]) => Read(Role::Data),
        (Suspicion::Numbering { .. }, _) => {
            let taken = format!("took {text} as an edge, though pandas writes it as a header");
            Warn(Role::Data, may_be_header(taken))
        }
        _ => Read(Role::Data),
    }
}

fn leading_counts(counts: Counts, held: &HeldRow) -> Verdict<Role> {
    let (Counts { vertices, is_pair, .. }, text) = (counts, &held.text);
    let has_room = vertices >= held.vertices;
    let fits = has_room && counts.rows == Some(held.rows);
    let promises_more = has_room && counts.rows > Some(held.rows);
    let could_be_edge = is_pair && held.is_vertex == [true; 2];
    let is_apart = held.is_vertex == [false; 2];
    match is_pair {
        _ if held.is_told_header => Read(Role::Counts(counts)),
        _ if fits && vertices == held.vertices && !could_be_edge => Read(Role::Counts(counts)),
        true if fits => Ask(format!("{text} may count the vertices and the rows, or be an edge")
            .choose(HEADER_OR_NOT)),
        false if fits => {
            let doubt =
                format!("{vertices} vertices are declared and {} are named: ", held.vertices);
            Ask(doubt.naming("{} takes the rest as isolated", [Setting::Header(true)]))
        }
        false if !has_room && is_apart && held.rows > 2 => Read(Role::Data),
        false if held.is_told_edges || promises_more && held.rows > 0 => Read(Role::Counts(counts)),
        false => {
            let remedy = "; in an edge list, {} takes a leading number as a vertex";
            Ask(lists_or_edges().naming(remedy, [Setting::Header(false)]))
        }
        true if held.width != 2 && !held.is_told_edges => Ask(lists_or_edges()),
        true if promises_more && is_apart && held.rows > 1 => {
            let doubt = format!("took {text} as an edge, since only {} rows follow", held.rows);
            Warn(Role::Data, doubt.remedy("the file may be cut short", []))
        }
        true => Read(Role::Data),
    }
}

/// Is every row an edge, where no `--where` says which are?
pub(crate) fn rows(census: &Census) -> Verdict<()> {
    let choose = |found: &str, columns: &[String], sign: &str| {
        let advice = format!("the table has a row for {found}: say which are edges, as in ");
        let example = |column: &str, test: &str| {
            Setting::All(census.ends.iter().cloned().chain([condition(column, test)]).collect())
        };
        match (columns, census.with_zeros.first()) {
            ([_], Some(column)) => advice.naming("{}", [example(column, "!= 0")]),
            ([column], None) if sign == ">" => {
                advice.naming("{} or {}", [example(column, "> VALUE"), example(column, "< VALUE")])
            }
            ([column], None) => advice.naming("{}", [example(column, "= VALUE")]),
            _ => {
                // A label has no braces.
                let template = format!("{{}}, where COLUMN is one of {}", columns.join(", "));
                advice.naming(&template, [example("COLUMN", &format!("{sign} VALUE"))])
            }
        }
    };
    let is_complete = census.density == 1.0;
    match (census, &census.scores[..], &census.with_zeros[..]) {
        (Census { has_conditions: true, .. }, ..) => Read(()),
        // A triangle with weights is more often a graph than a table of three things.
        (
            Census { vertices: 5.., .. } | Census { vertices: 3.., has_diagonal: true, .. },
            scores @ [_, ..],
            _,
        ) if is_complete => Ask(choose("every pair", scores, ">")),
        (_, _, [column, ..]) => {
            let found = format!("column {column} has 0 or False in some rows, ");
            let advice = "which are taken as edges too ({} leaves them out)";
            Warn((), found.naming(advice, [condition(column, "!= 0")]))
        }
        (Census { vertices: 4.., .. }, scores @ [_, ..], _) if is_complete => {
            Warn((), choose("every pair", scores, ">"))
        }
        (Census { vertices: 7.., density: 0.9.., .. }, scores @ [_, ..], _) => {
            Warn((), choose("most pairs", scores, ">"))
        }
        (Census { vertices: 5.., labels, .. }, ..) if is_complete && !labels.is_empty() => {
            Warn((), choose("every pair", labels, "="))
        }
        _ => Read(()),
    }
}

fn condition(column: &str, test: &str) -> Setting {
    Setting::Where(format!("{column} {test}"))
}
