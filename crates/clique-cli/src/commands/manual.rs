//! `clique completions` and `clique man`: what is made from the definition of the command line.

use std::io;

use clap::CommandFactory;
use clap_complete::Shell;
use clap_mangen::Man;
use clap_mangen::roff::{Roff, roman};

use crate::args::Cli;
use crate::outcome::{Exit, Outcome, Report};
use crate::session::Session;

pub(super) fn completions(shell: Shell, session: &Session) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "clique", &mut script);
    session.write(script);
    Ok(Report::silent(Exit::Complete))
}

pub(super) fn page(session: &Session) -> Outcome {
    session.write(render()?);
    Ok(Report::silent(Exit::Complete))
}

/// One page for the whole command, with a section for each subcommand.
fn render() -> io::Result<Vec<u8>> {
    let mut top = Cli::command().disable_help_subcommand(true).term_width(72);
    top.build();
    let (man, mut page) = (Man::new(top.clone()), Vec::new());
    man.render_title(&mut page)?;
    man.render_name_section(&mut page)?;
    man.render_synopsis_section(&mut page)?;
    man.render_description_section(&mut page)?;
    let mut roff = Roff::new();
    verbatim(&mut roff, &top.get_after_help().map(ToString::to_string).unwrap_or_default());
    for command in top.get_subcommands_mut().filter(|command| !command.is_hide_set()) {
        roff.control("SH", [format!("CLIQUE {}", command.get_name().to_uppercase()).as_str()]);
        verbatim(&mut roff, &command.render_long_help().to_string());
    }
    roff.to_writer(&mut page)?;
    Ok(page)
}

fn verbatim(roff: &mut Roff, text: &str) {
    roff.control("PP", []).control("nf", []);
    for line in text.lines() {
        roff.text([roman(line)]);
    }
    roff.control("fi", []);
}
