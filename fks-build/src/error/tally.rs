//! Counts what is left out, so that one message can stand for all of it.

#[derive(Debug, Default)]
pub(crate) struct Tally {
    count: usize,
    first_line: u32,
}

impl Tally {
    pub(crate) fn add(&mut self, line: u32) {
        if self.count == 0 {
            self.first_line = line;
        }
        self.count += 1;
    }

    pub(crate) fn count(&self) -> usize {
        self.count
    }

    /// "3 records, the first on line 7", or `None` if nothing was counted.
    pub(crate) fn describe(&self, noun: &str) -> Option<String> {
        let line = self.first_line;
        match self.count {
            0 => None,
            1 => Some(format!("1 {noun}, on line {line}")),
            count => Some(format!("{count} {noun}s, the first on line {line}")),
        }
    }
}

impl FromIterator<u32> for Tally {
    fn from_iter<Lines: IntoIterator<Item = u32>>(lines: Lines) -> Self {
        let mut tally = Self::default();
        lines.into_iter().for_each(|line| tally.add(line));
        tally
    }
}
