//! A sheet of an Excel workbook, as CSV with a line for each of its rows.

mod merged;

use foldhash::HashMap;

use self::merged::{Merged, column_number};
use super::archive::Archive;
use crate::document::Document;
use crate::error::{Result, excerpt};
use crate::message::{Advise, Message};
use crate::text::quoted;
use crate::xml::{self, Element, Fate};
use crate::{Error, ErrorKind, ReadOptions, Setting, limits, memory, value};

/// The size of a sheet in Excel.
const ROWS: u64 = 1 << 20;
const COLUMNS: u64 = 1 << 14;

struct Sheet {
    name: String,
    /// The member of the archive that holds its cells.
    part: String,
    is_hidden: bool,
}

/// The sheet that `options` name, or else the only visible one that holds anything.
pub(super) fn sheet(archive: Archive, options: &ReadOptions) -> Result<Vec<u8>> {
    let mut workbook = Workbook { archive, options, strings: Vec::new() };
    let sheets = workbook.open()?;
    if let Some(name) = &options.sheet {
        let Some(sheet) = sheets.iter().find(|s| s.name.to_lowercase() == name.to_lowercase())
        else {
            let fault = format!("the workbook has no sheet {}", excerpt(name.as_bytes()));
            return Err(Error::new(ErrorKind::NotFound, choose(&fault, &sheets)));
        };
        return workbook.text_of(sheet);
    }
    let (mut filled, mut text) = (Vec::new(), Vec::new());
    for sheet in sheets.iter().filter(|sheet| !sheet.is_hidden) {
        let own = workbook.text_of(sheet)?;
        if own.iter().any(|byte| !b",\n".contains(byte)) {
            filled.push(sheet);
            text = own;
        }
    }
    if filled.len() > 1 {
        let message = choose("the workbook has several sheets", filled);
        return Err(Error::new(ErrorKind::Ambiguous, message));
    }
    Ok(text)
}

fn choose<'a>(fault: &str, sheets: impl IntoIterator<Item = &'a Sheet>) -> Message {
    fault.choose(sheets.into_iter().take(20).map(|sheet| Setting::Sheet(sheet.name.clone())))
}

struct Workbook<'a> {
    archive: Archive<'a>,
    options: &'a ReadOptions,
    /// The texts that cells refer to by number.
    strings: Vec<String>,
}

