use std::ops::ControlFlow;

use clique_core::Graph;
use clique_formats::{Format, GraphFile, Names, ReadOptions, read_path, write};
use clique_testing::{Random, boundary_graphs, small_graphs};

use crate::{named_edges, open, open_with, usual_name, warnings, written};

fn awkward_names(random: &mut Random, count: usize) -> Names {
    let pieces: Vec<_> =
        "a~b~0~1~07~ ~,~;~|~\"~'~=~-~+~@~#~%~\t~\n~é~李~\u{a0}~\u{feff}~source~target~p~e~{~sep="
            .split('~')
            .collect();
    let mut name = || (0..random.below(4)).map(|_| pieces[random.below(pieces.len())]).collect();
    Names::named((0..count).map(|_| name()).collect::<Vec<String>>())
}

#[test]
fn every_format_keeps_the_graph() {
    for graph in small_graphs(1, 150).chain(boundary_graphs(1).step_by(4)) {
        let file = GraphFile::new(graph);
        for &format in Format::ALL {
            for name in [usual_name(format), usual_name(format) + ".gz"] {
                let back = open(&name, written(&file, format, &name));
                let last = file.graph().vertices().last();
                let ends_alone = last.is_some_and(|last| file.graph().degree(last) == 0);
                assert_eq!(back.format(), format);
                let is_in_doubt = match format {
                    Format::Mace => ends_alone || last.is_none(),
                    Format::Edges => file.graph().edge_count() == 0,
                    _ => false,
                };
                assert_eq!(!warnings(&back).is_empty(), is_in_doubt, "{format}");
                match format {
                    Format::Edges => assert_eq!(named_edges(&back), named_edges(&file)),
                    _ => assert_eq!(back.graph(), file.graph(), "{format}"),
                }
            }
        }
    }
}

#[test]
fn formats_with_a_signature_or_shape_need_no_name() {
    for graph in small_graphs(2, 100).filter(|graph| graph.vertex_count() > 0) {
        let file = GraphFile::new(graph);
        for &format in Format::ALL.iter().filter(|f| !matches!(f, Format::Mace | Format::Metis)) {
            let back = open("-", written(&file, format, ""));
            assert_eq!(back.format(), format);
            assert_eq!(back.graph().edge_count(), file.graph().edge_count());
        }
    }
}

#[test]
fn weights_are_kept_or_their_loss_is_told() {
    let mut random = Random::new(3);
    for graph in small_graphs(3, 40).filter(|graph| graph.vertex_count() > 0) {
        let file = GraphFile::new(random.weighted(&graph, 0..=1 << 55));
        for &format in Format::ALL {
            let mut bytes = Vec::new();
            let notes = write(&file, format, &mut bytes).unwrap();
            let is_told = notes.iter().any(|note| note.to_string().contains("weights"));
            let back = open(&usual_name(format), bytes);
            assert_eq!(back.graph() != file.graph(), is_told, "{format}");
        }
    }
}

#[test]
fn tables_keep_any_names() {
    let mut random = Random::new(4);
    for graph in small_graphs(4, 1500).filter(|graph| graph.vertex_count() > 1) {
        let names = awkward_names(&mut random, graph.vertex_count());
        let file = GraphFile::new(graph).with_names(names).unwrap();
        for name in ["x.csv", "x.tsv", "x.txt"] {
            let bytes = written(&file, Format::Edges, name);
            let shown = String::from_utf8_lossy(&bytes);
            assert_eq!(named_edges(&open(name, &bytes)), named_edges(&file), "{shown}");
        }
        let bytes = written(&file, Format::Matrix, "x.csv");
        let back = open_with("x.csv", &bytes, ReadOptions::new().format(Format::Matrix));
        assert_eq!(named_edges(&back), named_edges(&file), "{}", String::from_utf8_lossy(&bytes));
    }
}

#[test]
fn clique_lines_read_back() {
    let mut random = Random::new(5);
    for _ in 0..300 {
        let file = GraphFile::new(Graph::from_edges(6, []).unwrap());
        let file = file.with_names(awkward_names(&mut random, 6)).unwrap();
        let (clique, mut seen) = (random.permutation(6), Vec::new());
        let text = format!("{0}\n\n{0}\r\n", file.names().line(&clique));
        let visit = |_, vertices: &[u32]| {
            seen.push(vertices.to_vec());
            ControlFlow::Continue(())
        };
        file.read_cliques(text.as_bytes(), "-", visit).unwrap();
        assert_eq!(seen, [clique.clone(), clique], "{text}");
    }
}

#[test]
fn formulas_are_guarded() {
    let file = open("x.csv", "source,target\n=1+1,-5\n-5,@home\n");
    let text = "source,target\n'=1+1,-5\n-5,'@home\n";
    assert_eq!(written(&file, Format::Edges, "x.csv"), text.as_bytes());
    assert_eq!(named_edges(&open("x.csv", text)), named_edges(&file));
}

#[test]
fn graphbase_keeps_long_and_shared_names_in_short_lines() {
    for length in 70..170 {
        let long: String = "x, *".chars().cycle().take(length).collect();
        let names = Names::named([&*long, "Ann", "Ann"]);
        let file = GraphFile::new(Graph::from_edges(3, [(0, 2)]).unwrap());
        let bytes = written(&file.with_names(names).unwrap(), Format::GraphBase, "");
        assert!(bytes.split(|&byte| byte == b'\n').all(|line| line.len() < 80));
        assert_eq!(crate::outline(&open("-", bytes)), format!("{long}-Ann#2 Ann"));
    }
}

#[test]
fn writers_tell_what_is_lost() {
    let file = open("x.csv", "source,target\nZoë,Al\nBo,Bo\n");
    let losses = |format| {
        let notes = write(&file, format, Vec::new()).unwrap();
        notes.iter().map(ToString::to_string).collect::<String>()
    };
    assert!(losses(Format::Dimacs).contains("names: it numbers the vertices from 1"));
    assert!(losses(Format::Mace).contains("from 0"));
    assert!(losses(Format::Edges).contains("isolated vertices: it leaves out 1"));
    assert!(losses(Format::GraphBase).contains("1 name"));
    assert!(write(&open("-", "1 2\n2 3\n"), Format::Metis, Vec::new()).unwrap().is_empty());
}

#[test]
fn the_fixtures_open() {
    for (name, order, size) in
        [("queens.clq", 64, 1288), ("auction.wclq", 10, 26), ("borders.csv", 13, 25)]
    {
        let path = format!("{}/../../fixtures/{name}", env!("CARGO_MANIFEST_DIR"));
        let file = read_path(path, &ReadOptions::new()).unwrap();
        assert_eq!((file.graph().vertex_count(), file.graph().edge_count()), (order, size));
    }
}
