//! Commands, each after `$ `, with what they printed; and how far a later release may differ.

use std::collections::HashMap;
use std::fmt;

use serde_json::value::RawValue;

/// A command that ends so may print its lines in another order.
const ANY_ORDER: &str = "# in any order";

/// A command that ends so may print other lines as well.
const AND_MORE: &str = "# and more";

pub(crate) struct Case {
    pub(crate) command: String,
    /// Standard output, then `[exit CODE]` unless the code is 0.
    pub(crate) printed: String,
}

pub(crate) fn parse(transcript: &str) -> Vec<Case> {
    let mut cases = Vec::new();
    for line in transcript.split_inclusive('\n') {
        match line.strip_prefix("$ ") {
            Some(command) => {
                cases.push(Case { command: command.trim_end().into(), printed: String::new() });
            }
            None => cases.last_mut().expect("a command comes first").printed += line,
        }
    }
    cases
}

impl Case {
    /// Whether a program that relied on this case still works with `printed`.
    pub(crate) fn allows(&self, printed: &str) -> bool {
        let old: Vec<_> = self.printed.split_inclusive('\n').collect();
        let mut new: Vec<_> = printed.split_inclusive('\n').collect();
        if self.command.ends_with(AND_MORE) {
            new.retain(|line| old.contains(line) || line.starts_with("[exit "));
        }
        let reach = if self.command.ends_with(ANY_ORDER) { usize::MAX } else { 1 };
        let take = |old: &&str| {
            let at = new.iter().take(reach).position(|new| self.allows_line(old, new));
            at.map(|at| new.remove(at)).is_some()
        };
        old.iter().all(take) && new.is_empty()
    }

    /// A JSON object may gain fields. Its values are compared as text, which keeps every digit.
    fn allows_line(&self, old: &str, new: &str) -> bool {
        let fields = |line| serde_json::from_str::<HashMap<String, &RawValue>>(line);
        let (Ok(old_fields), Ok(new_fields)) = (fields(old), fields(new)) else {
            return old == new;
        };
        old_fields.iter().all(|(key, old)| {
            new_fields.get(key).is_some_and(|new| self.allows_value(key, old.get(), new.get()))
        })
    }

    fn allows_value(&self, key: &str, old: &str, new: &str) -> bool {
        match key {
            "seconds" => new.parse::<f64>().is_ok(),
            "nodes" => new.parse::<u64>().is_ok(),
            "algorithm" if !self.names_an_algorithm() => new.starts_with('"'),
            _ => old == new,
        }
    }

    fn names_an_algorithm(&self) -> bool {
        self.command.contains("--algorithm") && !self.command.contains("--algorithm auto")
    }
}

impl fmt::Display for Case {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "$ {}\n{}", self.command, self.printed)
    }
}

#[test]
fn lines_may_differ_only_as_the_command_says() {
    let [exact, unordered, open] =
        ["", ANY_ORDER, AND_MORE].map(|mark| parse(&format!("$ run {mark}\na\nb\n")).remove(0));
    let verdicts = |printed| [&exact, &unordered, &open].map(|case| case.allows(printed));
    assert_eq!(verdicts("a\nb\n"), [true, true, true]);
    assert_eq!(verdicts("b\na\n"), [false, true, false]);
    assert_eq!(verdicts("a\nc\nb\n"), [false, false, true]);
    for broken in ["a\n", "a\na\n", "a\nb", "a\nb\n[exit 1]\n"] {
        assert_eq!(verdicts(broken), [false; 3], "{broken:?}");
    }
}

#[test]
fn json_may_gain_fields_and_change_its_effort() {
    let old = r#"{"total":18446744073709551617,"nodes":1,"algorithm":"a"}"#;
    let allows = |flags, from, to| {
        parse(&format!("$ count {flags}\n{old}"))[0].allows(&old.replace(from, to))
    };
    assert!(allows("", "{", r#"{"new":0,"#) && allows("", ":1,", ":2,"));
    assert!(allows("", r#""a""#, r#""b""#) && !allows("--algorithm a", r#""a""#, r#""b""#));
    assert!(!allows("", "617", "616") && !allows("", "nodes", "steps"));
    assert!(!allows("", ":1,", r#":"1","#));
}
