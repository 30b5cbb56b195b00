//! Edge lists: two names a row, read by the [`Plan`] that their first rows give.

mod degrees;
mod finish;
mod history;
mod rows;
mod seen;
mod skim;
mod writer;

use self::rows::Reader;
pub(crate) use self::writer::write;
use crate::GraphFile;
use crate::draft::Draft;
use crate::error::Result;
use crate::format::Grounds;
use crate::table::Plan;
use crate::text::{Lines, Sample};

pub(crate) fn read(mut lines: Lines, grounds: Grounds) -> Result<GraphFile> {
    let mut draft = Draft::new(lines.options);
    let plan = Plan::of(&Sample::take(&mut lines)?, draft.options, &mut draft.notes)?;
    lines.skip_through(plan.lines_above)?;
    let mut reader = Reader::new(&plan, draft, grounds);
    reader.read(&mut lines)?;
    finish::finish(reader)
}
