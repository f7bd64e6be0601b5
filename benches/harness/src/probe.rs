//! Measurements that need a process of their own.

use std::process::Command;

/// A measurement at one size, which this program makes when started as `race --probe NAME SIZE`.
#[derive(Clone, Copy)]
pub struct Probe {
    pub name: &'static str,
    pub measure: fn(usize) -> Vec<f64>,
}

impl Probe {
    pub fn command(self, size: usize) -> Command {
        let mut command = Command::new(std::env::current_exe().unwrap());
        command.args(["--probe", self.name, &size.to_string()]);
        command
    }

    pub fn in_fresh_process<const N: usize>(self, size: usize) -> [f64; N] {
        let output = self.command(size).output().unwrap();
        let complaint = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "{} at {size}: {} {complaint}", self.name, output.status);
        let text = String::from_utf8(output.stdout).unwrap();
        let values: Vec<f64> = text.lines().map(|line| line.parse().unwrap()).collect();
        values.try_into().unwrap()
    }
}
