//! The formats that show what they are in their first lines.

use memchr::memmem;

use crate::Format;
use crate::error::Result;
use crate::formats::{graphbase, matrix_market, nauty};
use crate::text::{Lines, Words, is_blank, is_comment, lines_of, whole_number};

/// How many lines are searched for a signature, DIMACS comments aside.
const LINES: usize = 32;

/// How much of a document is searched for its root.
const BYTES: usize = 1 << 16;

/// The words of the `p` lines in the PACE challenges.
const PACE_PROBLEMS: &[&[u8]] = &[b"td", b"tw", b"tdp", b"tww", b"cep", b"ds", b"vc"];

pub(super) fn signed(lines: &mut Lines) -> Result<Option<Format>> {
    if is_binary_dimacs(lines) {
        return Ok(Some(Format::DimacsBinary));
    }
    let tells = |line: &[u8]| !is_blank(line) && !has_keyword(line, b'c');
    lines.look_ahead(tells)?;
    let first: Vec<_> = lines_of(lines.ahead()).filter(|line| tells(line)).take(LINES).collect();
    let by_line = first.iter().find_map(|line| match line {
        _ if graphbase::is_signature(line) => Some(Format::GraphBase),
        _ if matrix_market::is_banner(line) => Some(Format::MatrixMarket),
        _ if is_pajek_section(line) => Some(Format::Pajek),
        _ => nauty::signed(line),
    });
    Ok(document(lines.ahead()).or(by_line).or_else(|| with_problem_line(&first)))
}

/// Whether the file starts with the length of a preamble, then a preamble.
fn is_binary_dimacs(lines: &Lines) -> bool {
    let mut ahead = lines_of(lines.ahead());
    ahead.next().and_then(|line| whole_number(line.trim_ascii())).is_some()
        && ahead
            .take_while(|line| matches!(line, [] | [b'c' | b'p' | b'n' | b'd' | b'v' | b'x', ..]))
            .any(is_problem_line)
}

/// DIMACS and PACE, by their `first` lines that are not comments.
fn with_problem_line(first: &[&[u8]]) -> Option<Format> {
    let is_edge_line = |line: &[u8]| {
        has_keyword(line, b'e')
            && Words::new(line).skip(1).take(2).filter_map(whole_number).count() == 2
    };
    let Some(problem) = first.iter().position(|line| is_problem_line(line)) else {
        let is_dimacs = first.iter().all(|line| is_edge_line(line) || has_keyword(line, b'p'))
            && first.iter().any(|line| is_edge_line(line));
        return is_dimacs.then_some(Format::Dimacs);
    };
    let (words, below): (Vec<_>, _) =
        (Words::new(first[problem]).take(4).collect(), &first[problem + 1..]);
    let is_pace_word = PACE_PROBLEMS.iter().any(|word| word.eq_ignore_ascii_case(words[1]));
    let is_pair = |line: &&[u8]| {
        is_comment(line) || Words::new(line).take(2).filter_map(whole_number).count() == 2
    };
    let is_at_top = first[..problem].iter().filter(|line| !is_comment(line)).count() < 3;
    let is_dimacs_line = |line: &[u8]| b"endvx".iter().any(|&key| has_keyword(line, key));
    let is_dimacs = match words.get(3).copied().and_then(whole_number) {
        Some(_) if below.is_empty() => is_at_top,
        Some(_) => 2 * first.iter().filter(|line| is_dimacs_line(line)).count() >= below.len(),
        // Without a number of edges, `p q 5` may as well be an edge with a weight.
        None if below.is_empty() => is_at_top && matches!(words[1], b"edge" | b"col"),
        None => {
            let is_weight_line = |line: &[u8]| {
                has_keyword(line, b'n') && Words::new(line).nth(1).and_then(whole_number).is_some()
            };
            2 * below.iter().filter(|line| is_edge_line(line) || is_weight_line(line)).count()
                > below.len()
        }
    };
    let pairs = below.iter().copied().filter(is_pair).count();
    let has_pairs = if below.is_empty() { is_pace_word } else { 2 * pairs > below.len() };
    if is_at_top && has_pairs && whole_number(words[1]).is_none() {
        Some(Format::Pace)
    } else {
        is_dimacs.then_some(Format::Dimacs)
    }
}

fn has_keyword(line: &[u8], key: u8) -> bool {
    Words::new(&line[..line.len().min(200)])
        .next()
        .is_some_and(|word| word.eq_ignore_ascii_case(&[key]))
}

/// `p WORD N M`, or `p WORD N` alone.
fn is_problem_line(line: &[u8]) -> bool {
    let numbers = || Words::new(line).skip(2).take(2).map(whole_number).collect::<Vec<_>>();
    has_keyword(line, b'p') && matches!(numbers()[..], [Some(_)] | [Some(_), Some(_)])
}

fn is_pajek_section(line: &[u8]) -> bool {
    let mut words = Words::new(line);
    line.trim_ascii_start().starts_with(b"*")
        && words.next().is_some_and(|word| word.eq_ignore_ascii_case(b"*vertices"))
        && words.at_integer()
}

/// XML, JSON, GML and DOT, by how they open.
fn document(text: &[u8]) -> Option<Format> {
    let text = text[..text.len().min(BYTES)].trim_ascii_start().to_ascii_lowercase();
    let has = |piece: &str| memmem::find(&text, piece.as_bytes()).is_some();
    let after_first = text.get(1..).unwrap_or_default().trim_ascii_start();
    match (text.first()?, after_first.first()) {
        (b'<', _) if has("<graphml") || has(":graphml ") => Some(Format::GraphMl),
        (b'<', _) if has("<gexf") => Some(Format::Gexf),
        (b'[', Some(b'[' | b'{' | b']')) | (b'{', Some(b'}')) => Some(Format::Json),
        (b'{', Some(b'"'))
            if lines_of(after_first).next().is_some_and(|line| line.contains(&b':')) =>
        {
            Some(Format::Json)
        }
        _ => gml_or_dot(&text),
    }
}

/// `graph [`, after what GML says of its writer, or `strict digraph NAME {`.
fn gml_or_dot(mut text: &[u8]) -> Option<Format> {
    loop {
        text = text.trim_ascii_start();
        let skipped: [&[u8]; 6] =
            [b"#", b"//", b"creator ", b"creator\t", b"version ", b"version\t"];
        let end = match text {
            [b'/', b'*', ..] => memmem::find(text, b"*/")? + 2,
            _ if skipped.iter().any(|start| text.starts_with(start)) => {
                memchr::memchr2(b'\n', b'\r', text)?
            }
            _ => break,
        };
        text = &text[end..];
    }
    let bracket = text.iter().take(400).position(|byte| b"[{".contains(byte))?;
    let (head, body) = (text[..bracket].trim_ascii(), text[bracket + 1..].trim_ascii_start());
    let head = head.strip_prefix(b"strict").unwrap_or(head).trim_ascii_start();
    let name = head.strip_prefix(b"di").unwrap_or(head).strip_prefix(b"graph")?;
    if text[bracket] == b'[' {
        return (head == b"graph").then_some(Format::Gml);
    }
    let is_name = match name.trim_ascii_start() {
        [] | [b'"', .., b'"'] => true,
        word => word.len() < name.len() && !word.iter().any(u8::is_ascii_whitespace),
    };
    // `graph theory {}` may be an edge as NetworkX writes it, if more rows follow.
    let is_attributes = body.starts_with(b"'")
        || body.strip_prefix(b"}").is_some_and(|rest| !rest.trim_ascii().is_empty());
    (is_name && !is_attributes).then_some(Format::Dot)
}
