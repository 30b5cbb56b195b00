//! What can be settled only after the last row of an edge list.

use super::degrees::drop_degrees;
use super::rows::Reader;
use crate::error::{AtLine, Result, excerpt};
use crate::format::Grounds;
use crate::table::evidence::{Census, Counts, HeldRow, MissingEnd, Suspicion, TaggedRows};
use crate::table::rules::{self, FirstRow, Role};
use crate::table::{Held, Plan};
use crate::text::{Line, Separator, is_tagged};
use crate::{Error, ErrorKind, Format, GraphFile, Note, Setting};

pub(super) fn finish(mut reader: Reader) -> Result<GraphFile> {
    let plan = reader.plan;
    settle_tagged(&mut reader)?;
    settle_missing(&mut reader)?;
    if !reader.seen.has_literals {
        reader.ids.merge_respelt()?;
    }
    if let FirstRow::Held(suspicion) = plan.first_row {
        let line = plan.held[0].line();
        settle_first_row(&mut reader, suspicion).at(line.number)?;
    }
    check_rows(&mut reader)?;
    let Reader { mut ids, seen, history, .. } = reader;
    if let Some(history) = history {
        history.keep_last_state(&mut ids, plan.declared.is_directed)?;
    }
    let draft = &mut ids.draft;
    let (zeros, has_diagonal) =
        (seen.zeros, !plan.scores.is_empty() && draft.edges.iter().any(|[u, v]| u == v));
    if plan.declared.is_directed && !draft.options.mutual {
        draft.notes.push(Note::remark("took the arcs of a directed graph as edges"));
    }
    if seen.has_other_columns {
        let [source, target] = plan.ends.map(|column| column + 1);
        draft.notes.push(Note::remark(format!("ignored all but columns {source} and {target}")));
    }
    draft.notes.extend(seen.into_notes());
    let mut file = ids.finish(Format::Edges)?;
    rules::rows(&census(plan, &file, zeros, has_diagonal)).settle(&mut file.notes)?;
    let doubts = [first_row_apart(plan, &file), unnamed_vertices(plan, &file)];
    file.notes.extend(doubts.into_iter().flatten());
    Ok(file)
}

/// The rows that named two vertices.
fn pair_count(reader: &Reader) -> u64 {
    reader.ids.draft.given() + reader.seen.failed
}

fn settle_tagged(reader: &mut Reader) -> Result<()> {
    let held = std::mem::take(&mut reader.seen.tagged);
    let Some(first) = held.first().map(Held::line) else { return Ok(()) };
    reader.ids.count()?;
    let (ids, separator) = (&reader.ids, reader.plan.separator);
    let ends = || held.iter().map(|row| reader.cells(row.line(), separator).ends);
    let evidence = TaggedRows {
        first: format!("line {}: {}", first.number, excerpt(first.text)),
        has_numeric_ids: ids.are_numbers() && ids.draft.given() > 0,
        has_tagged_vertex: ids.any_name(is_tagged)
            || ends().any(|[_, target]| is_tagged(target.text)),
        hides_vertex: ends()
            .any(|[source, _]| is_tagged(source.text) && ids.contains(&source.text[1..])),
        has_known_targets: ends().any(|[_, target]| ids.contains(&target.name())),
        is_like_csv: separator != Separator::Blanks && !reader.seen.has_plain_comments,
        is_only_above: held
            .last()
            .is_some_and(|last| last.line().number < reader.plan.first_row_line),
    };
    if rules::tagged_rows(&evidence).settle(&mut reader.ids.draft.notes)? {
        held.iter().try_for_each(|row| take(reader, row.line()))?;
    }
    Ok(())
}

fn settle_missing(reader: &mut Reader) -> Result<()> {
    let Some(held) = reader.seen.like_edge.take() else { return Ok(()) };
    let (line, plan) = (held.line(), reader.plan);
    let ends = reader.cells(line, plan.separator).ends;
    let column = plan.headings.label(plan.ends[usize::from(!plan.absence.is_missing(ends[0]))]);
    let evidence = MissingEnd { line: line.number, column, rows: reader.seen.incomplete };
    if rules::missing_end(&evidence).settle(&mut reader.ids.draft.notes)? {
        reader.seen.forget_incomplete();
        reader.ids.add_edge([&ends[0].name(), &ends[1].name()], line.number)?;
    }
    Ok(())
}

fn take(reader: &mut Reader, line: Line) -> Result<()> {
    reader.row(line).at(line.number)
}

