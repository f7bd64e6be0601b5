//! The options that say how files are read.

use std::num::NonZeroUsize;

use clap::Args;

use crate::parse::{Column, Format, Separator};

const READING: &str = "Reading files";

#[derive(Args)]
pub struct FileOptions {
    /// Read lists from this column of a table: a header, or a number from 1. Give it once for all
    /// files, or once for each
    #[arg(long, global = true, help_heading = READING)]
    pub column: Vec<Column>,
    /// Read only line N, counted from 1. Give it once for all files, or once for each
    #[arg(long, global = true, help_heading = READING, value_name = "N")]
    pub line: Vec<NonZeroUsize>,
    /// Read files in this format. Give it once for all files, or once for each
    #[arg(long, global = true, help_heading = READING, value_name = "FORMAT")]
    pub from: Vec<Format>,
    /// The first line is a header, whatever it looks like
    #[arg(long, global = true, help_heading = READING, conflicts_with = "no_header")]
    pub header: bool,
    /// The first line is data, whatever it looks like
    #[arg(long, global = true, help_heading = READING)]
    pub no_header: bool,
    /// What parts the cells of a table [default: what most rows have]
    #[arg(long, global = true, help_heading = READING)]
    pub separator: Option<Separator>,
    /// Refuse an input that would need a note
    #[arg(long, global = true, help_heading = READING)]
    pub strict: bool,
}
