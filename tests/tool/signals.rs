//! Signals during a write, and crashes.

use std::fs;
use std::io::Write;
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command, Stdio};

use crate::harness::{Folder, TOOL};

const ZEROS: usize = 1 << 25;

fn send(signal: &str, child: &Child) {
    let line = format!("kill -{signal} {}", child.id());
    assert!(Command::new("sh").args(["-c", &line]).status().unwrap().success());
}

/// Starts to write 64 MiB, and returns the process once it is stopped with its draft half-written.
fn stopped_while_writing(folder: &Folder, setup: &str) -> Child {
    let is_draft = |file: fs::DirEntry| {
        file.file_name() != "out" && file.metadata().is_ok_and(|file| file.len() < 2 * ZEROS as u64)
    };
    let has_draft = || fs::read_dir(folder.path("")).unwrap().flatten().any(is_draft);
    // On a busy machine the write may be over before the process stops.
    for _ in 0..20 {
        fs::write(folder.path("out"), "old").unwrap();
        let line = format!("{setup} exec \"$0\" conv 0 0 --cyclic {ZEROS} -o out");
        let mut child = folder.command("sh", "-c").args([&line, TOOL]).spawn().unwrap();
        while !has_draft() && child.try_wait().unwrap().is_none() {}
        if child.try_wait().unwrap().is_none() {
            send("STOP", &child);
            let state = format!("/proc/{}/stat", child.id());
            let is_still = |stat: String| stat.contains(") T") || stat.contains(") Z");
            while !is_still(fs::read_to_string(&state).unwrap()) {}
            if has_draft() {
                return child;
            }
            send("CONT", &child);
            child.wait().unwrap();
        }
    }
    panic!("the write was never caught under way");
}

#[test]
#[ignore = "slow"]
fn a_signal_leaves_nothing_behind() {
    for (signal, number) in [("TERM", 15), ("USR1", 10)] {
        let folder = Folder::new();
        let mut child = stopped_while_writing(&folder, "");
        send(signal, &child);
        send("CONT", &child);
        assert_eq!(child.wait().unwrap().signal(), Some(number));
        assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 1);
        assert_eq!(folder.read("out"), "old");
    }
}

#[test]
#[ignore = "slow"]
fn an_ignored_signal_stays_ignored() {
    let folder = Folder::new();
    let mut child = stopped_while_writing(&folder, "trap '' HUP;");
    send("HUP", &child);
    send("CONT", &child);
    assert!(child.wait().unwrap().success());
    assert_eq!(folder.read("out").len(), 2 * ZEROS);
}

#[test]
fn an_abort_does_not_look_like_bad_input() {
    let folder = Folder::new();
    let mut command = folder.command("sh", "-c");
    command.args(["ulimit -c 0; exec \"$0\" mul - 1", TOOL]).stdin(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // This is more than a pipe holds, so the tool has started to read when the write returns.
    let mut stdin = child.stdin.take().unwrap();
    stdin.write_all(&vec![b'1'; 1 << 20]).unwrap();
    send("ABRT", &child);
    assert_eq!(child.wait().unwrap().signal(), Some(6));
}
