use clique_formats::{ErrorKind, Format, ReadOptions};

use crate::{assert_reads, assert_refused, assert_warns, open, open_with, outline, warnings};

fn with_header(text: &str, header: bool) -> String {
    outline(&open_with("list.txt", text, ReadOptions::new().header(header)))
}

#[test]
fn separators_are_found() {
    for text in [
        "a b\nb c",
        "a,b\nb,c\n",
        "a;b\nb;c\n",
        "a\tb\nb\tc\n",
        "a|b\nb|c\n",
        "a -- b\nb -- c\n",
        "a -> b\nb -> c\n",
        "  a \t b \n\n b   c\n",
        "a , b\n\"b\" , \"c\"\n",
        "a,b,\n,,\nb,c,\n",
        ",a,b\n,b,c\n",
        "sep=:\na:b\nb:c\n",
        "a b 0,5\nb c 1,5\n",
        "a;b;0,5\nb;c;1,5\n",
        "a b {'x': 1, 'y': 2}\nb c {'x': 1, 'y': 2}\n",
    ] {
        assert_reads(text, "a-b b-c");
    }
    assert_reads("1,2,0.5\n2,3\n", "1-2 2-3");
    assert_reads("1 2\t5\n2 3\t7\n", "1-2 2-3");
    assert_reads("1\t2\n2\t3\n3 4\n", "1-2 2-3 3-4");
    assert_reads("Lee, A;Kim, B\nKim, B;Roy, C\n", "Lee, A-Kim, B Kim, B-Roy, C");
    assert_reads("New York,San Jose\nSan Jose,La Paz\n", "New York-San Jose San Jose-La Paz");
    assert_refused("x", "a,b,x;y\nb,c,x;z\n", ErrorKind::Ambiguous, "sep=");
}

#[test]
fn quotes_follow_csv() {
    assert_reads("\"a,1\",\"b \"\"2\"\"\"\n\"a,1\",\"c\r\nd\"\n", "a,1-b \"2\" a,1-c\nd");
    assert_reads("\"Al\" Roy,5'11\"\n\"Al\" Roy,Bo\n", "\"Al\" Roy-5'11\" \"Al\" Roy-Bo");
    assert_refused("x", "a,b\na,\"c\nd,e\n", ErrorKind::Syntax, "line 2: expected a closing quote");
    assert_refused("x", "a,b\na,c\n\"d,e\n\"f\",g\n", ErrorKind::Syntax, "line 3");
}

#[test]
fn ids_are_names_and_integers_ascend() {
    assert_reads("10 9\n9 100\n", "9-10 9-100");
    assert_reads("007 7\n7 -2\n", "-2-7 007-7");
    assert_reads("123456789 12345678\n5 12345678\n", "5-12345678 12345678-123456789");
    assert_reads("99999999999999999999999 3\n3 20\n", "3-20 3-99999999999999999999999");
    assert_reads("9 3\n3 x\n3 1\n", "9-3 3-x 3-1");
    let file = open_with("-", "10 9\n9 8\n", ReadOptions::new().file_order(true));
    assert_eq!(outline(&file), "10-9 9-8");
    let names = open("-", "5 70\n70 7\n").names().clone();
    assert_eq!((names.vertex("70").unwrap(), names.first_number()), (2, None));
    assert!(names.vertex("070").is_err() && names.vertex("6").is_err());
}

#[test]
fn numbers_of_every_length_are_read_alike() {
    let ids = (1..12).flat_map(|length| {
        ["123456789012", "900000000000", "012345678901"].map(|id| &id[..length])
    });
    for (u, v) in ids.clone().flat_map(|u| ids.clone().map(move |v| (u, v))).filter(|(u, v)| u != v)
    {
        let file =
            open("x.edges", format!("from to\n{u} {v}\n{u} {v}\r\n# padding for a wide look\n"));
        assert!([format!("{u}-{v}"), format!("{v}-{u}")].contains(&outline(&file)), "{u} {v}");
    }
}

#[test]
fn loops_and_repeats_are_noted() {
    let file = open("-", "a b\nb a\nc c\n");
    assert_eq!(outline(&file), "a-b c");
    let notes: Vec<_> = file.notes().iter().map(ToString::to_string).collect();
    assert_eq!(notes, ["dropped 1 loop", "merged 1 repeated edge"]);
}

#[test]
fn titles_and_headers_are_skipped() {
    for text in [
        "Source,Target\na,b\nb,c\n",
        "id,weight,TARGET,SOURCE\n1,2,b,a\n2,2,c,b\n",
        "person,friend\na,b\nb,c\n",
        "Taxon 1,Taxon 2\na,b\nb,c\n",
        "x,y,score\na,b,1\nb,c,2\n",
        ",0,1\n0,a,b\n1,b,c\n",
        "\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n",
        "Who met whom;;\n;;\nfrom;to;n\na;b;1\nb;c;2\n",
        "Who met whom\n\na,b\nb,c\n",
        "# note\n% note\nsource,target\na,b\nsource,target\n# note\nb,c\n",
    ] {
        assert_reads(text, "a-b b-c");
    }
    for above in ["u v\n", "My graph\nu v\n", "Graph of 3 towns\n", "Towns\n"] {
        assert_reads(&format!("{above}1 2\n2 3\n"), "1-2 2-3");
    }
}

