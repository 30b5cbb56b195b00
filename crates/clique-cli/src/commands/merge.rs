//! `clique merge`.

use clique_formats::Names;
use clique_records::{BestRecord, CountsRecord, Label, Parts, Record};
use cliques::Status;

use super::count::Layout;
use super::searching::{effort_line, tally};
use crate::args::Merge;
use crate::input::Source;
use crate::outcome::{Failure, Outcome, Report};
use crate::printer::Style;
use crate::session::Session;
use crate::wording::counted;

pub(super) fn run(args: &Merge, session: &'static Session) -> Outcome {
    let mut parts = Parts::default();
    for path in &args.results {
        let Source { reader, name } = Source::open(path, session)?;
        parts.read(reader, &name).map_err(Failure::Error)?;
    }
    let merged = format!("{} merged", counted(parts.count(), "part"));
    let (effort, verdict) = match parts.merge().map_err(Failure::Error)? {
        Record::Best(_) if args.by_size => {
            return Err(Failure::Usage("--by-size is for counts".into()));
        }
        Record::Best(best) => (effort_line(&best.effort), print_best(&best, args, session)),
        Record::Counts(all) => (effort_line(&all.effort), print_counts(all, args, session)),
    };
    Ok(Report::new(Status::Finished, [merged, verdict, effort]))
}

/// Returns the verdict for the summary.
fn print_best(best: &BestRecord, args: &Merge, session: &Session) -> String {
    let names = Names::named(best.vertices.iter().map(|label| match label {
        Label::Number(number) => number.to_string(),
        Label::Name(name) => name.clone(),
    }));
    let style = Style::new(args.output.json, &names, session);
    if style.is_json() {
        session.write(style.json(best) + "\n");
    } else if !names.is_empty() {
        session.write(style.spell_all(&names, &Vec::from_iter((0..).take(names.len()))) + "\n");
    }
    format!("weight {}, size {}, proven optimal", best.weight.as_str(), names.len())
}

/// Returns the verdict for the summary.
fn print_counts(mut counts: CountsRecord, args: &Merge, session: &Session) -> String {
    counts.per_vertex.take_if(|_| args.by_size);
    let names = Names::named(counts.per_vertex.iter().flat_map(|all| &all.0).map(|(name, _)| name));
    let layout = Layout::new(args.by_size, counts.per_vertex.is_some());
    session.write(layout.answer(&counts, &names, Style::new(args.output.json, &names, session)));
    tally(&counts.total.0, "clique", Status::Finished)
}
