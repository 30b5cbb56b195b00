use std::fmt;

use crate::Setting;
use crate::message::{Advise, Message};

/// Something that a reader or a writer skipped, merged or could not keep.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    text: Message,
    warning: bool,
}

impl Note {
    pub(crate) fn remark(text: impl Into<Message>) -> Note {
        Note { text: text.into(), warning: false }
    }

    pub(crate) fn warning(text: impl Into<Message>) -> Note {
        Note { text: text.into(), warning: true }
    }

    /// The same note as a warning, with what to do about it.
    pub(crate) fn in_doubt(self, remedy: &str) -> Note {
        self.with_remedy(remedy, [])
    }

    /// The same note as a warning, with `template` in parentheses and a setting for each `{}`.
    pub(crate) fn with_remedy<const N: usize>(
        self,
        template: &str,
        settings: [Setting; N],
    ) -> Note {
        Note::warning(self.text.remedy(template, settings))
    }

    /// The note as it displays, with another spelling of the options that it names.
    #[doc(hidden)]
    pub fn spelt(&self, spell: impl Fn(&Setting) -> String) -> String {
        self.text.spelt(spell)
    }

    /// Whether something may have been lost, so that even a quiet program should say it.
    pub fn is_warning(&self) -> bool {
        self.warning
    }
}

impl fmt::Display for Note {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.spelt(Setting::flag))
    }
}

/// `1 loop`, `2 loops`.
pub(crate) fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
