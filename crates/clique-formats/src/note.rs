use std::fmt;

/// Something that a reader or a writer skipped, merged or could not keep.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    text: String,
    warning: bool,
}

impl Note {
    pub(crate) fn remark(text: impl Into<String>) -> Note {
        Note { text: text.into(), warning: false }
    }

    pub(crate) fn warning(text: impl Into<String>) -> Note {
        Note { text: text.into(), warning: true }
    }

    /// The same note as a warning, with what to do about it.
    pub(crate) fn in_doubt(self, remedy: &str) -> Note {
        Note::warning(format!("{self} ({remedy})"))
    }

    /// Whether something may have been lost, so that even a quiet program should say it.
    pub fn is_warning(&self) -> bool {
        self.warning
    }
}

impl fmt::Display for Note {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

/// `1 loop`, `2 loops`.
pub(crate) fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
