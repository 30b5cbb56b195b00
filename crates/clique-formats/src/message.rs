//! The text of an error or a note. The options that it names stay data until it is shown.

use crate::Setting;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Message {
    text: String,
    /// Each setting with the offset in `text` at which it stands, ascending.
    settings: Vec<(usize, Setting)>,
}

impl<T: Into<String>> From<T> for Message {
    fn from(text: T) -> Message {
        Message { text: text.into(), settings: Vec::new() }
    }
}

impl Message {
    /// `--option: fault`, where the option cannot be heeded.
    pub(crate) fn about(option: &'static str, fault: &str) -> Message {
        Message { text: format!(": {fault}"), settings: vec![(0, Setting::Named(option))] }
    }

    pub(crate) fn spelt(&self, spell: impl Fn(&Setting) -> String) -> String {
        let mut text = self.text.clone();
        self.settings.iter().rev().for_each(|(at, setting)| text.insert_str(*at, &spell(setting)));
        text
    }
}

/// Adds to a text or a message. A template has `{}` for each setting, and no other braces.
pub(crate) trait Advise: Into<Message> {
    /// Appends `template`.
    fn naming(self, template: &str, settings: impl IntoIterator<Item = Setting>) -> Message {
        let (mut message, mut settings) = (self.into(), settings.into_iter());
        for text in template.split("{}") {
            message.text += text;
            message.settings.extend(settings.next().map(|setting| (message.text.len(), setting)));
        }
        message
    }

    /// Appends `template` in parentheses.
    fn remedy(self, template: &str, settings: impl IntoIterator<Item = Setting>) -> Message {
        self.naming(&format!(" ({template})"), settings)
    }

    /// Appends `: choose with A or B`.
    fn choose(self, settings: impl IntoIterator<Item = Setting>) -> Message {
        let settings = Vec::from_iter(settings);
        self.naming(&format!(": choose with {}", vec!["{}"; settings.len()].join(" or ")), settings)
    }
}

impl<T: Into<Message>> Advise for T {}
