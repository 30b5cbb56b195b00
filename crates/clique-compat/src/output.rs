//! Lines of output, gathered by each thread and written in batches.

use std::fmt;
use std::fs::{File, OpenOptions};
use std::io::{self, IsTerminal, Write};
use std::ops::ControlFlow;
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use anyhow::{Context, Result};

const BATCH_BYTES: usize = 1 << 15;

/// Where lines go. Any number of [`Printer`]s may share it, and their lines stay whole. A terminal
/// gets each line at once, with control characters spelt out.
pub struct Output {
    name: String,
    writer: Mutex<Box<dyn Write + Send>>,
    is_terminal: bool,
}

impl Output {
    /// Standard output.
    pub fn standard() -> Output {
        let is_terminal = io::stdout().is_terminal();
        Output { is_terminal, ..Output::new("standard output", io::stdout()) }
    }

    /// An output that drops its lines.
    pub fn nowhere() -> Output {
        Output::new("nowhere", io::sink())
    }

    /// A file, emptied if it exists: call this only once the input is known to be good.
    pub fn create(path: &Path) -> Result<Output> {
        Output::open(path, File::options().write(true).truncate(true))
    }

    /// The end of a file, which need not exist.
    pub fn append(path: &Path) -> Result<Output> {
        Output::open(path, File::options().append(true))
    }

    fn open(path: &Path, options: &mut OpenOptions) -> Result<Output> {
        let name = path.display();
        let file =
            options.create(true).open(path).with_context(|| format!("cannot write {name}"))?;
        Ok(Output { is_terminal: file.is_terminal(), ..Output::new(name, file) })
    }

    fn new(name: impl ToString, writer: impl Write + Send + 'static) -> Output {
        let writer = Mutex::new(Box::new(writer) as _);
        Output { name: name.to_string(), writer, is_terminal: false }
    }

    /// Writes `text` at once, ahead of what printers still hold.
    pub fn write(&self, text: impl AsRef<[u8]>) -> Result<()> {
        let mut writer = self.writer.lock().unwrap_or_else(PoisonError::into_inner);
        let written = match text.as_ref() {
            text if self.is_terminal => {
                writer.write_all(clique_escape::table(&String::from_utf8_lossy(text)).as_bytes())
            }
            text => writer.write_all(text),
        };
        written.and_then(|()| writer.flush()).with_context(|| format!("cannot write {}", self.name))
    }

    /// A printer for one thread.
    pub fn printer(&self) -> Printer<'_> {
        Printer { output: self, text: Vec::new(), written: Ok(()) }
    }
}

impl fmt::Debug for Output {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.name)
    }
}

/// Gathers lines for an [`Output`].
#[derive(Debug)]
#[must_use = "`finish` writes the last lines, and tells whether a write failed"]
pub struct Printer<'o> {
    output: &'o Output,
    text: Vec<u8>,
    written: Result<()>,
}

impl Printer<'_> {
    /// Prints what `push` appends, and a newline. It breaks once a write has failed.
    #[inline]
    pub fn line(&mut self, push: impl FnOnce(&mut Vec<u8>)) -> ControlFlow<()> {
        if self.written.is_err() {
            return ControlFlow::Break(());
        }
        push(&mut self.text);
        self.text.push(b'\n');
        if self.text.len() > BATCH_BYTES || self.output.is_terminal {
            self.flush();
        }
        ControlFlow::Continue(())
    }

    /// Writes what it holds. After a failure it holds nothing more.
    pub fn flush(&mut self) {
        if !self.text.is_empty() {
            self.written = self.output.write(&self.text);
            self.text.clear();
        }
    }

    /// Prints a line for each item, and finishes.
    pub fn lines<T>(
        mut self,
        items: impl IntoIterator<Item = T>,
        mut push: impl FnMut(&mut Vec<u8>, T),
    ) -> Result<()> {
        let _ = items.into_iter().try_for_each(|item| self.line(|text| push(text, item)));
        self.finish()
    }

    /// Writes what is left.
    pub fn finish(self) -> Result<()> {
        self.written?;
        self.output.write(&self.text)
    }
}

/// Appends `number` in decimal.
#[inline]
pub fn push_number(text: &mut Vec<u8>, number: impl itoa::Integer) {
    text.extend_from_slice(itoa::Buffer::new().format(number).as_bytes());
}

/// Appends `numbers` in decimal, with `separator` between them.
#[inline]
pub fn push_numbers(
    text: &mut Vec<u8>,
    numbers: impl IntoIterator<Item: itoa::Integer>,
    separator: &[u8],
) {
    for (index, number) in numbers.into_iter().enumerate() {
        if index > 0 {
            separator.iter().for_each(|&byte| text.push(byte));
        }
        push_number(text, number);
    }
}

#[test]
fn a_terminal_gets_control_characters_spelt_out() -> Result<()> {
    let screen = tempfile::NamedTempFile::new()?;
    let output = Output { is_terminal: true, ..Output::create(screen.path())? };
    output.printer().lines(["a\tb\u{202e}\x1b[2J"], |text, name| text.extend(name.bytes()))?;
    assert_eq!(std::fs::read_to_string(screen.path())?, "a\tb\\u{202e}\\u{1b}[2J\n");
    Ok(())
}
