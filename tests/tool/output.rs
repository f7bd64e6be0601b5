//! Files, pipes, help and completions.

use std::fs;

use crate::harness::{Folder, Outcome, TOOL, feed, run};

#[test]
fn the_output_may_be_an_input() {
    let folder = Folder::new().with("a.txt", "12");
    folder.run("mul a.txt a.txt -o a.txt").exits(0, "");
    assert_eq!(folder.read("a.txt"), "144\n");
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 1);
}

#[test]
fn a_failure_leaves_the_output_as_it_was() {
    let folder = Folder::new().with("out.txt", "old");
    folder.run("div 1 0 -o out.txt").fails("division by zero");
    folder.run("div 1 0 -o new.txt").fails("division by zero");
    // The write fails half-way.
    let full = folder.shell("ulimit -f 1; \"$0\" pow 7 10000 -o out.txt");
    full.fails("cannot write to out.txt");
    assert_eq!(folder.read("out.txt"), "old");
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 1);
}

#[test]
fn a_bad_output_is_reported_before_the_work() {
    run("div 1 0 -o nowhere/out.txt").fails("cannot write to nowhere/out.txt");
    let folder = Folder::new().with("file", "");
    for path in [".", "newdir/", "newdir/.", "file/", "file/inside", &"n".repeat(300)] {
        folder.run(&format!("div 1 0 -o {path}")).fails(&format!("cannot write to {path}"));
    }
}

