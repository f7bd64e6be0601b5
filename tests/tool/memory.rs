//! Every command under a memory cap.
#![cfg(target_os = "linux")]

use crate::harness::Folder;

/// The least cap in KiB, in steps of 1 MiB, under which the tool starts at all.
fn least_cap(folder: &Folder) -> usize {
    let starts =
        |cap: &usize| folder.shell(&format!("ulimit -v {cap}; \"$0\" info")).status == Some(0);
    (1..1024).map(|mebibytes| mebibytes << 10).find(starts).unwrap()
}

#[test]
fn each_command_ends_with_a_message() {
    let list: String = (1..=1 << 19).map(|value| format!("{value}\n")).collect();
    let folder = Folder::new().with("n", "7".repeat(3_000_000)).with("list", list);
    let folder = folder.with("solution.rs", "use exact_ntt::BigInt;");
    let commands = [
        "mul n n",
        "div n n",
        "pow 3 10^9",
        "conv list list --mod 2^255-19",
        "conv 1 1 --cyclic 2^28",
        "ntt list --mod 998244353",
        "crt list list",
        "primes --bits 64 --length 2 --count 2^28",
        "poly exp 0,1 --terms 2^23 --mod 998244353",
        "poly inverse 1,-1,-1 --terms 50000",
        "bundle solution.rs",
    ];
    let least = least_cap(&folder);
    for cap in [least + 1024, least + 5000] {
        for command in commands {
            folder.shell(&format!("ulimit -v {cap}; exec \"$0\" {command}")).fails("memory");
        }
    }
}

/// Some caps leave room for a thread's stack but for nothing that the thread then needs.
#[test]
#[ignore = "slow"]
fn caps_that_just_let_a_thread_start_end_with_a_message() {
    let folder = Folder::new().with("n", "7".repeat(270_000));
    let least = least_cap(&folder);
    // Each page is tried, since a fault may show under just one cap.
    for cap in (least + 2000..least + 7000).step_by(4) {
        let tool = "RUST_BACKTRACE=1 exec timeout 60 \"$0\"";
        let outcome = folder.shell(&format!("ulimit -v {cap}; {tool} mul n n -o product"));
        assert!(!outcome.stderr.contains("bug"), "{outcome:?}");
        if outcome.status != Some(0) {
            outcome.fails("memory");
        }
    }
}
