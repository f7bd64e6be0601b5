//! Reads the operands of every command.
//!
//! The `Reader` fetches each operand's text from the argument, a file or standard input, hands it
//! to `parse`, and reports the notes and errors under the operand's name. `--line`, `--from` and
//! `--column` may be repeated: in `conv t.csv t.csv --column 1 --column 2` the first file gets the
//! first value and the second file the second. So the reader counts the files that it has read.

mod arguments;
mod operand;

use std::fs::File;
use std::io::{self, IsTerminal};
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail, ensure};
use exact_ntt::BigInt;

use crate::console::Console;
use crate::disagreement::Disagreement;
use crate::formula::Polynomial;
use crate::parse::{self, Options, Reading, Refusal};
use crate::values::Values;
use crate::{limits, threads};
pub use arguments::FileOptions;
pub use operand::Operand;
use operand::read_text;

/// Two inputs of at least this size are parsed in parallel. Each takes a millisecond or more.
const SHARED_BYTES: usize = 1 << 18;

/// The role of an operand in its command, which decides the syntax and options that apply to it.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    /// The value of an option such as `--mod`. As a file, it takes the last `--line` and `--from`.
    Setting,
    Integer,
    List,
    /// A list that may be written as a formula in a variable.
    Sequence,
    /// The same, where even `x` alone is a formula rather than a file that is missing.
    Polynomial,
}

/// An operand, with the name that messages give it if it is a literal.
pub type Named<'a> = (&'a Operand, &'a str);

/// How a kind of value is read from text.
type Parse<T> = fn(&mut Reading, String) -> Result<T, Refusal>;

/// An operand's text, not yet parsed.
struct Source<'a> {
    name: String,
    text: String,
    options: Options<'a>,
}

pub struct Reader<'a> {
    console: &'a Console,
    given: &'a FileOptions,
    threads: usize,
    /// How many files have been read: as operands, as lists among those, and as settings.
    operand_files: usize,
    list_files: usize,
    setting_files: usize,
    /// `Some` once standard input has been read. It holds the text only if operands may share it.
    stdin: Option<String>,
    modulus: Option<BigInt>,
    /// The variable of the formulas so far.
    pub variable: Option<char>,
    /// Whether to confirm, by residues, that each value is what its text says.
    pub checks: bool,
}

/// The value of a repeated option for the file at `index`. The last value covers all later files.
fn in_turn<T>(given: &[T], index: usize) -> Option<&T> {
    given.get(index).or(given.last())
}

impl<'a> Reader<'a> {
    pub fn new(console: &'a Console, given: &'a FileOptions, threads: usize) -> Self {
        Self {
            console,
            given,
            threads,
            operand_files: 0,
            list_files: 0,
            setting_files: 0,
            stdin: None,
            modulus: None,
            variable: None,
            checks: false,
        }
    }

    pub fn integer(&mut self, operand: Named, part: Part) -> Result<BigInt> {
        self.read([operand], part, |reading, text| reading.integer(text)).map(|[value]| value)
    }

    pub fn integers(&mut self, operands: [Named; 2]) -> Result<[BigInt; 2]> {
        self.read(operands, Part::Integer, |reading, text| reading.integer(text))
    }

    pub fn lists<const N: usize>(
        &mut self,
        operands: [Named; N],
        part: Part,
    ) -> Result<[Values; N]> {
        self.read(operands, part, |reading, text| reading.list(text))
    }

    /// One polynomial, or one for each line.
    pub fn factors(&mut self, operand: Named) -> Result<Vec<Values>> {
        let [factors] =
            self.read([operand], Part::Polynomial, |reading, text| reading.factors(text))?;
        Ok(factors)
    }

    /// The value of a formula, reduced by the modulus if one was read.
    pub fn formula(&mut self, operand: Named) -> Result<Polynomial> {
        self.read([operand], Part::Integer, |reading, text| reading.formula(text))
            .map(|[value]| value)
    }

    /// The command's `--mod`, which must be at least 1. Formulas that are read later reduce by it.
    pub fn modulus(&mut self, operand: Option<&Operand>) -> Result<Option<BigInt>> {
        let Some(operand) = operand else { return Ok(None) };
        let modulus = self.integer((operand, "the modulus"), Part::Setting)?;
        ensure!(!modulus.is_zero(), exact_ntt::Error::ZeroModulus);
        ensure!(!modulus.is_negative(), exact_ntt::Error::NegativeModulus);
        self.modulus = Some(modulus.try_clone()?);
        Ok(Some(modulus))
    }

    /// An integer from 0 to 2^64 − 1.
    pub fn word(&mut self, operand @ (_, role): Named, part: Part) -> Result<u64> {
        let value = self.integer(operand, part)?;
        ensure!(!value.is_negative(), "{role} is negative");
        let too_large = |_| anyhow!("{role} has {} bits; it must be below 2^64", value.bits());
        u64::try_from(&value).map_err(too_large)
    }

    /// A number of terms, within the limit.
    pub fn count(&mut self, operand @ (_, role): Named) -> Result<usize> {
        let count = self.word(operand, Part::Setting)?;
        ensure!(count <= limits::TERMS, "{role} is {count}, over the limit of {}", limits::TERMS);
        Ok(count as usize)
    }

