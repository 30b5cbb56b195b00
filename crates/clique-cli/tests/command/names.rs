//! Names stay text, wherever they are printed.

use serde_json::json;

use crate::folder::Folder;

const ODD: [&str; 3] = ["say \"hi\", twice", "=1+1", "red\x1b[31m\\"];

fn with_odd_triangle() -> Folder {
    let [a, b, c] = ODD.map(|name| format!("\"{}\"", name.replace('"', "\"\"")));
    let folder = Folder::new();
    folder.write("odd.csv", &format!("source,target\n{a},{b}\n{b},{c}\n{a},{c}\n"));
    folder
}

#[test]
fn what_is_printed_can_be_read_back() {
    let folder = with_odd_triangle();
    let line = folder.output("list odd.csv");
    assert_eq!(line, "\"say \"\"hi\"\", twice\" =1+1 red\x1b[31m\\\n");
    assert_eq!(folder.output("max odd.csv"), line);
    folder.feed("check odd.csv - --kind maximal", &line).exits(0);
}

#[test]
fn json_escapes_names() {
    let folder = with_odd_triangle();
    assert_eq!(folder.json("max odd.csv")["vertices"], json!(ODD));
    assert_eq!(folder.json("list odd.csv")["vertices"], json!(ODD));
}

#[test]
fn csv_guards_formulas_and_reads_them_back() {
    let folder = with_odd_triangle();
    folder.output("convert odd.csv copy.csv");
    let copy = folder.read("copy.csv");
    assert!(!copy.split([',', '\n']).any(|cell| cell.trim_start_matches('"').starts_with('=')));
    assert_eq!(folder.json("max copy.csv")["vertices"], json!(ODD));
}

#[test]
fn an_unknown_name_gets_a_suggestion() {
    let folder = Folder::new();
    folder.run("list cities.csv --containing new-york").fails(1, "did you mean \"New York\"?");
    folder.run("max kite.clq --containing 0").fails(1, "a number from 1 to 6");
}

#[cfg(target_os = "linux")]
#[test]
fn nothing_turns_the_text_on_a_terminal_around() {
    let folder = Folder::new();
    let name = "a\u{202e}b\u{2066}c\u{61c}";
    folder.write(name, &format!("source,target\n{name},x\ny,z\n"));
    folder.write("pair", &format!("{name} y\n"));
    let requests = [
        "list NAME",
        "list NAME --json",
        "count NAME --per-vertex --json",
        "check NAME pair",
        "convert NAME - --to edges",
        "max NAME --containing a",
        "max kite.clq NAME",
        "max kite.clq --kind\x1b[2J NAME",
    ];
    for request in requests {
        let screen = on_terminal(folder.command(&request.replace("NAME", name)));
        let raw = ["\u{202e}", "\u{2066}", "\u{61c}", "\x1b[2J"];
        assert!(!raw.iter().any(|raw| screen.contains(raw)), "{screen:?}");
        assert!(screen.contains("202e") || screen.contains("--kind"), "{screen:?}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_terminal_gets_no_control_characters_and_a_count_gets_bars() {
    let folder = with_odd_triangle();
    let requests = [
        "max odd.csv",
        "list odd.csv",
        "count odd.csv --per-vertex",
        "convert odd.csv - --to edges",
    ];
    for request in requests {
        let screen = on_terminal(folder.command(request));
        assert!(screen.contains("red\\u{1b}[31m") && !screen.contains("\x1b[31m"), "{screen}");
    }
    assert!(on_terminal(folder.command("count kite.clq")).contains('█'));
    assert_eq!(on_terminal(folder.command("count kite.clq --quiet")), "4\r\n");
}

/// What the command shows on a terminal that has both its output and its messages.
#[cfg(target_os = "linux")]
fn on_terminal(mut command: std::process::Command) -> String {
    use std::fs::File;
    use std::io::Read;

    use rustix::pty::{OpenptFlags, ioctl_tiocgptpeer, openpt, unlockpt};

    let flags = OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC;
    let screen = openpt(flags).unwrap();
    unlockpt(&screen).unwrap();
    let line = ioctl_tiocgptpeer(&screen, flags).unwrap();
    command.env("TERM", "xterm").stdout(line.try_clone().unwrap()).stderr(line);
    command.status().unwrap();
    drop(command);
    let mut shown = Vec::new();
    // A terminal whose other end is closed reports an error, not an end of file.
    let _ = File::from(screen).read_to_end(&mut shown);
    String::from_utf8(shown).unwrap()
}
