//! Graphs saved by the Stanford GraphBase: records for the graph, its vertices and its arcs, and a
//! checksum.

mod checksum;
mod records;
mod writer;

use clique_core::Vertex;
use nom::Parser;
use nom::bytes::complete::{tag_no_case, take_while_m_n};
use nom::character::complete::{char, i64, space0, u64};
use nom::sequence::{delimited, preceded, terminated};

use self::records::{Field, Records};
pub(crate) use self::writer::{holds, write};
use crate::draft::Draft;
use crate::error::{AtLine, Result};
use crate::text::Lines;
use crate::{Error, ErrorKind, Format, GraphFile, limits, memory};

const SIGNATURE: &str = "* GraphBase graph";

pub(crate) fn is_signature(line: &[u8]) -> bool {
    let start = line.trim_ascii_start().get(..SIGNATURE.len());
    start.is_some_and(|start| start.eq_ignore_ascii_case(SIGNATURE.as_bytes()))
}

pub(crate) fn read(mut lines: Lines) -> Result<GraphFile> {
    let mut draft = Draft::new(lines.options);
    let header = Header::find(&mut lines, &mut draft)?;
    let mut records = Records::new(lines);
    let Saved { id, names, first_arcs, mut arcs } =
        Saved::read(&header, &mut records, &mut draft).at(records.line())?;
    for (vertex, mut next) in (0..).zip(first_arcs) {
        draft.options.poll()?;
        while let Some(index) = next {
            let fault = |message| Error::syntax(format!("arc A{index} {message}"));
            let arc = arcs[index].take().ok_or_else(|| fault("is in a list twice"))?;
            let tip = arc.tip.filter(|&tip| tip < names.len());
            let tip = tip.ok_or_else(|| fault("leads to no vertex of the graph").at(arc.line))?;
            draft.add_edge(vertex, tip as Vertex)?;
            next = arc.next;
        }
    }
    Ok(GraphFile { id: Some(id), ..draft.finish_named(Format::GraphBase, names)? })
}

struct Header {
    /// The type letters of the utility fields: six for a vertex, two for an arc, six for the graph.
    types: Vec<u8>,
    vertex_records: u64,
    arc_records: u64,
}

impl Header {
    fn find(lines: &mut Lines, draft: &mut Draft) -> Result<Header> {
        let expected = "`* GraphBase graph (util_types LETTERS,nV,mA)`";
        while let Some(line) = lines.next()? {
            if is_signature(line.text) {
                let header = Header::parse(line.text.trim_ascii());
                let header =
                    header.ok_or_else(|| Error::expected(expected, line.text).at(line.number))?;
                limits::within(header.vertex_records, limits::VERTICES, "vertices")
                    .and(limits::within(header.arc_records, limits::EDGES, "arcs"))
                    .at(line.number)?;
                return Ok(header);
            }
            if draft.notes.is_empty() && !matches!(line.text.trim_ascii(), [] | [b'*', ..]) {
                draft.notes.push(line.skipped("title"));
            }
        }
        Err(Error::expected(expected, b""))
    }

    fn parse(line: &[u8]) -> Option<Header> {
        let start =
            (tag_no_case::<_, _, ()>(SIGNATURE), space0, tag_no_case("(util_types"), space0);
        let types =
            take_while_m_n(14, 14, |letter: u8| b"ZIVSA".contains(&letter.to_ascii_uppercase()));
        let count = |unit| delimited((char(','), space0), u64, tag_no_case(unit));
        let fields = terminated((types, count("V"), count("A")), char(')'));
        let (types, vertex_records, arc_records) = preceded(start, fields).parse(line).ok()?.1;
        Some(Header { types: types.to_ascii_uppercase(), vertex_records, arc_records })
    }

    /// The number of fields in a record with `own` fields and these utility `places`.
    fn fields(&self, own: usize, places: std::ops::Range<usize>) -> usize {
        own + self.types[places].iter().filter(|&&letter| letter != b'Z').count()
    }
}

/// The records that matter to a graph.
struct Saved {
    id: String,
    names: Vec<String>,
    first_arcs: Vec<Option<usize>>,
    /// An arc is taken out when it is followed.
    arcs: Vec<Option<Arc>>,
}

struct Arc {
    tip: Option<usize>,
    next: Option<usize>,
    line: u64,
}

impl Saved {
    fn read(header: &Header, records: &mut Records, draft: &mut Draft) -> Result<Saved> {
        let graph = records.next("the graph", header.fields(3, 8..14))?;
        let id = draft.decode(graph[0].string()?);
        let order = graph[1].count(header.vertex_records)?;
        let mut saved = Saved { id, names: Vec::new(), first_arcs: Vec::new(), arcs: Vec::new() };
        let arc = |field: &Field| field.reference(b'A', header.arc_records);
        records.heading("* Vertices")?;
        for index in 0..header.vertex_records {
            let vertex = records.next("a vertex", header.fields(2, 0..6))?;
            if index < order {
                memory::push(&mut saved.names, draft.decode(vertex[0].string()?))?;
                memory::push(&mut saved.first_arcs, arc(&vertex[1])?)?;
            }
        }
        records.heading("* Arcs")?;
        for _ in 0..header.arc_records {
            let line = records.line() + 1;
            let fields = records.next("an arc", header.fields(3, 6..8))?;
            let tip = fields[0].reference(b'V', header.vertex_records)?;
            memory::push(&mut saved.arcs, Some(Arc { tip, next: arc(&fields[1])?, line }))?;
        }
        let stated = records.heading("* Checksum")?;
        let found = records.checksum;
        match preceded(space0::<_, ()>, i64).parse(&stated[..]) {
            Ok((_, stated)) if stated < 0 || stated == i64::from(found) => Ok(saved),
            Ok((_, stated)) => {
                let message = format!(
                    "the checksum does not match: the file states {stated}, its data gives {found}"
                );
                Err(Error::new(ErrorKind::Checksum, message))
            }
            Err(_) => Err(Error::expected("the checksum", &stated)),
        }
    }
}
