//! Text as MACE and its scripts read it: rows of numbers, with anything else between them.

use std::fs;
use std::io::{self, Read};
use std::path::Path;

use anyhow::{Context, Error, Result, anyhow, ensure};
use clique_formats::GraphFile;
use cliques::{Graph, Vertex};

/// The whole of a plain text file, in any encoding that extends ASCII.
#[derive(Debug)]
pub struct Text {
    name: String,
    bytes: Vec<u8>,
}

impl Text {
    /// Reads the file at `path`.
    pub fn read(path: &Path) -> Result<Text> {
        GraphFile::afford(fs::metadata(path).map_or(0, |file| file.len()))?;
        Text::new(path.display().to_string(), fs::read(path))
    }

    /// Reads standard input to its end.
    pub fn standard_input() -> Result<Text> {
        let mut bytes = Vec::new();
        Text::new("standard input".to_owned(), io::stdin().read_to_end(&mut bytes).map(|_| bytes))
    }

    fn new(name: String, bytes: io::Result<Vec<u8>>) -> Result<Text> {
        let bytes = bytes.with_context(|| format!("cannot read {name}"))?;
        // Since anything separates numbers, gzip or UTF-16 would be misread in silence.
        let is_plain = !matches!(bytes[..], [0 | 0x1f | 0xfe, ..] | [0xff, 0xfe, ..] | [_, 0, ..]);
        ensure!(is_plain, "{name}: expected plain text, found binary data or UTF-16");
        Ok(Text { name, bytes })
    }

    /// What errors call it.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// All of it.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The lines, which end in LF, CRLF or CR.
    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        let mut rest = self.bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&self.bytes);
        (1..).map_while(move |number| {
            rest.first()?;
            let length = rest.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let (text, tail) = rest.split_at(length.unwrap_or(rest.len()));
            rest = tail.strip_prefix(b"\r\n").or(tail.get(1..)).unwrap_or(tail);
            Some(Row { text, file: &self.name, number })
        })
    }

    /// The lines that are neither blank nor comments.
    pub fn records(&self) -> impl Iterator<Item = Row<'_>> {
        self.rows().filter(|row| !matches!(row.text.trim_ascii(), [] | [b'#' | b'%', ..]))
    }
}

/// A line of a [`Text`], or a piece of one.
#[derive(Clone, Copy, Debug)]
pub struct Row<'t> {
    /// The bytes, without a line end.
    pub text: &'t [u8],
    file: &'t str,
    number: u64,
}

impl<'t> Row<'t> {
    /// Each piece between white space.
    pub fn words(self) -> impl Iterator<Item = Row<'t>> {
        let words = self.text.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty());
        words.map(move |text| Row { text, ..self })
    }

    /// Each run of digits, as a number.
    pub fn numbers(self) -> impl Iterator<Item = Result<u64>> + 't {
        let runs = self.text.split(|byte| !byte.is_ascii_digit()).filter(|run| !run.is_empty());
        runs.map(move |run| {
            let append = |number: u64, digit: &u8| {
                number.checked_mul(10)?.checked_add(u64::from(digit - b'0'))
            };
            run.iter().try_fold(0, append).ok_or_else(|| self.expected("numbers below 2^64"))
        })
    }

    /// Each run of digits, as a vertex.
    pub fn vertices(self) -> impl Iterator<Item = Result<Vertex>> + 't {
        self.numbers().map(move |number| match number? {
            vertex if vertex < Graph::MAX_VERTICES as u64 => Ok(vertex as Vertex),
            _ => Err(self.expected(&format!("vertices below {}", Graph::MAX_VERTICES))),
        })
    }

    /// The first two vertices.
    pub fn edge(self) -> Result<(Vertex, Vertex)> {
        let mut vertices = self.vertices();
        match (vertices.next(), vertices.next()) {
            (Some(first), Some(second)) => Ok((first?, second?)),
            _ => Err(self.expected("the numbers of two vertices")),
        }
    }

    /// The error that this line is not `what` it should be.
    #[cold]
    pub fn expected(self, what: &str) -> Error {
        let found = String::from_utf8_lossy(&self.text[..self.text.len().min(60)]);
        anyhow!("{}: line {}: expected {what}, found {found:?}", self.file, self.number)
    }
}
