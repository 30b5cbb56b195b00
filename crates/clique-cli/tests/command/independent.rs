use serde_json::json;

use crate::folder::Folder;

/// Far too many vertices for a complement.
const LONG: usize = 100_001;

fn with_path(vertices: usize) -> Folder {
    let folder = Folder::new();
    folder
        .write("path.txt", &(1..vertices).map(|v| format!("{v} {}\n", v + 1)).collect::<String>());
    folder
}

#[test]
fn a_cover_is_what_the_independent_set_leaves_out() {
    let folder = with_path(5);
    let run = folder.run("independent path.txt").exits(0);
    assert_eq!(run.says("maximum independent set: size 3, proven").stdout, "1 3 5\n");
    let run = folder.run("cover path.txt").exits(0);
    assert_eq!(run.says("minimum vertex cover: size 2, proven").stdout, "2 4\n");

    folder.write("weights.csv", "2,2.5\n3,0.5\n");
    let cover = folder.json("cover path.txt --weights weights.csv");
    let fields = ["size", "weight", "optimal", "lower_bound", "upper_bound"].map(|key| &cover[key]);
    assert_eq!(json!(fields), json!([3, 2.5, true, 2.5, null]));
}

#[test]
fn the_flags_of_max_apply() {
    let folder = with_path(5);
    assert_eq!(folder.lines("independent path.txt --containing 2 --all"), ["2 4", "2 5"]);
    assert_eq!(folder.output("independent path.txt --at-least 4"), "");
    assert_eq!(folder.json("independent path.txt --complement")["size"], 2);
    assert_eq!(folder.output("independent path.txt --algorithm bbmc"), "1 3 5\n");
    folder
        .run("independent path.txt --containing 1 --containing 2")
        .exits(0)
        .says("they share an edge");
    assert_eq!(folder.feed("independent - --each", "Bg\nB?\n").exits(0).stdout.lines().count(), 2);
}

#[test]
fn a_large_graph_needs_no_complement() {
    let folder = with_path(LONG);
    assert_eq!(folder.json("max path.txt --complement")["size"], LONG / 2 + 1);
    assert_eq!(folder.json("independent path.txt --containing 2")["size"], LONG / 2);
    let info = folder.json("info path.txt --complement");
    assert_eq!(json!([info["edges"], info["degeneracy"]]), json!([4_999_950_000_u64, LONG - 3]));
    folder.write("set.txt", &folder.output("independent path.txt"));
    folder.run("check path.txt set.txt --complement --kind maximal").exits(0);
    for request in
        ["count path.txt --complement", "list path.txt --complement", "independent path.txt --all"]
    {
        folder.run(request).fails(1, "the complement, which may take 4 GiB");
    }
}

#[test]
fn the_view_of_a_complement_is_as_the_complement_itself() {
    let folder = Folder::new();
    folder.write("sets.txt", "1 2 3 4 5 6\n9 3 9\n7\n12 5 1 8\n");
    for seed in 1..=4 {
        folder.output(&format!("generate uniform 12 0.{} --seed {seed} -o g.clq", 2 * seed));
        folder.output("convert g.clq built.clq --complement");
        assert_eq!(folder.output("info g.clq --complement"), folder.output("info built.clq"));
        let [viewed, built] = ["g.clq --complement", "built.clq"].map(|graph| {
            folder.run(&format!("check {graph} sets.txt --kind maximal")).exits(1).stdout
        });
        assert_eq!(viewed, built);
    }
}

#[test]
fn a_stable_answer_depends_on_neither_rows_nor_threads() {
    let folder = Folder::new();
    let mut rows: Vec<_> =
        (0..90).flat_map(|v| [1, 7].map(|step| format!("s{v},s{}\n", (v + step) % 90))).collect();
    let mut answers = Vec::new();
    for threads in 1..=3 {
        rows.rotate_left(31);
        rows.reverse();
        folder.write("pairs.csv", &rows.concat());
        let answer =
            |command| folder.output(&format!("{command} pairs.csv --stable --threads {threads}"));
        answers.push(["max", "independent", "cover"].map(answer));
    }
    assert!(
        answers.iter().all(|answer| *answer == answers[0] && !answer[1].is_empty()),
        "{answers:?}"
    );
}

#[test]
fn a_search_that_is_cut_short_has_a_set_and_a_bound() {
    let folder = Folder::new();
    folder.output("generate uniform 2000 0.005 --seed 1 -o hard.clq");
    let cover =
        folder.run("cover hard.clq --time-limit 1 --json").exits(3).says("none is below").json();
    let [size, bound] = ["size", "lower_bound"].map(|key| cover[key].as_u64().unwrap());
    assert!(800 < bound && bound < size && size < 1550, "{bound} {size}");
}

#[test]
fn every_least_cover_is_listed() {
    let folder = Folder::new();
    folder.write("g.csv", "source,target\na,b\nb,c\nc,d\n");
    assert_eq!(folder.lines("cover g.csv --all"), ["a c", "b c", "b d"]);
    folder.write("g.clq", "p edge 2 0\n");
    assert_eq!(folder.output("cover g.clq --all"), "");
    assert_eq!(folder.json("cover g.clq --all")["size"], 0);
    folder.run("cover g.csv --at-least 1").fails(2, "`cover` cannot be used with --at-least: ");
}
