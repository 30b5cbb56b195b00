//! No input makes a reader panic, and no message holds a control character.

use clique_formats::{Format, GraphFile, ReadOptions, read};
use clique_testing::{Random, small_graphs};

use crate::specimens::specimens;
use crate::{outline, try_open, usual_name, written};

const NOISE: &[u8] = b"0123 \t\n\r,;\"'#%*\\-.~?epnAV[]{}<>&:=/\0\x1b\xff";

fn damage(random: &mut Random, bytes: &mut Vec<u8>) {
    for _ in 0..=random.below(4) {
        let start = random.below(bytes.len() + 1);
        let end = bytes.len().min(start + [0, 1, 3, 1000][random.below(4)]);
        let noise = (0..random.below(3)).map(|_| NOISE[random.below(NOISE.len())]);
        bytes.splice(start..end, noise);
    }
}

#[test]
fn damaged_files_give_a_graph_or_a_message() {
    let (mut random, formats): (_, Vec<_>) = (Random::new(1), Format::readable().collect());
    for graph in small_graphs(1, 1000) {
        let others =
            specimens(&graph).into_iter().map(|(format, text)| (format, text.into_bytes()));
        let file = GraphFile::new(random.weighted(&graph, 0..=9));
        let name = ["", ".csv", ".txt"][random.below(3)];
        let own = Format::ALL.iter().map(|&format| (format, written(&file, format, name)));
        for (format, mut bytes) in own.chain(others) {
            damage(&mut random, &mut bytes);
            let (told, other) =
                (ReadOptions::new().format(format), formats[random.below(formats.len())]);
            let options = match random.below(7) {
                0 | 1 => ReadOptions::new(),
                2 if other != Format::Mace => ReadOptions::new().format(other),
                3 => told.header(random.chance(0.5)),
                4 => told.mutual(true).ignore_counts(true),
                5 => told.condition("value > 0".parse().unwrap()),
                _ => told,
            };
            match read(&bytes[..], "x", &options) {
                Ok(file) => assert_eq!(file.names().len(), file.graph().vertex_count()),
                Err(error) => assert!(!error.to_string().contains(char::is_control), "{error}"),
            }
        }
    }
}

#[test]
fn a_file_that_declares_its_size_cannot_lose_its_end_unnoticed() {
    use Format::*;
    let file = GraphFile::new(Random::new(2).graph(9, 0.6));
    let is_sealed = |format: &Format| {
        matches!(format, DimacsBinary | GraphBase | Matrix | Metis | MatrixMarket | Graph6)
            || matches!(format, GraphMl | Json | Gexf | Gml | Dot)
    };
    let own = Format::ALL.iter().map(|&format| (format, written(&file, format, "")));
    let others =
        specimens(file.graph()).into_iter().map(|(format, text)| (format, text.into_bytes()));
    for (format, bytes) in own.chain(others).filter(|(format, _)| is_sealed(format)) {
        let name = usual_name(format);
        let whole = outline(&try_open(&name, &bytes).unwrap());
        for length in 0..bytes.len() {
            if let Ok(cut) = try_open(&name, &bytes[..length]) {
                assert_eq!(outline(&cut), whole, "{format} cut to {length} bytes");
            }
        }
    }
}
