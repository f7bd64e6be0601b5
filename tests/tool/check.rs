//! `--check`. That it notices a wrong digit is tested beside its code, where one can be planted.

use crate::harness::{Folder, run};

#[test]
fn the_digits_are_confirmed_in_every_form() {
    let note = "the digits read and printed agree";
    let folder = Folder::new().with("hex", "ff:00:01").with("list", "-1 10^40 0x10");
    folder.run("mul hex -3^2*5! --from hex --check --hex").prints_noting("-0x433c80438", note);
    let product = format!("-1 1{} 16", "0".repeat(40));
    folder.run("conv list 1 --check").prints_noting(&product, note);
    run("conv (x-1)^2 x+1 --check --mod 7").prints_noting("1 6 6 1", note);
    run("conv [] 1 --check").prints_noting("", note);
}

#[cfg(target_os = "linux")]
#[test]
fn one_huge_value_does_not_widen_the_rest() {
    let folder = Folder::new().with("a", "7".repeat(100_000) + &" 1".repeat(10_000));
    for options in ["", "--negacyclic 5000", "--mod 10^100001+1"] {
        let command = format!("ulimit -v 400000; \"$0\" conv a 1,1 --threads 1 {options}");
        let unchecked = folder.shell(&command).stdout;
        folder
            .shell(&format!("{command} --check"))
            .prints_noting(unchecked.trim_end(), "FFT agrees");
    }
}
