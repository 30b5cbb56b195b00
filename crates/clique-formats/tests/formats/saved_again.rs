//! Every text format, as editors and spreadsheets save it.

use clique_formats::Format::*;
use clique_formats::{ErrorKind, Format, GraphFile};
use clique_testing::Random;

use crate::{assert_refused, open, outline, usual_name, warnings, written};

/// Checks that `change` leaves the graph as it is in each text format but `except`.
#[track_caller]
fn assert_harmless<T: AsRef<[u8]>>(except: &[Format], change: impl Fn(&str) -> T) {
    let file = GraphFile::new(Random::new(1).graph(9, 0.5));
    for &format in Format::ALL.iter().filter(|&f| !except.contains(f) && *f != DimacsBinary) {
        let name = usual_name(format);
        let text = String::from_utf8(written(&file, format, &name)).unwrap();
        assert_eq!(outline(&open(&name, change(&text))), outline(&open(&name, text)), "{format}");
    }
}

#[test]
fn line_ends_and_padding() {
    for end in ["\r\n", "\r", "  \n", "\t\r\n"] {
        assert_harmless(&[], |text| text.replace('\n', end));
    }
    assert_harmless(&[], |text| text.lines().map(|line| format!("  {line}\n")).collect::<String>());
    assert_harmless(&[Mace], |text| text.trim_end().to_owned());
}

#[test]
fn encodings() {
    assert_harmless(&[], |text| format!("\u{feff}{text}"));
    for mark in ["\u{feff}", ""] {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            let encode = |text: &str| {
                mark.encode_utf16().chain(text.encode_utf16()).flat_map(order).collect::<Vec<_>>()
            };
            assert_harmless(&[], encode);
            assert_eq!(outline(&open("-", encode("Zoë\t李 🙂\r\n"))), "Zoë-李 🙂");
        }
    }
    let file = open("-", b"Zo\xeb,\x80\nZo\xc3\xab,b\n");
    assert_eq!(outline(&file), "Zoë-€ Zoë-b");
    assert!(warnings(&file).contains("Windows-1252"));
    assert_refused("x", b"\xff\xfea\0 \0\0\xd8b\0", ErrorKind::Syntax, "UTF-16");
}

#[test]
fn separators() {
    for separator in [";", "\t", ", ", "   "] {
        assert_harmless(&[GraphBase, GraphMl, Json], |text| text.replace([' ', ','], separator));
    }
    assert_harmless(&[GraphBase, GraphMl, Json], |text| {
        text.replace([' ', ','], ";").replace('\n', ";;\n")
    });
}

#[test]
fn titles_empty_rows_and_capitals() {
    assert_harmless(&[Json], |text| format!("Survey of 2024\n{text}"));
    assert_harmless(&[Json, Mace], |text| format!("Survey;;\n;;\n{text}"));
    assert_harmless(&[Mace, Metis], |text| text.replace('\n', "\n\n"));
    assert_harmless(&[GraphBase, Graph6, Sparse6, GraphMl, Json], str::to_uppercase);
}