#[test]
fn rows_around_a_table_are_not_taken_in_silence() {
    let table = "drug,partner,dose\na,b,1\nb,c,2\n";
    assert_warns(&format!("Pair,,Values\n{table}"), "a-b b-c", "skipped the title");
    assert_reads(&format!("Doses\n{table}d\n"), "a-b b-c d");
    assert_warns(&format!("{table}Grand Total,,3\n"), "a-b b-c Grand Total", "sums up");
}

#[test]
fn plain_rows_are_read_as_those_that_need_the_rules() {
    let rows = "from,to,n\na,b,2\nb,c d,2\nc d ,e,2\nb,null,2\ne,\"f\",2\nf,a,0\ng,,2\nf,g,2\n";
    for separator in [",", "\t", ";"] {
        let text = rows.replace(',', separator);
        // A test that all rows pass keeps them off the fast path.
        let (fast, slow) = (open("x", &text), open_with("x", &text, crate::condition("n >= 0")));
        assert_eq!(outline(&fast), "a-b a-f b-c d c d-e e-f f-g");
        assert_eq!(outline(&fast), outline(&slow));
        assert!(crate::warnings(&fast).contains("n != 0"), "{text}");
    }
}

#[test]
fn a_first_row_like_the_others_is_an_edge() {
    assert_reads("v1,v2\nv3,v4\n", "v1-v2 v3-v4");
    assert_reads("parent,child\nchild,toy\n", "parent-child child-toy");
    let far = format!("parent,child\n{}toy,child\n", "ball,toy\n".repeat(100));
    assert_reads(&far, "parent-child child-toy ball-toy");
    assert_eq!(with_header("from,to\na,b\n", false), "from-to a-b");
}

#[test]
fn doubts_are_spoken() {
    assert_warns("who,whom\na,b\nb,c\n", "who-whom a-b b-c", "--header yes");
    assert_eq!(with_header("who,whom\na,b\nb,c\n", true), "a-b b-c");
    assert_warns("a b\nb c\nc La Paz\na c\na c\na c\n", "a-b a-c b-c c-La", "needs quotes");
    assert_warns(&format!("{}Total 12\n", "1 2\n".repeat(12)), "1-2 Total-12", "`Total`");
    for other in ["ZOË", "Zoe\u{308}", "Zoë.", "Ｚoë"] {
        assert_warns(&format!("a,Zoë\na,{other}\n"), &format!("a-Zoë a-{other}"), "look alike");
    }
    assert_warns("a,O'Hara\na,O’Hara\n", "a-O'Hara a-O’Hara", "look alike");
    assert_warns("a pp b\nb pp c\n", "a-b b-c", "--columns 1,2");
    assert_refused("x", "hub 1\n1 2\n2 3\n", ErrorKind::Ambiguous, "--header");
}

#[test]
fn leading_counts_are_a_header_only_where_they_fit() {
    assert_reads("4 3\n0 1\n1 2\n2 3\n", "0-1 1-2 2-3");
    assert_reads("3\r\n2\r\n10\t20\r\n20\t30\r\n", "10-20 20-30");
    assert_reads("3 2\n0 1 9\n1 2 9\n", "0-1 1-2");
    assert_reads("1 2\n2 3\n3 4\n", "1-2 2-3 3-4");
    assert_reads("3 1\n1 2\n2 3\n", "1-2 1-3 2-3");
    let (more, also_edge) = ("5 2\n0 1\n1 2\n", "3 2\n1 2\n1 3\n");
    assert_refused("x", more, ErrorKind::Ambiguous, "--header yes");
    assert_refused("x", also_edge, ErrorKind::Ambiguous, "line 1");
    assert_eq!([true, false].map(|yes| with_header(more, yes)), ["0-1 1-2 3 4", "0-1 1-2 2-5"]);
    assert_eq!([true, false].map(|yes| with_header(also_edge, yes)), ["1-2 1-3", "1-2 1-3 2-3"]);
    assert_refused("x", "4\n5\n0 1\n1 2\n", ErrorKind::CutShort, "5 rows");
}

#[test]
fn faults_name_their_line() {
    assert_refused("x", "a,b\nb,c\nc;d\n", ErrorKind::Syntax, "line 3: expected two names");
    assert_refused("x", "gene,partner,score\n,a,0.5\n,b,1.5\n", ErrorKind::Syntax, "line 2");
    assert_refused("x", "% bip unweighted\n1 1\n", ErrorKind::NotSquare, "bipartite");
    let long = format!("{}7,8\n", "1 2\r\n".repeat(50_000));
    assert_refused("x.edges", long, ErrorKind::Syntax, "line 50001");
}

#[test]
fn a_list_without_rows_gets_a_warning() {
    assert_warns("source,target\n", "", "no rows of data");
    for name in ["x.edges", "x.grh"] {
        assert!(warnings(&open(name, "")).contains("no rows of data"), "{name}");
    }
    assert_eq!(warnings(&open("x.clq", "p edge 0 0\n")), "");
}

#[test]
fn ignoring_counts_accepts_a_short_file_and_nothing_else() {
    let options = ReadOptions::new().ignore_counts(true);
    assert_eq!(outline(&open_with("x", "3\n9\n1 2\n2 3\n", options.clone())), "1-2 2-3");
    let lists = clique_formats::read(&b"1\n2\n3 4\n0 4\n"[..], "x", &options);
    assert_eq!(lists.unwrap_err().kind(), ErrorKind::Ambiguous);
    let padded = open_with("x", "1\n\n\n\n", options.format(Format::Mace));
    assert!(warnings(&padded).contains("2 empty lines"));
}
