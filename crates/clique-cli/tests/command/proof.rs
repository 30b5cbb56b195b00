//! The files of `--proof`. That the checker accepts them is for `cargo xtask verify`.

use serde_json::json;

use crate::folder::Folder;

fn conclusion(folder: &Folder) -> Vec<String> {
    let proof = folder.read("p.pbp");
    assert!(proof.ends_with("\nend pseudo-Boolean proof;\n"));
    let line = proof.lines().find(|line| line.starts_with("conclusion BOUNDS")).unwrap();
    let words: Vec<_> = line.split([' ', ';']).collect();
    vec![words[2].into(), words[5].into()]
}

#[test]
fn the_model_has_the_vertices_in_order_and_a_row_for_each_forbidden_pair() {
    let folder = Folder::new();
    folder.write("g.csv", "source,target\nz,\"b\nf 9;\"\nz,a\na,q\n");
    folder.write("w.csv", "z,2.5\nq,0\n");
    let objective = "min: -25 x1 -10 x2 -10 x3 0 x4 ;\n";
    let model = |pairs: [(u8, u8); 3]| {
        let rows = pairs.map(|(u, v)| format!("-1 x{u} -1 x{v} >= -1 ;\n")).concat();
        format!("* #variable= 4 #constraint= 3\n{objective}{rows}")
    };
    assert_eq!(folder.json("max g.csv --weights w.csv --proof p")["weight"], json!(3.5));
    assert_eq!(folder.read("p.opb"), model([(1, 4), (2, 3), (2, 4)]));
    assert_eq!(conclusion(&folder), ["-35", "-35"]);
    assert!(folder.read("p.pbp").contains("% x1 z\n% x2 \"b\\nf 9;\"\n% x3 a\n% x4 q\nf 3;\n"));

    for request in ["independent g.csv", "max g.csv --complement"] {
        folder
            .run(&format!("{request} --weights w.csv --proof p"))
            .exits(0)
            .says("veripb p.opb p.pbp");
        assert_eq!(folder.read("p.opb"), model([(1, 2), (1, 3), (3, 4)]));
        assert_eq!(conclusion(&folder), ["-25", "-25"]);
    }
}

#[test]
fn a_cover_given_vertices_and_a_stable_order_are_proven_too() {
    let folder = Folder::new();
    folder.write("g.csv", "source,target\nc,b\nb,a\na,d\nd,e\n");
    assert_eq!(folder.output("cover g.csv --proof p"), "b d\n");
    assert!(folder.read("p.opb").contains("min: 1 ~x1 1 ~x2 1 ~x3 1 ~x4 1 ~x5 ;"));
    assert_eq!(conclusion(&folder), ["2", "2"]);
    assert_eq!(folder.json("independent g.csv --containing b --proof p")["size"], 2);
    assert!(folder.read("p.opb").ends_with("\n1 x2 >= 1 ;\n"));
    assert_eq!(conclusion(&folder), ["-2", "-2"]);
    assert_eq!(folder.output("independent g.csv --containing b --containing a --proof p"), "");
    assert_eq!(conclusion(&folder), ["INF", "INF"]);
    assert_eq!(folder.output("max g.csv --stable --proof p"), folder.output("max g.csv --stable"));
    assert!(folder.read("p.pbp").contains("% x1 a\n% x2 b\n"));
}

#[test]
fn a_search_that_is_cut_short_concludes_with_the_bounds_that_it_reports() {
    let folder = Folder::new();
    folder.output("generate uniform 300 0.9 -o g.clq");
    let answer = folder.run("max g.clq --proof p --time-limit 1 --json").exits(3).json();
    assert_eq!(answer["optimal"], false);
    assert_eq!(
        conclusion(&folder),
        ["upper_bound", "weight"].map(|key| format!("-{}", answer[key]))
    );
}

#[test]
fn what_cannot_be_proven_is_refused_and_leaves_no_file() {
    let folder = Folder::new();
    folder.write("large.clq", "p edge 7000 1\ne 1 2\n");
    folder.run("max large.clq --proof p").fails(1, "24496499 here, and at most 20000000");
    let ring: String = (0..40_000).map(|v| format!("{v} {}\n", (v + 1) % 40_000)).collect();
    folder.write("ring.txt", &ring);
    folder.run("independent ring.txt --proof p").fails(1, "a piece of 40000 vertices");
    folder.run("independent large.clq --proof nowhere/p").fails(1, "cannot write nowhere/p.opb");
    for request in ["max --all", "max --per-vertex", "max --part 1/2", "cover --checkpoint s"] {
        folder.run(&format!("{request} large.clq --proof p")).fails(2, "--proof");
    }
    assert_eq!(folder.file_count(), Folder::new().file_count() + 2);
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_ends_the_search_and_keeps_the_earlier_files() {
    let folder = Folder::new();
    folder.output("generate uniform 150 0.7 -o g.clq");
    folder.write("p.opb", "earlier");
    std::os::unix::fs::symlink("/dev/full", folder.path("p.pbp")).unwrap();
    folder.run("max g.clq --proof p").fails(1, "cannot write p.pbp: No space left");
    assert_eq!(folder.read("p.opb"), "earlier");
    assert_eq!(folder.file_count(), Folder::new().file_count() + 3);
}
