use crate::folder::Folder;

const COMMANDS: [&str; 13] = [
    "max",
    "independent",
    "cover",
    "list",
    "count",
    "merge",
    "communities",
    "draw",
    "check",
    "info",
    "convert",
    "generate",
    "completions",
];

#[test]
fn mistakes_exit_with_2() {
    let folder = Folder::new();
    for (arguments, reason) in [
        ("", "Usage"),
        ("max", "<FILE>"),
        ("max kite.clq --limit 1", "--all"),
        ("max kite.clq --threads 0", "1 or more"),
        ("max kite.clq --time-limit soon", "500ms"),
        ("max kite.clq --algorithm fastest", "bbmc"),
        ("cover kite.clq --containing 1", "independent"),
        ("cover kite.clq --at-least 1", "independent"),
        ("cover kite.clq --per-vertex", "independent"),
        ("list kite.clq --size 2 --min-size 1", "--size"),
        ("list kite.clq --min-weight -1", "not negative"),
        ("count kite.clq --by-size --per-vertex", "--per-vertex"),
        ("check - -", "standard input"),
    ] {
        folder.run(arguments).fails(2, reason);
    }
}

#[test]
fn an_algorithm_that_cannot_answer_names_those_that_can() {
    let folder = Folder::new();
    folder.run("list kite.clq --algorithm bbmc").fails(2, "tomita");
    folder.run("count kite.clq --kind all --algorithm suurjaak").fails(2, "pivoter");
    folder.run("max weighted.clq --algorithm bbmc").fails(2, "ostergard").says("--unweighted");
}

#[test]
fn every_command_has_examples_completions_and_a_section_of_the_manual() {
    let folder = Folder::new();
    let (script, manual) = (folder.output("completions fish"), folder.output("man"));
    for command in COMMANDS {
        let help = folder.output(&format!("{command} --help"));
        assert!(help.contains(&format!("Examples:\n  clique {command} ")), "{help}");
        assert!(script.contains(&format!("subcommand {command}")), "{command}");
        assert!(
            manual.contains(&format!(".SH \"CLIQUE {}\"", command.to_uppercase())),
            "{command}"
        );
    }
}
