//! Tells comments from rows whose first name starts with `#` or `%`, as a hashtag does.

use super::{is_blank, is_comment};

/// What a `#` or `%` starts where a word follows it at once. Before a space, it starts a comment.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Marks {
    Comments,
    Names,
}

impl Marks {
    /// Whether a line is a row: not empty, a comment or a fence.
    #[inline]
    pub(crate) fn is_row(self, line: &[u8]) -> bool {
        let has_quotes = || {
            line.contains(&b'"')
                && !line
                    .split(|byte| b",;\t ".contains(byte))
                    .all(|cell| matches!(cell, b"" | b"\"\""))
        };
        if is_comment(line) {
            return self == Marks::Names && is_tagged(line);
        }
        (!is_blank(line) || has_quotes()) && !is_fence(line)
    }
}

/// Whether `line` opens or closes a block of code in Markdown, as around text that is pasted.
#[inline]
pub(super) fn is_fence(line: &[u8]) -> bool {
    let line = line.trim_ascii();
    let marks = line.iter().take_while(|&byte| b"`~".contains(byte)).count();
    marks >= 3 && line[marks..].iter().all(u8::is_ascii_alphanumeric)
}

/// Whether `text` starts with `#` or `%`, and a word right after it.
pub(crate) fn is_tagged(text: &[u8]) -> bool {
    let starts_word = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii();
    matches!(text.trim_ascii_start(), [b'#' | b'%', next, ..] if starts_word(*next))
}
