//! The command-line tool, run as a user runs it.

mod bundle;
mod check;
mod comments;
mod conv;
mod damage;
mod formulas;
mod harness;
mod integer_input;
mod integers;
mod list_input;
mod memory;
mod modular;
mod output;
mod poly;
mod round_trips;
#[cfg(target_os = "linux")]
mod signals;
mod table_input;
mod wrapping;
