//! The text of `costs.rs`, and the values that are being tried in its place.

use std::path::PathBuf;

use crate::backend::Backend;
use crate::choose::trial;

/// The columns, in order.
const BACKENDS: [Backend; 5] =
    [Backend::Portable, Backend::Avx2, Backend::Avx512, Backend::Avx512Ifma, Backend::Neon];
const NEVER_MEASURED: &str = "not measured";
const SCALED: &str = "; prices scaled to the CPU above";

/// One `pub const` of the file.
pub struct Row {
    /// Counted from 1.
    pub line: u32,
    pub is_price: bool,
    pub values: [u32; 5],
    as_read: [u32; 5],
}

pub struct Table {
    lines: Vec<String>,
    pub rows: Vec<Row>,
}

fn path() -> PathBuf {
    harness::in_checkout("src/choose/costs.rs")
}

impl Table {
    pub fn read() -> Result<Self, String> {
        let text = std::fs::read_to_string(path())
            .map_err(|error| format!("cannot read costs.rs: {error}"))?;
        let mut rows = Vec::new();
        for (line, text) in
            (1..).zip(text.lines()).filter(|(_, text)| text.starts_with("pub const"))
        {
            let numbers = text.split(['[', ']']).nth(1).unwrap_or_default().split(',');
            let values: Option<Vec<u32>> =
                numbers.map(|number| number.trim().parse().ok()).collect();
            let values = values.and_then(|values| values.try_into().ok());
            let values =
                values.ok_or(format!("line {line} of costs.rs has no row of five numbers"))?;
            rows.push(Row { line, is_price: text.contains(": Price"), values, as_read: values });
        }
        Ok(Self { lines: text.lines().map(String::from).collect(), rows })
    }

    /// Sets a value here, and for the calling thread's choices.
    pub fn set(&mut self, line: u32, column: usize, value: u32) {
        self.rows
            .iter_mut()
            .filter(|row| row.line == line)
            .for_each(|row| row.values[column] = value);
        trial::set(line, column, Some(value));
    }

    /// Writes the file, with a note on where each column came from.
    pub fn write(mut self, measured: &[Backend]) -> Result<(), String> {
        let cpu = harness::cpu();
        for (column, backend) in BACKENDS.into_iter().enumerate() {
            let start = format!("//! - {backend}: ");
            let index = self.lines.iter().position(|line| line.starts_with(&start));
            let index = index.ok_or(format!("costs.rs has no note on {backend}"))?;
            let old = self.lines[index][start.len()..]
                .trim_end_matches('.')
                .trim_end_matches(SCALED)
                .to_owned();
            let note = match measured.contains(&backend) {
                true => format!("measured on {cpu}"),
                false => self.derive(column, measured, &old),
            };
            self.lines[index] = format!("{start}{note}.");
        }
        for Row { line, values, .. } in &self.rows {
            let text = &mut self.lines[*line as usize - 1];
            text.truncate(text.find('[').unwrap_or(0));
            *text += &format!("[{}]);", values.map(|value| format!("{value:7}")).join(", "));
        }
        let draft = path().with_extension("new");
        std::fs::write(&draft, self.lines.join("\n") + "\n")
            .and_then(|()| std::fs::rename(&draft, path()))
            .map_err(|error| format!("cannot write costs.rs: {error}"))?;
        println!("Wrote src/choose/costs.rs");
        Ok(())
    }

    /// Fills a column that this CPU cannot measure, and returns its note.
    fn derive(&mut self, column: usize, measured: &[Backend], note: &str) -> String {
        if note.starts_with(NEVER_MEASURED) {
            // Prices are for a vector, however many lanes it has, so AVX2's are a fair guess.
            self.rows
                .iter_mut()
                .for_each(|row| row.values[column] = row.values[Backend::Avx2 as usize]);
            return format!("{NEVER_MEASURED}; a copy of avx2's column");
        }
        // Its prices are weighed against those of narrower lanes, so they must keep in step.
        let narrower = measured
            .iter()
            .map(|&backend| backend as usize)
            .filter(|&other| other < column)
            .max()
            .unwrap_or(0);
        let prices = self
            .rows
            .iter()
            .filter(|row| row.is_price && row.values[narrower].min(row.as_read[narrower]) > 0);
        let mut changes: Vec<_> = prices
            .map(|row| f64::from(row.values[narrower]) / f64::from(row.as_read[narrower]))
            .collect();
        changes.sort_by(f64::total_cmp);
        for row in self.rows.iter_mut().filter(|row| row.is_price) {
            row.values[column] =
                (f64::from(row.values[column]) * changes[changes.len() / 2]).round() as u32;
        }
        format!("{note}{SCALED}")
    }
}
