//! Runs that would never end by themselves: time limits, signals, closed pipes and full disks.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use rustix::process::{Pid, Signal, kill_process};
use serde_json::json;

use crate::folder::{Folder, PATIENCE, Run};

/// No search of `hard.clq` ends in a lifetime.
fn with_hard_graph() -> Folder {
    let folder = Folder::new();
    folder.output("generate uniform 700 0.9 --output hard.clq");
    folder
}

/// A command that is still running. Dropping this kills it.
struct Running(Child);

impl Running {
    fn start(folder: &Folder, arguments: &str) -> Running {
        Running::spawn(folder.command(arguments))
    }

    fn spawn(mut command: Command) -> Running {
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        Running(command.spawn().unwrap())
    }

    /// Waits for the first line of the summary, which follows the reading.
    fn await_graph(mut self) -> Running {
        BufReader::new(self.0.stderr.as_mut().unwrap()).read_line(&mut String::new()).unwrap();
        self
    }

    fn signal(self, signal: Signal) -> Running {
        kill_process(Pid::from_child(&self.0), signal).unwrap();
        self
    }

    /// Waits for the exit, with standard input open and the output unread.
    fn finish(mut self) -> Run {
        let started = Instant::now();
        while self.0.try_wait().unwrap().is_none() {
            assert!(started.elapsed() < PATIENCE, "the command hangs");
            std::thread::sleep(Duration::from_millis(5));
        }
        let stdout = self.0.stdout.take().map(std::io::read_to_string).transpose().unwrap();
        let stderr = std::io::read_to_string(self.0.stderr.take().unwrap()).unwrap();
        Run { code: self.0.wait().unwrap().code(), stdout: stdout.unwrap_or_default(), stderr }
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

#[test]
fn the_time_limit_gives_a_partial_answer_and_says_so() {
    let folder = with_hard_graph();
    let run = |request| folder.run(&format!("{request} hard.clq --time-limit 300ms --quiet"));
    assert_eq!(run("max --json").exits(3).says("partial").json()["optimal"], false);
    assert_eq!(run("count --json").exits(3).says("partial").json()["complete"], false);
    run("max --all").fails(3, "time limit");
    folder.feed("check hard.clq - --kind maximal", &run("max").exits(3).stdout).exits(0);
}

#[test]
fn the_end_of_a_burst_does_not_wait_for_the_next_clique() {
    // The cliques of 30 vertices come first, and then the search of the rest finds none.
    let folder = Folder::new();
    let mut edges = folder.output("generate uniform 900 0.7 --to edges");
    let part = |vertex: u32| if vertex < 30 { vertex / 3 } else { vertex };
    for (u, v) in (0..50).flat_map(|u| (0..u).map(move |v| (u, v))) {
        edges.extend((part(u) != part(v)).then(|| format!("{},{}\n", 1000 + u, 1000 + v)));
    }
    folder.write("burst.txt", &edges);
    for threads in [1, 3] {
        let request = format!("list burst.txt --min-size 30 --threads {threads} --time-limit 60s");
        let mut running = Running::start(&folder, &request);
        let lines = BufReader::new(running.0.stdout.as_mut().unwrap()).lines();
        assert_eq!(lines.take(59_049).count(), 59_049);
        running.signal(Signal::INT).finish().exits(130);
    }
}

#[test]
fn the_time_limit_holds_while_the_input_waits() {
    let run = Running::start(&Folder::new(), "max - --json --time-limit 50ms").finish().exits(3);
    assert_eq!(json!([run.json()["size"], run.json()["optimal"]]), json!([0, false]));
}

#[test]
fn a_reader_that_stalls_gets_whole_lines() {
    let folder = with_hard_graph();
    let run = Running::start(&folder, "list hard.clq --time-limit 500ms").finish().exits(3);
    assert!(run.stdout.is_empty() || run.stdout.ends_with('\n'));
    folder.feed("check hard.clq - --kind maximal", &run.stdout).exits(0);
}

const STOPPING: [(Signal, i32); 3] = [(Signal::INT, 130), (Signal::TERM, 143), (Signal::HUP, 129)];

/// Where the tests themselves run under `nohup`, the command rightly ignores a hang-up.
fn heeds(signal: Signal) -> bool {
    let script = format!("kill -{} $$", signal.as_raw());
    signal != Signal::HUP || !Command::new("sh").args(["-c", &script]).status().unwrap().success()
}

#[test]
fn a_signal_keeps_the_old_file_and_writes_a_partial_one() {
    for (signal, code) in STOPPING.into_iter().filter(|&(signal, _)| heeds(signal)) {
        let folder = with_hard_graph();
        folder.write("best.json", "old\n");
        let files = folder.file_count();
        let running =
            Running::start(&folder, "max hard.clq --json --output best.json").await_graph();
        running.signal(signal).finish().exits(code).says("best.json.partial");
        assert_eq!(folder.read("best.json"), "old\n");
        assert!(folder.read("best.json.partial").contains("\"optimal\":false"));
        assert_eq!(folder.file_count(), files + 1);
    }
}

#[test]
fn a_warning_from_a_scheduler_saves_the_checkpoint() {
    for signal in [Signal::USR1, Signal::USR2, Signal::XCPU] {
        let folder = with_hard_graph();
        let running = Running::start(&folder, "max hard.clq --checkpoint state --json");
        let first = await_file(&folder, "state");
        let run = running.signal(signal).finish().exits(128 + signal.as_raw()).says("partial");
        assert_eq!(run.json()["optimal"], false);
        assert!(folder.read("state") != first && !folder.path("state.lock").exists());
    }
}

/// The text of a file, once it is there.
fn await_file(folder: &Folder, name: &str) -> String {
    let started = Instant::now();
    while !folder.path(name).exists() {
        assert!(started.elapsed() < PATIENCE, "{name} is never written");
        std::thread::sleep(Duration::from_millis(1));
    }
    folder.read(name)
}

#[test]
fn a_second_run_with_the_same_checkpoint_or_output_is_refused() {
    let folder = with_hard_graph();
    let request = |state| format!("list hard.clq --min-size 99 --checkpoint {state} -o out");
    let running = Running::start(&folder, &request("state"));
    await_file(&folder, "out.partial");
    folder.run(&request("state")).fails(1, "another run is using the checkpoint state");
    folder.run(&request("other")).fails(1, "another run is writing out.partial");
    // The lock goes with its process.
    running.signal(Signal::KILL).finish();
    folder.run(&(request("state") + " --time-limit 1")).exits(3).says("going on from state");
}

#[test]
fn a_checkpoint_that_cannot_be_locked_is_used_with_a_warning() {
    let folder = Folder::new();
    std::fs::create_dir(folder.path("state.lock")).unwrap();
    folder.run("max kite.clq --checkpoint state").exits(0).says("cannot lock the checkpoint");
}

#[test]
fn under_nohup_a_hang_up_is_ignored() {
    let folder = Folder::new();
    let mut running =
        Running::spawn(in_shell(&folder, "trap '' HUP", "check kite.clq -")).await_graph();
    running = running.signal(Signal::HUP);
    // Only a signal that was not heeded leaves the exit code to the next.
    std::thread::sleep(Duration::from_millis(50));
    running.signal(Signal::TERM).finish().exits(143);
}

#[test]
fn ctrl_c_ends_a_read() {
    let mut running = Running::start(&Folder::new(), "info -");
    // More than a pipe holds, so the command is reading by the time this returns.
    let text = "p edge 2 1\n".to_owned() + &"e 1 2\n".repeat(1 << 18);
    running.0.stdin.as_mut().unwrap().write_all(text.as_bytes()).unwrap();
    running.signal(Signal::INT).finish().fails(130, "interrupted");
}

#[cfg(target_os = "linux")]
#[test]
fn not_even_a_kill_leaves_a_file_behind() {
    // This file system is sure to have files without a name.
    let (folder, memory) = (with_hard_graph(), tempfile::tempdir_in("/dev/shm").unwrap());
    let request = format!("count hard.clq -o {}/found", memory.path().display());
    let running = Running::start(&folder, &request).await_graph();
    assert_eq!(running.signal(Signal::KILL).finish().code, None);
    assert_eq!(memory.path().read_dir().unwrap().count(), 0);
}

#[test]
fn a_target_that_cannot_be_written_fails_before_the_graph_is_read() {
    let folder = Folder::new();
    std::os::unix::fs::symlink("missing/", folder.path("link")).unwrap();
    std::os::unix::fs::symlink("loop", folder.path("loop")).unwrap();
    let (files, too_long) = (folder.file_count(), "x".repeat(300));
    let targets = [
        "missing/",
        "missing/.",
        "missing/..",
        "missing/x",
        "kite.clq/",
        ".",
        "link",
        "loop",
        &too_long,
    ];
    for target in targets {
        // Standard input stays open, so a command that went on to read it would hang.
        Running::start(&folder, &format!("max - -o {target}")).finish().fails(1, "cannot write");
    }
    assert_eq!(folder.file_count(), files);
}

/// A million vertices, of which 700 have more cliques than can ever be counted.
fn with_wide_graph() -> Folder {
    let folder = with_hard_graph();
    folder.write("wide.clq", &folder.read("hard.clq").replacen("edge 700", "edge 1000000", 1));
    folder
}

#[test]
fn a_count_that_is_cut_short_has_a_line_for_each_of_a_million_vertices() {
    let folder = with_wide_graph();
    let running = Running::start(&folder, "count wide.clq --kind all --per-vertex").await_graph();
    // The search begins right after that line, and says nothing.
    std::thread::sleep(Duration::from_millis(500));
    let mut running = running.signal(Signal::TERM);
    let mut lines = 0;
    for line in BufReader::new(running.0.stdout.take().unwrap()).lines() {
        lines += 1;
        assert!(line.unwrap().starts_with(&format!("{lines}\t")));
        // A reader this slow takes far longer than any other answer is waited for.
        if lines % 10_000 == 0 {
            std::thread::sleep(Duration::from_millis(10));
        }
    }
    running.finish().exits(143).says("partial");
    assert_eq!(lines, 1_000_000);
}

#[test]
fn a_reader_that_stalls_does_not_hold_up_a_count_for_each_vertex() {
    let folder = with_wide_graph();
    let run =
        Running::start(&folder, "count wide.clq --per-vertex --time-limit 2").finish().exits(3);
    assert!(run.stdout.is_empty() || run.stdout.ends_with('\n'));
}

#[test]
fn a_closed_pipe_is_a_quiet_end_even_with_nothing_to_write() {
    let folder = with_hard_graph();
    for request in ["list hard.clq", "count hard.clq", "generate uniform 700 0.9"] {
        let mut running = Running::start(&folder, &format!("{request} --quiet"));
        drop(running.0.stdout.take());
        assert_eq!(running.finish().exits(0).stderr, "", "{request}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let folder = with_hard_graph();
    for request in ["list hard.clq", "max kite.clq", "info kite.clq", "generate moon-moser 9"] {
        folder.run(&format!("{request} --output /dev/full")).fails(1, "cannot write /dev/full");
    }
}

/// The command, in a shell that has run `setting`.
fn in_shell(folder: &Folder, setting: &str, arguments: &str) -> Command {
    let mut shell = Command::new("sh");
    let script = format!("{setting} && exec \"$0\" {arguments}");
    shell.args(["-c", &script, env!("CARGO_BIN_EXE_clique")]).current_dir(folder.path("."));
    shell.env_remove("RUST_BACKTRACE");
    shell
}

/// Runs the command under a limit of the shell's `ulimit`.
fn limited(folder: &Folder, limit: &str, arguments: &str) -> Run {
    Run::of(in_shell(folder, &format!("ulimit {limit}"), arguments), "")
}

#[test]
fn a_write_that_fails_midway_leaves_the_old_file() {
    let folder = with_hard_graph();
    folder.write("cliques.txt", "old\n");
    let files = folder.file_count();
    limited(&folder, "-f 8", "list hard.clq --output cliques.txt").fails(1, "cannot write");
    assert_eq!((folder.read("cliques.txt"), folder.file_count()), ("old\n".into(), files));
}

#[cfg(target_os = "linux")]
#[test]
fn too_little_memory_is_an_error_at_any_stage() {
    let folder = Folder::new();
    for vertices in [4_000_000, 400_000_000] {
        folder.write("wide.clq", &format!("p edge {vertices} 0\n"));
        limited(&folder, "-v 200000", "count wide.clq --per-vertex --threads 1").fails(1, "memory");
    }
}