#[cfg(unix)]
#[test]
fn links_permissions_and_pipes_are_kept() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = Folder::new().with("real", "old");
    fs::set_permissions(folder.path("real"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink("real", folder.path("link")).unwrap();
    folder.run("mul 6 7 -o link").exits(0, "");
    assert_eq!(folder.read("real"), "42\n");
    assert_eq!(fs::metadata(folder.path("real")).unwrap().permissions().mode() & 0o777, 0o640);
    folder.shell("mkfifo pipe; cat pipe & \"$0\" mul 6 7 -o pipe; wait").prints("42");
}

#[cfg(unix)]
#[test]
fn a_file_keeps_its_owner_and_its_other_names() {
    use std::os::unix::fs::{MetadataExt, chown, symlink};

    let folder = Folder::new().with("first", "an old and long text").with("owned", "old");
    fs::hard_link(folder.path("first"), folder.path("second")).unwrap();
    for (command, result) in [("mul 6 7", "42\n"), ("pow 10 9", "1000000000\n")] {
        folder.run(&format!("{command} -o first")).exits(0, "");
        assert_eq!(folder.read("second"), result);
    }
    folder.shell("ulimit -f 1; \"$0\" pow 7 10000 -o first").fails("cannot write to first");
    assert_eq!(folder.read("second"), "1000000000\n");

    // Only root can give a file away. For others, the owner stays the user.
    drop(chown(folder.path("owned"), Some(1234), Some(4321)));
    let owner = || fs::metadata(folder.path("owned")).map(|file| (file.uid(), file.gid())).unwrap();
    let before = owner();
    folder.run("mul 6 7 -o owned").exits(0, "");
    assert_eq!((owner(), &*folder.read("owned")), (before, "42\n"));

    fs::create_dir(folder.path("inner")).unwrap();
    symlink("new", folder.path("inner/dangling")).unwrap();
    folder.run("mul 6 7 -o inner/dangling").exits(0, "");
    assert_eq!(folder.read("inner/new"), "42\n");
    symlink("loop", folder.path("loop")).unwrap();
    folder.run("div 1 0 -o loop").fails("cannot write to loop");
}

/// An ACL in Linux's binary form, which lets `user` read and write, and the file's group do nothing.
#[cfg(target_os = "linux")]
fn acl_for(user: u32) -> Vec<u8> {
    let (version, nobody) = (2u32, u32::MAX);
    // The tags are those of the owner, a named user, the group, the mask and all others.
    let entries = [(1, 6, nobody), (2, 6, user), (4, 0, nobody), (16, 6, nobody), (32, 0, nobody)];
    let words = entries.into_iter().flat_map(|(tag, rights, id)| [tag | rights << 16, id]);
    std::iter::once(version).chain(words).flat_map(u32::to_le_bytes).collect()
}

#[cfg(target_os = "linux")]
#[test]
fn a_file_keeps_its_acl_and_attributes_and_gains_none() {
    const ACL: &str = "system.posix_acl_access";
    let folder = Folder::new().with("shared", "old").with("plain", "old");
    let attributes = [
        ("shared", ACL, acl_for(1234)),
        ("shared", "user.origin", b"a test".to_vec()),
        ("", "system.posix_acl_default", acl_for(4321)),
    ];
    for (file, name, value) in attributes {
        if let Err(error) = xattr::set(folder.path(file), name, &value) {
            return eprintln!("skipped: the temporary folder takes no {name}: {error}");
        }
    }
    for file in ["shared", "plain"] {
        let path = folder.path(file);
        let attribute = |name| xattr::get(&path, name).unwrap();
        let permissions = || fs::metadata(&path).unwrap().permissions();
        let before = (attribute(ACL), attribute("user.origin"), permissions());
        folder.run(&format!("mul 6 7 -o {file}")).exits(0, "");
        assert_eq!(folder.read(file), "42\n");
        assert_eq!((attribute(ACL), attribute("user.origin"), permissions()), before);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_descriptor_is_written_through() {
    for (path, n) in
        [("/dev/stdout", 1), ("/dev/stderr", 2), ("/dev/fd/5", 5), ("/proc/self/fd/1", 1)]
    {
        let line = format!(
            "{{ echo a >&{n}; \"$0\" mul 6 7 -o {path}; echo b >&{n}; }} {n}> log; cat log"
        );
        Folder::new().shell(&line).prints("a\n42\nb");
    }
    run("mul 6 7 -o /dev/null").exits(0, "");
    run("mul 6 7 -o /dev/full").fails("cannot write to /dev/full");
    run("div 1 0 -o /dev/fd/77").fails("cannot write");
    feed("", "div 1 0 -o /dev/stdin").fails("cannot write");
}

#[cfg(unix)]
#[test]
fn names_and_text_reach_the_terminal_escaped() {
    let name = "a\u{1b}[31m\u{202e}\nb";
    let folder = Folder::new().with(name, "ti\u{202e}t\u{9b}le\u{7}\n1\n2\n");
    let missing = format!("{name}/");
    let cases: [&[&str]; 5] = [
        &["conv", name, "1"],
        &["mul", name, "1"],
        &["mul", &missing, "1"],
        &["mul", "1", "1", "-o", &missing],
        &["mul", "1", "1", name],
    ];
    for arguments in cases {
        let shown = Outcome::of(folder.command(TOOL, "").args(arguments)).stderr;
        assert!(shown.contains(r"a\u{1b}[31m\u{202e}\nb"), "{shown}");
        assert!(shown.is_ascii() && !shown.contains(['\u{1b}', '\u{7}']), "{shown}");
    }
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let line = "{ \"$0\" pow 16 300000 --hex; echo $? > status; } | head -c 3; cat status";
    Folder::new().shell(line).prints("0x10");
}

/// The commands that the help of `command` lists.
fn subcommands(command: &str) -> Vec<String> {
    let help = run(&format!("{command} --help")).stdout;
    let section = help.lines().skip_while(|&line| line != "Commands:").skip(1);
    let names = section.map_while(|line| line.split_whitespace().next());
    names.filter(|&name| name != "help").map(|name| format!("{command} {name}")).collect()
}

#[test]
fn every_command_has_an_example_that_works() {
    let solution = "fn main() { exact_ntt::modular::is_prime(7); }";
    let folder = Folder::new().with("a.txt", "12").with("b.txt", "5").with("solution.rs", solution);
    let mut commands = vec![String::new()];
    assert!(subcommands("").contains(&" mul".to_owned()));
    while let Some(command) = commands.pop() {
        let help = run(&format!("{command} --help")).stdout;
        let examples: Vec<_> = help.lines().filter_map(|l| l.strip_prefix("  exact-ntt")).collect();
        assert!(!examples.is_empty(), "`{command}` has no example");
        for example in examples {
            assert!(example.starts_with(&command), "{example}");
            let outcome = folder.run(example);
            assert_eq!(outcome.status, Some(0), "{example}: {outcome:?}");
        }
        commands.extend(subcommands(&command));
    }
}

#[test]
fn completions_name_the_options() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert!(run(&format!("completions {shell}")).stdout.contains("threads"), "{shell}");
    }
}
