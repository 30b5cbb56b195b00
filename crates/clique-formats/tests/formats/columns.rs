//! Which columns hold the ends of the edges.

use clique_formats::ErrorKind::*;
use clique_formats::{Columns, GraphFile, Names};
use clique_testing::Random;

use crate::{assert_reads, assert_refused, assert_refused_with, columns, named_edges, open_with};
use crate::{outline, try_open, warnings};

#[test]
fn an_index_or_a_key_is_no_end() {
    for text in [
        ",gene,partner\n0,a,b\n1,b,c\n2,a,c\n",
        ",Unnamed: 0,gene,partner\n0,0,a,b\n1,1,b,c\n2,2,a,c\n",
        "\"gene\" \"partner\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n\"3\" \"a\" \"c\"\n",
        "gene\tpartner\n1\ta\tb\n2\tb\tc\n3\ta\tc\n",
        "  gene partner\n7 a b\n0 b c\n2 a c\n",
        "level_0,index,gene,partner\n0,5,a,b\n1,3,b,c\n2,4,a,c\n",
        "id,person,friend\n17,a,b\n4,b,c\n9,a,c\n",
        "0,a,b\n1,b,c\n2,a,c\n",
        "score,gene,partner\n0.5,a,b\n0.7,b,c\n0.2,a,c\n",
        "date,gene,partner\n2024-01-05,a,b\n2024-02-01,b,c\n2024-02-01,a,c\n",
        "FID1 IID1 FID2 IID2\nf a f b\nf b g c\nf a g c\n",
    ] {
        assert_reads(text, "a-b a-c b-c");
    }
    assert_reads("id,user_a,user_b\n1,7,8\n2,8,9\n3,7,9\n", "7-8 7-9 8-9");
    assert_reads("  u v\n0 7 8\n1 8 9\n2 7 9\n", "7-8 7-9 8-9");
}

#[test]
fn columns_are_chosen_by_name_or_position() {
    let text = "k,\"x, y\",Z\n1,a,b\n2,b,c\n";
    for choice in ["2,3", "\"x, y\",Z", "\"X, Y\",z", " 2 , z "] {
        assert_eq!(outline(&open_with("x", text, columns(choice))), "a-b b-c", "{choice}");
    }
    assert_refused_with(
        "x",
        text,
        columns("k,w").header(true),
        NotFound,
        "expected `k`, `x, y`, `Z`",
    );
    assert_refused_with("x", text, columns("1,4"), NotFound, "a position from 1 to 3");
    assert_refused_with("x", text, columns("1,k"), NotFound, "one column twice");
    assert_refused_with("x", "p edge 1 0\n", columns("1,2"), NotFound, "dimacs has no columns");
    assert!(["a", "a,a", "a,b,c", ",b"].iter().all(|text| text.parse::<Columns>().is_err()));
}

#[test]
fn several_pairs_of_like_columns_need_a_choice() {
    assert_reads("Entrez A,Entrez B,Symbol A,Symbol B\n1,2,a,b\n2,3,b,c\n", "1-2 2-3");
    let wide = "Entrez A,Symbol A,Entrez B,Symbol B\n1,a,2,b\n2,b,3,c\n";
    assert_refused("x", wide, Ambiguous, "--columns 'Symbol A,Symbol B'");
    assert_eq!(outline(&open_with("x", wide, columns("Symbol A,Symbol B"))), "a-b b-c");
}

/// A table of `file`'s edges among other columns, and the flag's value that names its ends.
fn table(file: &GraphFile, random: &mut Random) -> (String, String) {
    let (lead, has_score, has_header) = (random.below(6), random.chance(0.5), random.chance(0.5));
    let (separator, mut text) = ([",", "\t", ";", " "][random.below(4)], String::new());
    let mut row = |key: String, [u, v]: [&str; 2], score: String| {
        let cells = [&*key, u, v, &score];
        text += &(cells[usize::from(lead == 0)..3 + usize::from(has_score)].join(separator) + "\n");
    };
    if has_header {
        row("id".into(), ["person", "friend"], "score".into());
    }
    let edges: Vec<_> = file.graph().edges().collect();
    for (index, place) in random.permutation(edges.len()).into_iter().enumerate() {
        let (u, v) = edges[place as usize];
        let key = [index, index, index + 1, 1000 + 3 * index, 1, 2020 + random.below(4)][lead]
            .to_string();
        row(
            key,
            [&file.names().name(u), &file.names().name(v)],
            format!("0.{}", 1 + random.below(9)),
        );
    }
    let by_position = if lead == 0 { "1,2" } else { "2,3" };
    (text, if has_header { "person,friend" } else { by_position }.to_owned())
}

#[test]
fn a_table_gives_its_graph_or_names_the_flag_that_does() {
    let mut random = Random::new(1);
    for round in 0..600 {
        let (order, prefix) = (9 + random.below(25), ["", "g"][round % 2]);
        let names = Names::named((0..order).map(|vertex| format!("{prefix}{vertex}")));
        let file = GraphFile::new(random.graph(order, 0.4)).with_names(names).unwrap();
        let (text, ends) = table(&file, &mut random);
        let doubt = match try_open("x.csv", &text) {
            Ok(read) if named_edges(&read) == named_edges(&file) => continue,
            Ok(read) => warnings(&read),
            Err(error) => error.to_string(),
        };
        assert!(doubt.contains(&format!("--columns {ends}")), "{doubt}\n{text}");
        assert_eq!(named_edges(&open_with("x.csv", &text, columns(&ends))), named_edges(&file));
    }
}
