//! Runs each release's transcripts, each in a scratch copy of that release's files.
//!
//! `CLIQUE_PROGRAMS` names a folder of programs to run in place of this build's. `CLIQUE_RECORD`
//! names a release, whose transcripts are then filled in and not checked.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::transcript::{self, Case};
use crate::{entries, releases};

const PROGRAMS: [&str; 8] =
    ["clique", "cl", "cliques", "crgraph", "mace", "mace-tools", "maxcliques", "xtask"];

/// The search path, led by the programs under test.
fn search_path() -> OsString {
    let built = || env::current_exe().unwrap().ancestors().nth(2).unwrap().to_owned();
    let programs = env::var_os("CLIQUE_PROGRAMS").map_or_else(built, PathBuf::from);
    for program in PROGRAMS.map(|name| programs.join(name)) {
        assert!(program.exists(), "{} is missing: `cargo build --workspace`", program.display());
    }
    let usual = env::var_os("PATH").unwrap_or_default();
    env::join_paths([programs].into_iter().chain(env::split_paths(&usual))).unwrap()
}

/// What the transcript's commands print now.
fn replay(release: &Path, cases: &[Case]) -> Vec<Case> {
    let (folder, path) = (tempfile::tempdir().unwrap(), search_path());
    for file in ["inputs", "stored"].iter().flat_map(|files| entries(&release.join(files))) {
        fs::copy(&file, folder.path().join(file.file_name().unwrap())).unwrap();
    }
    let run = |Case { command, .. }: &Case| {
        let mut shell = Command::new("bash");
        shell.args(["-o", "pipefail", "-c", command]).current_dir(&folder);
        let output = shell.env_clear().env("PATH", &path).env("LC_ALL", "C").output().unwrap();
        let mut printed = String::from_utf8(output.stdout).expect(command);
        if !output.status.success() {
            let code = output.status.code().map_or("by a signal".into(), |code| code.to_string());
            printed += &format!("[exit {code}]\n");
        }
        Case { command: command.clone(), printed }
    };
    cases.iter().map(run).collect()
}

#[test]
fn commands_print_what_they_did() {
    let mut faults = Vec::new();
    for release in releases() {
        let is_recorded = env::var_os("CLIQUE_RECORD").is_some_and(|name| release.ends_with(name));
        for path in entries(&release.join("transcripts")) {
            let old = transcript::parse(&fs::read_to_string(&path).unwrap());
            let new = replay(&release, &old);
            if is_recorded {
                fs::write(&path, new.iter().map(Case::to_string).collect::<String>()).unwrap();
                continue;
            }
            let broken = old.iter().zip(new).filter(|(old, new)| !old.allows(&new.printed));
            faults.extend(broken.map(|(old, Case { printed, .. })| {
                format!("{} has\n{old}but the command prints\n{printed}", path.display())
            }));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
