//! Switches on the library's trials of other costs.

fn main() {
    println!("cargo::rustc-cfg=exact_ntt_tune");
}