impl Workbook<'_> {
    /// Reads the shared texts, and returns the sheets of cells.
    fn open(&mut self) -> Result<Vec<Sheet>> {
        let (mut parts, mut strings_part) = (HashMap::default(), None);
        let links = self.part("xl/_rels/workbook.xml.rels")?;
        self.each(&links, "Relationship", |link, _| {
            let target = link.required("Target")?;
            let part = target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), Into::into);
            match link.required("Type")?.rsplit('/').next() {
                Some("worksheet") => _ = parts.insert(link.required("Id")?.to_owned(), part),
                Some("sharedStrings") => strings_part = Some(part),
                _ => {}
            }
            Ok(())
        })?;
        let (mut sheets, mut strings) = (Vec::new(), Vec::new());
        let contents = self.part("xl/workbook.xml")?;
        self.each(&contents, "sheet", |sheet, _| {
            if let Some(part) = parts.remove(sheet.required("id")?) {
                let is_hidden = sheet.attribute("state").is_some_and(|state| state != "visible");
                sheets.push(Sheet { name: sheet.required("name")?.to_owned(), part, is_hidden });
            }
            Ok(())
        })?;
        if let Some(part) = strings_part {
            let texts = self.part(&part)?;
            self.each(&texts, "si", |item, _| memory::push(&mut strings, rich_text(item)))?;
        }
        self.strings = strings;
        Ok(sheets)
    }

    fn text_of(&mut self, sheet: &Sheet) -> Result<Vec<u8>> {
        let (mut text, mut rows, mut width) = (Vec::new(), 0, 0);
        let document = self.part(&sheet.part)?;
        let mut merged = Merged::default();
        if document.text.contains("mergeCell") {
            self.each(&document, "mergeCell", |range, _| {
                range.required("ref").map(|range| merged.add(range))
            })?;
        }
        self.each(&document, "row", |row, workbook| {
            let number = row.attribute("r").and_then(|r| r.parse().ok()).unwrap_or(0).max(rows + 1);
            limits::within(number, ROWS, "rows in a sheet")?;
            text.resize(text.len() + (number - rows - 1) as usize, b'\n');
            rows = number;
            let mut cells = Vec::new();
            for cell in row.children_named("c") {
                let column =
                    cell.attribute("r").map_or(0, column_number).max(cells.len() as u64 + 1);
                limits::within(column, COLUMNS, "columns in a sheet")?;
                let spelling = spell(&workbook.content(cell)?);
                workbook.archive.allowance.expand_by(spelling.len() as u64)?;
                if !spelling.is_empty() || cell.attribute("r").is_none() {
                    cells.resize(column as usize - 1, String::new());
                    cells.push(spelling);
                }
            }
            workbook.archive.allowance.expand_by(merged.fill(number, &mut cells))?;
            // A sheet leaves out the empty cells at the end of a row, which a matrix needs.
            width = width.max(cells.len());
            cells.resize(width, String::new());
            workbook.archive.allowance.expand_by(width as u64)?;
            memory::extend(&mut text, (cells.join(",") + "\n").as_bytes())
        })?;
        Ok(text)
    }

    fn content(&self, cell: &Element) -> Result<String> {
        let child = |name| cell.children_named(name).next();
        let stored = child("v").map_or("", |value| &value.text);
        Ok(match cell.attribute("t") {
            Some("s") => {
                let shared = stored.parse().ok().and_then(|index: usize| self.strings.get(index));
                shared.ok_or_else(|| Error::expected("a shared text", stored.as_bytes()))?.clone()
            }
            Some("inlineStr") => child("is").map(rich_text).unwrap_or_default(),
            Some("b") => if stored == "0" { "FALSE" } else { "TRUE" }.to_owned(),
            Some("e") => String::new(),
            Some("str" | "d") => stored.to_owned(),
            _ if stored.is_empty() && child("f").is_some() => {
                let place = excerpt(cell.attribute("r").unwrap_or_default().as_bytes());
                let message = format!(
                    "the formula in {place} has no value: save the workbook from a spreadsheet"
                );
                return Err(Error::syntax(message));
            }
            // Excel stores 0.7 as 0.69999999999999996.
            _ if stored.contains('.') => {
                stored.parse::<f64>().map_or(stored.into(), |x| x.to_string())
            }
            _ => stored.to_owned(),
        })
    }

    fn part(&mut self, name: &str) -> Result<Document> {
        Ok(Document::new(self.archive.unpack(name)?, &mut Vec::new()))
    }

    /// Gives `take` each element of a `part` that has this name.
    fn each(
        &mut self,
        part: &Document,
        name: &str,
        mut take: impl FnMut(&Element, &mut Self) -> Result<()>,
    ) -> Result<()> {
        xml::walk(part, self.options, |element, _| {
            if element.name != name {
                return Ok(Fate::Kept);
            }
            take(element, self).map(|()| Fate::Taken)
        })
    }
}

/// The text of a cell, which may come in runs of different fonts.
fn rich_text(item: &Element) -> String {
    let runs = [item].into_iter().chain(item.children_named("r"));
    runs.flat_map(|run| run.children_named("t")).map(|piece| piece.text.as_str()).collect()
}

fn spell(content: &str) -> String {
    let needs_quotes =
        content.contains([',', '"', '\n', '\r']) || content.starts_with(['#', '%', '{']);
    match needs_quotes && !value::is_missing(content.as_bytes()) {
        true => quoted(content),
        false => content.to_owned(),
    }
}