fn settle_first_row(reader: &mut Reader, suspicion: Suspicion) -> Result<()> {
    let (plan, options) = (reader.plan, reader.ids.draft.options);
    if let Suspicion::Counts(Counts { vertices, rows: None, .. }) = suspicion
        && drop_degrees(&mut reader.ids, vertices)?
    {
        return Ok(());
    }
    let line = plan.held[0].line();
    let cells = reader.cells(line, plan.separator).ends;
    let names = cells.map(|cell| cell.name());
    let vertices = reader.ids.count()?;
    let evidence = HeldRow {
        text: excerpt(line.text),
        suspicion,
        is_told_header: options.header == Some(true),
        is_told_edges: reader.grounds == Grounds::Told,
        is_vertex: names.each_ref().map(|name| reader.ids.contains(name)),
        vertices,
        rows: pair_count(reader),
        width: plan.width,
    };
    match rules::held_row(&evidence).settle(&mut reader.ids.draft.notes)? {
        Role::Header => reader.ids.draft.notes.push(line.skipped("header")),
        Role::Counts(counts) => take_counts(reader, counts, vertices, line.number)?,
        Role::Data => {
            // The rules have allowed for its width.
            reader.grounds = Grounds::Told;
            plan.held.iter().try_for_each(|row| take(reader, row.line()))?;
            reader.ids.move_first([&names[0], &names[1]])?;
        }
    }
    Ok(())
}

fn take_counts(reader: &mut Reader, counts: Counts, named: u64, line: u64) -> Result<()> {
    let (rows, ids) = (pair_count(reader), &mut reader.ids);
    let counted = ids.draft.options.check_count(counts.rows.unwrap_or(0), "rows", rows);
    let remedy = "if these are no counts, use {}";
    counted.map_err(|error| error.with_remedy(remedy, [Setting::Header(false)]))?;
    ids.draft.notes.push(Note::remark(format!("took line {line} as counts")));
    if counts.vertices > named {
        let rest = counts.vertices - named;
        let note = match ids.fill_range(counts.vertices)? {
            true => Note::remark(format!("vertices that are declared and in no row: {rest}")),
            false => left_out(rest),
        };
        ids.draft.notes.push(note);
    }
    Ok(())
}

fn left_out(count: u64) -> Note {
    Note::warning(format!("left out declared vertices that have no name: {count}"))
}

/// Checks that the rows are an edge list at all, and as many as are declared.
fn check_rows(reader: &mut Reader) -> Result<()> {
    let (pairs, Reader { plan, ids, seen, .. }) = (pair_count(reader), reader);
    if let Some(first) = seen.first_incomplete.as_ref().map(Held::line).filter(|_| pairs == 0) {
        return Err(Error::expected("two names", first.text).at(first.number));
    }
    // In MACE's and METIS's lists, a lone number is a neighbour, and so has other edges.
    let lone = &seen.lone_numbers;
    let linked = if lone.is_empty() { Default::default() } else { ids.linked_names() };
    let is_linked = |row: &&Held| {
        let name = plan.separator.split(row.line().text).next().unwrap_or_default();
        linked.contains(name.text)
    };
    if let Some(row) = lone.iter().find(is_linked) {
        return Err(Error::new(ErrorKind::Ambiguous, rules::lists_or_edges()).at(row.line().number));
    }
    let Some(declared) = plan.declared.rows else { return Ok(()) };
    ids.draft.options.check_count(declared.number, "edges", pairs).at(declared.line)
}

fn census(plan: &Plan, file: &GraphFile, zeros: u64, has_diagonal: bool) -> Census {
    let (vertices, edges) = (file.graph.vertex_count(), file.graph.edge_count());
    let labels =
        |columns: &[usize]| columns.iter().map(|&column| plan.headings.label(column)).collect();
    let with_zeros: Vec<_> = (0..64).filter(|column| zeros >> column & 1 == 1).collect();
    Census {
        vertices,
        density: 2.0 * edges as f64 / (vertices as f64 * (vertices as f64 - 1.0)),
        has_diagonal,
        has_conditions: !plan.filter.is_empty() || plan.declared.is_dynamic,
        scores: labels(&plan.scores),
        labels: labels(&plan.labels),
        with_zeros: labels(&with_zeros),
        ends: (plan.ends != [0, 1]).then(|| plan.headings.setting(plan.ends)),
    }
}

/// Warns if a first row that may be a header is, as an edge, apart from the rest of the graph.
fn first_row_apart(plan: &Plan, file: &GraphFile) -> Option<Note> {
    let (FirstRow::DataInDoubt, [row]) = (plan.first_row, &plan.held[..]) else { return None };
    let graph = &file.graph;
    // Names that are words come in the order of the file.
    let is_apart = graph.has_edge(0, 1) && graph.degree(0) == 1 && graph.degree(1) == 1;
    (is_apart && graph.vertices().any(|vertex| graph.degree(vertex) > 1)).then(|| {
        let note =
            format!("took line {} as an edge: {}", row.line().number, excerpt(row.line().text));
        Note::warning(rules::may_be_header(note))
    })
}

fn unnamed_vertices(plan: &Plan, file: &GraphFile) -> Option<Note> {
    let rest = plan.declared.vertices?.checked_sub(file.graph.vertex_count() as u64)?;
    (rest > 0).then(|| left_out(rest))
}
