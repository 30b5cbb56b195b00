//! `clique draw`.

use std::ops::ControlFlow;
use std::path::Path;

use clique_draw::Drawing;
use clique_formats::GraphFile;
use cliques::{Search, Status, Vertex};

use crate::args::Draw;
use crate::input::Source;
use crate::outcome::{Failure, Outcome, Report};
use crate::session::Session;
use crate::spreadsheet::{self, Aliases};

pub(super) fn run(args: &Draw, session: &'static Session) -> Outcome {
    if let Some(path) = session.path().filter(|path| is_for_another_format(path)) {
        return Err(Failure::Usage(format!("a picture is SVG, which {} is not", path.display())));
    }
    args.input.check_sources(args.mark.as_deref())?;
    let file = args.input.load_on(args.limits.thread_count(), session)?;
    let (marks, status) = match &args.mark {
        Some(path) => (read_marks(path, file, session)?, Status::Finished),
        None => {
            // Several threads may find another optimum each time, and so another picture.
            let best = Search::new(file.graph()).options(session.begin_search()).maximum()?;
            session.await_answer();
            (vec![best.clique], best.status)
        }
    };
    session.set_activity("drawing");
    let drawing = marks.into_iter().fold(Drawing::new(file.graph()), Drawing::mark);
    let picture = drawing.draw(|vertex| file.names().name(vertex).into_owned())?;
    session.write(picture.svg);
    Ok(Report::new(status, [picture.caption]))
}

fn is_for_another_format(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    let is_image = ["png", "jpg", "jpeg", "pdf"].iter().any(|e| extension.eq_ignore_ascii_case(e));
    is_image || spreadsheet::opens(path)
}

fn read_marks(path: &Path, file: &GraphFile, session: &Session) -> Outcome<Vec<Vec<Vertex>>> {
    let (Source { reader, name }, mut marks) = (Source::open(path, session)?, Vec::new());
    Aliases::of(file.names()).read_cliques(file, reader, &name, |_, vertices| {
        marks.push(vertices.to_vec());
        ControlFlow::Continue(())
    })?;
    if marks.is_empty() {
        session.console.warn(&format!("{name} has nothing to mark"));
    }
    Ok(marks)
}
