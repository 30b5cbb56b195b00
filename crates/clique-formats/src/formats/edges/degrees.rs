//! The `nde` layout: the number of vertices, each id with its degree, then the edges.

use crate::error::Result;
use crate::ids::Ids;
use crate::{Error, Note};

/// If the first `count` rows are ids with their degrees, drops them and returns true.
pub(super) fn drop_degrees(ids: &mut Ids, count: u64) -> Result<bool> {
    let count = usize::try_from(count).unwrap_or(usize::MAX);
    let Some((listed, edges)) =
        ids.draft.edges.split_at_checked(count).filter(|_| ids.are_numbers() && count > 2)
    else {
        return Ok(false);
    };
    let first = listed.iter().map(|&[id, _]| id).min().unwrap_or(0).min(1);
    // How many more edges each id is said to have.
    let mut left: Vec<Option<u32>> = vec![None; count];
    let place = |id: u32| id.wrapping_sub(first) as usize;
    let has_each_id = listed.iter().all(|&[id, degree]| {
        left.get_mut(place(id)).is_some_and(|left| left.replace(degree).is_none())
    });
    let mut take = |&id: &u32| {
        left.get_mut(place(id))?
            .as_mut()
            .and_then(|left| left.checked_sub(1).map(|less| *left = less))
    };
    if !has_each_id || edges.is_empty() || !edges.as_flattened().iter().all(|id| take(id).is_some())
    {
        return Ok(false);
    }
    let (found, lacking) =
        (edges.len() as u64, left.iter().flatten().map(|&n| u64::from(n)).sum::<u64>());
    if lacking > 0 && !ids.draft.options.ignore_counts {
        return Err(Error::cut_short(found + lacking.div_ceil(2), "edges", found));
    }
    ids.replace_rows_by_range(count, first.into())?;
    ids.draft.notes.push(Note::remark(format!("took {count} rows as ids with their degrees")));
    Ok(true)
}