    /// Reports `--line`, `--from` and `--column` values that no file used, which are likely
    /// mistakes.
    pub fn finish(&self) -> Result<()> {
        let files = self.operand_files + self.setting_files;
        for (option, times) in
            [("--line", self.given.line.len()), ("--from", self.given.from.len())]
        {
            ensure!(times == 0 || files > 0, "{option} serves files, and no operand is one");
            ensure!(times <= files, "{option} is given {times} times, for fewer files");
        }
        if self.given.column.len() > self.list_files {
            self.note("--column", "one went unused; it serves only the files that hold lists")?;
        }
        Ok(())
    }

    /// Tells the user what was assumed about an input, or refuses it under `--strict`.
    pub fn note(&self, name: &str, note: &str) -> Result<()> {
        ensure!(!self.given.strict, "{name}: --strict refuses what needs a note: {note}");
        self.console.note(format_args!("{name}: {note}"));
        Ok(())
    }

    /// Fetches and parses the operands, then reports their notes and errors in order.
    fn read<T: Send, const N: usize>(
        &mut self,
        operands: [Named; N],
        part: Part,
        parse: Parse<T>,
    ) -> Result<[T; N]> {
        let sources = operands.into_iter().map(|operand| self.fetch(operand, part));
        let sources = sources.collect::<Result<Vec<_>>>()?;
        let names: Vec<_> = sources.iter().map(|source| &*source.name).collect();
        self.console.stage(format_args!("reading {}", names.join(" and ")));

        // Parse in parallel only inputs within a factor of 2 in size. Otherwise it is faster to
        // take them in turn, each with all the threads.
        let lens = || sources.iter().map(|source| source.text.len());
        let shared_bytes = SHARED_BYTES.max(lens().max().unwrap_or(0) / 2);
        let threads = if lens().all(|len| len >= shared_bytes) { self.threads } else { 1 };
        let modulus = self.modulus.as_ref();
        let parsed = threads::at_once(threads, sources, |Source { name, text, options }| {
            let mut reading = Reading::new(Options { modulus, ..options });
            (parse(&mut reading, text), reading.notes().collect::<Vec<_>>(), reading.variable, name)
        });

        let mut values = Vec::new();
        for (value, notes, variable, name) in parsed {
            match value {
                Ok(value) => values.push(value),
                Err(Refusal::BadInput(message)) => bail!("{name}: {message}"),
                Err(Refusal::Misread) => bail!(Disagreement::Read(name)),
            }
            notes.iter().try_for_each(|note| self.note(&name, note))?;
            if let (Some(earlier), Some(own)) = (self.variable, variable) {
                ensure!(
                    own == earlier,
                    "{name}: its variable is {own}, but an earlier one is {earlier}"
                );
            }
            self.variable = self.variable.or(variable);
        }
        Ok(values.try_into().ok().expect("each operand has a value"))
    }

    /// Gets an operand's text, and picks the options that apply to it.
    fn fetch(&mut self, (operand, role): Named, part: Part) -> Result<Source<'a>> {
        let takes_polynomial = matches!(part, Part::Sequence | Part::Polynomial);
        let mut options = Options { takes_polynomial, checks: self.checks, ..Options::default() };
        let literal = operand.literal().filter(|&text| text != "x" || part == Part::Polynomial);
        if let Some(text) = literal {
            options.is_literal = true;
            let text = parse::decode(text.into())?;
            return Ok(Source { name: role.to_owned(), text, options });
        }
        let (name, text) = self.file(operand.path())?;
        let given = self.given;
        if part == Part::Setting {
            // `--line` is meant for other files if this one has a single line.
            options.line = given.line.last().copied().filter(|_| text.trim().contains('\n'));
            options.format = given.from.last().copied().unwrap_or_default();
            self.setting_files += 1;
            return Ok(Source { name, text, options });
        }
        options.line = in_turn(&given.line, self.operand_files).copied();
        options.format = in_turn(&given.from, self.operand_files).copied().unwrap_or_default();
        options.has_header = (given.header || given.no_header).then_some(given.header);
        options.separator = given.separator;
        self.operand_files += 1;
        if part != Part::Integer {
            options.column = in_turn(&given.column, self.list_files);
            self.list_files += 1;
        }
        Ok(Source { name, text, options })
    }

    /// The name and the text of a file, or of standard input.
    pub fn file(&mut self, path: &Path) -> Result<(String, String)> {
        let is_stdin = path == Path::new("-");
        let name = if is_stdin { "standard input".to_owned() } else { path.display().to_string() };
        let is_typed = is_stdin && io::stdin().is_terminal();
        self.console.stage(if is_typed { String::new() } else { format!("reading {name}") });
        let text = if is_stdin {
            self.stdin()
        } else {
            let open = |file: File| read_text(&file, file.metadata()?.len());
            File::open(path).map_err(Into::into).and_then(open)
        };
        text.with_context(|| format!("cannot read {name}")).map(|text| (name, text))
    }

    /// Standard input serves several operands only if each picks a line or a column of it.
    fn stdin(&mut self) -> Result<String> {
        let is_shared = self.given.line.len() > 1 || self.given.column.len() > 1;
        match &self.stdin {
            Some(text) if is_shared => Ok(text.clone()),
            Some(_) => {
                bail!("only one operand can be `-`, unless each has its own --line or --column")
            }
            None => {
                let text = read_text(io::stdin().lock(), 0)?;
                self.stdin = Some(if is_shared { text.clone() } else { String::new() });
                Ok(text)
            }
        }
    }
}
