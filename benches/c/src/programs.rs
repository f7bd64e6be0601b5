//! Debian's programs, unchanged, with the preload and without. Each turn is a whole process.

use std::io::Write;
use std::process::{Command, Stdio};
use std::time::Instant;

use harness::{Duel, Race, Run, Target};

use crate::{PEER, built};

/// A title, a size, and a program in which `N` stands for the size.
type Script = (&'static str, usize, &'static str);

const GP: &[Script] = &[
    ("a product", 10_000_000, "a = 3^(N*21\\10); b = 7^(N*118\\100); print(a * b % (2^61-1))"),
    ("Fibonacci's number", 20_000_000, "print(fibonacci(N*48\\10) % (2^61-1))"),
    ("a factorial", 12_000_000, "print((N\\6)! % (2^61-1))"),
    ("π", 2_000_000, "default(realprecision, N); print(truncate(Pi << 3*N) % (2^61-1))"),
    ("e", 3_000_000, "default(realprecision, N); print(truncate(exp(1) << 3*N) % (2^61-1))"),
    ("log 2", 1_000_000, "default(realprecision, N); print(truncate(log(2) << 3*N) % (2^61-1))"),
    ("a quotient", 5_000_000, "print(divrem(3^(N*42\\10), 7^(N*118\\100)) % (2^61-1))"),
    ("a square root", 10_000_000, "print(sqrtint(3^(N*42\\10)) % (2^61-1))"),
    ("a cube root", 2_000_000, "print(sqrtnint(7^(N*355\\100), 3) % (2^61-1))"),
    ("printing", 10_000_000, "print(3^(N*21\\10))"),
];

const GAWK: &[Script] = &[
    ("π", 1_000_000, "PREC = N * 10 / 3; printf \"%.*f\", N, atan2(0, -1)"),
    ("√2", 5_000_000, "PREC = N * 10 / 3; printf \"%.*f\", N, sqrt(2)"),
    ("an exponential", 1_000_000, "PREC = N * 10 / 3; printf \"%.*f\", N, exp(1 / 3)"),
    ("a logarithm", 300_000, "PREC = N * 10 / 3; printf \"%.*f\", N, log(3)"),
    ("a remainder", 3_000_000, "print 3^(N * 4) % 7^N"),
    (
        "printing and parsing",
        3_000_000,
        "text = sprintf(\"%d\", 3^(N * 2)); print (text + 1) % 1009",
    ),
];

const SHORT_GP: &[Script] = &[
    ("products", 2, "a = 3^(40*N); b = 7^(22*N); for(i = 1, 10^6, c = a * b); print(c)"),
    ("modular squares", 4, "m = 3^(40*N); x = 2; for(i = 1, 4*10^5, x = (x^2 + 1) % m); print(x)"),
    ("modular powers", 2, "m = 3^(40*N) + 2; print(sum(i = 1, 10^4, Mod(i, m)^m))"),
    ("modular powers", 8, "m = 3^(40*N) + 2; print(sum(i = 1, 700, Mod(i, m)^m))"),
    ("square roots", 3, "a = 3^(40*N); print(sum(i = 1, 4*10^5, sqrtint(a + i)))"),
    ("text", 3, "a = 3^(40*N); print(sum(i = 1, 10^5, eval(Str(a + i))))"),
    ("factoring", 3, "print(sum(i = 1, 6, factor(3^(36*N) + i)[1, 1]))"),
    ("real numbers", 5, "default(realprecision, 19*N); print(sum(i = 1, 2*10^4, log(i) * sin(i)))"),
];

const SHORT_GAWK: &[Script] = &[
    ("modular squares", 4, "m = 3^(40*N); for (i = 0; i < 2*10^5; i++) x = (x*x + 1) % m; print x"),
    ("real numbers", 5, "PREC = 64 * N; for (i = 1; i < 2*10^4; i++) x += log(i) / i; print x"),
];

#[derive(Clone, Copy)]
enum Interpreter {
    Gp,
    /// `gawk -M` computes on MPFR's reals and GMP's integers.
    Gawk,
}

impl Interpreter {
    /// The seconds that a program takes, and its output.
    fn run(self, program: &str, preloaded: bool) -> (f64, Vec<u8>) {
        let (name, arguments, text): (_, &[_], _) = match self {
            Self::Gp => ("gp", &["-qf", "-s", "1G", "-D", "nbthreads=1"], format!("{program}\n")),
            Self::Gawk => ("gawk", &["-M", "-f", "-"], format!("BEGIN {{ {program} }}")),
        };
        let mut command = Command::new(name);
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        if preloaded {
            command.env("LD_PRELOAD", built("libexact_ntt_gmp.so"));
        }
        let start = Instant::now();
        let mut child = command.spawn().expect("the program is installed");
        child.stdin.take().expect("it is piped").write_all(text.as_bytes()).expect("it reads");
        let output = child.wait_with_output().expect("it ends");
        let seconds = start.elapsed().as_secs_f64();
        let complaint = String::from_utf8_lossy(&output.stderr);
        assert!(complaint.is_empty() && !output.stdout.is_empty(), "{program}: {complaint}");
        (seconds, output.stdout)
    }

    fn race(self, run: &mut Run, unit: &str, rounds: usize, scripts: &[Script]) -> Vec<Duel> {
        let name = match self {
            Self::Gp => "PARI/GP",
            Self::Gawk => "gawk",
        };
        let mut duels = Vec::new();
        for &(title, size, program) in scripts {
            let title = &format!("{name}: {title}");
            let race = Race { title, peer: PEER, unit, target: Target::None };
            duels.extend(run.race(race, &[size], |_, size| {
                let program = program.replace('N', &size.to_string());
                let (ours, theirs): (Vec<f64>, Vec<f64>) = (0..rounds)
                    .map(|_| {
                        let [ours, theirs] = [true, false].map(|side| self.run(&program, side));
                        assert!(ours.1 == theirs.1, "the results differ: {title}");
                        (ours.0, theirs.0)
                    })
                    .unzip();
                Duel::from_rounds(&ours, &theirs)
            }));
        }
        duels
    }
}

fn judge(run: &mut Run, target: Target, duels: &[Duel]) {
    run.heading("All of them");
    run.judge(Race { title: "", peer: PEER, unit: "", target }, duels);
}

pub fn gp(run: &mut Run) {
    let duels = Interpreter::Gp.race(run, "Digits", 5, GP);
    judge(run, Target::Speedup { mean: 2.5, worst: 1.8 }, &duels);
}

pub fn gawk(run: &mut Run) {
    let duels = Interpreter::Gawk.race(run, "Digits", 5, GAWK);
    judge(run, Target::None, &duels);
}

pub fn short(run: &mut Run) {
    let mut duels = Interpreter::Gp.race(run, "Limbs", 21, SHORT_GP);
    duels.extend(Interpreter::Gawk.race(run, "Limbs", 21, SHORT_GAWK));
    judge(run, Target::speedup(0.95), &duels);
}
